// Package tabs builds the views of the inventory: one file, or a few, for each tab.
package tabs

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// reading says what the files hold. It does not depend on the method, so it survives a method's failure.
var reading = job.Define("reading", func(c *job.Context, _ struct{}) ([]engine.Table, error) {
	data, err := c.Data()
	if err != nil {
		return nil, err
	}
	return data.Tables(), nil
})

// coverage lists the regions and periods that the files hold.
func coverage(s *session.Session) (regions, periods []string) {
	for _, table := range session.Ask(s, reading, struct{}{}).Out {
		if table.Kind == "activity" || table.Kind == "statistics" {
			regions, periods = append(regions, table.Regions...), append(periods, table.Periods...)
		}
	}
	return distinct(regions), distinct(periods)
}

func distinct(values []string) []string {
	slices.Sort(values)
	return slices.Compact(values)
}

// baseline returns the user's options without the scenario, which only its own tab shows.
func baseline(s *session.Session) engine.Options {
	o := s.Project.Options
	o.Scenario = nil
	return o
}

func withoutIntervals(o engine.Options) engine.Options {
	o.Uncertainty = "none"
	return o
}

// totals gives the baseline by period: the list of periods for every tab, and the notes.
var totals = job.Define("totals", calculate)

func calculate(c *job.Context, o engine.Options) (*engine.Result, error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return nil, err
	}
	return data.Calc(o)
}

func keysOf(rows []engine.Row, key string) []string {
	values := make([]string, len(rows))
	for i := range rows {
		values[i] = rows[i].Key(key)
	}
	return distinct(values)
}

// choose returns the wanted value if it is among the choices, and otherwise the last choice.
func choose(wanted string, choices []string) string {
	if slices.Contains(choices, wanted) || len(choices) == 0 {
		return wanted
	}
	return choices[len(choices)-1]
}

func labelled(s *session.Session, key string, values []string) []view.Option {
	options := make([]view.Option, len(values))
	for i, value := range values {
		options[i] = view.Option{Value: value, Label: s.Label(key, value)}
	}
	return options
}

// periodSlider returns nil for a single period.
func periodSlider(s *session.Session, id string, periods []string) view.Block {
	if len(periods) < 2 {
		return nil
	}
	slider := view.Slider(id, s.T("Period", "时期"), &s.Project.View.Period, labelled(s, "period", periods))
	slider.Value = choose(slider.Value, periods)
	return slider
}

// withPeriods builds a tab that looks at one of the periods that have a result.
func withPeriods(s *session.Session, id string, build func(period string, periods []string) []view.Block) []view.Block {
	return withPeriodsOf(s, id, baseline(s), build)
}

func withPeriodsOf(s *session.Session, id string, o engine.Options, build func(period string, periods []string) []view.Block) []view.Block {
	if len(s.Project.WithRole("")) == 0 {
		return noData(s)
	}
	answer := session.Ask(s, totals, withoutIntervals(o))
	if answer.Failure != "" || !answer.Ready {
		failed := *answer
		failed.Ready = false
		return []view.Block{failed.Blocks(s, id, nil)}
	}
	periods := keysOf(answer.Out.Rows, "period")
	if len(periods) == 0 {
		return nothingCovered(s, answer.Out.Notes)
	}
	return build(choose(s.Project.View.Period, periods), periods)
}

func noData(s *session.Session) []view.Block {
	return []view.Block{view.Headline("headline", s.T("Choose files, paste cells or pick an example to begin.", "请选择文件、粘贴单元格或选用示例。"), "", "")}
}

func nothingCovered(s *session.Session, notes []string) []view.Block {
	return []view.Block{view.Headline("headline", s.T("This method covers none of these rows.", "该方法不涵盖这些数据行。"), "", ""), s.Notes("notes", notes)}
}

// inPeriod narrows options to the total of one period.
func inPeriod(o engine.Options, period string) engine.Options {
	o.Where, o.By = map[string]string{"period": period}, []string{}
	return o
}

// within returns " in 2007" for a sentence, or nothing for rows without a period.
func within(s *session.Session, period string) string {
	switch len(period) {
	case 0:
		return ""
	case len("2007"):
		return s.T(" in %s", " %s 年", period)
	}
	return s.T(" in an average year of the %s", " %s年均", s.Label("period", period))
}

// during returns ", 2007" for a title, or nothing for rows without a period.
func during(s *session.Session, period string) string {
	if period == "" {
		return ""
	}
	return s.T(", %s", "，%s", s.Label("period", period))
}
