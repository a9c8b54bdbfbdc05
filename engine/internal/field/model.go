package field

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// emissionModel is emission = background + factor × N, fitted to one group.
// With several experiments it is their mean line, and each has a background and a factor of its own.
type emissionModel struct {
	group
	handling
	factor        stats.Coefficient // a fraction
	background    stats.Coefficient // kg/ha; zero when the line is forced through the origin
	hasBackground bool
	correlation   float64 // between the errors of the two
	predict       func(...float64) stats.Estimate
	departures    map[string][]float64 // experiment → how its coefficients differ from the mean
	residuals     []float64            // about each experiment's line
	// r2 and residualSD are about the mean line.
	r2, residualSD float64
}

var (
	tooFewPoints = msg.T("A fit needs at least 3 points.", "拟合至少需要 3 个数据点。")
	singleRate   = msg.T("Every plot has the same N rate; a slope needs at least two.", "所有小区的施氮量相同；求斜率至少需要两个施氮水平。")
)

// fitModel regresses the emission on the factor's column and, unless it is nil, the background's. Both are by row of the table.
func (s *study) fitModel(g group, backgroundColumn, factorColumn []float64) (emissionModel, msg.Text) {
	emission, columns := pick(s.values(roleEmission), g.rows), [][]float64{pick(factorColumn, g.rows)}
	if backgroundColumn != nil {
		columns = [][]float64{pick(backgroundColumn, g.rows), columns[0]}
	}
	fit, err := stats.Regress(emission, columns...)
	if err != nil || len(emission) < 3 {
		return emissionModel{}, tooFewPoints
	}
	if !fit.FullRank() {
		return emissionModel{}, singleRate
	}
	m := emissionModel{group: g, handling: s.mix(g.rows, emission, columns...), hasBackground: backgroundColumn != nil,
		predict: fit.Predict, residuals: fit.Residuals, r2: fit.R2(), residualSD: fit.Sigma()}
	coefficients, correlation := fit.Coefficients, fit.Correlation
	if mixed := m.mixed; mixed != nil {
		coefficients, correlation, m.predict, m.residuals = mixed.Coefficients, mixed.Correlation, mixed.Predict, mixed.Residuals
		squares := squaresAbout(coefficients, emission, columns)
		m.r2, m.residualSD = 1-squares/fit.TotalSS, math.Sqrt(squares/float64(fit.DF))
		m.departures = map[string][]float64{}
		for i, plots := range m.clusters {
			m.departures[s.experiment(g.rows[plots[0]])] = mixed.Departures[i]
		}
	}
	if m.factor = coefficients[len(columns)-1]; m.hasBackground {
		m.background, m.correlation = coefficients[0], correlation()
	}
	return m, msg.Text{}
}

func squaresAbout(coefficients []stats.Coefficient, y []float64, columns [][]float64) (sum float64) {
	for i, residual := range y {
		for j, c := range coefficients {
			residual -= c.Value * columns[j][i]
		}
		sum += residual * residual
	}
	return sum
}

func (s *study) fitLine(g group) (emissionModel, msg.Text) {
	if s.ThroughOrigin {
		return s.fitModel(g, nil, s.values(roleN))
	}
	if s.ones == nil {
		s.ones = stats.Ones(len(s.frame.Lines))
	}
	return s.fitModel(g, s.ones, s.values(roleN))
}

func (m emissionModel) at(nKgHa float64) stats.Estimate {
	if m.hasBackground {
		return m.predict(1, nKgHa)
	}
	return m.predict(nKgHa)
}

// inExperiment returns the emission on one experiment's own line, or on the mean line if it has none.
func (m emissionModel) inExperiment(experiment string, nKgHa float64) float64 {
	emission := m.background.Value + m.factor.Value*nKgHa
	if own := m.departures[experiment]; own != nil {
		if emission += own[len(own)-1] * nKgHa; m.hasBackground {
			emission += own[0]
		}
	}
	return emission
}

func (m emissionModel) factorPct() stats.Estimate {
	f := m.factor
	return stats.Estimate{Value: 100 * f.Value, SE: 100 * f.SE, Lower: 100 * f.Lower, Upper: 100 * f.Upper}
}

func (m emissionModel) finding() finding {
	return finding{group: m.group, pct: m.factorPct(), background: &m.background.Estimate, correlation: m.correlation}
}

// figuresOf returns a model's figures for programs, and reports on its experiments and its plausibility.
func (s *study) figuresOf(m emissionModel) map[string]float64 {
	pct := m.factorPct()
	figures := map[string]float64{"ef": m.factor.Value, "ef_se": m.factor.SE, "lower_pct": pct.Lower, "upper_pct": pct.Upper,
		"background": m.background.Value, "background_se": m.background.SE, "r2": m.r2}
	spreads := []spread{
		{"background_variance_between", msg.T("Background, between experiments (kg N₂O-N/ha)", "背景排放，试验间（kg N₂O-N/ha）"), 1},
		{"variance_between", msg.T("Factor, between experiments (%%)", "排放因子，试验间（%%）"), 100},
		{"variance_within", msg.T("Emission, within experiments (kg N₂O-N/ha)", "排放量，试验内（kg N₂O-N/ha）"), 1},
	}
	if m.hasBackground {
		figures["background_correlation"] = m.correlation
	} else {
		spreads = spreads[1:]
	}
	s.account(m.group, m.handling, figures, spreads...)
	s.checkFactor(m.group, pct.Value)
	return figures
}

// compareOwnSlopes warns where a line through two experiments is steeper or flatter than both of theirs,
// because their backgrounds differ.
func (s *study) compareOwnSlopes(m emissionModel) {
	if m.mixed != nil || s.Pooled || !m.hasBackground || len(m.clusters) != 2 {
		return
	}
	n, emission := pick(s.values(roleN), m.rows), pick(s.values(roleEmission), m.rows)
	var slopes []float64
	for _, plots := range m.clusters {
		if rates := pick(n, plots); !stats.Constant(rates) {
			slopes = append(slopes, stats.Slope(rates, pick(emission, plots)))
		}
	}
	margin := msg.WarningShare * math.Abs(m.factor.Value)
	if len(slopes) == 2 && (m.factor.Value < slices.Min(slopes)-margin || m.factor.Value > slices.Max(slopes)+margin) {
		s.remark(msg.Warning, m.group, msg.T("The two experiments' own slopes are %s and %s %%. The common line mistakes the difference of their backgrounds for an effect of N: set the plots against their controls instead (--model plots).",
			"两个试验各自的斜率为 %s%% 和 %s%%。合并拟合把背景排放的差异误当作施氮的效应，请改用扣除对照的方法（--model plots）。", figure(100*slopes[0]), figure(100*slopes[1])))
	}
}
