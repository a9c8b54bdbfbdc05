package join

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// site is a place in a period.
type site struct {
	place  *records.Place
	period activity.Period
}

// knownConditions sorts the conditions by site, and adds the statistics' precipitation.
func (j *joiner) knownConditions(conditions []records.Condition) map[site][]records.Condition {
	known := map[site][]records.Condition{}
	for _, c := range conditions {
		known[site{c.Place, c.Period}] = append(known[site{c.Place, c.Period}], c)
	}
	anyUse := records.Subject{Use: j.keys.Use(records.Use{})}
	for _, s := range j.Statistics {
		if s.Item == "precipitation" {
			at := site{j.keys.Place(records.Place{Region: s.Region, Part: s.Part}), s.Period}
			known[at] = append(known[at], records.Condition{Subject: anyUse, Values: [3]float64{s.Value, absent, absent}, File: s.File, Line: s.Line})
		}
	}
	return known
}

// fillConditions gives rows the precipitation, pH and uncertainty that they lack and other tables have.
func (j *joiner) fillConditions(f *rowFile, known map[site][]records.Condition) {
	if len(known) == 0 {
		return
	}
	found := make([][3]float64, len(f.groups))
	incomplete := false
	for i := range f.groups {
		var partial bool
		found[i], partial = j.conditionsFor(&f.groups[i], known)
		incomplete = incomplete || partial
	}
	var filled [3]int
	for i, own := range f.rowGroups {
		for at, value := range conditionsOf(&f.rows[i]) {
			if !activity.Given(*value) && activity.Given(found[own][at]) && !f.groups[own].dropped {
				*value = found[own][at]
				filled[at]++
			}
		}
	}
	for at, count := range filled {
		if count > 0 {
			j.Notes.Detail(in(f.name, 0, msg.T("Rows that take their %s from another table: %d.", "从其他表格取得%s的行数：%d。", role.OfRow[records.AtPrecipitation+at].Name(), count)))
		}
	}
	if incomplete && filled[0] > 0 {
		j.Notes.Assume(in(f.name, 0, msg.T("A decade's precipitation is the mean of fewer than ten years.", "某些年代的降水量是不足十年的平均值。")))
	}
}

// conditionsFor looks in a group's own place and then in its province. Partial is set if a decade's precipitation lacks some years.
func (j *joiner) conditionsFor(g *group, known map[site][]records.Condition) (values [3]float64, partial bool) {
	values = [3]float64{absent, absent, absent}
	places := []*records.Place{g.Place}
	if province, ok := region.Named(g.Place.Province); ok {
		places = append(places, j.keys.Met(records.Place{Region: province}))
	}
	for _, p := range places {
		for _, period := range []activity.Period{g.Period, g.Period.Decade(), {}} {
			j.takeConditions(&values, known[site{p, period}], g)
		}
		if !g.Period.IsDecade || activity.Given(values[0]) {
			continue
		}
		sum, years := 0.0, 0
		for year := g.Period.Year; year < g.Period.Year+10; year++ {
			annual := [3]float64{absent, absent, absent}
			if j.takeConditions(&annual, known[site{p, activity.Period{Year: year}}], g); activity.Given(annual[0]) {
				sum, years = sum+annual[0], years+1
			}
		}
		if years > 0 {
			values[0], partial = sum/float64(years), years < 10
		}
	}
	return values, partial
}

// takeConditions fills the values that are still absent. Two that disagree about one group are an error.
func (j *joiner) takeConditions(values *[3]float64, conditions []records.Condition, g *group) {
	var from [3]*records.Condition
	for i := range conditions {
		c := &conditions[i]
		if !covers(c.Use, g.Use) {
			continue
		}
		for at, value := range c.Values {
			switch first := from[at]; {
			case !activity.Given(value):
			case !activity.Given(values[at]):
				values[at], from[at] = value, c
			case first != nil && !records.Near(value, values[at], records.SameFigure):
				quantity := role.OfRow[records.AtPrecipitation+at]
				j.problems.Add(conflict(msg.T("The %s of %s", "%[2]s的%[1]s", quantity.Name(), g.Describe()), string(quantity.Dimension()),
					records.Stated{Value: value, File: c.File, Line: c.Line}, records.Stated{Value: values[at], File: first.File, Line: first.Line}))
			}
		}
	}
}
