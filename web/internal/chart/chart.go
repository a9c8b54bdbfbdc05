// Package chart builds ECharts options with go-echarts. It knows values and labels, not emissions.
package chart

import (
	"math"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Spec is what the browser needs to draw a figure.
type Spec struct {
	Option Object `json:"option,omitempty"`
	// Tips holds plain text for the tooltip, by category or map feature.
	Tips map[string]string `json:"tips,omitempty"`
	// HeightPx is the height at full width. With Aspect, a narrow figure is at most its width times Aspect high.
	HeightPx int     `json:"height"`
	Aspect   float64 `json:"aspect,omitempty"`
	// Drawer names a drawer in static/src/figure.ts other than ECharts, and Data is what it draws.
	Drawer string `json:"drawer,omitempty"`
	Data   any    `json:"data,omitempty"`
}

// Object is a piece of ECharts options that go-echarts has no field for.
type Object = map[string]any

// The colours. Categories is after Okabe and Ito, and the scales after ColorBrewer: all are safe for colour-blind readers.
const (
	Accent    = "#0f6b72"
	Warm      = "#c8681c"
	Highlight = "#5aa5aa" // light enough for a whisker to show on it
	Muted     = "#a9b8ba"
	Ink       = "#22302f"
	Quiet     = "#586665"
	NoData    = "#d5d8da"
)

// The scales.
var (
	Categories = []string{Accent, "#e69f00", "#56b4e9", "#cc79a7", "#8a6d3b", "#8f9a9c", "#009e73", "#d55e00"}
	Sequential = []string{"#fff7d6", "#fee391", "#fec44f", "#f78f24", "#cc4c02", "#7a2a05"}
	Diverging  = []string{"#01665e", "#5ab4ac", "#fbf8ee", "#d8b365", "#8c510a"}
)

// Value returns a number fit for JSON: nil, which ECharts draws as a gap, for NaN.
func Value(number float64) any {
	if math.IsNaN(number) || math.IsInf(number, 0) {
		return nil
	}
	return float32(number) // shorter, and finer than any screen
}

// Options validates a go-echarts chart and returns its options without the library's page furniture.
func Options(c interface {
	Validate()
	JSON() map[string]any
},
) Object {
	c.Validate()
	option := c.JSON()
	for _, unused := range []string{"title", "toolbox", "legend", "tooltip"} {
		delete(option, unused)
	}
	option["color"] = Categories
	return option
}

// Axis returns a numeric axis titled with its unit. "x" puts the title below, "y" above.
func Axis(direction, title string) Object {
	axis := Object{"type": "value", "name": title, "nameTextStyle": Object{"align": "left"}, "nameGap": 12, "axisLabel": Object{"hideOverlap": true}}
	if direction == "x" {
		axis["nameLocation"], axis["nameGap"], axis["splitNumber"] = "middle", 26, 4
		delete(axis, "nameTextStyle")
	}
	return axis
}

// Legend lists the named series above the plot.
func Legend(names []string) Object {
	return Object{"data": names, "top": 0, "left": 0, "itemWidth": 12, "itemHeight": 12, "itemGap": 12, "selectedMode": false}
}

// Grid leaves room for the axes, and topPx above the plot.
func Grid(topPx int) Object { return Object{"left": 4, "right": 16, "top": topPx, "bottom": 4} }

// Interval is a pair of limits; NaN where there are none.
type Interval struct{ Lower, Upper float64 }

// intervals returns a series that static/src/echarts.ts draws as "whisker" or "band".
func intervals(name, shape string, limits []Interval, horizontal bool) Object {
	data := [][]any{}
	for i, limit := range limits {
		if !math.IsNaN(limit.Lower) {
			data = append(data, []any{i, Value(limit.Lower), Value(limit.Upper)})
		}
	}
	encode := Object{"x": 0, "y": []int{1, 2}}
	if horizontal {
		encode = Object{"y": 0, "x": []int{1, 2}}
	}
	series := Object{"type": "custom", "name": name, "renderItem": shape, "data": data, "encode": encode, "silent": true, "z": 5,
		"itemPayload": Object{"horizontal": horizontal}, "itemStyle": Object{"color": Ink}}
	if shape == "band" {
		series["z"], series["itemStyle"] = 1, Object{"color": "#dfe6e6"}
	}
	return series
}

// appendSeries adds series that go-echarts cannot express.
func appendSeries(option Object, bar *charts.Bar, more ...Object) {
	var all []any
	for _, series := range bar.MultiSeries {
		all = append(all, series)
	}
	for _, series := range more {
		all = append(all, series)
	}
	option["series"] = all
}

func barData(values []float64) []opts.BarData {
	data := make([]opts.BarData, len(values))
	for i, value := range values {
		data[i].Value = Value(value)
	}
	return data
}
