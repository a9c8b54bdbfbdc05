package figures

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Metric is one way to colour the map: the emission times a multiplier, which is NaN where it is unknown.
type Metric struct {
	id, label, Title, Unit string
	Multiplier             func(r *question.Regional) float64
}

// Metrics lists the measures that the rows can give.
func Metrics(s *session.Session, all []question.Regional) []Metric {
	largestKg := 0.0
	for i := range all {
		largestKg = max(largestKg, all[i].N2ONKg)
	}
	scale := s.Scale(largestKg)
	substance, perKg := s.Substance(s.Project.View.Quantity)
	per := func(amount *float64, times float64) float64 {
		if amount == nil || *amount == 0 {
			return math.NaN()
		}
		return times / *amount
	}
	perHectare := s.PerYear("kg " + substance + "/ha")
	offered := []Metric{
		{"", s.T("Total", "总量"), s.T("Emission", "排放量"), s.PerYear(scale.Unit), func(*question.Regional) float64 { return scale.PerKg }},
		{"sown", s.T("Per sown ha", "每公顷播种面积"), s.T("Emission per sown hectare", "单位播种面积排放"), perHectare, func(r *question.Regional) float64 { return per(r.AreaHa, perKg) }},
		{"arable", s.T("Per arable ha", "每公顷耕地"), s.T("Emission per arable hectare", "单位耕地面积排放"), perHectare, func(r *question.Regional) float64 { return per(r.ArableHa, perKg) }},
		{"share", s.T("Share of N", "占施氮量"), s.T("N₂O-N as a share of N applied", "N₂O-N 占施氮量的比例"), s.T("%% of N applied", "%% 施氮量"), func(r *question.Regional) float64 { return per(&r.NInputKg, 100) }},
	}
	return slices.DeleteFunc(offered, func(m Metric) bool {
		return !slices.ContainsFunc(all, func(r question.Regional) bool { return !math.IsNaN(m.Multiplier(&r)) })
	})
}

const mostBars = 34

// Regions draws the map and the ranking of one period.
func Regions(s *session.Session, answer *question.OverviewAnswer, period string, periods []string) view.Block {
	v, offered := &s.Project.View, Metrics(s, answer.Out.Regions)
	m := offered[max(0, slices.IndexFunc(offered, func(m Metric) bool { return m.id == v.Metric }))]
	var choices []view.Option
	for _, m := range offered {
		choices = append(choices, view.Option{Value: m.id, Label: m.label})
	}
	var areas []chart.Area
	var bars []chart.Bar
	regionOfLabel, most, mostUpper := map[string]string{}, 0.0, 0.0
	for i := range answer.Out.Regions {
		r := &answer.Out.Regions[i]
		scale := words.Scale{PerKg: m.Multiplier(r), Unit: m.Unit}
		value, limits := scale.Of(r.N2ONKg), chart.Interval{Lower: math.NaN(), Upper: math.NaN()}
		if m.id == "" { // the limits of a ratio would need the error of its denominator taken out
			limits = chart.Interval{Lower: scale.OfOptional(r.LowerKg), Upper: scale.OfOptional(r.UpperKg)}
		}
		if value > most {
			most = value
		}
		if limits.Upper > mostUpper {
			mostUpper = limits.Upper
		}
		if r.Period != period {
			continue
		}
		label := s.Label("region", r.Region)
		tip := words.Clip(label, 80) + phrase.During(s, period) + "\n" + scale.Text(r.N2ONKg)
		if m.id == "" {
			tip += phrase.Interval(s, scale, r.LowerKg, r.UpperKg)
		}
		bar := chart.Bar{Label: label, Tip: tip, Colour: chart.Highlight, Value: value, Interval: limits}
		if r.Region == v.Region && v.Region != "" {
			bar.Colour = chart.Warm
		}
		regionOfLabel[label], bars = r.Region, append(bars, bar)
		areas = append(areas, chart.Area{Name: r.Region, Tip: tip, Value: value, Selected: r.Region == v.Region})
	}
	slices.SortStableFunc(bars, func(a, b chart.Bar) int { return cmp.Compare(b.Value, a.Value) })
	data := func() *view.Table { return BarTable(s, s.KeyTitle("region"), m.Unit, bars) }
	pick := func(region string) {
		if v.Region == region {
			region = ""
		}
		if v.Region = region; region != "" && s.Embed == "" {
			s.Reveal("series")
		}
	}
	source := s.SourceLine(answer.Files, answer.In.Options)
	controls := []view.Block{timeline.Slider(s, "period", period, periods), view.Segments("metric", s.T("Measure", "指标"), &v.Metric, choices).Unlabelled()}
	ranking := &view.Figure{
		ID: "ranking", Title: s.T("Ranking", "排名") + phrase.During(s, period), Subtitle: m.Unit, Source: s.SourceLine(answer.Files, answer.In.Options), Data: data,
		Chart:  chart.Bars(bars[:min(len(bars), mostBars)], m.Unit, max(most, mostUpper), max(14, min(32, 434/len(bars)))),
		OnPick: func(label string) { pick(regionOfLabel[label]) },
	}
	if !math.IsNaN(bars[0].Lower) {
		ranking.Subtitle += s.T(", with 95 %% intervals", "，含 95%% 区间")
	}
	if len(bars) > mostBars {
		ranking.Subtitle += s.T("; the first %d of %d", "；前 %d 个，共 %d 个", mostBars, len(bars))
	}
	figures := []*view.Figure{ranking}
	if choropleth, regionOf, remark := s.Choropleth(areas); len(choropleth.Areas) > 0 {
		choropleth.Most, choropleth.Unit = most, m.Unit
		figures = []*view.Figure{{
			ID: "map", Title: m.Title + phrase.During(s, period), Source: source + remark, Chart: choropleth.Spec(), Data: data,
			Subtitle: s.T("%s; one colour scale for all periods", "%s；各时期使用同一色标", m.Unit),
			OnPick:   func(feature string) { pick(regionOf(feature)) },
		}, ranking}
		if session.IsZone(areas[0].Name) {
			figures[0].Subtitle += s.T(". Each province shows the value of its whole zone.", "。各省显示的是其所在分区的整体数值。")
		}
	} else if len(bars) == 1 && s.Embed == "" {
		return view.Row(controls[0], view.Hint(s.T("A map needs provinces, zones or boundaries of your own.", "绘制地图需要省份、分区或您自己的边界。")))
	}
	pair := view.Pair()
	for _, figure := range figures {
		if pair.Blocks = append(pair.Blocks, figure); s.Embed != "" {
			figure.Controls = controls
		}
	}
	return &view.Group{Class: "section", Blocks: []view.Block{view.Row(controls...), pair}}
}
