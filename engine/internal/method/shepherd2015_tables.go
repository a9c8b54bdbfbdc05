package method

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// The paper's water regimes.
const (
	cf = string(activity.Flooded)      // also Table 1's "keep wet", which the text calls continuously flooded
	is = string(activity.Drained)      // intermittent saturation
	im = string(activity.DrainedMoist) // intermittent irrigation
)

var (
	riceName      = msg.T("rice", "水稻")
	vegetableName = msg.T("vegetables", "蔬菜")

	shepherdCorrected = [3]*Factor{
		percent("shepherd2015/gm/rice", riceName, 0.39, 0.29, 0.52, "Shepherd 2015, Table 3"),
		percent("shepherd2015/gm/upland", uplandName, 0.92, 0.56, 1.54, "Shepherd 2015, Table 6"),
		percent("shepherd2015/gm/vegetables", vegetableName, 0.96, 0.74, 1.26, "Shepherd 2015, Table 8"),
	}
	shepherdArithmetic = [3]*Factor{
		percent("shepherd2015/am/rice", riceName, 0.34, 0.25, 0.44, "Shepherd 2015, Table 3"),
		percent("shepherd2015/am/upland", uplandName, 0.77, 0.01, 3.63, "Shepherd 2015, Table 6"),
		percent("shepherd2015/am/vegetables", vegetableName, 0.93, 0.69, 1.17, "Shepherd 2015, Table 8"),
	}
)

func table4(regime string, gmPct, amPct float64) shepherdCell {
	return shepherdCell{sector: riceSector, regime: regime, gmPct: gmPct, amPct: amPct, table: "Table 4"}
}

func table5(fertilizer, regime, pH string, gmPct, amPct float64) shepherdCell {
	return shepherdCell{sector: riceSector, fertilizer: fertilizer, regime: regime, pH: pH, gmPct: gmPct, amPct: amPct, table: "Table 5"}
}

func table7(crop, fertilizer, texture string, gmPct, amPct float64) shepherdCell {
	return shepherdCell{sector: uplandSector, crop: crop, fertilizer: fertilizer, texture: texture, gmPct: gmPct, amPct: amPct, table: "Table 7"}
}

func table1(group, fertilizer, regime, pH string, pct float64) shepherdCell {
	return shepherdCell{sector: riceSector, group: group, fertilizer: fertilizer, regime: regime, pH: pH, amPct: pct, table: "Table 1"}
}

func table2(group, crop, fertilizer, texture string, pct float64) shepherdCell {
	return shepherdCell{sector: uplandSector, group: group, crop: crop, fertilizer: fertilizer, texture: texture, amPct: pct, table: "Table 2"}
}

var shepherdRiceCells = []shepherdCell{
	table4(cf, 0.12, 0.11), table4(im, 0.29, 0.27), table4(is, 0.64, 0.53),
	table5(activity.AmmoniumBicarbonate, is, neutral, 0.82, 0.79),
	table5(activity.AmmoniumSulphate, is, neutral, 0.13, 0.12),
	table5(activity.AmmoniumSulphate, is, lowAcid, 0.28, 0.16),
	table5(activity.MixedFertilizer, unknown, neutral, 1.79, 1.77),
	table5(activity.Urea, cf, highAcid, 0.16, 0.15),
	table5(activity.Urea, cf, neutral, 0.03, 0.03),
	table5(activity.Urea, im, neutral, 0.72, 0.63),
	table5(activity.Urea, im, highAcid, 0.22, 0.18),
	table5(activity.Urea, is, neutral, 0.31, 0.27),
	table5(activity.Urea, is, lowAcid, 0.13, 0.11),
	table5(activity.Urea, is, highAcid, 0.14, 0.13),
	table5(activity.Urea, unknown, neutral, 0.53, 0.52),
}

// Paddy of which nothing more is known takes the mean of all rice, so this cell is only a variant.
var shepherdUnknownRegime = []shepherdCell{table4(unknown, 0.60, 0.56)}

var shepherdUplandCells = []shepherdCell{
	table7(activity.Peanut, activity.Urea, unknown, 0.33, 0.33),
	table7(activity.Maize, activity.AmmoniumSulphate, unknown, 0.32, 0.32),
	table7(activity.Maize, activity.MixedFertilizer, unknown, 0.22, 0.22),
	table7(activity.Maize, activity.AmmoniumNitrate, unknown, 0.11, 0.10),
	table7(activity.Maize, unknown, unknown, 1.37, 1.37),
	table7(activity.Maize, activity.Urea, activity.ClayLoam, 0.77, 0.77),
	table7(activity.Maize, activity.Urea, activity.Loam, 0.23, 0.21),
	table7(activity.Maize, activity.Urea, activity.SandyLoam, 0.59, 0.57),
	table7(activity.Maize, activity.Urea, activity.SiltLoam, 0.48, 0.47),
	table7(activity.Maize, activity.Urea, unknown, 0.32, 0.25),
	table7(activity.Pea, activity.Urea, unknown, 0.25, 0.25),
	table7(activity.Rapeseed, unknown, unknown, 2.17, 1.67),
	table7(activity.Rapeseed, activity.Urea, activity.SandyLoam, 0.46, 0.45),
	table7(activity.Rapeseed, activity.Urea, unknown, 0.09, 0.09),
	table7(activity.Soybean, activity.Urea, unknown, 0.64, 0.64),
	table7(activity.UplandRice, activity.Urea, unknown, 0.13, 0.13),
	table7(activity.Wheat, activity.MixedFertilizer, activity.SandyLoam, 0.60, 0.60),
	table7(activity.Wheat, unknown, unknown, 0.86, 0.58),
	table7(activity.Wheat, activity.Urea, activity.ClayLoam, 0.14, 0.14),
	table7(activity.Wheat, activity.Urea, activity.SandyLoam, 0.12, 0.12),
	table7(activity.Wheat, activity.Urea, activity.SiltyClay, 1.76, 1.76),
	table7(activity.Wheat, activity.Urea, activity.SiltLoam, 1.30, 0.75),
	table7(activity.Wheat, activity.Urea, unknown, 2.35, 1.15),
	table7(activity.WheatMaize, unknown, activity.SandyLoam, 1.25, 1.24),
	table7(activity.WheatMaize, unknown, unknown, 0.99, 0.98),
}

// Of the figures, only the values that the text gives are used.
var shepherdFigureCells = []shepherdCell{
	{sector: vegetableSector, crop: activity.ChineseCabbage, gmPct: 1.23, table: "Fig. 5"},
	{sector: vegetableSector, crop: activity.Tomato, gmPct: 0.29, table: "Fig. 5"},
}

var shepherdEast = []string{"Jiangsu", "Jiangxi", "Shandong", "Shanghai"}

var shepherdRegionalCells = []shepherdCell{
	{sector: uplandSector, provinces: []string{"Shaanxi"}, gmPct: 1.8, table: "Fig. 3"},
	{sector: uplandSector, provinces: shepherdEast, gmPct: 1.3, table: "Fig. 3"},
	{sector: uplandSector, provinces: []string{"Guangdong", "Henan", "Hubei", "Hunan"}, gmPct: 0.2, table: "Fig. 3"},
	{sector: uplandSector, crop: activity.Wheat, provinces: []string{"Shaanxi"}, gmPct: 2.2, table: "Fig. 4"},
	{sector: uplandSector, crop: activity.Wheat, provinces: shepherdEast, gmPct: 1.6, table: "Fig. 4"},
	{sector: uplandSector, crop: activity.Wheat, provinces: []string{"Heilongjiang", "Liaoning"}, gmPct: 0.2, table: "Fig. 4"},
}

var shepherdGroupCells = []shepherdCell{
	table1("2", activity.MixedFertilizer, im, highAcid, 0.66),
	table1("2", activity.AmmoniumBicarbonate, im, lowAcid, 0.66),
	table1("2", activity.AmmoniumSulphate, im, lowAcid, 0.66),
	table1("2", activity.Urea, im, lowAcid, 0.66),
	table1("2", activity.MixedFertilizer, im, neutral, 0.66),
	table1("2", activity.Urea, im, highAcid, 0.66),
	table1("4", unknown, im, lowAcid, 0.37),
	table1("4", activity.Urea, cf, lowAcid, 0.37),
	table1("4", activity.Urea, im, unknown, 0.37),
	// Groups 2 and 8 both list maize (as corn and as maize) with urea on clay, and both give 1.4.
	table2("2", activity.Maize, activity.Urea, activity.Clay, 1.4),
	table2("2", activity.Wheat, activity.Urea, activity.SiltySand, 1.4),
	table2("2", activity.Wheat, activity.Urea, activity.Clay, 1.4),
	table2("2", activity.Wheat, activity.Urea, activity.SiltyClay, 1.4),
	table2("3", activity.Wheat, activity.Urea, activity.SandyLoam, 0.4),
	table2("3", activity.Soybean, activity.Urea, activity.Clay, 0.4),
	table2("6", activity.Wheat, activity.MixedFertilizer, activity.ClayLoam, 1.0),
	table2("7", activity.Rapeseed, activity.Urea, activity.Clay, 0.8),
}

// The tables' footnoted values, for experiments without a control.
var shepherdRegressionCells = []shepherdCell{
	table1("4 (F-D-F-M, regression)", unknown, im, lowAcid, 1.00),
	table1("4 (F, regression)", activity.Urea, cf, lowAcid, 0.15),
	table2("2 (regression)", activity.Wheat, activity.Urea, activity.SiltyClay, 0.71),
}
