package input

import (
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// sameFigure is the relative difference that a change of unit can cause.
const sameFigure = 1e-9

func (b *block) addStatistic(about subject, value float64, line int, c *column) {
	g := b.groupOf(&b.figures, about, line)
	if about.place.scope == single {
		b.report.saw(about.place.Name, about.period)
	}
	switch {
	case !activity.Given(g.sums[0]):
		g.sums[0] = value
	case near(g.sums[0], value, sameFigure):
		b.report.notes.Assume(countedOnce(g.file))
	default:
		b.problem(line, c, conflict(about.describe(), value, g.sums[0], string(activity.Items[about.use.item]), g.file, int(g.line)))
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

// finishStatistics sets totals aside and rolls counties up.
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
		if addsUp(g.use.item) && (g.place.Level != region.Nation || !national[g.period] || provincial[g.period] || chinaIsPart) {
			summed = append(summed, g)
		}
	}
	r.dropTotals(summed)

	// Only places below the province can fall together.
	rollsUp := slices.ContainsFunc(r.placeOrder, func(p *place) bool { return p.part != "" })
	at, counts := map[subject]int{}, map[int]int{}
	unplaced := map[string]bool{}
	r.data.Statistics = make([]activity.Statistic, 0, len(r.figures.list))
	for _, g := range r.figures.list {
		if g.dropped || g.place.part != "" && !addsUp(g.use.item) &&
			r.figures.by[subject{r.places[place{Region: g.place.Region}], g.period, g.use}] != nil {
			continue
		}
		if g.place.scope == unlabelled && !unplaced[g.file] {
			unplaced[g.file] = true
			r.noteUnplaced(g.file, lines{1, []int{int(g.line)}})
		}
		if rollsUp {
			whole := subject{r.sharedPlace(place{Region: g.place.Region}), g.period, g.use}
			if i, ok := at[whole]; ok {
				r.data.Statistics[i].Value += g.sums[0]
				counts[i]++
				continue
			}
			at[whole] = len(r.data.Statistics)
		}
		r.data.Statistics = append(r.data.Statistics, activity.Statistic{
			Region: g.place.Region, Period: g.period, Item: g.use.item, Value: g.sums[0], File: g.file, Line: int(g.line),
		})
	}
	averaged := false
	for i, more := range counts {
		if s := &r.data.Statistics[i]; !addsUp(s.Item) {
			s.Value, averaged = s.Value/float64(more+1), true
		}
	}
	if averaged {
		r.data.Notes.Assume(msg.T("Where precipitation or an N rate is given by county, a province has the plain mean of its counties.", "降水量或施氮强度按县给出时，省的数值取各县的简单平均。"))
	}
}

func (p *place) inChina() bool {
	return p.Zone != "" || p.Province == "Tibet" || p.Province == "Qinghai"
}
