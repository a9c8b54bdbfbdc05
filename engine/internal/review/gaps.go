package review

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// gapEffect is what the estimates for one gap add to each kind of term.
type gapEffect struct {
	budget.Gap
	shifts []shift
}

type shift struct {
	class    *activity.Class
	kind     method.Kind
	activity method.Activity
	kg       float64
}

func (r *Review) selects(p budget.Place) bool { return r.inventory.HasPlace(p.Region, p.Period) }

func (r *Review) findGapEffects() {
	s := r.newShifter()
	for gap := range r.budget.Gaps(r.selects) {
		if shifts := s.shifts(gap); len(shifts) > 0 {
			r.effects = append(r.effects, gapEffect{gap, slices.Clone(shifts)})
		}
	}
}

// shifter sets a place's terms with a gap's estimates against those without.
type shifter struct {
	budget    *budget.Budget
	evaluator *inventory.Evaluator
	terms     []method.Term
	found     []shift
}

func (r *Review) newShifter() *shifter {
	evaluator, _ := r.inventory.Evaluator() // its settings have made the inventory
	return &shifter{budget: r.budget, evaluator: evaluator}
}

// shifts is valid until the next call.
func (s *shifter) shifts(gap budget.Gap) []shift {
	without, with := s.budget.Sides(gap)
	s.found = s.found[:0]
	grossKg := s.add(with, 1) + s.add(without, -1)
	const rounding = 1e-12
	return slices.DeleteFunc(s.found, func(sh shift) bool { return math.Abs(sh.kg) <= rounding*grossKg })
}

func (s *shifter) add(rows []activity.Row, sign float64) (grossKg float64) {
	for i := range rows {
		s.terms, _ = s.evaluator.Terms(s.terms[:0], &rows[i]) // a scenario that needs the missing figure gives no terms
		for j := range s.terms {
			t := &s.terms[j]
			at := slices.IndexFunc(s.found, func(sh shift) bool {
				return sh.kind == t.Kind && sh.activity == t.Activity && sh.class.Land == t.Class.Land && sh.class.Regime == t.Class.Regime && sh.class.Crop == t.Class.Crop
			})
			if at < 0 {
				at, s.found = len(s.found), append(s.found, shift{t.Class, t.Kind, t.Activity, 0})
			}
			s.found[at].kg, grossKg = s.found[at].kg+sign*t.N2ONKg(), grossKg+math.Abs(t.N2ONKg())
		}
	}
	return grossKg
}

// rowGaps sums up the gaps of one row.
type rowGaps struct {
	rowShare
	filledKg, leftKg float64 // what the estimates add, over all the row's periods
	holes            *placeHoles
}

func (g *rowGaps) totalKg() float64 { return g.group.N2ONKg() * float64(g.group.Periods) }

// filledShare is how far the row would be off without filling.
func (g *rowGaps) filledShare() float64 { return shareOf(-g.filledKg, g.totalKg()) }

// leftShare is how far the gaps that are left put the row off.
func (g *rowGaps) leftShare() float64 { return shareOf(-g.leftKg, g.totalKg()+g.leftKg) }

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

func (r *gapRows) groupOf(grouping *inventory.Grouping, e *gapEffect, s shift) *inventory.Group {
	group := grouping.GroupOf(s.class, s.kind, s.activity)
	if group != nil || e.IsFilled || s.kg < 0 || !grouping.HasPlace(e.Region, e.Period) {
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
				if group := rows.groupOf(grouping, e, s); group != nil && e.IsFilled {
					rows.of(grouping, group).filledKg += s.kg
				} else if group != nil {
					rows.of(grouping, group).leftKg += s.kg
				}
			}
		}
		for _, holes := range w.holesOf(grouping) {
			for _, group := range holes.place.Groups {
				rows.of(grouping, group).holes = holes
				w.mark(group).HasHole = true
			}
		}
	}
	return rows
}

func (w *weighing) weighGaps() {
	rows := w.gapRows()
	makesTrend := w.IsTrend && w.gapsMakeTrend(rows)
	var filled, left []rowShare
	var broken []*rowGaps
	for _, row := range rows.all {
		if share := row.filledShare(); math.Abs(share) >= msg.WarningShare {
			filled, w.mark(row.group).Gap = append(filled, rowShare{row.grouping, row.group, share}), Filled
		}
		off, lacking := row.leftShare(), row.holes.share()
		if max(math.Abs(off), lacking, math.Abs(off-lacking)) < msg.WarningShare && !(makesTrend && off != lacking) {
			continue
		}
		if w.mark(row.group).Gap = Break; off != 0 {
			left = append(left, rowShare{row.grouping, row.group, off})
		}
		broken = append(broken, row)
	}
	w.warnOfLeft(left, rows)
	w.noteHoles(rows.all, broken)
	w.warnOfFilled(filled, rows)
	w.Notes.Add(w.budget.GapNotes(w.selects)...)
}

// gapsMakeTrend reports whether the gaps that are left account for a warning's share of the change itself.
func (w *weighing) gapsMakeTrend(rows *gapRows) bool {
	var kg, completeKg [2]float64
	for side, grouping := range w.Groupings {
		for _, group := range grouping.Groups {
			kg[side], completeKg[side] = group.N2ONKg(), group.N2ONKg()
			if row := rows.byGroup[group]; row != nil {
				completeKg[side] /= (1 + row.leftShare()) * (1 - row.holes.share())
			}
		}
	}
	const rounding = 1e-9
	change, completeChange := kg[1]/kg[0]-1, completeKg[1]/completeKg[0]-1
	return math.Abs(change-completeChange) > max(msg.WarningShare*math.Abs(change), rounding)
}

func (w *weighing) warnOfFilled(rows []rowShare, all *gapRows) {
	if largestFirst(rows); rows == nil {
		return
	}
	w.warn(msg.T("Figures that the statistics lack are filled from other years. Left empty, they would put the result off by %s. The largest: %s. Add these figures to replace the estimates.",
		"统计数据中缺失的数值已据其他年份填补；若不填补，结果将偏差 %s。影响最大的是：%s。请补充这些数据以取代估计值。", w.changes(rows), w.largestCases(rows, all, true)),
		rows, func(share float64) msg.Text {
			return msg.T("It rests on filled figures, without which it would be off by %s.", "含填补的数据；若不填补将偏差 %s。", signed(share))
		})
}

func (w *weighing) warnOfLeft(rows []rowShare, all *gapRows) {
	if largestFirst(rows); rows == nil {
		return
	}
	w.warn(msg.T("Gaps are left in the statistics. Judged by the region's other periods, they put the result off by %s. The largest: %s. Add these figures, or compare only periods that have them.",
		"统计数据存在未填补的缺口，参照该地区其他时期，结果偏差约 %s。影响最大的是：%s。请补充这些数据，或只比较数据齐全的时期。", w.changes(rows), w.largestCases(rows, all, false)),
		rows, func(share float64) msg.Text {
			return msg.T("A gap in the statistics puts it off by about %s.", "统计数据有缺口，偏差约 %s。", signed(share))
		})
}

// largestCases names the places whose gaps move the rows most, each with the items that matter.
func (w *weighing) largestCases(rows []rowShare, all *gapRows, isFilled bool) msg.Text {
	concerned := map[*inventory.Group]bool{}
	for _, row := range rows {
		concerned[row.group] = true
	}
	// moved returns how far shifts move the rows concerned, each row counting whichever way it moves.
	moved := func(e *gapEffect, shifts []shift) (kg float64) {
		for _, grouping := range w.Groupings {
			byGroup := map[*inventory.Group]float64{}
			for _, s := range shifts {
				if group := all.groupOf(grouping, e, s); concerned[group] {
					kg -= math.Abs(byGroup[group])
					byGroup[group] += s.kg
					kg += math.Abs(byGroup[group])
				}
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
			items = appendRanked(items, name, moved(c.value, s.shifts(alone)))
		}
		texts[i] = msg.T("%s (%s)", "%s（%s）", c.value.Label(), mainItems(items, c.value))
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

type ranked[T any] struct {
	value T
	size  float64
}

func appendRanked[T any](list []ranked[T], value T, size float64) []ranked[T] {
	if size > 0 {
		return append(list, ranked[T]{value, size})
	}
	return list
}

func sortRanked[T any](list []ranked[T]) {
	slices.SortStableFunc(list, func(a, b ranked[T]) int { return cmp.Compare(b.size, a.size) })
}
