package grid

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

func rectangle(west, south, east, north float64) geo.Ring {
	return geo.Ring{{LonDeg: west, LatDeg: south}, {LonDeg: east, LatDeg: south}, {LonDeg: east, LatDeg: north}, {LonDeg: west, LatDeg: north}}
}

func named(name string, rings ...geo.Ring) geo.Feature {
	return geo.Feature{Name: name, Polygons: []geo.Polygon{rings}}
}

func uplandRow(name string, nKg, areaHa float64) activity.Row {
	row := activity.NewRow(&activity.Class{Region: region.Region{Name: name}, Period: activity.Period{Year: 2007}, Land: activity.Upland}, 2)
	row.NKg[activity.Synthetic], row.AreaHa, row.PrecipitationMm = nKg, areaHa, 800
	return row
}

// setup is all that a grid is made from.
type setup struct {
	Survey
	Input
}

func (s setup) build() (*Map, error) {
	s.Places = atlas.RegionsOf(s.Rows)
	ground, err := NewGround(s.Survey)
	if err != nil {
		return nil, err
	}
	return Build(ground, s.Input)
}

// inputOf gives each feature one row of 1000 t of N on 5000 ha.
func inputOf(features ...geo.Feature) setup {
	lu, _ := method.Find("lu2006")
	in := setup{
		Survey{Atlas: atlas.New(geo.Boundaries{File: "map.json", Features: features}), CellKm: 10},
		Input{Filter: DefaultFilter, Method: method.Settings{Method: lu}},
	}
	for _, feature := range features {
		in.Rows = append(in.Rows, uplandRow(feature.Name, 1e6, 5000))
	}
	return in
}

func neighbours() setup {
	return inputOf(named("West", rectangle(110, 30, 112, 32)), named("East", rectangle(112, 30, 114, 32)))
}

func station(lonDeg, latDeg float64, year int, mm float64) input.Station {
	return input.Station{Name: "S", LonDeg: lonDeg, LatDeg: latDeg, Year: year, PrecipitationMm: mm, File: "stations.csv"}
}

// weightsOver fills the two neighbours with a lattice of points; those for which ha is NaN are left out.
func weightsOver(stepDeg float64, ha func(lonDeg float64) float64) (weights []input.Weight) {
	for lon := 110 + stepDeg/2; lon < 114; lon += stepDeg {
		for lat := 30 + stepDeg/2; lat < 32 && !math.IsNaN(ha(lon)); lat += stepDeg {
			weights = append(weights, input.Weight{LonDeg: lon, LatDeg: lat, CroplandHa: ha(lon)})
		}
	}
	return weights
}

func build(t rapid.TB, in setup) *Map {
	t.Helper()
	m, err := in.build()
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func near(t rapid.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*math.Abs(want)) {
		t.Fatalf("%s is %v, want %v", what, got, want)
	}
}

func hasNote(t *testing.T, m *Map, want string) {
	t.Helper()
	if notes := strings.Join(m.Notes.In("en"), "\n"); !strings.Contains(notes, want) {
		t.Errorf("the notes lack %q:\n%s", want, notes)
	}
}

func sums(m *Map) map[string]*Amounts {
	byRegion := map[string]*Amounts{}
	for _, area := range m.Areas {
		byRegion[area.Region.Name] = &Amounts{}
	}
	for part := range m.Parts() {
		byRegion[part.Area.Region.Name].add(&part.Amounts, 1)
	}
	return byRegion
}

// emissions applies the method to rows without any grid.
func emissions(t rapid.TB, settings method.Settings, rows []activity.Row) map[string]float64 {
	calculator, err := method.NewCalculator(settings)
	if err != nil {
		t.Fatal(err)
	}
	kg := map[string]float64{}
	for i := range rows {
		for _, term := range calculator.Terms(nil, &rows[i]) {
			kg[rows[i].Region.Name] += term.N2ONKg()
		}
	}
	return kg
}

// anyStar draws a ring that cannot cross itself, from metres to hundreds of kilometres wide.
func anyStar(t *rapid.T, lonDeg, latDeg float64) (ring geo.Ring) {
	sizeDeg := math.Pow(10, rapid.Float64Range(-4, 0.3).Draw(t, "size"))
	corners := rapid.IntRange(3, 12).Draw(t, "corners")
	turn := rapid.SampledFrom([]float64{-2 * math.Pi, 2 * math.Pi}).Draw(t, "turn")
	for i := range corners {
		sin, cos := math.Sincos(turn * float64(i) / float64(corners))
		radius := sizeDeg * rapid.Float64Range(0.3, 1).Draw(t, "radius")
		ring = append(ring, geo.Point{LonDeg: lonDeg + radius*cos, LatDeg: latDeg + radius*sin})
	}
	return ring
}

func anyInput(t *rapid.T) setup {
	lon, lat := rapid.Float64Range(-170, 170).Draw(t, "lon"), rapid.Float64Range(-60, 60).Draw(t, "lat")
	offset := rapid.Float64Range(-2, 2)
	var features []geo.Feature
	for i := range rapid.IntRange(1, 3).Draw(t, "regions") {
		features = append(features, named(fmt.Sprint("R", i), anyStar(t, lon+offset.Draw(t, "east"), lat+offset.Draw(t, "north"))))
	}
	in := inputOf(features...)
	in.CellKm = rapid.Float64Range(8, 300).Draw(t, "cell")
	in.Filter = Filter{rapid.IntRange(1, 25).Draw(t, "stations"), rapid.Float64Range(0.5, 12).Draw(t, "alpha")}
	in.Method.Method, _ = method.Find(rapid.SampledFrom([]string{"lu2006", "zou2010", "ipcc1996", "gao2011"}).Draw(t, "method"))
	in.Method.Indirect = rapid.Bool().Draw(t, "indirect")
	for _, feature := range features {
		row := uplandRow(feature.Name, rapid.Float64Range(1, 1e9).Draw(t, "n"), rapid.Float64Range(1, 1e6).Draw(t, "area"))
		row.Land = rapid.SampledFrom([]activity.Land{activity.Upland, activity.Paddy}).Draw(t, "land")
		in.Rows = append(in.Rows, row)
	}
	for range rapid.IntRange(0, 30).Draw(t, "gauges") {
		in.Stations = append(in.Stations, station(lon+offset.Draw(t, "east"), lat+offset.Draw(t, "north"), 2007, rapid.Float64Range(1, 3000).Draw(t, "mm")))
	}
	if rapid.Bool().Draw(t, "weighted") {
		first, step := features[0].Polygons[0][0][0], rapid.Float64Range(0.001, 2).Draw(t, "step")
		for i := range 25 {
			in.Weights = append(in.Weights, input.Weight{
				LonDeg: first.LonDeg + float64(i%5-2)*step, LatDeg: first.LatDeg + float64(i/5-2)*step,
				CroplandHa: float64(rapid.IntRange(0, 3).Draw(t, "cropland")), PaddyHa: float64(rapid.IntRange(0, 3).Draw(t, "paddy")),
			})
		}
	}
	return in
}

func TestEveryRegionKeepsItsNAndArea(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { keepsNAndArea(t, anyInput(t)) })
}

func keepsNAndArea(t *rapid.T, in setup) {
	want := map[string]Amounts{}
	for _, row := range in.Rows {
		sum := want[row.Region.Name]
		want[row.Region.Name] = Amounts{NInputKg: sum.NInputKg + row.TotalNKg(), AreaHa: sum.AreaHa + row.AreaHa}
	}
	m := build(t, in)
	cells, standIns := sums(m), emissions(t, in.Method, m.Activity)
	for name := range want {
		near(t, "N", cells[name].NInputKg, want[name].NInputKg, 1e-11)
		near(t, "area", cells[name].AreaHa, want[name].AreaHa, 1e-11)
		near(t, "the cells' emission", cells[name].N2ONKg, standIns[name], 1e-10)
	}
}

func TestEvenPrecipitationGivesThePlainResult(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in, mm := anyInput(t), rapid.Float64Range(1, 3000).Draw(t, "even")
		for i := range in.Rows {
			in.Rows[i].PrecipitationMm = mm
		}
		for i := range in.Stations {
			in.Stations[i].PrecipitationMm = mm
		}
		m := build(t, in)
		cells, regions := sums(m), emissions(t, in.Method, m.Activity)
		for name, want := range emissions(t, in.Method, in.Rows) {
			near(t, "the region's emission", regions[name], want, 0)
			near(t, "the cells' emission", cells[name].N2ONKg, want, 1e-11)
		}
	})
}

// clippedKm2 is the reference for cover: Sutherland and Hodgman's clipping to one cell.
func clippedKm2(ring []geo.XY, centre geo.XY, halfKm float64) float64 {
	for _, side := range [4][2]float64{{1, 0}, {-1, 0}, {0, 1}, {0, -1}} {
		beyond := func(p geo.XY) float64 { return side[0]*(p.XKm-centre.XKm) + side[1]*(p.YKm-centre.YKm) - halfKm }
		var kept []geo.XY
		for i, a := range ring {
			b := ring[(i+1)%len(ring)]
			if beyond(a) <= 0 {
				kept = append(kept, a)
			}
			if (beyond(a) <= 0) != (beyond(b) <= 0) {
				along := beyond(a) / (beyond(a) - beyond(b))
				kept = append(kept, geo.XY{XKm: a.XKm + along*(b.XKm-a.XKm), YKm: a.YKm + along*(b.YKm-a.YKm)})
			}
		}
		ring = kept
	}
	return math.Abs(signedKm2(ring))
}

func TestCoverAgreesWithClippingEachCell(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		// The shape may reach beyond the lattice on any side.
		lattice, err := NewLattice([]geo.Feature{named("A", rectangle(109.5, 29.5, 110.5, 30.5))}, 20)
		if err != nil {
			t.Fatal(err)
		}
		rings, got := lattice.Rings(named("A", anyStar(t, 110, 30))), make([]float64, lattice.Cells())
		(&coverer{Lattice: lattice}).cover(rings, func(cell int, part float64) { got[cell] = part })
		for cell := range got {
			if want := clippedKm2(rings[0], lattice.Centre(cell), 10) / 400; math.Abs(got[cell]-want) > 1e-9 {
				t.Fatalf("cell %d is covered by %v, want %v", cell, got[cell], want)
			}
		}
	})
}

func TestHolesAndIslandsHaveTheirTrueArea(t *testing.T) {
	// The integral of the WGS 84 ellipsoid's area element M·N·cos φ, by the midpoint rule.
	trueHa := func(wideDeg, southDeg, northDeg float64) (ha float64) {
		const a, e2, rad, steps = 6378.137, 0.00669437999014, math.Pi / 180, 1000
		for i := range steps {
			sin, cos := math.Sincos((southDeg + (northDeg-southDeg)*(float64(i)+0.5)/steps) * rad)
			ha += 100 * a * a * (1 - e2) / ((1 - e2*sin*sin) * (1 - e2*sin*sin)) * cos * wideDeg * rad * (northDeg - southDeg) * rad / steps
		}
		return ha
	}
	for _, corner := range []geo.Point{{LonDeg: 110, LatDeg: 30}, {LonDeg: -60, LatDeg: -35}, {LonDeg: 30, LatDeg: -2}, {LonDeg: 176, LatDeg: 60}} {
		x, y := corner.LonDeg, corner.LatDeg
		feature := named("A", rectangle(x, y, x+4, y+4), rectangle(x+1, y+1, x+2, y+3))
		feature.Join(named("A", rectangle(math.Remainder(x+5, 360), y, math.Remainder(x+6, 360), y+1)))
		want := trueHa(4, y, y+4) - trueHa(1, y+1, y+3) + trueHa(1, y, y+1)
		near(t, fmt.Sprint("land at ", corner), build(t, inputOf(feature)).Areas[0].LandHa, want, 1e-5)
	}
}

func TestWeightsOfAnySpacingPutTheNWhereTheCroplandIs(t *testing.T) {
	for _, stepDeg := range []float64{1, 0.25, 0.02} {
		in := neighbours()
		// Three quarters of West's cropland lie west of 111° E.
		in.Weights = weightsOver(stepDeg, func(lon float64) float64 { return map[bool]float64{true: 3, false: 1}[lon < 111] })
		m := build(t, in)
		var westKg, least, most float64 = 0, math.Inf(1), 0
		for part := range m.Parts() {
			if place := m.PlaceOf(part.Cell); place.LonDeg < 111 {
				westKg += part.NInputKg
				if math.Abs(place.LonDeg-110.5) < 0.4 && math.Abs(place.LatDeg-31) < 0.2 {
					least, most = min(least, part.NInputKg), max(most, part.NInputKg)
				}
			}
		}
		near(t, "N in the west", westKg, 0.75e6, 0.02)
		near(t, "the fullest cell of even cropland", most, least, 0.02)
	}
}

func TestASingleWeightCountsInItsCell(t *testing.T) {
	in := neighbours()
	in.Weights = []input.Weight{{LonDeg: 111, LatDeg: 31, CroplandHa: 5}}
	m := build(t, in)
	cell, _ := m.CellAt(m.Projection.Project(geo.Point{LonDeg: 111, LatDeg: 31}))
	// Lu's Eq. 3 at 0.8 m.
	near(t, "the cell's emission", Values[float64](m, Layers)[0][m.index[cell]-1], 0.8*(0.0186*1e6+1.49*5000), 1e-12)
}

func TestARegionWithoutCroplandIsSpreadEvenly(t *testing.T) {
	for _, eastHa := range []float64{0, math.NaN()} {
		in := neighbours()
		in.Weights = weightsOver(0.5, func(lon float64) float64 { return map[bool]float64{true: 100, false: eastHa}[lon < 112] })
		m := build(t, in)
		hasNote(t, m, "spread evenly: East.")
		for part := range m.Parts() {
			if part.Area.Region.Name == "East" {
				near(t, "N for each hectare", part.NInputKg/part.LandHa, 1e6/part.Area.LandHa, 1e-9)
			}
		}
	}
}

func TestFilterWeighsAsThorntonDoes(t *testing.T) {
	gauges := []Gauge{{XY: geo.XY{XKm: 30}, PrecipitationMm: 500}, {XY: geo.XY{YKm: -60}, PrecipitationMm: 1000}, {XY: geo.XY{XKm: 100}, PrecipitationMm: 9000}}
	// R is 100 km, so the third station weighs nothing.
	first, second := math.Exp(-6.25*0.09)-math.Exp(-6.25), math.Exp(-6.25*0.36)-math.Exp(-6.25)
	got := Filter{2, 6.25}.estimateMm(nearest(nil, gauges, geo.XY{}, 3, noGauge), gauges)
	near(t, "precipitation", got, (500*first+1000*second)/(first+second), 1e-14)
}

func TestDecayIsTheExponential(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := rapid.Float64Range(0, mostAlpha).Draw(t, "x")
		near(t, "exp(−x)", decay(x), math.Exp(-x), 1e-15)
	})
}

func TestSearchingByTilesFindsTheNearestStations(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := anyInput(t)
		m := build(t, in)
		for part := range m.Parts() {
			var all []neighbour
			for i := range m.Gauges {
				all = append(all, neighbour{squaredKm(m.Centre(part.Cell), m.Gauges[i].XY), i})
			}
			slices.SortFunc(all, func(a, b neighbour) int { return int(math.Copysign(1, a.km2-b.km2)) })
			// Stations that all but coincide have no order.
			if len(all) > 1 && all[min(in.Filter.Stations, len(all)-1)].km2 > all[0].km2*1.001 {
				near(t, "precipitation", part.PrecipitationMm, in.Filter.estimateMm(all, m.Gauges), 1e-9)
				near(t, "distance, to a metre", 1+part.StationKm-math.Sqrt(all[0].km2), 1, 1e-3)
			}
		}
	})
}

func TestLeaveOneOut(t *testing.T) {
	gauges := []Gauge{{XY: geo.XY{XKm: 0}, PrecipitationMm: 100}, {XY: geo.XY{XKm: 10}, PrecipitationMm: 200}, {XY: geo.XY{XKm: 30}, PrecipitationMm: 600}}
	// With one station in the filter, each takes its nearest neighbour's value: errors of +100, −100 and −400.
	own, best := leaveOneOut(gauges, func(Gauge) bool { return true }, Filter{1, 6.25})
	near(t, "RMSE", own.RMSEMm, math.Sqrt(60000), 1e-12)
	near(t, "MAE", own.MAEMm, 200, 1e-12)
	near(t, "bias", own.BiasMm, -400.0/3, 1e-12)
	again, _ := leaveOneOut(gauges, func(Gauge) bool { return true }, best.Filter)
	if best.RMSEMm > own.RMSEMm || again != best {
		t.Errorf("the best is %+v, which scores %+v when used, against %+v", best, again, own)
	}
}

func TestStationsOfThePeriod(t *testing.T) {
	in := neighbours()
	in.Stations = []input.Station{station(110, 31, 2001, 400), station(110, 31, 2007, 600), station(110, 31, 2010, 5000)}
	m := build(t, in)
	near(t, "2007", m.Areas[0].PrecipitationMm, 600, 0)
	hasNote(t, m, "more than 200 km from any station")
	for _, row := range in.Rows {
		row.Period = row.Period.Decade()
	}
	near(t, "the 2000s", build(t, in).Areas[0].PrecipitationMm, 500, 0)
}

func TestWhatDoesNotMatchIsListed(t *testing.T) {
	in := neighbours()
	in.Rows[1] = uplandRow("Atlantis", 777, 1)
	m := build(t, in)
	for _, want := range []string{"not on the map: Atlantis.", "which is not zero: East.", "hold 777 kg of N"} {
		hasNote(t, m, want)
	}
}

func TestBadInputNamesTheCause(t *testing.T) {
	bowTie := geo.Ring{{LonDeg: 110, LatDeg: 30}, {LonDeg: 113, LatDeg: 33}, {LonDeg: 113, LatDeg: 30}, {LonDeg: 110, LatDeg: 32}}
	alps := named("Alps", rectangle(6, 46, 10, 48))
	for want, spoil := range map[string]func(*setup){
		"too many cells":          func(in *setup) { in.CellKm = 0.05 },
		"cell size must be":       func(in *setup) { in.CellKm = math.NaN() },
		"number of stations":      func(in *setup) { in.Filter.Stations = -1 },
		"alpha must be":           func(in *setup) { in.Filter.Alpha = -1 },
		"No row matches":          func(in *setup) { in.Rows = []activity.Row{uplandRow("Atlantis", 1, 1)} },
		"column precipitation_mm": func(in *setup) { in.Rows[0].PrecipitationMm = math.NaN() },
		"outline crosses itself":  func(in *setup) { *in = inputOf(named("A", bowTie)) },
		"No weight lies near":     func(in *setup) { in.Weights = []input.Weight{{LonDeg: 10, LatDeg: 50, CroplandHa: 1}} },
		"look swapped": func(in *setup) {
			*in = inputOf(alps)
			in.Stations = []input.Station{station(47, 8, 2007, 900)}
		},
		"for 2007. The years with stations are 2001–2003, 2009.": func(in *setup) {
			for _, year := range []int{2009, 2001, 2002, 2003} {
				in.Stations = append(in.Stations, station(111, 31, year, 900))
			}
		},
	} {
		in := neighbours()
		spoil(&in)
		if _, err := in.build(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestCSVHasARowForEachPart(t *testing.T) {
	in := inputOf(named("=1+1", rectangle(110, 30, 111, 31)))
	m := build(t, in)
	lines := strings.Split(strings.TrimSpace(string(m.CSV())), "\n")
	totalKg := 0.0
	for _, line := range lines[1:] {
		fields := strings.Split(line, ",")
		kg, err := strconv.ParseFloat(fields[4], 64)
		if totalKg += kg; err != nil || fields[2] != "'=1+1" || fields[3] != "800" {
			t.Fatalf("row %q: %v", line, err)
		}
	}
	near(t, "N", totalKg, 1e6, 1e-12)
}

func TestGDALFindsACellAtItsCoordinates(t *testing.T) {
	if _, err := exec.LookPath("gdallocationinfo"); err != nil {
		t.Skip("GDAL is not installed")
	}
	// One weight puts all of the N in one cell, so being off by a cell gives zero.
	for name, place := range map[string]geo.Point{"Beijing": {LonDeg: 116.4, LatDeg: 39.9}, "Rosario": {LonDeg: -60.65, LatDeg: -32.95}} {
		in := inputOf(named("A", rectangle(place.LonDeg-1, place.LatDeg-2, place.LonDeg+3, place.LatDeg+1)))
		in.Weights = []input.Weight{{LonDeg: place.LonDeg, LatDeg: place.LatDeg, CroplandHa: 1}}
		m, path := build(t, in), filepath.Join(t.TempDir(), name)
		for ending, data := range map[string][]byte{".asc": m.ASCII(Layers[0]), ".prj": []byte(m.Projection.WKT())} {
			if err := os.WriteFile(path+ending, data, 0o600); err != nil {
				t.Fatal(err)
			}
		}
		out, err := exec.Command("gdallocationinfo", "-valonly", "-wgs84", path+".asc", fmt.Sprint(place.LonDeg), fmt.Sprint(place.LatDeg)).Output()
		if err != nil {
			t.Fatal(err)
		}
		got, _ := strconv.ParseFloat(string(bytes.TrimSpace(out)), 64)
		near(t, name, got, 0.8*(0.0186*1e6+1.49*5000), 1e-6)
	}
}
