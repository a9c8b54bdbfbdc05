package join

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// placeNitrogen is the N of one place in one period.
type placeNitrogen struct {
	in   *region.Region
	part string
	kg   float64
}

// nitrogenByPeriod lists the places of each period in the order of the tables. Activity rows count if there are no statistics.
func (j *joiner) nitrogenByPeriod() (periods [][]placeNitrogen) {
	periodAt := map[activity.Period]int{}
	add := func(period activity.Period, n placeNitrogen) *[]placeNitrogen {
		at, ok := periodAt[period]
		if !ok {
			at, periods = len(periods), append(periods, nil)
			periodAt[period] = at
		}
		periods[at] = append(bulk.Double(periods[at]), n)
		return &periods[at]
	}
	for i := range j.Statistics {
		if s := &j.Statistics[i]; s.Item == "nitrogen_fertilizer" && s.Value > 0 {
			add(s.Period, placeNitrogen{&s.Region, s.Part, s.Value})
		}
	}
	if len(periods) > 0 {
		return periods
	}
	var sites records.Index[*records.Place]
	var positions []int // of each site in its period
	for _, groups := range j.groups {
		for i := range groups {
			g := &groups[i]
			if g.dropped || !(g.nitrogen() > 0) {
				continue
			}
			if site, isNew := sites.Number(g.Place, g.Period); isNew {
				positions = append(positions, len(*add(g.Period, placeNitrogen{&g.Place.Region, g.Place.Part, g.nitrogen()}))-1)
			} else {
				periods[periodAt[g.Period]][positions[site]].kg += g.nitrogen()
			}
		}
	}
	return periods
}

// hiddenTotal names a place whose N is the sum of others, if at least half of the periods have such places.
func (j *joiner) hiddenTotal() (name msg.Text) {
	periods, found := j.nitrogenByPeriod(), 0
	for _, places := range periods {
		total, ok := sumOfAllOthers(places)
		if !ok {
			total, ok = sumOfFollowing(places)
		}
		if !ok {
			slices.Reverse(places)
			total, ok = sumOfFollowing(places)
		}
		if ok {
			if found++; found == 1 {
				name = smallestName(*total.in, total.part)
			}
		}
	}
	if 2*found < len(periods) {
		return msg.Text{}
	}
	return name
}

// fewestParts is three, since the sum of two is met by chance in round figures.
const fewestParts = 3

func sumOfAllOthers(places []placeNitrogen) (largest placeNitrogen, ok bool) {
	sumKg := 0.0
	for _, p := range places {
		if sumKg += p.kg; p.kg > largest.kg {
			largest = p
		}
	}
	return largest, len(places) > fewestParts && records.Near(2*largest.kg, sumKg, records.TotalTolerance/2)
}

// sumOfFollowing finds the cities that are printed above their counties. In a long list some sums fit by chance,
// so such places must hold a quarter of all N; they would hold half if every city were there.
func sumOfFollowing(places []placeNitrogen) (first placeNitrogen, ok bool) {
	const mostParts = 200
	allKg, totalsKg, parts := 0.0, 0.0, 0
	for _, p := range places {
		allKg += p.kg
	}
	for i := 0; i < len(places); i++ {
		head, sumKg, count := places[i], 0.0, 0
		for count < mostParts && i+count+1 < len(places) && sumKg < head.kg*(1-records.TotalTolerance) {
			count++
			sumKg += places[i+count].kg
		}
		if count >= 2 && records.Near(sumKg, head.kg, records.TotalTolerance) {
			if parts == 0 {
				first = head
			}
			totalsKg, parts, i = totalsKg+head.kg, parts+count, i+count
		}
	}
	return first, parts >= fewestParts && totalsKg >= allKg/4
}
