package chart

import (
	"math"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Mark is a labelled vertical line.
type Mark struct {
	Label string
	At    float64
}

// Histogram draws the heights of equal bins between from and to.
func Histogram(from, to float64, heights []float64, xTitle, yTitle string, guides ...Mark) Spec {
	var steps []opts.LineData
	for i, height := range heights {
		for edge := i; edge <= i+1; edge++ {
			steps = append(steps, opts.LineData{Value: []any{Value(from + (to-from)*float64(edge)/float64(len(heights))), Value(height)}})
		}
	}
	line := charts.NewLine()
	line.AddSeries("", steps, charts.WithLineChartOpts(opts.LineChart{ShowSymbol: opts.Bool(false)}),
		charts.WithAreaStyleOpts(opts.AreaStyle{Opacity: opts.Float(0.25)}), charts.WithLineStyleOpts(opts.LineStyle{Width: 1.2}))
	lines := [][]any{}
	for _, guide := range guides {
		if !math.IsNaN(guide.At) {
			lines = append(lines, []any{Value(guide.At), 0, guide.Label})
		}
	}
	option, x, y := Options(line), Axis("x", xTitle), Axis("y", yTitle)
	setSeries(option, line.MultiSeries, Object{"type": "custom", "renderItem": "guide", "data": lines, "encode": Object{"x": 0, "y": 1}, "silent": true, "clip": false, "z": 5})
	x["scale"], y["nameGap"] = true, 24 // above the guides' labels
	option["xAxis"], option["yAxis"], option["grid"] = x, y, Grid(44)
	return Spec{Option: option, HeightPx: 300}
}
