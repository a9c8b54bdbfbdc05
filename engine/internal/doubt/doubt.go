// Package doubt lists the reasons why a term may be wrong. Rows and terms carry them as a Set, so that each
// can be weighed against the very row of the result that it ends up in.
package doubt

import (
	"iter"
	"math/bits"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Set holds any of the doubts.
type Set uint16

// The doubts, in the order of All.
const (
	NoLivestock Set = 1 << iota
	NoStraw
	NoCompound
	NoRiceArea
	Grazing
	FilledPrecipitation
	ArableTwice
	BasisUnstated
	BeyondLu
	BeyondRiceWheat
	RotationAsOneLand
	GaoOrganicSoil
	WideProduct

	// Count is the number of doubts.
	Count = iota
)

// OfStatistics holds the doubts that statistics raise under any method.
const OfStatistics = NoLivestock | NoStraw | NoCompound | NoRiceArea | Grazing

// Indices yields the place in All of each doubt in the set.
func (s Set) Indices() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := s; rest != 0 && yield(bits.TrailingZeros16(uint16(rest))); {
			rest &= rest - 1
		}
	}
}

// Doubt says how much one doubt matters, and what to say of it.
type Doubt struct {
	// Sway is about how far the emission that rests on the doubt could be off, as a share of it.
	Sway float64
	// Short stands beside a row. For statistics that are absent as a whole it names them, and Sentence is nil.
	Short msg.Text
	// Sentence takes the regions concerned, and the shares of rows that rest on the doubt, such as "84 % of 2020".
	Sentence func(regions, shares msg.Text) msg.Text
}

// All describes the doubts. The sways of absent statistics are what each adds to China's emission under Gao 2011, rounded.
var All = [Count]Doubt{
	{Sway: 0.15, Short: msg.T("livestock (for manure)", "牲畜数量（用于计算粪肥）")},
	{Sway: 0.1, Short: msg.T("crop output (for straw)", "作物产量（用于计算秸秆）")},
	{Sway: 0.25, Short: msg.T("compound fertilizer (unless nitrogen fertilizer includes its N)", "复合肥（若氮肥用量已含其中的氮则不需要）")},
	{0.15, msg.T("All land counts as upland.", "全部按旱地计。"), func(regions, _ msg.Text) msg.Text {
		return msg.T("All land counts as upland in %s, because the statistics lack the rice area or the sown area. Paddy emits less, so the result is too high where rice is grown. Add both areas.",
			"%s缺少水稻播种面积或总播种面积，全部按旱地计。稻田排放较低，因此种植水稻的地区结果偏高。请补充这两项面积。", regions)
	}},
	{0.5, msg.T("Its manure N is too high if the herds graze.", "若牲畜以放牧为主，则粪肥氮偏高。"), func(regions, _ msg.Text) msg.Text {
		return msg.T("Organic N exceeds both synthetic N and 150 kg per sown hectare in %s. The budget returns the same share of excreta everywhere, which is too much where herds graze. Lower the shares returned to cropland if they do.",
			"%s的有机氮既超过化肥氮，也超过每公顷播种面积 150 kg。氮投入核算对各地采用相同的粪尿还田比例，在放牧地区会偏高；如属牧区，请调低还田比例。", regions)
	}},
	{0.25, msg.T("Precipitation is the mean of other years.", "降水量取其他年份的均值。"), func(regions, shares msg.Text) msg.Text {
		return msg.T("Precipitation is lacking for %s, and is filled with the mean of the region's other years. On that rests %s, which is too low for a wet year and too high for a dry one. Add the year's precipitation.",
			"%s缺少降水量，已用该地区其他年份的均值填补，涉及%s；多雨年份会偏低，少雨年份会偏高。请补充当年降水量。", regions, shares)
	}},
	{0.5, msg.T("Two crops may claim the same arable land.", "两种作物可能重复计入了同一块耕地。"), func(regions, shares msg.Text) msg.Text {
		return msg.T("Two crops may claim the same arable land in %s, so that its annual background counts twice. That background is %s. Divide the arable area among the crops that share it.",
			"%s的两种作物可能重复计入了同一块耕地，使全年背景排放被计算两次，涉及%s。请将耕地面积分摊给共用它的各种作物。", regions, shares)
	}},
	{0.3, msg.T("Your background counts as seasonal.", "自定义背景排放按每季计。"), func(_, shares msg.Text) msg.Text {
		return msg.T("Your background is not said to be annual, so it counts for each season, on sown area. It is %s, and too high if it stands for a year. Say annual or seasonal in the column background_basis.",
			"自定义背景排放未注明为全年值，因此按每季、以播种面积计算，涉及%s；若它是全年值则结果偏高。请在 background_basis 列注明全年（annual）或每季（seasonal）。", shares)
	}},
	{0.25, msg.T("Precipitation is outside Lu's range.", "降水量超出 Lu 模型的拟合范围。"), func(regions, shares msg.Text) msg.Text {
		return msg.T("Lu's model was fitted to 372–1220 mm of precipitation, and is extrapolated in %s. On that rests %s, probably too high where it is wetter, and too low on irrigated dry land. Compare with another method.",
			"Lu 的模型由年降水量 372–1220 mm 的观测拟合，用于%s属于外推，涉及%s；更湿润的地区可能偏高，有灌溉的干旱地区可能偏低。请与其他方法对照。", regions, shares)
	}},
	{0.5, msg.T("Beyond the rice–wheat land that Zou 2005 measured.", "超出 Zou 2005 观测的稻麦轮作范围。"), func(regions, shares msg.Text) msg.Text {
		return msg.T("Zou 2005 measured rice–wheat rotations in southeast China, but %[2]s comes from other crops or regions (%[1]s), where it is probably too high. Choose a method for all cropland, or select rice and wheat.",
			"Zou 2005 的观测对象是中国东南部的稻麦轮作，而%[2]s来自其他作物或地区（%[1]s），结果可能偏高。请改用适用于全部农田的方法，或只选水稻和小麦。", regions, shares)
	}},
	{1, msg.T("The rotation's upland crop is under the paddy factor.", "轮作中的旱季作物按稻田因子计。"), func(regions, shares msg.Text) msg.Text {
		return msg.T("A rice–wheat or rice–upland rotation in %s is wholly under the paddy factor, the N of the wheat or other upland crop too. On that rests %s, which is too low. Give each season a row, or use a factor for the rotation.",
			"%s的稻麦轮作或水旱轮作全部按稻田因子计，小麦等旱季作物的氮也不例外，涉及%s，结果偏低。请将两季分行填写，或使用轮作的因子。", regions, shares)
	}},
	{1, msg.T("Rests on Gao's 50 kg/ha for organic soil.", "依赖 Gao 的有机土壤因子（50 kg/ha）。"), func(_, shares msg.Text) msg.Text {
		return msg.T("Gao's 50 kg/ha for organic soil is a quotient with no interval, six times IPCC's. On it rests %s, which is probably too high. Give an own factor for organic soil, or use an IPCC method.",
			"Gao 的有机土壤因子（50 kg/ha）由总量相除得到，没有区间，是 IPCC 缺省值的六倍，涉及%s，结果可能偏高。请为有机土壤提供自定义因子，或改用 IPCC 方法。", shares)
	}},
	{0.3, msg.Text{}, func(_, shares msg.Text) msg.Text {
		return msg.T("Propagation is too narrow for a product of two wide uncertainties, as in indirect emission. Such products are %s, whose upper limit is too low. Use Monte Carlo.",
			"两个不确定度都很大的量相乘时（如间接排放），误差传递法给出的区间偏窄，涉及%s，其上限偏低。请使用蒙特卡洛模拟。", shares)
	}},
}
