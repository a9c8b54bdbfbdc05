package chart

import (
	"math"
	"strconv"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"
)

// Lines is several series over the same steps.
type Lines struct {
	Labels, Tips   []string
	Unit, BandName string
	Lines          []Line
	Flags          []Flag
}

// Line has a value for each step; NaN leaves a gap.
type Line struct {
	Name       string
	Values     []float64
	Band       []Interval
	PointsOnly bool
}

// Symbols that ECharts lacks, as polygons within ±1.
const (
	fallingTriangle = "path://M-1 -1L1 -1L0 1Z"
	arrowhead       = "path://M-1 -1L1 0L-1 1Z"
	plus            = "path://M-.3 -1L.3 -1L.3 -.3L1 -.3L1 .3L.3 .3L.3 1L-.3 1L-.3 .3L-1 .3L-1 -.3L-.3 -.3Z"
	hourglass       = "path://M-1 -1L1 -1L-1 1L1 1Z"
)

// Lines differ in dash and points in symbol, so that they can be told apart in grey print.
var (
	dashes  = [][]int{nil, {7, 3}, {2, 2}, {9, 3, 2, 3}, {4, 4}, {12, 3}, {1, 4}}
	symbols = []string{"circle", "rect", "triangle", "diamond", fallingTriangle, plus, hourglass, arrowhead}
)

// Spec draws the lines.
func (l Lines) Spec() Spec {
	spec, hasBand := stepChart(l.Labels, l.Tips, l.Unit, len(l.Labels) < 6), false
	dots := charts.NewScatter()
	var more []Object
	alone := make([]Interval, len(l.Labels))
	for step := range alone {
		alone[step] = NoInterval()
	}
	strokes, scatters := 0, 0
	for i, line := range l.Lines {
		key := Key{Name: line.Name, Colour: Categories[i%len(Categories)], Shape: "point", Symbol: symbols[i%len(symbols)]}
		points := line.Values
		if line.PointsOnly {
			key.Symbol = symbols[scatters%len(symbols)]
			scatters++
		} else {
			key.Shape, key.Dash, points = "line", dashes[strokes%len(dashes)], lonely(line.Values)
			strokes++
			style := Object{"color": key.Colour, "width": 2}
			if key.Dash != nil {
				style["type"] = key.Dash
			}
			more = append(more, Object{"type": "line", "data": values(line.Values), "symbol": "none", "z": 4, "lineStyle": style})
		}
		if points == nil {
			key.Symbol = ""
		} else {
			dots.AddSeries("", nil, withValues(points), charts.WithScatterChartOpts(opts.ScatterChart{Symbol: key.Symbol, SymbolSize: 7}),
				charts.WithItemStyleOpts(opts.ItemStyle{Color: key.Colour, Opacity: opts.Float(1)}))
		}
		if len(line.Band) > 0 && !line.PointsOnly {
			more = append(more, band(line.Band, key.Colour, "band"+strconv.Itoa(i))...)
		}
		for step, limits := range line.Band {
			if hasBand = hasBand || !math.IsNaN(limits.Lower); points != nil && !math.IsNaN(points[step]) {
				alone[step] = limits
			}
		}
		spec.Keys = append(spec.Keys, key)
	}
	if hasBand && l.BandName != "" {
		spec.Keys = append(spec.Keys, Key{Name: l.BandName, Colour: Quiet, Shape: "band"})
	}
	setSeries(spec.Option, dots.MultiSeries, append(append(more, addFlags(&spec, l.Flags)...), whiskers(alone, false))...)
	return spec
}

// lonely keeps the values that have no neighbour, which a line would not show. It returns nil if there are none.
func lonely(numbers []float64) []float64 {
	isKnown := func(i int) bool { return i >= 0 && i < len(numbers) && !math.IsNaN(numbers[i]) }
	kept, found := make([]float64, len(numbers)), false
	for i, number := range numbers {
		if kept[i] = math.NaN(); isKnown(i) && !isKnown(i-1) && !isKnown(i+1) {
			kept[i], found = number, true
		}
	}
	if !found {
		return nil
	}
	return kept
}

// IsUnbroken reports whether every value has a neighbour, so that an area shows them all.
func IsUnbroken(numbers []float64) bool { return lonely(numbers) == nil }
