package inventory

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// MostGroups bounds the rows of a result.
const MostGroups = 200_000

// Values holds a value for each key in use.
type Values [keyCount]string

// Group is one row of a result. Its quantities are annual means over Periods periods; its entries are not.
type Group struct {
	Values  Values
	Entries []*ledger.Entry
	Periods int

	NInputKg         float64
	AreaHa, ArableHa float64 // NaN unless every row gives it
	KindKg           [method.Extent]float64

	hasArea bool
	place   *place
}

// N2ONKg returns the group's emission.
func (g *Group) N2ONKg() (kg float64) {
	for _, part := range g.KindKg {
		kg += part
	}
	return kg
}

// place counts the periods that a group's mean runs over. They belong to its region and time, not to its
// land or source: a year in which a province grew no rice is a year of no paddy, not a year without data.
type place struct{ periods map[activity.Period]bool }

// Groups sums the terms that the filter keeps, by the given keys.
func (inv *Inventory) Groups(keys []Key, filter Filter) ([]*Group, msg.Notes, error) {
	g := grouper{keys: keys, filter: filter, index: map[Values]*Group{}, places: map[Values]*place{}}
	g.bySource = slices.Contains(keys, Source) || slices.ContainsFunc(filter, func(c Condition) bool { return c.Key == Source })
	for _, c := range filter {
		if c.Key <= Decade {
			g.placeFilter = append(g.placeFilter, c)
		}
	}
	for _, e := range inv.Entries {
		if g.add(e); len(g.groups) > MostGroups {
			return nil, nil, msg.Fail("The result would have more than %d rows, which is the limit. Group by fewer keys.", "结果将超过 %d 行的上限。请减少分组键。", MostGroups)
		}
	}
	for _, group := range g.groups {
		group.finish()
	}
	slices.SortFunc(g.groups, func(a, b *Group) int {
		for _, key := range keys {
			if order := key.compare(a.Values[key], b.Values[key]); order != 0 {
				return order
			}
		}
		return 0
	})
	return g.groups, g.notes(), nil
}

type grouper struct {
	keys                []Key
	filter, placeFilter Filter
	bySource            bool
	groups              []*Group
	index               map[Values]*Group
	places              map[Values]*place
	coverage            coverage

	// Entries of one class follow each other, so their keys are worked out once.
	class      *activity.Class
	classPlace *place
	lineClass  *activity.Class
	lineValues Values
	lineGroup  *Group

	targets  []*Group
	selected []int
}

func (g *grouper) add(e *ledger.Entry) {
	if e.Class != g.class {
		g.class, g.classPlace = e.Class, g.placeOf(e.Class)
	}
	if g.classPlace == nil {
		return
	}
	g.coverage.add(e)
	g.targets = g.targets[:0]
	for i := range e.Lines {
		line := &e.Lines[i]
		var group *Group
		if (line.Kind != method.Extent || !g.bySource) && g.filter.keeps(line.Class, line.Kind, e.Activity) {
			group = g.groupOf(line, e.Activity)
			group.add(line, g.bySource)
		}
		g.targets = append(g.targets, group)
	}
	for i, group := range g.targets {
		if group == nil || slices.Index(g.targets, group) < i {
			continue
		}
		g.selected = g.selected[:0]
		for j := i; j < len(g.targets); j++ {
			if g.targets[j] == group {
				g.selected = append(g.selected, j)
			}
		}
		group.Entries = append(group.Entries, e.Select(g.selected))
	}
}

func (g *grouper) placeOf(class *activity.Class) *place {
	if !g.placeFilter.keeps(class, 0, 0) {
		return nil
	}
	var values Values
	for _, key := range g.keys {
		if key <= Decade {
			values[key] = key.of(class, 0, 0)
		}
	}
	p := g.places[values]
	if p == nil {
		p = &place{map[activity.Period]bool{}}
		g.places[values] = p
	}
	p.periods[class.Period] = true
	return p
}

func (g *grouper) groupOf(line *ledger.Line, of method.Activity) *Group {
	if line.Class != g.lineClass {
		for _, key := range g.keys {
			g.lineValues[key] = key.of(line.Class, line.Kind, of)
		}
		g.lineClass = line.Class
	} else if !g.bySource {
		return g.lineGroup
	}
	if g.bySource {
		g.lineValues[Source] = method.SourceName(line.Kind, of)
	}
	if g.lineGroup = g.index[g.lineValues]; g.lineGroup == nil {
		g.lineGroup = &Group{Values: g.lineValues, place: g.classPlace}
		g.index[g.lineValues], g.groups = g.lineGroup, append(g.groups, g.lineGroup)
	}
	return g.lineGroup
}

// add gives land to no source but the background, so that the areas of sources add up too.
func (g *Group) add(line *ledger.Line, bySource bool) {
	switch {
	case line.Kind == method.Extent:
		g.AreaHa, g.ArableHa, g.hasArea = g.AreaHa+line.Quantity, g.ArableHa+line.ArableHa, true
		return
	case line.Kind == method.Induced:
		g.NInputKg += line.Quantity
	case line.Kind == method.Background && bySource:
		g.AreaHa, g.ArableHa, g.hasArea = g.AreaHa+line.Quantity, math.NaN(), true
	}
	g.KindKg[line.Kind] += line.N2ONKg()
}

func (g *Group) finish() {
	if !g.hasArea {
		g.AreaHa, g.ArableHa = math.NaN(), math.NaN()
	}
	g.Periods = len(g.place.periods)
	periods := float64(g.Periods)
	g.NInputKg, g.AreaHa, g.ArableHa = g.NInputKg/periods, g.AreaHa/periods, g.ArableHa/periods
	for kind := range g.KindKg {
		g.KindKg[kind] /= periods
	}
}

// AnnualEntries returns the entries scaled to the annual mean.
func (g *Group) AnnualEntries() []*ledger.Entry {
	entries := make([]*ledger.Entry, len(g.Entries))
	for i, e := range g.Entries {
		entries[i] = e.Scaled(1 / float64(g.Periods))
	}
	return entries
}
