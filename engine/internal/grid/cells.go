package grid

import (
	"iter"
	"math"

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
			for _, piece := range area.Pieces {
				part = Part{Area: area, Cell: int(piece.Cell), LandHa: piece.Cover * m.CellHa(), PrecipitationMm: area.PrecipitationMm, StationKm: math.NaN()}
				part.add(area.fixed, piece.Share)
				if len(m.Gauges) > 0 {
					part.PrecipitationMm, part.StationKm = m.precipitationMm[piece.Cell], math.Round(float64(m.stationKm[piece.Cell])*1000)/1000
					part.add(area.perMetre, piece.Share*part.PrecipitationMm/1000)
				}
				if !yield(&part) {
					return
				}
			}
		}
	}
}

// Count returns how many cells have data, and how many of those are far from any station.
func (m *Map) Count() (cells, far int) {
	seen := make([]bool, m.Cells())
	for _, area := range m.Areas {
		for _, piece := range area.Pieces {
			if seen[piece.Cell] {
				continue
			}
			seen[piece.Cell] = true
			cells++
			if len(m.Gauges) > 0 && m.stationKm[piece.Cell] > FarKm {
				far++
			}
		}
	}
	return cells, far
}

// Layer is one quantity that can be mapped.
type Layer struct {
	Name   string // with its unit, as in the table of cells
	of     func(*Part) float64
	isMean bool // over the regions that share a cell, by their land; otherwise their sum
}

// Layers lists the quantities, the total emission first.
var Layers = []Layer{
	{"n2o_n_kg", func(p *Part) float64 { return p.N2ONKg }, false},
	{"induced_kg", func(p *Part) float64 { return p.InducedKg }, false},
	{"background_kg", func(p *Part) float64 { return p.BackgroundKg }, false},
	{"n_input_kg", func(p *Part) float64 { return p.NInputKg }, false},
	{"precipitation_mm", func(p *Part) float64 { return p.PrecipitationMm }, true},
	{"area_ha", func(p *Part) float64 { return p.AreaHa }, false},
	{"land_ha", func(p *Part) float64 { return p.LandHa }, false},
	{"station_km", func(p *Part) float64 { return p.StationKm }, true},
}

// Raster returns a layer's value in every cell of the lattice, and NaN where there is no data.
func (m *Map) Raster(layer Layer) []float64 {
	values := make([]float64, m.Cells())
	for cell := range values {
		values[cell] = math.NaN()
	}
	var landHa []float64
	if layer.isMean {
		landHa = make([]float64, m.Cells())
	}
	for part := range m.Parts() {
		value, known := layer.of(part), &values[part.Cell]
		if !activity.Given(value) {
			continue
		}
		if !activity.Given(*known) {
			*known = 0
		}
		if layer.isMean {
			landHa[part.Cell] += part.LandHa
			value = (value - *known) * (part.LandHa / landHa[part.Cell])
		}
		*known += value
	}
	return values
}

// Owners returns for every cell the index in Areas of the region that covers most of it, or −1.
func (m *Map) Owners() []int32 {
	owners, most := make([]int32, m.Cells()), make([]float32, m.Cells())
	for cell := range owners {
		owners[cell] = -1
	}
	for i, area := range m.Areas {
		for _, piece := range area.Pieces {
			if float32(piece.Cover) >= most[piece.Cell] {
				owners[piece.Cell], most[piece.Cell] = int32(i), float32(piece.Cover)
			}
		}
	}
	return owners
}
