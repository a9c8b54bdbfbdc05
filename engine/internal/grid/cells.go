package grid

import (
	"iter"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// Part is one region's part of one cell, with what it holds.
type Part struct {
	Area *Area
	Cell int
	Amounts
	LandHa          float64
	PrecipitationMm float64 // NaN if unknown
	StationKm       float64 // to the nearest station; NaN without stations
}

// Parts yields every piece of every region. The value is reused.
func (m *Map) Parts() iter.Seq[*Part] {
	return func(yield func(*Part) bool) {
		var part Part
		for _, area := range m.Areas {
			part.Area = area
			for i := range area.Pieces {
				m.fillPart(&part, &area.Pieces[i])
				if !yield(&part) {
					return
				}
			}
		}
	}
}

func (m *Map) fillPart(part *Part, piece *Piece) {
	area, at := part.Area, m.index[piece.Cell]-1
	part.Cell, part.LandHa, part.Amounts = int(piece.Cell), piece.Cover*m.CellHa(), Amounts{}
	part.PrecipitationMm, part.StationKm = area.PrecipitationMm, math.NaN()
	if area.rain.patternMm != nil {
		part.PrecipitationMm = area.rain.scale * area.rain.patternMm[at]
	}
	if m.stationKm != nil {
		part.StationKm = math.Floor(float64(m.stationKm[at])*1000+0.5) / 1000
	}
	for of := range lands {
		part.add(&area.fixed[of], piece.Share[of])
		part.add(&area.rainfed[of], piece.Share[of]*area.rain.wetness(at, of))
	}
}

// Layer is one quantity that can be mapped.
type Layer struct {
	Name     string // with its unit, as in the table of cells
	quantity int    // its index in Part.quantities
	isMean   bool   // over the regions that share a cell, by their land; otherwise their sum
}

// Layers lists the quantities, the total emission first.
var Layers = []Layer{
	{"n2o_n_kg", 0, false}, {"induced_kg", 1, false}, {"background_kg", 2, false}, {"n_input_kg", 3, false},
	{"precipitation_mm", 4, true}, {"area_ha", 5, false}, {"land_ha", 6, false}, {"station_km", 7, true},
}

func (p *Part) quantities() [8]float64 {
	return [...]float64{p.N2ONKg, p.InducedKg, p.BackgroundKg, p.NInputKg, p.PrecipitationMm, p.AreaHa, p.LandHa, p.StationKm}
}

// footprint is the set of cells that have data.
type footprint struct {
	Used   []int32 // in rising order
	Owners []int32 // for each, the index in Sites of the region that covers most of it
	index  []int32 // for every cell of the lattice, 1 + its index in Used, or 0
}

func findFootprint(lattice *Lattice, sites []*Site) footprint {
	f, count := footprint{index: make([]int32, lattice.Cells())}, 0
	for _, site := range sites {
		for _, piece := range site.Pieces {
			count += int(1 - f.index[piece.Cell])
			f.index[piece.Cell] = 1
		}
	}
	f.Used, f.Owners = make([]int32, 0, count), make([]int32, count)
	for cell, used := range f.index {
		if used > 0 {
			f.Used = append(f.Used, int32(cell))
			f.index[cell] = int32(len(f.Used))
		}
	}
	most := make([]float32, count)
	for i, site := range sites {
		for _, piece := range site.Pieces {
			if at := f.index[piece.Cell] - 1; float32(piece.Cover) >= most[at] {
				f.Owners[at], most[at] = int32(i), float32(piece.Cover)
			}
		}
	}
	return f
}

// Values returns each layer's value in each of the used cells, and NaN where it is unknown.
func Values[T float32 | float64](m *Map, layers []Layer) [][]T {
	all, landHa := make([][]T, len(layers)), make([][]T, len(layers))
	for i, layer := range layers {
		if all[i] = slices.Repeat([]T{T(math.NaN())}, len(m.Used)); layer.isMean {
			landHa[i] = make([]T, len(m.Used))
		}
	}
	for part := range m.Parts() {
		at, quantities := m.index[part.Cell]-1, part.quantities()
		for i := range layers {
			value, known := T(quantities[layers[i].quantity]), &all[i][at]
			if !activity.Given(float64(value)) {
				continue
			}
			if !activity.Given(float64(*known)) {
				*known = 0
			}
			if layers[i].isMean {
				landHa[i][at] += T(part.LandHa)
				value = (value - *known) * (T(part.LandHa) / landHa[i][at])
			}
			*known += value
		}
	}
	return all
}
