package engine

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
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
	inv, groups, notes, err := d.groups(p, scenario)
	if err != nil {
		return nil, err
	}
	result := &Result{Rows: make([]Row, len(groups)), By: []string{}}
	for _, key := range p.keys {
		result.By = append(result.By, inventory.KeyNames[key])
	}
	intervals := p.intervals()
	hasOrganicSoil := slices.ContainsFunc(groups, func(g *inventory.Group) bool { return g.KindKg[method.OrganicSoil] != 0 })
	for i, g := range groups {
		p.report(i, len(groups))
		result.Rows[i] = p.row(g, hasOrganicSoil)
		intervals.fill(&result.Rows[i], g)
	}
	if len(p.Scenario) > 0 {
		if result.Rows, err = d.besideBaseline(p, result.Rows, groups, intervals, &notes); err != nil {
			return nil, err
		}
	}
	if slices.Contains(p.keys, inventory.Source) {
		addShares(result)
	}
	if p.PerGrain {
		notes.Add(d.addPerGrain(p, result.Rows, groups)...)
	}
	if slices.Contains(p.keys, inventory.Zone) && slices.ContainsFunc(groups, func(g *inventory.Group) bool { return g.Values[inventory.Zone] == "" }) {
		notes.Assume(msg.T("The row with a blank zone holds regions that lie in none of Zou's five zones, such as Qinghai and Tibet.", "分区为空的行包含不属于 Zou 五个分区的地区，如青海和西藏。"))
	}
	if len(groups) == 0 && len(p.filter) > 0 {
		notes.Assume(msg.T("Nothing matches the selection.", "没有符合所选条件的数据。"))
	}
	result.Provenance = d.provenance(p, inv, notes)
	return result, nil
}

func (d *Data) groups(p *plan, of side) (*inventory.Inventory, []*inventory.Group, msg.Notes, error) {
	inv, err := d.inventory(p, of)
	if err != nil {
		return nil, nil, nil, err
	}
	groups, notes, err := inv.Groups(p.keys, p.filter)
	return inv, groups, notes, err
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
	if p.Indirect {
		row.IndirectKg = new(g.KindKg[method.IndirectEmission])
	}
	if hasOrganicSoil {
		row.OrganicSoilKg = new(g.KindKg[method.OrganicSoil])
	}
	return row
}

// besideBaseline returns the scenario's rows with the baseline and the difference, and with
// the groups that only the baseline has.
func (d *Data) besideBaseline(p *plan, rows []Row, groups []*inventory.Group, intervals *intervals, notes *msg.Notes) ([]Row, error) {
	_, before, _, err := d.groups(p, baseline)
	if err != nil {
		return nil, err
	}
	_, differences, _, err := d.groups(p, difference)
	if err != nil {
		return nil, err
	}
	afterAt, beforeAt := map[inventory.Values]int{}, map[inventory.Values]*inventory.Group{}
	for i, g := range groups {
		afterAt[g.Values] = i
	}
	for _, g := range before {
		beforeAt[g.Values] = g
	}
	all, changesAnything := make([]Row, len(differences)), false
	for i, change := range differences {
		p.report(i, len(differences))
		row, empty := &all[i], &inventory.Group{Values: change.Values, Periods: change.Periods}
		if at, ok := afterAt[change.Values]; ok {
			*row = rows[at]
		} else {
			*row = p.row(empty, false)
			intervals.fill(row, empty)
		}
		was := beforeAt[change.Values]
		if was == nil {
			was = empty
		}
		row.BaselineKg, row.DifferenceKg = new(was.N2ONKg()), new(row.N2ONKg-was.N2ONKg())
		row.BaselineLowerKg, row.BaselineUpperKg, _ = intervals.of(was, true)
		row.DifferenceLowerKg, row.DifferenceUpperKg, _ = intervals.of(change, false)
		changesAnything = changesAnything || max(*row.DifferenceKg, -*row.DifferenceKg) > 1e-12*row.N2ONKg
	}
	if !changesAnything {
		notes.Assume(msg.T("The scenario changes nothing here. Method %s may not use what it changes.", "该情景在此没有带来变化。方法 %s 可能并不使用被改变的量。", p.Method))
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

func (d *Data) provenance(p *plan, inv *inventory.Inventory, more msg.Notes) Provenance {
	notes, factors := slices.Clone(inv.Notes), inv.Factors()
	notes.Add(more...)
	notes.Add(p.intervalNotes(factors)...)
	provenance := Provenance{
		Notes: notes.In(p.Language), Warnings: notes.Warnings(p.Language), WeighedNotes: publicNotes(notes, p.Language),
		Version: Version, Method: p.Method, Variant: p.Variant,
		Uncertainty: p.Uncertainty, Correlation: p.Correlation, Factors: publicFactors(factors, p.Language), Inputs: d.inputs,
	}
	if p.Uncertainty == "montecarlo" {
		provenance.Draws, provenance.Seed = p.draws, new(p.seed)
	}
	return provenance
}
