package grid

import "math"

// Score is a filter's error in predicting each station from the others.
type Score struct {
	Filter
	Tested                int
	RMSEMm, MAEMm, BiasMm float64 // a positive bias is an overestimate
}

// The filters among which the best is sought.
var (
	triedStations = []int{2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30}
	triedAlphas   = []float64{1, 2, 3, 4.5, 6.25, 9, 12}
)

// leaveOneOut scores a filter, and finds the one with the least root-mean-square error.
// Only gauges for which isTested holds are predicted; all of them predict.
func leaveOneOut(gauges []Gauge, isTested func(Gauge) bool, used Filter) (own, best Score) {
	scores := []Score{{Filter: used}}
	for _, stations := range triedStations {
		for _, alpha := range triedAlphas {
			scores = append(scores, Score{Filter: Filter{stations, alpha}})
		}
	}
	most := max(used.Stations, triedStations[len(triedStations)-1]) + 1
	var near []neighbour
	for i, gauge := range gauges {
		if len(gauges) < 2 || !isTested(gauge) {
			continue
		}
		near = nearest(near, gauges, gauge.XY, most, i)
		for s := range scores {
			scores[s].add(scores[s].estimateMm(near, gauges) - gauge.PrecipitationMm)
		}
	}
	own = scores[0].mean()
	best = own
	for _, sums := range scores[1:] {
		if score := sums.mean(); score.RMSEMm < best.RMSEMm {
			best = score
		}
	}
	return own, best
}

// add gathers sums in the fields, which mean then turns into what their names say.
func (s *Score) add(errorMm float64) {
	s.Tested++
	s.RMSEMm += errorMm * errorMm
	s.MAEMm += math.Abs(errorMm)
	s.BiasMm += errorMm
}

func (s Score) mean() Score {
	count := float64(max(s.Tested, 1))
	return Score{s.Filter, s.Tested, math.Sqrt(s.RMSEMm / count), s.MAEMm / count, s.BiasMm / count}
}
