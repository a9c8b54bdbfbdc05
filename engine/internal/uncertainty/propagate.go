// Package uncertainty gives 95 % intervals for sums of terms, by first-order
// propagation and by Monte Carlo. One factor is one random quantity wherever it
// is used; Correlation says how the activities' errors relate.
package uncertainty

import (
	"math"
	"slices"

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

// Model says how all errors of activity data relate.
type Model struct {
	Mode Correlation
	// Years is the correlation R of one source's errors in any two periods. With a the half-widths that periods contribute,
	// the variance is R (Σa)² + (1 − R) Σa².
	Years float64
}

// acrossYears returns the variance from the sum of the periods' signed half-widths, and the sum of their squares.
func (m Model) acrossYears(sum, squares float64) float64 {
	return m.Years*sum*sum + (1-m.Years)*squares
}

// weights gives each period's share in a sum, a mean or a difference.
type weights func(activity.Period) float64

func unweighted(activity.Period) float64 { return 1 }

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

// estimateEffects adds up how far a result moves when each estimate is at its lower limit, and at its upper.
type estimateEffects struct{ atLower, atUpper sums[*method.Factor] }

func (e *estimateEffects) add(f *method.Factor, slope float64) {
	put := func(estimate *method.Factor, loading float64) {
		lower, upper := f.Lower-f.Value, f.Upper-f.Value
		if loading < 0 {
			lower, upper = upper, lower
		}
		e.atLower.add(estimate, slope*math.Abs(loading)*lower)
		e.atUpper.add(estimate, slope*math.Abs(loading)*upper)
	}
	if f.Partner == nil {
		put(f.Estimate(), 1)
		return
	}
	put(f.Partner, f.Correlation)
	put(f.Estimate(), math.Sqrt(1-f.Correlation*f.Correlation))
}

func (e *estimateEffects) appendCauses(causes []Cause) []Cause {
	for i, estimate := range e.atLower.keys {
		a, b := e.atLower.values[i], e.atUpper.values[i]
		causes = append(causes, Cause{Factor: estimate, Spread: Spread{max(-a, -b, 0), max(a, b, 0)}})
	}
	return causes
}

// Cause is one independent reason for uncertainty: an estimate of one or more factors, or else an activity.
type Cause struct {
	Factor   *method.Factor
	Activity method.Activity
	Spread
}

// Causes returns what each factor and each activity does to the sum. Under Full, which has no
// independent causes, each activity's errors are taken as one.
func Causes(entries []*ledger.Entry, model Model) []Cause {
	return new(Propagator).causesOf(entries, unweighted, model)
}

// Propagator keeps its working memory from one sum to the next. Its zero value is ready for use.
type Propagator struct {
	slopes  sums[*method.Factor]
	effects estimateEffects
	causes  []Cause
}

// causesOf returns a slice that the next call overwrites.
func (p *Propagator) causesOf(entries []*ledger.Entry, weight weights, model Model) []Cause {
	p.slopes.reset()
	p.effects.atLower.reset()
	p.effects.atUpper.reset()
	for _, e := range entries {
		w := weight(e.Class.Period)
		for i := range e.Lines {
			eachFactor(&e.Lines[i], func(f *method.Factor, slope float64) { p.slopes.add(f, w*slope) })
		}
	}
	for i, f := range p.slopes.keys {
		p.effects.add(f, p.slopes.values[i])
	}
	p.causes = p.effects.appendCauses(p.causes[:0])
	for of, variance := range activityVariances(entries, weight, model) {
		if variance > 0 {
			p.causes = append(p.causes, Cause{Activity: method.Activity(of), Spread: symmetric(math.Sqrt(variance))})
		}
	}
	return p.causes
}

// activityVariances returns the squares of the half-widths, in kg, that each activity gives the sum.
func activityVariances(entries []*ledger.Entry, weight weights, model Model) (variances [method.ActivityCount]float64) {
	if model.Mode == Rows {
		for _, c := range chainsOf(entries, model) {
			variances[c[0].Activity] += c.variance(weight, model)
		}
		return variances
	}
	if model.Mode == Full {
		model.Years = 1
	}
	var totals, squares [method.ActivityCount]float64
	var room [64]periodErrors // most series fit, and then allocate nothing
	for _, p := range errorsByPeriod(room[:0], entries) {
		for of, kg := range p.kg {
			kg *= weight(p.period)
			totals[of], squares[of] = totals[of]+kg, squares[of]+kg*kg
		}
	}
	for of := range variances {
		variances[of] = model.acrossYears(totals[of], squares[of])
	}
	return variances
}

// periodErrors holds the half-width that each activity contributes in one period.
type periodErrors struct {
	period activity.Period
	kg     [method.ActivityCount]float64
}

// errorsByPeriod keeps the periods in the order of time.
func errorsByPeriod(periods []periodErrors, entries []*ledger.Entry) []periodErrors {
	at := 0
	for _, e := range entries {
		if period := e.Class.Period; len(periods) == 0 || periods[at].period != period {
			var isKnown bool
			if at, isKnown = slices.BinarySearchFunc(periods, period, func(p periodErrors, q activity.Period) int { return p.period.Compare(q) }); !isKnown {
				periods = slices.Insert(periods, at, periodErrors{period: period})
			}
		}
		periods[at].kg[e.Activity] += e.HalfWidth * e.N2ONKg()
	}
	return periods
}

func inQuadrature(causes []Cause) (total Spread) {
	for _, cause := range causes {
		total = total.inQuadrature(cause.Spread)
	}
	return total
}

// Propagate returns the first-order spread of the entries' sum.
func Propagate(entries []*ledger.Entry, model Model) Spread {
	return new(Propagator).Spread(entries, model)
}

// Spread is [Propagate] for one of many sums.
func (p *Propagator) Spread(entries []*ledger.Entry, model Model) (total Spread) {
	if model.Mode != Full {
		return inQuadrature(p.causesOf(entries, unweighted, model))
	}
	eachNetLine(entries, func(e *ledger.Entry, line *ledger.Line) {
		total = total.plus(FactorSpread(line).inQuadrature(symmetric(e.HalfWidth * line.N2ONKg())))
	})
	return total
}

// eachNetLine visits each entry's products once. What a scenario only moves between classes under one factor cancels.
func eachNetLine(entries []*ledger.Entry, visit func(e *ledger.Entry, line *ledger.Line)) {
	var net, gross sums[product]
	var line ledger.Line
	for _, e := range entries {
		net.reset()
		gross.reset()
		eachProduct(e, func(_ int, p product, amount float64) {
			net.add(p, amount)
			gross.add(p, math.Abs(amount))
		})
		for i, p := range net.keys {
			const rounding = 1e-12
			if line = (ledger.Line{Factor: p.factor, Share: p.share, Amount: net.values[i]}); math.Abs(line.Amount) > rounding*gross.values[i] {
				visit(e, &line)
			}
		}
	}
}

// Signs reports whether any term of the sum is below zero, and whether any is above.
func Signs(entries []*ledger.Entry) (negative, positive bool) {
	eachNetLine(entries, func(_ *ledger.Entry, line *ledger.Line) {
		kg := line.N2ONKg()
		if kg == 0 { // a factor of zero can only rise
			kg = line.Amount
		}
		negative, positive = negative || kg < 0, positive || kg > 0
	})
	return negative, positive
}

// FactorSpread returns what the line's factors alone do to its emission.
func FactorSpread(line *ledger.Line) (spread Spread) {
	eachFactor(line, func(f *method.Factor, slope float64) { spread = spread.inQuadrature(factorSpread(f, slope)) })
	return spread
}
