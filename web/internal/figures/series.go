package figures

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// manyYears is where columns give way to areas.
const manyYears = 8

// EveryStep returns every year, or every decade, from the first step to the last.
func EveryStep(steps []string) []string {
	if len(steps) == 0 {
		return nil
	}
	var years []int
	isDecade := strings.HasSuffix(steps[0], "s")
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

func unknown(count int) []float64 { return slices.Repeat([]float64{math.NaN()}, count) }

// gapMarks collects the values that rest on filled figures or on a break.
type gapMarks struct {
	*session.Session
	flags []chart.Flag
}

// mark marks a value if its row has a gap, and returns the line for its tip.
func (g *gapMarks) mark(gap string, step, steps int, value float64) (tip string) {
	flag := chart.Flag{Name: g.T("Rests on filled figures", "含填补的数据"), Symbol: "circle"}
	switch gap {
	case "":
		return ""
	case "break":
		flag = chart.Flag{Name: g.T("Break in the data", "数据口径不连续"), Symbol: "diamond"}
	}
	at := slices.IndexFunc(g.flags, func(f chart.Flag) bool { return f.Name == flag.Name && math.IsNaN(f.Values[step]) })
	if at < 0 {
		flag.Values = unknown(steps)
		at, g.flags = len(g.flags), append(g.flags, flag)
	}
	g.flags[at].Values[step] = value
	return flag.Name
}

func lines(parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "\n")
}

// layersOf sorts the parts into layers. Beyond the colours that can be told apart, the smallest share one.
func layersOf(s *session.Session, stackKey string, parts []question.Part, steps []string, scale words.Scale) (layers []chart.Layer) {
	var names []string
	sumKg := map[string]float64{}
	for _, p := range parts {
		if _, seen := sumKg[p.Layer]; !seen {
			names = append(names, p.Layer)
		}
		sumKg[p.Layer] += p.N2ONKg
	}
	most := len(chart.Fills)
	if len(names) > most {
		slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(sumKg[b], sumKg[a]) })
	}
	for _, name := range names[:min(len(names), most)] {
		label := words.Clip(s.Label(stackKey, name), 40)
		if isOurs := stackKey == "source" || stackKey == "land" || name == ""; isOurs && label[0] < utf8.RuneSelf {
			label = strings.ToUpper(label[:1]) + label[1:]
		}
		layers = append(layers, chart.Layer{Name: label, Values: unknown(len(steps))})
	}
	if len(names) > most {
		layers[most-1].Name = s.T("%d others", "其余 %d 类", len(names)-most+1)
	}
	for _, p := range parts {
		value := &layers[min(slices.Index(names, p.Layer), most-1)].Values[slices.Index(steps, p.Step)]
		if math.IsNaN(*value) {
			*value = 0
		}
		*value += scale.Of(p.N2ONKg)
	}
	return layers
}

// StackedSeries fills in a figure's chart, subtitle, period, warnings and table from totals by step and their parts.
// The periods say which decades are made of years.
func StackedSeries(s *session.Session, figure *view.Figure, stepKey, stackKey string, totals []engine.Row, parts []question.Part, periods []string) {
	largestKg, totalAt := 0.0, map[string]*engine.Row{}
	for i := range totals {
		largestKg, totalAt[totals[i].Key(stepKey)] = max(largestKg, totals[i].N2ONKg), &totals[i]
	}
	scale, steps := s.Scale(largestKg), EveryStep(question.KeysOf(totals, stepKey))
	columns := chart.Columns{Unit: s.PerYear(scale.Unit), BandName: s.T("95 %% interval", "95%% 区间"), TotalName: s.T("Total", "总量"), Layers: layersOf(s, stackKey, parts, steps, scale)}
	table := &view.Table{Header: []string{s.KeyTitle(stepKey), columns.Unit, s.T("Lower limit", "下限"), s.T("Upper limit", "上限")}}
	for _, layer := range columns.Layers {
		table.Header = append(table.Header, layer.Name)
	}
	gaps, sums := gapMarks{Session: s}, unknown(len(steps))
	var remarks []string
	var warnings subjectWarnings
	for i, step := range steps {
		label, total := s.Label(stepKey, step), totalAt[step]
		limits, tip := chart.NoInterval(), label+"\n"+s.T("No data", "无数据")
		if total != nil {
			if stepKey == "decade" && total.Periods < 10 && !slices.Contains(periods, step) {
				label += s.T("\n%d of 10 years", "\n10 年中的 %d 年", total.Periods)
			}
			sums[i], limits = scale.Of(total.N2ONKg), chart.Interval{Lower: scale.OfOptional(total.LowerKg), Upper: scale.OfOptional(total.UpperKg)}
			tip = label + "\n" + scale.Text(total.N2ONKg) + phrase.Interval(s, scale, total.LowerKg, total.UpperKg)
			cells := []any{strings.ReplaceAll(label, "\n", ", "), sums[i], limits.Lower, limits.Upper}
			for _, layer := range columns.Layers {
				if cells = append(cells, layer.Values[i]); !math.IsNaN(layer.Values[i]) {
					tip += "\n" + s.T("%s: %s (%s %%)", "%s：%s（%s%%）", layer.Name, words.Number(layer.Values[i]), words.Number(100*layer.Values[i]/sums[i]))
				}
			}
			gap := gaps.mark(total.Gap, i, len(steps), sums[i])
			tip, remarks = chart.Warned(lines(tip, gap), total.Warning), append(remarks, cmp.Or(total.Warning, gap))
			warnings.add(totalOf(s, step), total.Warning)
			table.Add(cells...)
		}
		columns.Labels, columns.Tips, columns.Band = append(columns.Labels, label), append(columns.Tips, tip), append(columns.Band, limits)
	}
	AddWarnings(s, table, func(row int) string { return remarks[row] })
	if columns.Flags = gaps.flags; totals[0].LowerKg == nil {
		columns.Band = nil
	}
	isDecades := stepKey == "decade" || len(steps[0]) > 4
	if figure.Subtitle = columns.Unit; isDecades {
		figure.Subtitle += s.T("; annual means", "；年均值")
	}
	if !isDecades && len(totals) >= manyYears && chart.IsUnbroken(sums) {
		figure.Chart = columns.AreaSpec()
	} else {
		figure.Chart = columns.Spec()
	}
	figure.Period, figure.Warnings, figure.Data = span(steps), warnings.list(s.Language), func() *view.Table { return table }
}

// Series draws the emission of each period: in layers, or for several regions as lines.
func Series(s *session.Session, answer *question.OverviewAnswer) view.Block {
	v, q := &s.Project.View, answer.In
	regions, periods := answer.Out.Regions.Regions(), question.KeysOf(answer.Out.Totals.Rows, "period")
	figure := &view.Figure{ID: "series", Source: s.SourceLine(answer.Files, q.Options)}
	general := generalWarnings(answer.Out.Totals, periods)
	compared := slices.DeleteFunc(slices.Clone(s.Project.Figures.Lines), func(region string) bool { return !slices.Contains(regions, region) })
	if len(compared) > 0 && len(periods) > 1 {
		compareRegions(s, figure, answer, compared)
		figure.Controls, figure.Warnings = comparisonControls(s, regions, compared), append(general, figure.Warnings...)
		return figure
	}
	if len(periods) > 1 || v.Step != "" {
		figure.Controls = []view.Block{view.Segments("step", s.T("Step", "步长"), &v.Step, view.Options("", s.T("Each period", "逐年"), "decade", s.T("Decades", "按年代"))).Unlabelled()}
	}
	figure.Controls = append(figure.Controls, view.Select("stack", s.T("Split by", "分类"), &v.Stack,
		view.Options("", s.KeyTitle("source"), "land", s.KeyTitle("land"), "water_regime", s.KeyTitle("water_regime"), "crop", s.KeyTitle("crop"))))
	if len(regions) > 1 {
		figure.Controls = append(figure.Controls, view.Select("region", s.KeyTitle("region"), &v.Region, append(view.Options("", s.T("All", "全部")), regionChoices(s, regions, v.Region)...)))
	}
	if len(regions) > 1 && len(periods) > 1 {
		figure.Controls = append(figure.Controls, view.Button("series-compare", s.T("Compare regions", "比较多个地区"), func() {
			s.Project.Figures.Lines = firstCompared(answer, v.Region)
		}).Quiet())
	}
	StackedSeries(s, figure, q.Step, q.Stack, answer.Out.Series, answer.Out.Layers, periods)
	title := s.T("N₂O from cropland by %s", "农田 N₂O 排放量（按%s）", strings.ToLower(s.KeyTitle(q.Stack)))
	if q.Region != "" && slices.Contains(regions, q.Region) {
		title = s.T("%s: %s", "%s%s", words.Clip(s.Label("region", q.Region), 80), title)
	}
	figure.Title = dated(s, title, question.KeysOf(answer.Out.Series, q.Step)...)
	figure.Caption, figure.Warnings = methodCaption(s, q.Options, answer.Out.Totals, answer.Out.Series[0].LowerKg != nil), append(general, figure.Warnings...)
	return figure
}

// regionChoices offers only the chosen region among very many; the others are chosen on the map or in the ranking.
func regionChoices(s *session.Session, regions []string, chosen string) []view.Option {
	const mostChoices = 400
	if len(regions) > mostChoices {
		regions = slices.DeleteFunc([]string{chosen}, func(region string) bool { return region == "" })
	}
	return picker.Labelled(s, "region", regions)
}
