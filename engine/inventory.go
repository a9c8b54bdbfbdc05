package engine

import (
	"encoding/json"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/review"
	"github.com/cropn2o/cropn2o/engine/internal/uncertainty"
)

// cachedInventory holds an inventory with what is needed to say how far it can be trusted.
type cachedInventory struct {
	*inventory.Inventory
	key    string
	budget *budget.Budget
	review *review.Review // made when first needed
}

const (
	mostCachedInventories = 8
	mostCachedEntries     = 300_000 // beside the newest inventory
)

func (d *Data) inventory(p *plan, side inventory.Side) (*cachedInventory, error) {
	if len(p.Scenario) == 0 {
		side = inventory.Changed
	}
	s := p.settings
	if p.Uncertainty == "montecarlo" && p.model.Mode == uncertainty.Rows {
		s.ApartAbove = uncertainty.PoolableHalfWidth
	}
	key, unusable := json.Marshal([]any{p.Method, p.Variant, s.Ignore, p.Indirect, p.Parameters, p.Gaps, s.Errors, s.ApartAbove, s.Selection, p.Scenario, side})
	if at := slices.IndexFunc(d.inventories, func(c *cachedInventory) bool { return c.key == string(key) }); at >= 0 && unusable == nil {
		found := d.inventories[at]
		d.inventories = slices.Insert(slices.Delete(d.inventories, at, at+1), 0, found)
		return found, nil
	}
	d.trimInventories()
	s.Side = side
	s, err := d.settingsOf(p, s)
	if err != nil {
		return nil, err
	}
	inv, err := inventory.Run(d.budgeted.rows, s)
	if err != nil {
		return nil, err
	}
	d.budgeted.panel = inv.Panel
	d.inventories = slices.Insert(d.inventories, 0, &cachedInventory{Inventory: inv, key: string(key), budget: d.budgeted.budget})
	return d.inventories[0], nil
}

func (d *Data) trimInventories() {
	entries := 0
	for i, c := range d.inventories {
		if entries += len(c.Entries); entries > mostCachedEntries || i == mostCachedInventories-1 {
			d.inventories = slices.Delete(d.inventories, i, len(d.inventories))
			return
		}
	}
}

// settingsOf adds to the settings what depends on the data, whose rows it makes ready.
func (d *Data) settingsOf(p *plan, s inventory.Settings) (inventory.Settings, error) {
	c, err := d.rows(p)
	if err != nil {
		return s, err
	}
	s.Own, s.Panel, s.Progress = d.set.Factors, c.panel, p.Progress
	s.Scenario, err = d.scenario(p.Scenario, c.budget)
	return s, err
}

func (d *Data) grouping(p *plan, side inventory.Side) (*cachedInventory, *inventory.Grouping, error) {
	inv, err := d.inventory(p, side)
	if err != nil {
		return nil, nil, err
	}
	grouping, err := inv.Group(p.keys, nil)
	return inv, grouping, err
}

// withoutOwnFactors returns the same data for methods as they are published.
func (d *Data) withoutOwnFactors() *Data {
	published, set := *d, *d.set
	set.Factors, published.set, published.inventories = nil, &set, nil
	return &published
}

func (c *cachedInventory) selects(p budget.Place) bool { return c.HasPlace(p.Region, p.Period) }

// weigh returns what may be wrong with the rows asked for, and the notes on the input that concern them.
func (d *Data) weigh(p *plan, inv *cachedInventory, q review.Question) *review.Findings {
	if inv.review == nil {
		inv.review = review.New(inv.Inventory, inv.budget)
	}
	q.IsPropagated, q.InputNotes = p.Uncertainty == "propagation", d.set.Notes
	q.BeyondLuShares = d.beyondLuShares
	findings := inv.review.Weigh(q)
	findings.Notes.Add(inv.budget.Notes(inv.selects, inv.Ignore)...)
	return findings
}

// inputNotes returns the notes on the selected rows themselves, gaps included, for a caller that applies the method in its own way.
// If the rows cannot feed the method as they are, their gaps are weighed under the default one.
func (d *Data) inputNotes(p *plan) (msg.Notes, error) {
	_, _, findings, err := d.inputFindings(p)
	if err != nil {
		return nil, err
	}
	return findings.Notes, nil
}

// inputFindings is inputNotes with the marks of the rows, and what it weighed.
func (d *Data) inputFindings(p *plan) (*cachedInventory, *inventory.Grouping, *review.Findings, error) {
	inv, grouping, err := d.grouping(p, inventory.Changed)
	if err != nil {
		fallback := *p
		fallback.Method, fallback.Variant, fallback.settings.Variant = defaultMethod, "", ""
		fallback.settings.Method, _ = method.Find(defaultMethod)
		if inv, grouping, err = d.withoutOwnFactors().grouping(&fallback, inventory.Changed); err != nil {
			return nil, nil, nil, err
		}
	}
	return inv, grouping, d.weigh(p, inv, review.Question{Groupings: []*inventory.Grouping{grouping}, OnlyInput: true}), nil
}
