package grid

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/geo"
)

// Rings projects a feature, with its outer rings anticlockwise and its holes clockwise.
func (l *Lattice) Rings(feature geo.Feature) (rings [][]geo.XY) {
	for _, polygon := range feature.Polygons {
		for i, ring := range polygon {
			path := l.Projection.Path(ring, true)
			if isHole := i > 0; (signedKm2(path) < 0) != isHole {
				slices.Reverse(path)
			}
			rings = append(rings, path)
		}
	}
	return rings
}

// signedKm2 is positive for a ring that runs anticlockwise.
func signedKm2(ring []geo.XY) float64 {
	twice := 0.0
	for i := 2; i < len(ring); i++ {
		twice += (ring[i-1].XKm-ring[0].XKm)*(ring[i].YKm-ring[0].YKm) - (ring[i].XKm-ring[0].XKm)*(ring[i-1].YKm-ring[0].YKm)
	}
	return twice / 2
}

// coverer finds the exact part of each cell that a shape covers. Every edge adds the signed
// area to its east, as a difference between neighbouring cells; a running sum along each row
// then gives the cover. The cost is that of the edges plus the shape's rectangle.
type coverer struct {
	*Lattice
	steps   []float64 // the differences, for the part of the lattice under the shape
	columns int
	rows    int
}

// cover calls visit, in the order of the cells, with the covered part of each cell that the
// shape touches. The part is negative where an outline crosses itself and runs backwards.
func (c *coverer) cover(rings [][]geo.XY, visit func(cell int, part float64)) {
	box := emptyExtent()
	for _, ring := range rings {
		box.add(ring)
	}
	left, top := c.Place(geo.XY{XKm: box.west, YKm: box.north})
	right, bottom := c.Place(geo.XY{XKm: box.east, YKm: box.south})
	left, top = math.Floor(max(left, 0)), math.Floor(max(top, 0))
	right, bottom = min(math.Floor(right)+1, float64(c.Columns)), min(math.Floor(bottom)+1, float64(c.Rows))
	if !(left < right && top < bottom) {
		return
	}
	c.columns, c.rows = int(right-left), int(bottom-top)
	size := (c.columns + 1) * c.rows
	c.steps = slices.Grow(c.steps[:0], size)[:size]
	clear(c.steps)

	areaCells := 0.0
	for _, ring := range rings {
		areaCells += signedKm2(ring) / (c.CellKm * c.CellKm)
		x0, y0 := c.Place(ring[len(ring)-1])
		for _, point := range ring {
			x1, y1 := c.Place(point)
			c.addEdge(x0-left, y0-top, x1-left, y1-top)
			x0, y0 = x1, y1
		}
	}

	noise := 1e-10 * min(1, math.Abs(areaCells))
	for row := range c.rows {
		first, part := (int(top)+row)*c.Columns+int(left), 0.0
		for column, step := range c.steps[row*(c.columns+1):][:c.columns] {
			if part += step; math.Abs(part) > noise {
				visit(first+column, part)
			}
		}
	}
}

// addEdge cuts an edge into rows.
func (c *coverer) addEdge(x0, y0, x1, y1 float64) {
	if y0 == y1 {
		return
	}
	sign := 1.0
	if y0 > y1 {
		x0, y0, x1, y1, sign = x1, y1, x0, y0, -1
	}
	xAt := func(y float64) float64 { return x0 + (x1-x0)*((y-y0)/(y1-y0)) }
	for y, end := max(y0, 0), min(y1, float64(c.rows)); y < end; {
		row := int(y)
		next := min(float64(row+1), end)
		addSpan(c.steps[row*(c.columns+1):][:c.columns+1], xAt(y), xAt(next), sign*(next-y))
		y = next
	}
}

// addSpan cuts the part of an edge that lies in one row into cells.
func addSpan(steps []float64, from, to, height float64) {
	if from > to {
		from, to = to, from
	}
	columns := float64(len(steps) - 1)
	for x := from; x < columns; {
		next := min(to, max(0, math.Floor(x)+1))
		piece := height
		if to > from {
			piece *= (next - x) / (to - from)
		}
		if x < 0 {
			steps[0] += piece
		} else {
			column := int(x)
			west := (x+next)/2 - float64(column)
			steps[column] += piece * (1 - west)
			steps[column+1] += piece * west
		}
		if next >= to {
			return
		}
		x = next
	}
}
