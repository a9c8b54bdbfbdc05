package uncertainty

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// Mean is the annual mean of entries over a number of periods.
type Mean struct {
	Entries []*ledger.Entry
	Periods int
}

// weights gives the periods that have entries their share, and the others none.
func (m Mean) weights() weights {
	shares := map[activity.Period]float64{}
	for _, e := range m.Entries {
		shares[e.Class.Period] = 1 / float64(m.Periods)
	}
	return func(p activity.Period) float64 { return shares[p] }
}

// Trend is the change D/C − 1 from one mean to another. They may have a period in common, as a decade and one of its years do.
type Trend struct {
	BaseKg, EndKg float64

	entries   []*ledger.Entry // of both, each once
	base, end weights
}

// NewTrend sums both means.
func NewTrend(base, end Mean) Trend {
	t := Trend{base: base.weights(), end: end.weights(), entries: slices.Clone(base.Entries)}
	for _, e := range end.Entries {
		if t.base(e.Class.Period) == 0 {
			t.entries = append(t.entries, e)
		}
	}
	for _, e := range t.entries {
		t.BaseKg, t.EndKg = t.BaseKg+t.base(e.Class.Period)*e.N2ONKg(), t.EndKg+t.end(e.Class.Period)*e.N2ONKg()
	}
	return t
}

// ChangePct returns the change as a percentage of the base.
func (t Trend) ChangePct() float64 { return 100 * (t.EndKg/t.BaseKg - 1) }

// points returns the first-order change of the trend, in percentage points, for each kg of a period: 1/C for the end, −D/C² for the base.
func (t Trend) points(p activity.Period) float64 {
	return 100 * (t.end(p) - t.base(p)*t.EndKg/t.BaseKg) / t.BaseKg
}

// Propagate returns the trend's spread in percentage points, from each period's own terms.
func (t Trend) Propagate(model Model) (spread Spread) {
	if model.Mode != Full {
		return inQuadrature(new(Propagator).causesOf(t.entries, t.points, model))
	}
	for _, c := range t.categories() {
		line := ledger.Line{Factor: c.factor, Share: c.share}
		var sum, squares float64
		for i, key := range c.amounts.keys {
			amount := t.points(key.period) * c.amounts.values[i]
			points := key.halfWidth * amount * method.Rate(c.factor, c.share)
			line.Amount, sum, squares = line.Amount+amount, sum+points, squares+points*points
		}
		spread = spread.plus(FactorSpread(&line).inQuadrature(symmetric(math.Sqrt(model.acrossYears(sum, squares)))))
	}
	return spread
}

// category holds one product of one activity through the periods. Under Full, all its rows are off together.
type category struct {
	product
	amounts sums[periodError]
}

type periodError struct {
	period    activity.Period
	halfWidth float64
}

func (t Trend) categories() (categories []category) {
	type key struct {
		product
		of method.Activity
	}
	var index sums[key]
	for _, e := range t.entries {
		eachProduct(e, func(_ int, p product, amount float64) {
			at := index.at(key{p, e.Activity})
			if at == len(categories) {
				categories = append(categories, category{product: p})
			}
			categories[at].amounts.add(periodError{e.Class.Period, e.HalfWidth}, amount)
		})
	}
	return categories
}

// DrawTrend returns draws of the change in %. A draw in which the base is zero has no trend and is left out.
func (s *Simulation) DrawTrend(t Trend) []float64 {
	base, end := make([]float64, s.draws), make([]float64, s.draws)
	switch s.model.Mode {
	case Shared:
		terms := s.sharedTerms(t.entries)
		s.drawShared(base, terms, t.base)
		s.drawShared(end, terms, t.end)
	case Rows:
		s.drawRowsOfBoth(base, end, chainsOf(t.entries, s.model), t.base, t.end)
	case Full:
		return s.drawFullTrend(t, base, end)
	}
	changes := base[:0]
	for i, baseKg := range base {
		if baseKg > 0 {
			changes = append(changes, 100*(end[i]/baseKg-1))
		}
	}
	return changes
}

// drawFullTrend varies one category at a time, and adds the quantiles of what each does to the trend.
func (s *Simulation) drawFullTrend(t Trend, base, end []float64) []float64 {
	changes := slices.Repeat([]float64{t.ChangePct()}, s.draws)
	for _, c := range t.categories() {
		for d := range base {
			base[d], end[d] = t.BaseKg, t.EndKg
		}
		for i, key := range c.amounts.keys {
			z := s.sharedNormal(sharedError{period: key.period}, true)
			for _, side := range [2]struct {
				draws  []float64
				amount float64
			}{{base, t.base(key.period) * c.amounts.values[i]}, {end, t.end(key.period) * c.amounts.values[i]}} {
				addUncertain(side.draws, side.amount, s.rate(c.product), key.halfWidth, z)
				addConstant(side.draws, -side.amount*method.Rate(c.factor, c.share))
			}
		}
		for d, baseKg := range base {
			if base[d] = 0; baseKg > t.BaseKg*1e-12 {
				base[d] = 100*(end[d]/baseKg-1) - t.ChangePct()
			}
		}
		slices.Sort(base)
		addScaled(changes, 1, base)
	}
	return changes
}

func addConstant(draws []float64, value float64) {
	for i := range draws {
		draws[i] += value
	}
}
