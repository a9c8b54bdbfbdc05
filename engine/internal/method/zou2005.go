package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// zouSeason holds the factors of one season, or of the whole rotation, in Zou et al. (2005).
type zouSeason struct {
	fertilizer, background     *Factor
	lightResidue, heavyResidue *Factor // at 2.25 and 4.5 t/ha of straw a season
	residueNKgPerTonne         float64
}

// newZouSeason takes Table 3's values with their ±. Those are standard errors: its r² and P give the same.
func newZouSeason(id string, name msg.Text, efPct, backgroundKgHa, residuePct [2]float64, residueNKgPerTonne float64) zouSeason {
	id = "zou2005/" + id
	fertilizer := percentPlusMinus(id, name, efPct[0], Z95*efPct[1], "Zou 2005, Table 3")
	residue := func(tonnes string, pct float64) *Factor {
		return percentLike(fertilizer, id+"/residue-"+tonnes, msg.T("%s, straw at %s t/ha", "%s，秸秆 %s t/ha", name, tonnes), pct, "Zou 2005, §3.4")
	}
	return zouSeason{
		fertilizer:   fertilizer,
		background:   perHectare(id+"/background", msg.T("%s, background", "%s，背景排放", name), backgroundKgHa[0], Z95*backgroundKgHa[1], "Zou 2005, Table 3"),
		lightResidue: residue("2.25", residuePct[0]), heavyResidue: residue("4.5", residuePct[1]),
		residueNKgPerTonne: residueNKgPerTonne,
	}
}

var (
	// Wheat straw (8.0 kg N/t) goes on before rice, and rice straw (10.4) before wheat.
	zouRice     = newZouSeason("rice", msg.T("rice season", "水稻季"), [2]float64{1.02, 0.2}, [2]float64{0.792, 0.475}, [2]float64{0.69, 0.31}, 8.0)
	zouWheat    = newZouSeason("wheat", msg.T("wheat season", "小麦季"), [2]float64{1.65, 0.4}, [2]float64{3.438, 0.695}, [2]float64{0.59, 0.15}, 10.4)
	zouRotation = newZouSeason("rotation", msg.T("whole rotation", "全年轮作"), [2]float64{1.25, 0.2}, [2]float64{4.247, 0.623}, [2]float64{0.64, 0.27}, 8.0+10.4)

	zouResidueNote = msg.T(
		"Residue N takes the factor of the nearer straw rate that Zou 2005 tested, 2.25 or 4.5 t/ha a season.",
		"秸秆氮采用 Zou 2005 试验中较接近的还田量（每季 2.25 或 4.5 t/ha）所对应的因子。")
)

var zou2005 = &Method{
	ID:   "zou2005",
	Name: msg.T("Zou 2005: rice–wheat rotation", "Zou 2005：稻麦轮作"),
	Reference: "Zou, Huang, Lu, Zheng and Wang (2005). Direct emission factor for N2O from rice–winter wheat rotation systems " +
		"in southeast China. Atmospheric Environment 39, 4755–4765.",
	Equation:  msg.T("synthetic N × EF + residue N × residue EF + area × background", "化肥氮 × EF + 秸秆氮 × 秸秆 EF + 面积 × 背景排放"),
	Needs:     msg.T("N applied and the area.", "施氮量和面积。"),
	Covers:    msg.T("Paddy as the rice season, upland as the wheat season, crop rice-wheat as the whole year.", "稻田按水稻季，旱地按小麦季，作物 rice-wheat 按全年轮作。"),
	LeavesOut: msg.T("Organic N, which the paper did not test.", "有机氮（论文未做试验）。"),
	Caveat: msg.T(
		"Zou 2005 measured rice–wheat rotations in southeast China. For any other crop or region its factors are an extrapolation.",
		"Zou 2005 的观测对象是中国东南部的稻麦轮作；用于其他作物或地区属于外推。"),
	Rules:             Rules{Rule: zou2005Rule, Factors: append(append(zouRice.factors(), zouWheat.factors()...), zouRotation.factors()...)},
	TellsSourcesApart: true,
}

func (s *zouSeason) factors() []*Factor {
	return []*Factor{s.fertilizer, s.background, s.lightResidue, s.heavyResidue}
}

func zou2005Rule(row *activity.Row) Rule {
	season := &zouWheat
	if row.Crop == activity.RiceWheat {
		season = &zouRotation
	} else if row.Land == activity.Paddy {
		season = &zouRice
	}
	var rule Rule
	rule.Induced[activity.Synthetic].Factor = season.fertilizer
	rule.Induced[activity.Residue].Factor = season.lightResidue
	rule.Background.Factor = season.background
	if residueKg := row.NKg[activity.Residue]; residueKg > 0 {
		rule.Note = &zouResidueNote
		const midwayTonnesHa = (2.25 + 4.5) / 2
		if residueKg/row.AreaHa/season.residueNKgPerTonne > midwayTonnesHa {
			rule.Induced[activity.Residue].Factor = season.heavyResidue
		}
	}
	return rule
}
