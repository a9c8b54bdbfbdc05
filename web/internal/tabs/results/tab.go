// Package results is the Results tab.
package results

import (
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab shows the total, the map, the series and the table.
var Tab = session.Tab{ID: "results", Title: func(l words.Language) string { return l.T("Results", "结果") }, View: show}

func show(s *session.Session) []view.Block {
	if len(s.Project.WithRole("")) == 0 {
		return phrase.NoData(s)
	}
	answer := question.AskOverview(s)
	return []view.Block{answer.Blocks(s, "results", func() []view.Block {
		periods := question.KeysOf(answer.Out.Totals.Rows, "period")
		if len(periods) == 0 {
			return phrase.NothingCovered(s, answer.Out.Totals.Notes)
		}
		period := picker.Choose(s.Project.View.Period, periods)
		return []view.Block{
			Headline(s, answer, period),
			view.Row(quantityControls(s)...),
			figures.Regions(s, answer, period, periods),
			figures.Series(s, answer),
			resultTable(s, period, answer.Failure == ""),
			workingSection(s),
			s.Notes("notes", answer.Out.Totals.Notes),
		}
	}, steps.LayoutOffer(s))}
}

func quantityControls(s *session.Session) []view.Block {
	var gwps []view.Option
	for _, g := range session.GWPs {
		gwps = append(gwps, view.Option{Value: g.Report, Label: g.Report + ": " + words.Exact(g.Value)})
	}
	return []view.Block{
		view.Segments("quantity", s.T("Show as", "显示为"), &s.Project.View.Quantity, view.Options("", "N₂O-N", "n2o", "N₂O", "co2e", s.T("CO₂-eq", "CO₂ 当量"))),
		view.Select("gwp", "GWP100", &s.Project.View.GWP, gwps),
	}
}
