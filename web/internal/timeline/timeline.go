// Package timeline lets a tab look at one of the periods that have a result, or at the change between two.
package timeline

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Timeline is a result by period, and the period that is shown.
type Timeline struct {
	Totals  *engine.Result
	Periods []string
	Period  string
	Total   engine.Row // of Period
	session *session.Session
	// sound lists the periods that rest on no gap in the statistics; all of them if none does.
	sound []string
}

// Of shows the period that the user chose, or else the latest that rests on no gap. The totals are the answer's, and must have rows.
func Of[In, Out any](s *session.Session, answer *session.Answer[In, Out], totals *engine.Result) Timeline {
	t := Timeline{session: s, Totals: totals, Periods: question.KeysOf(totals.Rows, "period")}
	t.sound = slices.DeleteFunc(slices.Clone(t.Periods), func(period string) bool { return t.totalOf(period).Gap != "" })
	if len(t.sound) == 0 {
		t.sound = t.Periods
	}
	if !answer.Pending && answer.Failure == "" {
		t.keepOpening(answer.Files)
	}
	t.Period = t.chosenOr(s.Project.View.Period, t.latestSound())
	t.Total = t.totalOf(t.Period)
	return t
}

func (t Timeline) latestSound() string { return t.sound[len(t.sound)-1] }

func (t Timeline) totalOf(period string) engine.Row {
	return t.Totals.Rows[slices.IndexFunc(t.Totals.Rows, func(row engine.Row) bool { return row.Key("period") == period })]
}

func (t Timeline) chosenOr(chosen, fallback string) string {
	if chosen != "" && slices.Contains(t.Periods, chosen) {
		return chosen
	}
	return fallback
}

// Warnings returns those about the total of the period that is shown.
func (t Timeline) Warnings() []string {
	return phrase.WarningsOf(t.session, "warnings", question.Baseline(t.session), t.Totals, t.Period)
}

// Span returns the ends of a trend: the user's, or else the first and the last period that rest on no gap.
func (t Timeline) Span(s *session.Session) (from, to string) {
	from, to = t.soundSpan()
	return t.chosenOr(s.Project.View.TrendFrom, from), t.chosenOr(s.Project.View.TrendTo, to)
}

func (t Timeline) soundSpan() (from, to string) {
	ends := t.sound
	if len(ends) < 2 {
		ends = t.Periods
	}
	return ends[0], ends[len(ends)-1]
}

// Among narrows the ends of a trend to some of the periods, such as one region's, if that leaves two.
func (t Timeline) Among(periods []string) Timeline {
	if len(periods) >= 2 {
		t.Periods = periods
		t.sound = slices.DeleteFunc(slices.Clone(t.sound), func(period string) bool { return !slices.Contains(periods, period) })
	}
	return t
}

// SpanControls choose the ends of a trend.
func (t Timeline) SpanControls(s *session.Session) []view.Block {
	v, periods := &s.Project.View, picker.Labelled(s, "period", t.Periods)
	from, to := view.Select("trend-from", s.T("From", "从"), &v.TrendFrom, periods), view.Select("trend-to", s.T("to", "到"), &v.TrendTo, periods)
	from.Value, to.Value = t.Span(s)
	return []view.Block{from, to}
}

// Slider stands on the period that is shown. It is nil for a single period.
func Slider(s *session.Session, id, period string, periods []string) view.Block {
	if len(periods) < 2 {
		return nil
	}
	slider := view.Slider(id, s.T("Period", "时期"), &s.Project.View.Period, picker.Labelled(s, "period", periods)).Unlabelled()
	slider.Value = period
	return slider
}

// Build builds a tab that looks at one of the periods that have a result.
func Build(s *session.Session, id string, build func(Timeline) []view.Block) []view.Block {
	return BuildFor(s, id, question.Baseline(s), build)
}

// BuildFor is Build with the periods of other options.
func BuildFor(s *session.Session, id string, o engine.Options, build func(Timeline) []view.Block) []view.Block {
	if len(s.Project.WithRole("")) == 0 {
		return phrase.NoData(s)
	}
	answer := session.Ask(s, question.Totals, question.WithoutIntervals(o))
	if answer.Failure != "" || !answer.Ready {
		failed := *answer
		failed.Ready = false
		return []view.Block{failed.Blocks(s, id, nil, steps.WayToRemedies(s))}
	}
	if len(answer.Out.Rows) == 0 {
		return phrase.NothingCovered(s, answer.Out.Notes)
	}
	return build(Of(s, answer, answer.Out))
}
