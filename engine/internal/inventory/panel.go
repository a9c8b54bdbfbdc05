package inventory

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Panel records in which periods each region has N, and of which sources. It knows no method, so a year in which
// a region has only land that the method leaves out is still a year with data.
type Panel struct {
	Regions []*History
	Periods []activity.Period // in the order of time
	byName  map[string]*History
}

// History holds one region's periods, in the order of time.
type History struct {
	Region  region.Region
	Periods []Presence
}

// Presence is one region in one period.
type Presence struct {
	Period activity.Period
	// NKg is that of the selected land and crop, by source. Given says which sources any row has.
	NKg      [3]float64
	Given    [3]bool
	Budgeted bool
}

// NewPanel looks only at the selection's land and crop.
func NewPanel(rows []activity.Row, s Selection) *Panel {
	p := &Panel{byName: map[string]*History{}}
	var h *History
	for i := range rows {
		row := &rows[i]
		if !slices.ContainsFunc(row.NKg[:], activity.Given) {
			continue
		}
		if h == nil || h.Region.Name != row.Region.Name {
			h = p.history(row.Region)
		}
		at, isKnown := h.Find(row.Period)
		if !isKnown {
			h.Periods = slices.Insert(h.Periods, at, Presence{Period: row.Period})
			p.Periods = withPeriod(p.Periods, row.Period)
		}
		h.Periods[at].add(row, s.hasLand(row.Class))
	}
	return p
}

func (p *Panel) history(r region.Region) *History {
	h := p.byName[r.Name]
	if h == nil {
		h = &History{Region: r}
		if last := len(p.Regions) - 1; last >= 0 { // regions mostly have the same periods
			h.Periods = make([]Presence, 0, len(p.Regions[last].Periods))
		}
		p.byName[r.Name], p.Regions = h, append(p.Regions, h)
	}
	return h
}

// Region returns the region of the given name, if the rows have it.
func (p *Panel) Region(name string) (region.Region, bool) {
	if h := p.byName[name]; h != nil {
		return h.Region, true
	}
	return region.Region{}, false
}

// Find returns the period's place, or where it would stand.
func (h *History) Find(period activity.Period) (at int, isPresent bool) {
	if last := len(h.Periods) - 1; last >= 0 { // years mostly follow each other without a gap
		if period.Compare(h.Periods[last].Period) > 0 {
			return last + 1, false
		}
		if at = period.Year - h.Periods[0].Period.Year; at >= 0 && at < len(h.Periods) && h.Periods[at].Period == period {
			return at, true
		}
	}
	return slices.BinarySearchFunc(h.Periods, period, func(p Presence, q activity.Period) int { return p.Period.Compare(q) })
}

func (p *Presence) add(row *activity.Row, isSelected bool) {
	p.Budgeted = p.Budgeted || row.Budgeted
	for source, kg := range row.NKg {
		if p.Given[source] = p.Given[source] || activity.Given(kg); isSelected && activity.Given(kg) {
			p.NKg[source] += kg
		}
	}
}

// withPeriod adds a period to a sorted set.
func withPeriod(periods []activity.Period, period activity.Period) []activity.Period {
	if len(periods) > 0 {
		if at := period.Year - periods[0].Year; at >= 0 && at < len(periods) && periods[at] == period {
			return periods
		}
	}
	at, isKnown := slices.BinarySearchFunc(periods, period, activity.Period.Compare)
	if isKnown {
		return periods
	}
	return slices.Insert(periods, at, period)
}

// PeriodsIn returns the selected periods in which any selected region has N.
func (p *Panel) PeriodsIn(s Selection) (periods []activity.Period) {
	for _, h := range p.Regions {
		for _, presence := range h.Periods {
			if s.HasPlace(h.Region, presence.Period) {
				periods = withPeriod(periods, presence.Period)
			}
		}
	}
	return periods
}
