package inventory

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// MostGroups bounds the rows of a result.
const MostGroups = 200_000

// Grouping holds an inventory's terms summed by some keys.
type Grouping struct {
	Keys []Key
	// Selection is the inventory's, with the grouping's own filter added.
	Selection
	Groups []*Group // sorted

	bySource, keepsEntries bool
	landKeys               []Key // those that are not of the place
	places                 map[placeKey]*Place
	groups                 map[groupKey]*Group
	narrowing              Filter // what the inventory has not applied already
	lastRegion             string // with lastPeriod, what lastPlace was found for
	lastPeriod             activity.Period
	lastKey                placeKey
	lastPlace              *Place

	targets  []*Group
	selected []int
}

type placeKey struct {
	region, zone   string
	period, decade activity.Period
}

type groupKey struct {
	place  *Place
	values [keyCount - Land]string
}

// Group sums by the given keys the terms that a further filter keeps.
func (inv *Inventory) Group(keys []Key, filter Filter) (*Grouping, error) {
	return inv.group(keys, filter, true)
}

// Sum is Group without the groups' entries, which only intervals and reviews need.
func (inv *Inventory) Sum(keys []Key, filter Filter) (*Grouping, error) {
	return inv.group(keys, filter, false)
}

func (inv *Inventory) group(keys []Key, filter Filter, keepsEntries bool) (*Grouping, error) {
	g := &Grouping{
		Keys: keys, Selection: Selection{slices.Concat(inv.Filter, filter), inv.Periods}, narrowing: filter, keepsEntries: keepsEntries,
		places: make(map[placeKey]*Place, inv.placeCount(keys, filter)), groups: map[groupKey]*Group{},
		landKeys: slices.DeleteFunc(slices.Clone(keys), Key.isOfPlace),
	}
	g.bySource = slices.Contains(keys, Source) || len(g.Filter.On(Source)) > 0
	for _, e := range inv.Entries {
		if g.add(e); len(g.Groups) > MostGroups {
			return nil, msg.Fail("The result would have more than %d rows, which is the limit. Group by fewer keys.", "结果将超过 %d 行的上限。请减少分组键。", MostGroups)
		}
	}
	g.addPeriodsWithoutTerms(inv.Panel)
	for _, group := range g.Groups {
		group.finish()
	}
	slices.SortFunc(g.Groups, func(a, b *Group) int {
		for _, key := range keys {
			if order := key.compare(a.Values[key], b.Values[key]); order != 0 {
				return order
			}
		}
		return 0
	})
	return g, nil
}

// placeCount returns the number of places where it is known and may be large, or else zero.
func (inv *Inventory) placeCount(keys []Key, filter Filter) (count int) {
	if len(inv.Filter)+len(filter) == 0 && slices.Contains(keys, Region) && slices.Contains(keys, Period) {
		for _, h := range inv.Panel.Regions {
			count += len(h.Periods)
		}
	}
	return min(count, MostGroups)
}

func (g *Grouping) addPeriodsWithoutTerms(panel *Panel) {
	for _, h := range panel.Regions {
		if !g.HasRegion(h.Region) {
			continue
		}
		for _, period := range h.Periods {
			if place := g.PlaceOf(h.Region, period); place != nil {
				place.Periods = withPeriod(place.Periods, period)
			}
		}
	}
}

func (g *Grouping) placeKey(r region.Region, period activity.Period) (k placeKey) {
	for _, key := range g.Keys {
		switch key {
		case Region:
			k.region = r.Name
		case Zone:
			k.zone = r.Zone
		case Period:
			k.period = period
		case Decade:
			k.decade = period.Decade()
		}
	}
	return k
}

// PlaceOf returns the place that a region's period belongs to; nil if it is not selected or has no group.
func (g *Grouping) PlaceOf(r region.Region, period activity.Period) *Place {
	if g.lastPlace != nil && period == g.lastPeriod && r.Name == g.lastRegion {
		return g.lastPlace
	}
	if !g.HasPlace(r, period) {
		return nil
	}
	if key := g.placeKey(r, period); g.lastPlace == nil || key != g.lastKey {
		g.lastKey, g.lastPlace = key, g.places[key]
	}
	g.lastRegion, g.lastPeriod = r.Name, period
	return g.lastPlace
}

// GroupOf returns the group that a term belongs to; nil if it is not selected or there is none.
func (g *Grouping) GroupOf(class *activity.Class, kind method.Kind, of method.Activity) *Group {
	place := g.PlaceOf(class.Region, class.Period)
	if place == nil || !g.narrowing.keeps(class, kind, of) {
		return nil
	}
	return g.groupIn(place, class, kind, of)
}

// mostSearched is the number of groups in a place up to which searching them is faster than a map.
const mostSearched = 8

func (g *Grouping) groupIn(place *Place, class *activity.Class, kind method.Kind, of method.Activity) *Group {
	if len(place.Groups) > mostSearched {
		return g.groups[g.groupKey(place, class, kind, of)]
	}
groups:
	for _, group := range place.Groups {
		for _, key := range g.landKeys {
			if group.Values[key] != key.of(class, kind, of) {
				continue groups
			}
		}
		return group
	}
	return nil
}

func (g *Grouping) groupKey(place *Place, class *activity.Class, kind method.Kind, of method.Activity) groupKey {
	k := groupKey{place: place}
	for _, key := range g.landKeys {
		k.values[key-Land] = key.of(class, kind, of)
	}
	return k
}

// ValuesOf returns the values of the grouping's keys for a term.
func (g *Grouping) ValuesOf(class *activity.Class, kind method.Kind, of method.Activity) (values Values) {
	for _, key := range g.Keys {
		values[key] = key.of(class, kind, of)
	}
	return values
}

func (g *Grouping) add(e *ledger.Entry) {
	place := g.PlaceOf(e.Class.Region, e.Class.Period)
	if place == nil {
		if !g.HasPlace(e.Class.Region, e.Class.Period) {
			return
		}
		place = g.newPlace(e.Class)
	}
	place.Periods = withPeriod(place.Periods, e.Class.Period)
	if g.keepsEntries && len(place.Groups) == 1 && len(g.landKeys) == 0 && !g.bySource && len(g.narrowing) == 0 {
		place.Groups[0].addWhole(e)
		return
	}
	g.targets = g.targets[:0]
	for i := range e.Lines {
		line := &e.Lines[i]
		var group *Group
		if (line.Kind != method.Extent || !g.bySource) && g.narrowing.keeps(line.Class, line.Kind, e.Activity) {
			if group = g.groupIn(place, line.Class, line.Kind, e.Activity); group == nil {
				group = g.newGroup(place, line, e.Activity)
			}
			group.add(line, g.bySource)
		}
		g.targets = append(g.targets, group)
	}
	if g.keepsEntries {
		g.shareOut(e)
	}
}

// shareOut gives each of the targets its lines of the entry.
func (g *Grouping) shareOut(e *ledger.Entry) {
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

func (g *Grouping) newPlace(class *activity.Class) *Place {
	place := &Place{}
	g.places[g.placeKey(class.Region, class.Period)] = place
	return place
}

func (g *Grouping) newGroup(place *Place, line *ledger.Line, of method.Activity) *Group {
	group := &Group{Values: g.ValuesOf(line.Class, line.Kind, of), Place: place}
	if len(g.landKeys) > 0 {
		g.groups[g.groupKey(place, line.Class, line.Kind, of)] = group
	}
	g.Groups, place.Groups = append(g.Groups, group), append(place.Groups, group)
	return group
}

// Notes says how the groups' means come about.
func (g *Grouping) Notes() (notes msg.Notes) {
	most, mixesDecadeAndYears := 0, false
	for _, place := range g.places {
		most = max(most, len(place.Periods))
		for _, period := range place.Periods {
			mixesDecadeAndYears = mixesDecadeAndYears || period.IsDecade && slices.ContainsFunc(place.Periods, func(p activity.Period) bool { return p != period && period.Covers(p) })
		}
	}
	if mixesDecadeAndYears {
		notes.Assume(msg.T("A decade's own row counts as one period beside the years of that decade. Group by period to keep them apart.",
			"年代本身的数据行与该年代内的各年份并列，计作一个时期。按时期分组可将它们分开。"))
	}
	if most > 1 {
		notes.Assume(msg.T("Periods are never added up: each value is the annual mean over the periods present (up to %d).", "各时期不累加：每个数值均为现有时期（最多 %d 个）的年均值。", most))
	}
	if slices.Contains(g.Keys, Zone) && slices.ContainsFunc(g.Groups, func(group *Group) bool { return group.Values[Zone] == "" }) {
		notes.Assume(msg.T("The row with a blank zone holds regions that lie in none of Zou's five zones, such as Qinghai and Tibet.", "分区为空的行包含不属于 Zou 五个分区的地区，如青海和西藏。"))
	}
	return notes
}
