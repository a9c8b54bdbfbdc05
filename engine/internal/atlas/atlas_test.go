package atlas

import (
	"reflect"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

func atlasAt(lonDeg float64, names ...string) *Atlas {
	var boundaries geo.Boundaries
	for _, name := range names {
		ring := geo.Ring{{LonDeg: lonDeg, LatDeg: 30}, {LonDeg: lonDeg + 1, LatDeg: 30}, {LonDeg: lonDeg, LatDeg: 31}}
		boundaries.Features = append(boundaries.Features, geo.Feature{Name: name, Polygons: []geo.Polygon{{ring}}})
	}
	return New(boundaries)
}

func namesOf(places []region.Region) (names []string) {
	for _, place := range places {
		names = append(names, place.Name)
	}
	return names
}

func TestProvincesTakeTheNamesOfResults(t *testing.T) {
	a := atlasAt(110, "河南省", "410000", "Nei Mongol", "410122", "中牟县")
	if got, want := namesOf(a.Regions), []string{"Henan", "Inner Mongolia", "410122", "中牟县"}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if len(a.Features[0].Polygons) != 2 {
		t.Error("two spellings of Henan were not joined")
	}
	if got := atlasAt(2, "41").Regions[0]; got != (region.Region{Name: "41"}) {
		t.Errorf("district 41 of France became %v", got)
	}
}

func TestFeatureName(t *testing.T) {
	a := atlasAt(110, "河南", "410122", "中牟县", "Story County", "Lee", "LEE", "")
	for text, want := range map[string]string{
		"410122": "410122", "410122000000": "410122", "河南省中牟县": "中牟县", "story  county": "Story County",
		"LEE": "LEE", "lee": "", "Henan": "", "410123": "", "": "",
	} {
		if got, ok := a.FeatureName(text); got != want || ok != (want != "") {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestAZoneNeedsAllOfItsProvinces(t *testing.T) {
	a := atlasAt(110, "福建", "广东", "广西", "海南", "四川", "")
	got := a.Match([]region.Region{region.OfZone("V"), region.OfZone("III"), region.China})
	if !reflect.DeepEqual(namesOf(got.Regions), []string{"III", "China"}) || !reflect.DeepEqual(namesOf(got.Features), []string{"Sichuan"}) {
		t.Errorf("got %v", got)
	}
	if got := len(a.Shape(region.OfZone("V")).Polygons); got != 4 {
		t.Errorf("zone V has %d polygons, want its 4 provinces", got)
	}
}
