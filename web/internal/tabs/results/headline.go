package results

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Headline says the total of one period.
func Headline(s *session.Session, answer *question.OverviewAnswer, period string) view.Block {
	rows := answer.Out.Totals.Rows
	total := rows[slices.IndexFunc(rows, func(r engine.Row) bool { return r.Key("period") == period })]
	var regions []string
	for _, r := range answer.Out.Regions {
		if r.Period == period {
			regions = append(regions, r.Region)
		}
	}
	place := s.T("%d regions", "%d 个地区的", len(regions))
	switch {
	case len(regions) == 1 && regions[0] == "":
		place = s.T("these data", "这些数据中的")
	case len(regions) == 1:
		place = words.Clip(s.Label("region", regions[0]), 60)
	case !slices.ContainsFunc(regions, func(r string) bool { return !session.IsZone(r) }):
		place = s.T("%d zones", "%d 个分区的", len(regions))
	case !slices.ContainsFunc(regions, func(r string) bool {
		return !slices.ContainsFunc(s.Catalogue.Provinces, func(p engine.Province) bool { return p.Name == r })
	}):
		place = s.T("%d provinces", "%d 个省份的", len(regions))
	}
	land := s.T("cropland", "农田")
	if slices.Equal(answer.Out.Lands, []string{"paddy"}) {
		land = s.T("paddy", "稻田")
	}
	before := s.T("In %s, %s in %s emitted ", "%s 年，%[3]s%[2]s排放 ", period, land, place)
	if period == "" {
		before = s.T("In a year, %s in %s emits ", "%[2]s%[1]s每年排放 ", land, place)
	} else if len(period) > 4 {
		before = s.T("In an average year of the %s, %s in %s emitted ", "%s，%[3]s%[2]s年均排放 ", s.Label("period", period), land, place)
	}
	scale := s.Scale(total.N2ONKg)
	after := phrase.Interval(s, scale, total.LowerKg, total.UpperKg)
	if s.Project.View.Quantity == "co2e" {
		after += s.T(", at a GWP100 of %g.", "，GWP100 取 %g。", s.GWP().Value)
	} else {
		_, perKg := s.Substance("co2e")
		after += s.T(", or %s (%s GWP100 of %g).", "，相当于 %s（%s GWP100 = %g）。",
			words.MassScale(total.N2ONKg, perKg, s.T("CO₂-eq", "CO₂ 当量")).Text(total.N2ONKg), s.GWP().Report, s.GWP().Value)
	}
	blocks := []view.Block{view.Headline("headline", before, scale.Text(total.N2ONKg), after)}
	if departures := s.Departures(answer.In.Options, answer.Out.Totals.Factors); departures != nil {
		blocks = append(blocks, &view.Text{ID: "departures", Strong: s.T("Not the method as published: ", "与方法的原始设定不同："), After: s.List(departures) + s.T(".", "。")})
	}
	if method := s.Method(answer.In.Options.Method); slices.Contains(answer.Out.Totals.Notes, method.Caveat) {
		blocks = append(blocks, view.Hint(s.T("Method %s leaves out: %s %s", "方法 %s 未包含：%s%s", method.ID, method.LeavesOut, method.Caveat)))
	} else {
		blocks = append(blocks, view.Hint(s.T("Method %s leaves out: %s", "方法 %s 未包含：%s", method.ID, method.LeavesOut)))
	}
	if n := len(answer.Out.Totals.Notes); n > 0 {
		blocks = append(blocks, view.Button("to-notes", s.T("Notes on this result (%d)", "关于此结果的说明（%d）", n), func() { s.Reveal("notes") }).Quiet())
	}
	return &view.Group{Class: "lead", Blocks: blocks}
}
