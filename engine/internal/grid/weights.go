package grid

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// cellWeights is a table of weights, resampled to the cells.
type cellWeights struct {
	points  []input.Weight
	layers  [lands]*weightLayer // paddy's is nil if no point has any
	anyNear bool
	// The points in each cell, as lists: first holds 1 + an index into points, next the one after.
	first, next []int32
}

type weightLayer struct {
	ha      []float64 // in each cell
	reached []float32 // the part of each cell under the box of a positive weight
}

func placeOf(w input.Weight) geo.Point { return geo.Point{LonDeg: w.LonDeg, LatDeg: w.LatDeg} }

// weightHa returns zero for a weight that was not given.
func weightHa(w *input.Weight, of land) float64 {
	ha := w.CroplandHa
	if of == paddy {
		ha = w.PaddyHa
	}
	if ha > 0 {
		return ha
	}
	return 0
}

// resample takes each weight as the centre of a box of the given size, and divides it among the cells under that box by area.
func resample(c *coverer, points []input.Weight, wideDeg, tallDeg float64) *cellWeights {
	w := &cellWeights{points: points, first: make([]int32, c.Cells()), next: make([]int32, len(points))}
	for of := range lands {
		if of == upland || slices.ContainsFunc(points, func(p input.Weight) bool { return p.PaddyHa > 0 }) {
			w.layers[of] = &weightLayer{make([]float64, c.Cells()), make([]float32, c.Cells())}
		}
	}
	const kmPerDeg = 111.2
	boxKm := max(wideDeg, tallDeg) * kmPerDeg
	box := [][]geo.XY{make([]geo.XY, 4)}
	for i := range points {
		weight := &points[i]
		centre := c.Projection.Project(placeOf(*weight))
		if c.distanceKm(centre) > boxKm {
			continue
		}
		w.anyNear = true
		cell, inside := c.CellAt(centre)
		if inside {
			w.first[cell], w.next[i] = int32(i+1), w.first[cell]
		}
		if weightHa(weight, upland) == 0 && weightHa(weight, paddy) == 0 {
			continue
		}
		if boxKm < c.CellKm/20 {
			if inside {
				w.add(weight, cell, 1, 0)
			}
			continue
		}
		for corner, side := range [4][2]float64{{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}} {
			box[0][corner] = c.Projection.Project(geo.Point{
				LonDeg: weight.LonDeg + side[0]*wideDeg, LatDeg: max(-90, min(90, weight.LatDeg+side[1]*tallDeg)),
			})
		}
		boxesPerCell := c.CellKm * c.CellKm / math.Abs(signedKm2(box[0]))
		c.cover(box, func(cell int, part float64) {
			if part > 0 {
				w.add(weight, cell, part*boxesPerCell, part)
			}
		})
	}
	return w
}

// add puts a share of a weight into a cell, of which its box covers a part.
func (w *cellWeights) add(weight *input.Weight, cell int, share, part float64) {
	for of, layer := range w.layers {
		if ha := weightHa(weight, land(of)); ha > 0 {
			layer.ha[cell] += share * ha
			layer.reached[cell] += float32(part)
		}
	}
}

func spacingNote(wideDeg, tallDeg float64) msg.Text {
	if wideDeg == 0 {
		return msg.T("The weights are too few to have a spacing, so each counts in the cell where it lies.", "权重点太少，无法确定间距，因此每个点只计入其所在网格。")
	}
	return msg.T("Each weight is taken as the centre of a box of %.3g° × %.3g°, the spacing of the points. Weights divide a region's total and never change it.",
		"每个权重点视为 %.3g° × %.3g°（即点的间距）方格的中心。权重只用于分配各地区的总量，不改变总量。", wideDeg, tallDeg)
}

// misplaced is the error for points of which none is near the map.
func misplaced(lattice *Lattice, kind msg.Text, example geo.Point) error {
	hint := msg.T("Check that they belong to this map.", "请确认它们属于这张地图。")
	if math.Abs(example.LonDeg) <= 90 && lattice.distanceKm(lattice.Projection.Project(geo.Point{LonDeg: example.LatDeg, LatDeg: example.LonDeg})) <= FarKm {
		hint = msg.T("Longitude and latitude look swapped, in this table or in the boundaries.", "该表或边界文件中的经度和纬度似乎写反了。")
	}
	return msg.Fail("No %s lies near the boundaries; the first is at longitude %g, latitude %g. %s", "边界附近没有任何%s；第一个位于经度 %g、纬度 %g。%s",
		kind, example.LonDeg, example.LatDeg, hint)
}

// spacingDeg finds the steps of a lattice of longitude and latitude, which may have gaps.
// Scattered points get the usual distance between neighbours, and a handful of points get none.
func spacingDeg(points []input.Weight) (wideDeg, tallDeg float64) {
	const samples, fewestScattered, sameDeg = 41, 10, 1e-7
	var wide, tall, direct []float64
	var sumCos float64
	for i := range min(samples, len(points)) {
		from := points[i*len(points)/min(samples, len(points))]
		cos := max(0.01, math.Cos(from.LatDeg*math.Pi/180))
		alongRow, alongColumn, squared := math.Inf(1), math.Inf(1), math.Inf(1)
		for _, to := range points {
			east, north := math.Abs(to.LonDeg-from.LonDeg), math.Abs(to.LatDeg-from.LatDeg)
			switch {
			case east < sameDeg && north < sameDeg:
				continue
			case north < sameDeg && east < alongRow:
				alongRow = east
			case east < sameDeg && north < alongColumn:
				alongColumn = north
			}
			if distance := east*east*cos*cos + north*north; distance < squared {
				squared = distance
			}
		}
		wide, tall, direct = append(wide, alongRow), append(tall, alongColumn), append(direct, math.Sqrt(squared))
		sumCos += cos
	}
	for _, list := range [][]float64{wide, tall, direct} {
		slices.Sort(list)
	}
	// The lower quartile sees past gaps. Scattered points share a coordinate only by chance, and with a far point.
	wideDeg, tallDeg = wide[len(wide)/4], tall[len(tall)/4]
	usualDeg := direct[len(direct)/2]
	switch {
	case math.IsInf(usualDeg, 1):
	case max(wideDeg, tallDeg) <= 5*usualDeg:
		return wideDeg, tallDeg
	case len(points) >= fewestScattered:
		return usualDeg / (sumCos / float64(len(direct))), usualDeg
	}
	return 0, 0
}

// of returns a land's hectares in each cell, or nil if the weights do not say where in the region that land is.
// A neighbour's box that reaches over the border does not: all of the region's N would pile up along that border.
func (w *cellWeights) of(kind land, shape geo.Feature, pieces []Piece) []float64 {
	layer := w.layers[kind]
	if layer == nil {
		return nil
	}
	var covered, reached, ha float64
	for _, piece := range pieces {
		covered += piece.Cover
		reached += piece.Cover * float64(min(1, layer.reached[piece.Cell]))
		ha += piece.Cover * layer.ha[piece.Cell]
	}
	if ha == 0 {
		return nil
	}
	// A region too small to hold a point takes the boxes that lie over it.
	if w.holds(kind, shape, pieces, true) || reached >= covered/2 && !w.holds(kind, shape, pieces, false) {
		return layer.ha
	}
	return nil
}

// holds reports whether a positive weight, or a zero one, lies in the region.
func (w *cellWeights) holds(kind land, shape geo.Feature, pieces []Piece, positive bool) bool {
	// Whole cells come first, since they need no test against the outline.
	for _, whole := range []bool{true, false} {
		for _, piece := range pieces {
			if piece.Cover > 1-1e-9 != whole {
				continue
			}
			for at := w.first[piece.Cell]; at > 0; at = w.next[at-1] {
				if weight := &w.points[at-1]; weightHa(weight, kind) > 0 == positive && (whole || shape.Contains(placeOf(*weight))) {
					return true
				}
			}
		}
	}
	return false
}
