package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

const ipcc2019Table = "IPCC 2019, Table 11.1"

var (
	ipccOrganicSoil = &Factor{
		ID: "ipcc/organic-soil", Name: organicSoilName, Unit: KgPerHa, Value: 8, Lower: 2, Upper: 24,
		Source: "IPCC 2006, Table 11.1", Transcribed: true, Annual: true,
	}

	ipcc1996All        = percent("ipcc1996/all", msg.T("all cropland", "全部农田"), 1.25, 0.25, 2.25, "IPCC 1996, as Lu 2006's IPCC-D")
	ipcc1996Background = annual(perHectare("ipcc1996/background", backgroundName, 1, 0, "IPCC 1996, as Lu 2006's IPCC-D"))

	ipcc2006Upland = percent("ipcc2006/upland", uplandName, 1, 0.3, 3, "IPCC 2006, Table 11.1")
	ipcc2006Paddy  = percent("ipcc2006/paddy", paddyName, 0.3, 0, 0.6, "IPCC 2006, Table 11.1")

	// Some copies give 0.1 as the upland's lower limit.
	ipcc2019Upland       = transcribed(percent("ipcc2019/upland", uplandName, 1, 0.2, 1.8, ipcc2019Table))
	ipcc2019WetSynthetic = transcribed(percent("ipcc2019/wet-synthetic", msg.T("wet climate, synthetic N", "湿润气候，化肥氮"), 1.6, 1.3, 1.9, ipcc2019Table))
	ipcc2019WetOther     = transcribed(percent("ipcc2019/wet-other", msg.T("wet climate, other N", "湿润气候，其他氮"), 0.6, 0.1, 1.1, ipcc2019Table))
	ipcc2019Dry          = transcribed(percent("ipcc2019/dry", msg.T("dry climate", "干燥气候"), 0.5, 0, 1.1, ipcc2019Table))
	ipcc2019Paddy        = transcribed(percent("ipcc2019/paddy", paddyName, 0.4, 0, 2.9, ipcc2019Table))
	ipcc2019Flooded      = transcribed(percent("ipcc2019/flooded", msg.T("paddy, always flooded", "稻田，持续淹水"), 0.3, 0, 1, ipcc2019Table))
	ipcc2019Drained      = transcribed(percent("ipcc2019/drained", msg.T("paddy, drained", "稻田，有排水"), 0.5, 0, 1.6, ipcc2019Table))
)

var (
	ipccOmitted   = msg.T("roots, mineralised N and grazing", "根系氮、土壤矿化氮和放牧粪尿")
	ipccLeavesOut = msg.T("Background emission; %s.", "背景排放；%s。", ipccOmitted)
)

var ipcc1996 = &Method{
	ID:        "ipcc1996",
	Name:      msg.T("IPCC 1996 default", "IPCC 1996 缺省值"),
	Reference: "IPCC (1997). Revised 1996 IPCC Guidelines for National Greenhouse Gas Inventories, as applied by Lu et al. (2006).",
	Equation:  msg.T("N × EF + area × background", "N × EF + 面积 × 背景排放"),
	Needs:     msg.T("N applied and the area.", "施氮量和面积。"),
	Covers:    msg.T("All cropland and N, with background emission.", "全部农田和氮源，含背景排放。"),
	LeavesOut: msg.T("Any difference between paddy and upland; %s.", "稻田与旱地的差别；%s。", ipccOmitted), Omitted: ipccOmitted,
	Rules: Rules{Factors: []*Factor{ipcc1996All, ipcc1996Background}, Rule: func(*activity.Row) Rule {
		rule := allSources(ipcc1996All)
		rule.Background.Factor, rule.SuitsRotation = ipcc1996Background, true
		return rule
	}},
	OrganicSoil: ipccOrganicSoil,
}

var ipcc2006 = &Method{
	ID:        "ipcc2006",
	Name:      msg.T("IPCC 2006 default", "IPCC 2006 缺省值"),
	Reference: "IPCC (2006). 2006 IPCC Guidelines for National Greenhouse Gas Inventories, volume 4, chapter 11.",
	Equation:  plainEquation,
	Needs:     needsN, Covers: coversAll, LeavesOut: ipccLeavesOut, Omitted: ipccOmitted,
	Rules: Rules{Factors: []*Factor{ipcc2006Upland, ipcc2006Paddy}, Rule: func(row *activity.Row) Rule {
		if row.Land == activity.Paddy {
			return allSources(ipcc2006Paddy)
		}
		return allSources(ipcc2006Upland)
	}},
	OrganicSoil: ipccOrganicSoil,
}

var ipcc2019 = &Method{
	ID:        "ipcc2019",
	Name:      msg.T("IPCC 2019 refinement", "IPCC 2019 修订版"),
	Reference: "IPCC (2019). 2019 Refinement to the 2006 IPCC Guidelines for National Greenhouse Gas Inventories, volume 4, chapter 11.",
	Equation:  plainEquation,
	Needs:     msg.T("N applied and the kind of land. Uses climate and water regime where given.", "施氮量和土地类型；如有气候和水分管理方式则一并使用。"),
	Covers:    coversAll, LeavesOut: ipccLeavesOut, Omitted: ipccOmitted,
	Rules: Rules{Rule: ipcc2019Rule, Factors: []*Factor{
		ipcc2019Upland, ipcc2019WetSynthetic, ipcc2019WetOther, ipcc2019Dry, ipcc2019Paddy, ipcc2019Flooded, ipcc2019Drained,
	}},
	UsesRegime: true, TellsSourcesApart: true, Indirect: indirect2019, OrganicSoil: ipccOrganicSoil,
}

func ipcc2019Rule(row *activity.Row) Rule {
	isPaddy := row.Land == activity.Paddy
	switch {
	case isPaddy && row.Regime == "":
		return allSources(ipcc2019Paddy)
	case isPaddy && row.Regime == activity.Flooded:
		return allSources(ipcc2019Flooded)
	case isPaddy:
		return allSources(ipcc2019Drained)
	case row.Climate == activity.Dry:
		return allSources(ipcc2019Dry)
	case row.Climate == activity.Wet:
		rule := allSources(ipcc2019WetOther)
		rule.Induced[activity.Synthetic].Factor = ipcc2019WetSynthetic
		return rule
	}
	return allSources(ipcc2019Upland)
}
