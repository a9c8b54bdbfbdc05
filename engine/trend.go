package engine

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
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
	// SameCoverage is false if the periods differ in their regions or sources, so that part of the change is no real one.
	SameCoverage bool `json:"same_coverage"`
	// AnnualChangePct is the change divided by the years between, as Gao et al. (2011) report it; AnnualGrowthPct is compound.
	AnnualChangePct *float64 `json:"annual_change_pct"`
	AnnualGrowthPct *float64 `json:"annual_growth_pct"`
	// The standard errors of Monte Carlo's limits.
	LowerSEPct *float64 `json:"lower_se_pct,omitempty"`
	UpperSEPct *float64 `json:"upper_se_pct,omitempty"`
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
	c, err := d.change(o, from, to)
	if err != nil {
		return nil, localise(err, o.Language)
	}
	if c.periods[0] == c.periods[1] {
		return nil, localise(msg.Misuse("A trend needs two different periods.", "趋势需要两个不同的时期。"), o.Language)
	}
	t := &Trend{From: c.periods[0].String(), To: c.periods[1].String(), FromKg: c.BaseKg, ToKg: c.EndKg, ChangePct: c.ChangePct(), SameCoverage: c.sameCoverage}
	years := midpoint(c.periods[1]) - midpoint(c.periods[0])
	t.AnnualChangePct, t.AnnualGrowthPct = known(t.ChangePct/years), known(100*(math.Pow(c.EndKg/c.BaseKg, 1/years)-1))
	switch c.plan.Uncertainty {
	case "propagation":
		spread := c.Propagate(c.plan.correlation)
		t.LowerPct, t.UpperPct = new(max(t.ChangePct-spread.Below, -100)), new(t.ChangePct+spread.Above)
	case "montecarlo":
		simulation := c.plan.intervals().simulation
		draws := simulation.DrawTrend(c.Trend)
		if lost := c.plan.draws - len(draws); lost > 0 {
			c.notes.Assume(msg.T("In %d draws the first period's emission was zero. They have no trend and are left out.", "有 %d 次抽样的起始时期排放为零，无法计算趋势，已剔除。", lost))
		}
		if len(draws) > 0 {
			s := simulation.Summarise(draws)
			t.LowerPct, t.UpperPct, t.LowerSEPct, t.UpperSEPct = new(max(s.Lower, -100)), &s.Upper, &s.LowerError, &s.UpperError
		}
	}
	if t.LowerPct != nil {
		t.DiffersFromZero = new(*t.LowerPct > 0 || *t.UpperPct < 0)
	}
	t.Provenance = d.provenance(c.plan, c.inventory, c.notes)
	return t, nil
}

func midpoint(p activity.Period) float64 {
	if p.IsDecade {
		return float64(p.Year) + 4.5
	}
	return float64(p.Year)
}

// change holds two periods of one inventory.
type change struct {
	uncertainty.Trend
	plan         *plan
	inventory    *inventory.Inventory
	periods      [2]activity.Period
	notes        msg.Notes
	sameCoverage bool
}

func (d *Data) change(o Options, from, to string) (*change, error) {
	p, err := d.plan(o)
	if err != nil {
		return nil, err
	}
	c := &change{plan: p}
	if c.inventory, err = d.inventory(p, scenario); err != nil {
		return nil, err
	}
	var sides [2]*inventory.Group
	for i, text := range []string{from, to} {
		if c.periods[i], err = parsePeriod(text); err != nil {
			return nil, err
		}
		if sides[i], err = c.group(c.periods[i]); err != nil {
			return nil, err
		}
	}
	if c.Trend = uncertainty.NewTrend(sides[0].AnnualEntries(), sides[1].AnnualEntries()); c.BaseKg == 0 {
		return nil, msg.Fail("The emission of %s is zero, so a change in %% has no meaning.", "%s 的排放为零，无法计算百分比变化。", c.periods[0].String())
	}
	gaps := inventory.CoverageNotes(sides[:]...)
	c.notes.Add(gaps...)
	c.sameCoverage = len(gaps) == 0
	return c, nil
}

func (c *change) group(period activity.Period) (*inventory.Group, error) {
	key := inventory.Period
	if period.IsDecade {
		key = inventory.Decade
	}
	groups, notes, err := c.inventory.Groups(nil, append(slices.Clone(c.plan.filter), inventory.Condition{Key: key, Value: period.String()}))
	if c.notes.Add(notes...); len(groups) > 0 || err != nil {
		return first(groups), err
	}
	groups, _, _ = c.inventory.Groups([]inventory.Key{inventory.Period}, c.plan.filter) // too few periods to pass the limit
	var present []string
	for _, g := range groups {
		present = append(present, g.Values[inventory.Period])
	}
	return nil, msg.Fail("There is no result for %s. The periods present are: %s.", "没有 %s 的结果。现有时期：%s。", period.String(), msg.Names(present, 100))
}

func first(groups []*inventory.Group) *inventory.Group {
	if len(groups) == 0 {
		return nil
	}
	return groups[0]
}

// Worksheet returns the table of IPCC Approach 1 (2006 Guidelines, volume 1, Table 3.2) as CSV: a line for each
// category, then the total as o.Correlation gives it. Where a factor's limits are skewed, both sides are listed.
// If from and to are the same, the columns on the trend are left out.
func (d *Data) Worksheet(o Options, from, to string) ([]byte, error) {
	c, err := d.change(o, from, to)
	if err != nil {
		return nil, localise(err, o.Language)
	}
	header := []string{
		"region", "land", "water_regime", "crop", "source", "factor", "C_base_n2o_n_kg", "D_end_n2o_n_kg", "E_activity_base_pct", "E_activity_end_pct",
		"F_factor_below_pct", "F_factor_above_pct", "G_combined_below_pct", "G_combined_above_pct", "H_variance_below_pct2", "H_variance_above_pct2",
		"I_type_a", "J_type_b", "K_trend_factor_below_points", "K_trend_factor_above_points", "L_trend_activity_points", "M_trend_below_points", "M_trend_above_points",
	}
	var rows [][]any
	for _, k := range c.Categories() {
		unit := k.End
		unit.Amount = 100 / method.Rate(unit.Factor, unit.Share)
		f, weight := uncertainty.FactorSpread(&unit), k.End.N2ONKg()/c.EndKg
		below, above := math.Hypot(100*k.EndU, f.Below), math.Hypot(100*k.EndU, f.Above)
		rows = append(rows, []any{
			k.Class.Region.Name, string(k.Class.Land), string(k.Class.Regime), k.Class.Crop, method.SourceName(k.End.Kind, k.Activity), k.End.Factor.ID,
			k.Base.N2ONKg(), k.End.N2ONKg(), 100 * k.BaseU, 100 * k.EndU, f.Below, f.Above, below, above, below * below * weight * weight, above * above * weight * weight,
			math.Abs(c.TypeA(k.Base.N2ONKg(), k.End.N2ONKg())), k.End.N2ONKg() / c.BaseKg, k.FactorPct.Below, k.FactorPct.Above, k.ActivityPct,
			math.Hypot(k.FactorPct.Below, k.ActivityPct), math.Hypot(k.FactorPct.Above, k.ActivityPct),
		})
	}
	level, trend := uncertainty.Propagate(c.End, c.plan.correlation), c.Propagate(c.plan.correlation)
	total := make([]any, len(header))
	total[0] = msg.T("Total (correlation %s; categories that share a factor share its error)", "合计（相关性 %s；使用同一因子的类别共享其误差）", c.plan.Correlation).In(o.Language)
	total[6], total[7], total[12], total[13], total[21], total[22] = c.BaseKg, c.EndKg, 100*level.Below/c.EndKg, 100*level.Above/c.EndKg, trend.Below, trend.Above
	rows = append(rows, total)
	if c.periods[0] == c.periods[1] {
		const levelColumns = 16
		header = header[:levelColumns]
		for i := range rows {
			rows[i] = rows[i][:levelColumns]
		}
	}
	return CSV(header, rows), nil
}
