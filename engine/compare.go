package engine

import (
	"runtime"

	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Comparison is one method's total beside the others'.
type Comparison struct {
	Method string `json:"method"`
	// Total is nil if the data cannot feed the method; Reason then says why.
	Total  *Row   `json:"total"`
	Reason string `json:"reason,omitempty"`
	// CoveredPct is the method's N input as a share of the largest of all methods.
	CoveredPct float64 `json:"covered_pct"`
	// ByRegionKg divides the total's kg N2O-N among the regions.
	ByRegionKg map[string]float64 `json:"by_region_kg,omitempty"`
	// LeavesOut names what the method does not cover in these data.
	LeavesOut []string `json:"leaves_out,omitempty"`
	Notes     []string `json:"notes,omitempty"`
	Warnings  []string `json:"warnings,omitzero"`
	// Name is the method's short name.
	Name string `json:"name"`
}

// Compare returns the total that o.Where selects under every method as published, without own factors.
// o.Method, o.Variant and o.By are not used.
func (d *Data) Compare(o Options) ([]Comparison, error) {
	o.Method, o.Variant, o.By = "", "", []string{}
	p, err := d.plan(o)
	if err == nil {
		_, err = d.rows(p)
	}
	if err != nil {
		return nil, localise(err, o.Language)
	}
	progress, mostKg := o.Progress, 0.0
	comparisons := make([]Comparison, len(method.All))
	for i, m := range method.All {
		if progress != nil {
			progress(float64(i) / float64(len(method.All)))
		}
		o.Method, o.Progress = m.ID, nil
		c := d.withoutOwnFactors().comparison(o)
		if c.Name = m.ShortName().In(o.Language); c.Total != nil {
			mostKg = max(mostKg, c.Total.NInputKg)
		}
		if c.Total != nil && len(d.set.Factors) > 0 {
			c.Notes = append(c.Notes, msg.T("Your own factors are not used here: each method has its published ones.", "此处不使用自定义因子：各方法均采用其发表的因子。").In(o.Language))
		}
		comparisons[i] = c
		d.collectIfLarge()
	}
	for i := range comparisons {
		if c := &comparisons[i]; c.Total != nil && mostKg > 0 {
			c.CoveredPct = 100 * c.Total.NInputKg / mostKg
		}
	}
	return comparisons, nil
}

// collectIfLarge frees one method's inventory before the next is made, so that twelve take the memory of one.
func (d *Data) collectIfLarge() {
	const manyRows = 100_000
	if len(d.budgeted.rows) > manyRows {
		runtime.GC()
	}
}

func (d *Data) comparison(o Options) Comparison {
	c := Comparison{Method: o.Method}
	result, err := d.Calc(o)
	if err != nil {
		c.Reason = err.Error()
		return c
	}
	p, _ := d.plan(o)                           // Calc has checked it
	inv, _ := d.inventory(p, inventory.Changed) // and has cached this
	if len(result.Rows) == 0 {
		reason := msg.T("It covers none of these rows.", "该方法不涵盖这些数据行。")
		if inv.Panel.PeriodsIn(inv.Selection) == nil {
			reason = nothingMatches(inv.Inventory)
		}
		c.Reason = reason.In(o.Language)
		return c
	}
	c.Total, c.Notes, c.Warnings, c.ByRegionKg = &result.Rows[0], result.Notes, result.Warnings, map[string]float64{}
	if regions, err := inv.Sum([]inventory.Key{inventory.Region}, nil); err == nil {
		for _, g := range regions.Groups {
			c.ByRegionKg[g.Values[inventory.Region]] = g.N2ONKg()
		}
	}
	c.LeavesOut = msg.Lines(inv.Scope.Uncovered(), o.Language)
	return c
}
