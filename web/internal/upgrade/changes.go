package upgrade

import (
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// AcrossYears is the ID of the change that leaves every single period's result as it was.
const AcrossYears = "year-correlation"

const (
	mixedModel   = "mixed-model"
	fieldSeasons = "field-seasons"
	anyGapDays   = 9999
)

// change is a default that differs from release 1.0.0's. docs/upgrading.md lists them too.
type change struct {
	id      string
	touches func(e *evidence) bool // nil if Field decides
	say     func(l words.Language) string
	restore func(p *project.Project) // nil if no setting gives the old result
}

var changes = []change{
	{"gaps", (*evidence).fillsGaps, func(l words.Language) string {
		return l.T("A statistic that a year lacks is filled in from other years. For the old result, switch off “Fill gaps in statistics from other years”.",
			"某年缺失的统计数据会用其他年份的数据填补。如需原结果，请取消勾选“用其他年份填补缺失的统计值”。")
	}, func(p *project.Project) { p.Options.Gaps = "none" }},
	{AcrossYears, (*evidence).spansYears, func(l words.Language) string {
		return l.T("Errors in the statistics persist across years (correlation 0.96), which changes the intervals of trends and of means over years. For independent years, as before, set the year correlation to 0.",
			"统计数据的误差现视为各年相关（相关系数 0.96），趋势和多年均值的区间因此改变。如需像原来一样视各年相互独立，请将年际相关系数设为 0。")
	}, func(p *project.Project) { p.Options.YearCorrelation = new(0.0) }},
	{"shared-statistic", (*evidence).splitsStatistics, func(l words.Language) string {
		return l.T("The paddy, vegetable and upland parts of one statistic share its error, which widens the intervals. No setting gives the old result.",
			"同一项统计数据分到稻田、菜地和旱地的各部分共用一个误差，区间因此变宽。无法通过设置恢复原结果。")
	}, nil},
	{"own-factors", (*evidence).hasOwnFactorsUnderGao, func(l words.Language) string {
		return l.T("Your own factors apply to all N as applied, without Gao's × 0.9. For the old result, multiply those for synthetic N by 0.9.",
			"自定义因子直接乘以施氮量，不再乘 Gao 的 0.9。如需原结果，请将化肥氮的因子乘以 0.9。")
	}, nil},
	{"backgrounds", (*evidence).movesABackground, func(l words.Language) string {
		return l.T("Whatever the method, an annual background counts arable area, and a seasonal one sown area. An own factor's background basis can choose the old area.",
			"无论采用何种方法，全年背景排放均按耕地面积计算，单季背景排放均按播种面积计算。如需原来的面积口径，可在自定义因子中指定背景排放的口径。")
	}, nil},
	{"regional", (*evidence).lacksRegionalFactors, func(l words.Language) string {
		return l.T("Shepherd's regional factors are left out by default. For the old choice, take the method's variant with regional factors.",
			"Shepherd 的区域因子默认不用。如需沿用，请在“因子方案”中选择使用区域因子。")
	}, func(p *project.Project) { p.Options.Variant = "regional" }},
	{"shepherd-cells", (*evidence).usesShepherd, func(l words.Language) string {
		return l.T("Shepherd's finer factors share the error of their group, and a value that a table does not list counts as unknown. No setting undoes this.",
			"Shepherd 的细分因子与所属大类共用误差；表中未列出的取值按“未知”处理。此项无法通过设置恢复。")
	}, nil},
	{"irrigated", (*evidence).mayIrrigateDryLand, func(l words.Language) string {
		return l.T("Under IPCC 2019, irrigated land leaches N in a dry climate too, and paddy is irrigated. No setting gives the old result.",
			"按 IPCC 2019，干燥气候下的灌溉农田也有氮淋溶，稻田均视为灌溉农田。无法通过设置恢复原结果。")
	}, nil},
	{"straw", (*evidence).usesZousStraw, func(l words.Language) string {
		return l.T("Zou 2005's factor for straw is interpolated between the two rates that it tested. No setting gives the old result.",
			"Zou 2005 的秸秆因子在其试验的两个还田量之间插值。无法通过设置恢复原结果。")
	}, nil},
	{"baseline", (*evidence).splitsTheBaseline, func(l words.Language) string {
		return l.T("A scenario that changes the water regime is compared with a baseline that is split by regime too. No setting gives the old result.",
			"改变水分管理的情景，其基准也按水分管理方式划分。无法通过设置恢复原结果。")
	}, nil},
	{mixedModel, nil, func(l words.Language) string {
		return l.T("Field data are fitted with a mixed model, since the plots of one experiment are alike. For the old result, treat the plots as independent.",
			"同一试验的小区并不相互独立，因此田间数据改用混合模型拟合。如需原结果，请将各小区视为相互独立。")
	}, func(p *project.Project) { p.Field.Options.Pooled = true }},
	{fieldSeasons, nil, func(l words.Language) string {
		return l.T("A long gap in the sampling of chambers ends a season. To add across every gap, as before, set the longest gap to 9999 days.",
			"箱法采样长时间中断即视为一个生长季结束。如需像原来一样跨越所有中断累加，请将最长间隔设为 9999 天。")
	}, func(p *project.Project) { p.Field.Options.MaxGapDays = anyGapDays }},
}

// Describe returns a sentence for each of the changes, and whether a setting undoes any.
func Describe(ids []string, l words.Language) (sentences []string, canRestore bool) {
	for _, c := range changes {
		if slices.Contains(ids, c.id) {
			sentences, canRestore = append(sentences, c.say(l)), canRestore || c.restore != nil
		}
	}
	return sentences, canRestore
}

// Restore gives the project the settings that undo the changes, where there are any.
func Restore(ids []string, p *project.Project) {
	for _, c := range changes {
		if slices.Contains(ids, c.id) && c.restore != nil {
			c.restore(p)
		}
	}
}
