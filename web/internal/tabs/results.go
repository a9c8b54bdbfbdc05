package tabs

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Results shows the total, the map, the series and the table.
var Results = session.Tab{ID: "results", Title: func(l words.Language) string { return l.T("Results", "结果") }, View: resultsView}

type overviewQuestion struct {
	Options             engine.Options
	Step, Stack, Region string
}

// overview holds all figures of the tab, so that they never show different settings.
type overview struct {
	Totals  *engine.Result // by period
	Regions []regional
	Series  []engine.Row // by step, for the chosen region
	Layers  []part
	Lands   []string // those that the method covers here
}

var overviewJob = job.Define("overview", func(c *job.Context, q overviewQuestion) (all overview, err error) {
	data, err := c.Prepare(&q.Options)
	if err != nil {
		return all, err
	}
	calc := func(o engine.Options, by ...string) *engine.Result {
		o.By = by
		result, failure := data.Calc(o)
		if err = cmp.Or(err, failure); failure != nil {
			return &engine.Result{}
		}
		return result
	}
	o := q.Options
	o.PerGrain = false
	all.Totals = calc(o, "period")
	all.Regions = regionals(calc(o, "region", "period").Rows)
	all.Lands = keysOf(calc(withoutIntervals(o), "land").Rows, "land")
	if slices.ContainsFunc(all.Regions, func(r regional) bool { return r.Region == q.Region }) && q.Region != "" {
		o.Where = map[string]string{"region": q.Region}
	}
	if all.Series = all.Totals.Rows; o.Where != nil || q.Step != "period" {
		all.Series = calc(o, q.Step).Rows
	}
	for _, row := range calc(withoutIntervals(o), q.Step, q.Stack).Rows {
		all.Layers = append(all.Layers, part{row.Key(q.Step), row.Key(q.Stack), row.N2ONKg})
	}
	return all, err
})

type overviewAnswer = session.Answer[overviewQuestion, overview]

func askOverview(s *session.Session) *overviewAnswer {
	v := s.Project.View
	return session.Ask(s, overviewJob, overviewQuestion{baseline(s), cmp.Or(v.Step, "period"), cmp.Or(v.Stack, "source"), v.Region})
}

func resultsView(s *session.Session) []view.Block {
	if len(s.Project.WithRole("")) == 0 {
		return noData(s)
	}
	answer := askOverview(s)
	return []view.Block{answer.Blocks(s, "results", func() []view.Block {
		periods := keysOf(answer.Out.Totals.Rows, "period")
		if len(periods) == 0 {
			return nothingCovered(s, answer.Out.Totals.Notes)
		}
		period := choose(s.Project.View.Period, periods)
		return []view.Block{
			headline(s, answer, period),
			view.Row(quantityControls(s)...),
			regionFigures(s, answer, period, periods),
			seriesFigure(s, answer),
			resultTable(s, period, answer.Failure == ""),
			workingSection(s),
			s.Notes("notes", answer.Out.Totals.Notes),
		}
	}, layoutOffer(s))}
}

func headline(s *session.Session, answer *overviewAnswer, period string) view.Block {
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
	after := intervalText(s, scale, total.LowerKg, total.UpperKg)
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

// intervalText returns " (95 % interval 1–2)", or nothing without limits.
func intervalText(s *session.Session, scale words.Scale, lowerKg, upperKg *float64) string {
	if lowerKg == nil || upperKg == nil {
		return ""
	}
	return s.T(" (95 %% interval %s)", "（95%% 区间 %s）", s.Range(scale.Of(*lowerKg), scale.Of(*upperKg)))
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
