package method

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Settings says how a method is applied.
type Settings struct {
	Method   *Method
	Variant  string
	Ignore   [3]bool // sources of N that the user does not want counted
	Indirect bool
	Own      []activity.OwnFactor

	// These narrow the terms. What they leave out can lack no input, and gets no note.
	OnlyRegime *activity.Regime
	OnlySource string // a SourceName
}

// Calculator turns rows into terms, and remembers what it had to assume or leave out.
type Calculator struct {
	Settings
	rule    func(*activity.Row) Rule
	own     *ownFactors
	regimes Regimes
	parts   []activity.Row
	report
}

// NewCalculator checks the settings.
func NewCalculator(settings Settings) (*Calculator, error) {
	rules, err := settings.Method.variant(settings.Variant)
	if err != nil {
		return nil, err
	}
	c := &Calculator{Settings: settings, rule: rules.Rule}
	if len(settings.Own) > 0 {
		c.own = newOwnFactors(settings.Own)
	}
	return c, nil
}

// Terms appends the row's terms. Call Finish after the last row: a row that lacks an input gives no term here.
func (c *Calculator) Terms(terms []Term, row *activity.Row) []Term {
	if !c.needsRegime(row) {
		return c.termsOfPart(terms, row)
	}
	if row.Period.Year == 0 {
		c.lacks(row, "water_regime")
		return terms
	}
	c.parts = c.regimes.Split(c.parts[:0], row)
	for i := range c.parts {
		terms = c.termsOfPart(terms, &c.parts[i])
	}
	return terms
}

// needsRegime reports paddy without a water regime whose factors, the method's or the user's, exist only for the regimes.
func (c *Calculator) needsRegime(row *activity.Row) bool {
	switch {
	case row.Land != activity.Paddy || row.Regime != "":
		return false
	case c.own == nil:
		return c.Method.NeedsRegime
	case c.Method.NeedsRegime:
		return !c.own.covers(row, row.Class) || c.own.choice(row.Class).background == nil && c.hasRegimeBackground(row)
	}
	return row.Period.Year != 0 && !c.own.covers(row, row.Class) && c.own.coversEveryRegime(row)
}

func (c *Calculator) hasRegimeBackground(row *activity.Row) bool {
	part := c.regimes.In(row, activity.DrainedMoist, 1)
	return c.rule(&part).Background.Factor != nil
}

// Skip takes note of a row outside the selection, so that an own factor for it does not pass for one that matches nothing.
func (c *Calculator) Skip(row *activity.Row) {
	if c.own == nil {
		return
	}
	if c.own.skip(row.Class); c.needsRegime(row) {
		for i := range activity.Regimes {
			c.own.skip(&c.regimes.variants(row.Class)[i])
		}
	}
}

func (c *Calculator) wants(kind Kind, of Activity) bool {
	return c.OnlySource == "" || c.OnlySource == SourceName(kind, of)
}

func (c *Calculator) termsOfPart(terms []Term, row *activity.Row) []Term {
	if c.OnlyRegime != nil && *c.OnlyRegime != row.Regime {
		c.Skip(row)
		return terms
	}
	rule := c.rule(row)
	if row.IsRotation() && !rule.SuitsRotation {
		rule = rule.doubted(doubt.RotationAsOneLand)
	}
	var own *ownChoice
	if c.own != nil {
		own = c.own.apply(&rule, row, &c.problems)
	}
	before := len(terms)
	terms = c.appendFromN(terms, row, &rule, own)
	if rule.Background.Factor != nil && c.wants(Background, Area) {
		terms = c.appendBackground(terms, row, &rule.Background)
	}
	if len(terms) > before {
		if row.Doubts != 0 {
			c.addRowDoubts(terms[before:], row, &rule)
		}
		if rule.Note != nil && !slices.Contains(c.assumed, rule.Note) && slices.ContainsFunc(terms[before:], rule.needsNote) {
			c.assumed = append(c.assumed, rule.Note)
		}
		terms = append(terms, Term{Class: row.Class, Activity: Area, Kind: Extent, Quantity: row.AreaHa, ArableHa: row.ArableHa})
	}
	if row.OrganicSoilHa > 0 && c.wants(OrganicSoil, OrganicSoilArea) {
		terms = c.appendOrganicSoil(terms, row, own)
	}
	return terms
}

func (c *Calculator) appendFromN(terms []Term, row *activity.Row, rule *Rule, own *ownChoice) []Term {
	hasN, land := false, landIndex(row)
	for i, kg := range row.NKg {
		if !activity.Given(kg) {
			continue
		}
		hasN = true
		source, coefficient := activity.Source(i), &rule.Induced[i]
		isDirect, isIndirect := c.wants(Induced, Activity(i)), c.Indirect && c.wants(IndirectEmission, Activity(i))
		switch {
		case !isDirect && !isIndirect:
		case c.Ignore[i]:
			c.Scope.IgnoredKg[i] += kg
		case coefficient.Factor == nil:
			c.Scope.LeftOutKg[land][i] += kg
		default:
			c.Scope.Counted[i] = true
			if c.Scope.CountedKg[land][i] += kg; isDirect {
				terms = c.appendInduced(terms, row, source, coefficient)
			}
			if isIndirect {
				terms = c.appendIndirect(terms, row, source, own)
			}
		}
	}
	if !hasN {
		c.withoutN.add(row)
	}
	c.undivided = c.undivided || row.UndividedN
	return terms
}

func (c *Calculator) appendInduced(terms []Term, row *activity.Row, source activity.Source, coefficient *Coefficient) []Term {
	if coefficient.Second == nil {
		return c.appendTerm(terms, row, Activity(source), Induced, row.NKg[source], coefficient)
	}
	second := *coefficient
	second.Factor = coefficient.Second
	terms = c.appendTerm(terms, row, Activity(source), Induced, row.NKg[source]*(1-coefficient.SecondShare), coefficient)
	return c.appendTerm(terms, row, Activity(source), Induced, row.NKg[source]*coefficient.SecondShare, &second)
}

func (c *Calculator) appendIndirect(terms []Term, row *activity.Row, source activity.Source, own *ownChoice) []Term {
	p := c.Method.IndirectFactors().pathways(row, source)
	if own != nil {
		own.replace(&p, source)
	}
	c.Scope.Indirect = true
	c.dryWithoutLeaching = c.dryWithoutLeaching || p.leached == nil
	term := Term{Class: row.Class, Activity: Activity(source), Kind: IndirectEmission, Quantity: row.NKg[source], Amount: row.NKg[source]}
	if p.volatilised != nil {
		term.Share, term.Factor = p.volatilised, p.deposition
		terms = append(terms, term)
	}
	if p.leached != nil {
		term.Share, term.Factor, term.Leached = p.leached, p.water, true
		terms = append(terms, term)
	}
	return terms
}

// backgroundArea returns the area that suits the factor, or else the one that the row has.
func backgroundArea(row *activity.Row, background *Factor) (areaHa float64, isArable bool) {
	if activity.Given(row.ArableHa) && (background.Annual || !activity.Given(row.AreaHa)) {
		return row.ArableHa, true
	}
	return row.AreaHa, false
}

func (c *Calculator) appendBackground(terms []Term, row *activity.Row, coefficient *Coefficient) []Term {
	areaHa, isArable := backgroundArea(row, coefficient.Factor)
	if !activity.Given(areaHa) {
		c.lacks(row, "area_ha")
		return terms
	}
	if isArable {
		coefficient.Doubts |= row.Doubts & doubt.ArableTwice
	}
	c.annualOnSown = c.annualOnSown || coefficient.Factor.Annual && !isArable
	c.seasonalOnArable = c.seasonalOnArable || !coefficient.Factor.Annual && isArable
	c.Scope.addBackground(landIndex(row), isArable, coefficient)
	return c.appendTerm(terms, row, Area, Background, areaHa, coefficient)
}

func (c *Calculator) appendOrganicSoil(terms []Term, row *activity.Row, own *ownChoice) []Term {
	coefficient := Coefficient{Factor: c.Method.OrganicSoil}
	switch {
	case own != nil && own.organicSoil != nil:
		coefficient.Factor = own.organicSoil.use().background
	case coefficient.Factor == nil:
		c.Scope.OrganicSoilLeftOutHa += row.OrganicSoilHa
		return terms
	case coefficient.Factor == gaoOrganicSoil:
		coefficient.Doubts = doubt.GaoOrganicSoil
	}
	c.Scope.OrganicSoil = true
	return c.appendTerm(terms, row, OrganicSoilArea, OrganicSoil, row.OrganicSoilHa, &coefficient)
}

func (c *Calculator) appendTerm(terms []Term, row *activity.Row, of Activity, kind Kind, quantity float64, coefficient *Coefficient) []Term {
	if coefficient.TimesPrecipitation && !activity.Given(row.PrecipitationMm) {
		c.lacks(row, "precipitation_mm")
		return terms
	}
	c.usedPublished = c.usedPublished || !coefficient.Factor.IsOwn
	if kind == Induced {
		c.Scope.addInduced(landIndex(row), of, coefficient)
	}
	terms = append(terms, Term{})
	term := &terms[len(terms)-1] // filled in place, which is twice as fast as copying it there
	term.Class, term.Activity, term.Kind, term.Factor, term.Doubts = row.Class, of, kind, coefficient.Factor, coefficient.Doubts
	term.Quantity, term.Amount, term.Deduction = quantity, quantity*(1-coefficient.Deduction), coefficient.Deduction
	if coefficient.TimesPrecipitation {
		term.PrecipitationM, c.Scope.Precipitation = row.PrecipitationMm/1000, true
		term.Amount *= term.PrecipitationM
		term.Doubts |= row.Doubts & doubt.FilledPrecipitation
	}
	return terms
}

// addRowDoubts passes the doubts about a row's statistics on to the terms that they bear on.
func (c *Calculator) addRowDoubts(terms []Term, row *activity.Row, rule *Rule) {
	doubts := doubt.NoRiceArea
	for source, absent := range [3]doubt.Set{doubt.NoCompound, doubt.NoLivestock, doubt.NoStraw} {
		if rule.Induced[source].Factor != nil && !c.Ignore[source] && c.wants(Induced, Activity(source)) {
			doubts |= absent
		}
	}
	for i := range terms {
		if terms[i].Doubts |= row.Doubts & doubts; terms[i].Activity == OrganicN {
			terms[i].Doubts |= row.Doubts & doubt.Grazing
		}
	}
}

// Finish returns the notes on all rows seen, or the inputs that they lacked.
func (c *Calculator) Finish() (msg.Notes, error) {
	if err := c.failure(c.Method); err != nil {
		return nil, err
	}
	notes := c.notes(c.Settings)
	if notes.Add(c.regimes.Notes()...); c.own != nil {
		notes.Add(c.own.notes(c.usedPublished, c.Settings)...)
	}
	return notes, nil
}
