package field

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

func pairs(x, y []float64) [][2]float64 {
	points := make([][2]float64, len(x))
	for i := range x {
		points[i] = [2]float64{x[i], y[i]}
	}
	return points
}

// scatter draws each group in its own colour, or all in one if they are many. It reports which.
func (s *study) scatter(plot *Plot, groups []group, x, y []float64) (apart bool) {
	if apart = len(groups) <= mostColours; !apart {
		s.Notes.Detail(msg.T("There are more than %d groups, so figures show their points together.", "分组超过 %d 个，图中不再区分各组。", mostColours))
		groups = []group{{rows: s.rows}}
	}
	for _, g := range groups {
		plot.add(g.label(), markPoints, pairs(pick(x, g.rows), pick(y, g.rows)))
	}
	return apart
}

// addLine draws a fitted line and its confidence band over the range of x.
func (p *Plot) addLine(name msg.Text, x []float64, predict func(x float64) stats.Estimate) {
	var line, upper, lower [][2]float64
	for _, at := range floats.Span(make([]float64, 25), floats.Min(x), floats.Max(x)) {
		e := predict(at)
		line, upper, lower = append(line, [2]float64{at, e.Value}), append(upper, [2]float64{at, e.Upper}), append(lower, [2]float64{at, e.Lower})
	}
	slices.Reverse(lower)
	p.add(name, markBand, slices.Concat(upper, lower, upper[:1]))
	p.add(name, markLine, line)
}

// addDiagonal draws the line on which modelled equals observed.
func (p *Plot) addDiagonal(values ...[]float64) {
	all := slices.Concat(values...)
	low, high := min(0, floats.Min(all)), floats.Max(all)
	p.add(msg.Plain("1:1"), markGuide, [][2]float64{{low, low}, {high, high}})
}

// histogram draws values that are not constant, with the normal curve of the same mean and variance.
func histogram(title, axis msg.Text, values []float64) Plot {
	plot := Plot{Title: title, X: axis, Y: msg.T("Count", "频数")}
	n := float64(len(values))
	edges, counts := stats.Histogram(values, max(4, min(40, int(math.Ceil(math.Sqrt(n))))))
	var outline, curve [][2]float64
	for i, count := range counts {
		outline = append(outline, [][2]float64{{edges[i], 0}, {edges[i], float64(count)}, {edges[i+1], float64(count)}, {edges[i+1], 0}}...)
	}
	mean, sd := stats.Average(values), stats.SD(values)
	for _, x := range floats.Span(make([]float64, 120), edges[0], edges[len(counts)]) {
		z := (x - mean) / sd
		curve = append(curve, [2]float64{x, n * (edges[1] - edges[0]) * math.Exp(-z*z/2) / (sd * math.Sqrt(2*math.Pi))})
	}
	plot.add(msg.T("Measured", "实测"), markBars, outline)
	plot.add(normalLabel, markGuide, curve)
	return plot
}

var normalLabel = msg.T("Normal distribution", "正态分布")

// diagnoseResiduals adds the checks of Lu et al. (2006), Fig. 2.
func (s *study) diagnoseResiduals(residuals []float64, axis msg.Text) {
	if stats.Constant(residuals) {
		s.Notes.Assume(msg.T("The fit is exact, so there is no scatter from which to judge its error.", "数据点全部落在拟合线上，无法据此估计误差。"))
		return
	}
	spread := histogram(msg.T("Residuals", "残差分布"), axis, residuals)
	spread.Detail = true
	quantiles := Plot{Title: msg.T("Normal quantile plot", "正态分位数图"), X: msg.T("Normal quantile (standard deviations)", "正态分位数（标准差）"), Y: axis, Detail: true}
	scores, mean, sd := stats.NormalScores(len(residuals)), stats.Average(residuals), stats.SD(residuals)
	quantiles.add(msg.T("Residuals", "残差"), markPoints, pairs(scores, slices.Sorted(slices.Values(residuals))))
	quantiles.add(normalLabel, markGuide, [][2]float64{{scores[0], mean + sd*scores[0]}, {-scores[0], mean - sd*scores[0]}})
	s.Plots = append(s.Plots, spread, quantiles)
}

var residualLabel = msg.T("Residual (kg N₂O-N/ha)", "残差（kg N₂O-N/ha）")

// intervalPlot draws one estimate for each group, or for the largest groups if they are many.
func (s *study) intervalPlot(name, axis msg.Text, groups []group, estimates []stats.Estimate) Plot {
	order := sequence(len(groups))
	if len(order) > mostCategories {
		slices.SortStableFunc(order, func(a, b int) int { return len(groups[b].rows) - len(groups[a].rows) })
		order = order[:mostCategories]
		s.Notes.Assume(msg.T("The figure shows the %d largest of %d groups.", "图中只显示最大的 %d 个分组（共 %d 个）。", mostCategories, len(groups)))
	}
	plot := Plot{Title: msg.T("%s with its 95 %% interval", "%s及其 95%% 区间", name), X: axis}
	var points, strokes [][2]float64
	for place, i := range order {
		y, e := float64(place), estimates[i]
		plot.Categories = append(plot.Categories, groups[i].label())
		if Finite(e.Value) {
			points = append(points, [2]float64{e.Value, y})
		}
		if Finite(e.Lower) && Finite(e.Upper) {
			strokes = append(strokes, [2]float64{e.Lower, y}, [2]float64{e.Upper, y})
		}
	}
	plot.add(name, markSegments, strokes)
	plot.add(name, markPoints, points)
	return plot
}
