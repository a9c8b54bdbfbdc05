package review

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// rowGaps sums up the gaps of one row.
type rowGaps struct {
	rowShare
	filledKg, leftKg, holesKg float64 // what the estimates add, over all the row's periods
}

func (g *rowGaps) with(share float64) rowShare { return rowShare{g.grouping, g.group, share} }

func (g *rowGaps) totalKg() float64 { return g.group.N2ONKg() * float64(g.group.Periods) }

// filledShare is how far the row would be off without filling.
func (g *rowGaps) filledShare() float64 { return shareOf(-g.filledKg, g.totalKg()) }

// leftShare is how far the gaps that are left put the row off.
func (g *rowGaps) leftShare() float64 { return shareOf(-g.leftKg, g.totalKg()+g.leftKg) }

// holesShare is how far the holes put the row off.
func (g *rowGaps) holesShare() float64 { return shareOf(-g.holesKg, g.totalKg()+g.holesKg) }

func shareOf(part, whole float64) float64 {
	if whole == 0 && part != 0 {
		return math.Copysign(1, part)
	} else if whole == 0 {
		return 0
	}
	return part / math.Abs(whole)
}

// gapRows finds or adds the row that a shift falls into. A row that only the estimates would make gets an empty group.
type gapRows struct {
	all     []*rowGaps
	byGroup map[*inventory.Group]*rowGaps
	absent  map[absentRow]*inventory.Group
	holes   []holeEffect
}

type absentRow struct {
	grouping *inventory.Grouping
	values   inventory.Values
}

func (r *gapRows) of(grouping *inventory.Grouping, group *inventory.Group) *rowGaps {
	if r.byGroup[group] == nil {
		r.byGroup[group] = &rowGaps{rowShare: rowShare{grouping: grouping, group: group}}
		r.all = append(r.all, r.byGroup[group])
	}
	return r.byGroup[group]
}

func (r *gapRows) groupOf(grouping *inventory.Grouping, s shift, isFilled bool) *inventory.Group {
	group := grouping.GroupOf(s.class, s.kind, s.activity)
	if group != nil || isFilled || s.kg < 0 || !grouping.HasPlace(s.class.Region, s.class.Period) {
		return group
	}
	key := absentRow{grouping, grouping.ValuesOf(s.class, s.kind, s.activity)}
	if r.absent[key] == nil {
		r.absent[key] = &inventory.Group{Values: key.values}
	}
	return r.absent[key]
}

func (w *weighing) gapRows() *gapRows {
	rows := &gapRows{byGroup: map[*inventory.Group]*rowGaps{}, absent: map[absentRow]*inventory.Group{}}
	for _, grouping := range w.Groupings {
		for i := range w.effects {
			e := &w.effects[i]
			for _, s := range e.shifts {
				if group := rows.groupOf(grouping, s, e.IsFilled); group != nil && e.IsFilled {
					rows.of(grouping, group).filledKg += s.kg
				} else if group != nil {
					rows.of(grouping, group).leftKg += s.kg
				}
			}
		}
		w.findHoles(grouping, func(h hole, shifts []shift) {
			effect := holeEffect{hole: h}
			for _, s := range shifts {
				if group := rows.groupOf(grouping, s, false); group != nil {
					row := rows.of(grouping, group)
					row.holesKg, effect.rows, w.mark(group).HasHole = row.holesKg+s.kg, addRanked(effect.rows, row, s.kg), true
				}
			}
			rows.holes = append(rows.holes, effect)
		})
	}
	return rows
}

// cause is one kind of gap, with the rows of which it is a warning.
type cause struct {
	rows []rowShare
	warn func([]rowShare, *gapRows)
}

func (w *weighing) weighGaps() {
	all := w.gapRows()
	makesTrend := w.IsTrend && w.gapsMakeTrend(all)
	filled, left, holes := cause{warn: w.warnOfFilled}, cause{warn: w.warnOfLeft}, cause{warn: w.warnOfHoles}
	var smallHoles []rowShare
	for _, row := range all.all {
		if share := row.filledShare(); math.Abs(share) >= msg.WarningShare {
			filled.rows, w.mark(row.group).Gap = append(filled.rows, row.with(share)), Filled
		}
		off, lacking := row.leftShare(), row.holesShare()
		largest := max(math.Abs(off), math.Abs(lacking))
		isBroken := max(largest, math.Abs(off+lacking)) >= msg.WarningShare || makesTrend && off+lacking != 0
		// A small part does not borrow the weight of a large one.
		weighs := func(share float64) bool { return isBroken && math.Abs(share) >= min(largest/10, msg.WarningShare) }
		if isBroken {
			w.mark(row.group).Gap = Break
		}
		if weighs(off) {
			left.rows = append(left.rows, row.with(off))
		}
		if weighs(lacking) {
			holes.rows = append(holes.rows, row.with(lacking))
		} else if lacking != 0 {
			smallHoles = append(smallHoles, row.with(lacking))
		}
	}
	var causes []ranked[cause]
	for _, c := range []cause{left, holes, filled} {
		if largestFirst(c.rows); c.rows != nil {
			causes = appendRanked(causes, c, math.Abs(c.rows[0].share))
		}
	}
	sortRanked(causes)
	for _, c := range causes {
		c.value.warn(c.value.rows, all)
	}
	if largestFirst(smallHoles); holes.rows == nil && smallHoles != nil {
		w.Notes.Assume(w.holeSentence(smallHoles, all))
	}
	w.Notes.Add(w.budget.GapNotes(w.selects, w.inventory.Ignore)...)
}

// gapsMakeTrend reports whether the gaps that are left account for a warning's share of the change itself.
func (w *weighing) gapsMakeTrend(rows *gapRows) bool {
	var kg, completeKg [2]float64
	for side, grouping := range w.Groupings {
		for _, group := range grouping.Groups {
			kg[side], completeKg[side] = group.N2ONKg(), group.N2ONKg()
			if row := rows.byGroup[group]; row != nil {
				completeKg[side] += (row.leftKg + row.holesKg) / float64(group.Periods)
			}
		}
	}
	const rounding = 1e-9
	change, completeChange := kg[1]/kg[0]-1, completeKg[1]/completeKg[0]-1
	return math.Abs(change-completeChange) > max(msg.WarningShare*math.Abs(change), rounding)
}

func (w *weighing) warnOfFilled(rows []rowShare, all *gapRows) {
	w.warn(msg.T("Figures that the statistics lack are filled from other years. Left empty, they would put the result off by %s. The largest: %s. Add these figures to replace the estimates.",
		"统计数据中缺失的数值已据其他年份填补；若不填补，会使%s。影响最大的是：%s。请补充这些数据以取代估计值。", w.changes(rows), w.largestCases(rows, all, true)),
		rows, func(share float64) msg.Text {
			return msg.T("It rests on filled figures, without which it would be off by %s.", "含填补的数据；若不填补将%s。", tooLowOrHigh(share))
		})
}

func (w *weighing) warnOfLeft(rows []rowShare, all *gapRows) {
	w.warn(msg.T("Gaps are left in the statistics. Judged by the region's other periods, they put the result off by %s. The largest: %s. Add these figures, or compare only periods that have them.",
		"统计数据存在未填补的缺口。参照该地区的其他时期，%s。影响最大的是：%s。请补充这些数据，或只比较数据齐全的时期。", w.changes(rows), w.largestCases(rows, all, false)),
		rows, func(share float64) msg.Text {
			return msg.T("A gap in the statistics puts it off by about %s.", "统计数据有缺口，约%s。", tooLowOrHigh(share))
		})
}

// largestCases names the places whose gaps move the rows most, each with the items that matter.
func (w *weighing) largestCases(rows []rowShare, all *gapRows, isFilled bool) msg.Text {
	concerned := groupsOf(rows)
	var byGroup []ranked[*inventory.Group]
	// moved returns how far shifts move the rows concerned, each row counting whichever way it moves.
	moved := func(e *gapEffect, shifts []shift) (kg float64) {
		for _, grouping := range w.Groupings {
			byGroup = byGroup[:0]
			for _, s := range shifts {
				if group := all.groupOf(grouping, s, e.IsFilled); concerned[group] {
					byGroup = addRanked(byGroup, group, s.kg)
				}
			}
			for _, g := range byGroup {
				kg += math.Abs(g.size)
			}
		}
		return kg
	}
	var cases []ranked[*gapEffect]
	for i := range w.effects {
		if e := &w.effects[i]; e.IsFilled == isFilled {
			cases = appendRanked(cases, e, moved(e, e.shifts))
		}
	}
	sortRanked(cases)
	texts, s := make([]msg.Text, len(cases)), w.newShifter()
	for i, c := range cases[:min(len(cases), mostNamed)] {
		var items []ranked[msg.Text]
		for name, alone := range c.value.Items() {
			items = appendRanked(items, name, moved(c.value, s.shifts(w.budget.Sides(alone))))
		}
		texts[i] = msg.T("%s (%s)", "%s（%s）", c.value.Label(), mainItems(items, c.value))
		if counties := c.value.Counties(); counties != nil {
			texts[i] = msg.T("%s in %s", "%s，涉及%s", texts[i], msg.Names(counties, 2))
		}
	}
	return msg.List(texts, mostNamed)
}

// mainItems leaves out what has less than a tenth of the largest effect. Items that matter only together are all named.
func mainItems(items []ranked[msg.Text], e *gapEffect) msg.Text {
	var names []msg.Text
	sortRanked(items)
	for _, item := range items {
		if item.size >= items[0].size/10 {
			names = append(names, item.value)
		}
	}
	if names == nil {
		for name := range e.Items() {
			names = append(names, name)
		}
	}
	return msg.List(names, 3)
}
