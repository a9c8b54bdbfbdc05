package grid

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// withStations returns the periods that have stations, or all if none has.
func withStations(s *session.Session, periods []string) []string {
	isMeasured := map[string]bool{}
	for _, table := range session.Ask(s, question.Reading, struct{}{}).Out {
		if table.Kind != "stations" {
			continue
		}
		for _, year := range table.Periods {
			isMeasured[year], isMeasured[year[:len(year)-1]+"0s"] = true, true
		}
	}
	measured := slices.DeleteFunc(slices.Clone(periods), func(period string) bool { return !isMeasured[period] })
	if len(measured) == 0 {
		return periods
	}
	return measured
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
	if isCurrent(answer) && answer.Out.Interpolation != nil {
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
