// Package compare is the Compare tab.
package compare

import (
	"cmp"
	"math"
	"slices"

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

// Tab sets the methods side by side.
var Tab = session.Tab{ID: "compare", Title: func(l words.Language) string { return l.T("Compare", "方法比较") }, View: show}

var compareJob = job.Define("compare", func(c *job.Context, o engine.Options) ([]engine.Comparison, error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return nil, err
	}
	return data.Compare(o)
})

func show(s *session.Session) []view.Block {
	// The periods come from a method that any data can feed, so that the chosen one's failure does not hide the others.
	anyData := question.Baseline(s)
	anyData.Method, anyData.Variant = "ipcc2006", ""
	return timeline.BuildFor(s, "compare", anyData, func(period string, periods []string) []view.Block {
		answer := session.Ask(s, compareJob, question.InPeriod(anyData, period))
		return []view.Block{answer.Blocks(s, "compare", func() []view.Block { return comparison(s, answer, periods) })}
	})
}

func comparison(s *session.Session, answer *session.Answer[engine.Options, []engine.Comparison], periods []string) []view.Block {
	var fed []engine.Comparison
	var unfed []string
	least, most := math.Inf(1), 0.0
	for _, c := range answer.Out {
		if c.Total == nil {
			unfed = append(unfed, c.Method+": "+c.Reason)
			continue
		}
		if fed = append(fed, c); len(c.LeavesOut) == 0 && c.Total.BackgroundKg == 0 {
			least, most = min(least, c.Total.N2ONKg), max(most, c.Total.N2ONKg)
		}
	}
	slices.SortStableFunc(fed, func(a, b engine.Comparison) int {
		return cmp.Compare(min(len(a.LeavesOut), 1), min(len(b.LeavesOut), 1))
	})
	scale, when := s.Scale(most), phrase.During(s, answer.In.Where["period"])
	unit := s.PerYear(scale.Unit)
	var bars []chart.Bar
	var marks, notes []string
	for _, c := range fed {
		notes = append(notes, slices.DeleteFunc(slices.Clone(c.Notes), func(note string) bool { return slices.Contains(notes, note) })...)
		bar := figures.RowBar(s, c.Method, chart.Highlight, scale, c.Total)
		if c.Total.BackgroundKg > 0 {
			bar.Label, bar.Colour = bar.Label+" +", chart.Categories[1]
			bar.Tip += "\n" + s.T("Includes %s of background emission", "含背景排放 %s", scale.Text(c.Total.BackgroundKg))
		}
		if len(c.LeavesOut) > 0 {
			mark := s.T("%s leaves out %s, and so covers %s %% of the N.", "%s 未包含%s，仅涵盖 %s%% 的氮。", c.Method, s.List(c.LeavesOut), words.Number(c.CoveredPct))
			bar.Label, bar.Colour, bar.Tip, marks = bar.Label+" *", chart.Muted, bar.Tip+"\n"+mark, append(marks, mark)
		}
		bars = append(bars, bar)
	}
	list := func(title string, items []string) view.Block {
		if items == nil {
			return nil
		}
		return &view.List{Title: title, Items: items}
	}
	return []view.Block{
		view.Headline("headline", s.T("The methods that count all of this N and no background put the emission%s at ", "涵盖全部氮源且不含背景排放的各方法算得的%s排放为 ", phrase.Within(s, answer.In.Where["period"])),
			s.Range(scale.Of(least), scale.Of(most))+" "+scale.Unit, s.T(".", "。")),
		view.Hint(s.Method("gao2011").Caveat),
		&view.Figure{
			ID: "compare-methods", Title: s.T("The total by method", "各方法的总量") + when, Controls: []view.Block{timeline.Slider(s, "period", answer.In.Where["period"], periods)},
			Subtitle: s.T("%s, with 95 %% intervals. + includes background emission; * covers less land or fewer sources.", "%s，含 95%% 区间。+ 含背景排放；* 涵盖的土地或氮源较少。", unit),
			Source:   s.T("Data: %s. Computed by CropN2O with each method's published factors.", "数据：%s。由 CropN2O 按各方法发表的因子计算。", s.DataCredit(answer.Files)),
			Chart:    chart.Bars(bars, unit, 0, 30), Data: func() *view.Table { return figures.BarTable(s, s.T("Method", "方法"), unit, bars) },
		},
		list(s.T("* These totals are not like the others", "* 以下总量与其他方法不可直接比较"), marks),
		list(s.T("These data cannot feed", "当前数据无法用于"), unfed),
		differenceMap(s, answer, fed),
		s.Notes("notes", notes),
	}
}

func differenceMap(s *session.Session, answer *session.Answer[engine.Options, []engine.Comparison], fed []engine.Comparison) view.Block {
	v, leftOut := &s.Project.View, map[string][]string{}
	var ids []string
	for _, c := range fed {
		ids, leftOut[c.Method] = append(ids, c.Method), c.LeavesOut
	}
	first, other := picker.Choose(cmp.Or(v.CompareFirst, "gao2011"), ids), picker.Choose(cmp.Or(v.CompareOther, "ipcc2006"), ids)
	kgOf := func(id string) map[string]float64 {
		kg := map[string]float64{}
		for _, c := range fed {
			if c.Method == id {
				kg = c.ByRegionKg
			}
		}
		return kg
	}
	firstKg, otherKg, largestKg := kgOf(first), kgOf(other), 0.0
	var regions []string
	for region, kg := range firstKg {
		if subtrahend, ok := otherKg[region]; ok {
			regions, largestKg = append(regions, region), max(largestKg, math.Abs(kg-subtrahend))
		}
	}
	scale := s.Scale(largestKg)
	var areas []chart.Area
	for _, region := range question.Distinct(regions) {
		difference := scale.Of(firstKg[region] - otherKg[region])
		areas = append(areas, chart.Area{Name: region, Value: difference, Tip: words.Signed(difference) + " " + scale.Unit + "\n" +
			first + ": " + words.Number(scale.Of(firstKg[region])) + "\n" + other + ": " + words.Number(scale.Of(otherKg[region]))})
	}
	firstChoice, otherChoice := view.Select("compare-first", s.T("Method", "方法"), &v.CompareFirst, view.Plain(ids)), view.Select("compare-other", s.T("minus", "减去"), &v.CompareOther, view.Plain(ids))
	firstChoice.Value, otherChoice.Value = first, other
	figure := &view.Figure{
		ID: "compare-map", Title: s.T("%s minus %s", "%s 减 %s", first, other) + phrase.During(s, answer.In.Where["period"]), Subtitle: s.PerYear(scale.Unit),
		Source: s.T("Data: %s. Computed by CropN2O with each method's published factors.", "数据：%s。由 CropN2O 按各方法发表的因子计算。", s.DataCredit(answer.Files)), Controls: []view.Block{firstChoice, otherChoice},
	}
	if !slices.Equal(leftOut[first], leftOut[other]) {
		figure.Subtitle += s.T(". The two do not cover the same land and sources.", "。两者涵盖的土地和氮源不同。")
	}
	return figures.Areas(s, figure, areas, s.PerYear(scale.Unit), true)
}
