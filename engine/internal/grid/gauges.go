package grid

import (
	"maps"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// FarKm is the distance from the nearest station beyond which a cell is marked.
const FarKm = 200

// gaugesOf returns one gauge for each place that has precipitation in the period.
// A decade takes each station's mean, and a record with no year serves any period.
func gaugesOf(stations []input.Station, period activity.Period, lattice *Lattice, notes *msg.Notes) ([]Gauge, error) {
	type record struct {
		geo.Point
		year int
	}
	var gauges []Gauge
	var counts []float64
	var repeated []string
	places, seen, years := map[geo.Point]int{}, map[record]bool{}, map[int]bool{}
	for _, station := range stations {
		if activity.Given(station.PrecipitationMm) {
			years[station.Year] = true
		}
	}
	for _, station := range stations {
		year := activity.Period{Year: station.Year}
		applies := station.Year == 0 || year == period || year.Decade() == period || period.Year == 0 && len(years) == 1
		if !applies || !activity.Given(station.PrecipitationMm) {
			continue
		}
		place := geo.Point{LonDeg: station.LonDeg, LatDeg: station.LatDeg}
		if seen[record{place, station.Year}] {
			repeated = append(repeated, station.Name)
		}
		seen[record{place, station.Year}] = true
		at, known := places[place]
		if !known {
			at, places[place] = len(gauges), len(gauges)
			gauges, counts = append(gauges, Gauge{Name: station.Name, Point: place, XY: lattice.Projection.Project(place)}), append(counts, 0)
		}
		counts[at]++
		gauges[at].PrecipitationMm += (station.PrecipitationMm - gauges[at].PrecipitationMm) / counts[at]
	}

	present := yearRanges(slices.Sorted(maps.Keys(years)))
	switch {
	case len(gauges) == 0 && period.Year == 0:
		return nil, msg.At(stations[0].File, 0, "", msg.T("The activity rows have no year, and the stations have several: %s. Give the rows a year.",
			"活动数据没有年份，而站点数据有多个年份：%s。请为活动数据注明年份。", present))
	case len(gauges) == 0:
		return nil, msg.At(stations[0].File, 0, "", msg.T("No station has precipitation for %s. The years with stations are %s.",
			"没有站点有 %s 的降水量。有站点数据的年份为 %s。", period.String(), present))
	case !slices.ContainsFunc(gauges, lattice.isNear):
		return nil, misplaced(lattice, msg.T("station", "站点"), gauges[0].Point)
	}
	if len(repeated) > 0 {
		notes.Warn(msg.T("Stations with several values for one place and year take their mean: %s. Check their coordinates and years.", "同一位置同一年份有多个值的站点取平均值：%s。请核对其坐标和年份。", msg.Names(repeated, 10)))
	}
	if period.IsDecade {
		notes.Assume(msg.T("Each station takes its mean over the years that it has in the %s.", "每个站点取其在 %s 内各年的平均值。", period.String()))
	}
	return gauges, nil
}

// isNear reports whether a gauge is close enough to the map to say anything about it.
func (l *Lattice) isNear(gauge Gauge) bool { return l.distanceKm(gauge.XY) <= 5*FarKm }

// yearRanges writes sorted years as "2004–2016, 2019, 2020".
func yearRanges(years []int) msg.Text {
	var ranges []string
	for i := 0; i < len(years); i++ {
		text, last := strconv.Itoa(years[i]), i
		for last+1 < len(years) && years[last+1] == years[last]+1 {
			last++
		}
		if last > i+1 {
			text, i = text+"–"+strconv.Itoa(years[last]), last
		}
		ranges = append(ranges, text)
	}
	return msg.Names(ranges, 30)
}
