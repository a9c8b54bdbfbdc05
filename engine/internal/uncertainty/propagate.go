// Package uncertainty gives 95 % intervals for sums of terms, by first-order
// propagation and by Monte Carlo. One factor is one random quantity wherever it
// is used; Correlation says how the activities' errors relate.
package uncertainty

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// Correlation says how the errors of activity data relate.
type Correlation string

// The modes.
const (
	Shared Correlation = "shared" // one error for each source and period
	Rows   Correlation = "rows"   // independent for each row and source
	Full   Correlation = "full"   // every term's uncertainty adds linearly
)

// Spread holds the distances from an estimate down and up to its 95 % limits.
type Spread struct{ Below, Above float64 }

func (s Spread) plus(t Spread) Spread { return Spread{s.Below + t.Below, s.Above + t.Above} }

func (s Spread) inQuadrature(t Spread) Spread {
	return Spread{math.Sqrt(s.Below*s.Below + t.Below*t.Below), math.Sqrt(s.Above*s.Above + t.Above*t.Above)}
}

func symmetric(halfWidth float64) Spread { return Spread{math.Abs(halfWidth), math.Abs(halfWidth)} }

// factorSpread returns how far a result moves when it changes by slope for each unit of the factor.
func factorSpread(f *method.Factor, slope float64) Spread {
	below, above := slope*(f.Value-f.Lower), slope*(f.Upper-f.Value)
	if slope < 0 {
		return Spread{-above, -below}
	}
	return Spread{below, above}
}

// sums adds values by key and keeps the keys in order, so that results repeat to the last bit.
type sums[K comparable] struct {
	keys   []K
	values []float64
	index  map[K]int // made once a linear search would be slower
}

func (s *sums[K]) at(key K) int {
	if s.index != nil {
		if i, ok := s.index[key]; ok {
			return i
		}
		s.index[key] = len(s.keys)
	} else {
		for i, known := range s.keys {
			if known == key {
				return i
			}
		}
	}
	s.keys, s.values = append(s.keys, key), append(s.values, 0)
	if s.index == nil && len(s.keys) > 16 {
		s.index = map[K]int{}
		for i, known := range s.keys {
			s.index[known] = i
		}
	}
	return len(s.keys) - 1
}

func (s *sums[K]) add(key K, value float64) {
	i := s.at(key)
	s.values[i] += value
}

// eachFactor visits the line's factors with the line's derivative by each.
func eachFactor(line *ledger.Line, visit func(f *method.Factor, slope float64)) {
	switch {
	case line.Factor == nil:
	case line.Share == nil:
		visit(line.Factor, line.Amount)
	default:
		visit(line.Factor, line.Amount*line.Share.Value)
		visit(line.Share, line.Amount*line.Factor.Value)
	}
}

// sharedError identifies an activity error under Shared.
type sharedError struct {
	activity method.Activity
	period   activity.Period
}

// Cause is one independent reason for uncertainty: a factor, or else an activity.
type Cause struct {
	Factor   *method.Factor
	Activity method.Activity
	Spread
}

// Causes returns what each factor and each activity does to the sum. Under Full, which has no
// independent causes, each activity's errors are taken as one.
func Causes(entries []*ledger.Entry, mode Correlation) []Cause {
	var slopes sums[*method.Factor]
	var errors sums[sharedError]
	var squares [method.ActivityCount]float64
	for _, e := range entries {
		for i := range e.Lines {
			eachFactor(&e.Lines[i], slopes.add)
		}
		switch mode {
		case Rows:
			squares[e.Activity] += e.HalfWidth * e.HalfWidth * e.SumOfSquares()
		case Shared:
			errors.add(sharedError{e.Activity, e.Class.Period}, e.HalfWidth*e.N2ONKg())
		case Full:
			errors.add(sharedError{activity: e.Activity}, e.HalfWidth*e.N2ONKg())
		}
	}
	for i, key := range errors.keys {
		squares[key.activity] += errors.values[i] * errors.values[i]
	}
	causes := make([]Cause, 0, len(slopes.keys)+len(squares))
	for i, f := range slopes.keys {
		causes = append(causes, Cause{Factor: f, Spread: factorSpread(f, slopes.values[i])})
	}
	for of, square := range squares {
		if square > 0 {
			causes = append(causes, Cause{Activity: method.Activity(of), Spread: symmetric(math.Sqrt(square))})
		}
	}
	return causes
}

// Propagate returns the first-order spread of the entries' sum.
func Propagate(entries []*ledger.Entry, mode Correlation) (total Spread) {
	if mode != Full {
		for _, cause := range Causes(entries, mode) {
			total = total.inQuadrature(cause.Spread)
		}
		return total
	}
	for _, e := range entries {
		for i := range e.Lines {
			total = total.plus(FactorSpread(&e.Lines[i]).inQuadrature(symmetric(e.HalfWidth * e.Lines[i].N2ONKg())))
		}
	}
	return total
}

// FactorSpread returns what the line's factors alone do to its emission.
func FactorSpread(line *ledger.Line) (spread Spread) {
	eachFactor(line, func(f *method.Factor, slope float64) { spread = spread.inQuadrature(factorSpread(f, slope)) })
	return spread
}
