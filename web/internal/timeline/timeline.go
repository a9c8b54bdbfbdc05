// Package timeline lets a tab look at one of the periods that have a result.
package timeline

import (
	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Slider stands on the period that is shown. It is nil for a single period.
func Slider(s *session.Session, id, period string, periods []string) view.Block {
	if len(periods) < 2 {
		return nil
	}
	slider := view.Slider(id, s.T("Period", "时期"), &s.Project.View.Period, picker.Labelled(s, "period", periods))
	slider.Value = period
	return slider
}

// Build builds a tab that looks at one of the periods that have a result.
func Build(s *session.Session, id string, build func(period string, periods []string) []view.Block) []view.Block {
	return BuildFor(s, id, question.Baseline(s), build)
}

// BuildFor is Build with the periods of other options.
func BuildFor(s *session.Session, id string, o engine.Options, build func(period string, periods []string) []view.Block) []view.Block {
	if len(s.Project.WithRole("")) == 0 {
		return phrase.NoData(s)
	}
	answer := session.Ask(s, question.Totals, question.WithoutIntervals(o))
	if answer.Failure != "" || !answer.Ready {
		failed := *answer
		failed.Ready = false
		return []view.Block{failed.Blocks(s, id, nil)}
	}
	periods := question.KeysOf(answer.Out.Rows, "period")
	if len(periods) == 0 {
		return phrase.NothingCovered(s, answer.Out.Notes)
	}
	return build(picker.Choose(s.Project.View.Period, periods), periods)
}
