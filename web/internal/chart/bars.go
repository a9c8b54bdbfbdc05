package chart

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/words"
	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// WarningSign marks a value that has a warning.
const WarningSign = "⚠\uFE0E"

// Bar is one horizontal bar.
type Bar struct {
	Label, Tip, Colour string
	Value              float64
	Interval
	Current bool   // marked as the one in use
	Note    string // written after the value
	Warning string
}

// BarChart is horizontal bars in the given order, with their intervals.
type BarChart struct {
	Bars       []Bar
	Unit       string
	Most       float64 // if positive, it fixes the axis
	RowPx      int
	ShowValues bool
	Keys       []Key
}

// Bars draws a BarChart without values or legend.
func Bars(bars []Bar, unit string, most float64, rowPx int) Spec {
	return BarChart{Bars: bars, Unit: unit, Most: most, RowPx: rowPx}.Spec()
}

// Spec draws the bars.
func (c BarChart) Spec() Spec {
	spec := rowChart(c.Bars, c.Unit, cmp.Or(c.RowPx, 30))
	data, limits, ends := make([]opts.BarData, len(c.Bars)), make([]Interval, len(c.Bars)), [][]any{}
	for i, b := range c.Bars {
		data[i], limits[i] = opts.BarData{Value: Value(b.Value), ItemStyle: b.style()}, b.Interval
		if c.ShowValues {
			if spec.Rows[i].End = words.Number(b.Value); b.Note != "" {
				spec.Rows[i].End += " (" + b.Note + ")"
			}
			ends = append(ends, rowEnd(i, 0, b.Value, b.Upper))
		}
	}
	bar := charts.NewBar()
	bar.AddSeries("", data, charts.WithBarChartOpts(opts.BarChart{BarCategoryGap: "28%"}))
	setSeries(spec.Option, bar.MultiSeries, whiskers(limits, true), marks("end", ends, true))
	if c.Most > 0 {
		spec.Option["xAxis"].(Object)["max"] = NiceCeiling(c.Most)
	}
	spec.Keys = c.Keys
	return spec
}

func (b Bar) style() *opts.ItemStyle {
	style := &opts.ItemStyle{Color: cmp.Or(b.Colour, Highlight)}
	if b.Current {
		style.BorderColor, style.BorderWidth = Ink, 1.5
	}
	return style
}

// HasWarningSigns reports whether some bars have a warning and others none. A sign on every bar would tell none apart.
func HasWarningSigns(bars []Bar) bool {
	return slices.ContainsFunc(bars, func(b Bar) bool { return b.Warning != "" }) && slices.ContainsFunc(bars, func(b Bar) bool { return b.Warning == "" })
}

// rowChart returns the axes, labels and tips of a chart with a row for each bar.
func rowChart(bars []Bar, unit string, rowPx int) Spec {
	spec := Spec{Option: Object{}, Tips: map[string]string{}, HeightPx: 56 + rowPx*len(bars), Unit: unit}
	labels, hasSigns := make([]string, len(bars)), HasWarningSigns(bars)
	for i, b := range bars {
		row := Row{Label: b.Label, Strong: b.Current}
		if b.Current {
			row.Label = "► " + row.Label
		}
		if hasSigns && b.Warning != "" {
			row.Label += " " + WarningSign
		}
		labels[i], spec.Tips[b.Label], spec.Rows = b.Label, Warned(b.Tip, b.Warning), append(spec.Rows, row)
	}
	spec.Option["xAxis"], spec.Option["yAxis"], spec.Option["grid"] = Axis("x", unit), labelAxis(labels), Grid(4)
	return spec
}

// Warned adds a warning, if there is one, to a tip.
func Warned(tip, warning string) string {
	if warning == "" {
		return tip
	}
	return tip + "\n" + WarningSign + " " + words.Clip(warning, 400)
}

func labelAxis(labels []string) Object {
	return Object{"type": "category", "data": labels, "inverse": true, "axisTick": Object{"show": false}}
}

// rowEnd places a row's text after its bar, and says how far the whisker reaches, which the text must clear.
func rowEnd(row int, from, to, upper float64) []any {
	if to > from {
		from = to
	}
	if !(upper > from) {
		upper = from
	}
	return []any{row, Value(from), Value(upper)}
}

// Tornado draws each bar's Lower to the left of zero and its Upper to the right.
func Tornado(bars []Bar, unit, lowerName, upperName string) Spec {
	spec := rowChart(bars, unit, 30)
	var lower, upper []float64
	for _, b := range bars {
		lower, upper = append(lower, b.Lower), append(upper, b.Upper)
	}
	bar, stacked := charts.NewBar(), charts.WithBarChartOpts(opts.BarChart{Stack: "both"})
	bar.AddSeries("", nil, stacked, withValues(lower), coloured(Fills[0])).AddSeries("", nil, stacked, withValues(upper), coloured(Fills[1]))
	setSeries(spec.Option, bar.MultiSeries)
	spec.Keys = []Key{{Name: lowerName, Colour: Fills[0]}, {Name: upperName, Colour: Fills[1]}}
	return spec
}

// Waterfall goes from one total to another in steps. Net is their sum, and its interval is around the change.
type Waterfall struct {
	From, To, Net      Bar
	Steps              []Bar
	Unit               string
	RiseName, FallName string
	IntervalName       string
}

// Spec draws the first total, each step from where the last one ended, the second total, and the net change.
func (w Waterfall) Spec() Spec {
	bars := append(append([]Bar{w.From}, w.Steps...), w.To, w.Net)
	spec, toRow, netRow := rowChart(bars, w.Unit, 34), len(bars)-2, len(bars)-1
	bases, data, limits := make([]float64, len(bars)), make([]opts.BarData, len(bars)), make([]Interval, len(bars))
	var ends, links [][]any
	reached := 0.0
	for i, b := range bars {
		limits[i], bases[i], b.Colour, spec.Rows[i].End = NoInterval(), reached, Fills[1], words.Signed(b.Value)
		if b.Value < 0 {
			b.Colour = Fills[0]
		}
		switch i {
		case 0, toRow:
			bases[i], b.Colour, spec.Rows[i].End, spec.Rows[i].Strong = 0, Muted, words.Number(b.Value), true
		case netRow:
			bases[i], limits[i] = w.From.Value, Interval{w.From.Value + b.Lower, w.From.Value + b.Upper}
		}
		reached, data[i] = bases[i]+b.Value, opts.BarData{Value: Value(b.Value), ItemStyle: b.style()}
		if ends = append(ends, rowEnd(i, bases[i], reached, limits[i].Upper)); i < netRow {
			links = append(links, []any{i, Value(reached), Value(reached)})
		}
	}
	layout := opts.BarChart{Stack: "steps", BarCategoryGap: "36%"}
	bar := charts.NewBar()
	bar.AddSeries("", nil, charts.WithBarChartOpts(layout), withValues(bases), coloured("none"))
	steps := Object{"type": "bar", "stack": layout.Stack, "stackStrategy": "all", "data": data}
	setSeries(spec.Option, bar.MultiSeries, steps, marks("link", links, true), whiskers(limits, true), marks("end", ends, true))
	spec.Keys = []Key{{Name: w.RiseName, Colour: Fills[1]}, {Name: w.FallName, Colour: Fills[0]}}
	if !math.IsNaN(w.Net.Lower) {
		spec.Keys = append(spec.Keys, Key{Name: w.IntervalName, Shape: "whisker"})
	}
	return spec
}
