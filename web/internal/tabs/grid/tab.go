// Package grid is the Grid tab.
package grid

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab shows the inventory on square cells, as Lu et al. (2006) did.
var Tab = session.Tab{ID: "grid", Title: func(l words.Language) string { return l.T("Grid", "网格") }, View: show, Receive: receiveForGrid}

type gridAnswer = session.Answer[engine.GridOptions, gridded]

func methodUsesPrecipitation(s *session.Session) bool {
	return slices.Contains([]string{"lu2006", "zou2010"}, s.Project.Options.Method)
}

func receiveForGrid(s *session.Session, file project.File, kind string) (taken bool) {
	if kind == "stations" && s.Project.View.Tab == "grid" && !methodUsesPrecipitation(s) && !s.Project.Grid.ByPrecipitation {
		s.Tell(s.T("This map uses Lu 2006, so that the stations count. The other tabs keep your method.", "为使站点数据生效，本图改用 Lu 2006 方法；其他页面仍采用您所选的方法。"))
		s.Project.Grid.ByPrecipitation = true
	}
	if kind == session.BoundariesKind {
		steps.UseBoundaries(s, file)
	}
	return kind == session.BoundariesKind
}

func show(s *session.Session) []view.Block {
	if len(s.Project.WithRole("")) == 0 {
		return phrase.NoData(s)
	}
	// The periods come from the files, not from a result: stations may supply what the method lacks without them.
	_, periods := question.Coverage(s)
	if read := *session.Ask(s, question.Reading, struct{}{}); !read.Ready || read.Failure != "" {
		read.Ready = false
		return []view.Block{steps.LayoutOffer(s), read.Blocks(s, "grid", nil)}
	}
	period, isKnown := shownPeriod(s, periods)
	if !isKnown {
		return []view.Block{new(gridAnswer).Blocks(s, "grid", nil)}
	}
	answer := session.Ask(s, gridJob, options(s, period))
	// The settings stand outside the answer, so that the one that made it fail can be changed.
	settings := view.Toolbar(timeline.Slider(s, "grid-period", period, periods), layersBox(s, answer), precipitationBox(s),
		settingField("grid-cell", s.T("Cell size (km)", "网格边长（km）"), &s.Project.Grid.CellKm, 10))
	settings.ID = "grid-settings"
	return append([]view.Block{
		&view.Group{Class: "opening", Blocks: []view.Block{gridLead(s, answer), settings, answer.Blocks(s, "grid", func() []view.Block {
			return []view.Block{view.Lead(gridFigure(s, answer), detailHint(s, answer.Out.Grid))}
		})}},
		interpolationSection(s, answer),
	}, more(s, answer)...)
}

// shownPeriod returns the period that Results shows, or the last if the project's method has no result without a grid.
// Until the user chooses one, it keeps to those that the stations have.
func shownPeriod(s *session.Session, periods []string) (period string, isKnown bool) {
	switch {
	case len(periods) == 0:
		return "", true
	case len(periods) == 1 || slices.Contains(periods, s.Project.View.Period):
		return picker.Choose(s.Project.View.Period, periods), true
	}
	totals := session.Ask(s, question.Totals, question.WithoutIntervals(question.Baseline(s)))
	if totals.Ready && totals.Failure == "" && len(totals.Out.Rows) > 0 {
		period = timeline.Of(s, totals, totals.Out).Period
	}
	return picker.Choose(period, withStations(s, periods)), totals.Ready || totals.Failure != ""
}

func options(s *session.Session, period string) engine.GridOptions {
	settings := s.Project.Grid
	o := engine.GridOptions{
		Options: question.Baseline(s), Period: period,
		CellKm: settings.CellKm, Neighbours: settings.Neighbours, Alpha: settings.Alpha, Layers: cmp.Or(settings.Layers, "auto"),
	}
	o.Method, o.By = s.Method(o.Method).ID, []string{"region"}
	if settings.ByPrecipitation && !methodUsesPrecipitation(s) {
		o.Method, o.Variant = "lu2006", ""
	}
	return o
}

// isCurrent reports whether the answer holds a result that no failure has overtaken.
func isCurrent(answer *gridAnswer) bool { return answer.Ready && answer.Failure == "" }

func gridLead(s *session.Session, answer *gridAnswer) view.Block {
	if !isCurrent(answer) {
		return view.Lead()
	}
	g := answer.Out
	scale := s.Scale(g.Total.N2ONKg)
	before := s.T("The cells' emission%s adds up to ", "%s各网格的 N₂O 排放合计为 ", phrase.Within(s, g.Period))
	after := phrase.Interval(s, scale, g.Total.LowerKg, g.Total.UpperKg) + s.T(".", "。")
	lead := view.Lead(view.Headline("headline", before, scale.Text(g.Total.N2ONKg), after))

	var remarks []string
	if answer.In.Method != s.Method(s.Project.Options.Method).ID {
		remarks = append(remarks, s.T("This tab alone uses %s.", "仅本页采用“%s”。", s.MethodName(answer.In.Options)))
	}
	if plain := g.Total.PlainKg; plain != nil && scale.Text(*plain) != scale.Text(g.Total.N2ONKg) {
		remarks = append(remarks, s.T("Each cell has its own precipitation; one value for each region gives %s.", "各网格采用当地的降水量；若每个地区只取一个降水量，则为 %s。", scale.Text(*plain)))
	}
	if remarks != nil {
		lead.Blocks = append(lead.Blocks, &view.Text{ID: "grid-plain", Class: "hint", Text: s.Sentences(remarks...)})
	}
	lead.Blocks = append(lead.Blocks, phrase.Warnings("grid-warnings", g.TotalWarnings))
	return lead
}

// layersBox is nil where the layers are on and have nothing to add: abroad, or beside the user's weights and stations.
func layersBox(s *session.Session, answer *gridAnswer) view.Block {
	setting := &s.Project.Grid.Layers
	isOn := *setting != project.NoLayers
	if isOn && isCurrent(answer) && answer.In.Layers != project.NoLayers && len(answer.Out.Layers) == 0 {
		return nil
	}
	return view.Checkbox("grid-layers", s.T("Built-in layers", "内置图层"), &isOn).Then(func() {
		if *setting = ""; !isOn {
			*setting = project.NoLayers
		}
	})
}

func precipitationBox(s *session.Session) view.Block {
	if methodUsesPrecipitation(s) {
		return nil
	}
	return view.Checkbox("grid-lu", s.T("Follow precipitation (Lu 2006)", "考虑降水（Lu 2006）"), &s.Project.Grid.ByPrecipitation)
}

// more returns what stands under the map.
func more(s *session.Session, answer *gridAnswer) []view.Block {
	folds := view.Lead(s.Fold("grid-own", s.T("Use your own cropland or stations", "使用自己的耕地或站点数据"), func() []view.Block { return ownFiles(s) }))
	if !isCurrent(answer) {
		return []view.Block{folds}
	}
	g := answer.Out.Grid
	folds.Blocks = append(folds.Blocks,
		s.Fold("grid-regions", s.T("Sums by region", "按地区汇总"), func() []view.Block { return gridSums(s, g) }),
		s.Fold("grid-notes", s.T("Sources and assumptions", "图层来源与假设"), func() []view.Block {
			return []view.Block{phrase.Notes(s, "notes", g.WeighedNotes, g.TotalWarnings...)}
		}))
	return []view.Block{gridDownloads(s, answer), folds}
}

// settingField returns a field for a setting whose nil means the engine's default.
func settingField[T int | float64](id, label string, setting **T, usual T) view.Block {
	return view.Number(id, label, float64(*cmp.Or(*setting, &usual)), func(value float64) { *setting = new(T(max(-1e9, min(value, 1e9)))) })
}
