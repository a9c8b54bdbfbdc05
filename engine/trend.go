package engine

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/review"
	"github.com/cropn2o/cropn2o/engine/internal/uncertainty"
)

// Trend is the change in emission between two periods. Its limits are nil without uncertainty.
type Trend struct {
	From      string   `json:"from"`
	To        string   `json:"to"`
	FromKg    float64  `json:"from_kg"` // N2O-N a year
	ToKg      float64  `json:"to_kg"`
	ChangePct float64  `json:"change_pct"`
	LowerPct  *float64 `json:"lower_pct"`
	UpperPct  *float64 `json:"upper_pct"`
	// DiffersFromZero is true if the interval excludes zero.
	DiffersFromZero *bool `json:"differs_from_zero"`
	// SameCoverage is false if the periods differ in their regions, counties, crops or sources, or if either rests on filled figures or has a gap,
	// so that part of the change may be no real one.
	SameCoverage bool `json:"same_coverage"`
	// AnnualChangePct is the change divided by the years between the periods' middles, as Gao et al. (2011) report it; AnnualGrowthPct is compound.
	AnnualChangePct *float64 `json:"annual_change_pct"`
	AnnualGrowthPct *float64 `json:"annual_growth_pct"`
	// The standard errors of Monte Carlo's limits.
	LowerSEPct *float64 `json:"lower_se_pct,omitempty"`
	UpperSEPct *float64 `json:"upper_se_pct,omitempty"`
	// With [Options.GWP]: FromKg and ToKg as kg of N2O and of CO2 equivalent.
	FromN2OKg  *float64 `json:"from_n2o_kg,omitempty"`
	ToN2OKg    *float64 `json:"to_n2o_kg,omitempty"`
	FromCO2eKg *float64 `json:"from_co2e_kg,omitempty"`
	ToCO2eKg   *float64 `json:"to_co2e_kg,omitempty"`
	// Drivers is nil where areas are lacking; a note then says so.
	Drivers *Drivers `json:"drivers"`
	Provenance
}

// Drivers splits a change, in kg N2O-N a year, by additive LMDI over regions. The parts add up to it.
type Drivers struct {
	AreaKg  float64 `json:"area_kg"`   // sown area
	NRateKg float64 `json:"n_rate_kg"` // N for each hectare
	PerNKg  float64 `json:"per_n_kg"`  // emission for each kg of N
}

// Trend returns the change between two periods. A decade stands for the mean of its years. o.By is not used.
func (d *Data) Trend(o Options, from, to string) (*Trend, error) {
	t, err := d.trend(o, from, to)
	return t, localise(err, o.Language)
}

func (d *Data) trend(o Options, from, to string) (*Trend, error) {
	c, err := d.change(o, from, to)
	if err != nil {
		return nil, err
	}
	if c.periods[0] == c.periods[1] {
		return nil, msg.Misuse("A trend needs two different periods.", "趋势需要两个不同的时期。")
	}
	base, end := c.totals[0], c.totals[1]
	change := uncertainty.NewTrend(uncertainty.Mean{Entries: base.Entries, Periods: base.Periods}, uncertainty.Mean{Entries: end.Entries, Periods: end.Periods})
	t := &Trend{From: c.periods[0].String(), To: c.periods[1].String(), FromKg: base.N2ONKg(), ToKg: end.N2ONKg(), SameCoverage: true}
	t.ChangePct = 100 * withoutRounding(t.ToKg/t.FromKg-1, 1)
	t.FromN2OKg, t.FromCO2eKg = c.plan.inOtherUnits(t.FromKg)
	t.ToN2OKg, t.ToCO2eKg = c.plan.inOtherUnits(t.ToKg)
	years := c.middleYear(1) - c.middleYear(0)
	t.AnnualChangePct, t.AnnualGrowthPct = known(t.ChangePct/years), known(100*(math.Pow(1+t.ChangePct/100, 1/years)-1))
	if years == 0 {
		t.AnnualGrowthPct = nil
	}
	notes := slices.Concat(c.sides[0].Notes(), c.sides[1].Notes(), c.plan.setTrendLimits(t, change))
	if t.Drivers = c.drivers(); t.Drivers == nil {
		notes.Assume(msg.T("The change is not split into area, N per hectare and emission per kg of N, because that needs the sown area of every region in both periods, and all sources together.",
			"未将变化分解为面积、单位面积施氮量和单位氮排放量：分解需要两个时期各地区的播种面积，且不能只选某一来源。"))
	}
	findings := d.weigh(c.plan, c.inventory, review.Question{Groupings: c.sides[:], IsTrend: true})
	for _, total := range c.totals {
		mark := findings.Of(total)
		t.SameCoverage = t.SameCoverage && mark.Gap == "" && !mark.HasHole && len(total.Entries) > 0
	}
	t.Provenance = d.provenance(c.plan, c.inventory, findings, notes)
	return t, nil
}

func (p *plan) setTrendLimits(t *Trend, change uncertainty.Trend) (notes msg.Notes) {
	switch p.Uncertainty {
	case "propagation":
		spread := change.Propagate(p.model)
		t.LowerPct, t.UpperPct = new(max(t.ChangePct-spread.Below, -100)), new(t.ChangePct+spread.Above)
	case "montecarlo":
		simulation := p.intervals().simulation
		draws := simulation.DrawTrend(change)
		if lost := p.draws - len(draws); lost > 0 {
			notes.Assume(msg.T("In %d draws the first period's emission was zero. They have no trend and are left out.", "有 %d 次抽样的起始时期排放为零，无法计算趋势，已剔除。", lost))
		}
		if len(draws) > 0 {
			s := simulation.Summarise(draws)
			t.LowerPct, t.UpperPct, t.LowerSEPct, t.UpperSEPct = new(max(s.Lower, -100)), &s.Upper, &s.LowerError, &s.UpperError
		}
	}
	if t.LowerPct != nil {
		const roundingPct = 1e-9
		t.DiffersFromZero = new(*t.LowerPct > roundingPct || *t.UpperPct < -roundingPct)
	}
	return notes
}

// change holds two periods of one inventory.
type change struct {
	plan      *plan
	inventory *cachedInventory
	periods   [2]activity.Period
	sides     [2]*inventory.Grouping
	totals    [2]*inventory.Group
}

func (d *Data) change(o Options, from, to string) (*change, error) {
	p, err := d.plan(o)
	if err != nil {
		return nil, err
	}
	c := &change{plan: p}
	for i, text := range []string{from, to} {
		if c.periods[i], err = parsePeriod(text); err != nil {
			return nil, err
		}
	}
	p.settings.Periods = c.periods[:]
	if c.inventory, err = d.inventory(p, inventory.Changed); err != nil {
		return nil, err
	}
	for i, period := range c.periods {
		c.sides[i], _ = c.inventory.Group(nil, during(period)) // one row cannot pass the limit
		if c.totals[i], err = c.total(i); err != nil {
			return nil, err
		}
	}
	if c.totals[0].N2ONKg() == 0 {
		return nil, msg.Fail("The emission of %s is zero, so a change in %% has no meaning.", "%s 的排放为零，无法计算百分比变化。", c.periods[0].String())
	}
	return c, nil
}

func during(period activity.Period) inventory.Filter {
	if period.IsDecade {
		return inventory.Filter{{Key: inventory.Decade, Value: period.String()}}
	}
	return inventory.Filter{{Key: inventory.Period, Value: period.String()}}
}

// total is empty for a period that has data, but none of the land that is selected or covered.
func (c *change) total(side int) (*inventory.Group, error) {
	if groups := c.sides[side].Groups; len(groups) > 0 {
		return groups[0], nil
	}
	present := c.inventory.Panel.PeriodsIn(inventory.Selection{Filter: c.inventory.Filter})
	if own := c.inventory.Panel.PeriodsIn(c.sides[side].Selection); len(own) > 0 {
		return &inventory.Group{Place: &inventory.Place{Periods: own}, Periods: len(own)}, nil
	}
	names := make([]string, len(present))
	for i, period := range present {
		names[i] = period.String()
	}
	return nil, msg.Fail("There is no result for %s. The periods present are: %s.", "没有 %s 的结果。现有时期：%s。", c.periods[side].String(), msg.Names(names, 100))
}

// middleYear is the mean of the years that are present, which for a decade may be only some.
func (c *change) middleYear(side int) (year float64) {
	periods := c.totals[side].Place.Periods
	for _, period := range periods {
		year += period.Midpoint()
	}
	return year / float64(len(periods))
}

func (c *change) drivers() *Drivers {
	var regions [2][]*inventory.Group
	for i, period := range c.periods {
		grouping, err := c.inventory.Sum([]inventory.Key{inventory.Region}, during(period))
		if err != nil || len(c.inventory.Filter.On(inventory.Source)) > 0 {
			return nil
		}
		regions[i] = grouping.Groups
	}
	parts, hasAreas := inventory.Decompose(regions, [2]int{c.totals[0].Periods, c.totals[1].Periods})
	if !hasAreas {
		return nil
	}
	kg := c.totals[0].N2ONKg() + c.totals[1].N2ONKg()
	return &Drivers{withoutRounding(parts.AreaKg, kg), withoutRounding(parts.NRateKg, kg), withoutRounding(parts.PerNKg, kg)}
}
