package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

var (
	zouByRegime = map[activity.Regime]*Factor{
		activity.Flooded:      zouFlooded,
		activity.Drained:      zouDrained,
		activity.DrainedMoist: zouDrainedMoist,
	}
	zouFlooded      = percentPlusMinus("zou2009/F", msg.T("paddy, F", "稻田，F"), 0.02, 0.02*0.286, "Zou 2009, Eq. 1")
	zouDrained      = percentPlusMinus("zou2009/F-D-F", msg.T("paddy, F-D-F", "稻田，F-D-F"), 0.42, 0.42*0.280, "Zou 2009, Eq. 2")
	zouDrainedMoist = percentPlusMinus("zou2009/F-D-F-M", msg.T("paddy, F-D-F-M", "稻田，F-D-F-M"), 0.73, 0.73*0.295, "Zou 2009, Eq. 3")
	zouBackground   = perHectare("zou2009/background", msg.T("background, F-D-F-M", "背景排放，F-D-F-M"), 0.79, Z95*0.28, "Zou 2009, Eq. 3")
)

var zou2009 = &Method{
	ID:   "zou2009",
	Name: msg.T("Zou 2009: paddy by water regime", "Zou 2009：按水分管理的稻田"),
	Reference: "Zou, Huang, Qin, Liu, Shen, Pan, Lu and Liu (2009). Changes in fertilizer-induced direct N2O emissions from paddy fields " +
		"during rice-growing season in China between 1950s and 1990s. Global Change Biology 15, 229–242.",
	Equation:  msg.T("N × EF of the water regime; F-D-F-M adds area × background", "N × 该水分管理方式的 EF；F-D-F-M 另加 面积 × 背景排放"),
	Needs:     msg.T("N applied to paddy, its area, and its water regime or its period.", "稻田施氮量、面积，以及水分管理方式或时期。"),
	Covers:    msg.T("Paddy in the rice season; all N.", "水稻生长季的稻田；全部氮源。"),
	LeavesOut: msg.T("Upland, and paddy outside the rice season.", "旱地，以及非水稻生长季的稻田。"),
	Rules: Rules{Factors: []*Factor{zouFlooded, zouDrained, zouDrainedMoist, zouBackground}, Rule: func(row *activity.Row) Rule {
		if row.Land != activity.Paddy {
			return Rule{}
		}
		rule := allSources(zouByRegime[row.Regime])
		if row.Regime == activity.DrainedMoist {
			rule.Background.Factor = zouBackground
		}
		return rule
	}},
	NeedsRegime: true, UsesRegime: true,
}
