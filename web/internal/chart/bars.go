package chart

import (
	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Bar is one horizontal bar.
type Bar struct {
	Label, Tip, Colour string
	Value              float64
	Interval
}

func labelAxis(labels []string, widthPx int) Object {
	return Object{"type": "category", "data": labels, "inverse": true, "axisTick": Object{"show": false},
		"axisLabel": Object{"interval": 0, "width": widthPx, "overflow": "truncate", "fontSize": 11}}
}

// Bars draws horizontal bars in the given order, with their intervals. A positive most fixes the axis.
func Bars(bars []Bar, unit string, most float64, rowPx int) Spec {
	spec := Spec{Tips: map[string]string{}, HeightPx: 56 + rowPx*len(bars)}
	labels, data, limits := make([]string, len(bars)), make([]opts.BarData, len(bars)), make([]Interval, len(bars))
	for i, b := range bars {
		labels[i], limits[i], spec.Tips[b.Label] = b.Label, b.Interval, b.Tip
		data[i] = opts.BarData{Value: Value(b.Value), ItemStyle: &opts.ItemStyle{Color: b.Colour}}
	}
	bar := charts.NewBar()
	bar.AddSeries("", data, charts.WithBarChartOpts(opts.BarChart{BarCategoryGap: "28%"}))
	spec.Option = Options(bar)
	appendSeries(spec.Option, bar, intervals("", "whisker", limits, true))
	axis := Axis("x", unit)
	if most > 0 {
		axis["max"] = NiceCeiling(most)
	}
	spec.Option["xAxis"], spec.Option["yAxis"], spec.Option["grid"] = axis, labelAxis(labels, 170), Grid(4)
	return spec
}

// Tornado draws each bar's Lower to the left of zero and its Upper to the right.
func Tornado(bars []Bar, unit, lowerName, upperName string) Spec {
	spec := Spec{Tips: map[string]string{}, HeightPx: 90 + 30*len(bars)}
	var labels []string
	var lower, upper []float64
	for _, b := range bars {
		labels, lower, upper, spec.Tips[b.Label] = append(labels, b.Label), append(lower, b.Lower), append(upper, b.Upper), b.Tip
	}
	bar, stacked := charts.NewBar(), charts.WithBarChartOpts(opts.BarChart{Stack: "both"})
	bar.AddSeries(lowerName, barData(lower), stacked).AddSeries(upperName, barData(upper), stacked)
	spec.Option = Options(bar)
	spec.Option["xAxis"], spec.Option["yAxis"] = Axis("x", unit), labelAxis(labels, 190)
	spec.Option["grid"], spec.Option["legend"] = Grid(28), Legend([]string{lowerName, upperName})
	return spec
}
