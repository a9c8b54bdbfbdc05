package review

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// hole is what a region lacks in a period although it has it in others: all its land, a county or a crop,
// or one amount of these. Holes are never filled. They are weighed by the terms of the nearest period that has them.
type hole struct {
	budget.Place
	piece  inventory.PieceKey // empty for the whole region
	amount activity.Amount    // or everything
}

const everything = activity.AmountCount

// holeFinder compares the selected periods with all periods; for a trend, only with each other.
type holeFinder struct {
	*inventory.Inventory
	grouping *inventory.Grouping
	shifter  *shifter
	wide     []*inventory.History // zones and China, which stand in for the regions inside them
	// found gets each hole with what it would add, which is valid until it returns.
	found func(hole, []shift)

	with, without []activity.Row
}

func (w *weighing) findHoles(grouping *inventory.Grouping, found func(hole, []shift)) {
	f := &holeFinder{Inventory: w.inventory, grouping: grouping, shifter: w.newShifter(), found: found}
	f.wide = slices.DeleteFunc(slices.Clone(f.Panel.Regions), func(h *inventory.History) bool { return !isWide(h.Region) })
	periods := slices.DeleteFunc(slices.Clone(f.Panel.Periods), func(p activity.Period) bool { return !grouping.HasPeriod(p) })
	for _, h := range f.Panel.Regions {
		if !grouping.HasRegion(h.Region) {
			continue
		}
		for _, period := range periods {
			if h.Has(period) {
				f.searchPieces(h, period)
			} else if f.misses(h, period) {
				f.weighRegion(h, period)
			}
		}
	}
}

func isWide(r region.Region) bool { return r.Level == region.Zone || r.Level == region.Nation }

// misses reports whether a row of the result runs over a period that the region lacks, with nothing in the region's place.
// A mean by region runs over the region's own periods.
func (f *holeFinder) misses(h *inventory.History, period activity.Period) bool {
	if slices.Contains(f.grouping.Keys, inventory.Region) {
		return false
	}
	place := f.grouping.PlaceOf(h.Region, period)
	return place != nil && slices.Contains(place.Periods, period) && !f.isCovered(h, period)
}

// isCovered reports whether other rows stand for the region in the period: those of a region around or inside it,
// or its own for the period's decade or years.
func (f *holeFinder) isCovered(h *inventory.History, period activity.Period) bool {
	others := f.wide
	if isWide(h.Region) {
		others = f.Panel.Regions
	}
	hasYears := period.IsDecade && slices.ContainsFunc(h.Periods, period.Covers)
	sharesPlace := !slices.Contains(f.grouping.Keys, inventory.Period) && len(f.grouping.Filter.On(inventory.Period)) == 0
	return (h.Has(period.Decade()) || hasYears) && sharesPlace || slices.ContainsFunc(others, func(other *inventory.History) bool {
		return other.Has(period) && (other.Region.Contains(h.Region) || h.Region.Contains(other.Region))
	})
}

func (f *holeFinder) weighRegion(h *inventory.History, period activity.Period) {
	nearest := f.nearest(period, len(h.Periods), func(i int) (activity.Period, bool) { return h.Periods[i], true })
	f.with = f.with[:0]
	for i := 0; nearest >= 0 && i < len(h.Pieces); i++ {
		if at, isPresent := h.Pieces[i].Find(h.Periods[nearest]); isPresent {
			f.borrow(&h.Pieces[i].Periods[at], period, 1)
		}
	}
	f.found(hole{Place: budget.Place{Region: h.Region, Period: period}, amount: everything}, f.shifter.shifts(nil, f.with))
}

// nearest returns the index of the closest in time of count periods, among those that are usable; -1 if none is.
func (f *holeFinder) nearest(to activity.Period, count int, period func(int) (_ activity.Period, isUsable bool)) int {
	at, least := -1, math.Inf(1)
	for i := range count {
		p, isUsable := period(i)
		if distance := math.Abs(p.Midpoint() - to.Midpoint()); isUsable && distance < least && f.Spans(p) {
			at, least = i, distance
		}
	}
	return at
}

// borrow appends a share of another period's rows, as if they were this period's.
func (f *holeFinder) borrow(from *inventory.Presence, period activity.Period, share float64) {
	var original, moved *activity.Class
	for row := range f.Panel.Rows(from) {
		if row.Class != original {
			original, moved = row.Class, new(*row.Class)
			moved.Period = period
		}
		part := row.Part(share)
		part.Class = moved
		f.with = append(f.with, part)
	}
}

func (f *holeFinder) searchPieces(h *inventory.History, period activity.Period) {
	var unreplaced map[activity.Period]float64
	for _, piece := range h.Pieces {
		at, isPresent := piece.Find(period)
		if isPresent && piece.Periods[at].Budgeted { // the budget's gaps are weighed item by item
			continue
		}
		where := hole{Place: budget.Place{Region: h.Region, Period: period}, amount: everything}
		if len(h.Pieces) > 1 {
			where.piece = piece.PieceKey
		}
		if isPresent {
			f.searchAmounts(where, piece, piece.Periods[at].Given)
		} else if from := f.nearestWith(piece, period, ^activity.AmountSet(0)); from != nil {
			if _, isKnown := unreplaced[from.Period]; !isKnown {
				if unreplaced == nil {
					unreplaced = map[activity.Period]float64{}
				}
				unreplaced[from.Period] = unreplacedShare(h, period, from.Period)
			}
			if share := unreplaced[from.Period]; share > 0 {
				f.with = f.with[:0]
				f.borrow(from, period, share)
				f.found(where, f.shifter.shifts(nil, f.with))
			}
		}
	}
}

func (f *holeFinder) nearestWith(piece *inventory.Piece, period activity.Period, amounts activity.AmountSet) *inventory.Presence {
	at := f.nearest(period, len(piece.Periods), func(i int) (activity.Period, bool) {
		return piece.Periods[i].Period, piece.Periods[i].Given&amounts != 0
	})
	if at < 0 {
		return nil
	}
	return &piece.Periods[at]
}

// unreplacedShare says how much of what the period lacks beside the other has nothing in its place. Crops take turns and
// are grouped in many ways, so any new one may stand for all that are gone. A new county stands for one, as after a renaming.
func unreplacedShare(h *inventory.History, period, other activity.Period) float64 {
	var gone, added float64
	for _, piece := range h.Pieces {
		_, isHere := piece.Find(period)
		switch _, isThere := piece.Find(other); {
		case isHere == isThere:
		case isThere:
			gone++
		case piece.County == "":
			return 0
		default:
			added++
		}
	}
	return max(0, 1-added/gone)
}

func (f *holeFinder) searchAmounts(where hole, piece *inventory.Piece, given activity.AmountSet) {
	lacking := piece.Ever &^ given
	for where.amount = range activity.AmountCount {
		if lacking&(1<<where.amount) == 0 {
			continue
		}
		from := f.nearestWith(piece, where.Period, 1<<where.amount)
		if from == nil {
			continue
		}
		f.with = f.with[:0]
		f.borrow(from, where.Period, 1)
		f.without = append(f.without[:0], f.with...)
		for i := range f.without {
			*f.without[i].Amount(where.amount) = math.NaN()
		}
		f.found(where, f.shifter.shifts(f.without, f.with))
	}
}
