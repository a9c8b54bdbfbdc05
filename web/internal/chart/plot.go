package chart

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// manyPoints is where single dots give way to one faint path, which draws far faster.
const manyPoints = 300

// Plot draws points, lines, bands and histograms on two numeric axes.
func Plot(p engine.FitPlot) Spec {
	spec := Spec{HeightPx: 380, Aspect: 1}
	lines, dots := charts.NewLine(), charts.NewScatter()
	var names, inColour []string
	for _, s := range p.Series {
		colour := Quiet
		if s.Mark != "guide" {
			if !slices.Contains(inColour, s.Name) {
				inColour = append(inColour, s.Name)
			}
			colour = Categories[slices.Index(inColour, s.Name)%len(Categories)]
		}
		if !slices.Contains(names, s.Name) {
			names, spec.Keys = append(names, s.Name), append(spec.Keys, keyOf(s, colour))
		}
		if s.Mark == "points" {
			addDots(dots, s, colour)
		} else {
			addStrokes(lines, s, colour)
		}
	}
	lines.Overlap(dots)
	spec.Option = Options(lines)
	x, y, topPx := Axis("x", p.X), Axis("y", p.Y), 30
	x["axisLine"], y["axisLine"] = Object{"onZero": false}, Object{"onZero": false}
	trimBelowZero(x, p.Series, 0)
	trimBelowZero(y, p.Series, 1)
	spec.Option["xAxis"], spec.Option["yAxis"] = x, y
	if n := len(p.Categories); n > 0 {
		// The marks lie on a hidden numeric axis, since they also fall between the labels.
		labels := labelAxis(p.Categories)
		for _, category := range p.Categories {
			spec.Rows = append(spec.Rows, Row{Label: category})
		}
		labels["position"], labels["axisLine"] = "left", Object{"onZero": false}
		spec.Option["yAxis"] = []Object{{"type": "value", "show": false, "inverse": true, "min": -0.5, "max": float64(n) - 0.5}, labels}
		x["scale"] = true
		spec.HeightPx, spec.Aspect, topPx = 90+n*max(15, min(40, 400/n)), 0, 6
	}
	if len(names) < 2 {
		spec.Keys = nil
	}
	spec.Option["grid"] = Grid(topPx)
	return spec
}

// DatedPlot is Plot with dates along the bottom: x is in days since 1970-01-01.
func DatedPlot(p engine.FitPlot) Spec {
	spec := Plot(p)
	spec.Option["xAxis"].(Object)["scale"], spec.Dated = true, true
	return spec
}

// trimBelowZero stops a few slightly negative values from adding a whole empty step to an axis.
func trimBelowZero(axis Object, series []engine.FitSeries, dimension int) {
	least, most := 0.0, 0.0
	for _, s := range series {
		for _, point := range s.Points {
			least, most = min(least, point[dimension]), max(most, point[dimension])
		}
	}
	if least < 0 && -least < most/10 {
		axis["min"], axis["axisLabel"] = least-most/100, Object{"hideOverlap": true, "showMinLabel": false}
	}
}

func keyOf(s engine.FitSeries, colour string) Key {
	key := Key{Name: s.Name, Colour: colour, Shape: "line"}
	switch s.Mark {
	case "points":
		key.Shape, key.Symbol = "point", "circle"
	case "trace":
		key.Symbol = "circle"
	case "guide":
		key.Dash = []int{4, 2}
	case "bars", "band":
		key.Shape = "band"
	}
	return key
}

func addDots(dots *charts.Scatter, s engine.FitSeries, colour string) {
	dots.AddSeries(s.Name, nil, charts.WithSeriesOpts(func(series *charts.SingleSeries) {
		series.Data, series.SymbolSize = coordinates(s), 8
		series.ItemStyle = &opts.ItemStyle{Color: colour, Opacity: opts.Float(0.9)}
		if len(s.Points) > manyPoints {
			series.SymbolSize, series.ItemStyle.Opacity = 4, opts.Float(0.5)
			series.Large, series.LargeThreshold = opts.Bool(true), manyPoints
		}
	}))
}

func addStrokes(lines *charts.Line, s engine.FitSeries, colour string) {
	lines.AddSeries(s.Name, nil, charts.WithSeriesOpts(func(series *charts.SingleSeries) {
		series.Data, series.ShowSymbol = coordinates(s), opts.Bool(false)
		series.ItemStyle, series.LineStyle = &opts.ItemStyle{Color: colour}, &opts.LineStyle{Color: colour, Width: 1.5}
		switch s.Mark {
		case "trace":
			series.ShowSymbol, series.Symbol, series.SymbolSize = opts.Bool(len(s.Points) <= manyPoints), "circle", 5
		case "guide":
			series.LineStyle.Type = "dashed"
		case "band":
			series.LineStyle.Opacity, series.AreaStyle = opts.Float(0), &opts.AreaStyle{Color: colour, Opacity: opts.Float(0.14)}
		case "bars":
			series.LineStyle.Width, series.AreaStyle = 1, &opts.AreaStyle{Color: colour, Opacity: opts.Float(0.35)}
		}
	}))
}

// coordinates puts a gap after each stroke of a series of segments.
func coordinates(s engine.FitSeries) []any {
	data := make([]any, 0, len(s.Points))
	for i, point := range s.Points {
		data = append(data, [2]float32{float32(point[0]), float32(point[1])})
		if s.Mark == "segments" && i%2 == 1 {
			data = append(data, [2]any{})
		}
	}
	return data
}
