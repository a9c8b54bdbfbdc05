// Package scenarios is the Scenarios tab.
package scenarios

import (
	"math"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab answers "what if".
var Tab = session.Tab{ID: "scenarios", Title: func(l words.Language) string { return l.T("Scenarios", "情景") }, View: show}

// scenarioJob gives one period's total, then its regions.
var scenarioJob = job.Define("scenario", func(c *job.Context, o engine.Options) (results [2]*engine.Result, err error) {
	if results[0], err = question.Calculate(c, o); err == nil {
		o.By, o.Uncertainty = []string{"region"}, "none"
		results[1], err = question.Calculate(c, o)
	}
	return results, err
})

type action struct {
	first       engine.Change
	name, value string
}

func actions(s *session.Session) []action {
	return []action{
		{engine.Change{Action: "n", Value: -20}, s.T("Change N", "调整施氮量"), s.T("By, %%", "幅度，%%")},
		{engine.Change{Action: "cap", Value: 200}, s.T("Cap the N rate", "限制施氮量"), s.T("At, kg N/ha", "上限，kg N/ha")},
		{engine.Change{Action: "regime", Value: 100, To: "F-D-F-M"}, s.T("Shift water regime", "改变水分管理"), s.T("Share moved, %%", "转换比例，%%")},
		{engine.Change{Action: "precipitation", Value: 10}, s.T("Scale precipitation", "调整降水量"), s.T("By, %%", "幅度，%%")},
		{engine.Change{Action: "straw", Value: 80}, s.T("Return straw", "秸秆还田"), s.T("Share of all straw, %%", "还田比例，%%")},
	}
}

func show(s *session.Session) []view.Block {
	o := &s.Project.Options
	editor, adders := view.Section(s.T("What if…", "如果……")), view.Row()
	for i := range o.Scenario {
		editor.Blocks = append(editor.Blocks, changeCard(s, i))
	}
	for _, a := range actions(s) {
		adders.Blocks = append(adders.Blocks, view.Button("add-"+a.first.Action, "+ "+a.name, func() { o.Scenario = append(o.Scenario, a.first) }))
	}
	editor.Blocks = append(editor.Blocks, adders, view.Hint(s.T("Changes apply in order. The other tabs keep showing the baseline.", "各项改变依次生效。其他页面仍显示基准情形。")))
	if len(o.Scenario) == 0 {
		return []view.Block{editor}
	}
	return append([]view.Block{editor}, timeline.Build(s, "scenario", func(period string, periods []string) []view.Block {
		answer := session.Ask(s, scenarioJob, question.InPeriod(*o, period))
		return []view.Block{answer.Blocks(s, "scenario", func() []view.Block { return scenarioResult(s, answer, periods) })}
	})...)
}

func changeCard(s *session.Session, index int) view.Block {
	o, id, all := &s.Project.Options, "change-"+strconv.Itoa(index), actions(s)
	c := &o.Scenario[index]
	a := all[max(0, slices.IndexFunc(all, func(a action) bool { return a.first.Action == c.Action }))]
	controls := view.Row(view.Number(id+"-value", a.value, c.Value, func(value float64) { c.Value = value }))
	add := func(key, label string, value *string, choices []view.Option) {
		controls.Blocks = append(controls.Blocks, view.Select(id+"-"+key, label, value, choices))
	}
	regimes := []string{"F", "F-D-F", "F-D-F-M"}
	switch c.Action {
	case "regime":
		add("from", s.T("From", "起始"), &c.From, picker.AnyOf(s, "water_regime", regimes, c.From))
		add("to", s.T("To", "改为"), &c.To, view.Plain(regimes))
	case "n", "cap":
		add("source", s.KeyTitle("source"), &c.Source, picker.AnyOf(s, "source", picker.Sources, c.Source))
		add("land", s.KeyTitle("land"), &c.Land, picker.AnyOf(s, "land", []string{"upland", "paddy"}, c.Land))
	}
	if regions, _ := question.Coverage(s); len(regions) > 400 {
		controls.Blocks = append(controls.Blocks, view.Input(id+"-region", s.KeyTitle("region"), &c.Region))
	} else {
		add("region", s.KeyTitle("region"), &c.Region, picker.AnyOf(s, "region", regions, c.Region))
	}
	add("period", s.KeyTitle("period"), &c.Period, picker.AnyOf(s, "period", picker.PeriodsAndDecades(s), c.Period))
	controls.Blocks = append(controls.Blocks, view.Button(id+"-remove", s.T("Remove", "删除"), func() { o.Scenario = slices.Delete(o.Scenario, index, index+1) }).Quiet())
	card := &view.Group{Class: "card", Blocks: []view.Block{&view.Text{Strong: strconv.Itoa(index+1) + ". " + a.name}, controls}}
	if c.Action == "regime" {
		card.Blocks = append(card.Blocks, view.Hint(s.T("F: always flooded. F-D-F: drained once in mid-season. F-D-F-M: drained, then kept moist by intermittent irrigation.",
			"F：持续淹水。F-D-F：中期晒田。F-D-F-M：晒田后间歇灌溉、保持湿润。")))
	}
	return card
}

func scenarioResult(s *session.Session, answer *session.Answer[engine.Options, [2]*engine.Result], periods []string) []view.Block {
	if len(answer.Out[0].Rows) == 0 {
		return phrase.NothingCovered(s, answer.Out[0].Notes)
	}
	total, when, source := answer.Out[0].Rows[0], phrase.During(s, answer.In.Where["period"]), s.SourceLine(answer.Files, answer.In)
	steps := describeScenario(s, answer.In.Scenario)
	scale := s.Scale(max(total.N2ONKg, *total.BaselineKg))
	unit := s.PerYear(scale.Unit)
	bars := []chart.Bar{
		figures.RowBar(s, s.T("Baseline", "基准"), chart.Muted, scale, &engine.Row{N2ONKg: *total.BaselineKg, LowerKg: total.BaselineLowerKg, UpperKg: total.BaselineUpperKg}),
		figures.RowBar(s, s.T("Scenario", "情景"), chart.Highlight, scale, &total),
		figures.RowBar(s, s.T("Difference", "差值"), chart.Categories[1], scale, &engine.Row{N2ONKg: *total.DifferenceKg, LowerKg: total.DifferenceLowerKg, UpperKg: total.DifferenceUpperKg}),
	}
	largestKg := 0.0
	for _, row := range answer.Out[1].Rows {
		largestKg = max(largestKg, math.Abs(*row.DifferenceKg))
	}
	mapScale := s.Scale(largestKg)
	var areas []chart.Area
	for _, row := range answer.Out[1].Rows {
		difference := mapScale.Of(*row.DifferenceKg)
		areas = append(areas, chart.Area{Name: row.Key("region"), Value: difference, Tip: words.Signed(difference) + " " + mapScale.Unit})
	}
	everything := answer.In
	everything.By, everything.Where = []string{"region", "period"}, nil
	return []view.Block{
		view.Headline("headline", s.T("The scenario changes the emission%s by ", "该情景使%s排放变化 ", phrase.Within(s, answer.In.Where["period"])), words.Signed(scale.Of(*total.DifferenceKg))+" "+scale.Unit,
			phrase.Interval(s, scale, total.DifferenceLowerKg, total.DifferenceUpperKg)+s.T(": from %s to %s.", "：由 %s 变为 %s。", words.Number(bars[0].Value), words.Number(bars[1].Value))),
		view.Row(timeline.Slider(s, "period", answer.In.Where["period"], periods), view.Button("download-scenario", s.T("All regions and periods (CSV)", "全部地区和时期（CSV）"), func() { session.Save(s, question.TableCSV, everything, "cropn2o-scenario.csv") })),
		view.Pair(
			figures.Areas(s, &view.Figure{ID: "scenarios-map", Title: s.T("Scenario minus baseline", "情景减基准") + when, Subtitle: s.PerYear(mapScale.Unit), Source: steps + source}, areas, s.PerYear(mapScale.Unit), true),
			&view.Figure{
				ID: "scenarios-total", Title: s.T("Baseline and scenario", "基准与情景") + when, Source: steps + s.SourceLine(answer.Files, answer.In), Chart: chart.Bars(bars, unit, 0, 44),
				Subtitle: s.T("%s. The difference's interval allows for the factors and data that both share.", "%s。差值的区间已考虑两者共用的因子和数据。", unit),
				Data:     func() *view.Table { return figures.BarTable(s, s.T("Case", "情形"), unit, bars) },
			}),
		s.Notes("notes", answer.Out[0].Notes),
	}
}
