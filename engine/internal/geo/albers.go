package geo

import (
	"fmt"
	"math"
)

// The WGS 84 ellipsoid.
const (
	semiMajorKm       = 6378.137
	inverseFlattening = 298.257223563
	eccentricity2     = (2 - 1/inverseFlattening) / inverseFlattening
	radPerDeg         = math.Pi / 180
)

var eccentricity = math.Sqrt(eccentricity2)

// XY is a place on the projected plane.
type XY struct{ XKm, YKm float64 }

// Albers is the equal-area conic projection of the ellipsoid, with its origin on the equator
// (Snyder 1987, Map Projections: A Working Manual, chapter 14, whose symbols are used).
type Albers struct {
	MeridianDeg, Parallel1Deg, Parallel2Deg float64
	n, c, rho0                              float64
}

// NewAlbers needs two different parallels that do not mirror each other in the equator.
func NewAlbers(meridianDeg, parallel1Deg, parallel2Deg float64) Albers {
	sin1, sin2 := math.Sin(parallel1Deg*radPerDeg), math.Sin(parallel2Deg*radPerDeg)
	m2 := func(sin float64) float64 { return (1 - sin*sin) / (1 - eccentricity2*sin*sin) }
	a := Albers{MeridianDeg: meridianDeg, Parallel1Deg: parallel1Deg, Parallel2Deg: parallel2Deg}
	a.n = (m2(sin1) - m2(sin2)) / (authalic(sin2) - authalic(sin1))
	a.c = m2(sin1) + a.n*authalic(sin1)
	a.rho0 = semiMajorKm * math.Sqrt(a.c) / a.n
	return a
}

// AlbersFor returns China's customary projection for a box in China, and otherwise
// one with its parallels a sixth of the way in from the box's edges.
func AlbersFor(box Box) Albers {
	if box.InChina() {
		return NewAlbers(105, 25, 47)
	}
	sixth := (box.NorthDeg - box.SouthDeg) / 6
	south := min(max(math.Floor(box.SouthDeg+sixth), -89), 88)
	north := max(min(math.Ceil(box.NorthDeg-sixth), 89), south+1)
	if south+north == 0 {
		south-- // mirrored parallels would make the cone a cylinder
	}
	return NewAlbers(math.Remainder(math.Round((box.WestDeg+box.EastDeg)/2), 360), south, north)
}

// authalic is Snyder's q, proportional to the area between the equator and a latitude.
func authalic(sinLat float64) float64 {
	return (1 - eccentricity2) * (sinLat/(1-eccentricity2*sinLat*sinLat) + math.Atanh(eccentricity*sinLat)/eccentricity)
}

// Project returns a point's place on the plane.
func (a Albers) Project(p Point) XY {
	rho := semiMajorKm * math.Sqrt(max(0, a.c-a.n*authalic(math.Sin(p.LatDeg*radPerDeg)))) / a.n
	eastDeg := p.LonDeg - a.MeridianDeg
	if math.Abs(eastDeg) > 181 { // the slack keeps a world map's edge on its own side
		eastDeg = math.Remainder(eastDeg, 360)
	}
	sin, cos := math.Sincos(a.n * eastDeg * radPerDeg)
	return XY{rho * sin, a.rho0 - rho*cos}
}

// Unproject is the inverse of Project, to about a centimetre.
func (a Albers) Unproject(p XY) Point {
	x, y := p.XKm*a.n/semiMajorKm, (a.rho0-p.YKm)*a.n/semiMajorKm
	sin := max(-1, min(1, (a.c-x*x-y*y)/a.n/authalicAtPole))
	cos := math.Sqrt(1 - sin*sin)
	// Snyder's series 3-18, with the multiple angles expanded.
	const e2, e4, e6 = eccentricity2, eccentricity2 * eccentricity2, eccentricity2 * eccentricity2 * eccentricity2
	sin2, cos2 := 2*sin*cos, 1-2*sin*sin
	lat := math.Asin(sin) + sin2*(e2/3+31*e4/180+517*e6/5040+(23*e4/360+251*e6/3780)*2*cos2+761*e6/45360*(4*cos2*cos2-1))
	lonDeg := a.MeridianDeg + math.Atan2(x, y)/a.n/radPerDeg
	if math.Abs(lonDeg) > 180 {
		lonDeg = math.Remainder(lonDeg, 360)
	}
	return Point{lonDeg, lat / radPerDeg}
}

var authalicAtPole = authalic(1)

// Path projects a line, or a ring if closed. GeoJSON's edges are straight in longitude
// and latitude and so curved on the plane: long ones get points in between.
func (a Albers) Path(points []Point, closed bool) []XY {
	const longestDeg = 0.1
	path := make([]XY, 0, len(points))
	for i, from := range points {
		path = append(path, a.Project(from))
		if i == len(points)-1 && !closed {
			break
		}
		to := points[(i+1)%len(points)]
		east, north := to.LonDeg-from.LonDeg, to.LatDeg-from.LatDeg
		if wide := math.Abs(east); wide > 180 && wide < 359 { // across the 180th meridian, not round the world
			east = math.Remainder(east, 360)
		}
		steps := math.Ceil(max(math.Abs(east), math.Abs(north)) / longestDeg)
		for step := 1.0; step < steps; step++ {
			path = append(path, a.Project(Point{from.LonDeg + east*step/steps, from.LatDeg + north*step/steps}))
		}
	}
	return path
}

// WKT describes the projection, in metres, as the .prj file of an ESRI grid does.
func (a Albers) WKT() string {
	return fmt.Sprintf(`PROJCS["WGS_1984_Albers",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],`+
		`PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Albers"],`+
		`PARAMETER["False_Easting",0.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",%.1f],`+
		`PARAMETER["Standard_Parallel_1",%.1f],PARAMETER["Standard_Parallel_2",%.1f],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]`,
		a.MeridianDeg, a.Parallel1Deg, a.Parallel2Deg)
}
