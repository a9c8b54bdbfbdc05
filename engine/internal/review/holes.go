package review

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// hole is a region that has no N in a period, or none of one source, although it has in others. Holes are never filled.
type hole struct {
	budget.Place
	source int // wholeRegion, or an activity.Source
}

const wholeRegion = -1

// placeHoles holds the holes in one place of a result, sized by the N of each region's nearest period.
type placeHoles struct {
	place                *inventory.Place
	presentKg, lackingKg float64
	count                int
	largest              []ranked[hole]
}

// share returns the part of the place's N that it lacks; 0 for nil.
func (h *placeHoles) share() float64 {
	if h == nil {
		return 0
	}
	return h.lackingKg / (h.presentKg + h.lackingKg)
}

func (h *placeHoles) add(at hole, kg float64) {
	h.lackingKg, h.count, h.largest = h.lackingKg+kg, h.count+1, append(h.largest, ranked[hole]{at, kg})
	if len(h.largest) > 4*mostNamed {
		sortRanked(h.largest)
		h.largest = h.largest[:mostNamed]
	}
}

// holeFinder compares the selected periods with all periods; for a trend, only with each other.
type holeFinder struct {
	*inventory.Inventory
	grouping *inventory.Grouping
	wide     []*inventory.History // zones and China, which stand in for the regions inside them
	found    []*placeHoles
	byPlace  map[*inventory.Place]*placeHoles
}

func (w *weighing) holesOf(grouping *inventory.Grouping) []*placeHoles {
	f := &holeFinder{Inventory: w.inventory, grouping: grouping, byPlace: map[*inventory.Place]*placeHoles{}}
	f.wide = slices.DeleteFunc(slices.Clone(f.Panel.Regions), func(h *inventory.History) bool { return !isWide(h.Region) })
	periods := slices.DeleteFunc(slices.Clone(f.Panel.Periods), func(p activity.Period) bool { return !grouping.HasPeriod(p) })
	for _, h := range f.Panel.Regions {
		if grouping.HasRegion(h.Region) {
			f.search(h, periods)
		}
	}
	for _, h := range f.Panel.Regions {
		for i := 0; i < len(h.Periods) && len(f.found) > 0; i++ {
			if holes := f.byPlace[grouping.PlaceOf(h.Region, h.Periods[i].Period)]; holes != nil {
				holes.presentKg += f.countedKg(&h.Periods[i], wholeRegion)
			}
		}
	}
	return f.found
}

func isWide(r region.Region) bool { return r.Level == region.Zone || r.Level == region.Nation }

func (f *holeFinder) search(h *inventory.History, periods []activity.Period) {
	var ever [3]bool
	for i := range h.Periods {
		for source, given := range h.Periods[i].Given {
			ever[source] = ever[source] || given
		}
	}
	isByRegion := slices.Contains(f.grouping.Keys, inventory.Region) // then a mean runs over the region's own periods
	for _, period := range periods {
		at, isPresent := h.Find(period)
		if !isPresent {
			if !isByRegion && !f.isCovered(h, period) {
				f.add(h, period, wholeRegion)
			}
			continue
		}
		for source, given := range h.Periods[at].Given {
			if ever[source] && !given && !h.Periods[at].Budgeted { // the budget's gaps are weighed item by item
				f.add(h, period, source)
			}
		}
	}
}

// isCovered reports whether other rows stand for the region in the period: those of a region around or inside it,
// or its own for the period's decade or years.
func (f *holeFinder) isCovered(h *inventory.History, period activity.Period) bool {
	others := f.wide
	if isWide(h.Region) {
		others = f.Panel.Regions
	}
	_, hasDecade := h.Find(period.Decade())
	hasYears := period.IsDecade && slices.ContainsFunc(h.Periods, func(p inventory.Presence) bool { return period.Covers(p.Period) })
	sharesPlace := !slices.Contains(f.grouping.Keys, inventory.Period) && len(f.grouping.Filter.On(inventory.Period)) == 0
	return (hasDecade || hasYears) && sharesPlace || slices.ContainsFunc(others, func(other *inventory.History) bool {
		_, isPresent := other.Find(period)
		return isPresent && (other.Region.Contains(h.Region) || h.Region.Contains(other.Region))
	})
}

func (f *holeFinder) add(h *inventory.History, period activity.Period, source int) {
	place := f.grouping.PlaceOf(h.Region, period)
	if place == nil || !slices.Contains(place.Periods, period) {
		return
	}
	kg := f.nearestKg(h, period, source)
	if kg == 0 {
		return
	}
	if f.byPlace[place] == nil {
		f.byPlace[place] = &placeHoles{place: place}
		f.found = append(f.found, f.byPlace[place])
	}
	f.byPlace[place].add(hole{budget.Place{Region: h.Region, Period: period}, source}, kg)
}

func (f *holeFinder) nearestKg(h *inventory.History, period activity.Period, source int) (kg float64) {
	least := math.Inf(1)
	for i := range h.Periods {
		p := &h.Periods[i]
		distance := math.Abs(p.Period.Midpoint() - period.Midpoint())
		if distance < least && f.Spans(p.Period) && (source == wholeRegion || p.Given[source]) {
			least, kg = distance, f.countedKg(p, source)
		}
	}
	return kg
}

func (f *holeFinder) countedKg(p *inventory.Presence, only int) (kg float64) {
	for source, counts := range f.CouldCount {
		if counts && (only == wholeRegion || only == source) {
			kg += p.NKg[source]
		}
	}
	return kg
}

// noteHoles warns of the holes of the broken rows, or else mentions those of all.
func (w *weighing) noteHoles(all, broken []*rowGaps) {
	rows, cases := holeRows(broken)
	if rows != nil {
		w.warn(w.holeSentence(rows, cases), rows, func(share float64) msg.Text {
			return msg.T("It lacks a region or a source of N that other periods have: about %s.", "缺少其他时期有的地区或氮源，偏差约 %s。", signed(share))
		})
	} else if rows, cases = holeRows(all); rows != nil {
		w.Notes.Assume(w.holeSentence(rows, cases))
	}
}

func holeRows(gaps []*rowGaps) (rows []rowShare, cases []*placeHoles) {
	seen := map[*placeHoles]bool{nil: true}
	for _, g := range gaps {
		if g.holes != nil {
			rows = append(rows, rowShare{g.grouping, g.group, -g.holes.share()})
		}
		if !seen[g.holes] {
			seen[g.holes], cases = true, append(cases, g.holes)
		}
	}
	largestFirst(rows)
	return rows, cases
}

func (w *weighing) holeSentence(rows []rowShare, places []*placeHoles) msg.Text {
	var largest []ranked[hole]
	count := 0
	for _, p := range places {
		largest, count = append(largest, p.largest...), count+p.count
	}
	sortRanked(largest)
	cases := make([]msg.Text, count)
	for i, c := range largest[:min(len(largest), mostNamed)] {
		what := msg.T("N", "施氮量")
		if c.value.source != wholeRegion {
			what = method.SourceLabels[c.value.source]
		}
		cases[i] = msg.T("%s has no %s in %s", "%[1]s %[3]s没有%[2]s", c.value.Region.Label(), what, periodLabel(c.value.Period))
	}
	return msg.T("Some regions lack some periods or sources of N, so the periods do not cover the same land: %s. Judged by their nearest periods, the result is off by %s. Add the figures, or select what all periods have.",
		"部分地区缺少某些时期或氮源的数据，各时期的覆盖范围不一致：%s。参照其最近的时期，偏差约 %s。请补充数据，或只选各时期都有的部分。", msg.List(cases, mostNamed), w.changes(rows))
}

func periodLabel(p activity.Period) msg.Text {
	if p.Year == 0 {
		return msg.T("the rows without a period", "未注明时期的行")
	}
	return timeLabel(p.String())
}
