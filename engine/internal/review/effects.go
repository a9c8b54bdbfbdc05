package review

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// gapEffect is what the estimates for one gap add to each kind of term.
type gapEffect struct {
	budget.Gap
	shifts []shift
}

type shift struct {
	class    *activity.Class
	kind     method.Kind
	activity method.Activity
	kg       float64
}

func (r *Review) selects(p budget.Place) bool { return r.inventory.HasPlace(p.Region, p.Period) }

func (r *Review) findGapEffects() {
	s := r.newShifter()
	for gap := range r.budget.Gaps(r.selects) {
		if shifts := s.shifts(r.budget.Sides(gap)); len(shifts) > 0 {
			r.effects = append(r.effects, gapEffect{gap, slices.Clone(shifts)})
		}
	}
}

// shifter sets a place's terms with estimates for what it lacks against those without.
type shifter struct {
	evaluator *inventory.Evaluator
	terms     []method.Term
	found     []shift
}

func (r *Review) newShifter() *shifter {
	evaluator, _ := r.inventory.Evaluator() // its settings have made the inventory
	return &shifter{evaluator: evaluator}
}

// shifts is valid until the next call.
func (s *shifter) shifts(without, with []activity.Row) []shift {
	s.found = s.found[:0]
	grossKg := s.add(with, 1) + s.add(without, -1)
	const rounding = 1e-12
	return slices.DeleteFunc(s.found, func(sh shift) bool { return math.Abs(sh.kg) <= rounding*grossKg })
}

func (s *shifter) add(rows []activity.Row, sign float64) (grossKg float64) {
	for i := range rows {
		s.terms, _ = s.evaluator.Terms(s.terms[:0], &rows[i]) // a scenario that needs the missing figure gives no terms
		for j := range s.terms {
			t := &s.terms[j]
			at := slices.IndexFunc(s.found, func(sh shift) bool {
				return sh.kind == t.Kind && sh.activity == t.Activity && sh.class.Land == t.Class.Land && sh.class.Regime == t.Class.Regime && sh.class.Crop == t.Class.Crop
			})
			if at < 0 {
				at, s.found = len(s.found), append(s.found, shift{t.Class, t.Kind, t.Activity, 0})
			}
			s.found[at].kg, grossKg = s.found[at].kg+sign*t.N2ONKg(), grossKg+math.Abs(t.N2ONKg())
		}
	}
	return grossKg
}
