package engine

import (
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/review"
)

// Calc returns the emissions by the keys of o.By.
func (d *Data) Calc(o Options) (*Result, error) {
	result, err := d.calc(o)
	return result, localise(err, o.Language)
}

func (d *Data) calc(o Options) (*Result, error) {
	p, err := d.plan(o)
	if err != nil {
		return nil, err
	}
	inv, grouping, err := d.grouping(p, inventory.Changed)
	if err != nil {
		return nil, err
	}
	groups, findings := grouping.Groups, d.weigh(p, inv, review.Question{Groupings: []*inventory.Grouping{grouping}})
	notes := grouping.Notes()
	result := &Result{Rows: make([]Row, len(groups)), By: []string{}}
	for _, key := range p.keys {
		result.By = append(result.By, inventory.KeyNames[key])
	}
	intervals := p.intervals()
	for i, g := range groups {
		p.report(i, len(groups))
		row, mark := &result.Rows[i], findings.Of(g)
		*row = p.row(g, inv.Scope.OrganicSoil)
		row.Gap, row.Warning = string(mark.Gap), strings.Join(msg.Lines(mark.Warnings, p.Language), " ")
		intervals.fill(row, g)
	}
	if p.PerGrain {
		notes.Add(d.addPerGrain(p, inv, result.Rows, groups)...)
	}
	if len(p.Scenario) > 0 {
		if result.Rows, err = d.besideBaseline(p, result.Rows, groups, intervals, &notes); err != nil {
			return nil, err
		}
	}
	if slices.Contains(p.keys, inventory.Source) {
		addShares(result)
	}
	if len(result.Rows) == 0 && len(inv.Filter) > 0 {
		notes.Warn(nothingMatches(inv.Inventory))
	}
	result.Provenance = d.provenance(p, inv, findings, notes)
	return result, nil
}

// nothingMatches points to the key decade where the years of one were asked for as a period.
func nothingMatches(inv *inventory.Inventory) msg.Text {
	text := msg.T("Nothing matches the selection.", "没有符合所选条件的数据。")
	for _, c := range inv.Filter.On(inventory.Period) {
		isYearOfIt := func(p activity.Period) bool { return !p.IsDecade && p.Decade().String() == c.Value }
		if slices.ContainsFunc(inv.Panel.Periods, isYearOfIt) {
			return msg.T("%s For the mean of a decade's years, select decade=%s.", "%s要得到某年代各年的均值，请选择 decade=%s。", text, c.Value)
		}
	}
	return text
}

// Sums returns the amounts of [Data.Calc]'s rows and nothing else: no intervals, warnings, shares or baseline.
// It is for a further breakdown of a result that is shown with its notes, and is much faster.
func (d *Data) Sums(o Options) ([]Row, error) {
	rows, err := d.sums(o)
	return rows, localise(err, o.Language)
}

func (d *Data) sums(o Options) ([]Row, error) {
	p, err := d.plan(o)
	if err != nil {
		return nil, err
	}
	inv, err := d.inventory(p, inventory.Changed)
	if err != nil {
		return nil, err
	}
	grouping, err := inv.Sum(p.keys, nil)
	if err != nil {
		return nil, err
	}
	rows := make([]Row, len(grouping.Groups))
	for i, g := range grouping.Groups {
		rows[i] = p.row(g, inv.Scope.OrganicSoil)
	}
	return rows, nil
}

func (p *plan) report(done, all int) {
	if p.Progress != nil && p.Uncertainty == "montecarlo" {
		p.Progress(float64(done) / float64(all))
	}
}

func (p *plan) row(g *inventory.Group, hasOrganicSoil bool) Row {
	row := Row{
		NInputKg: g.NInputKg, AreaHa: known(g.AreaHa), ArableHa: known(g.ArableHa), Periods: g.Periods,
		InducedKg: g.KindKg[method.Induced], BackgroundKg: g.KindKg[method.Background], N2ONKg: g.N2ONKg(),
	}
	for _, key := range p.keys {
		*row.keyFields()[key] = new(g.Values[key])
	}
	if indirectKg := g.KindKg[method.IndirectEmission]; p.Indirect {
		row.IndirectKg, row.VolatilisedKg, row.LeachedKg = &indirectKg, new(withoutRounding(indirectKg-g.LeachedKg, indirectKg)), new(g.LeachedKg)
	}
	if hasOrganicSoil {
		row.OrganicSoilKg = new(g.KindKg[method.OrganicSoil])
	}
	row.N2OKg, row.CO2eKg = p.inOtherUnits(row.N2ONKg)
	return row
}

// withoutRounding returns zero for a difference that is only the rounding of amounts of the given size.
func withoutRounding(difference, size float64) float64 {
	if math.Abs(difference) <= 1e-12*math.Abs(size) {
		return 0
	}
	return difference
}

// besideBaseline returns the scenario's rows with the baseline and the difference, and with
// the groups that only the baseline has.
func (d *Data) besideBaseline(p *plan, rows []Row, groups []*inventory.Group, intervals *intervals, notes *msg.Notes) ([]Row, error) {
	baseline, before, err := d.grouping(p, inventory.Baseline)
	if err != nil {
		return nil, err
	}
	_, differences, err := d.grouping(p, inventory.Difference)
	if err != nil {
		return nil, err
	}
	afterAt, beforeAt := map[inventory.Values]int{}, map[inventory.Values]*inventory.Group{}
	for i, g := range groups {
		afterAt[g.Values] = i
	}
	for _, g := range before.Groups {
		beforeAt[g.Values] = g
	}
	all, changesAnything := make([]Row, len(differences.Groups)), false
	for i, change := range differences.Groups {
		p.report(i, len(all))
		row, empty := &all[i], &inventory.Group{Values: change.Values, Periods: change.Periods}
		if at, ok := afterAt[change.Values]; ok {
			*row = rows[at]
		} else {
			*row = p.row(empty, baseline.Scope.OrganicSoil)
			intervals.fill(row, empty)
		}
		was := beforeAt[change.Values]
		if was == nil {
			was = empty
		}
		row.BaselineKg, row.DifferenceKg = new(was.N2ONKg()), new(withoutRounding(row.N2ONKg-was.N2ONKg(), row.N2ONKg))
		row.BaselineLowerKg, row.BaselineUpperKg, _ = intervals.of(was)
		row.DifferenceLowerKg, row.DifferenceUpperKg = intervals.ofDifference(change)
		changesAnything = changesAnything || *row.DifferenceKg != 0
	}
	if !changesAnything {
		notes.Assume(msg.T("The scenario makes no difference to these rows: its steps miss them or cancel out, or %s does not use what they change.",
			"该情景对这些结果没有影响：各步骤未涉及所选范围、相互抵消，或 %s 不使用被改变的量。", p.settings.Method.ShortName()))
	}
	return all, nil
}

// addShares gives each source its share among the rows that agree in all other keys.
func addShares(result *Result) {
	peers := func(row *Row) (values inventory.Values) {
		for key, field := range row.keyFields() {
			values[key] = valueOr(*field, "")
		}
		values[inventory.Source] = ""
		return values
	}
	totalKg := map[inventory.Values]float64{}
	for i := range result.Rows {
		totalKg[peers(&result.Rows[i])] += result.Rows[i].N2ONKg
	}
	for i := range result.Rows {
		row := &result.Rows[i]
		row.SharePct = known(100 * row.N2ONKg / totalKg[peers(row)])
	}
}

func (d *Data) provenance(p *plan, inv *cachedInventory, findings *review.Findings, more msg.Notes) Provenance {
	factors := inv.Factors()
	var notes msg.Notes
	notes.Add(slices.Concat(findings.Notes, inv.Notes, more, p.intervalNotes(factors))...)
	provenance := Provenance{
		Notes: notes.In(p.Language), Warnings: notes.Warnings(p.Language), WeighedNotes: publicNotes(notes, p.Language),
		Version: Version, Method: p.Method, Variant: p.Variant,
		Uncertainty: p.Uncertainty, Correlation: p.Correlation, Factors: publicFactors(factors, p.Language), Inputs: d.inputs,
		Covers: inv.Scope.Covers().In(p.Language), LeavesOut: inv.Scope.LeavesOut(p.settings.Method).In(p.Language), Equation: inv.Scope.Equation().In(p.Language),
		Gaps: p.Gaps, Filled: inv.budget.FilledCount(inv.selects), YearCorrelation: p.model.Years, GWP: p.GWP, TooNarrow: findings.TooNarrow,
	}
	if p.Uncertainty == "montecarlo" {
		provenance.Draws, provenance.Seed = p.draws, new(p.seed)
	}
	return provenance
}
