package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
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

func (s zouSeason) forWholeYear() zouSeason {
	s.background = annual(s.background)
	return s
}

var (
	// Wheat straw (8.0 kg N/t) goes on before rice, and rice straw (10.4) before wheat.
	zouRice     = newZouSeason("rice", msg.T("rice season", "水稻季"), [2]float64{1.02, 0.2}, [2]float64{0.792, 0.475}, [2]float64{0.69, 0.31}, 8.0)
	zouWheat    = newZouSeason("wheat", msg.T("wheat season", "小麦季"), [2]float64{1.65, 0.4}, [2]float64{3.438, 0.695}, [2]float64{0.59, 0.15}, 10.4)
	zouRotation = newZouSeason("rotation", msg.T("whole rotation", "全年轮作"), [2]float64{1.25, 0.2}, [2]float64{4.247, 0.623}, [2]float64{0.64, 0.27}, 8.0+10.4).forWholeYear()

	zouResidueNote = msg.T(
		"Residue N's factor is interpolated between the straw rates that Zou 2005 tested, 2.25 and 4.5 t/ha a season. Beyond them it is the nearer one's.",
		"秸秆氮的因子在 Zou 2005 试验的两个还田量（每季 2.25 和 4.5 t/ha）之间线性插值；超出该范围时取较近者。")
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
	rule := Rule{SuitsRotation: season == &zouRotation}
	rule.Induced[activity.Synthetic].Factor = season.fertilizer
	rule.Induced[activity.Residue] = season.residue(row)
	rule.Background.Factor = season.background
	rule.Note, rule.NoteOn = &zouResidueNote, 1<<activity.Residue
	if !isLikeZousFields(row) {
		return rule.doubted(doubt.BeyondRiceWheat)
	}
	return rule
}

// residue interpolates between the two rates of straw, so that a little more straw makes no step.
func (s *zouSeason) residue(row *activity.Row) Coefficient {
	const lightTonnesHa, heavyTonnesHa = 2.25, 4.5
	areaHa, _ := backgroundArea(row, s.background)
	heavyShare := (row.NKg[activity.Residue]/areaHa/s.residueNKgPerTonne - lightTonnesHa) / (heavyTonnesHa - lightTonnesHa)
	switch {
	case heavyShare >= 1:
		return Coefficient{Factor: s.heavyResidue}
	case heavyShare > 0:
		return Coefficient{Factor: s.lightResidue, Second: s.heavyResidue, SecondShare: heavyShare}
	}
	return Coefficient{Factor: s.lightResidue}
}

// isLikeZousFields allows rice and wheat in the rotation's belt along the Yangtze, zones III and IV, or in a place that is not known.
// Upland of no stated crop may be wheat in a user's table, but in statistics it is all crops.
func isLikeZousFields(row *activity.Row) bool {
	isCrop := row.Land == activity.Paddy || row.Crop == activity.Wheat || row.Crop == "" && !row.Budgeted
	isUnknownPlace := row.Region.Level == region.Other && row.Region.Province == ""
	return isCrop && (isUnknownPlace || row.Region.Zone == "III" || row.Region.Zone == "IV")
}
