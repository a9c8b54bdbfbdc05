package engine_test

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/engine/internal/assets"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
)

// Two counties of Henan side by side, and a third that has no row.
const countyMap = `{"type":"FeatureCollection","features":[
{"type":"Feature","properties":{"name":"中牟县","adcode":410122},"geometry":{"type":"Polygon","coordinates":[[[113,34],[114,34],[114,35],[113,35],[113,34]]]}},
{"type":"Feature","properties":{"name":"兰考县","adcode":410225},"geometry":{"type":"Polygon","coordinates":[[[114,34],[115,34],[115,35],[114,35],[114,34]]]}},
{"type":"Feature","properties":{"name":"杞县","adcode":410221},"geometry":{"type":"Polygon","coordinates":[[[115,34],[116,34],[116,35],[115,35],[115,34]]]}}]}`

const countyRows = `region,year,land,area_ha,synthetic_n_kg,precipitation_mm
410122,2007,upland,1000,200000,700
410122,2007,paddy,100,30000,700
410225,2007,upland,2000,300000,700
410225,2008,upland,2000,310000,650
`

func countyData(t testing.TB, tables ...string) *engine.Data {
	t.Helper()
	files := []engine.File{{Name: "map.json", Data: []byte(countyMap), Layout: engine.Layout{NameProperty: "adcode"}}}
	for i, table := range tables {
		files = append(files, engine.File{Name: fmt.Sprint(i, ".csv"), Data: []byte(table)})
	}
	data, err := engine.Read(files, engine.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func twoStations(westMm, eastMm int) string {
	return fmt.Sprintf("station,lon,lat,year,precipitation_mm\nW,113,34.5,2007,%d\nE,115,34.5,2007,%d\n", westMm, eastMm)
}

func mustGrid(t testing.TB, data *engine.Data, o engine.GridOptions) *engine.Grid {
	t.Helper()
	grid, err := data.Grid(o)
	if err != nil {
		t.Fatal(err)
	}
	return grid
}

func ExampleData_Grid() {
	data, err := engine.Read([]engine.File{
		{Name: "counties.json", Data: []byte(countyMap)},
		{Name: "nitrogen.csv", Data: []byte("region,year,land,area_ha,n_kg,precipitation_mm\n中牟县,2007,upland,1000,200000,1000\n")},
	}, engine.ReadOptions{})
	if err != nil {
		panic(err)
	}
	grid, err := data.Grid(engine.GridOptions{})
	if err != nil {
		panic(err)
	}
	totalKg := 0.0
	for row := range grid.Rows() {
		totalKg += row.N2ONKg
	}
	// Lu's Eq. 3 at 1 m: 1.49 × 1000 + 0.0186 × 200000.
	fmt.Printf("%.0f kg N2O-N\n", totalKg)
	// Output: 5210 kg N2O-N
}

func TestCountiesStayCountiesOnTheirOwnMap(t *testing.T) {
	data := countyData(t, countyRows+"Atlantis,2007,upland,1,1,700\n")
	b := data.Boundaries()
	if !reflect.DeepEqual(b.Unmatched, []string{"Atlantis"}) || !reflect.DeepEqual(b.Empty, []string{"410221"}) || !strings.Contains(string(b.GeoJSON), `"name":"410122"`) {
		t.Errorf("got %+v", b)
	}
	result, err := data.Calc(engine.Options{
		Method: "ipcc2006", By: []string{"region"}, Where: map[string]string{"region": "410225", "period": "2007"},
		Scenario: []engine.Change{{Action: "n", Value: -50, Region: "410122"}},
	})
	// IPCC's 1 % of 300,000 kg, untouched by the change in the other county.
	if err != nil || len(result.Rows) != 1 || *result.Rows[0].Region != "410225" || math.Abs(result.Rows[0].N2ONKg-3000) > 1e-9 {
		t.Errorf("got %+v, %v", result, err)
	}
}

func TestEvenPrecipitationGivesExactlyTheResultOfCalc(t *testing.T) {
	data := countyData(t, countyRows, twoStations(700, 700))
	for _, o := range []engine.Options{
		{Method: "lu2006"},
		{Method: "zou2010", Uncertainty: "montecarlo", Indirect: true},
		{Method: "gao2011", Correlation: "rows", By: []string{"region", "land"}},
	} {
		if o.Where = map[string]string{"period": "2007"}; o.By == nil {
			o.By = []string{"region"}
		}
		want, err := data.Calc(o)
		sums := mustGrid(t, data, engine.GridOptions{Options: o}).Sums
		if err != nil || len(sums) != len(want.Rows) {
			t.Fatalf("%s: %d sums, %v", o.Method, len(sums), err)
		}
		for i, sum := range sums {
			if !reflect.DeepEqual(sum.Row, want.Rows[i]) || *sum.PlainKg != want.Rows[i].N2ONKg {
				t.Errorf("%s: got %+v, want %+v", o.Method, sum, want.Rows[i])
			}
		}
	}
}

func TestCellsAddUpToTheSumsInEveryForm(t *testing.T) {
	data := countyData(t, countyRows, twoStations(400, 1200))
	for _, changes := range [][]engine.Change{nil, {{Action: "precipitation", Value: 10, Region: "410122"}, {Action: "n", Value: -20}}} {
		grid := mustGrid(t, data, engine.GridOptions{Period: "2007", Options: engine.Options{Scenario: changes}})
		var rowsKg, rasterKg float64
		for row := range grid.Rows() {
			rowsKg += row.N2ONKg
		}
		for _, kg := range grid.Raster().Layers["n2o_n_kg"] {
			rasterKg += float64(kg)
		}
		west, east, times, nTimes := *grid.Sums[0].PrecipitationMm, *grid.Sums[1].PrecipitationMm, 1.0, 1.0
		if changes != nil {
			times, nTimes = 1.1, 0.8
		}
		// Lu's Eq. 3 for the two upland rows, and 0.31 % for the paddy.
		want := times*west/1000*(1.49*1000+0.0186*200000*nTimes) + east/1000*(1.49*2000+0.0186*300000*nTimes) + 0.0031*30000*nTimes
		if math.Abs(grid.Total.N2ONKg/want-1) > 1e-12 || math.Abs(rowsKg/want-1) > 1e-12 || math.Abs(rasterKg/want-1) > 1e-6 {
			t.Errorf("total %v, rows %v, raster %v; want %v", grid.Total.N2ONKg, rowsKg, rasterKg, want)
		}
		if !(400 < west && west < 800 && 800 < east && east < 1200) {
			t.Errorf("the counties have %v and %v mm between stations of 400 and 1200", west, east)
		}
	}
}

func TestStationsStandInForMissingPrecipitation(t *testing.T) {
	grid := mustGrid(t, countyData(t, "region,year,land,area_ha,n_kg\n410122,2007,upland,1000,200000\n", twoStations(1000, 1000)), engine.GridOptions{})
	if math.Abs(grid.Total.N2ONKg-5210) > 1e-9 || grid.Total.PlainKg != nil { // as in the example
		t.Errorf("got %+v", grid.Total)
	}
}

func TestRowsWithoutAYearTakeTheStationsOfThePeriod(t *testing.T) {
	data := countyData(t, "region,land,area_ha,n_kg\n410122,upland,1000,200000\n", twoStations(1000, 1000)+"W,113,34.5,2008,1\n")
	if got := mustGrid(t, data, engine.GridOptions{Period: "2007"}).Total.N2ONKg; math.Abs(got-5210) > 1e-9 { // as in the example
		t.Errorf("got %v", got)
	}
}

func TestGridErrors(t *testing.T) {
	data := countyData(t, countyRows, twoStations(700, 700))
	for want, c := range map[string]struct {
		options engine.GridOptions
		usage   bool
	}{
		"Choose one of 2007, 2008":         {engine.GridOptions{}, true},
		"no rows for 1997":                 {engine.GridOptions{Period: "1997"}, false},
		"The years with stations are 2007": {engine.GridOptions{Period: "2008"}, false},
		"网格过多":                             {engine.GridOptions{Period: "2007", CellKm: new(0.01), Options: engine.Options{Language: "zh"}}, false},
		"cell size must be":                {engine.GridOptions{Period: "2007", CellKm: new(0.0)}, true},
		"cannot be narrowed":               {engine.GridOptions{Options: engine.Options{Where: map[string]string{"source": "organic"}}}, true},
	} {
		_, err := data.Grid(c.options)
		if failure, ok := errors.AsType[*engine.Error](err); !ok || !strings.Contains(failure.Message, want) || failure.Usage != c.usage {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestChinasCellsAddUpToItsBoundaries(t *testing.T) {
	china, err := assets.Read("china-provinces.json")
	if err != nil {
		t.Fatal(err)
	}
	data, err := engine.Read([]engine.File{{Name: "china.csv", Data: []byte("region,year,land,n_kg\nChina,2007,upland,1000\n")}}, engine.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	gotKm2 := 0.0
	for row := range mustGrid(t, data, engine.GridOptions{Options: engine.Options{Method: "ipcc2006"}}).Rows() {
		gotKm2 += row.LandHa / 100
	}

	// The reference uses no projection: it is the area on a sphere, R² ∮ sin(latitude) d(longitude), good to 0.2 %.
	boundaries, err := geo.Parse("china.json", china, "id")
	if err != nil {
		t.Fatal(err)
	}
	const radiusKm, rad = 6371.0, math.Pi / 180
	wantKm2 := 0.0
	for _, feature := range boundaries.Features {
		for _, polygon := range feature.Polygons {
			integral := 0.0
			for i, a := range polygon[0] {
				b := polygon[0][(i+1)%len(polygon[0])]
				integral += math.Sin((a.LatDeg+b.LatDeg)/2*rad) * (b.LonDeg - a.LonDeg) * rad
			}
			if feature.Name < "710000" { // the mainland
				wantKm2 += radiusKm * radiusKm * math.Abs(integral)
			}
		}
	}
	if t.Logf("%.0f km² in cells, %.0f km² on the sphere", gotKm2, wantKm2); math.Abs(gotKm2/wantKm2-1) > 0.002 {
		t.Error("they differ by more than 0.2 %")
	}
}
