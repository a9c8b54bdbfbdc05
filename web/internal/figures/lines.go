package figures

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// mostLines is as many as can be told apart by their dashes.
const mostLines = 7

// firstCompared returns the chosen region and the largest ones, three in all.
func firstCompared(answer *question.OverviewAnswer, chosen string) []string {
	sumKg := map[string]float64{}
	for _, row := range answer.Out.Regions {
		sumKg[row.Region] += row.N2ONKg
	}
	regions := answer.Out.Regions.Regions()
	slices.SortStableFunc(regions, func(a, b string) int { return cmp.Compare(sumKg[b], sumKg[a]) })
	if at := slices.Index(regions, chosen); at > 0 {
		regions = slices.Insert(slices.Delete(regions, at, at+1), 0, chosen)
	}
	return regions[:min(3, len(regions))]
}

// compareRegions draws a line for each region, in the map's measure. The intervals are in the tips and the table, since bands would hide the lines.
func compareRegions(s *session.Session, figure *view.Figure, answer *question.OverviewAnswer, compared []string) {
	r := regional{Session: s, answer: answer, metric: chosenMetric(s, Metrics(s, answer.Out.Regions))}
	steps := EveryStep(question.KeysOf(answer.Out.Totals.Rows, "period"))
	drawn, gaps := chart.Lines{Unit: r.metric.Unit}, gapMarks{Session: s}
	for _, step := range steps {
		drawn.Labels, drawn.Tips = append(drawn.Labels, s.Label("period", step)), append(drawn.Tips, s.Label("period", step))
	}
	var bars []chart.Bar
	var periodOf []string
	var warnings subjectWarnings
	for _, region := range compared {
		line := chart.Line{Name: words.Clip(s.Label("region", region), 40), Values: unknown(len(steps))}
		for i := range answer.Out.Regions {
			row := &answer.Out.Regions[i]
			if row.Region != region {
				continue
			}
			step := slices.Index(steps, row.Period)
			line.Values[step] = r.metric.of(row)
			tip := s.T("%s: %s", "%s：%s", line.Name, words.Number(line.Values[step]))
			if r.metric.id == "" {
				tip += phrase.Interval(s, words.Scale{PerKg: r.metric.Multiplier(row)}, row.LowerKg, row.UpperKg)
			}
			drawn.Tips[step] = chart.Warned(lines(drawn.Tips[step], tip, gaps.mark(row.Gap, step, len(steps), line.Values[step])), row.Warning)
			bars = append(bars, chart.Bar{Label: line.Name, Value: line.Values[step], Interval: r.limits(row), Warning: row.Warning})
			periodOf = append(periodOf, row.Period)
			warnings.addRegion(s, row, true)
		}
		drawn.Lines = append(drawn.Lines, line)
	}
	drawn.Flags = gaps.flags
	figure.Title = dated(s, s.T("%s %s", "%[2]s%[1]s", r.metric.Title, ByWhat(s, compared)), steps...)
	figure.Subtitle, figure.Period, figure.Warnings, figure.Chart = r.metric.Unit, span(steps), warnings.list(s.Language), drawn.Spec()
	figure.Caption = methodCaption(s, answer.In.Options, answer.Out.Totals, false)
	figure.Variant = "regions"
	figure.Data = func() *view.Table {
		return withPeriods(s, BarTable(s, s.KeyTitle("region"), r.metric.Unit, bars), periodOf)
	}
}

// withPeriods gives a table a last column with each row's period.
func withPeriods(s *session.Session, table *view.Table, periodOf []string) *view.Table {
	table.Header = append(table.Header, s.KeyTitle("period"))
	for i, period := range periodOf {
		table.Rows[i] = append(table.Rows[i], view.Cell{Text: period})
	}
	return table
}

func comparisonControls(s *session.Session, regions, compared []string) (controls []view.Block) {
	chosen := &s.Project.Figures.Lines
	for i, region := range compared {
		remove := view.Button("series-line-"+strconv.Itoa(i), words.Clip(s.Label("region", region), 40)+" ×", func() { *chosen = slices.Delete(compared, i, i+1) })
		remove.Class = "chip"
		controls = append(controls, remove)
	}
	others := slices.DeleteFunc(slices.Clone(regions), func(region string) bool { return slices.Contains(compared, region) })
	if len(compared) < mostLines && len(others) > 0 {
		added, prompt := "", s.T("Add a region…", "添加地区…")
		choices := append(view.Options("", prompt), regionChoices(s, others, s.Project.View.Region)...)
		controls = append(controls, view.Select("series-add", prompt, &added, choices).Unlabelled().Then(func() {
			if added != "" && !slices.Contains(compared, added) {
				*chosen = append(compared, added)
			}
		}))
	}
	return append(controls, view.Button("series-compare", s.T("Back to the total", "返回总量"), func() { *chosen = nil }).Quiet())
}
