package uncertainty

import (
	"math"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// PoolableHalfWidth is the widest activity error whose rows may be pooled into one normal. Up to it,
// fewer than one draw in two million would have been negative and so stopped at zero.
const PoolableHalfWidth = 0.4

// Simulation draws sums of terms. It holds a few vectors of draws, however many rows there are.
type Simulation struct {
	sampler
	model             Model
	total, work, more []float64
	selector
}

// NewSimulation prepares a number of draws.
func NewSimulation(model Model, draws int, seed uint64) *Simulation {
	return &Simulation{
		sampler: sampler{draws: draws, seed: seed, cache: map[string][]float64{}}, model: model,
		total: make([]float64, draws), work: make([]float64, draws), more: make([]float64, draws),
	}
}

// Draw returns draws of the entries' sum, valid until the next call. Under Rows, entries wider
// than PoolableHalfWidth must each hold one row.
func (s *Simulation) Draw(entries []*ledger.Entry) []float64 {
	clear(s.total)
	switch s.model.Mode {
	case Shared:
		if terms := s.sharedTerms(entries); terms.persists && terms.isWorthPooling() {
			s.drawPool(s.total, terms.pool(s.model))
		} else {
			s.drawShared(s.total, terms, unweighted)
		}
	case Rows:
		s.drawRows(chainsOf(entries, s.model))
	case Full:
		s.drawFull(entries)
	}
	return s.total
}

func eachProduct(e *ledger.Entry, visit func(i int, p product, amount float64)) {
	for i := range e.Lines {
		if line := &e.Lines[i]; line.Factor != nil {
			visit(i, product{line.Factor, line.Share}, line.Amount)
		}
	}
}

// drawFull adds each term's sorted draws, which adds their quantiles.
func (s *Simulation) drawFull(entries []*ledger.Entry) {
	type signedTerm struct {
		product
		halfWidth float64
		negative  bool
	}
	var amounts sums[signedTerm]
	eachNetLine(entries, func(e *ledger.Entry, line *ledger.Line) {
		amounts.add(signedTerm{product{line.Factor, line.Share}, e.HalfWidth, line.Amount < 0}, line.Amount)
	})
	for i, t := range amounts.keys {
		sorted := s.cached("sorted "+t.name()+strconv.FormatFloat(t.halfWidth, 'g', -1, 64), func() []float64 {
			draws := make([]float64, s.draws)
			addUncertain(draws, 1, s.rate(t.product), t.halfWidth, s.normal("term"))
			slices.Sort(draws)
			return draws
		})
		if t.negative {
			sorted = s.work[:copy(s.work, sorted)]
			slices.Reverse(sorted)
		}
		addScaled(s.total, amounts.values[i], sorted)
	}
}

// The loops below are functions of their own because browsers optimise a function between its calls.

func addUncertain(total []float64, amount float64, rate []float64, halfWidth float64, z []float64) {
	deviation := halfWidth / method.Z95
	rate, z = rate[:len(total)], z[:len(total)]
	for i := range total {
		if multiplier := 1 + deviation*z[i]; multiplier > 0 {
			total[i] += amount * rate[i] * multiplier
		}
	}
}

func addScaled(total []float64, scale float64, draws []float64) {
	draws = draws[:len(total)]
	for i := range total {
		total[i] += scale * draws[i]
	}
}

func addProduct(total []float64, scale float64, a, b []float64) {
	a, b = a[:len(total)], b[:len(total)]
	for i := range total {
		total[i] += scale * a[i] * b[i]
	}
}

func addTwoPooled(total, a, b []float64, amounts [2]float64, variances [3]float64, z []float64) {
	a, b, z = a[:len(total)], b[:len(total)], z[:len(total)]
	amountA, amountB, varianceA, covariance, varianceB := amounts[0], amounts[1], variances[0], variances[1], variances[2]
	for i := range total {
		x, y := a[i], b[i]
		total[i] += amountA*x + amountB*y + math.Sqrt(math.Abs((varianceA*x+covariance*y)*x+varianceB*y*y))*z[i]
	}
}

func addNoise(total, variance, z []float64) {
	variance, z = variance[:len(total)], z[:len(total)]
	for i := range total {
		total[i] += math.Sqrt(math.Abs(variance[i])) * z[i]
	}
}
