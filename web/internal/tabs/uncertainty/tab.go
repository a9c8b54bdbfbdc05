// Package uncertainty is the Uncertainty tab.
package uncertainty

import (
	"cmp"
	"math"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab explains one period's interval, and gives the trend.
var Tab = session.Tab{ID: "uncertainty", Title: func(l words.Language) string { return l.T("Uncertainty", "不确定性") }, View: show}

type analysis struct {
	*engine.Analysis
	Regions []question.Regional
}

var analysisJob = job.Define("analysis", func(c *job.Context, o engine.Options) (a analysis, err error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return a, err
	}
	if a.Analysis, err = data.Analyse(o); err != nil {
		return a, err
	}
	if o.By = []string{"region"}; o.Uncertainty == "none" {
		o.Uncertainty = ""
	}
	result, err := data.Calc(o)
	if err == nil {
		a.Regions = question.Regionals(result.Rows)
	}
	return a, err
})

// analysisView builds the tab's figures from one answer.
type analysisView struct {
	*session.Session
	analysis
	scale                        words.Scale
	period, when, source, caveat string
	chosen                       engine.Mode
}

func show(s *session.Session) []view.Block {
	return timeline.Build(s, "uncertainty", func(period string, periods []string) []view.Block {
		answer := session.Ask(s, analysisJob, question.InPeriod(question.Baseline(s), period))
		return []view.Block{answer.Blocks(s, "analysis", func() []view.Block {
			a := analysisView{Session: s, analysis: answer.Out, scale: s.Scale(answer.Out.N2ONKg), period: answer.In.Where["period"], caveat: s.Method(answer.In.Method).Caveat,
				when: phrase.During(s, answer.In.Where["period"]), source: s.SourceLine(answer.Files, answer.In)}
			for _, mode := range a.Modes {
				if mode.Correlation == cmp.Or(answer.In.Correlation, "shared") {
					a.chosen = mode
				}
			}
			return []view.Block{a.headline(), view.Row(timeline.Slider(s, "period", period, periods)), view.Pair(a.distribution(), a.tornado()), view.Pair(a.relativeMap(), a.modes())}
		}), trendSection(s, periods)}
	})
}

func (a *analysisView) limits(row engine.Row) string {
	return a.Range(a.scale.OfOptional(row.LowerKg), a.scale.OfOptional(row.UpperKg))
}

func (a *analysisView) headline() view.Block {
	drawn := a.chosen.MonteCarlo
	return &view.Group{Class: "lead", Blocks: []view.Block{
		view.Headline("headline", a.T("The emission%s is ", "%s排放为 ", phrase.Within(a.Session, a.period)), a.scale.Text(a.N2ONKg),
			a.T(". Its 95 %% interval is %s by propagation and %s by Monte Carlo.", "。其 95%% 区间按误差传递为 %s，按蒙特卡洛为 %s。", a.limits(a.chosen.Propagation), a.limits(drawn))),
		view.Hint(a.T("The draws have a mean of %s and a median of %s. The standard errors of their limits, from sampling alone, are %s and %s.",
			"抽样均值为 %s，中位数为 %s。仅由抽样引起的上下限标准误分别为 %[4]s 和 %[3]s。",
			words.Number(a.scale.OfOptional(drawn.MeanKg)), words.Number(a.scale.OfOptional(drawn.MedianKg)),
			words.Number(a.scale.OfOptional(drawn.LowerSEKg)), words.Number(a.scale.OfOptional(drawn.UpperSEKg)))),
		view.Hint(a.caveat),
	}}
}

func (a *analysisView) distribution() view.Block {
	from, to, unit, share := a.scale.Of(a.FromKg), a.scale.Of(a.ToKg), a.PerYear(a.scale.Unit), a.T("%% of draws", "占抽样的 %%")
	table := &view.Table{Header: []string{a.T("From, %s", "起，%s", unit), a.T("To", "止"), share}}
	percents, width := make([]float64, len(a.Shares)), (to-from)/float64(len(a.Shares))
	for i := range percents {
		percents[i] = 100 * a.Shares[i]
		table.Add(from+width*float64(i), from+width*float64(i+1), percents[i])
	}
	return &view.Figure{
		ID: "uncertainty-distribution", Title: a.T("Distribution of the total", "总量的分布") + a.when, Subtitle: a.T("Monte Carlo draws, %s", "蒙特卡洛抽样，%s", unit), Source: a.source,
		Data: func() *view.Table { return table },
		Chart: chart.Histogram(from, to, percents, unit, share,
			chart.Mark{Label: "2.5 %", At: a.scale.OfOptional(a.chosen.MonteCarlo.LowerKg)}, chart.Mark{Label: a.T("Estimate", "估计值"), At: a.scale.Of(a.N2ONKg)},
			chart.Mark{Label: "97.5 %", At: a.scale.OfOptional(a.chosen.MonteCarlo.UpperKg)}),
	}
}

func (a *analysisView) tornado() view.Block {
	const mostCauses = 12
	unit, below, above := a.PerYear(a.scale.Unit), a.T("At its lower limit", "取下限时"), a.T("At its upper limit", "取上限时")
	table := &view.Table{Header: []string{a.T("Cause", "来源"), a.T("%% of the variance", "占方差的 %%"), below + ", " + unit, above}}
	var bars []chart.Bar
	for _, c := range a.Causes {
		limits, share := chart.Interval{Lower: -a.scale.Of(c.BelowKg), Upper: a.scale.Of(c.AboveKg)}, words.Exact(math.Round(c.VariancePct*10)/10)
		table.Add(c.Name, c.VariancePct, limits.Lower, limits.Upper)
		bars = append(bars, chart.Bar{Label: share + " %  " + c.Name, Interval: limits, Tip: c.Name + "\n" + a.T("%s %% of the variance", "占方差的 %s%%", share) + "\n" + a.Range(limits.Lower, limits.Upper) + " " + unit})
	}
	subtitle := a.T("Each cause's share of the variance, and how far it alone moves the total", "各来源占方差的比例，及其单独引起的总量变化")
	if a.chosen.Correlation == "full" {
		subtitle += a.T(" (as if the causes were independent)", "（假定各来源相互独立）")
	}
	if len(bars) > mostCauses {
		bars, subtitle = bars[:mostCauses], subtitle+a.T("; the first %d of %d", "；前 %d 个，共 %d 个", mostCauses, len(bars))
	}
	return &view.Figure{
		ID: "uncertainty-tornado", Title: a.T("Where it comes from", "不确定性的来源") + a.when, Subtitle: subtitle, Source: a.source,
		Chart: chart.Tornado(bars, unit, below, above), Data: func() *view.Table { return table },
	}
}

func (a *analysisView) modes() view.Block {
	var bars []chart.Bar
	var meanings []view.Block
	unit := a.PerYear(a.scale.Unit)
	for _, mode := range a.Modes {
		name, meaning := phrase.Correlation(a.Session, mode.Correlation)
		meanings = append(meanings, &view.Text{Class: "hint", Strong: name + a.T(": ", "："), After: meaning})
		for i, row := range []engine.Row{mode.Propagation, mode.MonteCarlo} {
			label, colour := name+" · "+[]string{a.T("Propagation", "误差传递"), a.T("Monte Carlo", "蒙特卡洛")}[i], chart.Muted
			if mode.Correlation == a.chosen.Correlation {
				colour = chart.Highlight
			}
			bars = append(bars, figures.RowBar(a.Session, label, colour, a.scale, &row))
		}
	}
	return &view.Group{Class: "lead", Blocks: append([]view.Block{&view.Figure{
		ID: "uncertainty-modes", Title: a.T("What the errors' correlation does", "误差相关性的影响") + a.when, Subtitle: unit + a.T(", with 95 %% intervals", "，含 95%% 区间"), Source: a.source,
		Chart: chart.Bars(bars, unit, 0, 28), Data: func() *view.Table {
			return figures.BarTable(a.Session, a.T("Errors of activity data", "活动数据的误差"), unit, bars)
		},
	}}, meanings...)}
}

func (a *analysisView) relativeMap() view.Block {
	unit := a.T("%% of the estimate", "%%（占估计值）")
	var areas []chart.Area
	for _, r := range a.Regions {
		pct := 100 * (*r.UpperKg - *r.LowerKg) / 2 / r.N2ONKg
		areas = append(areas, chart.Area{Name: r.Region, Value: pct, Tip: "± " + words.Number(pct) + " %"})
	}
	return figures.Areas(a.Session, &view.Figure{
		ID: "uncertainty-map", Title: a.T("Relative uncertainty", "相对不确定性") + a.when, Source: a.source,
		Subtitle: a.T("Half the width of the 95 %% interval, in %% of the estimate", "95%% 区间的半宽占估计值的百分比"),
	}, areas, unit, false)
}
