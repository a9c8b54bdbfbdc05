package input

import (
	"fmt"
	"math"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
)

func TestFactors(t *testing.T) {
	data := mustRead(t, csv("zone,crop,source,EF (fraction),lower_pct,upper_pct,background_kg_ha,per_m_precipitation,reference\nIV,rice,manure,0.005,0.25,0.75,1.5,yes,Own plots\n,,,0.01,,,,,"))
	f, general := data.Factors[0], data.Factors[1]
	if f.Region.Zone != "IV" || f.Crop != activity.Rice || f.Land != "" || f.Source != "organic" || f.EFPct != 0.5 || f.LowerPct != 0.25 ||
		f.UpperPct != 0.75 || f.BackgroundKgHa != 1.5 || !f.PerMetrePrecipitation || f.Reference != "Own plots" || f.Line != 2 {
		t.Errorf("%+v", f)
	}
	if general.Region.Name != "" || general.EFPct != 1 || activity.Given(general.BackgroundKgHa) || len(data.Notes) > 0 {
		t.Errorf("%+v %v", general, data.Notes)
	}
	const header = "land,ef_pct,lower_pct,upper_pct\n"
	check(t, []example{
		{name: "above 100", files: one(header + "upland,101,,"), fails: "line 2, column ef_pct"},
		{name: "negative", files: one(header + "upland,-1,,"), fails: "between 0 and 100"},
		{name: "limits", files: one(header + "upland,1,2,3"), fails: "do not enclose"},
		{name: "one limit", files: one(header + "upland,1,0.5,"), fails: "Only one limit"},
		{name: "missing", files: one(header + "upland,,1,2"), fails: "factor is missing"},
		{name: "only a key", files: one(header + "upland,1,,\npaddy,,,"), fails: "line 3, column ef_pct: The factor is missing"},
		{name: "twice", files: one(header + "upland,1,,\n旱地,2,,"), fails: "line 3: Line 2 gives another"},
		{name: "total", files: one(header + "all,1,,\nTotal,2,,"), note: "line 3 (a total"},
		{name: "no unit", files: one("land,ef\nupland,0.01"), fails: "No unit is given for emission factor"},
		{name: "source", files: one("source,ef_pct\nGao 2011,1"), fails: "column named reference"},
		{name: "no factor", files: []File{hinted("land,x\nupland,1", Hints{Kind: Factors})}, fails: "needs a column ef_pct"},
	})
}

func TestStationsAndWeights(t *testing.T) {
	want := []Station{{Name: "A", LonDeg: 116.25, LatDeg: 39.875, Year: 2007, PrecipitationMm: 484, File: "a.csv", Line: 2}}
	for _, text := range []string{
		"station,lon,lat,year,precipitation_mm\nA,116.25,39.875,2007,484\nB,100,30,2007,NA",
		"站名;纬度;经度;年份;年降水量(厘米)\nA;39,875;116,250;2007;48,4",
		"station,Longitude (°E),Latitude (°N),2007,2008\nA,116°15′E,39°52′30″N,484,",
	} {
		if got := mustRead(t, csv(text)).Stations; !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %+v", text, got)
		}
	}
	if got := mustRead(t, csv("x,y,cropland_km2\n350,-10,2")).Weights; fmt.Sprint(got) != "[{-10 -10 200 NaN}]" {
		t.Errorf("%+v", got)
	}
	for _, header := range []string{"paddy_ha", "水田面积(公顷)", "Rice area (ha)"} {
		if got := mustRead(t, csv("lon,lat,cropland_km2,"+header+"\n110,30,2,50")).Weights; fmt.Sprint(got) != "[{110 30 200 50}]" {
			t.Errorf("%s: %+v", header, got)
		}
	}
	const header = "station,lon,lat,year,precipitation_mm\n"
	check(t, []example{
		{name: "swapped", files: one(header + "A,39.9,116.3,2007,484"), fails: "seem to be swapped"},
		{name: "projected", files: one("lon,lat,cropland_ha\n447000,4420000,5"), fails: "projected"},
		{name: "twice", files: one(header + "A,116,39,2007,484\nA,116,39,2007,12"), fails: "12 mm here, but 484 mm in a.csv, line 2"},
		{name: "no coordinate", files: one(header + "A,,39,2007,484"), fails: "coordinate is missing"},
		{name: "no cropland", files: one("lon,lat\n116,39"), fails: "needs a column cropland_ha"},
		{name: "no latitude", files: one("station,lon,year,precipitation_mm\nA,116,2007,484"), fails: "needs a column lat"},
	})
}

func TestFrame(t *testing.T) {
	frame, err := ReadFrame(hinted("Trial data\nsite;dose;flux;remark\nA;1,5;NA;x\n*;1,250;-0,2;y\n\nB;n.a.;bad;z\nTotal;2,75;;\nSource: made up",
		Hints{Columns: map[string]string{"dose": "n_kg_ha", "remark": "ignore"}}))
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprintf("%v %v %q", frame.Headers, frame.Lines, frame.Texts(0)); got != `[site n_kg_ha flux] [3 4 6] ["A" "" "B"]` {
		t.Error(got)
	}
	if fluxes, err := frame.Numbers(2); err == nil || !strings.Contains(err.Error(), "line 6, column flux") || fluxes[1] != -0.2 {
		t.Error(fluxes, err)
	}
	if doses, err := frame.Numbers(1); err != nil || doses[0] != 1.5 || doses[1] != 1.25 || !math.IsNaN(doses[2]) {
		t.Error(doses, err)
	}
}

func TestPreviewNamesEveryColumnOnce(t *testing.T) {
	p, err := ReadPreview(csv("A title\nplace,,v,v\nx,1,2,3\ny,4,5"))
	if got := fmt.Sprintf("%q %q %v", p.Header, p.Rows, err); got != `["place" "#2" "v" "#4"] [["x" "1" "2" "3"] ["y" "4" "5" ""]] <nil>` {
		t.Error(got)
	}
}

func TestTemplatesReadAlikeInBothLanguages(t *testing.T) {
	for _, kind := range schema.Kinds {
		var read [2]string
		for i, language := range []string{"en", "zh"} {
			file := File{Name: "template.csv", Data: export.Template(string(kind), language)}
			if got := Recognise(file); got != kind {
				t.Fatalf("%s in %s is recognised as %q", kind, language, got)
			}
			if kind != Field {
				data := mustRead(t, file)
				if read[i] = fmt.Sprint(describe(data), data.Factors, data.Stations, data.Weights); len(data.Notes) > 0 {
					t.Errorf("%s in %s: %v", kind, language, data.Notes)
				}
			}
		}
		if read[0] != read[1] {
			t.Errorf("%s:\n%s\n%s", kind, read[0], read[1])
		}
	}
}

// The samples were exported in format 1 and must never be edited: users hold files like them.
func TestFormatOneStaysReadable(t *testing.T) {
	load := func(name string) File {
		data, err := os.ReadFile("testdata/" + name)
		if err != nil {
			t.Fatal(err)
		}
		return File{Name: name, Data: data}
	}
	data := mustRead(t, load("activity-format-1.csv"), load("factors-format-1.csv"))
	const rows = "Henan 2007 upland wheat dry urea loam syn=180000.5 org=50000 res=20000 ha=1000 arable=600 peat=1 mm=750 ph=7.5 u=20; " +
		"IV 1990s paddy F-D-F n=100000 ha=500; =Farm, east 2007 upland syn=10"
	if got := describe(data); got != rows {
		t.Errorf("\n got %s\nwant %s", got, rows)
	}
	const factors = "[{{Jiangsu 1 Jiangsu IV} 2000s paddy F wet  rice urea clay loam synthetic 0.4 0.3 0.5 0.8 0.2 1.4 true    0 Own plots, 2020 factors-format-1.csv 2}]"
	if got := fmt.Sprint(data.Factors); got != factors {
		t.Errorf("\n got %s\nwant %s", got, factors)
	}
	check(t, []example{{name: "later format", files: one("region,period,land,n_kg,cropn2o_format\nHenan,2007,upland,1,3"), fails: "later release"}})
}
