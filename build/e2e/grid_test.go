package e2e

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/build/internal/browser"
)

// Two districts side by side, the first with a hole, and a third that has no row. One name is markup.
const districts = `{"type":"FeatureCollection","features":[
{"type":"Feature","properties":{"name":"1","district":"<img src=x>"},"geometry":{"type":"Polygon","coordinates":[
	[[4,48],[6,48],[6,50],[4,50],[4,48]],[[4.2,49.4],[4.6,49.4],[4.6,49.8],[4.2,49.8],[4.2,49.4]]]}},
{"type":"Feature","properties":{"name":"2","district":"East"},"geometry":{"type":"Polygon","coordinates":[[[6,48],[8,48],[8,50],[6,50],[6,48]]]}},
{"type":"Feature","properties":{"name":"3","district":"Far"},"geometry":{"type":"Polygon","coordinates":[[[8,48],[10,48],[10,50],[8,50],[8,48]]]}},
{"type":"Feature","properties":{},"geometry":{"type":"LineString","coordinates":[[4,48],[10,50]]}}]}`

const districtRows = `region,year,land,area_ha,n_kg,precipitation_mm
<img src=x>,2007,upland,1000,200000,500
East,2007,upland,1000,100000,500
Atlantis,2007,upland,1000,100000,500
East,2008,upland,1000,100000,500
`

func TestGridOfTheExample(t *testing.T) {
	page := open(t)
	total := page.Text("#headline strong")
	page.Click("show-grid")
	page.Expect("#headline", total) // without stations, the cells add up to the plain result
	page.Expect("#grid-detail", "built-in layers", "coarser than these cells")
	page.Expect("#grid-map .source", "HYDE", "SPAM") // the default method uses no precipitation
	page.Click("grid-layers")
	page.Expect("#grid-detail", "no detail inside a region")

	page.Set("grid-cell", "0.5")
	page.Expect("#grid-problem", "too many cells")
	page.Set("grid-cell", "50")
	page.Expect("#grid-map", "cells of 50 km")
	page.Expect("#headline", total)
}

func TestOwnBoundariesOnEveryMap(t *testing.T) {
	page := open(t)
	page.Upload("files", page.File("districts.geojson", districts), page.File("rows.csv", districtRows))
	page.Expect("#unmatched", "no feature: 3")
	page.Set("name-property", "district")
	page.Set("period", "0")
	page.Expect("#unmatched", "no feature: 1")
	page.Expect("#rowless", "no row: 1")
	browser.Eval[any](page, `$("#unmatched button").click()`)
	page.Expect("#unmatched-names", "Atlantis")
	page.Expect("#map .source", "Boundaries: districts.geojson", "not on this map: 1")
	page.Expect("#map svg", "<img src=x>", "East", "No data")
	page.Screenshot("own-boundaries")

	page.Click("show-grid")
	page.Upload("files", page.File("stations.csv", "station,lon,lat,year,precipitation_mm\nA,4,48,2007,1000\nB,5,50,2007,1000\n"))
	// Lu's Eq. 3 for the two districts: 1.49 × 2000 + 0.0186 × 300000 kg at 1 m, and half of that at their own 0.5 m.
	page.Expect("#headline", "8,560 kg")
	page.Expect("#grid-plain", "4,280 kg")
	page.Expect("#grid-error", "0 mm", "2 stations")
	page.Expect("#grid-warnings", "not on the map: Atlantis")
	page.Screenshot("own-boundaries-grid")
	for share, want := range map[float64]string{0.25: "<img src=x>\n", 0.5: "East\n"} {
		if got := pointAt(page, share); !strings.HasPrefix(got, want) || !strings.Contains(got, "Precipitation: 1,000 mm") {
			t.Errorf("at %g the map reads %q, want %q", share, got, want)
		}
	}
	if got := pointAt(page, 0.85); got != "" || page.Count("#app img") > 0 {
		t.Errorf("the district without rows reads %q, or a name became markup", got)
	}

	totalKg := 0.0
	for _, line := range strings.Split(strings.TrimSpace(string(page.Download("grid-csv", "cropn2o-grid-2007.csv"))), "\n")[1:] {
		var kg float64
		_, err := fmt.Sscan(strings.Split(line, ",")[5], &kg)
		page.Check(err)
		totalKg += kg
	}
	if fmt.Sprintf("%.3f", totalKg) != "8560.000" {
		t.Errorf("the downloaded cells add up to %v kg", totalKg)
	}
	page.Click("grid-layer-4")
	for ending, want := range map[string]string{"asc": " 1000 1000 ", "prj": `"Central_Meridian",7.0`} {
		if got := page.Download("grid-ascii", "cropn2o-grid-2007-precipitation_mm."+ending); !bytes.Contains(got, []byte(want)) {
			t.Errorf("the .%s file lacks %q", ending, want)
		}
	}

	page.Set("grid-period", "1")
	page.Expect("#grid-problem", "No station has precipitation for 2008")
	page.Upload("files", page.File("metres.geojson", strings.ReplaceAll(districts, ",48]", ",5300000]")))
	page.Expect("#grid-problem", "metres.geojson", "look projected")
}

func TestStationsChangeOnlyTheGridsMethod(t *testing.T) {
	page := open(t)
	before := page.Text("#headline")
	page.Click("show-grid")
	page.Set("grid-cell", "50")
	page.Upload("files", page.File("stations.csv", "station,lon,lat,precipitation_mm\nA,116,40,600\nB,113,23,1700\n"))
	page.Expect("#grid-map .source", "Lu 2006")
	page.Expect("#grid-error", "2 stations")
	page.Click("show-results")
	if after := page.Text("#headline"); after != before {
		t.Errorf("Results said %q, and says %q", before, after)
	}
}

func TestThePagesAPIMakesAGrid(t *testing.T) {
	got := browser.Eval[string](open(t), `const options = {
			files: [{name: "n.csv", data: "region,year,land,n_kg\nHainan,2020,paddy,1000\n"}], method: "ipcc2006", layers: "china", cell_km: 50};
		const cells = await cropn2o.grid(options), sums = await cropn2o.grid({...options, by: "region"});
		return [cells.layers, cells.rows.length > 10, cells.rows.reduce((kg, row) => kg + row.n2o_n_kg, 0).toFixed(6), sums.rows.map(row => row.region)].join(" ")`)
	if want := "cropland,paddy,precipitation true 3.000000 Hainan"; got != want { // IPCC's 0.3 % for flooded rice
		t.Errorf("got %q, want %q", got, want)
	}
}
