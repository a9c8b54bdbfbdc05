// Package results is the Results tab.
package results

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab shows the total, the map, the series with its drivers, and the table.
var Tab = session.Tab{ID: "results", Title: func(l words.Language) string { return l.T("Results", "结果") }, View: show}

// Page builds the parts of the tab from one overview.
type Page struct {
	*session.Session
	timeline.Timeline
	Answer *question.OverviewAnswer
}

// Build shows what build makes of the overview, or why there is none.
func Build(s *session.Session, id string, build func(Page) []view.Block) []view.Block {
	if len(s.Project.WithRole("")) == 0 {
		return phrase.NoData(s)
	}
	answer := question.AskOverview(s)
	shown := *answer
	shown.HidesRetry = steps.IsUnreadable(s)
	return []view.Block{shown.Blocks(s, id, func() []view.Block {
		if len(answer.Out.Totals.Rows) == 0 {
			return phrase.NothingCovered(s, answer.Out.Totals.Notes)
		}
		return build(Page{s, timeline.Of(s, answer, answer.Out.Totals), answer})
	}, steps.LayoutOffer(s))}
}

func show(s *session.Session) []view.Block {
	return Build(s, "results", func(p Page) []view.Block {
		// The worker answers in turn, so the slowest question, the headline's range of methods, is asked last.
		table, drivers := p.tableSection(), p.Drivers()
		return []view.Block{
			&view.Group{Class: "opening", Blocks: []view.Block{view.Lead(p.Headline(), p.LaterPeriods()), p.controls(), p.Map(), p.chosenRegion()}},
			p.Series(), drivers, table, workingSection(s),
			phrase.Notes(s, "notes", slices.Concat(phrase.NotesOf(p.Totals.WeighedNotes, p.Period), phrase.Caveats(s, p.Answer.Files)), p.Totals.Warnings...),
		}
	})
}

// Map draws the period's map and ranking.
func (p Page) Map() view.Block { return figures.Regions(p.Session, p.Answer, p.Period, p.Periods) }

// Series draws the emission over time.
func (p Page) Series() view.Block { return figures.Series(p.Session, p.Answer) }

// IsCurrent is false while the overview is the last good one, and further questions would only repeat its failure.
func (p Page) IsCurrent() bool { return p.Answer.Failure == "" }

func (p Page) controls() view.Block {
	v := &p.Project.View
	measure := figures.Measure(p.Session, p.Answer)
	measure.Kind = "select"
	row := view.Toolbar(timeline.Slider(p.Session, "period", p.Period, p.Periods), measure,
		view.Segments("quantity", p.T("Show as", "计量形式"), &v.Quantity, view.Options("", "N₂O-N", "n2o", "N₂O", "co2e", p.T("CO₂-eq", "CO₂ 当量"))).Unlabelled())
	if p.Language == "zh" {
		row.Blocks = append(row.Blocks, view.Segments("mass", "单位", &v.Mass, view.Options("", "Gg", "wan", "万吨")).Unlabelled())
	}
	if v.Quantity == "co2e" {
		var reports []view.Option
		for _, g := range engine.GWPs {
			reports = append(reports, view.Option{Value: g.ID, Label: g.ID + ": " + words.Exact(g.KgCO2ePerKgN2O)})
		}
		row.Blocks = append(row.Blocks, view.Select("gwp", "GWP100", &v.GWP, reports))
	}
	return row
}

// chosenRegion keeps the value of a clicked region on the page, with its warning and the way to its working.
func (p Page) chosenRegion() view.Block {
	v := &p.Project.View
	at := slices.IndexFunc(p.Answer.Out.Regions, func(r question.Regional) bool { return r.Region == v.Region && r.Period == p.Period })
	if v.Region == "" || at < 0 {
		return &view.Group{}
	}
	r := p.Answer.Out.Regions[at]
	scale, share := p.Scale(r.N2ONKg), ""
	if p.Total.N2ONKg > 0 {
		share = p.T(", %s %% of the total", "，占总量的 %s%%", words.Number(100*r.N2ONKg/p.Total.N2ONKg))
	}
	name := phrase.Title(p.Session, words.Clip(p.Label("region", r.Region), 80), p.Period)
	card := &view.Group{ID: "chosen", Class: "chosen", Blocks: []view.Block{view.Row(
		&view.Text{Text: p.T("%s: ", "%s：", name), Strong: scale.Text(r.N2ONKg), After: phrase.Interval(p.Session, scale, r.LowerKg, r.UpperKg) + share},
		view.Button("region-working", p.T("Show its working", "查看计算过程"), func() { p.ShowWorking(map[string]string{"region": r.Region, "period": r.Period}) }).Quiet(),
		view.Button("all-regions", p.T("Deselect", "取消选择"), func() { v.Region = "" }).Quiet(),
	)}}
	if r.Warning != "" {
		card.Blocks = append(card.Blocks, phrase.Warnings("chosen-warnings", []string{r.Warning}))
	}
	return card
}
