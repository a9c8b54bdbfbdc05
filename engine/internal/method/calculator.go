package method

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Settings says how a method is applied.
type Settings struct {
	Method   *Method
	Variant  string
	Ignore   [3]bool // sources of N that the user does not want counted
	Indirect bool
	Own      []activity.OwnFactor
}

// Calculator turns rows into terms, and remembers what it had to assume or leave out.
type Calculator struct {
	Settings
	rule    func(*activity.Row) Rule
	own     *ownFactors
	classes activity.Classes
	parts   []activity.Row
	report
}

// NewCalculator checks the settings.
func NewCalculator(settings Settings) (*Calculator, error) {
	rules, err := settings.Method.variant(settings.Variant)
	if err != nil {
		return nil, err
	}
	c := &Calculator{Settings: settings, rule: rules.Rule, classes: activity.Classes{}}
	if len(settings.Own) > 0 {
		c.own = newOwnFactors(settings.Own, &c.problems)
	}
	return c, nil
}

// Terms appends the row's terms. Call Finish after the last row: a row that lacks an input gives no term here.
func (c *Calculator) Terms(terms []Term, row *activity.Row) []Term {
	if !c.Method.NeedsRegime || row.Land != activity.Paddy || row.Regime != "" {
		return c.termsOfPart(terms, row)
	}
	if row.Period.Year == 0 {
		c.lacks(row, "water_regime")
		return terms
	}
	c.splitRegime = true
	c.splitOutsideTable = c.splitOutsideTable || row.Period.Year < 1950 || row.Period.Year > 1999
	c.parts = SplitByRegime(c.parts[:0], row, c.classes)
	for i := range c.parts {
		terms = c.termsOfPart(terms, &c.parts[i])
	}
	return terms
}

func (c *Calculator) termsOfPart(terms []Term, row *activity.Row) []Term {
	rule := c.rule(row)
	if c.own != nil {
		c.own.apply(&rule, row)
	}
	before, hasN := len(terms), false
	for source, kg := range row.NKg {
		if !activity.Given(kg) {
			continue
		}
		hasN = true
		switch {
		case c.Ignore[source]:
			c.IgnoredKg[source] += kg
		case rule.Induced[source].Factor == nil:
			c.leaveOut(row, source)
		default:
			terms = c.appendTerm(terms, row, Activity(source), Induced, kg, &rule.Induced[source])
			if c.Indirect {
				terms = c.Method.IndirectFactors().appendTerms(terms, row, activity.Source(source))
			}
		}
	}
	if !hasN {
		c.withoutN++
	}
	c.undivided = c.undivided || row.UndividedN
	if rule.Background.Factor != nil {
		terms = c.appendBackground(terms, row, &rule.Background)
	}
	if len(terms) > before {
		terms = append(terms, Term{Class: row.Class, Activity: Area, Kind: Extent, Quantity: row.AreaHa, ArableHa: row.ArableHa})
		if rule.Note != nil && !slices.Contains(c.assumed, rule.Note) {
			c.assumed = append(c.assumed, rule.Note)
		}
	}
	if row.OrganicSoilHa > 0 {
		if c.Method.OrganicSoil == nil {
			c.organicSoilLeftOut = true
			return terms
		}
		terms = c.appendTerm(terms, row, OrganicSoilArea, OrganicSoil, row.OrganicSoilHa, &Coefficient{Factor: c.Method.OrganicSoil})
	}
	return terms
}

func (c *Calculator) appendBackground(terms []Term, row *activity.Row, coefficient *Coefficient) []Term {
	areaHa := row.AreaHa
	switch {
	case activity.Given(row.ArableHa) && (coefficient.PerYear || !activity.Given(areaHa)):
		areaHa, c.backgroundOnArable = row.ArableHa, true
	case !activity.Given(areaHa):
		c.lacks(row, "area_ha")
		return terms
	case coefficient.PerYear:
		c.backgroundOnSown = true
	}
	return c.appendTerm(terms, row, Area, Background, areaHa, coefficient)
}

func (c *Calculator) appendTerm(terms []Term, row *activity.Row, of Activity, kind Kind, quantity float64, coefficient *Coefficient) []Term {
	if coefficient.TimesPrecipitation && !activity.Given(row.PrecipitationMm) {
		c.lacks(row, "precipitation_mm")
		return terms
	}
	c.usedPublished = c.usedPublished || c.own == nil || !strings.HasPrefix(coefficient.Factor.ID, "own/")
	terms = append(terms, Term{})
	term := &terms[len(terms)-1] // filled in place, which is twice as fast as copying it there
	term.Class, term.Activity, term.Kind, term.Factor = row.Class, of, kind, coefficient.Factor
	term.Quantity, term.Amount, term.Deduction = quantity, quantity*(1-coefficient.Deduction), coefficient.Deduction
	if coefficient.TimesPrecipitation {
		term.PrecipitationM = row.PrecipitationMm / 1000
		term.Amount *= term.PrecipitationM
	}
	return terms
}

// Finish returns the notes on all rows seen, or the inputs that they lacked.
func (c *Calculator) Finish() (msg.Notes, error) {
	if err := c.failure(c.Method.ID); err != nil {
		return nil, err
	}
	notes := c.notes(c.Settings)
	if c.own != nil {
		notes.Add(c.own.notes()...)
	}
	return notes, nil
}
