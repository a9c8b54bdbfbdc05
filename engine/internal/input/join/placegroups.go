package join

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// fewestForAllCountries is the number of places from which a table is taken to list the members of its continents.
const fewestForAllCountries = 100

// aggregate is a place that stands for several.
type aggregate struct {
	*records.Place
	members []string // of a group of provinces
}

// mayContain reports whether p may be one of the aggregate's parts. Which country lies in which continent is not known.
func (a aggregate) mayContain(p *records.Place) bool {
	switch {
	case p.Scope == records.Group:
		return a.Scope == records.Everything || a.Scope == records.Unlabelled
	case p.Scope != records.Single:
		return false
	case a.members != nil:
		return slices.Contains(a.members, p.Province)
	}
	return a.Scope != records.GreaterChina || !isForeign(p)
}

func isForeign(p *records.Place) bool {
	return p.Level == region.Other && p.Province == "" && p.Zone == ""
}

// dropGroup leaves out a continent or a group of provinces. That needs a warning unless its parts seem to be all there.
func (t *totals) dropGroup(one *tally, isTotal map[*group]bool) {
	total := one.total
	total.dropped = true
	complete := t.singleCount >= fewestForAllCountries
	if members := region.Members(total.Place.Name); members != nil {
		at, sum := one.compare(isTotal)
		complete = at >= 0 && sum >= 0.98*total.sums[at] || !slices.ContainsFunc(members, func(name string) bool { return !t.provinces[name] })
	}
	if complete {
		t.unchecked.Add(total.totalName())
		return
	}
	t.uncovered.Add(total.totalName())
	t.uncoveredIn.AddPlace(total.Place, total.Period)
}
