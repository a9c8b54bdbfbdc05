package engine

import (
	"encoding/json"
	"maps"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/uncertainty"
)

type cachedRows struct {
	parameters map[string]float64
	rows       []activity.Row
	notes      msg.Notes
}

// rows returns the budget's rows followed by those that were read, with the notes on both.
func (d *Data) rows(parameters map[string]float64) ([]activity.Row, msg.Notes, error) {
	if c := d.budgeted; c.rows != nil && maps.Equal(c.parameters, parameters) {
		return c.rows, slices.Clone(c.notes), nil
	}
	rows, budgetNotes, err := budget.Rows(d.accounts, parameters)
	if err != nil {
		return nil, nil, err
	}
	notes := slices.Concat(d.set.Notes, budgetNotes)
	if err := refuseOverlap(rows, d.set.Rows); err != nil {
		return nil, nil, err
	}
	if len(rows) == 0 {
		rows = d.set.Rows
	} else {
		rows = append(rows, d.set.Rows...)
	}
	if len(rows) == 0 {
		return nil, nil, d.lacksNitrogen()
	}
	d.budgeted = cachedRows{maps.Clone(parameters), rows, notes}
	return rows, slices.Clone(notes), nil
}

// refuseOverlap keeps the same land from counting twice, once from statistics and once from an activity table.
func refuseOverlap(budgeted, read []activity.Row) error {
	if len(budgeted) == 0 {
		return nil
	}
	byPeriod := map[activity.Period][]*activity.Class{}
	for i := range budgeted {
		byPeriod[budgeted[i].Period] = append(byPeriod[budgeted[i].Period], budgeted[i].Class)
	}
	checked := map[*activity.Class]bool{}
	for i := range read {
		row := &read[i]
		if checked[row.Class] {
			continue
		}
		checked[row.Class] = true
		for _, other := range byPeriod[row.Period] {
			if other.Region.Contains(row.Region) || row.Region.Contains(other.Region) {
				return msg.At(row.File, int(row.Line), "", msg.T(
					"the N of %s in %s would count twice, because the statistics in %s cover it too. Remove one of the two.",
					"%s %s 的氮将被重复计算，因为 %s 中的统计数据也涵盖了它。请移除其中之一。", row.Region.Label(), row.Period.String(), other.File))
			}
		}
	}
	return nil
}

func (d *Data) lacksNitrogen() error {
	var problems msg.Problems
	for _, s := range d.set.Summaries {
		text := msg.T("this is a table of %s, which holds no N applied. Add an activity table or statistics with nitrogen fertilizer.",
			"这是 %s 类表格，不含施氮量。请添加活动数据表或含氮肥用量的统计表。", string(s.Kind))
		if s.Kind == input.Statistics {
			text = msg.T("these statistics hold no nitrogen fertilizer (氮肥施用折纯量), which the budget starts from. Add a table that has it.",
				"该统计表不含氮肥施用折纯量，而氮收支以它为基础。请添加含该项的表格。")
		}
		problems.Add(msg.Problem{File: s.File, Text: text})
	}
	for _, note := range d.set.Notes {
		problems.Add(msg.Problem{Text: note.Text})
	}
	if problems.Err() == nil {
		return msg.Fail("The files hold no N applied. Add an activity table or statistics.", "文件中没有施氮量。请添加活动数据表或统计表。")
	}
	return &problems
}

// Budget returns the activity rows, made from the statistics or read as they are,
// as a CSV table that [Read] takes back, and the notes on them.
func (d *Data) Budget(o Options) (table []byte, notes []string, err error) {
	rows, said, err := d.rows(o.Parameters)
	if err != nil {
		return nil, nil, localise(err, o.Language)
	}
	return export.Activity(rows), said.In(o.Language), nil
}

// side is the part of a comparison that an inventory stands for.
type side uint8

const (
	baseline side = iota
	scenario      // the baseline, if the plan has no scenario
	difference
)

type cachedInventory struct {
	key string
	*inventory.Inventory
}

const mostCachedInventories = 4

func (d *Data) inventory(p *plan, of side) (*inventory.Inventory, error) {
	if len(p.Scenario) == 0 {
		of = baseline
	}
	settings := p.settings
	settings.Progress, settings.Difference = p.Progress, of == difference
	if p.Uncertainty == "montecarlo" && p.correlation == uncertainty.Rows {
		settings.ApartAbove = uncertainty.PoolableHalfWidth
	}
	var changes []Change
	if of != baseline {
		changes = p.Scenario
	}
	key, unusable := json.Marshal([]any{p.Method, p.Variant, settings.Ignore, p.Indirect, p.Parameters, settings.Errors, settings.ApartAbove, changes, of})
	if at := slices.IndexFunc(d.inventories, func(c cachedInventory) bool { return c.key == string(key) }); at >= 0 && unusable == nil {
		return d.inventories[at].Inventory, nil
	}
	rows, notes, err := d.rows(p.Parameters)
	if err != nil {
		return nil, err
	}
	if changes != nil {
		if settings.Scenario, err = d.scenario(changes, p.Parameters); err != nil {
			return nil, err
		}
	}
	inv, err := inventory.Run(rows, settings)
	if err != nil {
		return nil, err
	}
	inv.Notes = slices.Concat(notes, inv.Notes, scenarioNotes(settings.Scenario))
	d.inventories = slices.Insert(d.inventories[:min(len(d.inventories), mostCachedInventories-1)], 0, cachedInventory{string(key), inv})
	return inv, nil
}
