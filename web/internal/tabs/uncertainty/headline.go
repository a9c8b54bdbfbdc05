package uncertainty

import (
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// headline says what dominates the error, and what would narrow it.
func (p *page) headline() *view.Group {
	limits := func(row engine.Row) string {
		return p.Range(p.scale.OfOptional(row.LowerKg), p.scale.OfOptional(row.UpperKg))
	}
	within := phrase.Within(p.Session, p.period)
	if len(p.Causes) == 0 {
		return view.Lead(view.Headline("headline", p.T("Neither the factors nor the activity data have an error here, so the emission%s has no interval.", "排放因子和活动数据均未给定误差，%s排放量没有区间。", within), "", ""))
	}
	largest := p.Causes[0]
	return view.Lead(
		view.Headline("headline", p.T("The largest cause of uncertainty%s is ", "%s排放量不确定性的最大来源是", within), p.causeName(largest),
			p.T(", with %s %% of the variance.", "，占方差的 %s%%。", words.Exact(math.Round(largest.VariancePct)))),
		&view.Text{ID: "remedy", Text: p.Sentences(p.remedy(largest), p.T("Halving this one error would narrow the interval by about %s %%.", "该项误差若减半，区间可收窄约 %s%%。", words.Exact(math.Round(p.narrowingPct(largest)))))},
		&view.Text{ID: "intervals", Class: "hint", Text: p.T("The emission is %s. Its 95 %% interval is %s by propagation and %s by Monte Carlo.",
			"排放量为 %s；其 95%% 区间按误差传递法为 %s，按蒙特卡洛法为 %s。", p.scale.Text(p.N2ONKg), limits(p.chosen.Propagation), limits(p.chosen.MonteCarlo))})
}

func (p *page) causeName(c engine.Cause) string {
	switch {
	case c.Kind == "factor":
		return p.T("the factor for %s", "“%s”因子", bareName(c))
	case c.ID == "area":
		return p.T("the area of cropland", "农田面积数据")
	case c.ID == "organic_soil":
		return p.T("the area of organic soil", "有机土面积数据")
	}
	return p.T("the amount of %s", "%s用量数据", bareName(c))
}

// bareName drops the kind that the engine puts before a cause's name.
func bareName(c engine.Cause) string {
	at := strings.IndexAny(c.Name, ":：")
	return strings.TrimLeft(c.Name[max(at, 0):], ":： ")
}

func (p *page) remedy(c engine.Cause) string {
	if c.Kind == "factor" {
		return p.T("Local field measurements would help most.", "补充本地田间观测最有助于降低不确定性。")
	}
	switch c.ID {
	case "synthetic":
		return p.T("Better fertilizer statistics would help most.", "提高化肥统计的精度最有助于降低不确定性。")
	case "organic":
		return p.T("A survey of the manure that reaches the fields would help most.", "调查粪肥的实际还田量最有助于降低不确定性。")
	case "residue":
		return p.T("A survey of the straw that is returned would help most.", "调查秸秆的实际还田量最有助于降低不确定性。")
	}
	return p.T("A better survey of the land would help most.", "提高面积调查的精度最有助于降低不确定性。")
}

// narrowingPct is how much narrower the interval gets, to first order, if the cause's error is halved.
func (p *page) narrowingPct(c engine.Cause) float64 {
	if p.chosen.Correlation != "full" {
		return 100 * (1 - math.Sqrt(1-0.75*c.VariancePct/100))
	}
	widthKg := 0.0
	for _, other := range p.Causes {
		widthKg += other.BelowKg + other.AboveKg
	}
	return 50 * (c.BelowKg + c.AboveKg) / widthKg
}

// caveat stands here because it qualifies the share of the factors.
func (p *page) caveat(totals *engine.Result) view.Block {
	if caveat := p.Method(p.options.Method).Caveat; slices.Contains(totals.Notes, caveat) && !slices.Contains(p.warnings, caveat) {
		return view.Hint(caveat)
	}
	return nil
}

func (p *page) sampling() []view.Block {
	drawn := p.chosen.MonteCarlo
	number := func(kg *float64) string { return words.Number(p.scale.OfOptional(kg)) }
	return []view.Block{view.Hint(p.T("The draws have a mean of %s and a median of %s %s. Sampling alone gives the lower limit a standard error of %s, and the upper one of %s; more draws make these smaller.",
		"抽样均值为 %s，中位数为 %s %s。抽样本身带来的标准误：下限 %s，上限 %s；增加抽样次数可使其减小。",
		number(drawn.MeanKg), number(drawn.MedianKg), p.scale.Unit, number(drawn.LowerSEKg), number(drawn.UpperSEKg)))}
}
