package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// methodsParagraph says how the result came about, in words fit for a paper.
func (r report) methodsParagraph() string {
	return r.Sentences(slices.Concat(r.estimate(), r.activityData(), r.gaps(), r.intervals(), r.analyses())...)
}

func (r report) estimate() []string {
	kind := r.T("Direct", "直接")
	if r.options.Indirect {
		kind = r.T("Direct and indirect", "直接和间接")
	}
	sentences := []string{
		r.T("%s N₂O emissions from cropland%s were estimated with CropN2O %s, using its method “%s” (%s).",
			"采用 CropN2O %[3]s，按“%[4]s”方法（%[5]s）估算%[2]s农田 N₂O 的%[1]s排放。", kind, r.years(), r.Totals.Version, r.MethodName(r.options), r.citation()),
		r.T("%s, where EF is the emission factor.", "%s，式中 EF 为排放因子。", phrase.Equation(r.Session, r.Totals.Equation)),
		r.T("The estimate covers %s.", "核算范围包括%s。", phrase.InProse(r.Totals.Covers)), phrase.LeavesOut(r.Session, r.Totals.LeavesOut),
	}
	switch own := len(slices.DeleteFunc(slices.Clone(r.Totals.Factors), func(f engine.Factor) bool { return !session.IsOwn(f) })); own {
	case 0:
		return append(sentences, r.T("The factors are those published, as listed in the table.", "排放因子均取文献发表值（见表）。"))
	case len(r.Totals.Factors):
		return append(sentences, r.T("All of the method's factors were replaced by our own, listed in the table, which apply to N as applied, with no deduction.", "该方法的排放因子全部替换为本研究的因子（见表），按实际施氮量计算，不作扣减。"))
	}
	return append(sentences, r.T("Factors of our own, marked in the table, replaced the published ones where they match; they apply to N as applied, with no deduction.",
		"在适用之处以本研究的因子（见表）替换文献发表值，按实际施氮量计算，不作扣减。"))
}

// years returns " in 2005–2024", or nothing for rows without a period.
func (r report) years() string {
	first, last := r.Periods[0], r.Periods[len(r.Periods)-1]
	switch first {
	case "":
		return ""
	case last:
		return r.T(" in %s", " %s", phrase.Period(r.Session, first))
	}
	return r.T(" from %s to %s", " %s至 %s", phrase.Period(r.Session, first), phrase.Period(r.Session, last))
}

// citation shortens the method's reference to its authors and year: "Gao et al., 2011".
func (r report) citation() string {
	authors, rest, _ := strings.Cut(r.Method(r.options.Method).Reference, " (")
	year, _, _ := strings.Cut(rest, ")")
	if first, _, hasMore := strings.Cut(authors, ","); hasMore {
		authors = first + " et al."
	}
	return authors + ", " + year
}

func (r report) activityData() []string {
	sources := r.T("Data were taken from the following sources: %s.", "数据来源：%s。", r.UsedDataCredit(r.Answer.Files, r.options))
	if !r.hasTable("statistics") {
		return []string{sources, r.T("N applied was taken as given there.", "施氮量直接取自上述数据。")}
	}
	subject := r.T("N applied", "施氮量")
	if r.hasTable("activity") {
		subject = r.T("N applied was taken as given where the data state it. Elsewhere it", "数据中已给出的施氮量直接采用；其余施氮量")
	}
	return []string{
		sources,
		r.T("%s was derived from agricultural statistics with the nitrogen budget of Gao et al. (2011), and divided among kinds of land by sown area.",
			"%s依据 Gao 等（2011）的氮投入核算方法由农业统计数据推算，并按播种面积分配到各类农田。", subject),
		figures.ChangedParameters(r.Session, r.options), r.filling(),
	}
}

func (r report) filling() string {
	switch {
	case r.Totals.Gaps == "none":
		return r.T("Gaps in the statistics were not filled.", "缺失的统计值未作填补。")
	case r.Totals.Filled == 0:
		return ""
	}
	return r.T("Missing figures (%s in all) were filled from the same region's other years: by linear interpolation between two years, otherwise with the nearest value within five years, and for precipitation with the region's mean. Nitrogen fertilizer was never filled.",
		"缺失的统计值（共 %s 个）用同一地区其他年份的数据填补：前后均有数据时线性插值，否则取五年内最近一年的值，降水量取该地区的多年平均值；氮肥用量不作填补。", words.Count(r.Totals.Filled))
}

// gaps names the periods whose totals the gaps in the data bear on.
func (r report) gaps() (sentences []string) {
	periods := map[string][]string{}
	for i := range r.Totals.Rows {
		if row := &r.Totals.Rows[i]; row.Key("period") != "" {
			periods[row.Gap] = append(periods[row.Gap], phrase.Period(r.Session, row.Key("period")))
		}
	}
	if filled := periods["filled"]; filled != nil {
		sentences = append(sentences, r.T("Filling changed the total by 2 %% or more in %s.", "填补使 %s的总量变动 2%% 以上。", r.And(filled)))
	}
	if broken := periods["break"]; broken != nil {
		sentences = append(sentences, r.T("The total rests on incomplete data in %s.", "%s的总量所依据的数据不完整。", r.And(broken)))
	}
	return sentences
}

func (r report) intervals() []string {
	if r.Totals.Uncertainty == "none" {
		return nil
	}
	var exact string
	if slices.ContainsFunc(r.Totals.Factors, func(f engine.Factor) bool { return f.Lower == f.Upper && f.Value != 0 }) {
		exact = r.T("Factors without an interval were taken as exact.", "未给出区间的因子视为无误差。")
	}
	sentences := []string{
		r.T("The 95 %% intervals were obtained by %s, with each factor as one random quantity wherever it is used.", "95%% 区间由%s得到，同一因子在各处的误差视为完全相关。", figures.Technique(r.Session, r.Totals)),
		exact,
		r.T("Activity data were given a 95 %% half-width of %g %%%s, unless the input states its own.", "活动数据的不确定度（95%% 区间半宽）取 %g%%%s，输入数据另有给定者除外。",
			*cmp.Or(r.options.ActivityPct, new(steps.DefaultActivityPct)), r.exceptions()),
	}
	switch r.Totals.Correlation {
	case "full":
		sentences = append(sentences, r.T("In totals and means, the errors of all terms were added as if fully correlated, which gives an upper bound.", "计算总量和均值时，所有计算项的误差按完全相关线性叠加，所得区间为上界。"))
	case "rows":
		sentences = append(sentences, r.T("The errors of different reported figures were taken as independent.", "不同数据的误差视为相互独立。"))
	default:
		sentences = append(sentences, r.T("The error of each source of N was taken as shared by all regions.", "同一氮源的误差在各地区间视为完全相关。"))
	}
	if len(r.Periods) < 2 {
		return sentences
	}
	use := r.T("For means and trends", "计算多年均值和趋势时")
	if r.Totals.Correlation == "full" {
		use = r.T("For trends", "计算趋势时")
	}
	return append(sentences, r.T("%s, the errors of the same activity data in any two periods had a correlation of %g.", "%s，同一活动数据在任意两个时期的误差相关系数取 %g。", use, r.Totals.YearCorrelation))
}

// exceptions lists in brackets the errors that were set by source and period.
func (r report) exceptions() string {
	var rules []string
	for _, rule := range r.options.Activities {
		source := r.T("all sources", "各来源")
		if rule.Source != "" {
			source = r.Label("source", rule.Source)
		}
		if rule.Period != "" {
			source = r.T("%s in %s", "%[2]s%[1]s", source, phrase.Period(r.Session, rule.Period))
		}
		rules = append(rules, r.T("%g %% for %s", "%[2]s取 %[1]g%%", rule.Pct, source))
	}
	if rules == nil {
		return ""
	}
	return r.T(" (%s)", "（%s）", r.And(rules))
}

func (r report) analyses() (sentences []string) {
	if r.HasDrivers() {
		sentences = append(sentences, r.T("Changes were split into sown area, N per hectare and emission per kg of N by the additive logarithmic mean Divisia index (LMDI) over regions.",
			"采用加法形式的对数平均迪氏指数（LMDI），按地区将排放变化分解为播种面积、单位面积施氮量和单位施氮量排放三项。"))
	}
	if len(r.Project.AllScenarios()) > 0 {
		sentences = append(sentences, r.T("Scenarios were computed on the same data, with the same errors as the baseline.", "各情景与基准采用相同的数据和误差。"))
	}
	switch r.Project.View.Quantity {
	case "n2o":
		sentences = append(sentences, r.T("N₂O is N₂O-N × 44/28.", "N₂O 由 N₂O-N 乘以 44/28 换算。"))
	case "co2e":
		sentences = append(sentences, r.T("N₂O is N₂O-N × 44/28, and CO₂ equivalents use a 100-year global warming potential of %g (IPCC %s).",
			"N₂O 由 N₂O-N 乘以 44/28 换算，CO₂ 当量采用 100 年全球增温潜势 %g（IPCC %s）。", r.GWP().KgCO2ePerKgN2O, r.GWP().ID))
	}
	return sentences
}
