package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

const luReference = "Lu, Huang, Zou and Zheng (2006). An inventory of N2O emissions from agriculture in China using " +
	"precipitation-rectified emission factor and background emission. Chemosphere 65, 1915–1924."

var (
	luUpland     = percentPlusMinus("lu2006/upland", msg.T("upland, per metre of precipitation", "旱地，每米降水"), 1.86, 0.27, "Lu 2006, Eq. 3")
	luBackground = annual(perHectare("lu2006/background", msg.T("background, per metre of precipitation", "背景排放，每米降水"), 1.49, 0.73, "Lu 2006, Eq. 3"))
	luPaddy      = percentPlusMinus("lu2006/paddy", paddyName, 0.31, 0.31, "Lu 2006, §2.4")

	luMeanUpland     = percentPlusMinus("lu2006-m/upland", uplandName, 1.69, Z95*0.13, "Lu 2006, Eq. 2")
	luMeanBackground = annual(perHectare("lu2006-m/background", backgroundName, 0.423, Z95*0.319, "Lu 2006, Eq. 2"))

	luCovers    = msg.T("Upland with its background emission, and paddy.", "旱地（含背景排放）和稻田。")
	luLeavesOut = msg.T("Paddy's background emission.", "稻田的背景排放。")
	luOtherN    = msg.T(
		"Lu's factors were fitted to synthetic N and are applied here to organic and residue N too. Count only synthetic N to follow the paper.",
		"Lu 的因子由化肥氮拟合得到，此处也用于有机氮和秸秆氮。若要与论文一致，请只计化肥氮。")
)

// IsBeyondLu reports whether a precipitation lies outside that of the measurements behind Eq. 3.
func IsBeyondLu(precipitationMm float64) bool {
	const leastMm, mostMm = 372, 1220
	return precipitationMm < leastMm || precipitationMm > mostMm
}

// luRangeDoubt also passes on a grid's mark on a row whose mean is in range while some of its cells are not.
func luRangeDoubt(row *activity.Row) doubt.Set {
	if IsBeyondLu(row.PrecipitationMm) {
		return doubt.BeyondLu
	}
	return row.Doubts & doubt.BeyondLu
}

func luRules(upland, background *Factor, timesPrecipitation bool) Rules {
	induced := Coefficient{Factor: upland, TimesPrecipitation: timesPrecipitation}
	return Rules{Factors: []*Factor{upland, background, luPaddy}, Rule: func(row *activity.Row) Rule {
		rule := allSources(luPaddy)
		if row.Land != activity.Paddy {
			rule.Induced = [3]Coefficient{induced, induced, induced}
			rule.Background = Coefficient{Factor: background, TimesPrecipitation: timesPrecipitation}
			if timesPrecipitation {
				rule = rule.doubted(luRangeDoubt(row))
			}
			rule.Note, rule.NoteOn = &luOtherN, 1<<activity.Organic|1<<activity.Residue
		}
		return rule
	}}
}

var lu2006 = &Method{
	ID:        "lu2006",
	Name:      msg.T("Lu 2006: by precipitation", "Lu 2006：降水修正"),
	Reference: luReference,
	Equation:  msg.T("upland: P × (N × EF + area × background), with precipitation P in m; paddy: N × EF", "旱地：P ×（N × EF + 面积 × 背景排放），P 为降水量（m）；稻田：N × EF"),
	Needs:     msg.T("N applied; for upland also the area and annual precipitation.", "施氮量；旱地还需面积和年降水量。"),
	Covers:    luCovers, LeavesOut: luLeavesOut,
	Rules: luRules(luUpland, luBackground, true),
}

var lu2006M = &Method{
	ID:        "lu2006-m",
	Name:      msg.T("Lu 2006: without precipitation", "Lu 2006：不含降水"),
	short:     msg.T("Lu 2006 without precipitation", "Lu 2006（不含降水）"),
	Reference: luReference,
	Equation:  msg.T("upland: N × EF + area × background; paddy: N × EF", "旱地：N × EF + 面积 × 背景排放；稻田：N × EF"),
	Needs:     msg.T("N applied; for upland also the area.", "施氮量；旱地还需面积。"),
	Covers:    luCovers, LeavesOut: luLeavesOut,
	Rules: luRules(luMeanUpland, luMeanBackground, false),
}
