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
	mode              Correlation
	total, work, more []float64
	selector
}

// NewSimulation prepares a number of draws.
func NewSimulation(mode Correlation, draws int, seed uint64) *Simulation {
	return &Simulation{
		sampler: sampler{draws: draws, seed: seed, cache: map[string][]float64{}}, mode: mode,
		total: make([]float64, draws), work: make([]float64, draws), more: make([]float64, draws),
	}
}

// Draw returns draws of the entries' sum, valid until the next call. Under Rows, entries wider
// than PoolableHalfWidth must each hold one row.
func (s *Simulation) Draw(entries []*ledger.Entry) []float64 { return s.draw(entries, "") }

// draw uses activity errors under Rows that are independent of those of any other stream.
func (s *Simulation) draw(entries []*ledger.Entry, stream string) []float64 {
	clear(s.total)
	switch s.mode {
	case Shared:
		s.drawShared(entries)
	case Rows:
		s.drawRows(entries, stream)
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

// uncertainTerm is a product under one activity error.
type uncertainTerm struct {
	product
	sharedError
	halfWidth float64
}

func (s *Simulation) drawShared(entries []*ledger.Entry) {
	var amounts sums[uncertainTerm]
	for _, e := range entries {
		eachProduct(e, func(_ int, p product, amount float64) {
			amounts.add(uncertainTerm{p, sharedError{e.Activity, e.Class.Period}, e.HalfWidth}, amount)
		})
	}
	for i, t := range amounts.keys {
		z := s.normal(method.ActivityNames[t.activity] + " " + t.period.String())
		addUncertain(s.total, amounts.values[i], s.rate(t.product), t.halfWidth, z)
	}
}

// drawRows uses that, given the factors, independent normal errors add up to one normal,
// whose variance is a quadratic form in the factors.
func (s *Simulation) drawRows(entries []*ledger.Entry, stream string) {
	var amounts sums[product]
	var variances sums[[2]product]
	for n, e := range entries {
		if e.HalfWidth > PoolableHalfWidth {
			z := s.fillNormal(s.more, "row "+stream+strconv.Itoa(n))
			eachProduct(e, func(_ int, p product, amount float64) { addUncertain(s.total, amount, s.rate(p), e.HalfWidth, z) })
			continue
		}
		deviation := e.HalfWidth / method.Z95
		eachProduct(e, func(i int, p product, amount float64) {
			amounts.add(p, amount)
			eachProduct(e, func(j int, q product, _ float64) {
				if j == i {
					variances.add([2]product{p, q}, deviation*deviation*e.Cross(i, j))
				} else if j < i {
					variances.add([2]product{p, q}, 2*deviation*deviation*e.Cross(i, j))
				}
			})
		})
	}
	if len(amounts.keys) == 2 && len(variances.keys) == 2 { // the usual case, paddy and upland, in one pass
		addTwoPooled(s.total, s.rate(amounts.keys[0]), s.rate(amounts.keys[1]), [2]float64(amounts.values), [2]float64(variances.values), s.normal("rows "+stream))
		return
	}
	for i, p := range amounts.keys {
		addScaled(s.total, amounts.values[i], s.rate(p))
	}
	clear(s.work)
	for i, pair := range variances.keys {
		addProduct(s.work, variances.values[i], s.rate(pair[0]), s.rate(pair[1]))
	}
	addNoise(s.total, s.work, s.normal("rows "+stream))
}

// drawFull adds each term's sorted draws, which adds their quantiles.
func (s *Simulation) drawFull(entries []*ledger.Entry) {
	type signedTerm struct {
		product
		halfWidth float64
		negative  bool
	}
	var amounts sums[signedTerm]
	for _, e := range entries {
		eachProduct(e, func(_ int, p product, amount float64) { amounts.add(signedTerm{p, e.HalfWidth, amount < 0}, amount) })
	}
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

func addTwoPooled(total, a, b []float64, amounts, variances [2]float64, z []float64) {
	a, b, z = a[:len(total)], b[:len(total)], z[:len(total)]
	amountA, amountB, varianceA, varianceB := amounts[0], amounts[1], variances[0], variances[1]
	for i := range total {
		x, y := a[i], b[i]
		total[i] += amountA*x + amountB*y + math.Sqrt(math.Abs(varianceA*x*x+varianceB*y*y))*z[i]
	}
}

func addNoise(total, variance, z []float64) {
	variance, z = variance[:len(total)], z[:len(total)]
	for i := range total {
		total[i] += math.Sqrt(math.Abs(variance[i])) * z[i]
	}
}
