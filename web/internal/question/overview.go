package question

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/session"
)

// OverviewQuestion asks for an Overview.
type OverviewQuestion struct {
	Options             engine.Options
	Step, Stack, Region string
}

// Overview holds all figures of the tab, so that they never show different settings.
type Overview struct {
	Totals  *engine.Result // by period
	Regions Regionals
	Series  []engine.Row // by step, for the chosen region
	Layers  []Part
	Lands   []string // those that the method covers here
}

// OverviewJob answers an OverviewQuestion.
var OverviewJob = job.Define("overview", func(c *job.Context, q OverviewQuestion) (all Overview, err error) {
	data, err := c.Prepare(&q.Options)
	if err != nil {
		return all, err
	}
	calc := func(o engine.Options, by ...string) *engine.Result {
		o.By = by
		result, failure := data.Calc(o)
		if err = cmp.Or(err, failure); failure != nil {
			return &engine.Result{}
		}
		return result
	}
	sums := func(o engine.Options, by ...string) []engine.Row {
		o.By = by
		rows, failure := data.Sums(o)
		err = cmp.Or(err, failure)
		return rows
	}
	o := q.Options
	o.PerGrain = false
	all.Totals = calc(o, "period")
	all.Regions = RegionalsOf(calc(o, "region", "period").Rows)
	all.Lands = KeysOf(sums(o, "land"), "land")
	if slices.ContainsFunc(all.Regions, func(r Regional) bool { return r.Region == q.Region }) && q.Region != "" {
		o.Where = map[string]string{"region": q.Region}
	}
	if all.Series = all.Totals.Rows; o.Where != nil || q.Step != "period" {
		all.Series = calc(o, q.Step).Rows
	}
	for _, row := range sums(o, q.Step, q.Stack) {
		all.Layers = append(all.Layers, Part{row.Key(q.Step), row.Key(q.Stack), row.N2ONKg})
	}
	return all, err
})

// OverviewAnswer is what is known of an Overview.
type OverviewAnswer = session.Answer[OverviewQuestion, Overview]

// AskOverview asks for the overview of the user's baseline.
func AskOverview(s *session.Session) *OverviewAnswer {
	v := s.Project.View
	return session.Ask(s, OverviewJob, OverviewQuestion{Baseline(s), cmp.Or(v.Step, "period"), cmp.Or(v.Stack, "source"), v.Region})
}

// Part is one layer of a stacked series at one step.
type Part struct {
	Step, Layer string
	N2ONKg      float64
}
