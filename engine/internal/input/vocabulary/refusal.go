package vocabulary

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Why figures that resemble N applied are not used. Each text ends a sentence that quotes their label.
var (
	AllNutrients = msg.T("it is all nutrients together (N, P₂O₅ and K₂O), not N. Give the N alone, or nitrogen fertilizer (氮肥) and compound fertilizer (复合肥)",
		"它是氮、磷、钾养分的总和，不是氮。请只提供氮的用量，或氮肥和复合肥的折纯量")
	CompoundInActivity = msg.T("an activity table holds N only. Add the N in compound fertilizer to the synthetic N, or give both as statistics",
		"活动数据表只包含氮。请将复合肥中的氮计入化肥氮，或将两者都作为统计数据提供")
	AmongStatistics = msg.T("the table is read as statistics, from which N is computed. Give N by its source in an activity table of its own",
		"此表按统计数据读取，氮投入由统计数据算出。各来源的氮请另用活动数据表提供")
	CompoundN = msg.T("it is the N in compound fertilizer, whereas that item is all its nutrients (折纯量), of which a share is taken as N. Add it to the nitrogen fertilizer instead",
		"它是复合肥中的氮，而复合肥指标应为全部养分的折纯量，计算时再按比例折算为氮。请改为将其计入氮肥")
	productMass = msg.T("it seems to be the mass of a product, not of its N. Multiply each product by its own N content, and name the result synthetic_n_kg, organic_n_kg or residue_n_kg",
		"它似乎是实物量，不是纯氮量。请将各产品乘以各自的含氮量，并将表头写作 synthetic_n_kg、organic_n_kg 或 residue_n_kg")
	unspecified = msg.T("it does not say that it is N, and may be the mass of a product or all nutrients together. If it is N alone, name it synthetic_n with its unit",
		"它未注明是氮，可能是实物量或氮、磷、钾养分的总和。若确为纯氮量，请将表头写作 synthetic_n 并注明单位")
	emission      = msg.T("these are emissions, not N applied. Give the N that they were computed from", "这是排放量，不是施氮量。请提供计算它所用的施氮量")
	otherFlow     = msg.T("it is a loss, a stock or another flow of N, not N applied", "它是氮的损失、存量或其他流量，不是施氮量")
	production    = msg.T("it is fertilizer produced, not applied. Give the amount used in agriculture", "它是化肥产量，不是施用量。请提供农用施用量")
	trade         = msg.T("it is trade or sales, not N applied. Give the amount used in agriculture", "它是贸易量或销售量，不是施用量。请提供农用施用量")
	price         = msg.T("it is a price or a value, not N applied", "它是价格或金额，不是施氮量")
	otherNutrient = msg.T("it is phosphorus or potassium, not N", "它是磷或钾，不是氮")
	ratio         = msg.T("it is a share, a change or a ratio, not an amount of N", "它是比例、增减量或比值，不是氮的用量")
	unclearN      = msg.T("its words do not say that it is N applied. If it is, name it synthetic_n, organic_n or residue_n with its unit",
		"无法从名称判断它是否为施氮量。若是，请将表头写作 synthetic_n、organic_n 或 residue_n 并注明单位")
)

// Unspecified is the meaning of figures under the bare word "fertilizer".
func Unspecified() Meaning { return Meaning{Refusal: unspecified} }

func isMass(refusal msg.Text) bool { return refusal == productMass || refusal == unspecified }

// RefusalWeight says how much it matters that figures were refused: they may be N that the result then lacks.
func RefusalWeight(refusal msg.Text) msg.Weight {
	switch refusal {
	case productMass, unspecified, unclearN, CompoundN, CompoundInActivity, AmongStatistics:
		return msg.Warning
	case otherNutrient, AllNutrients:
		return msg.Detail
	}
	return msg.Assumption
}

const (
	nitrogenWords      = "n nitrogen nitrogenous 氮"
	appliedWords       = "applied application use used input inputs consumption rate 施用 使用 用量 投入 施氮"
	otherNutrientWords = "phosphorus phosphorous phosphate phosphatic p2o5 potash potassium potassic k2o 磷 钾"
)

// otherQuantities lists the words that make a label of N mean something else, in order of priority.
var otherQuantities = []struct {
	refusal msg.Text
	words   string
}{
	{emission, "emission emissions emitted n2o ch4 co2 co2e co2eq ghg nitrous flux 排放 氧化亚氮 温室气体"},
	{productMass, "product gross 实物"},
	{otherNutrient, otherNutrientWords + " p k"},
	{otherFlow, "loss losses lost leaching leached leaches runoff volatilisation volatilization volatilised volatilized volatilises volatilizes nh3 nox " +
		"denitrification denitrified nitrification mineralisation mineralization deposition fixation fixed uptake removal removed surplus balance excreted excretion burned burnt soil " +
		"损失 流失 淋溶 淋失 径流 挥发 沉降 固氮 吸收 吸氮 盈余 平衡 残留 排泄 硝化 矿化 焚烧 土壤"},
	{price, "price prices cost costs subsidy expenditure usd yuan 价 成本 费用 补贴 金额 产值"},
	{trade, "import imports imported export exports exported trade sales sold 进口 出口 贸易 销售 销量 库存"},
	{production, "production produced output capacity manufactured 产量 生产 产能"},
	{ratio, "share percentage proportion growth change increase decrease reduction index efficiency intensity ratio capita per concentration " +
		"比重 占比 比例 增长 增减 增量 减量 增加 减少 减施 同比 指数 利用率 效率 强度 人均 单位面积 含量 浓度"},
}

// otherQuantity returns why the words are about something other than N applied; no text if they are not.
func otherQuantity(words []string) msg.Text {
	for _, quantity := range otherQuantities {
		if mentions(words, quantity.words) {
			return quantity.refusal
		}
	}
	return msg.Text{}
}

// Objection is what a title says against reading the figures below it as N applied. The zero value says nothing.
type Objection struct {
	Refusal msg.Text
	Certain bool // the title names no N applied besides
	// OfPurpose is set if the title may only tell what the figures are for, as "N2O inventory" does.
	OfPurpose bool
}

// ObjectionIn reads a title, or the name of a sheet or a file.
func ObjectionIn(title string) Objection {
	words := slices.DeleteFunc(tokens(strings.NewReplacer("土壤", " ", "平衡", " ").Replace(Fold(title))), func(word string) bool { return harmlessInTitle[word] })
	refusal := otherQuantity(words)
	saysApplied := mentions(words, appliedWords)
	switch refusal {
	case ratio:
		return Objection{}
	case otherNutrient:
		if mentions(words, nitrogenWords) {
			return Objection{}
		}
	case price, trade, production, productMass:
		if !mentions(words, "fertilizer fertilizers fertiliser fertilisers 肥") {
			return Objection{}
		}
	}
	forCalculation := mentions(words, "activity input inputs 活动 输入 投入") && !mentions(words, "from")
	if forCalculation && refusal != otherNutrient {
		return Objection{}
	}
	return Objection{
		Refusal: refusal, Certain: !saysApplied || !mentions(words, "and 和 与 及"),
		OfPurpose: refusal == emission && (!mentions(words, "emission emissions emitted 排放") || mentions(words, "inventory calculation calculator 清单 核算 计算")),
	}
}

// harmlessInTitle are as likely to tell where the N went, or that the file was exported.
var harmlessInTitle = wordSet("soil balance export exported p k")

// Concerns reports whether the objection holds for a label below the title.
func (o Objection) Concerns(m Meaning) bool {
	switch {
	case o.Refusal.EN == "" || !m.IsNitrogen():
		return false
	case o.Refusal == otherNutrient:
		return !m.namesN && !m.Unit.Nitrogen && m.Item != "compound_fertilizer"
	}
	return !m.saysApplied
}

// RefusalInUnit returns why figures in a unit such as "kt N2O" or "t P2O5" are not N applied; no text if they may be.
func RefusalInUnit(unit string) msg.Text {
	words := tokens(Fold(unit))
	if refusal := otherQuantity(slices.DeleteFunc(words, func(word string) bool { return word == "per" || word == "k" && len(words) > 1 && words[0] == "k" })); refusal != ratio {
		return refusal
	}
	return msg.Text{}
}

// NamesOtherQuantity reports whether a cell says that N beside it is not N applied. A lone P or K may be a flag.
func NamesOtherQuantity(cell string) bool {
	refusal := otherQuantity(tokens(Fold(cell)))
	return len(cell) > 1 && refusal.EN != "" && refusal != ratio
}

// NamesNitrogen tells the unit "t N" from "t of nutrients".
func NamesNitrogen(unit string) bool { return mentions(tokens(Fold(unit)), nitrogenWords) }
