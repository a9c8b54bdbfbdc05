// Package grid is the Grid tab.
package grid

import (
	"cmp"
	"math"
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

func usesPrecipitation(s *session.Session) bool {
	return slices.Contains([]string{"lu2006", "zou2010"}, s.Project.Options.Method)
}

func useLu(s *session.Session) { s.Project.Options.Method, s.Project.Options.Variant = "lu2006", "" }

func receiveForGrid(s *session.Session, file project.File, kind string) (taken bool) {
	if kind == "stations" && s.Project.View.Tab == "grid" && !usesPrecipitation(s) {
		s.Tell(s.T("The method is now lu2006, because %s does not use the stations' precipitation. You can change it under Method.",
			"方法已改为 lu2006，因为 %s 不使用站点降水量。可在“方法”中更改。", s.Method(s.Project.Options.Method).ID))
		useLu(s)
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
	settings := &s.Project.Grid
	o := engine.GridOptions{Options: question.Baseline(s), CellKm: settings.CellKm, Neighbours: settings.Neighbours, Alpha: settings.Alpha}
	if o.Method, o.By = s.Method(o.Method).ID, []string{"region"}; len(periods) > 0 {
		o.Period = picker.Choose(s.Project.View.Period, periods)
	}
	answer := session.Ask(s, gridJob, o)
	// The settings stand outside the answer, so that the one that made it fail can be changed.
	return []view.Block{
		view.Row(timeline.Slider(s, "grid-period", o.Period, periods), settingField("grid-cell", s.T("Cell size (km)", "网格边长（km）"), &settings.CellKm, 10)),
		answer.Blocks(s, "grid", func() []view.Block {
			return []view.Block{gridLead(s, answer), gridFigure(s, answer), gridDownloads(s, answer), gridSums(s, answer)}
		}),
		interpolationSection(s, answer),
		s.Notes("notes", gridNotes(answer)),
	}
}

func gridNotes(answer *gridAnswer) []string {
	if !answer.Ready || answer.Failure != "" {
		return nil
	}
	return answer.Out.Notes
}

// settingField returns a field for a setting whose nil means the engine's default.
func settingField[T int | float64](id, label string, setting **T, usual T) view.Block {
	return view.Number(id, label, float64(*cmp.Or(*setting, &usual)), func(value float64) { *setting = new(T(max(-1e9, min(value, 1e9)))) })
}

func gridLead(s *session.Session, answer *gridAnswer) view.Block {
	g := answer.Out
	scale := s.Scale(g.Total.N2ONKg)
	after := phrase.Interval(s, scale, g.Total.LowerKg, g.Total.UpperKg)
	if g.Interpolation != nil && g.Total.PlainKg != nil && scale.Text(*g.Total.PlainKg) != scale.Text(g.Total.N2ONKg) {
		after += s.T("; with the regions' own precipitation, %s", "；按各地区自己的降水量则为 %s", scale.Text(*g.Total.PlainKg))
	}
	before := s.T("The %s cells of %s km add up to ", "%s 个 %s km 网格合计排放 ", words.Count(g.CellCount), words.Exact(g.CellKm))
	lead := &view.Group{Class: "lead", Blocks: []view.Block{view.Headline("headline", before, s.PerYear(scale.Text(g.Total.N2ONKg)), after+s.T(".", "。"))}}

	var lacking string
	switch {
	case !g.Weighted && g.Interpolation == nil:
		lacking = s.T("This map has no detail inside a region: each is spread evenly and has one precipitation. Two files would give it that: "+
			"cropland weights (lon, lat, cropland_ha) and weather stations (station, lon, lat, year, precipitation_mm).",
			"此图在各地区内部没有细节：每个地区均匀分配，且只有一个降水量。添加两个文件即可得到细节：耕地权重（lon, lat, cropland_ha）和气象站（station, lon, lat, year, precipitation_mm）。")
	case !g.Weighted:
		lacking = s.T("N is spread evenly inside each region, deserts and mountains included. Cropland weights (lon, lat, cropland_ha) would put it where the fields are.",
			"氮在各地区内部均匀分配，沙漠和山地也不例外。添加耕地权重（lon, lat, cropland_ha）可使其落在农田所在之处。")
	case g.Interpolation == nil:
		lacking = s.T("Each region has one precipitation. Weather stations (station, lon, lat, year, precipitation_mm) would give each cell its own.",
			"每个地区只有一个降水量。添加气象站（station, lon, lat, year, precipitation_mm）可使每个网格有自己的降水量。")
	}
	if lacking != "" {
		offers := view.Row(view.FileChooser("grid-files", s.T("Add files", "添加文件")))
		for _, kind := range []string{"weights", "stations"} {
			offers.Blocks = append(offers.Blocks, view.Button("grid-template-"+kind, s.T("Template for %s", "%s模板", s.Label("kind", kind)), func() { steps.DownloadTemplate(s, kind) }).Quiet())
		}
		lead.Blocks = append(lead.Blocks, &view.Text{ID: "grid-lacking", Text: lacking}, offers)
	}
	if !usesPrecipitation(s) {
		lead.Blocks = append(lead.Blocks, view.Row(
			view.Hint(s.T("Method %s does not use precipitation.", "方法 %s 不使用降水量。", s.Method(s.Project.Options.Method).ID)),
			view.Button("grid-lu", s.T("Use Lu 2006, which does", "改用考虑降水的 Lu 2006"), func() { useLu(s) }).Quiet()))
	}
	return lead
}

func gridSums(s *session.Session, answer *gridAnswer) view.Block {
	table := sumsTable(s, answer.Out.Grid)
	table.ID, table.Label = "grid-sums", s.T("The cells summed by region", "按地区汇总的网格")
	return view.Section(table.Label, view.Hint(s.T("Beside the result without a grid. The intervals leave out the error of the interpolation.",
		"与不使用网格的结果并列。区间不含插值误差。")), table)
}

func sumsTable(s *session.Session, g *engine.Grid) *view.Table {
	sums := slices.Clone(g.Sums)
	slices.SortStableFunc(sums, func(a, b engine.GridSum) int { return cmp.Compare(b.N2ONKg, a.N2ONKg) })
	scale, lower, upper := s.Scale(sums[0].N2ONKg), s.T("Lower limit", "下限"), s.T("Upper limit", "上限")
	table := &view.Table{Header: []string{
		s.KeyTitle("region"), s.T("Cells (%s)", "网格合计（%s）", s.PerYear(scale.Unit)), lower, upper,
		s.T("Without a grid (%s)", "不用网格（%s）", s.PerYear(scale.Unit)), s.T("Its lower limit", "其下限"), s.T("Its upper limit", "其上限"),
		s.T("Difference (%%)", "差异（%%）"), s.T("Precipitation where the N is (mm)", "按氮加权的降水量（mm）"),
	}}
	for _, sum := range sums {
		plain := scale.OfOptional(sum.PlainKg)
		table.Add(words.Clip(s.Label("region", sum.Key("region")), 80), scale.Of(sum.N2ONKg), scale.OfOptional(sum.LowerKg), scale.OfOptional(sum.UpperKg),
			plain, scale.OfOptional(sum.PlainLowerKg), scale.OfOptional(sum.PlainUpperKg),
			100*(scale.Of(sum.N2ONKg)/plain-1), *cmp.Or(sum.PrecipitationMm, new(math.NaN())))
	}
	return table
}

func interpolationSection(s *session.Session, answer *gridAnswer) view.Block {
	if !slices.ContainsFunc(session.Ask(s, question.Reading, struct{}{}).Out, func(t engine.Table) bool { return t.Kind == "stations" }) {
		return nil
	}
	settings := &s.Project.Grid
	controls := view.Row(
		settingField("grid-neighbours", s.T("Stations for each cell", "每个网格的站点数"), &settings.Neighbours, 20),
		settingField("grid-alpha", s.T("Shape α", "形状参数 α"), &settings.Alpha, 6.25))
	verdict := &view.Text{ID: "grid-error"}
	if answer.Ready && answer.Failure == "" && answer.Out.Interpolation != nil {
		in := answer.Out.Interpolation
		if used := in.Used; used != nil {
			verdict.Text = s.T("Predicting each station from the others (leave-one-out) misses by ", "用其余站点预测每个站点（留一法），误差为 ")
			verdict.Strong = words.Number(used.RMSEMm) + " mm"
			verdict.After = s.T(" (root mean square; mean absolute %s mm, bias %s mm). ", "（均方根；平均绝对误差 %s mm，偏差 %s mm）。", words.Number(used.MAEMm), words.Signed(used.BiasMm))
			if best := in.Best; best.RMSEMm < used.RMSEMm-0.5 {
				controls.Blocks = append(controls.Blocks, view.Button("grid-best",
					s.T("Use the best pair: %d stations, α %g (%.0f mm)", "使用最优组合：%d 个站点，α = %g（%.0f mm）", best.Neighbours, best.Alpha, best.RMSEMm),
					func() { settings.Neighbours, settings.Alpha = new(best.Neighbours), new(best.Alpha) }))
			}
		}
		verdict.After += s.T("There are %s stations, and %s cells have none within %g km.", "共有 %s 个站点；%s 个网格在 %g km 内没有站点。",
			words.Count(in.Stations), words.Count(in.FarCells), in.FarKm)
	}
	return view.Section(s.T("Precipitation between the stations", "站点之间的降水量"), verdict, controls,
		view.Hint(s.T("A truncated Gaussian filter (Thornton et al. 1997). Fewer stations or a higher α follow the nearest ones more closely.",
			"采用截断高斯滤波（Thornton 等，1997）。站点越少或 α 越大，结果越贴近最近的站点。")))
}
