package geo

import "math"

// Point is a place on the WGS 84 ellipsoid.
type Point struct{ LonDeg, LatDeg float64 }

// Ring is a closed outline whose first point is not repeated at its end. It may run either way.
type Ring []Point

// Polygon is an outer ring followed by its holes.
type Polygon []Ring

// Feature is one named place. A feature with no name is drawn but matches no row.
type Feature struct {
	Name     string
	Polygons []Polygon
	Lines    [][]Point // drawn only, such as a maritime boundary
}

// Join adds another feature's polygons and lines.
func (f *Feature) Join(other Feature) {
	f.Polygons, f.Lines = append(f.Polygons, other.Polygons...), append(f.Lines, other.Lines...)
}

// Contains reports whether the point lies in the feature and in none of its holes.
func (f Feature) Contains(point Point) bool {
	for _, polygon := range f.Polygons {
		inside := false
		for _, ring := range polygon {
			inside = inside != ring.contains(point)
		}
		if inside {
			return true
		}
	}
	return false
}

func (r Ring) contains(p Point) bool {
	inside := false
	a := r[len(r)-1]
	for _, b := range r {
		if (a.LatDeg > p.LatDeg) != (b.LatDeg > p.LatDeg) &&
			p.LonDeg < a.LonDeg+(p.LatDeg-a.LatDeg)/(b.LatDeg-a.LatDeg)*(b.LonDeg-a.LonDeg) {
			inside = !inside
		}
		a = b
	}
	return inside
}

// mostlyIn asks a few points, since a hole may touch its outer ring.
func (r Ring) mostlyIn(outer Ring) bool {
	const asked = 7
	votes := 0
	for i := range asked {
		at := i * len(r) / asked
		a, b := r[at], r[(at+1)%len(r)]
		if outer.contains(Point{(a.LonDeg + b.LonDeg) / 2, (a.LatDeg + b.LatDeg) / 2}) {
			votes++
		}
	}
	return 2*votes > asked
}

func (r Ring) enclosesArea() bool {
	const leastDeg2 = 1e-14 // about a square centimetre
	return math.Abs(r.signedDeg2()) > leastDeg2
}

// signedDeg2 is positive for a ring that runs anticlockwise.
func (r Ring) signedDeg2() float64 {
	twice := 0.0
	for i := 2; i < len(r); i++ {
		twice += (r[i-1].LonDeg-r[0].LonDeg)*(r[i].LatDeg-r[0].LatDeg) - (r[i].LonDeg-r[0].LonDeg)*(r[i-1].LatDeg-r[0].LatDeg)
	}
	return twice / 2
}

// Box is a range of longitude and latitude. Across the 180th meridian, EastDeg exceeds 180.
type Box struct{ WestDeg, SouthDeg, EastDeg, NorthDeg float64 }

// InChina reports whether the box lies within China's range of longitude and latitude.
func (b Box) InChina() bool {
	return b.WestDeg >= 72 && b.EastDeg <= 136 && b.SouthDeg >= 2 && b.NorthDeg <= 55 && b.NorthDeg >= 18
}

// Bounds returns the narrowest box around the features' polygons.
func Bounds(features []Feature) Box {
	inf := math.Inf(1)
	box := Box{inf, inf, -inf, -inf}
	pacificWest, pacificEast := inf, -inf
	for _, feature := range features {
		for _, polygon := range feature.Polygons {
			for _, p := range polygon[0] {
				box = Box{min(box.WestDeg, p.LonDeg), min(box.SouthDeg, p.LatDeg), max(box.EastDeg, p.LonDeg), max(box.NorthDeg, p.LatDeg)}
				if p.LonDeg < 0 {
					p.LonDeg += 360
				}
				pacificWest, pacificEast = min(pacificWest, p.LonDeg), max(pacificEast, p.LonDeg)
			}
		}
	}
	// A map of the whole world is wide either way, and is already cut at the 180th meridian.
	if box.EastDeg-box.WestDeg > 180 && pacificEast-pacificWest < 180 {
		box.WestDeg, box.EastDeg = pacificWest, pacificEast
	}
	return box
}
