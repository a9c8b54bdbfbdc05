package engine

import (
	"slices"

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
	if err := o.Check(); err != nil {
		return nil, err
	}
	if _, _, err := d.rows(o.Parameters); err != nil {
		return nil, localise(err, o.Language)
	}
	published, set := *d, *d.set
	set.Factors, published.set, published.inventories = nil, &set, nil
	if len(d.set.Factors) > 0 {
		published.budgeted.notes = slices.Clone(d.budgeted.notes)
		published.budgeted.notes.Assume(msg.T("Your own factors are not used here: each method has its published ones.", "此处不使用自定义因子：各方法均采用其发表的因子。"))
	}
	progress, mostKg := o.Progress, 0.0
	comparisons := make([]Comparison, len(method.All))
	for i, m := range method.All {
		if progress != nil {
			progress(float64(i) / float64(len(method.All)))
		}
		o.Method, o.Progress = m.ID, nil
		comparisons[i] = published.comparison(o)
		if comparisons[i].Name = m.ShortName().In(o.Language); comparisons[i].Total != nil {
			mostKg = max(mostKg, comparisons[i].Total.NInputKg)
		}
	}
	for i := range comparisons {
		if c := &comparisons[i]; c.Total != nil && mostKg > 0 {
			c.CoveredPct = 100 * c.Total.NInputKg / mostKg
		}
	}
	return comparisons, nil
}

func (d *Data) comparison(o Options) Comparison {
	c := Comparison{Method: o.Method}
	result, err := d.Calc(o)
	switch {
	case err != nil:
		c.Reason = err.Error()
		return c
	case len(result.Rows) == 0:
		c.Reason = msg.T("It covers none of these rows.", "该方法不涵盖这些数据行。").In(o.Language)
		return c
	}
	c.Total, c.Notes, c.ByRegionKg = &result.Rows[0], result.Notes, map[string]float64{}
	p, _ := d.plan(o)                                                        // Calc has checked it
	inv, _ := d.inventory(p, scenario)                                       // and has cached this
	regions, _, _ := inv.Groups([]inventory.Key{inventory.Region}, p.filter) // none, past the limit
	for _, g := range regions {
		c.ByRegionKg[g.Values[inventory.Region]] = g.N2ONKg()
	}
	var leftOut msg.Notes
	for land, name := range []msg.Text{msg.T("upland", "旱地"), msg.T("paddy", "稻田")} {
		for source, kg := range inv.LeftOutKg[land] {
			if kg > 0 && inv.LeftOutKg[land][0] > 0 { // no method covers a land without its synthetic N
				leftOut.Assume(name)
			} else if kg > 0 {
				leftOut.Assume(method.SourceLabels[source])
			}
		}
	}
	c.LeavesOut = leftOut.In(o.Language)
	return c
}
