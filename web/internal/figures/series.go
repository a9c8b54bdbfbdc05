package figures

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// withGaps returns every year, or every decade, from the first step to the last.
func withGaps(steps []string) []string {
	var years []int
	isDecade := len(steps) > 0 && strings.HasSuffix(steps[0], "s")
	for _, step := range steps {
		year, err := strconv.Atoi(strings.TrimSuffix(step, "s"))
		if err != nil || strings.HasSuffix(step, "s") != isDecade {
			return steps
		}
		years = append(years, year)
	}
	stride, suffix := 1, ""
	if isDecade {
		stride, suffix = 10, "s"
	}
	var all []string
	for year := slices.Min(years); year <= slices.Max(years); year += stride {
		all = append(all, strconv.Itoa(year)+suffix)
	}
	return all
}

// StackedSeries fills in a figure's chart, subtitle and table from totals by step and their parts.
// The periods say which decades are made of years.
func StackedSeries(s *session.Session, figure *view.Figure, stepKey, stackKey string, totals []engine.Row, parts []question.Part, periods []string) {
	largestKg, totalAt := 0.0, map[string]*engine.Row{}
	for i := range totals {
		largestKg, totalAt[totals[i].Key(stepKey)] = max(largestKg, totals[i].N2ONKg), &totals[i]
	}
	scale, steps := s.Scale(largestKg), withGaps(question.KeysOf(totals, stepKey))
	columns := chart.Columns{Unit: s.PerYear(scale.Unit), BandName: s.T("95 %% interval", "95%% 区间")}
	for _, p := range parts {
		name := words.Clip(s.Label(stackKey, p.Layer), 40)
		at := slices.IndexFunc(columns.Layers, func(l chart.Layer) bool { return l.Name == name })
		if at < 0 {
			at, columns.Layers = len(columns.Layers), append(columns.Layers, chart.Layer{Name: name, Values: slices.Repeat([]float64{math.NaN()}, len(steps))})
		}
		columns.Layers[at].Values[slices.Index(steps, p.Step)] = scale.Of(p.N2ONKg)
	}
	table := &view.Table{Header: []string{s.KeyTitle(stepKey), columns.Unit, s.T("Lower limit", "下限"), s.T("Upper limit", "上限")}}
	for _, layer := range columns.Layers {
		table.Header = append(table.Header, layer.Name)
	}
	for i, step := range steps {
		label, total := s.Label(stepKey, step), totalAt[step]
		limits, tip := chart.Interval{Lower: math.NaN(), Upper: math.NaN()}, label+"\n"+s.T("No data", "无数据")
		if total != nil {
			if stepKey == "decade" && total.Periods < 10 && !slices.Contains(periods, step) {
				label += s.T("\n%d of 10 years", "\n10 年中的 %d 年", total.Periods)
			}
			limits = chart.Interval{Lower: scale.OfOptional(total.LowerKg), Upper: scale.OfOptional(total.UpperKg)}
			tip = label + "\n" + scale.Text(total.N2ONKg) + phrase.Interval(s, scale, total.LowerKg, total.UpperKg)
			cells := []any{strings.ReplaceAll(label, "\n", ", "), scale.Of(total.N2ONKg), limits.Lower, limits.Upper}
			for _, layer := range columns.Layers {
				if cells = append(cells, layer.Values[i]); !math.IsNaN(layer.Values[i]) {
					tip += "\n" + layer.Name + ": " + words.Number(layer.Values[i]) + " (" + words.Number(100*layer.Values[i]/scale.Of(total.N2ONKg)) + " %)"
				}
			}
			table.Add(cells...)
		}
		columns.Labels, columns.Tips, columns.Band = append(columns.Labels, label), append(columns.Tips, tip), append(columns.Band, limits)
	}
	if totals[0].LowerKg == nil {
		columns.Band = nil
	}
	if figure.Subtitle = columns.Unit; stepKey == "decade" || len(steps[0]) > 4 {
		figure.Subtitle += s.T("; annual means", "；年均值")
	}
	figure.Chart, figure.Data = columns.Spec(), func() *view.Table { return table }
}

// Series draws the emission over time.
func Series(s *session.Session, answer *question.OverviewAnswer) view.Block {
	v, q := &s.Project.View, answer.In
	var regions []string
	for _, r := range answer.Out.Regions {
		regions = append(regions, r.Region)
	}
	regions = question.Distinct(regions)
	figure := &view.Figure{ID: "series", Title: s.T("Emission over time", "排放的时间变化"), Source: s.SourceLine(answer.Files, q.Options), Controls: []view.Block{
		view.Segments("step", s.T("Step", "步长"), &v.Step, view.Options("", s.T("Each period", "逐时期"), "decade", s.T("Decades", "按年代"))).Unlabelled(),
		view.Select("stack", s.T("Stack by", "堆叠"), &v.Stack, view.Options("", s.KeyTitle("source"), "land", s.KeyTitle("land"), "water_regime", s.KeyTitle("water_regime"), "crop", s.KeyTitle("crop"))),
	}}
	if len(regions) > 1 {
		const mostChoices = 400 // beyond it, a region is chosen on the map or in the ranking
		choices := regions
		if len(regions) > mostChoices {
			choices = slices.DeleteFunc([]string{v.Region}, func(r string) bool { return r == "" })
		}
		figure.Controls = append(figure.Controls, view.Select("region", s.KeyTitle("region"), &v.Region, append(view.Options("", s.T("All", "全部")), picker.Labelled(s, "region", choices)...)))
	}
	periods := question.KeysOf(answer.Out.Totals.Rows, "period")
	if q.Region != "" && slices.Contains(regions, q.Region) {
		figure.Title += s.T(": %s", "：%s", words.Clip(s.Label("region", q.Region), 80))
		if s.Embed == "" {
			figure.Controls = append(figure.Controls, view.Button("region-working", s.T("Show its working", "查看计算过程"), func() {
				s.ShowWorking(map[string]string{"region": q.Region, "period": picker.Choose(v.Period, periods)})
			}).Quiet())
		}
	}
	StackedSeries(s, figure, q.Step, q.Stack, answer.Out.Series, answer.Out.Layers, periods)
	return figure
}
