package input

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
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
	first msg.Problem
}

func (d *doubt) add(file string, line int, en, zh string, value float64) {
	if d.count++; d.count == 1 {
		d.first = msg.Problem{File: file, Line: line, Text: msg.T(en, zh, value)}
	}
}

type doubts struct{ low, high, rain, size doubt }

func (d *doubts) check(file string, line int, where region.Region, nKg, areaHa, precipitationMm float64) {
	if rate := nKg / areaHa; rate > 0 && rate < leastRateKgHa {
		d.low.add(file, line, "N is applied at only %.3g kg/ha. Were tonnes, or a rate per hectare, given as kg?",
			"施氮强度仅为 %.3g kg/ha。是否把吨或每公顷用量当成了千克？", rate)
	} else if rate > mostRateKgHa && areaHa > 0 {
		d.high.add(file, line, "N is applied at %.0f kg/ha, which is implausibly high. Check the units of N and of the area.",
			"施氮强度达 %.0f kg/ha，高得不合常理。请检查氮用量和面积的单位。", rate)
	} else if areaHa == 0 && nKg > 0 {
		d.high.add(file, line, "%.6g kg of N is applied to an area of zero. Check the area.", "%.6g kg 氮施用于面积为零的土地。请检查面积。", nKg)
	}
	if precipitationMm < leastPrecipitationMm || precipitationMm > mostPrecipitationMm {
		d.rain.add(file, line, "Precipitation of %.4g mm a year is implausible. Check its unit, and that it is the sum for the year.",
			"年降水量 %.4g mm 不合常理。请检查单位，并确认它是全年总量。", precipitationMm)
	}
	if inProvince := where.Province != ""; areaHa > mostAnywhereHa || inProvince && areaHa > mostProvinceHa {
		d.size.add(file, line, "An area of %.3g ha is more than the region can have. Check its unit.", "面积 %.3g ha 超出该地区可能的范围。请检查单位。", areaHa)
	} else if nKg > mostAnywhereNKg || inProvince && nKg > mostProvinceNKg {
		d.size.add(file, line, "%.3g kg of N is more than the region can use. Check its unit.", "氮用量 %.3g kg 超出该地区可能的范围。请检查单位。", nKg)
	}
}

// noteImplausible warns of values that suggest a wrong unit. They are used as given.
func (r *reader) noteImplausible() {
	var d doubts
	for i := range r.data.Rows {
		row := &r.data.Rows[i]
		d.check(row.File, int(row.Line), row.Region, row.TotalNKg(), row.AreaHa, row.PrecipitationMm)
	}
	type where struct {
		name   string
		period activity.Period
	}
	sownHa := map[where]float64{}
	for _, s := range r.data.Statistics {
		if s.Item == "sown_area" {
			sownHa[where{s.Region.Name, s.Period}] = s.Value
		}
	}
	for _, s := range r.data.Statistics {
		switch s.Item {
		case "nitrogen_fertilizer":
			area, ok := sownHa[where{s.Region.Name, s.Period}]
			if !ok {
				area = absent
			}
			d.check(s.File, s.Line, s.Region, s.Value, area, absent)
		case "precipitation":
			d.check(s.File, s.Line, s.Region, absent, absent, s.Value)
		}
	}
	for _, one := range []doubt{d.low, d.high, d.rain, d.size} {
		if one.count > 1 {
			one.first.Text = msg.T("%s (%d rows are like this.)", "%s（共有 %d 行如此。）", one.first.Text, one.count)
		}
		if one.count > 0 {
			r.data.Notes.Assume(one.first.Located())
		}
	}
}
