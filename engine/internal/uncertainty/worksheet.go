package uncertainty

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// Worksheet is the change from one period's annual entries to another's as IPCC Approach 1 has it: both years' activity
// errors are independent, and are taken to be as large as the end year's categories make them.
type Worksheet struct {
	Base, End     []*ledger.Entry
	BaseKg, EndKg float64
}

// NewWorksheet sums both periods.
func NewWorksheet(base, end []*ledger.Entry) Worksheet {
	t := Worksheet{Base: base, End: end}
	for _, e := range base {
		t.BaseKg += e.N2ONKg()
	}
	for _, e := range end {
		t.EndKg += e.N2ONKg()
	}
	return t
}

// TypeA is IPCC's type A sensitivity, with its sign: the trend's change, in
// percentage points, when a category's emission rises by 1 % in both periods.
func (t Worksheet) TypeA(baseKg, endKg float64) float64 {
	return 100 * ((0.01*endKg+t.EndKg)/(0.01*baseKg+t.BaseKg) - t.EndKg/t.BaseKg)
}

// factorSlope returns the trend's change, in points, for each unit of a factor on which the periods depend by the given slopes.
func (t Worksheet) factorSlope(f *method.Factor, baseSlope, endSlope float64) float64 {
	if f.Value == 0 { // the limit of type A for a vanishing category
		return 100 * (endSlope - baseSlope*t.EndKg/t.BaseKg) / t.BaseKg
	}
	return 100 * t.TypeA(baseSlope*f.Value, endSlope*f.Value) / f.Value
}

// Category is one kind of term in both periods: a row of IPCC's worksheet.
type Category struct {
	Class       activity.Class // without period and file
	Activity    method.Activity
	Base, End   ledger.Line
	BaseU, EndU float64 // the activity's half-widths, as fractions
	FactorPct   Spread  // what the factors do to the trend, in points
	ActivityPct float64 // what the activity does to it: B × E × √2
}

// Categories matches the periods' lines.
func (t Worksheet) Categories() []Category {
	type key struct {
		class activity.Class
		of    method.Activity
		product
	}
	var categories []Category
	var index sums[key]
	for period, entries := range [2][]*ledger.Entry{t.Base, t.End} {
		for _, e := range entries {
			eachProduct(e, func(i int, p product, amount float64) {
				class := *e.Lines[i].Class
				class.Period, class.File = activity.Period{}, ""
				at := index.at(key{class, e.Activity, p})
				if at == len(categories) {
					empty := ledger.Line{Kind: e.Lines[i].Kind, Factor: p.factor, Share: p.share}
					categories = append(categories, Category{Class: class, Activity: e.Activity, Base: empty, End: empty, BaseU: e.HalfWidth, EndU: e.HalfWidth})
				}
				line, u := &categories[at].Base, &categories[at].BaseU
				if period == 1 {
					line, u = &categories[at].End, &categories[at].EndU
				}
				if line.Amount += amount; line.Amount > 0 {
					*u += (e.HalfWidth - *u) * amount / line.Amount
				}
			})
		}
	}
	baseU := meanHalfWidths(t.Base)
	for i := range categories {
		c := &categories[i]
		if c.Base.Amount == 0 { // new in the end period, though its N may have stood under other keys
			c.BaseU = baseU(c.Class.Region.Name, c.Activity)
		}
		c.FactorPct = t.factorEffects([]ledger.Line{c.Base}, []ledger.Line{c.End})
		c.ActivityPct = 100 * c.End.N2ONKg() / t.BaseKg * math.Hypot(c.BaseU, c.EndU)
	}
	return categories
}

// meanHalfWidths returns a function that gives the entries' half-width, weighted by emission:
// that of the region and activity, else of the activity, else of all.
func meanHalfWidths(entries []*ledger.Entry) func(region string, of method.Activity) float64 {
	type key struct {
		region string
		of     method.Activity
	}
	const everywhere = "\x00"
	widening := func(region string, of method.Activity) [3]key {
		return [3]key{{region, of}, {everywhere, of}, {everywhere, method.ActivityCount}}
	}
	errorKg, kg := map[key]float64{}, map[key]float64{}
	for _, e := range entries {
		for _, k := range widening(e.Class.Region.Name, e.Activity) {
			errorKg[k], kg[k] = errorKg[k]+e.HalfWidth*e.N2ONKg(), kg[k]+e.N2ONKg()
		}
	}
	return func(region string, of method.Activity) float64 {
		for _, k := range widening(region, of) {
			if kg[k] > 0 {
				return errorKg[k] / kg[k]
			}
		}
		return 0
	}
}

func (t Worksheet) factorEffects(base, end []ledger.Line) Spread {
	var slopes [2]sums[*method.Factor]
	for period, lines := range [2][]ledger.Line{base, end} {
		for i := range lines {
			eachFactor(&lines[i], func(f *method.Factor, slope float64) {
				slopes[period].add(f, slope)
				slopes[1-period].add(f, 0)
			})
		}
	}
	var effects estimateEffects
	for i, f := range slopes[0].keys {
		effects.add(f, t.factorSlope(f, slopes[0].values[i], slopes[1].values[i]))
	}
	return inQuadrature(effects.appendCauses(nil))
}

// Propagate returns the trend's spread in percentage points, by IPCC Approach 1. Categories that share
// a factor count as one for type A. Where the periods' activity uncertainties differ, E√2 is √(E₁² + E₂²).
func (t Worksheet) Propagate(mode Correlation) (spread Spread) {
	categories := t.Categories()
	if mode == Full {
		for _, c := range categories {
			spread = spread.plus(c.FactorPct.inQuadrature(symmetric(c.ActivityPct)))
		}
		return spread
	}
	var base, end []ledger.Line
	var baseErrorKg, endErrorKg [method.ActivityCount]float64
	type rowKind struct {
		class activity.Class
		of    method.Activity
	}
	baseU := map[rowKind]float64{}
	for _, c := range categories {
		base, end = append(base, c.Base), append(end, c.End)
		baseErrorKg[c.Activity] += c.End.N2ONKg() * c.BaseU
		endErrorKg[c.Activity] += c.End.N2ONKg() * c.EndU
		baseU[rowKind{c.Class, c.Activity}] = c.BaseU
	}
	// A decade's mean has the errors of several years, which partly cancel.
	squares, baseYears, endYears := 0.0, periodCount(t.Base), periodCount(t.End)
	if mode == Shared {
		for of := range baseErrorKg {
			squares += baseErrorKg[of]*baseErrorKg[of]/baseYears + endErrorKg[of]*endErrorKg[of]/endYears
		}
	} else {
		for _, e := range t.End {
			class := *e.Lines[0].Class
			class.Period, class.File = activity.Period{}, ""
			u := baseU[rowKind{class, e.Activity}]
			squares += e.SumOfSquares() * (u*u*endYears/baseYears + e.HalfWidth*e.HalfWidth)
		}
	}
	return t.factorEffects(base, end).inQuadrature(symmetric(100 * math.Sqrt(squares) / t.BaseKg))
}

func periodCount(entries []*ledger.Entry) float64 {
	periods := map[activity.Period]bool{}
	for _, e := range entries {
		periods[e.Class.Period] = true
	}
	return float64(len(periods))
}
