package grid

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// cropland is the table of weights, resampled to the cells.
type cropland struct {
	points  []input.Weight
	ha      []float64 // in each cell
	reached []float32 // the part of each cell under the box of a positive weight
	// The points in each cell, as lists: first holds 1 + an index into points, next the one after.
	first, next []int32
}

func placeOf(w input.Weight) geo.Point { return geo.Point{LonDeg: w.LonDeg, LatDeg: w.LatDeg} }

// newCropland takes each weight as the centre of a box as wide as the points are apart,
// and divides it among the cells under that box by area.
func newCropland(c *coverer, points []input.Weight, notes *msg.Notes) (*cropland, error) {
	land := &cropland{points, make([]float64, c.Cells()), make([]float32, c.Cells()), make([]int32, c.Cells()), make([]int32, len(points))}
	wideDeg, tallDeg := spacingDeg(points)
	const kmPerDeg = 111.2
	boxKm := max(wideDeg, tallDeg) * kmPerDeg
	box := [][]geo.XY{make([]geo.XY, 4)}
	anyNear := false
	for i, weight := range points {
		centre := c.Projection.Project(placeOf(weight))
		if c.distanceKm(centre) > boxKm {
			continue
		}
		anyNear = true
		cell, inside := c.CellAt(centre)
		if inside {
			land.first[cell], land.next[i] = int32(i+1), land.first[cell]
		}
		if !(weight.CroplandHa > 0) {
			continue
		}
		if boxKm < c.CellKm/20 {
			if inside {
				land.ha[cell] += weight.CroplandHa
			}
			continue
		}
		for corner, side := range [4][2]float64{{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}} {
			box[0][corner] = c.Projection.Project(geo.Point{
				LonDeg: weight.LonDeg + side[0]*wideDeg, LatDeg: max(-90, min(90, weight.LatDeg+side[1]*tallDeg)),
			})
		}
		haPerCell := weight.CroplandHa * c.CellKm * c.CellKm / math.Abs(signedKm2(box[0]))
		c.cover(box, func(cell int, part float64) {
			if part > 0 {
				land.ha[cell] += part * haPerCell
				land.reached[cell] += float32(part)
			}
		})
	}
	if !anyNear {
		return nil, misplaced(c.Lattice, msg.T("weight", "权重点"), placeOf(points[0]))
	}
	if boxKm == 0 {
		notes.Assume(msg.T("The weights are too few to have a spacing, so each counts in the cell where it lies.", "权重点太少，无法确定间距，因此每个点只计入其所在网格。"))
	} else {
		notes.Assume(msg.T("Each weight is taken as the centre of a box of %.3g° × %.3g°, the spacing of the points. Weights divide a region's total and never change it.",
			"每个权重点视为 %.3g° × %.3g°（即点的间距）方格的中心。权重只用于分配各地区的总量，不改变总量。", wideDeg, tallDeg))
	}
	return land, nil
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

// describes reports whether the weights say where a region's cropland is. A neighbour's box that
// reaches over the border does not: all of the region's N would pile up along that border.
func (c *cropland) describes(shape geo.Feature, pieces []Piece) bool {
	var covered, reached, ha float64
	for _, piece := range pieces {
		covered += piece.Cover
		reached += piece.Cover * float64(min(1, c.reached[piece.Cell]))
		ha += piece.Cover * c.ha[piece.Cell]
	}
	if ha == 0 {
		return false
	}
	// A region too small to hold a point takes the boxes that lie over it.
	return c.holds(shape, pieces, true) || reached >= covered/2 && !c.holds(shape, pieces, false)
}

// holds reports whether a positive weight, or a zero one, lies in the region.
func (c *cropland) holds(shape geo.Feature, pieces []Piece, positive bool) bool {
	// Whole cells come first, since they need no test against the outline.
	for _, whole := range []bool{true, false} {
		for _, piece := range pieces {
			if piece.Cover > 1-1e-9 != whole {
				continue
			}
			for at := c.first[piece.Cell]; at > 0; at = c.next[at-1] {
				if weight := c.points[at-1]; weight.CroplandHa > 0 == positive && (whole || shape.Contains(placeOf(weight))) {
					return true
				}
			}
		}
	}
	return false
}
