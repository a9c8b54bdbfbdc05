package engine

import (
	"iter"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/grid"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// GridRow is one region's part of one cell. Masses of emission are kg N2O-N a year. A nil field is unknown.
type GridRow struct {
	LonDeg          float64  `json:"lon"` // of the cell's centre
	LatDeg          float64  `json:"lat"`
	Region          string   `json:"region"`
	PrecipitationMm *float64 `json:"precipitation_mm"`
	NInputKg        float64  `json:"n_input_kg"`
	N2ONKg          float64  `json:"n2o_n_kg"`
	InducedKg       float64  `json:"induced_kg"`
	BackgroundKg    float64  `json:"background_kg"`
	AreaHa          *float64 `json:"area_ha"`    // the part's share of the rows' area
	LandHa          float64  `json:"land_ha"`    // the part's own size
	StationKm       *float64 `json:"station_km"` // to the nearest station
}

// Rows yields the cells region by region, from the north-west.
func (g *Grid) Rows() iter.Seq[GridRow] {
	return func(yield func(GridRow) bool) {
		for p := range g.cells.Parts() {
			place := g.cells.PlaceOf(p.Cell)
			if !yield(GridRow{
				place.LonDeg, place.LatDeg, p.Area.Region.Name, known(p.PrecipitationMm), p.NInputKg, p.N2ONKg,
				p.InducedKg, p.BackgroundKg, known(p.AreaHa), p.LandHa, known(p.StationKm),
			}) {
				return
			}
		}
	}
}

// CSV returns [Grid.Rows] as a table.
func (g *Grid) CSV() []byte { return g.cells.CSV() }

// Cells returns Sums as [Result.Cells] does, with the columns of [GridSum] after those that release 1.0.0 had.
func (g *Grid) Cells() (header []string, rows [][]any) {
	result := Result{By: g.By, Provenance: g.Provenance}
	for _, sum := range g.Sums {
		result.Rows = append(result.Rows, sum.Row)
	}
	header, rows = result.Cells()
	older := slices.Concat(g.By, columnNames[:slices.Index(columnNames[:], "difference_upper_kg")+1])
	at := len(slices.DeleteFunc(slices.Clone(header), func(name string) bool { return !slices.Contains(older, name) }))
	for i, sum := range g.Sums {
		cells := make([]any, 4)
		for column, value := range []*float64{sum.PlainKg, sum.PlainLowerKg, sum.PlainUpperKg, sum.PrecipitationMm} {
			if value != nil {
				cells[column] = *value
			}
		}
		rows[i] = slices.Insert(rows[i], at, cells...)
	}
	return slices.Insert(header, at, "plain_kg", "plain_lower_kg", "plain_upper_kg", "precipitation_mm"), rows
}

// ASCII returns an ESRI ASCII grid and its .prj file. The layer is a quantity of [GridRow], by its name in JSON.
func (g *Grid) ASCII(layer, language string) (asc, prj []byte, err error) {
	var names []string
	for _, l := range grid.Layers {
		if names = append(names, l.Name); l.Name == layer {
			return g.cells.ASCII(l), []byte(g.cells.Projection.WKT()), nil
		}
	}
	return nil, nil, localise(msg.Misuse("There is no layer %q. Choose from %s.", "没有图层 %q。请从 %s 中选择。", msg.Clip(layer), msg.Names(names, len(names))), language)
}

// Raster is a grid in a form for drawing. Places are counted in cells, east and south from its north-west corner.
type Raster struct {
	Columns int `json:"columns"`
	Rows    int `json:"rows"`
	// Layers holds the quantities of [GridRow], by their names in JSON, for the cells with data; NaN is unknown.
	// "cell" is row × Columns + column, and "region" the index in Regions of the one that covers most of the cell.
	Layers  map[string][]float32 `json:"-"`
	Regions []string             `json:"regions"`
	// Outlines and Lines hold the boundaries' rings and open lines as x, y, x, y…, with a pair of NaN after each.
	// Outer rings run against their holes.
	Outlines []float32       `json:"-"`
	Lines    []float32       `json:"-"`
	Stations []RasterStation `json:"stations"`
	// WestKm and NorthKm place the north-west corner on the projected plane.
	WestKm  float64 `json:"west_km"`
	NorthKm float64 `json:"north_km"`
	CellKm  float64 `json:"cell_km"`
}

// RasterStation is a station's place on a [Raster].
type RasterStation struct {
	Name            string  `json:"name"`
	X               float64 `json:"x"`
	Y               float64 `json:"y"`
	PrecipitationMm float64 `json:"precipitation_mm"`
}

// Raster returns the grid for drawing.
func (g *Grid) Raster() *Raster {
	m := g.cells
	r := &Raster{Columns: m.Columns, Rows: m.Rows, Layers: map[string][]float32{}, Stations: []RasterStation{}, WestKm: m.WestKm, NorthKm: m.NorthKm, CellKm: m.CellKm}
	for i, values := range grid.Values[float32](m, grid.Layers) {
		r.Layers[grid.Layers[i].Name] = values
	}
	layer := func(name string) []float32 {
		r.Layers[name] = make([]float32, len(m.Used))
		return r.Layers[name]
	}
	// A float32 holds whole numbers up to 16 million exactly, which is above grid.MostCells.
	cells, regions, lon, lat := layer("cell"), layer("region"), layer("lon"), layer("lat")
	for i, cell := range m.Used {
		place := m.Centres[i]
		cells[i], regions[i], lon[i], lat[i] = float32(cell), float32(m.Owners[i]), float32(place.LonDeg), float32(place.LatDeg)
	}

	for _, area := range m.Areas {
		r.Regions = append(r.Regions, area.Region.Name)
	}
	for _, gauge := range m.Gauges {
		x, y := m.Place(gauge.XY)
		r.Stations = append(r.Stations, RasterStation{gauge.Name, x, y, gauge.PrecipitationMm})
	}
	for _, feature := range g.atlas.Features {
		for _, ring := range m.Rings(feature) {
			r.Outlines = g.appendPath(r.Outlines, ring)
		}
		for _, line := range feature.Lines {
			r.Lines = g.appendPath(r.Lines, m.Projection.Path(line, false))
		}
	}
	return r
}

// appendPath leaves out points closer than a map of these cells can show.
func (g *Grid) appendPath(out []float32, path []geo.XY) []float32 {
	finestKm := min(g.CellKm/10, g.CellKm*float64(max(g.cells.Columns, g.cells.Rows))/4000)
	out = slices.Grow(out, 2*len(path)+2)
	var last geo.XY
	for i, point := range path {
		if i == 0 || i == len(path)-1 || math.Abs(point.XKm-last.XKm)+math.Abs(point.YKm-last.YKm) >= finestKm {
			x, y := g.cells.Place(point)
			out, last = append(out, float32(x), float32(y)), point
		}
	}
	return append(out, float32(math.NaN()), float32(math.NaN()))
}
