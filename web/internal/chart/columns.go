package chart

import (
	"math"
	"slices"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Columns is a series of totals made of layers. NaN leaves a gap.
type Columns struct {
	Labels, Tips   []string
	Layers         []Layer
	Band           []Interval
	BandName, Unit string
	// TotalName is the key of the line along the top of stacked areas.
	TotalName  string
	SideBySide bool
	// Flags mark some of the totals.
	Flags []Flag
}

// Layer is one part of every column.
type Layer struct {
	Name   string
	Values []float64
}

// Flag is a kind of mark on a series. Its values are NaN where there is no mark.
type Flag struct {
	Name, Symbol string
	Values       []float64
}

// Spec draws columns with whiskers.
func (c Columns) Spec() Spec {
	spec := stepChart(c.Labels, c.Tips, c.Unit, true)
	bar, layout := charts.NewBar(), opts.BarChart{Stack: "total", BarCategoryGap: "36%"}
	if c.SideBySide {
		layout.Stack, layout.BarGap = "", "0%"
	}
	for i, layer := range c.Layers {
		bar.AddSeries("", nil, charts.WithBarChartOpts(layout), withValues(layer.Values), coloured(fill(i)),
			charts.WithSeriesOpts(func(series *charts.SingleSeries) { series.BarWidth = c.barWidth() }))
		spec.Keys = append(spec.Keys, Key{Name: layer.Name, Colour: fill(i)})
	}
	if len(c.Band) > 0 {
		spec.Keys = append(spec.Keys, Key{Name: c.BandName, Shape: "whisker"})
	}
	setSeries(spec.Option, bar.MultiSeries, append(addFlags(&spec, c.Flags), whiskers(c.Band, false))...)
	return spec
}

// barWidth keeps one or two columns from filling the plot.
func (c Columns) barWidth() string {
	if c.SideBySide || len(c.Labels) > 2 {
		return ""
	}
	return []string{"", "18%", "36%"}[len(c.Labels)]
}

// AreaSpec draws the layers as stacked areas, and a band around their top.
func (c Columns) AreaSpec() Spec {
	spec, line := stepChart(c.Labels, c.Tips, c.Unit, false), charts.NewLine()
	totals := make([]float64, len(c.Labels))
	for step := range totals {
		totals[step] = math.NaN()
		for _, layer := range c.Layers {
			if value := layer.Values[step]; math.IsNaN(totals[step]) {
				totals[step] = value
			} else if !math.IsNaN(value) {
				totals[step] += value
			}
		}
	}
	for i, layer := range c.Layers {
		heights := make([]float64, len(totals))
		for step, value := range layer.Values {
			if heights[step] = value; math.IsNaN(value) && !math.IsNaN(totals[step]) {
				heights[step] = 0 // the total has no such part, and the layers above must not break
			}
		}
		line.AddSeries("", nil, withValues(heights), charts.WithLineChartOpts(opts.LineChart{Stack: "total", Symbol: "none"}),
			charts.WithAreaStyleOpts(opts.AreaStyle{Color: fill(i), Opacity: opts.Float(1)}), charts.WithLineStyleOpts(opts.LineStyle{Color: "#fff", Width: 0.6}))
		spec.Keys = append(spec.Keys, Key{Name: layer.Name, Colour: fill(i)})
	}
	spec.Keys = append(spec.Keys, Key{Name: c.TotalName, Colour: Ink, Shape: "line"})
	var more []Object
	if len(c.Band) > 0 {
		more, spec.Keys = append(more, band(c.Band, Ink, "band")...), append(spec.Keys, Key{Name: c.BandName, Colour: Ink, Shape: "band"})
	}
	more = append(more, addFlags(&spec, c.Flags)...)
	more = append(more, Object{"type": "line", "data": values(totals), "symbol": "none", "z": 4, "lineStyle": Object{"color": Ink, "width": 1.6}})
	setSeries(spec.Option, line.MultiSeries, more...)
	return spec
}

func fill(layer int) string { return Fills[layer%len(Fills)] }

// stepChart returns the axes and tips of a chart with steps along the bottom.
func stepChart(labels, tips []string, unit string, hasSlots bool) Spec {
	spec := Spec{Option: Object{}, Tips: tipsByLabel(labels, tips), HeightPx: 310, Aspect: 0.62, Unit: unit}
	spec.Option["xAxis"] = Object{"type": "category", "data": labels, "boundaryGap": hasSlots, "axisTick": Object{"show": !hasSlots}}
	spec.Option["yAxis"], spec.Option["grid"] = Axis("y", unit), Grid(28)
	return spec
}

// addFlags adds the flags' keys and returns their series.
func addFlags(spec *Spec, flags []Flag) (series []Object) {
	for _, flag := range flags {
		if !slices.ContainsFunc(spec.Keys, func(key Key) bool { return key.Name == flag.Name }) {
			spec.Keys = append(spec.Keys, Key{Name: flag.Name, Colour: "#fff", Shape: "point", Symbol: flag.Symbol})
		}
		series = append(series, Object{"type": "scatter", "data": values(flag.Values), "symbol": flag.Symbol, "symbolSize": 8, "z": 6, "clip": false,
			"itemStyle": Object{"color": "#fff", "borderColor": Ink, "borderWidth": 1.2, "opacity": 1}})
	}
	return series
}

// band returns a faint fill and its two edges. It lies over any areas: behind them only its upper half would show, like one more layer.
func band(limits []Interval, colour, stack string) []Object {
	lower, upper, width := make([]float64, len(limits)), make([]float64, len(limits)), make([]float64, len(limits))
	for i, limit := range limits {
		lower[i], upper[i], width[i] = limit.Lower, limit.Upper, limit.Upper-limit.Lower
	}
	edge := func(heights []float64) Object {
		return Object{"type": "line", "data": values(heights), "symbol": "none", "z": 4, "lineStyle": Object{"color": colour, "width": 0.8, "opacity": 0.8, "type": []int{3, 2}}}
	}
	stacked := func(heights []float64, opacity float64) Object {
		return Object{"type": "line", "data": values(heights), "stack": stack, "stackStrategy": "all", "symbol": "none", "z": 3,
			"lineStyle": Object{"width": 0}, "areaStyle": Object{"color": colour, "opacity": opacity}}
	}
	return []Object{stacked(lower, 0), stacked(width, 0.12), edge(lower), edge(upper)}
}
