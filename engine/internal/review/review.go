// Package review weighs what may be wrong with a result against each of its rows: gaps in the statistics,
// holes in the series and doubts about terms. What can move a row by msg.WarningShare becomes a warning.
package review

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// mostNamed is how many rows, regions or cases a note names.
const mostNamed = 4

// Review belongs to one inventory, and can weigh any grouping of it.
type Review struct {
	inventory *inventory.Inventory
	budget    *budget.Budget
	effects   []gapEffect
}

// New works out what each gap in the selection does to the inventory.
func New(inv *inventory.Inventory, b *budget.Budget) *Review {
	r := &Review{inventory: inv, budget: b}
	r.findGapEffects()
	return r
}

// Gap says what a row's gaps come to, if that is a warning.
type Gap string

// The kinds of gap.
const (
	Filled Gap = "filled"
	Break  Gap = "break"
)

// Mark holds what was found for one row.
type Mark struct {
	Gap      Gap
	Warnings []msg.Text
	// HasHole is true if the row lacks land or an amount that other periods have, however small.
	HasHole bool
}

// Findings holds the notes on a result, and the marks of its rows.
type Findings struct {
	Notes     msg.Notes
	TooNarrow bool
	marks     map[*inventory.Group]*Mark
}

// Of returns the group's mark, which is empty if nothing was found.
func (f *Findings) Of(g *inventory.Group) Mark {
	if mark := f.marks[g]; mark != nil {
		return *mark
	}
	return Mark{}
}

func (f *Findings) mark(g *inventory.Group) *Mark {
	if f.marks[g] == nil {
		f.marks[g] = &Mark{}
	}
	return f.marks[g]
}

// Question says what was asked.
type Question struct {
	// Groupings holds the result's rows. For a trend there are two, with one row each at most.
	Groupings []*inventory.Grouping
	IsTrend   bool
	// IsPropagated is true if the intervals come from first-order propagation.
	IsPropagated bool
	// OnlyInput leaves out the doubts that come from the method.
	OnlyInput bool
	// InputNotes are those of the reader, which may concern anything that was read.
	InputNotes msg.Notes
	// BeyondLuShares holds, for the regions of a grid, the share of the emission so doubted whose cells are indeed beyond Lu's range.
	BeyondLuShares map[string]float64
}

// Weigh returns the findings on the question's rows.
func (r *Review) Weigh(q Question) *Findings {
	w := &weighing{Review: r, Question: q, Findings: &Findings{marks: map[*inventory.Group]*Mark{}}}
	w.weighGaps()
	w.weighDoubts()
	w.placeInputNotes()
	return w.Findings
}

type weighing struct {
	*Review
	Question
	*Findings
}

// rowShare is the part of one row that something accounts for, with its sign.
type rowShare struct {
	grouping *inventory.Grouping
	group    *inventory.Group
	share    float64
}

func groupsOf(rows []rowShare) map[*inventory.Group]bool {
	groups := map[*inventory.Group]bool{}
	for _, row := range rows {
		groups[row.group] = true
	}
	return groups
}

func largestFirst(rows []rowShare) {
	slices.SortStableFunc(rows, func(a, b rowShare) int { return cmp.Compare(math.Abs(b.share), math.Abs(a.share)) })
}

// label names a row by its keys; it is empty for the only row of a result.
func (w *weighing) label(row rowShare) msg.Text {
	var en, zh string
	add := func(word msg.Text) {
		if en != "" && word.EN != "" {
			en, zh = en+" ", zh+" "
		}
		en, zh = en+word.EN, zh+word.ZH
	}
	for _, key := range row.grouping.Keys {
		value := row.group.Values[key]
		switch r, isKnown := w.inventory.Panel.Region(value); {
		case key == inventory.Region && isKnown:
			add(r.Label())
		case key == inventory.Zone && value != "":
			add(msg.T("Zone %s", "%s 区", value))
		case key == inventory.Zone:
			add(msg.T("the regions in no zone", "未分区的地区"))
		case key == inventory.Period || key == inventory.Decade:
			add(timeLabel(value))
		default:
			add(method.KeyLabel(value))
		}
	}
	if times := row.grouping.Filter.On(inventory.Period, inventory.Decade); w.IsTrend {
		add(timeLabel(times[len(times)-1].Value))
	}
	return msg.Text{EN: en, ZH: zh}
}

func timeLabel(period string) msg.Text {
	if decade, isDecade := strings.CutSuffix(period, "s"); isDecade {
		return msg.T("the %ss", "%s 年代", decade)
	} else if period == "" {
		return msg.Text{}
	}
	return msg.T("%s", "%s 年", period)
}

// list writes the first few rows, each by the given function, and counts the rest.
func (w *weighing) list(rows []rowShare, write func(nth int, share float64, label msg.Text) msg.Text) msg.Text {
	texts := make([]msg.Text, len(rows))
	for i, row := range rows[:min(len(rows), mostNamed)] {
		texts[i] = write(i, row.share, w.label(row))
	}
	return msg.List(texts, mostNamed)
}

// shares reads as "84 % of the result for 2020, 30 % for 2019".
func (w *weighing) shares(rows []rowShare) msg.Text {
	return w.list(rows, func(nth int, share float64, label msg.Text) msg.Text {
		switch {
		case label.EN == "":
			return msg.T("%s %% of the result", "结果的 %s%%", msg.Percent(share))
		case nth == 0:
			return msg.T("%s %% of the result for %s", "%[2]s结果的 %[1]s%%", msg.Percent(share), label)
		}
		return msg.T("%s %% for %s", "%[2]s的 %[1]s%%", msg.Percent(share), label)
	})
}

// changes reads as "−10 % for 2024, +3 % for 2005".
func (w *weighing) changes(rows []rowShare) msg.Text {
	return w.list(rows, func(_ int, share float64, label msg.Text) msg.Text {
		if label.EN == "" {
			return msg.T("%s", "结果%s", tooLowOrHigh(share))
		}
		return msg.T("%s for %s", "%[2]s的结果%[1]s", tooLowOrHigh(share), label)
	})
}

func tooLowOrHigh(share float64) msg.Text {
	if share < 0 {
		return msg.T("−%s %%", "偏低 %s%%", msg.Percent(-share))
	}
	return msg.T("+%s %%", "偏高 %s%%", msg.Percent(share))
}

// warn adds a warning about the given rows, and puts its short form beside each.
func (w *weighing) warn(text msg.Text, rows []rowShare, short func(share float64) msg.Text) {
	note := msg.Note{Text: text, Weight: msg.Warning, IsOnRows: true}
	for _, row := range rows {
		mark := w.mark(row.group)
		mark.Warnings = append(mark.Warnings, short(row.share))
	}
	note.Regions, note.Periods = valuesOf(rows, inventory.Region), valuesOf(rows, inventory.Period)
	w.Notes.Add(note)
}

func valuesOf(rows []rowShare, key inventory.Key) (values []string) {
	seen := map[string]bool{"": true}
	for _, row := range rows {
		if value := row.group.Values[key]; !seen[value] {
			seen[value], values = true, append(values, value)
		}
	}
	slices.Sort(values)
	return values
}
