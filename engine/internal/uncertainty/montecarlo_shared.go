package uncertainty

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// sharedError identifies an activity error under Shared.
type sharedError struct {
	activity method.Activity
	period   activity.Period
}

// uncertainTerm is a product under one activity error.
type uncertainTerm struct {
	product
	sharedError
	halfWidth float64
}

// sharedTerms holds a sum under Shared.
type sharedTerms struct {
	amounts  sums[uncertainTerm]
	persists bool // it spans periods whose errors are correlated
}

func (s *Simulation) sharedTerms(entries []*ledger.Entry) *sharedTerms {
	terms := &sharedTerms{persists: s.model.Years > 0 && spansPeriods(entries)}
	for _, e := range entries {
		eachProduct(e, func(_ int, p product, amount float64) {
			terms.amounts.add(uncertainTerm{p, sharedError{e.Activity, e.Class.Period}, e.HalfWidth}, amount)
		})
	}
	return terms
}

func (s *Simulation) drawShared(total []float64, terms *sharedTerms, weight weights) {
	for i, t := range terms.amounts.keys {
		if w := weight(t.period); w != 0 {
			addUncertain(total, w*terms.amounts.values[i], s.rate(t.product), t.halfWidth, s.sharedNormal(t.sharedError, terms.persists))
		}
	}
}

// isWorthPooling is true if no error is too wide, and there are fewer pairs of products than terms.
func (t *sharedTerms) isWorthPooling() bool {
	var products sums[product]
	for _, term := range t.amounts.keys {
		if products.at(term.product); term.halfWidth > PoolableHalfWidth {
			return false
		}
	}
	return len(products.keys)*(len(products.keys)+1)/2 < len(t.amounts.keys)
}

// pool gives each source a variance of R for the sum of its periods, and of 1 − R for each of them.
func (t *sharedTerms) pool(model Model) *pool {
	p := &pool{}
	var errors sums[sharedError]
	var yearly []sums[product]
	var lasting [method.ActivityCount]sums[product]
	for i, term := range t.amounts.keys {
		amount := t.amounts.values[i]
		at := errors.at(term.sharedError)
		if at == len(yearly) {
			yearly = append(yearly, sums[product]{})
		}
		p.amounts.add(term.product, amount)
		yearly[at].add(term.product, amount*term.halfWidth/method.Z95)
		lasting[term.activity].add(term.product, amount*term.halfWidth/method.Z95)
	}
	for i := range yearly {
		p.addCovariances(&yearly[i], &yearly[i], 1-model.Years)
	}
	for i := range lasting {
		p.addCovariances(&lasting[i], &lasting[i], model.Years)
	}
	return p
}

// sharedNormal mixes the period's own draws with those that all periods have in common. One period alone needs no such mixing,
// so its interval is the same for every correlation between years.
func (s *Simulation) sharedNormal(e sharedError, persists bool) []float64 {
	source := method.ActivityNames[e.activity]
	name := source + " " + e.period.String()
	if !persists {
		return s.normal(name)
	}
	return s.cached(name+" of a series", func() []float64 {
		return mix(s.fillNormal(make([]float64, s.draws), name), s.normal(source), math.Sqrt(s.model.Years))
	})
}
