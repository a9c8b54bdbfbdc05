package scenarios

import (
	"math"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// figure starts one about the given scenarios, which its source line spells out.
func (r results) figure(id, title string, scenarios ...int) *view.Figure {
	figure := &view.Figure{ID: "scenarios-" + id, Title: title, Period: r.Period}
	var sentences []string
	for _, i := range scenarios {
		changes := describe(r.Session, r.answers[i].In.Scenario)
		if len(r.all) == 1 {
			sentences = append(sentences, r.T("Scenario: %s.", "情景：%s。", changes))
		} else {
			sentences = append(sentences, r.T("Scenario %s: %s.", "情景 %s：%s。", letter(i), changes))
		}
		figure.Warnings = append(figure.Warnings, phrase.Without(r.warnings(i), figure.Warnings...)...)
	}
	first := r.answers[scenarios[0]]
	figure.Source = r.Sentences(append(sentences, r.SourceLine(first.Files, first.In))...)
	return figure
}

// computed lists the scenarios that have a result in the period.
func (r results) computed() (indices []int) {
	for i := range r.all {
		if r.total(i, r.Period) != nil {
			indices = append(indices, i)
		}
	}
	return indices
}

// whereAndWhence splits a scenario's difference by region and by source.
func (r results) whereAndWhence(index int, idPrefix string) view.Block {
	if answer := r.answers[index]; answer.Failure != "" && idPrefix != "" { // the tab shows the failure as its headline
		return r.withoutStale(index, idPrefix+"scenario", nil)
	}
	if r.total(index, r.Period) == nil {
		return &view.Group{}
	}
	return view.Pair(r.byRegion(index, idPrefix), r.bySource(index, idPrefix))
}

func largestDifferenceKg(parts []part) (kg float64) {
	for _, p := range parts {
		kg = max(kg, math.Abs(p.DifferenceKg))
	}
	return kg
}

func (r results) tip(p part, scale words.Scale) string {
	return words.Signed(scale.Of(p.DifferenceKg)) + " " + scale.Unit + "\n" + phrase.Change(r.Session, changePct(p.DifferenceKg, p.BaselineKg))
}

func (r results) byRegion(index int, idPrefix string) view.Block {
	parts := r.answers[index].Out.Regions
	scale := r.Scale(largestDifferenceKg(parts))
	var areas []chart.Area
	var regions []string
	var otherPeriods []float64
	for _, p := range parts {
		if p.Period != r.Period {
			otherPeriods = append(otherPeriods, scale.Of(p.DifferenceKg))
			continue
		}
		areas, regions = append(areas, chart.Area{Name: p.Name, Value: scale.Of(p.DifferenceKg), Tip: r.tip(p, scale)}), append(regions, p.Name)
	}
	figure := r.figure(idPrefix+"map", phrase.Title(r.Session, r.T("Change in emission %s", "%s排放量的变化", figures.ByWhat(r.Session, regions)), r.Period), index)
	figure.Subtitle = r.T("%s, against the baseline; %s", "“%s”相对于基准，%s", r.label(index), r.PerYear(scale.Unit))
	return figures.Areas(r.Session, figure, areas, r.PerYear(scale.Unit), true, otherPeriods...)
}

func (r results) bySource(index int, idPrefix string) view.Block {
	parts := r.answers[index].Out.Sources
	scale := r.Scale(largestDifferenceKg(parts))
	bars := chart.BarChart{Unit: r.PerYear(scale.Unit), RowPx: 40, ShowValues: true}
	table := &view.Table{Header: []string{r.KeyTitle("source"), r.T("Baseline, %s", "基准（%s）", bars.Unit), r.T("Difference", "变化量"), r.T("Change, %%", "变化率（%%）")}}
	for _, p := range parts {
		if p.Period != r.Period {
			continue
		}
		label, pct := r.Label("source", p.Name), changePct(p.DifferenceKg, p.BaselineKg)
		bar := chart.Bar{Label: label, Colour: chart.Highlight, Value: scale.Of(p.DifferenceKg), Tip: label + "\n" + r.tip(p, scale), Interval: chart.NoInterval()}
		if p.DifferenceKg != 0 && p.BaselineKg != 0 {
			bar.Note = phrase.Change(r.Session, pct)
		}
		bars.Bars = append(bars.Bars, bar)
		table.Add(label, scale.Of(p.BaselineKg), bar.Value, pct)
	}
	figure := r.figure(idPrefix+"sources", phrase.Title(r.Session, r.T("Change by source", "各来源排放量的变化"), r.Period), index)
	figure.Subtitle, figure.Chart, figure.Data = r.T("%s, and in %% of each source", "%s；百分数为各来源自身的变化率", bars.Unit), bars.Spec(), func() *view.Table { return table }
	return figure
}

func (r results) overTime() view.Block {
	computed := r.computed()
	if len(r.Periods) < 2 || computed == nil {
		return nil
	}
	steps, scale := figures.EveryStep(r.Periods), r.Scale(r.Total.N2ONKg)
	lines := chart.Lines{Unit: r.PerYear(scale.Unit), Lines: []chart.Line{{Name: r.T("Baseline", "基准")}}}
	table := &view.Table{Header: []string{r.KeyTitle("period"), r.T("Baseline, %s", "基准（%s）", lines.Unit)}}
	for _, i := range computed {
		lines.Lines, table.Header = append(lines.Lines, chart.Line{Name: words.Clip(r.label(i), 40)}), append(table.Header, r.label(i))
	}
	gaps := make([]string, len(steps))
	for at, step := range steps {
		label, baseline, tips := r.Label("period", step), math.NaN(), ""
		cells := []any{label, baseline}
		for line, i := range computed {
			value := math.NaN()
			if total := r.total(i, step); total != nil {
				baseline, value, gaps[at] = scale.Of(*total.BaselineKg), scale.Of(total.N2ONKg), total.Gap
				tips += "\n" + r.T("%s: %s (%s)", "%s：%s（%s）", lines.Lines[line+1].Name, words.Number(value), r.change(total))
			}
			lines.Lines[line+1].Values, cells = append(lines.Lines[line+1].Values, value), append(cells, value)
		}
		lines.Lines[0].Values, cells[1] = append(lines.Lines[0].Values, baseline), baseline
		lines.Labels, lines.Tips = append(lines.Labels, label), append(lines.Tips, label+"\n"+r.T("Baseline: %s", "基准：%s", words.Number(baseline))+tips)
		table.Add(cells...)
	}
	figures.MarkGaps(r.Session, &lines, gaps)
	first, last := steps[0], steps[len(steps)-1]
	title := r.T("N₂O from cropland, baseline and scenario, %s–%s", "%s–%s 年基准与情景下的农田 N₂O 排放量", first, last)
	if strings.HasSuffix(first, "s") || strings.HasSuffix(last, "s") {
		title = r.T("N₂O from cropland, baseline and scenario, %s to %s", "%s至 %s基准与情景下的农田 N₂O 排放量", phrase.Period(r.Session, first), phrase.Period(r.Session, last))
	}
	figure := r.figure("series", title, computed...)
	figure.Warnings = nil // it shows every period, not only the chosen one
	for _, i := range computed {
		figure.Warnings = append(figure.Warnings, phrase.Without(r.answers[i].Out.Totals.Warnings, figure.Warnings...)...)
	}
	figure.Subtitle, figure.Period = lines.Unit, first+"-"+last
	figure.Chart, figure.Data = lines.Spec(), func() *view.Table { return table }
	return figure
}

func (r results) sideBySide() view.Block {
	computed, largestKg := r.computed(), 0.0
	if computed == nil || len(r.all) == 1 && r.Embed == "" { // a single bar would only repeat the headline
		return nil
	}
	for _, i := range computed {
		largestKg = max(largestKg, math.Abs(*r.total(i, r.Period).DifferenceKg))
	}
	scale := r.Scale(largestKg)
	bars := chart.BarChart{Unit: r.PerYear(scale.Unit), RowPx: 52, ShowValues: true}
	for _, i := range computed {
		total := r.total(i, r.Period)
		bar := figures.RowBar(r.Session, words.Clip(r.label(i), 60), chart.Highlight, scale, &engine.Row{N2ONKg: *total.DifferenceKg, LowerKg: total.DifferenceLowerKg, UpperKg: total.DifferenceUpperKg})
		bar.Note = r.change(total)
		bars.Bars = append(bars.Bars, bar)
	}
	figure := r.figure("total", phrase.Title(r.Session, r.T("Change in the total", "排放总量的变化"), r.Period), computed...)
	if figure.Subtitle = bars.Unit; !math.IsNaN(bars.Bars[0].Lower) {
		figure.Subtitle += r.T(". The 95 %% intervals allow for the errors that scenario and baseline share.", "；95%% 区间已考虑情景与基准共有的误差")
	}
	figure.Chart, figure.Data = bars.Spec(), func() *view.Table {
		return figures.BarTable(r.Session, r.T("Scenario", "情景"), bars.Unit, bars.Bars)
	}
	return figure
}
