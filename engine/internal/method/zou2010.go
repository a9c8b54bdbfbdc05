package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

var zou2010 = &Method{
	ID:        "zou2010",
	Name:      msg.T("Zou 2010: synthetic N only", "Zou 2010：仅化肥氮"),
	Reference: "Zou et al. (2010), as described by Gao et al. (2011), Table 7, note 6.",
	Equation:  msg.T("upland: P × synthetic N × EF, with precipitation P in m; paddy: synthetic N × EF of the water regime", "旱地：P × 化肥氮 × EF，P 为降水量（m）；稻田：化肥氮 × 该水分管理方式的 EF"),
	Needs:     msg.T("Synthetic N; precipitation for upland; water regime or period for paddy.", "化肥氮；旱地需降水量；稻田需水分管理方式或时期。"),
	Covers:    msg.T("Synthetic N on upland and paddy.", "旱地和稻田的化肥氮。"),
	LeavesOut: msg.T("Organic N, residue N and background emission.", "有机氮、秸秆氮和背景排放。"),
	Rules: Rules{Factors: []*Factor{luUpland, zouFlooded, zouDrained, zouDrainedMoist}, Rule: func(row *activity.Row) Rule {
		synthetic := Coefficient{Factor: luUpland, TimesPrecipitation: true, Doubts: luRangeDoubt(row)}
		if row.Land == activity.Paddy {
			synthetic = Coefficient{Factor: zouByRegime[row.Regime]}
		}
		return Rule{Induced: [3]Coefficient{activity.Synthetic: synthetic}}
	}},
	NeedsRegime: true, UsesRegime: true, TellsSourcesApart: true,
}
