package join

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Bounds that real values stay within and that a slip of the unit does not.
const (
	leastRateKgHa, mostRateKgHa               = 1.5, 3000 // greenhouse vegetables reach about 2000
	leastPrecipitationMm, mostPrecipitationMm = 10, 12_000
	mostProvinceHa, mostProvinceNKg           = 5e7, 2e10 // over three times the largest province's
	mostAnywhereHa, mostAnywhereNKg           = 3e9, 5e11 // about twice the world's
)

// doubt counts the values that are suspect for one reason, and quotes the first.
type doubt struct {
	count int
	first msg.Text
	records.Concern
}

// suspect is where a value stands, and what it is about.
type suspect struct {
	file   string
	line   int
	region region.Region
	period activity.Period
}

func (d *doubt) add(at suspect, en, zh string, args ...any) {
	if d.count++; d.count == 1 {
		d.first = in(at.file, at.line, msg.T(en, zh, args...))
	}
	d.Add(at.region, at.period)
}

func (j *joiner) warnOf(doubts ...*doubt) {
	for _, d := range doubts {
		if d.count > 1 {
			d.first = msg.T("%s (%d rows are like this.)", "%s（共有 %d 行如此。）", d.first, d.count)
		}
		if d.count > 0 {
			j.Notes.Add(d.Note(msg.Warning, d.first))
		}
	}
}

type amountDoubts struct{ low, high, rain, size doubt }

// isPlausible is quick for the usual row. Absent values pass.
func isPlausible(nKg, areaHa, precipitationMm float64) bool {
	isOdd := nKg > 0 && nKg < leastRateKgHa*areaHa || nKg > mostRateKgHa*areaHa || areaHa > mostProvinceHa || nKg > mostProvinceNKg ||
		precipitationMm < leastPrecipitationMm || precipitationMm > mostPrecipitationMm
	return !isOdd
}

func (d *amountDoubts) check(at suspect, nKg, areaHa, precipitationMm float64) {
	if rate := nKg / areaHa; rate > 0 && rate < leastRateKgHa {
		d.low.add(at, "N is applied at only %.3g kg/ha. Were tonnes, or a rate per hectare, given as kg?",
			"施氮强度仅为 %.3g kg/ha。是否把吨或每公顷用量当成了千克？", rate)
	} else if rate > mostRateKgHa && areaHa > 0 {
		d.high.add(at, "N is applied at %.0f kg/ha, which is implausibly high. Check the units of N and of the area.",
			"施氮强度达 %.0f kg/ha，高得不合常理。请检查氮用量和面积的单位。", rate)
	} else if areaHa == 0 && nKg > 0 {
		d.high.add(at, "%.6g kg of N is applied to an area of zero. Check the area.", "%.6g kg 氮施用于面积为零的土地。请检查面积。", nKg)
	}
	if precipitationMm < leastPrecipitationMm || precipitationMm > mostPrecipitationMm {
		d.rain.add(at, "Precipitation of %.4g mm a year is implausible. Check its unit, and that it is the sum for the year.",
			"年降水量 %.4g mm 不合常理。请检查单位，并确认它是全年总量。", precipitationMm)
	}
	if inProvince := at.region.Province != ""; areaHa > mostAnywhereHa || inProvince && areaHa > mostProvinceHa {
		d.size.add(at, "An area of %.3g ha is more than the region can have. Check its unit.", "面积 %.3g ha 超出该地区可能的范围。请检查单位。", areaHa)
	} else if nKg > mostAnywhereNKg || inProvince && nKg > mostProvinceNKg {
		d.size.add(at, "%.3g kg of N is more than the region can use. Check its unit.", "氮用量 %.3g kg 超出该地区可能的范围。请检查单位。", nKg)
	}
}

// doubtAmounts warns of values that suggest a wrong unit. They are used as given.
func (j *joiner) doubtAmounts() {
	var d amountDoubts
	for i := range j.Rows {
		row := &j.Rows[i]
		if nKg := row.TotalNKg(); !isPlausible(nKg, row.AreaHa, row.PrecipitationMm) {
			d.check(suspect{row.File, int(row.Line), row.Region, row.Period}, nKg, row.AreaHa, row.PrecipitationMm)
		}
	}
	for i, s := range j.Statistics {
		nKg, areaHa, precipitationMm := absent, absent, absent
		switch s.Item {
		case "nitrogen_fertilizer":
			nKg, areaHa = s.Value, sownHaBeside(j.Statistics, i)
		case "precipitation":
			precipitationMm = s.Value
		default:
			continue
		}
		if !isPlausible(nKg, areaHa, precipitationMm) {
			d.check(suspect{s.File, s.Line, s.Region, s.Period}, nKg, areaHa, precipitationMm)
		}
	}
	j.warnOf(&d.low, &d.high, &d.rain, &d.size)
}

// sownHaBeside returns the sown area at the site of one of the statistics, which are sorted by site.
func sownHaBeside(all []activity.Statistic, at int) float64 {
	for _, step := range []int{1, -1} {
		for i := at; i >= 0 && i < len(all) && all[i].Site == all[at].Site; i += step {
			if all[i].Item == "sown_area" {
				return all[i].Value
			}
		}
	}
	return absent
}

// Bounds for own factors. Below the least, a percentage is more likely a fraction that was not multiplied by 100.
const (
	leastFactorPct     = 0.05
	leastFloodedPct    = 0.01 // Zou et al. (2009) give 0.02 % for continuous flooding
	leastSharePct      = 1    // of N that volatilises or leaches: IPCC's are 10 to 30 %
	mostFactorPct      = 10
	mostBackgroundKgHa = 30
)

func (j *joiner) doubtFactors() {
	var low, high, background doubt
	for _, f := range j.Factors {
		// A factor can apply far from the region that it names, so the warning concerns all.
		at := suspect{file: f.File, line: f.Line}
		least, most := leastFactorPct, float64(mostFactorPct)
		if f.Term == activity.VolatilisedShare || f.Term == activity.LeachedShare {
			least, most = leastSharePct, 100
		} else if f.Regime == activity.Flooded {
			least = leastFloodedPct
		}
		if f.EFPct > 0 && f.EFPct < least {
			low.add(at, "A factor of %.4g %% looks like a fraction, which would make the emission 100 times too low. If it means %.4g %%, write that, or give the column the unit “fraction”.",
				"排放因子 %.4g%% 像是小数形式，这会使排放量低估为百分之一。若本意是 %.4g%%，请改写，或将该列的单位注明为 fraction。", f.EFPct, 100*f.EFPct)
		} else if f.EFPct > most {
			high.add(at, "A factor of %.4g %% is implausibly high. Check its unit: 1 %% is 0.01 as a fraction.", "排放因子 %.4g%% 高得不合常理。请检查单位：1%% 写成小数是 0.01。", f.EFPct)
		}
		if f.BackgroundKgHa > mostBackgroundKgHa && f.Term != activity.OrganicSoilTerm {
			background.add(at, "A background emission of %.4g kg N2O-N/ha is implausibly high. Check its unit.", "背景排放 %.4g kg N2O-N/ha 高得不合常理。请检查单位。", f.BackgroundKgHa)
		}
	}
	j.warnOf(&low, &high, &background)
}

// doubtStations leaves out the values that cannot be precipitation, and warns if most of the rest suggest a wrong unit.
func (j *joiner) doubtStations() {
	const mostUsualMm = 3000 // a network whose median is higher is in tenths of a millimetre
	var impossible, unit doubt
	j.Stations = slices.DeleteFunc(j.Stations, func(s records.Station) bool {
		isCode := s.PrecipitationMm > mostPrecipitationMm || records.IsMissingCode(s.PrecipitationMm)
		if isCode {
			impossible.add(suspect{file: s.File, line: s.Line, period: activity.Period{Year: s.Year}},
				"Precipitation of %v mm at %s is left out: it is a code for a missing value, or not in mm.", "%[2]s 的降水量 %[1]v mm 未使用：它是缺测代码，或单位不是毫米。", s.PrecipitationMm, msg.Clip(s.Name))
		}
		return isCode
	})
	if len(j.Stations) > 0 {
		sorted := slices.SortedFunc(slices.Values(j.Stations), func(a, b records.Station) int { return cmp.Compare(a.PrecipitationMm, b.PrecipitationMm) })
		if median := sorted[len(sorted)/2]; median.PrecipitationMm < leastPrecipitationMm || median.PrecipitationMm > mostUsualMm {
			unit.add(suspect{file: median.File}, "The stations' median precipitation is %.4g mm a year. Check that it is in mm, and the sum for the year.",
				"各站年降水量的中位数为 %.4g mm。请确认单位是毫米，且为全年总量。", median.PrecipitationMm)
		}
	}
	j.warnOf(&impossible, &unit)
}
