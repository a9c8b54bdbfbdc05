package uncertainty

import (
	"math"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

func (p *page) figure(id, title, subtitle string) *view.Figure {
	return &view.Figure{
		ID: "uncertainty-" + id, Title: phrase.Title(p.Session, title, p.period), Subtitle: subtitle,
		Source: p.source, Period: p.period, Warnings: p.warnings, Caption: p.Method(p.options.Method).Caveat,
	}
}

func (p *page) tornado() view.Block {
	if len(p.Causes) == 0 {
		return nil
	}
	const mostCauses = 12
	unit, below, above := p.PerYear(p.scale.Unit), p.T("At its lower limit", "取下限时"), p.T("At its upper limit", "取上限时")
	table := &view.Table{Header: []string{p.T("Cause", "误差来源"), p.T("%% of the variance", "占方差比例（%%）"), below + ", " + unit, above}}
	var bars []chart.Bar
	for _, c := range p.Causes {
		limits, share := chart.Interval{Lower: -p.scale.Of(c.BelowKg), Upper: p.scale.Of(c.AboveKg)}, p.Percent(words.Exact(math.Round(c.VariancePct*10)/10))
		table.Add(c.Name, c.VariancePct, limits.Lower, limits.Upper)
		bars = append(bars, chart.Bar{
			Label: p.T("%s (%s)", "%s（%s）", c.Name, share), Interval: limits,
			Tip: c.Name + "\n" + p.T("%s of the variance", "占方差的 %s", share) + "\n" + p.Range(limits.Lower, limits.Upper) + " " + unit,
		})
	}
	figure := p.figure("tornado", p.T("Where the uncertainty comes from", "排放量不确定性的来源"), p.T("How far each cause alone moves the total, and its share of the variance", "各项误差单独引起的总量变化；括号内为占方差的比例"))
	if p.chosen.Correlation == "full" {
		figure.Subtitle += p.T(" (as if the causes were independent)", "（假定各项相互独立）")
	}
	if len(bars) > mostCauses {
		figure.Subtitle += p.T("; the first %d of %d", "；前 %d 项，共 %d 项", mostCauses, len(bars))
	}
	figure.Chart, figure.Data = chart.Tornado(bars[:min(len(bars), mostCauses)], unit, below, above), func() *view.Table { return table }
	return figure
}

func (p *page) distribution() view.Block {
	if len(p.Causes) == 0 {
		return nil
	}
	from, to, unit, share := p.scale.Of(p.FromKg), p.scale.Of(p.ToKg), p.PerYear(p.scale.Unit), p.T("%% of draws", "频率（%%）")
	table := &view.Table{Header: []string{p.T("From, %s", "区间起点（%s）", unit), p.T("To", "区间终点"), share}}
	percents, width := make([]float64, len(p.Shares)), (to-from)/float64(len(p.Shares))
	for i := range percents {
		percents[i] = 100 * p.Shares[i]
		table.Add(from+width*float64(i), from+width*float64(i+1), percents[i])
	}
	figure := p.figure("distribution", p.T("Distribution of the total", "排放总量的概率分布"), p.T("Monte Carlo draws", "蒙特卡洛抽样"))
	figure.Data = func() *view.Table { return table }
	figure.Chart = chart.Histogram(from, to, percents, unit, share,
		chart.Mark{Label: p.Percent("2.5"), At: p.scale.OfOptional(p.chosen.MonteCarlo.LowerKg)}, chart.Mark{Label: p.T("Estimate", "估计值"), At: p.scale.Of(p.N2ONKg)},
		chart.Mark{Label: p.Percent("97.5"), At: p.scale.OfOptional(p.chosen.MonteCarlo.UpperKg)})
	return figure
}

func (p *page) modes() view.Block {
	unit := p.PerYear(p.scale.Unit)
	bars := chart.BarChart{Unit: unit, RowPx: 32, Keys: []chart.Key{{Name: p.T("Propagation", "误差传递法"), Colour: chart.Highlight}, {Name: p.T("Monte Carlo", "蒙特卡洛法"), Colour: chart.Muted}}}
	var meanings []view.Block
	for _, mode := range p.Modes {
		name, meaning := phrase.Correlation(p.Session, mode.Correlation)
		meanings = append(meanings, &view.Text{Class: "hint", Strong: name + p.T(": ", "："), After: meaning})
		for i, row := range []engine.Row{mode.Propagation, mode.MonteCarlo} {
			bar := figures.RowBar(p.Session, p.T("%s, %s", "%s（%s）", name, bars.Keys[i].Name), bars.Keys[i].Colour, p.scale, &row)
			bar.Current = mode.Correlation == p.chosen.Correlation && (i == 1) == (p.options.Uncertainty == "montecarlo")
			bars.Bars = append(bars.Bars, bar)
		}
	}
	figure := p.figure("modes", p.T("Effect of correlation", "不同误差相关性假设下的区间"), p.T("%s, with 95 %% intervals; ▸ marks your setting", "%s，含 95%% 区间；▸ 为当前设置", unit))
	figure.Chart, figure.Data = bars.Spec(), func() *view.Table {
		return figures.BarTable(p.Session, p.T("Errors of activity data", "活动数据误差的相关性"), unit, bars.Bars)
	}
	return view.Lead(append([]view.Block{figure}, meanings...)...)
}

func (p *page) relativeMap() view.Block {
	var areas []chart.Area
	var regions []string
	var otherPeriods []float64
	for _, r := range p.Regions {
		pct := 100 * (*r.UpperKg - *r.LowerKg) / 2 / r.N2ONKg
		if r.Period != p.period {
			otherPeriods = append(otherPeriods, pct)
			continue
		}
		areas, regions = append(areas, chart.Area{Name: r.Region, Value: pct, Tip: "± " + p.Percent(words.Number(pct)), Warning: r.Warning}), append(regions, r.Region)
	}
	figure := p.figure("map", p.T("Relative uncertainty %s", "%s排放量的相对不确定度", figures.ByWhat(p.Session, regions)),
		p.T("Half the width of the 95 %% interval by propagation, in %% of the estimate", "95%% 区间半宽占估计值的比例（误差传递法）"))
	return figures.Areas(p.Session, figure, areas, "± %", false, otherPeriods...)
}
