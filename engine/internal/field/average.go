package field

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// average is one way to sum up a set of factors.
type average struct {
	key    string
	name   msg.Text
	logged bool
	scale  scale
	pooled func([]float64) stats.Estimate
}

var averages = []average{
	{"am", msg.T("Arithmetic mean", "算术平均"), false, scales[0], stats.Mean},
	{"gm", msg.T("Geometric mean", "几何平均"), true, scales[1], stats.GeometricMean},
	{"gm_corrected", msg.T("Bias-corrected geometric mean", "偏差校正几何平均"), true, scales[1], stats.CorrectedGeometricMean},
	{"cube_root_mean", msg.T("Cube-root mean", "立方根平均"), false, scales[2], stats.CubeRootMean},
}

func (s *study) meanOr(usual string) string { return cmp.Or(s.Mean, usual) }

func (s *study) chosenAverage() average {
	return averages[slices.IndexFunc(averages, func(a average) bool { return a.key == s.Mean })]
}

// mean is an average of some plots' factors, in percent.
type mean struct {
	stats.Estimate
	handling
	average
	count int
}

// meanOf gives each experiment a mean of its own, on the average's scale, and returns the mean of those.
func (s *study) meanOf(a average, factors []float64, rows []int) mean {
	if a.logged {
		rows = slices.DeleteFunc(slices.Clone(rows), func(row int) bool { return factors[row] <= 0 })
	}
	values := pick(factors, rows)
	m := mean{handling: s.mix(rows, a.scale.apply(values), stats.Ones(len(rows))), average: a, count: len(rows)}
	switch {
	case m.mixed == nil:
		m.Estimate = a.pooled(values)
	case a.key == "gm_corrected":
		m.Estimate = m.mixed.LogNormalMean(m.clusters)
	default:
		m.Estimate = m.mixed.Coefficients[0].Back(a.scale.undo)
	}
	if math.IsInf(m.Upper, 0) {
		m.Lower, m.Upper = math.NaN(), math.NaN()
	}
	return m
}

// figuresOfMean returns a mean's figures for programs, and reports on its experiments and its plausibility.
func (s *study) figuresOfMean(g group, m mean) map[string]float64 {
	figures := map[string]float64{m.key: m.Value, "lower_pct": m.Lower, "upper_pct": m.Upper}
	s.account(g, m.handling, figures,
		spread{"variance_between", msg.T("Between experiments: %s", "试验间：%s", m.scale.axis), 1},
		spread{"variance_within", msg.T("Within experiments: %s", "试验内：%s", m.scale.axis), 1})
	if s.sharesControls && m.mixed == nil && m.count > len(m.clusters) {
		s.remark(msg.Assumption, g, msg.T("Plots that share a control share its error, which the interval leaves out too.", "共用一个对照的小区带有相同的对照误差，区间也未计入这一误差。"))
	}
	s.checkFactor(g, m.Value)
	return figures
}
