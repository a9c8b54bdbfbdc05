package geo

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/simplifiedchinese"
	"pgregory.net/rapid"
)

const (
	square = `[[110,30],[114,30],[114,34],[110,34],[110,30]]`
	hole   = `[[111,31],[112,31],[112,32],[111,32],[111,31]]`
	island = `[[120,20],[121,20],[121,21],[120,20]]`
)

func feature(properties, kind, coordinates string) string {
	return `{"type":"Feature","properties":{` + properties + `},"geometry":{"type":"` + kind + `","coordinates":` + coordinates + `}}`
}

func collection(features ...string) string {
	return `{"type":"FeatureCollection","features":[` + strings.Join(features, ",") + `]}`
}

func polygonA(rings string) string {
	return collection(feature(`"name":"A"`, "Polygon", "["+rings+"]"))
}

func mustParse(t *testing.T, text, property string) *Boundaries {
	t.Helper()
	boundaries, err := Parse("map.json", []byte(text), property)
	if err != nil {
		t.Fatal(err)
	}
	return boundaries
}

func TestHolesAndMultiPolygons(t *testing.T) {
	got := mustParse(t, collection(feature(`"name":"A"`, "MultiPolygon", "[["+square+","+hole+"],["+island+"]]")), "")
	for point, want := range map[Point]bool{{113, 33}: true, {111.5, 31.5}: false, {120.8, 20.2}: true, {116, 25}: false} {
		if got.Features[0].Contains(point) != want {
			t.Errorf("Contains(%v) should be %v", point, want)
		}
	}
	if len(got.Notes) > 0 {
		t.Errorf("a sound file has notes: %v", got.Notes)
	}
}

// By ECharts' rule, "@" is a step of 0, "D" of +2 and "C" of −2, in 1/1024 of a degree.
const packed = `{"type":"FeatureCollection","UTF8Encoding":true,"features":[{"type":"Feature","id":"410000","properties":{"name":"河南"},
"geometry":{"type":"Polygon","coordinates":["@@D@@DC@"],"encodeOffsets":[[112640,30720]]}}]}`

func TestPackedCoordinates(t *testing.T) {
	const step = 2.0 / 1024
	got := mustParse(t, packed, "id").Features
	want := []Feature{{Name: "410000", Polygons: []Polygon{{{{110, 30}, {110 + step, 30}, {110 + step, 30 + step}, {110, 30 + step}}}}}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestUnpackedCoordinatesBesideOffsets(t *testing.T) {
	got := mustParse(t, strings.Replace(packed, `"@@D@@DC@"`, square, 1), "").Features[0]
	if !got.Contains(Point{113, 33}) {
		t.Errorf("got %v", got)
	}
}

func TestNames(t *testing.T) {
	gbk, err := simplifiedchinese.GBK.NewEncoder().String(collection(feature(`"县名":"中牟县","a":1`, "Polygon", "["+square+"]")))
	if err != nil {
		t.Fatal(err)
	}
	gadm := collection(
		feature(`"NAME_1":"Henan","NAME_2":"Anyang","code":410500`, "Polygon", "["+square+"]"),
		feature(`"NAME_1":"Henan","NAME_2":"Hebi","code":410600`, "Polygon", "["+island+"]"))
	for _, c := range []struct{ text, property, want string }{
		{gbk, "", "中牟县"}, {gadm, "", "Anyang Hebi"}, {gadm, "code", "410500 410600"}, {gadm, "NAME_1", "Henan"},
		{byteOrderMark + feature(`"Name":" A "`, "Polygon", "["+square+"]"), "", "A"},
	} {
		var names []string
		for _, f := range mustParse(t, c.text, c.property).Features {
			names = append(names, f.Name)
		}
		if got := strings.Join(names, " "); got != c.want {
			t.Errorf("property %q: got %q, want %q", c.property, got, c.want)
		}
	}
}

func TestWhatIsMendedGetsANote(t *testing.T) {
	sound := feature(`"name":"A"`, "Polygon", "["+square+"]")
	for want, text := range map[string]string{
		"were closed in A":     polygonA(`[[110,30],[114,30],[114,34],[110,34]]`),
		"read as islands in A": polygonA(square + "," + island),
		"enclose no area":      polygonA(square + `,[[111,31],[112,31],[111,31],[111,31]]`),
		"are left out: B":      collection(sound, `{"type":"Feature","properties":{"name":"B"},"geometry":null}`),
		"share a name":         collection(sound, sound),
		"drawn but match no":   collection(sound, feature(``, "LineString", island)),
	} {
		if got := strings.Join(mustParse(t, text, "").Notes.In("en"), "\n"); !strings.Contains(got, want) {
			t.Errorf("notes %q lack %q", got, want)
		}
	}
}

var badFiles = map[string]string{
	"look projected":          polygonA(`[[500000,3300000],[600000,3300000],[600000,3400000],[500000,3300000]]`),
	"look swapped":            polygonA(`[[30,110],[30,114],[34,114],[30,110]]`),
	"at least three corners":  polygonA(`[[110,30],[111,31]]`),
	"or crosses itself":       polygonA(`[[110,30],[112,32],[112,30],[110,32],[110,30]]`),
	"not pairs of numbers":    polygonA(`[[110,null],[114,30],[114,34],[110,30]]`),
	"as a Polygon needs":      collection(feature(`"name":"A"`, "Polygon", square)),
	"line 2: The GeoJSON is":  "{\n" + `"type":"FeatureCollection","features":[`,
	"in the wrong place":      `{"type":"FeatureCollection","features":3}`,
	"TopoJSON":                `{"type":"Topology"}`,
	"must be a GeoJSON":       `{"rows":[]}`,
	"is empty":                collection(),
	"No feature has a name":   collection(feature(``, "Polygon", "["+square+"]")),
	"not points or lines":     collection(feature(`"name":"A"`, "Point", "[110,30]")),
	"not a type of geometry":  collection(feature(`"name":"A"`, "Circle", "[110,30]")),
	"Broken geometry in 河南: ": strings.Replace(packed, "DC@", "DC", 1),
}

func TestBadFilesNameTheCause(t *testing.T) {
	for want, text := range badFiles {
		if _, err := Parse("map.json", []byte(text), ""); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "map.json") {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
	if _, err := Parse("map.json", []byte(packed), "county"); err == nil || !strings.Contains(err.Error(), "one of: id, name") {
		t.Errorf("got %v, want the list of properties", err)
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(packed))
	f.Add([]byte(polygonA(square + "," + hole)))
	for _, text := range badFiles {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		boundaries, err := Parse("map.json", data, "")
		if err != nil {
			return
		}
		projection := AlbersFor(Bounds(boundaries.Features))
		for _, feature := range boundaries.Features {
			for _, polygon := range feature.Polygons {
				for _, p := range projection.Path(polygon[0], true) {
					if math.IsNaN(p.XKm+p.YKm) || math.IsInf(p.XKm+p.YKm, 0) {
						t.Fatalf("an accepted ring projects to %v", p)
					}
				}
			}
		}
		if _, err := decode("again.json", AppendGeoJSON(nil, boundaries.Features)); err != nil {
			t.Fatalf("what is written cannot be read: %v", err)
		}
	})
}

func TestWritingKeepsShapesAndNamesAndTurnsHolesClockwise(t *testing.T) {
	want := mustParse(t, collection(
		feature(`"name":"<b>\"甲\""`, "MultiPolygon", "[["+square+","+hole+"],["+island+"]]"),
		feature(``, "MultiLineString", "["+island+","+hole+"]")), "").Features
	got := mustParse(t, string(AppendGeoJSON(nil, want)), "").Features
	if slices.Reverse(want[0].Polygons[0][1]); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// The expected values are PROJ's, from gdaltransform -s_srs EPSG:4326 -t_srs "+proj=aea +datum=WGS84 +lon_0=… +lat_1=… +lat_2=…".
func TestProjectionAgreesWithPROJ(t *testing.T) {
	for _, c := range []struct {
		projection Albers
		point      Point
		want       XY
	}{
		{NewAlbers(105, 25, 47), Point{116.4, 39.9}, XY{956.4391700, 4343.5400145}},
		{NewAlbers(134, -36, -18), Point{151.2, -33.9}, XY{1577.4951057, -3805.9401231}},
	} {
		if got := c.projection.Project(c.point); math.Hypot(got.XKm-c.want.XKm, got.YKm-c.want.YKm) > 1e-6 {
			t.Errorf("%v projects to %v, want %v", c.point, got, c.want)
		}
	}
}

func TestUnprojectUndoesProjectAnywhere(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		west, south := rapid.Float64Range(-180, 180).Draw(t, "west"), rapid.Float64Range(-80, 50).Draw(t, "south")
		size := rapid.Float64Range(0.01, 30).Draw(t, "size")
		projection := AlbersFor(Box{west, south, west + size, south + size})
		want := Point{west + size/3, south + size/5}
		got := projection.Unproject(projection.Project(want))
		if !(math.Hypot(math.Remainder(got.LonDeg-want.LonDeg, 360), got.LatDeg-want.LatDeg) < 1e-6) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestBoundsAcrossThe180thMeridian(t *testing.T) {
	fiji := collection(feature(`"name":"A"`, "MultiPolygon", `[[[[177,-18],[180,-18],[180,-16],[177,-18]]],[[[-180,-18],[-178,-17],[-180,-16],[-180,-18]]]]`))
	if got, want := Bounds(mustParse(t, fiji, "").Features), (Box{177, -18, 182, -16}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
