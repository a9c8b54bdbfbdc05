package engine_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine"
)

// provincesWith reads the provincial example beside more tables.
func provincesWith(t testing.TB, tables ...string) *engine.Data {
	t.Helper()
	example, _ := engine.ExampleFile("provinces")
	return gridTables(t, append([]string{string(example.Data)}, tables...)...)
}

func gridTables(t testing.TB, tables ...string) *engine.Data {
	t.Helper()
	var files []engine.File
	for i, table := range tables {
		files = append(files, engine.File{Name: string(rune('a'+i)) + ".csv", Data: []byte(table)})
	}
	data, err := engine.Read(files, engine.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func onLayers(period string, cellKm float64, o engine.Options) engine.GridOptions {
	return engine.GridOptions{Options: o, Period: period, CellKm: &cellKm, Layers: "china"}
}

func differs(got, want float64) bool { return !(math.Abs(got-want) <= 1e-9*math.Abs(want)) }

// Jiangxi's rice area and precipitation are absent in 2020.
const gappyStatistics = `region,year,nitrogen_fertilizer_t,sown_area_ha,rice_area_ha,precipitation_mm
Jiangxi,2019,1000,5000,3000,1100
Jiangxi,2020,1000,5000,,
Henan,2019,900,5000,200,700
Henan,2020,900,5000,200,800
`

func TestTheGridWarnsOfGapsAsCalcDoes(t *testing.T) {
	o := engine.Options{Method: "lu2006", By: []string{"region"}, Where: map[string]string{"period": "2020"}}
	data := gridTables(t, gappyStatistics)
	want, err := data.Calc(o)
	if err != nil {
		t.Fatal(err)
	}
	grid := mustGrid(t, data, onLayers("", 50, o))
	if grid.Filled != 2 || grid.Total.Gap != "filled" || len(grid.Warnings) != len(want.Warnings) {
		t.Errorf("%d filled, the total is %+v, and the warnings are %q, want %q", grid.Filled, grid.Total, grid.Warnings, want.Warnings)
	}
	for i, row := range want.Rows {
		if sum := grid.Sums[i]; sum.Gap != row.Gap || len(sum.Warning) != len(row.Warning) {
			t.Errorf("%s: %q %q, want %q %q", *row.Region, sum.Gap, sum.Warning, row.Gap, row.Warning)
		}
	}
	if header, _ := grid.Cells(); !strings.HasSuffix(strings.Join(header, " "), "upper_kg plain_kg plain_lower_kg plain_upper_kg precipitation_mm warning") {
		t.Errorf("the columns are %v", header)
	}
	const filled = "Precipitation is lacking"
	measured := mustGrid(t, gridTables(t, gappyStatistics, "station,lon,lat,precipitation_mm\nA,115,28,1100\n"), onLayers("", 50, o))
	if !strings.Contains(fmt.Sprint(grid.TotalWarnings), filled) || strings.Contains(fmt.Sprint(measured.Notes), filled) {
		t.Errorf("without stations %q, and with them %q", grid.TotalWarnings, measured.Notes)
	}
}

func TestCellsOnTheLayersAddUpToCalc(t *testing.T) {
	example := provincesWith(t)
	own := provincesWith(t, "land,ef_pct,background_kg_ha\nupland,1.3,0.8\n")
	for name, c := range map[string]struct {
		data   *engine.Data
		period string
		o      engine.Options
	}{
		"default":       {example, "2020", engine.Options{Method: "gao2011"}},
		"filled gaps":   {gridTables(t, gappyStatistics), "2020", engine.Options{Method: "lu2006"}},
		"gaps left":     {gridTables(t, gappyStatistics), "2020", engine.Options{Method: "gao2011", Gaps: "none"}},
		"indirect":      {example, "2020", engine.Options{Method: "ipcc2019", Indirect: true}},
		"own factors":   {own, "2020", engine.Options{Method: "gao2011"}},
		"paddy alone":   {example, "2020", engine.Options{Method: "zou2009"}},
		"not linear":    {example, "2020", engine.Options{Method: "shepherd2015"}},
		"precipitation": {example, "2020", engine.Options{Method: "lu2006", Indirect: true, Sources: []string{"synthetic"}}},
		"budget":        {example, "2020", engine.Options{Method: "gao2011", Scenario: []engine.Change{{Action: "straw", Value: 90}, {Action: "cap", Value: 150}}}},
		"regime":        {example, "2020", engine.Options{Method: "ipcc2019", Scenario: []engine.Change{{Action: "regime", Value: 30, From: "F-D-F", To: "F"}}}},
		"wetter":        {example, "2020", engine.Options{Method: "lu2006", Scenario: []engine.Change{{Action: "precipitation", Value: 10, Region: "Henan"}}}},
	} {
		grid := mustGrid(t, c.data, onLayers(c.period, 50, c.o))
		c.o.By, c.o.Where = []string{"region"}, map[string]string{"period": c.period}
		want, err := c.data.Calc(c.o)
		if err != nil || len(want.Rows) != len(grid.Sums) {
			t.Fatalf("%s: %d sums, %v", name, len(grid.Sums), err)
		}
		nKg, emittedKg := map[string]float64{}, map[string]float64{}
		for row := range grid.Rows() {
			nKg[row.Region] += row.NInputKg
			emittedKg[row.Region] += row.N2ONKg
		}
		for i, row := range want.Rows {
			sum := grid.Sums[i]
			if differs(nKg[*row.Region], row.NInputKg) || differs(emittedKg[*row.Region], sum.N2ONKg) || differs(*sum.PlainKg, row.N2ONKg) || differs(*sum.PlainUpperKg, *row.UpperKg) {
				t.Errorf("%s, %s: the cells hold %v kg N and emit %v; the sum is %+v, and calc gives %+v", name, *row.Region, nKg[*row.Region], emittedKg[*row.Region], sum, row)
			}
			if !grid.UsesPrecipitation && differs(sum.N2ONKg, row.N2ONKg) {
				t.Errorf("%s, %s: %v kg, and calc gives %v", name, *row.Region, sum.N2ONKg, row.N2ONKg)
			}
		}
		if grid.UsesPrecipitation != (c.o.Method == "lu2006") {
			t.Errorf("%s: UsesPrecipitation is %v", name, grid.UsesPrecipitation)
		}
	}
}

func TestThePlainsAndOasesStandOutAndTheDesertsAreEmpty(t *testing.T) {
	grid := mustGrid(t, provincesWith(t), onLayers("2020", 10, engine.Options{Method: "gao2011"}))
	if len(grid.TotalWarnings) > 0 || !reflect.DeepEqual(grid.Layers, []string{"cropland", "paddy", "precipitation"}) {
		t.Errorf("layers %v, warnings %v", grid.Layers, grid.Warnings)
	}
	kgPerHa := func(west, south, east, north float64) float64 {
		var kg, ha float64
		for row := range grid.Rows() {
			if row.LonDeg > west && row.LonDeg < east && row.LatDeg > south && row.LatDeg < north {
				kg, ha = kg+row.N2ONKg, ha+row.LandHa
			}
		}
		return kg / ha
	}
	china := kgPerHa(0, 0, 180, 90)
	for name, box := range map[string][4]float64{"North China Plain": {114, 33, 117, 37}, "Sichuan Basin": {104, 29.5, 106.5, 31.5}, "Kashgar oasis": {75.8, 39.2, 76.6, 39.6}} {
		if got := kgPerHa(box[0], box[1], box[2], box[3]); !(got > 2*china) {
			t.Errorf("%s has %v kg/ha, and China %v", name, got, china)
		}
	}
	for name, box := range map[string][4]float64{"Taklamakan": {82, 38.2, 85, 40}, "Badain Jaran": {101.5, 39.8, 103.5, 41}, "Changtang": {83, 33, 89, 35.5}} {
		if got := kgPerHa(box[0], box[1], box[2], box[3]); got != 0 {
			t.Errorf("%s has %v kg/ha", name, got)
		}
	}
}

func TestARegionsOwnPrecipitationScalesTheNormals(t *testing.T) {
	const header = "region,year,land,area_ha,n_kg,precipitation_mm\n"
	landMeanMm := func(grid *engine.Grid) float64 {
		var mmHa, ha, kg float64
		for row := range grid.Rows() {
			mmHa, ha = mmHa+*row.PrecipitationMm*row.LandHa, ha+row.LandHa
			kg += *row.PrecipitationMm / 1000 * (0.0186*row.NInputKg + 1.49**row.AreaHa) // Lu's Eq. 3 in each cell
		}
		if differs(grid.Total.N2ONKg, kg) {
			t.Errorf("the total is %v kg, and Eq. 3 gives %v for the cells", grid.Total.N2ONKg, kg)
		}
		return mmHa / ha
	}
	o := onLayers("", 25, engine.Options{})
	own := mustGrid(t, gridTables(t, header+"Sichuan,2007,upland,1000,200000,900\n"), o)
	if got := landMeanMm(own); differs(got, 900) || own.Total.N2ONKg <= *own.Total.PlainKg {
		t.Errorf("the cells have %v mm, and emit %+v; the basin is wetter than the plateau", got, own.Total)
	}

	without := gridTables(t, header+"Sichuan,2007,upland,1000,200000,\n")
	normal := mustGrid(t, without, o)
	if normal.Total.PlainKg != nil || !slices.ContainsFunc(normal.Warnings, func(w string) bool { return strings.Contains(w, "mean of 1991–2019: Sichuan") }) {
		t.Errorf("got %+v with the warnings %v", normal.Total, normal.Warnings)
	}
	if ratio := landMeanMm(normal) / 900; differs(normal.Total.N2ONKg, ratio*own.Total.N2ONKg) {
		t.Errorf("the normals give %v kg, want %v", normal.Total.N2ONKg, ratio*own.Total.N2ONKg)
	}
	o.Scenario = []engine.Change{{Action: "precipitation", Value: 10}}
	if wetter := mustGrid(t, without, o); differs(landMeanMm(wetter), 1.1*landMeanMm(normal)) {
		t.Errorf("10 %% more is %v mm", landMeanMm(wetter))
	}
}

func TestOwnFilesReplaceTheMatchingLayers(t *testing.T) {
	const weights = "lon,lat,cropland_ha,paddy_ha\n113.2,34.5,10,0\n113.8,34.5,,30\n114.5,34.5,10,\n"
	for want, tables := range map[string][]string{
		"cropland paddy precipitation": nil,
		"precipitation":                {weights},
		"cropland paddy":               {twoStations(400, 1200)},
		"":                             {weights, twoStations(400, 1200)},
	} {
		if grid := mustGrid(t, countyData(t, append(tables, countyRows)...), onLayers("2007", 10, engine.Options{})); strings.Join(grid.Layers, " ") != want {
			t.Errorf("the layers are %v, want %q", grid.Layers, want)
		}
	}
	paddy := engine.Options{Where: map[string]string{"land": "paddy"}}
	for row := range mustGrid(t, countyData(t, countyRows, weights), onLayers("2007", 10, paddy)).Rows() {
		if row.NInputKg > 0 && math.Abs(row.LonDeg-113.8) > 0.1 {
			t.Errorf("paddy lies away from its weight: %+v", row)
		}
	}
}

func TestTheLayersServeOnlyChina(t *testing.T) {
	data := gridTables(t, strings.NewReplacer("[11", "[1", "41012", "9012").Replace(countyMap), "region,year,land,n_kg\n中牟县,2007,upland,1000\n")
	o := engine.GridOptions{Options: engine.Options{Method: "ipcc2006"}, Layers: "auto"}
	if grid := mustGrid(t, data, o); grid.Weighted || len(grid.Layers) > 0 {
		t.Errorf("a map of Tunisia's coast has the layers %v", grid.Layers)
	}
	for layers, want := range map[string]string{"china": "none of these regions lies there", "india": "Choose from china, auto, none"} {
		o.Layers = layers
		_, err := data.Grid(o)
		if failure, ok := errors.AsType[*engine.Error](err); !ok || !strings.Contains(failure.Message, want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestAKeptGroundGivesWhatANewOneDoes(t *testing.T) {
	kept := provincesWith(t)
	henan := engine.Options{Where: map[string]string{"region": "Henan"}}
	for _, o := range []engine.GridOptions{
		onLayers("2020", 50, engine.Options{}), onLayers("2010", 50, engine.Options{}), onLayers("2010", 50, henan),
		onLayers("2010", 60, henan), {Options: henan, Period: "2010", CellKm: new(60.0)},
	} {
		if !slices.Equal(mustGrid(t, kept, o).CSV(), mustGrid(t, provincesWith(t), o).CSV()) {
			t.Errorf("the cells differ for %+v", o)
		}
	}
}

func TestRowsOffTheMapAreAWarning(t *testing.T) {
	grid := mustGrid(t, countyData(t, countyRows+"Atlantis,2007,upland,1,777,700\n"), engine.GridOptions{Period: "2007"})
	at := slices.IndexFunc(grid.Warnings, func(w string) bool { return strings.Contains(w, "Atlantis. They hold 777 kg") })
	if at < 0 || grid.Notes[at] != grid.Warnings[at] || len(grid.WeighedNotes) != len(grid.Notes) {
		t.Errorf("the warnings are %q, and the notes %q", grid.Warnings, grid.Notes)
	}
}

// BenchmarkGridOnTheLayers times China at 10 km: the first grid of a data set, and a later one of another period.
func BenchmarkGridOnTheLayers(b *testing.B) {
	data := provincesWith(b)
	for name, stepKm := range map[string]float64{"first": 1e-6, "later": 0} {
		b.Run(name, func(b *testing.B) {
			for round := 0; b.Loop(); round++ {
				mustGrid(b, data, onLayers([]string{"2019", "2020"}[round%2], 10+float64(round%2)*stepKm, engine.Options{})).Raster()
			}
		})
	}
}

// BenchmarkGridOfStations times a change of filter, on Lu's number of stations, made up.
func BenchmarkGridOfStations(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	stations := "station,lon,lat,precipitation_mm\n"
	for i := range 633 {
		stations += fmt.Sprintf("S%d,%.2f,%.2f,%.0f\n", i, 80+50*random.Float64(), 20+30*random.Float64(), 300+900*random.Float64())
	}
	data, o := provincesWith(b, stations), onLayers("2020", 10, engine.Options{})
	mustGrid(b, data, o)
	for round := 0; b.Loop(); round++ {
		o.Alpha = new(float64(5 + round%2))
		mustGrid(b, data, o).Raster()
	}
}

func TestWeightsMayNameUplandAndPaddy(t *testing.T) {
	for header, uplandLon := range map[string]float64{"upland_ha,paddy_ha": 113.2, "旱地面积(公顷),水田面积(公顷)": 113.2, "水田面积(公顷),旱地面积(公顷)": 113.8} {
		data := countyData(t, "region,year,land,n_kg\n410122,2007,upland,1\n410122,2007,paddy,2\n", "lon,lat,"+header+"\n113.2,34.5,7,0\n113.8,34.5,0,9\n")
		for row := range mustGrid(t, data, engine.GridOptions{Options: engine.Options{Method: "ipcc2006"}}).Rows() {
			if isUpland := math.Abs(row.LonDeg-uplandLon) < 0.1; row.NInputKg > 0 && row.NInputKg != map[bool]float64{true: 1, false: 2}[isUpland] {
				t.Fatalf("%s: %+v", header, row)
			}
		}
	}
}

func TestTheGridSaysWhatItMakesOfARegionsPrecipitation(t *testing.T) {
	const rows = "region,year,land,area_ha,n_kg,precipitation_mm\nGansu,2007,upland,1,200,450\nHenan,2007,upland,1,200,700\n"
	// SciPy's interpolation of the normals, over the cells that it reaches, gives 779.7 mm.
	const want = "in Gansu, 450 mm becomes 779 mm"
	for method, isSaid := range map[string]bool{"lu2006": true, "gao2011": false} {
		if notes := mustGrid(t, gridTables(t, rows), onLayers("", 10, engine.Options{Method: method})).Notes; strings.Contains(fmt.Sprint(notes), want) != isSaid {
			t.Errorf("%s: %q", method, notes)
		}
	}
}

func TestRowsWithoutARegionHaveNoGrid(t *testing.T) {
	_, err := gridTables(t, "year,land,n_kg\n2007,upland,1\n").Grid(onLayers("", 100, engine.Options{Method: "gao2011"}))
	if err == nil || !strings.Contains(err.Error(), "The rows name no region") {
		t.Errorf("got %v", err)
	}
}

// The expected share is counted from the cells. China's mean is well within Lu's 372–1220 mm, and its south is not.
func TestLusRangeIsWeighedCellByCell(t *testing.T) {
	const header = "region,year,land,area_ha,n_kg,precipitation_mm\n"
	for _, rows := range []string{"China,2007,upland,1,200,620\n", "Sichuan,2007,upland,1,200,1050\nBeijing,2007,upland,1,200,550\n"} {
		for _, o := range []engine.Options{{Method: "lu2006"}, {Method: "zou2010"}, {Scenario: []engine.Change{{Action: "precipitation", Value: 10}}}} {
			grid, beyondKg := mustGrid(t, gridTables(t, header+rows), onLayers("", 25, o)), 0.0
			for row := range grid.Rows() {
				if mm := *row.PrecipitationMm; mm < 372 || mm > 1220 {
					beyondKg += row.N2ONKg
				}
			}
			want := fmt.Sprintf("extrapolated in %s. On that rests %.0f %% of the result", rows[:strings.Index(rows, ",")], 100*beyondKg/grid.Total.N2ONKg)
			if !strings.Contains(fmt.Sprint(grid.TotalWarnings), want) {
				t.Errorf("%+v: got %q, want %q", o, grid.TotalWarnings, want)
			}
		}
	}
	if grid := mustGrid(t, gridTables(t, header+"China,2007,upland,1,200,620\n"), onLayers("", 50, engine.Options{Method: "gao2011"})); len(grid.Warnings) > 0 {
		t.Errorf("a method without precipitation has the warnings %q", grid.Warnings)
	}
}
