package stats

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// reduced is one cluster's data after the factorisation X = QR: all that the likelihood needs of it.
// Where a cluster does not determine both coefficients, a row of r and its effect are zero.
type reduced struct {
	r       square
	effects pair // Qᵀy
}

// likelihood is the restricted likelihood of y = X(β + bᵢ) + ε, with bᵢ ~ N(0, σ²ΛΛᵀ) for each cluster.
// β and σ² are profiled out, as in Pinheiro and Bates (2000), section 2.2, so only Λ is searched for.
type likelihood struct {
	clusters   []reduced
	columns    int
	residualDF int     // rows less columns
	withinSS   float64 // about each cluster's own line
	withinDF   int
	whitened   []reduced // reused by each evaluation
}

// add reduces a cluster's rows, which it overwrites.
func (l *likelihood) add(y, first, second []float64) {
	var c reduced
	secondLength := floats.Norm(second, 2)
	l.withinDF += len(y)
	if c.r.a = floats.Norm(first, 2); c.r.a > 0 {
		floats.Scale(1/c.r.a, first)
		c.r.b, c.effects.x = removeProjection(second, first), removeProjection(y, first)
		l.withinDF--
	}
	if length := floats.Norm(second, 2); length > collinearBelow*secondLength {
		floats.Scale(1/length, second)
		c.r.d, c.effects.y = length, removeProjection(y, second)
		l.withinDF--
	}
	l.withinSS += floats.Dot(y, y)
	l.clusters = append(l.clusters, c)
}

// lambdaAt turns a point of the search into Λ: two standard deviations, on a scale that is linear
// near zero and logarithmic far from it, and the angle of their axes. Every point is a valid covariance.
func lambdaAt(at [3]float64) square {
	first, second := math.Sinh(at[0]), math.Sinh(at[1])
	sin, cos := math.Sincos(at[2])
	return square{cos * first, -sin * second, sin * first, cos * second}
}

// whiten returns the cluster with its errors made independent, and the determinant of their covariance I + RΛ(RΛ)ᵀ.
func (c reduced) whiten(lambda square) (reduced, float64) {
	m := c.r.times(lambda)
	top, cross, area := 1+m.a*m.a+m.b*m.b, m.a*m.c+m.b*m.d, m.determinant()
	determinant := top + m.c*m.c + m.d*m.d + area*area // a sum of squares, so nothing cancels
	last := math.Sqrt(top / determinant)
	root := square{1 / math.Sqrt(top), 0, -cross / top * last, last}
	return reduced{root.times(c.r), root.apply(c.effects)}, determinant
}

// profile is the best fit for one Λ.
type profile struct {
	beta       pair
	covariance square  // of beta, over σ²
	variance   float64 // σ²
	deviance   float64 // −2 ln L, less a constant
}

func (l *likelihood) at(lambda square) profile {
	var information square
	var score pair
	logDeterminant, product := 0.0, 1.0
	l.whitened = l.whitened[:0]
	for _, c := range l.clusters {
		white, determinant := c.whiten(lambda)
		transposed := white.r.transpose()
		information, score = information.plus(transposed.outer()), score.plus(transposed.apply(white.effects))
		l.whitened = append(l.whitened, white)
		if product *= determinant; product > 1e100 { // one logarithm for many clusters
			logDeterminant, product = logDeterminant+math.Log(product), 1
		}
	}
	if l.columns == 1 {
		information.d = 1
	}
	p := profile{covariance: information.inverse()}
	p.beta = p.covariance.apply(score)
	squares := l.withinSS
	for _, white := range l.whitened {
		left := white.effects.minus(white.r.apply(p.beta))
		squares += left.dot(left)
	}
	p.variance = squares / float64(l.residualDF)
	p.deviance = logDeterminant + math.Log(product) + math.Log(information.determinant()) + float64(l.residualDF)*math.Log(p.variance)
	return p
}

// departure predicts a cluster's bᵢ.
func (c reduced) departure(lambda square, beta pair) pair {
	white, _ := c.whiten(lambda)
	return lambda.outer().apply(white.r.transpose().apply(white.effects.minus(white.r.apply(beta))))
}

// maximise returns the best Λ. The likelihood of a few clusters can have several peaks, so the search
// starts from several points, and goes on from the best of them until a fresh simplex finds no better.
func (l *likelihood) maximise(mostSteps int) (lambda square, converged bool) {
	dimensions, starts := 1, [][3]float64{{0.1}, {1}, {4}}
	if l.columns == 2 {
		dimensions, starts = 3, [][3]float64{{1, 1, 0}, {3, 0.2, 0.6}, {3, 0.2, -0.6}, {0.2, 0.2, 1.5}}
	}
	deviance := func(at [3]float64) float64 { return l.at(lambdaAt(at)).deviance }
	best := vertex{value: math.Inf(1)}
	for _, start := range starts {
		if found, _ := minimise(deviance, start, dimensions, 0.5, 1e-3, mostSteps); found.value < best.value {
			best = found
		}
	}
	for range 10 {
		found, settled := minimise(deviance, best.at, dimensions, 0.1, 1e-5, mostSteps)
		gain := best.value - found.value
		if best, converged = found, settled && gain < 1e-4; converged {
			break
		}
	}
	// The last digits are worth having, but rounding may keep this search from settling.
	best, _ = minimise(deviance, best.at, dimensions, 0.01, 1e-12*float64(l.residualDF), mostSteps/5)
	return lambdaAt(best.at), converged
}

// effectiveClusters returns Kish's (Σv)²/Σv², where v is each cluster's share in the variance of a combination of β.
// It is the number of clusters if all weigh alike, and nears one as a single cluster comes to decide.
func (l *likelihood) effectiveClusters(lambda square, combination pair) float64 {
	weights := l.at(lambda).covariance.apply(combination)
	var sum, squares float64
	for _, white := range l.whitened {
		influence := white.r.apply(weights)
		share := influence.dot(influence)
		sum, squares = sum+share, squares+share*share
	}
	return sum * sum / squares
}
