package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// GaoVolatilisedShare is the synthetic N that Gao et al. (2011), Eq. 5, take off as NH3 and NOx.
const GaoVolatilisedShare = 0.1

var (
	gaoUpland = percentPlusMinus("gao2011/upland", uplandName, 1.05, Z95*0.02, "Gao 2011, Table 5")
	gaoPaddy  = percentPlusMinus("gao2011/paddy", paddyName, 0.41, Z95*0.04, "Gao 2011, Table 5")
	// 0.95 Gg on 19,000 ha; the paper gives no interval.
	gaoOrganicSoil = annual(perHectare("gao2011/organic-soil", organicSoilName, 50, 0, "Gao 2011, 0.95 Gg on 19,000 ha"))

	gaoCaveat = msg.T(
		"Gao's factor intervals describe a transformed mean. They are far narrower than the scatter of the measurements (SD 1.23 %% on upland, 0.53 %% on paddy).",
		"Gao 的排放因子区间描述的是变换后的均值，远窄于实测值的离散程度（标准差：旱地 1.23%%，稻田 0.53%%）。")
)

func gaoRules(deduction float64) Rules {
	upland, paddy := allSources(gaoUpland), allSources(gaoPaddy)
	upland.Induced[activity.Synthetic].Deduction, paddy.Induced[activity.Synthetic].Deduction = deduction, deduction
	return Rules{Factors: []*Factor{gaoUpland, gaoPaddy}, Rule: func(row *activity.Row) Rule {
		if row.Land == activity.Paddy {
			return paddy
		}
		return upland
	}}
}

var gao2011 = &Method{
	ID:   "gao2011",
	Name: msg.T("Gao 2011: factors for China", "Gao 2011：中国本地化因子"),
	Reference: "Gao, Ju, Zhang, Christie and Zhang (2011). New estimates of direct N2O emissions from Chinese croplands " +
		"from 1980 to 2007 using localized emission factors. Biogeosciences Discussions 8, 6971–7006.",
	Equation: msg.T("(0.9 × synthetic N + organic N + residue N) × EF", "（0.9 × 化肥氮 + 有机氮 + 秸秆氮）× EF"),
	Needs:    needsN, Covers: coversAll, LeavesOut: noBackground, Caveat: gaoCaveat,
	Rules: gaoRules(GaoVolatilisedShare), TellsSourcesApart: true, OrganicSoil: gaoOrganicSoil,
}

var gao2011Final = &Method{
	ID:        "gao2011-final",
	Name:      msg.T("Gao 2011, final: no deduction", "Gao 2011 正式版：不扣除挥发"),
	Reference: "Gao et al. (2011), as finally published in Biogeosciences 8; inferred from a transcription of its abstract.",
	Equation:  plainEquation,
	Needs:     needsN, Covers: coversAll, LeavesOut: noBackground, Caveat: gaoCaveat,
	Rules: gaoRules(0), OrganicSoil: gaoOrganicSoil,
}
