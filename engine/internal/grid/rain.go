package grid

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// rain says how precipitation lies over one area.
type rain struct {
	// patternMm holds a value for each used cell, from the stations or the normals. It is nil if precipitation is even.
	patternMm []float64
	meanMm    [lands]float64 // of the pattern, by each land's shares
	scale     float64        // from the pattern to the precipitation that the cells show
	measured  bool           // the pattern is the stations'

	own      weightedMean // of the rows that give a precipitation, before any scenario
	regional weightedMean // of all rows, for the whole region, under the scenario
	onUpland weightedMean // of the upland rows, where their N is
	borrowed bool         // the normal stands in for a value of the region's own
}

// weightedMean is exact where all values are equal.
type weightedMean struct{ value, weights float64 }

// add counts a row by its N. Rows without N count only among themselves.
func (m *weightedMean) add(value, nKg float64) {
	weight := max(nKg, 1e-9)
	m.weights += weight
	m.value += (value - m.value) * (weight / m.weights)
}

func (m weightedMean) orNaN() float64 {
	if m.weights == 0 {
		return math.NaN()
	}
	return m.value
}

// followPattern lays a pattern over the area. Summing differences from one cell keeps even precipitation exactly even.
func (a *Area) followPattern(patternMm []float64, index []int32) {
	a.rain.patternMm = patternMm
	baseMm := patternMm[index[a.Pieces[0].Cell]-1]
	var sumMm [lands]float64
	for i := range a.Pieces {
		piece := &a.Pieces[i]
		differenceMm := patternMm[index[piece.Cell]-1] - baseMm
		for of := range lands {
			sumMm[of] += piece.Share[of] * differenceMm
		}
	}
	for of := range lands {
		a.rain.meanMm[of] = max(0, baseMm+sumMm[of])
	}
}

// precipitationOf returns the mean precipitation over the cells that hold a row. A scenario has already
// multiplied the row's own value by wetter.
func (a *Area) precipitationOf(row *activity.Row, wetter float64) float64 {
	r, regionalMm := &a.rain, row.PrecipitationMm
	switch {
	case r.measured:
		return wetter * r.meanMm[landOf(row)]
	case activity.Given(regionalMm):
	case r.patternMm == nil:
		return regionalMm
	case r.own.weights > 0:
		regionalMm = wetter * r.own.value
	default:
		regionalMm, r.borrowed = wetter*a.normalMm, true
	}
	r.regional.add(regionalMm, row.TotalNKg())
	if r.patternMm == nil {
		return regionalMm
	}
	return regionalMm * r.meanMm[landOf(row)] / a.normalMm
}

// finishRain sets what the cells show, once precipitationOf has seen every row.
func (a *Area) finishRain() {
	r := &a.rain
	if r.patternMm == nil {
		a.PrecipitationMm = r.regional.orNaN()
		return
	}
	if r.scale = 1; !r.measured {
		r.scale = r.regional.value / a.normalMm
	}
	var mean weightedMean
	for of := range lands {
		if a.hasRows[of] {
			mean.add(r.meanMm[of], a.appliedKg[of])
		}
	}
	a.PrecipitationMm = r.scale * mean.value
}

// wetness returns a cell's precipitation over the mean of a land's cells.
func (r *rain) wetness(at int32, of land) float64 {
	if r.patternMm == nil || r.meanMm[of] == 0 {
		return 1
	}
	return r.patternMm[at] / r.meanMm[of]
}

// shareBeyondLu returns the part of upland's emission by precipitation whose cells lie outside the range of Lu's measurements.
func (a *Area) shareBeyondLu(index []int32) (share float64) {
	for i := range a.Pieces {
		piece := &a.Pieces[i]
		if wetness := a.rain.wetness(index[piece.Cell]-1, upland); method.IsBeyondLu(wetness * a.rain.onUpland.value) {
			share += piece.Share[upland] * wetness
		}
	}
	return share
}
