package grid

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Filter is the truncated Gaussian filter of Thornton et al. (1997). A station at distance r weighs
//
//	exp(−α (r/R)²) − exp(−α)
//
// inside the radius R, and nothing outside. R is the distance to the first station that does not
// take part, so it follows the stations' density and the surface has no steps.
type Filter struct {
	Stations int // how many take part
	Alpha    float64
}

// DefaultFilter holds Thornton's values for precipitation.
var DefaultFilter = Filter{Stations: 20, Alpha: 6.25}

func (f Filter) check() error {
	switch {
	case f.Stations < 1 || f.Stations > 200:
		return msg.Misuse("The number of stations in the filter must be between 1 and 200, not %d.", "参与插值的站点数须在 1 到 200 之间，而不是 %d。", f.Stations)
	case !(f.Alpha >= 0.01 && f.Alpha <= mostAlpha):
		return msg.Misuse("The filter's alpha must be between 0.01 and 100, not %g.", "插值参数 α 须在 0.01 到 100 之间，而不是 %g。", f.Alpha)
	}
	return nil
}

// Gauge is a station with its precipitation in the period of the grid.
type Gauge struct {
	Name string
	geo.Point
	geo.XY
	PrecipitationMm float64
}

// neighbour is a gauge as seen from one place. It holds no pointer, since in WebAssembly
// moving pointers during a collection takes longer than all the arithmetic.
type neighbour struct {
	km2   float64 // the distance, squared
	gauge int     // its index
}

const noGauge = -1

func squaredKm(a, b geo.XY) float64 {
	return (a.XKm-b.XKm)*(a.XKm-b.XKm) + (a.YKm-b.YKm)*(a.YKm-b.YKm)
}

// sink moves the last neighbour forward to its place in a list that is otherwise sorted.
func sink(list []neighbour) {
	i := len(list) - 1
	moved := list[i]
	for ; i > 0 && list[i-1].km2 > moved.km2; i-- {
		list[i] = list[i-1]
	}
	list[i] = moved
}

// nearest returns at most count gauges, nearest first, reusing list.
func nearest(list []neighbour, gauges []Gauge, place geo.XY, count int, except int) []neighbour {
	list = list[:0]
	for i := range gauges {
		candidate := neighbour{squaredKm(place, gauges[i].XY), i}
		switch {
		case i == except:
			continue
		case len(list) < count:
			list = append(list, candidate)
		case candidate.km2 < list[count-1].km2:
			list[count-1] = candidate
		default:
			continue
		}
		sink(list)
	}
	return list
}

// estimateMm applies the filter to neighbours sorted by distance.
func (f Filter) estimateMm(near []neighbour, gauges []Gauge) float64 {
	var radius2 float64
	if len(near) > f.Stations {
		radius2, near = near[f.Stations].km2, near[:f.Stations]
	} else {
		// Too few stations: the circle that would hold enough at the same density.
		radius2 = near[len(near)-1].km2 * float64(f.Stations+1) / float64(len(near))
	}
	// Summing differences from the nearest keeps even precipitation exactly even.
	baseMm, atRadius := gauges[near[0].gauge].PrecipitationMm, decay(f.Alpha)
	var weights, sumMm float64
	for _, n := range near {
		if n.km2 >= radius2 {
			break
		}
		if weight := decay(f.Alpha*(n.km2/radius2)) - atRadius; weight > 0 {
			weights += weight
			sumMm += weight * (gauges[n.gauge].PrecipitationMm - baseMm)
		}
	}
	if weights == 0 {
		return baseMm
	}
	return max(0, baseMm+sumMm/weights)
}

const (
	mostAlpha  = 100
	decaySteps = 16 // to a unit
)

var decayTable = func() (table [mostAlpha*decaySteps + 1]float64) {
	for i := range table {
		table[i] = math.Exp(-float64(i) / decaySteps)
	}
	return table
}()

// decay is exp(−x) for x from 0 to mostAlpha, to the last digit or two: a table's step times Taylor's series for
// the rest. A grid needs two million of them, and math.Exp is five times as slow in WebAssembly.
func decay(x float64) float64 {
	step := int(x*decaySteps + 0.5)
	r := float64(step)/decaySteps - x
	return decayTable[step] * (1 + r*(1+r*(1.0/2+r*(1.0/6+r*(1.0/24+r*(1.0/120+r*(1.0/720+r*(1.0/5040))))))))
}

// surface holds a value for each used cell.
type surface struct {
	precipitationMm []float64
	stationKm       []float32 // to the nearest station
}

// interpolate estimates precipitation at the centre of every used cell.
func (f Filter) interpolate(lattice *Lattice, used footprint, gauges []Gauge) surface {
	const tile = 8
	out := surface{make([]float64, len(used.Used)), make([]float32, len(used.Used))}
	var cells []int
	var near []neighbour
	for top := 0; top < lattice.Rows; top += tile {
		for left := 0; left < lattice.Columns; left += tile {
			cells = cells[:0]
			for row := top; row < min(top+tile, lattice.Rows); row++ {
				for column := left; column < min(left+tile, lattice.Columns); column++ {
					if cell := row*lattice.Columns + column; used.index[cell] > 0 {
						cells = append(cells, cell)
					}
				}
			}
			if len(cells) > 0 {
				near = f.fillTile(out, lattice, used, cells, gauges, near)
			}
		}
	}
	return out
}

// fillTile searches all gauges once for a group of close cells. By the triangle inequality, no cell
// needs a gauge beyond the radius at the group's middle plus twice the cell's distance from there.
func (f Filter) fillTile(out surface, lattice *Lattice, used footprint, cells []int, gauges []Gauge, near []neighbour) []neighbour {
	first, last := lattice.Centre(cells[0]), lattice.Centre(cells[len(cells)-1])
	middle := geo.XY{XKm: (first.XKm + last.XKm) / 2, YKm: (first.YKm + last.YKm) / 2}
	spread2 := 0.0
	for _, cell := range cells {
		spread2 = max(spread2, squaredKm(middle, lattice.Centre(cell)))
	}
	near = nearest(near, gauges, middle, f.Stations+1, noGauge)
	reachKm := math.Sqrt(near[len(near)-1].km2) + 2*math.Sqrt(spread2) + 1e-6
	near = near[:0]
	for i := range gauges {
		if squaredKm(middle, gauges[i].XY) <= reachKm*reachKm {
			near = append(near, neighbour{gauge: i})
		}
	}

	for _, cell := range cells {
		centre := lattice.Centre(cell)
		// The order changes little from cell to cell, so an insertion sort is nearly linear.
		for i := range near {
			near[i].km2 = squaredKm(centre, gauges[near[i].gauge].XY)
			sink(near[:i+1])
		}
		at := used.index[cell] - 1
		out.precipitationMm[at] = f.estimateMm(near, gauges)
		out.stationKm[at] = float32(math.Sqrt(near[0].km2))
	}
	return near
}
