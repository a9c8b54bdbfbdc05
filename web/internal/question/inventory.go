// Package question holds the questions about the inventory that several tabs put to the worker.
package question

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/session"
)

// Reading says what the files hold. It does not depend on the method, so it survives a method's failure.
var Reading = job.Define("reading", func(c *job.Context, _ struct{}) ([]engine.Table, error) {
	data, err := c.Data()
	if err != nil {
		return nil, err
	}
	return data.Tables(), nil
})

// HasStatistics reports whether any N comes from the nitrogen budget.
func HasStatistics(tables []engine.Table) bool {
	return slices.ContainsFunc(tables, func(t engine.Table) bool { return t.Kind == "statistics" })
}

// MethodForAnyData needs nothing but N applied.
const MethodForAnyData = "ipcc2006"

// Coverage lists the regions and periods that the files hold.
func Coverage(s *session.Session) (regions, periods []string) {
	for _, table := range session.Ask(s, Reading, struct{}{}).Out {
		if table.Kind == "activity" || table.Kind == "statistics" {
			regions, periods = append(regions, table.Regions...), append(periods, table.Periods...)
		}
	}
	return Distinct(regions), Distinct(periods)
}

// Distinct sorts the values and drops repeats.
func Distinct(values []string) []string {
	slices.Sort(values)
	return slices.Compact(values)
}

// Baseline returns the user's options by period, and without the scenario, which only its own tab shows.
func Baseline(s *session.Session) engine.Options {
	o := s.Project.Options
	o.Scenario, o.By = nil, nil
	return o
}

// WithoutIntervals makes a question cheaper.
func WithoutIntervals(o engine.Options) engine.Options {
	o.Uncertainty = "none"
	return o
}

// Totals gives the baseline by period: the list of periods for every tab, and the notes.
var Totals = job.Define("totals", Calculate)

// Calculate gives the result of the options on the job's files.
func Calculate(c *job.Context, o engine.Options) (*engine.Result, error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return nil, err
	}
	return data.Calc(o)
}

// KeysOf lists the values that rows have for a key.
func KeysOf(rows []engine.Row, key string) []string {
	values := make([]string, len(rows))
	for i := range rows {
		values[i] = rows[i].Key(key)
	}
	return Distinct(values)
}

// InPeriod narrows options to the total of one period.
func InPeriod(o engine.Options, period string) engine.Options {
	o.Where, o.By = map[string]string{"period": period}, []string{}
	return o
}

// TableCSV attaches a result as CSV.
var TableCSV = job.Define("table-csv", func(c *job.Context, o engine.Options) (struct{}, error) {
	result, err := Calculate(c, o)
	if err == nil {
		c.Attachment = engine.CSV(result.Cells())
	}
	return struct{}{}, err
})
