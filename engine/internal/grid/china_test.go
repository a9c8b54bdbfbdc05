package grid

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/input"
)

func TestTheLayersHoldWhatTheirSourcesDo(t *testing.T) {
	// The sums and centres of mass come from pandas, on the tables of longitude, latitude and value.
	for name, want := range map[string]struct {
		perDeg, unit        int
		sum, lonDeg, latDeg float64
	}{
		"china-cropland.txt":      {6, 100, 129423500, 113.847457, 35.074679},
		"china-paddy.txt":         {6, 100, 30253600, 114.644472, 30.203949},
		"china-precipitation.txt": {2, 5, 2817850, 108.150618, 32.261442},
	} {
		g, err := readDegreeGrid(name, want.perDeg, want.unit)
		if err != nil {
			t.Fatal(err)
		}
		var sum, lon, lat float64
		for i, value := range g.values {
			sum += float64(value)
			lon += float64(value) * g.centre(i).LonDeg
			lat += float64(value) * g.centre(i).LatDeg
		}
		near(t, name, sum, want.sum, 0)
		near(t, "longitude", lon/sum, want.lonDeg, 1e-6)
		near(t, "latitude", lat/sum, want.latDeg, 1e-6)
	}
}

func TestNormalsAreInterpolated(t *testing.T) {
	normals, err := chinaNormals()
	if err != nil {
		t.Fatal(err)
	}
	// The layer's northernmost row has 480 mm at 121.75° E and 475 mm at 122.25° E.
	near(t, "at a centre", normals.at(geo.Point{LonDeg: 121.75, LatDeg: 54.25}), 480, 1e-12)
	near(t, "between two, beyond the edge", normals.at(geo.Point{LonDeg: 121.85, LatDeg: 54.4}), 479, 1e-12)
	if mm := normals.at(geo.Point{LonDeg: 100, LatDeg: 48}); !math.IsNaN(mm) {
		t.Errorf("Mongolia has %v mm", mm)
	}
}

// anyChineseInput draws regions in southern China, each with upland and paddy.
func anyChineseInput(t *rapid.T) setup {
	var features []geo.Feature
	for _, name := range []string{"A", "B"} {
		features = append(features, named(name, anyStar(t, rapid.Float64Range(104, 115).Draw(t, "lon"), rapid.Float64Range(26, 33).Draw(t, "lat"))))
	}
	in := inputOf(features...)
	in.Layers, in.CellKm = ChinaLayers, rapid.Float64Range(8, 300).Draw(t, "cell")
	for _, feature := range features {
		row := uplandRow(feature.Name, rapid.Float64Range(1, 1e9).Draw(t, "n"), 700)
		row.Land, row.PrecipitationMm = activity.Paddy, rapid.SampledFrom([]float64{1400, math.NaN()}).Draw(t, "mm")
		in.Rows = append(in.Rows, row)
	}
	return in
}

func TestOnTheLayersEveryRegionKeepsItsN(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { keepsNAndArea(t, anyChineseInput(t)) })
}

// The reference is the layer itself, cut by longitude and latitude along the edges of its own cells.
func TestEachLandFollowsItsLayer(t *testing.T) {
	weights, err := chinaWeights()
	if err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		west, south := float64(rapid.IntRange(103, 114).Draw(t, "west")), float64(rapid.IntRange(25, 30).Draw(t, "south"))
		of, cutDeg := land(rapid.IntRange(0, 1).Draw(t, "land")), west+float64(rapid.IntRange(1, 2).Draw(t, "cut"))
		var westHa, allHa float64
		for _, w := range weights {
			if w.LonDeg > west && w.LonDeg < west+3 && w.LatDeg > south && w.LatDeg < south+3 {
				if allHa += weightHa(&w, of); w.LonDeg < cutDeg {
					westHa += weightHa(&w, of)
				}
			}
		}
		in := inputOf(named("A", rectangle(west, south, west+3, south+3)))
		in.Layers, in.CellKm, in.Rows[0].Land = ChinaLayers, 4, [lands]activity.Land{activity.Upland, activity.Paddy}[of]
		m, westKg := build(t, in), 0.0
		for part := range m.Parts() {
			if m.PlaceOf(part.Cell).LonDeg < cutDeg {
				westKg += part.NInputKg
			}
		}
		if got, want := westKg/1e6, westHa/allHa; math.Abs(got-want) > 0.005 {
			t.Fatalf("the west has %v of the N and %v of the layer", got, want)
		}
	})
}

func TestPaddyFollowsCroplandWhereTheWeightsHaveNone(t *testing.T) {
	in := neighbours()
	for _, row := range in.Rows {
		row.Land = activity.Paddy
	}
	in.Weights = []input.Weight{{LonDeg: 110.5, LatDeg: 31, CroplandHa: 9}, {LonDeg: 111.5, LatDeg: 30.5, PaddyHa: 2}, {LonDeg: 113, LatDeg: 31.5, CroplandHa: 9}}
	m := build(t, in)
	hasNote(t, m, "weights show none: East.")
	for _, weight := range in.Weights[1:] {
		cell, _ := m.CellAt(m.Projection.Project(placeOf(weight)))
		near(t, "the cell's emission", Values[float64](m, Layers)[0][m.index[cell]-1], 0.0031*1e6, 1e-12) // Lu's factor for paddy
	}
}

func TestARegionBeyondTheLayersIsNotPiledUpInChina(t *testing.T) {
	in := inputOf(named("Inside", rectangle(104, 24, 106, 26)), named("Across", rectangle(101, 15, 106, 24)))
	in.Layers = ChinaLayers
	m := build(t, in)
	hasNote(t, m, "beyond the built-in layers are spread evenly: Across.")
	for part := range m.Parts() {
		if part.Area.Region.Name == "Across" {
			near(t, "emission for each hectare", part.N2ONKg/part.LandHa, 0.8*(0.0186*1e6+1.49*5000)/part.Area.LandHa, 1e-9) // Lu's Eq. 3
		}
	}
}
