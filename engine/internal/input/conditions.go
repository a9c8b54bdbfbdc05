package input

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// fillConditions gives rows the precipitation, pH and uncertainty that they lack and other tables have.
func (s *source) fillConditions() {
	type where struct {
		place  *place
		period activity.Period
	}
	known := map[where][]condition{}
	for _, other := range s.sources {
		for _, c := range other.conditions {
			known[where{c.place, c.period}] = append(known[where{c.place, c.period}], c)
		}
	}
	for _, g := range s.figures.list {
		if g.use.item == "precipitation" {
			c := condition{subject{use: s.sharedUse(use{})}, [3]float64{g.sums[0], absent, absent}, g.file, int(g.line)}
			known[where{g.place, g.period}] = append(known[where{g.place, g.period}], c)
		}
	}
	if len(known) == 0 {
		return
	}
	found := map[*group][3]float64{}
	var incomplete bool
	for _, g := range s.groups.list {
		values := [3]float64{absent, absent, absent}
		province, _ := region.Find(g.place.Province)
		places := []*place{g.place}
		if g.place.Province != "" {
			places = append(places, s.places[place{Region: province}])
		}
		for _, p := range places {
			for _, period := range []activity.Period{g.period, g.period.Decade(), {}} {
				s.takeConditions(&values, known[where{p, period}], g)
			}
			if !g.period.IsDecade || activity.Given(values[0]) {
				continue
			}
			sum, years := 0.0, 0
			for year := g.period.Year; year < g.period.Year+10; year++ {
				annual := [3]float64{absent, absent, absent}
				if s.takeConditions(&annual, known[where{p, activity.Period{Year: year}}], g); activity.Given(annual[0]) {
					sum, years = sum+annual[0], years+1
				}
			}
			if years > 0 {
				values[0], incomplete = sum/float64(years), incomplete || years < 10
			}
		}
		found[g] = values
	}
	var filled [3]int
	for i, g := range s.rowGroups {
		values := found[g]
		for at, value := range conditionsOf(&s.rows[i]) {
			if !activity.Given(*value) && activity.Given(values[at]) && !g.dropped {
				*value = values[at]
				filled[at]++
			}
		}
	}
	for at, count := range filled {
		if count > 0 {
			s.note(s.Name, msg.T("Rows that take their %s from another table: %d.", "从其他表格取得 %s 的行数：%d。", role.OfRow[atPrecipitation+at], count))
		}
	}
	if incomplete && filled[0] > 0 {
		s.note(s.Name, msg.T("A decade's precipitation is the mean of fewer than ten years.", "某些年代的降水量是不足十年的平均值。"))
	}
}

// takeConditions fills the values that are still absent. Two that disagree about one group are an error.
func (s *source) takeConditions(values *[3]float64, conditions []condition, g *group) {
	var from [3]*condition
	for i := range conditions {
		c := &conditions[i]
		if !c.use.covers(g.use) {
			continue
		}
		for at, value := range c.values {
			switch first := from[at]; {
			case !activity.Given(value):
			case !activity.Given(values[at]):
				values[at], from[at] = value, c
			case first != nil && !near(value, values[at], sameFigure):
				f := role.OfRow[atPrecipitation+at]
				s.problems.Add(msg.Problem{File: c.file, Line: c.line, Text: conflict(
					msg.T("%s of %s", "%[2]s 的 %[1]s", f, g.describe()), value, values[at], string(f.Dimension()), first.file, first.line)})
			}
		}
	}
}
