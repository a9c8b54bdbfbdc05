package input

import (
	"math"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// sameFigure is the relative difference that a change of unit can cause.
const sameFigure = 1e-9

func (b *block) addStatistic(about subject, value, rounding float64, line int, c *column) {
	g := b.groupOf(&b.figures, about, line)
	if about.place.scope == single {
		b.report.saw(about.place.Name, about.period)
	}
	take := func() {
		g.sums[0], g.rounding, g.prevails, g.file, g.line = value, rounding, b.Hints.Prevails, b.sheet.label, int32(line)
	}
	switch {
	case !activity.Given(g.sums[0]):
		take()
	case math.Abs(g.sums[0]-value) <= max(rounding, g.rounding)+sameFigure*value:
		b.report.notes.Detail(countedOnce(g.file))
		if rounding < g.rounding && !g.prevails || b.Hints.Prevails && !g.prevails {
			take()
		}
	case b.Hints.Prevails != g.prevails:
		if b.Hints.Prevails {
			take()
		}
		b.replaced = append(b.replaced, g)
	default:
		text := conflict(about.describe(), value, g.sums[0], string(activity.Items[about.use.item]), g.file, int(g.line))
		if g.file != b.sheet.label && !g.prevails {
			text = msg.T("%s Or let one file prevail (--prefer FILE).", "%s也可指定以某个文件为准（--prefer 文件名）。", text)
		}
		b.problem(line, c, text)
	}
}

func (r *reader) noteReplaced() {
	var named []msg.Text
	for _, g := range r.replaced[:min(3, len(r.replaced))] {
		named = append(named, g.describe())
	}
	if len(named) > 0 {
		r.data.Notes.Assume(msg.T("Figures of %s that replace those of other files: %d, such as %s.", "以 %s 为准，替换了其他文件中的 %d 个数值，如%s。",
			r.replaced[0].file, len(r.replaced), msg.List(named, 3)))
	}
}

func countedOnce(file string) msg.Text {
	return msg.T("Figures that are already in %s count once.", "与 %s 重复的数值只计一次。", file)
}

func conflict(what msg.Text, here, there float64, unit, file string, line int) msg.Text {
	return msg.T("%[1]s is %[2]s %[4]s here, but %[3]s %[4]s in %[5]s, line %[6]d. Remove one of the two.",
		"%[1]s 在此处为 %[2]s %[4]s，但在 %[5]s 第 %[6]d 行为 %[3]s %[4]s。请删除其中之一。", what, figureText(here), figureText(there), unit, file, line)
}

// figureText hides the noise that a change of unit leaves in the last digits.
func figureText(value float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 11, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// finishStatistics sets totals aside.
func (r *reader) finishStatistics() {
	// A national budget needs its national areas, even beside a few provinces' areas.
	national, provincial := map[activity.Period]bool{}, map[activity.Period]bool{}
	for _, g := range r.figures.list {
		if g.use.item == "nitrogen_fertilizer" {
			national[g.period] = national[g.period] || g.place.Level == region.Nation
			provincial[g.period] = provincial[g.period] || g.place.inChina()
		}
	}
	chinaIsPart := slices.ContainsFunc(r.placeOrder, func(p *place) bool { return p.scope != single })
	var summed []*group
	for _, g := range r.figures.list {
		if vocabulary.AddsUp(g.use.item) && (g.place.Level != region.Nation || !national[g.period] || provincial[g.period] || chinaIsPart) {
			summed = append(summed, g)
		}
	}
	r.dropTotals(summed)

	unplaced, sites := map[string]bool{}, map[subject]*activity.Site{}
	r.data.Statistics = make([]activity.Statistic, 0, len(r.figures.list))
	for _, g := range r.figures.list {
		if g.dropped || g.place.part != "" && !vocabulary.AddsUp(g.use.item) &&
			r.figures.by[subject{r.places[place{Region: g.place.Region}], g.period, g.use}] != nil {
			continue
		}
		if g.place.scope == unlabelled && !unplaced[g.file] {
			unplaced[g.file] = true
			r.noteUnplaced(g.file, lines{1, []int{int(g.line)}})
		}
		key := subject{place: g.place, period: g.period}
		if sites[key] == nil {
			sites[key] = &activity.Site{Region: g.place.Region, Part: g.place.part, Period: g.period}
		}
		r.data.Statistics = append(r.data.Statistics, activity.Statistic{
			Site: sites[key], Series: &activity.Series{Item: g.use.item, File: g.file}, Value: g.sums[0], Line: int(g.line),
		})
	}
	r.noteReplaced()
}

func (p *place) inChina() bool {
	return p.Zone != "" || p.Province == "Tibet" || p.Province == "Qinghai"
}
