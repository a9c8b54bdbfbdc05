package chart

import (
	"math"

	"github.com/cropn2o/cropn2o/web/internal/words"
	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Outlines names the boundaries that a map is drawn on.
type Outlines struct {
	Map   string            // "china", or the ID of stored GeoJSON
	Names map[string]string // a feature's name in the GeoJSON → its name in Map.Areas
	// LatitudeDeg is where shapes are drawn true.
	LatitudeDeg float64
}

// Map is a choropleth on a fixed scale from zero, or around zero, to Most.
type Map struct {
	Outlines
	Areas      []Area
	Most       float64
	AroundZero bool
	Unit       string
	NoDataName string
}

// Area is one feature's value; NaN is no data.
type Area struct {
	Name, Tip string
	Value     float64
	Selected  bool
}

// NiceCeiling rounds up to a number that looks well at the end of a scale.
func NiceCeiling(value float64) float64 {
	if !(value > 0) {
		return 1
	}
	power := math.Pow(10, math.Floor(math.Log10(value)))
	for _, step := range []float64{1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8} {
		if value <= step*power*(1+1e-9) {
			return float64(float32(step*power)) * (1 + 1e-12)
		}
	}
	return 10 * power
}

// Spec draws the map.
func (m Map) Spec() Spec {
	spec := Spec{Tips: map[string]string{}, HeightPx: 490, Aspect: 0.95}
	data := []Object{}
	for _, area := range m.Areas {
		if spec.Tips[area.Name] = area.Tip; !math.IsNaN(area.Value) {
			data = append(data, Object{"name": area.Name, "value": Value(area.Value), "selected": area.Selected})
		}
	}
	most, least, colours := NiceCeiling(m.Most), 0.0, Sequential
	if m.AroundZero {
		least, colours = -most, Diverging
	}
	choropleth := charts.NewMap()
	choropleth.SetGlobalOptions(charts.WithVisualMapOpts(opts.VisualMap{
		Type: "continuous", Min: float32(least), Max: float32(most), InRange: &opts.VisualMapInRange{Color: colours},
		Text: []string{words.Exact(math.Round(most*1e6)/1e6) + " " + m.Unit, words.Exact(math.Round(least*1e6) / 1e6)}, Orient: "horizontal", Left: "0", Bottom: "0",
	}))
	spec.Option = Options(choropleth)
	outline := Object{"label": Object{"show": false}, "itemStyle": Object{"areaColor": "inherit", "borderColor": Ink, "borderWidth": 1.6}}
	spec.Option["series"] = []Object{{
		"type": "map", "map": m.Map, "nameMap": m.Names, "data": data, "aspectScale": math.Cos(m.LatitudeDeg * math.Pi / 180), "preserveAspect": true,
		"left": 0, "right": 0, "top": 4, "bottom": 48, "emphasis": outline, "select": outline, "selectedMode": "multiple",
		"itemStyle": Object{"areaColor": NoData, "borderColor": "#8b9290", "borderWidth": 0.5},
	}}
	spec.Option["graphic"] = []Object{{"type": "group", "left": 5, "bottom": 34, "children": []Object{
		{"type": "rect", "shape": Object{"width": 12, "height": 12}, "style": Object{"fill": NoData}},
		{"type": "text", "x": 17, "style": Object{"text": m.NoDataName, "fill": Quiet, "font": "12px sans-serif"}},
	}}}
	return spec
}
