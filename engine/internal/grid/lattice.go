package grid

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// MostCells limits the rectangle of cells, so that a browser tab holds the result.
const MostCells = 4_000_000

// Lattice is a rectangle of square cells, numbered row by row from the north-west corner.
// Cell edges lie on multiples of the cell size, so that grids of one projection line up.
type Lattice struct {
	Projection      geo.Albers
	CellKm          float64
	WestKm, NorthKm float64
	Columns, Rows   int
}

// NewLattice returns the smallest lattice that holds the features.
func NewLattice(features []geo.Feature, cellKm float64) (*Lattice, error) {
	projection := geo.AlbersFor(geo.Bounds(features))
	extent := emptyExtent()
	for _, feature := range features {
		for _, polygon := range feature.Polygons {
			for _, ring := range polygon {
				extent.add(projection.Path(ring, true))
			}
		}
	}
	west, north := math.Floor(extent.west/cellKm), math.Floor(extent.north/cellKm)+1
	columns, rows := math.Floor(extent.east/cellKm)+1-west, north-math.Floor(extent.south/cellKm)
	if !(columns*rows <= MostCells) {
		widthKm, heightKm := extent.east-extent.west, extent.north-extent.south
		leastKm := max(math.Sqrt(widthKm*heightKm/MostCells), (widthKm+heightKm)/MostCells) * 1.02
		step := math.Pow(10, math.Floor(math.Log10(leastKm))-1)
		return nil, msg.Fail("A cell size of %g km gives too many cells: %.0f × %.0f, and the limit is %d. Use %.2g km or more.",
			"网格边长 %g km 产生的网格过多：%.0f × %.0f，上限为 %d。请使用不小于 %.2g km 的边长。",
			cellKm, columns, rows, MostCells, math.Ceil(leastKm/step)*step)
	}
	return &Lattice{projection, cellKm, west * cellKm, north * cellKm, int(columns), int(rows)}, nil
}

// Cells returns the number of cells in the rectangle.
func (l *Lattice) Cells() int { return l.Columns * l.Rows }

// CellHa returns the area of one cell.
func (l *Lattice) CellHa() float64 { return l.CellKm * l.CellKm * 100 }

// Centre returns the middle of a cell.
func (l *Lattice) Centre(cell int) geo.XY {
	return geo.XY{
		XKm: l.WestKm + (float64(cell%l.Columns)+0.5)*l.CellKm,
		YKm: l.NorthKm - (float64(cell/l.Columns)+0.5)*l.CellKm,
	}
}

// Place returns a point's distance from the north-west corner, in cells east and south.
func (l *Lattice) Place(p geo.XY) (column, row float64) {
	return (p.XKm - l.WestKm) / l.CellKm, (l.NorthKm - p.YKm) / l.CellKm
}

// CellAt returns the cell that holds a point, if any does.
func (l *Lattice) CellAt(p geo.XY) (cell int, ok bool) {
	column, row := l.Place(p)
	if !(column >= 0 && column < float64(l.Columns) && row >= 0 && row < float64(l.Rows)) {
		return 0, false
	}
	return int(row)*l.Columns + int(column), true
}

// distanceKm returns how far a point lies outside the rectangle.
func (l *Lattice) distanceKm(p geo.XY) float64 {
	column, row := l.Place(p)
	return l.CellKm * math.Hypot(max(0, -column, column-float64(l.Columns)), max(0, -row, row-float64(l.Rows)))
}

// extent is a rectangle on the plane, in km.
type extent struct{ west, south, east, north float64 }

func emptyExtent() extent { return extent{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)} }

func (e *extent) add(points []geo.XY) {
	for _, p := range points {
		*e = extent{min(e.west, p.XKm), min(e.south, p.YKm), max(e.east, p.XKm), max(e.north, p.YKm)}
	}
}
