package field

import (
	"math"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Report is the result of any analysis.
type Report struct {
	Analysis string
	Answer   []msg.Text // one sentence each
	Groups   []Summary
	Tables   []Table
	Plots    []Plot
	Notes    msg.Notes
	Factors  []activity.OwnFactor // for the inventory
	// NoFactors says why factors that the analysis found cannot go to the inventory.
	NoFactors msg.Text
}

// Summary holds one group's main figures, by their names in JSON. A figure may be NaN.
type Summary struct {
	Name   string
	N      int
	Values map[string]float64
}

// Table is a table of results. A cell is a string, msg.Text, int or float64; NaN is an empty cell.
type Table struct {
	Title    msg.Text
	Headings []Heading
	Rows     [][]any
	Detail   bool // a diagnostic, not the answer
}

// Heading names a column for programs and for people.
type Heading struct {
	Key   string
	Label msg.Text
}

func heading(key, en, zh string) Heading { return Heading{key, msg.T(en, zh)} }

func (t *Table) add(cells ...any) { t.Rows = append(t.Rows, cells) }

// Plot is a figure on two numeric axes.
type Plot struct {
	Title, X, Y msg.Text
	Categories  []msg.Text // if any, they label y = 0, 1, 2 … from the top
	Dates       bool       // x is days since 1970-01-01
	Series      []Series
	Detail      bool
}

// Series is one set of marks. Those with the same name belong together.
type Series struct {
	Name   msg.Text
	Mark   string
	Points [][2]float64
}

// The marks.
const (
	markPoints   = "points"
	markLine     = "line"
	markTrace    = "trace"    // a line through measurements
	markGuide    = "guide"    // a line to compare with
	markBand     = "band"     // the outline of a confidence band
	markBars     = "bars"     // the outline of a histogram
	markSegments = "segments" // each two points are one stroke
)

func (p *Plot) add(name msg.Text, mark string, points [][2]float64) {
	p.Series = append(p.Series, Series{name, mark, points})
}

// Words that several analyses share.
var (
	groupHeading = heading("group", "Group", "分组")
	countHeading = heading("n", "n", "n")
	lineHeading  = heading("line", "Line", "行号")
	lowerHeading = heading("lower_pct", "95 %% lower (%%)", "95%% 下限（%%）")
	upperHeading = heading("upper_pct", "95 %% upper (%%)", "95%% 上限（%%）")
	r2Heading    = heading("r2", "r²", "r²")
	pHeading     = heading("p", "p", "p")
	efHeading    = Heading{"ef_pct", efLabel}

	efLabel       = msg.T("Emission factor (%%)", "排放因子（%%）")
	fluxLabel     = msg.T("Flux (µg N₂O-N/m²/h)", "通量（µg N₂O-N/m²/h）")
	nLabel        = msg.T("N applied (kg N/ha)", "施氮量（kg N/ha）")
	emissionLabel = msg.T("Emission (kg N₂O-N/ha)", "排放量（kg N₂O-N/ha）")
)

// Finite reports whether the data determined a figure.
func Finite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }

// figure writes three significant digits.
func figure(value float64) string {
	size := math.Abs(value)
	switch {
	case !Finite(value):
		return "–"
	case size == 0:
		return "0"
	case size < 1e-4 || size >= 1e9:
		return strconv.FormatFloat(value, 'e', 2, 64)
	}
	return strconv.FormatFloat(value, 'f', max(0, 2-int(math.Floor(math.Log10(size*1.0005)))), 64)
}

func pValue(p float64) string {
	if p < 0.001 {
		return "p < 0.001"
	}
	return "p = " + figure(p)
}
