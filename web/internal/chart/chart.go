// Package chart builds ECharts options with go-echarts. It knows values and labels, not emissions.
package chart

import (
	"math"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Spec is what the browser needs to draw a figure; see static/src/figure/spec.ts.
type Spec struct {
	Option Object `json:"option,omitempty"`
	// Tips holds plain text for the tooltip, by category or region.
	Tips map[string]string `json:"tips,omitempty"`
	// HeightPx is the height at full width, without the legend. With Aspect, a narrow figure is at most its width times Aspect high.
	HeightPx int     `json:"height"`
	Aspect   float64 `json:"aspect,omitempty"`
	// Keys make the legend, which the browser lays out to suit the width.
	Keys []Key `json:"keys,omitempty"`
	// Rows is set for a chart with a labelled row for each category.
	Rows []Row `json:"rows,omitempty"`
	// Dated says that x counts days since 1970-01-01.
	Dated bool       `json:"dated,omitempty"`
	Map   *MapLayout `json:"map,omitempty"`
	// Unit is what the chart itself says of its values.
	Unit string `json:"-"`
}

// Key is one entry of a legend.
type Key struct {
	Name   string `json:"name"`
	Colour string `json:"colour,omitempty"`
	// Shape is a box by default, or band, whisker, line, point, hatch or crosshatch.
	Shape  string `json:"shape,omitempty"`
	Symbol string `json:"symbol,omitempty"` // of a line or a point, as ECharts names it
	Dash   []int  `json:"dash,omitempty"`
}

// Row is one category of a horizontal chart.
type Row struct {
	Label  string `json:"label"`
	Strong bool   `json:"strong,omitempty"`
	End    string `json:"end,omitempty"` // written after the bar
}

// Object is a piece of ECharts options that go-echarts has no field for.
type Object = map[string]any

// The colours. They are safe for colour-blind readers, and those that stand side by side differ in grey print.
const (
	Accent    = "#0f6b72"
	Warm      = "#c8681c"
	Highlight = "#6db3b7" // light enough for a whisker to show on it
	Muted     = "#cfd8d9"
	Ink       = "#22302f"
	Quiet     = "#586665"
)

// Categories colours lines and points, after Okabe and Ito. Fills colours areas and bars; none is as pale as the band of an interval.
var (
	Categories = []string{Accent, "#e69f00", "#56b4e9", "#cc79a7", "#8a6d3b", "#8f9a9c", "#009e73", "#5b3f8c"}
	Fills      = []string{"#56a3a9", "#f3bd57", "#96608b", "#a9cf8b", "#9a7a42", "#93c2e2", "#6174b0", "#e8a58c"}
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
	axis := Object{"type": "value", "name": title, "nameTextStyle": Object{"align": "left"}, "nameGap": 10, "axisLabel": Object{"hideOverlap": true}}
	if direction == "x" {
		axis["nameLocation"], axis["nameGap"], axis["splitNumber"] = "middle", 26, 4
		delete(axis, "nameTextStyle")
	}
	return axis
}

// Grid leaves room for the axes, and topPx above the plot.
func Grid(topPx int) Object { return Object{"left": 4, "right": 16, "top": topPx, "bottom": 4} }

// Interval is a pair of limits; NaN where there are none.
type Interval struct{ Lower, Upper float64 }

// NoInterval stands for limits that are not known.
func NoInterval() Interval { return Interval{math.NaN(), math.NaN()} }

// whiskers returns a series that static/src/figure/marks.ts draws.
func whiskers(limits []Interval, horizontal bool) Object {
	data := [][]any{}
	for i, limit := range limits {
		if !math.IsNaN(limit.Lower) {
			data = append(data, []any{i, Value(limit.Lower), Value(limit.Upper)})
		}
	}
	return marks("whisker", data, horizontal)
}

// marks returns a custom series whose data are a category and two values.
func marks(shape string, data [][]any, horizontal bool) Object {
	encode := Object{"x": 0, "y": []int{1, 2}}
	if horizontal {
		encode = Object{"y": 0, "x": []int{1, 2}}
	}
	return Object{"type": "custom", "id": shape, "renderItem": shape, "data": data, "encode": encode, "silent": true, "clip": false, "z": 5,
		"itemPayload": Object{"horizontal": horizontal}}
}

// setSeries gives the option go-echarts' series, and more that it cannot express.
func setSeries(option Object, series charts.MultiSeries, more ...Object) {
	var all []any
	for _, one := range series {
		all = append(all, one)
	}
	for _, one := range more {
		all = append(all, one)
	}
	option["series"] = all
}

func values(numbers []float64) []any {
	data := make([]any, len(numbers))
	for i, number := range numbers {
		data[i] = Value(number)
	}
	return data
}

// withValues sets a series' data to plain numbers, which are shorter than go-echarts' items.
func withValues(numbers []float64) charts.SeriesOpts {
	return charts.WithSeriesOpts(func(series *charts.SingleSeries) { series.Data = values(numbers) })
}

func coloured(colour string) charts.SeriesOpts {
	return charts.WithItemStyleOpts(opts.ItemStyle{Color: colour})
}

func tipsByLabel(labels, tips []string) map[string]string {
	byLabel := map[string]string{}
	for i, tip := range tips {
		byLabel[labels[i]] = tip
	}
	return byLabel
}

// NiceCeiling rounds up to a number that looks well at the end of a scale.
func NiceCeiling(value float64) float64 {
	if !(value > 0) {
		return 1
	}
	power := math.Pow(10, math.Floor(math.Log10(value)))
	for _, step := range []float64{1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8} {
		if value <= step*power*(1+1e-9) {
			return tidy(step * power)
		}
	}
	return tidy(10 * power)
}
