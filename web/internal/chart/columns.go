package chart

import (
	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Columns is a series of stacked columns. NaN leaves a gap.
type Columns struct {
	Labels, Tips   []string
	Layers         []Layer
	Band           []Interval
	BandName, Unit string
	SideBySide     bool
}

// Layer is one part of every column.
type Layer struct {
	Name   string
	Values []float64
}

// Spec draws the columns, with the band behind them.
func (c Columns) Spec() Spec {
	spec := Spec{Tips: map[string]string{}, HeightPx: 340}
	for i, tip := range c.Tips {
		spec.Tips[c.Labels[i]] = tip
	}
	bar, layout := charts.NewBar(), opts.BarChart{Stack: "total", BarCategoryGap: "36%"}
	if c.SideBySide {
		layout.Stack, layout.BarGap = "", "0%"
	}
	var names []string
	for _, layer := range c.Layers {
		names = append(names, layer.Name)
		bar.AddSeries(layer.Name, barData(layer.Values), charts.WithBarChartOpts(layout))
	}
	spec.Option = Options(bar)
	if len(c.Band) > 0 {
		names = append(names, c.BandName)
		appendSeries(spec.Option, bar, intervals(c.BandName, "band", c.Band, false), intervals("", "whisker", c.Band, false))
	}
	spec.Option["xAxis"] = Object{"type": "category", "data": c.Labels, "axisTick": Object{"show": false}}
	spec.Option["yAxis"], spec.Option["grid"], spec.Option["legend"] = Axis("y", c.Unit), Grid(56), Legend(names)
	return spec
}

// Mark is a labelled vertical line.
type Mark struct {
	Label string
	At    float64
}

// Histogram draws the heights of equal bins between from and to.
func Histogram(from, to float64, heights []float64, xTitle, yTitle string, marks ...Mark) Spec {
	var steps []opts.LineData
	for i, height := range heights {
		for edge := i; edge <= i+1; edge++ {
			steps = append(steps, opts.LineData{Value: []any{Value(from + (to-from)*float64(edge)/float64(len(heights))), Value(height)}})
		}
	}
	line := charts.NewLine()
	line.AddSeries("", steps, charts.WithLineChartOpts(opts.LineChart{ShowSymbol: opts.Bool(false)}),
		charts.WithAreaStyleOpts(opts.AreaStyle{Opacity: opts.Float(0.25)}), charts.WithLineStyleOpts(opts.LineStyle{Width: 1.2}))
	var lines []Object
	for _, mark := range marks {
		lines = append(lines, Object{"xAxis": Value(mark.At), "name": mark.Label})
	}
	option, x := Options(line), Axis("x", xTitle)
	x["scale"] = true
	option["series"] = []any{line.MultiSeries[0], Object{"type": "line", "data": []any{}, "markLine": Object{
		"data": lines, "symbol": "none", "silent": true, "lineStyle": Object{"color": Ink}, "label": Object{"formatter": "{b}", "position": "end", "fontSize": 11, "color": Ink},
	}}}
	y := Axis("y", yTitle)
	y["nameGap"] = 24 // above the marks' labels
	option["xAxis"], option["yAxis"], option["grid"] = x, y, Grid(44)
	return Spec{Option: option, HeightPx: 300}
}
