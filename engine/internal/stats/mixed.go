package stats

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// FewestClusters is how many clusters a variance between them needs. Two would leave one degree of freedom.
const FewestClusters = 3

// Why a mixed model has no result.
var (
	ErrFewClusters  = errors.New("stats: too few clusters")
	ErrNotNeeded    = errors.New("stats: no cluster has two points, or the ordinary fit is exact")
	ErrNotConverged = errors.New("stats: the search for the variances did not converge")
)

// Mixed is a linear mixed model in which every coefficient differs between clusters, fitted by REML:
//
//	y = X(β + bᵢ) + ε,  bᵢ ~ N(0, G),  ε ~ N(0, σ²)
//
// G is unstructured. Tests and intervals take their degrees of freedom from the clusters.
type Mixed struct {
	Coefficients []Coefficient // β
	Clusters, DF int
	// Varied counts the clusters that determine every coefficient by themselves.
	Varied int
	// Between is the diagonal of G, and Within is σ².
	Between []float64
	Within  float64
	// Separable is false if no cluster has a point to spare. The data then hardly say how the variance divides.
	Separable bool
	// Departures holds each cluster's predicted bᵢ, and Residuals what is left of y after them.
	Departures [][]float64
	Residuals  []float64

	covariance square // of β
}

// Mix fits y to one or two columns that are not collinear. Each cluster lists its points.
func Mix(y []float64, clusters [][]int, columns ...[]float64) (*Mixed, error) {
	const mostSteps = 2000
	return mix(y, clusters, columns, mostSteps)
}

func mix(y []float64, clusters [][]int, columns [][]float64, mostSteps int) (*Mixed, error) {
	if len(clusters) < FewestClusters {
		return nil, ErrFewClusters
	}
	ordinary, err := Regress(y, columns...)
	if err != nil || !ordinary.FullRank() {
		return nil, ErrTooFew
	}
	if len(clusters) == len(y) || ordinary.ResidualSS == 0 {
		return nil, ErrNotNeeded
	}
	// The search works on orthogonal columns and on the ordinary residuals, all of size one, whatever the units.
	toColumns := ordinary.orthogonaliser().scaled(math.Sqrt(float64(len(y))))
	l := reduce(ordinary, clusters, columns, toColumns)
	lambda, converged := l.maximise(mostSteps)
	best, unit := l.at(lambda), ordinary.Sigma()
	if !converged || !(best.covariance.a > 0 && best.covariance.d > 0) {
		return nil, ErrNotConverged
	}
	toColumns = toColumns.scaled(unit)
	inColumns := func(relative square) square {
		return toColumns.times(relative).times(toColumns.transpose()).scaled(best.variance)
	}
	m := &Mixed{Clusters: len(clusters), Within: best.variance * unit * unit, Separable: l.withinDF > 0, covariance: inColumns(best.covariance)}
	m.countDegreesOfFreedom(l, lambda, toColumns.transpose().apply(pair{y: 1}))
	between, shift := toColumns.times(lambda).outer().scaled(best.variance), toColumns.apply(best.beta)
	m.Between = []float64{between.a, between.d}[:len(columns)]
	shifts, variances, t95 := []float64{shift.x, shift.y}, []float64{m.covariance.a, m.covariance.d}, Student95(m.DF)
	for j, c := range ordinary.Coefficients {
		e := around(c.Value+shifts[j], math.Sqrt(variances[j]), t95)
		m.Coefficients = append(m.Coefficients, Coefficient{Estimate: e, T: e.Value / e.SE, P: StudentP(e.Value/e.SE, m.DF)})
	}
	m.Residuals = slices.Clone(ordinary.Residuals)
	for i, points := range clusters {
		own := toColumns.apply(l.clusters[i].departure(lambda, best.beta))
		m.Departures = append(m.Departures, []float64{own.x, own.y}[:len(columns)])
		for _, point := range points {
			m.Residuals[point] -= rowOf(columns, point).dot(shift.plus(own))
		}
	}
	return m, nil
}

func rowOf(columns [][]float64, point int) pair {
	if len(columns) == 1 {
		return pair{x: columns[0][point]}
	}
	return pair{columns[0][point], columns[1][point]}
}

// orthogonaliser returns R⁻¹ of a fit to one or two columns.
func (r *Regression) orthogonaliser() square {
	if len(r.used) == 1 {
		return square{a: r.rInverse[0]}
	}
	return square{r.rInverse[0], r.rInverse[1], r.rInverse[2], r.rInverse[3]}
}

func reduce(ordinary *Regression, clusters [][]int, columns [][]float64, toColumns square) *likelihood {
	l := &likelihood{columns: len(columns), residualDF: ordinary.DF}
	for _, points := range clusters {
		y, first, second := make([]float64, len(points)), make([]float64, len(points)), make([]float64, len(points))
		for i, point := range points {
			x := toColumns.transpose().apply(rowOf(columns, point))
			y[i], first[i], second[i] = ordinary.Residuals[point], x.x, x.y
		}
		floats.Scale(1/ordinary.Sigma(), y)
		l.add(y, first, second)
	}
	// Clusters that each lie exactly on a line would make the likelihood infinite.
	l.withinSS = max(l.withinSS, 1e-9*float64(ordinary.DF))
	return l
}

// countDegreesOfFreedom counts the clusters that have a slope of their own, since only they show how slopes differ,
// and takes one for the mean. If they are too few, the others count as far as they bear on the mean slope,
// which is the given combination of the search's coefficients.
func (m *Mixed) countDegreesOfFreedom(l *likelihood, lambda square, slope pair) {
	for _, c := range l.clusters {
		if c.r.a != 0 && (l.columns == 1 || c.r.d != 0) {
			m.Varied++
		}
	}
	switch {
	case m.Varied == 0:
		m.DF = m.Clusters - 2
	case m.Varied >= FewestClusters || l.columns == 1:
		m.DF = max(1, m.Varied-1)
	default:
		m.DF = max(1, max(m.Varied, int(math.Round(l.effectiveClusters(lambda, slope))))-1)
	}
}

// Predict returns the mean over clusters at x, one value for each column, with its confidence interval.
func (m *Mixed) Predict(x ...float64) Estimate {
	var at [2]float64
	value := 0.0
	for j, c := range m.Coefficients {
		at[j], value = x[j], value+c.Value*x[j]
	}
	p := pair{at[0], at[1]}
	return around(value, math.Sqrt(max(0, p.dot(m.covariance.apply(p)))), Student95(m.DF))
}

// Correlation returns the correlation between the errors of two coefficients.
func (m *Mixed) Correlation() float64 { return correlationOf(m.covariance) }

// Correlation returns the correlation between the errors of two coefficients.
func (r *Regression) Correlation() float64 { return correlationOf(r.orthogonaliser().outer()) }

func correlationOf(covariance square) float64 {
	return max(-1, min(1, covariance.b/math.Sqrt(covariance.a*covariance.d)))
}

// LogNormalMean returns exp(β + (G + σ²)/2) for a fit of logarithms to a constant. Its interval is Cox's,
// with the variance of G + σ² from the expected information (Searle, Casella and McCulloch 1992, section 3.7).
func (m *Mixed) LogNormalMean(clusters [][]int) Estimate {
	var information square // of G and σ²
	restricted := float64(m.DF) / float64(m.Clusters)
	for _, points := range clusters {
		n := float64(len(points))
		spread := m.Within + n*m.Between[0]
		information = information.plus(square{n * n, n, n, 1}.scaled(restricted / (2 * spread * spread)))
		information.d += (n - 1) / (2 * m.Within * m.Within)
	}
	both, mean := pair{1, 1}, m.Coefficients[0]
	se := math.Sqrt(mean.SE*mean.SE + both.dot(information.inverse().apply(both))/4)
	return around(mean.Value+(m.Between[0]+m.Within)/2, se, Student95(m.DF)).Back(math.Exp)
}
