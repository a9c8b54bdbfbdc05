package engine

import (
	"github.com/cropn2o/cropn2o/engine/internal/budget"
)

// Coverage says which statistics the data have in which periods, and so what is still worth fetching.
type Coverage struct {
	Periods []string       `json:"periods"`
	Items   []CoverageItem `json:"items"` // the most important first
}

// CoverageItem is one statistic, with a cell for each period.
type CoverageItem struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	// PortalName is its indicator at the data portal of the National Bureau of Statistics; "" if it has none.
	PortalName string         `json:"portal_name,omitempty"`
	Cells      []CoverageCell `json:"cells"`
}

// CoverageCell counts regions. One that never has an item which others have, such as sugarcane, is not counted for it.
type CoverageCell struct {
	Given  int `json:"given"`
	Filled int `json:"filled"`
	Absent int `json:"absent"`
}

// Coverage describes the statistics of the regions and periods that o.Where selects, under o.Gaps. Without statistics it is empty.
func (d *Data) Coverage(o Options) (*Coverage, error) {
	p, err := d.plan(o)
	if err != nil {
		return nil, localise(err, o.Language)
	}
	periods, items := budget.CoverageOf(d.accounts, p.reach(), func(at budget.Place) bool { return p.settings.HasPlace(at.Region, at.Period) })
	c := &Coverage{Periods: make([]string, len(periods)), Items: make([]CoverageItem, len(items))}
	for i, period := range periods {
		c.Periods[i] = period.String()
	}
	for i, item := range items {
		c.Items[i] = CoverageItem{ID: item.ID, Name: item.Name.In(o.Language), PortalName: item.PortalName}
		for _, count := range item.Cells {
			c.Items[i].Cells = append(c.Items[i].Cells, CoverageCell(count))
		}
	}
	return c, nil
}
