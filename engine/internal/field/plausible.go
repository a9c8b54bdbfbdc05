package field

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Limits of what is believed without a warning. The mean factors of the five papers lie between 0.02 and 2 %.
const (
	highestMeanPct = 5
	lowestMeanPct  = 0.01
	highestPlotPct = 20
	// Where nine factors in ten lie below this, they look like fractions.
	fractionsBelow = 0.1
)

// Limits of a season's mean flux, in µg N/m²/h. They are 0.04 and 880 kg/ha in a year, and an uptake of 4 kg/ha.
const (
	lowestTopFlux = 0.5
	highestFlux   = 10000
	lowestFlux    = -50
)

// checkFluxes warns of seasonal totals that suggest a wrong unit or sign.
func (s *study) checkFluxes() {
	totals, days := s.values(roleEmission), s.values(roleDays)
	flux := func(row int) float64 { return totals[row] / days[row] / kgHaDayPerUgM2H }
	byFlux := func(a, b int) int { return cmp.Compare(flux(a), flux(b)) }
	top, bottom := slices.MaxFunc(s.rows, byFlux), slices.MinFunc(s.rows, byFlux)
	if flux(top) > highestFlux || max(flux(top), -flux(bottom)) < lowestTopFlux {
		s.Notes.Warn(msg.T("The highest mean flux of a plot is %s µg N₂O-N/m²/h, which is implausible for cropland: %s. Check the unit of column %s.",
			"各小区平均通量的最大值为 %s µg N₂O-N/m²/h，对农田而言不合常理：%s。请核对 %s 列的单位。", figure(flux(top)), s.plotName(top), s.header(s.roles[roleFlux][0])))
	}
	if flux(bottom) < lowestFlux {
		s.Notes.Warn(msg.T("A plot would take up %s kg N₂O-N/ha, far more than soils do: %s. Check its fluxes.",
			"有小区吸收了 %s kg N₂O-N/ha，远超土壤的吸收能力：%s。请核对其通量。", figure(-totals[bottom]), s.plotName(bottom)))
	}
}

// checkFactor warns of a group's result that suggests a wrong unit.
func (s *study) checkFactor(g group, pct float64) {
	size := math.Abs(pct)
	switch {
	case s.doubtsFactorUnit:
	case size > highestMeanPct:
		s.remark(msg.Warning, g, msg.T("The factor is beyond %d %%, which is implausible: means of field trials lie near 1 %%. Check the units of the columns.",
			"排放因子超过 %d%%，明显不合常理：田间试验的均值一般在 1%% 左右。请核对各列的单位。", highestMeanPct))
	case size > 1e-9 && size < lowestMeanPct:
		s.remark(msg.Warning, g, msg.T("The factor is below %g %%, which is implausible: means of field trials lie near 1 %%. Check the units of the columns.",
			"排放因子低于 %g%%，明显不合常理：田间试验的均值一般在 1%% 左右。请核对各列的单位。", lowestMeanPct))
	case pct < -1e-9:
		s.remark(msg.Warning, g, msg.T("The factor is negative: fertilized plots emitted less than the others. Check the controls and the columns.",
			"排放因子为负，即施肥小区的排放反而较低。请核对对照和各列的含义。"))
	}
}

// checkStatedFactors warns if a column that was read as percent seems to hold fractions.
func (s *study) checkStatedFactors() {
	factors := s.values(roleFactor)
	small := count(s.rows, func(row int) bool { return math.Abs(factors[row]) < fractionsBelow })
	column := s.roles[roleFactor][0]
	isSaid := s.Units[roleFactor] != "" || isPercent(s.firstCell(column))
	if s.unitOf(roleOf(roleFactor), column).Scale == 1 && !isSaid && small*10 >= len(s.rows)*9 {
		header := s.header(column)
		s.doubtsFactorUnit = true
		s.Notes.Warn(msg.T("The factors in column %[1]s are read as percent, but look like fractions. If 0.01 means 1 %%, the result is 100 times too low: choose the unit “fraction” (--unit \"%[1]s=fraction\").",
			"%[1]s 列的排放因子按百分数读取，但看起来是小数。若 0.01 表示 1%%，则结果仅为应有值的百分之一：请将单位选为“小数”（--unit \"%[1]s=fraction\"）。", header))
	}
	s.checkPlotFactors(factors)
}

// checkPlotFactors names the single factors that are large enough to be mistakes and to carry a mean.
func (s *study) checkPlotFactors(factors []float64) {
	extreme := slices.DeleteFunc(slices.Clone(s.rows), func(row int) bool { return math.Abs(factors[row]) <= highestPlotPct })
	if len(extreme) == 0 || len(extreme)*2 > len(s.rows) { // then the warning about the mean says it
		return
	}
	slices.SortStableFunc(extreme, func(a, b int) int { return cmp.Compare(math.Abs(factors[b]), math.Abs(factors[a])) })
	cases := make([]msg.Text, len(extreme))
	for i, row := range extreme[:min(len(extreme), mostCases)] {
		cases[i] = msg.T("%s, %s %%", "%s 为 %s%%", s.plotName(row), figure(factors[row]))
	}
	s.Notes.Warn(msg.T("Factors beyond ±%d %% are implausible, and weigh heavily in a mean: %s. Check them, or leave them out with a filter.",
		"超出 ±%d%% 的排放因子不合常理，且对均值影响很大：%s。请核对，或通过筛选将其剔除。", highestPlotPct, listCases(cases)))
}
