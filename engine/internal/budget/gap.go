package budget

import (
	"iter"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Gap is the figures that one place lacks although other periods have them: those that are filled, or those that are left.
type Gap struct {
	*Account
	IsFilled bool
	items    itemSet
}

// Gaps yields the gaps of the places that selects keeps. Precipitation is no part of them: a method that needs it has nothing to
// set against the filled value, so its rows carry a doubt instead.
func (b *Budget) Gaps(selects func(Place) bool) iter.Seq[Gap] {
	return func(yield func(Gap) bool) {
		for _, a := range b.accounts {
			if a.filled|a.left == 0 || !selects(a.Place) {
				continue
			}
			gaps := [2]Gap{{a, true, a.filled}, {a, false, a.left}}
			if b.reach == AsGiven {
				gaps[0].items, gaps[1].items = 0, a.filled|a.left
			}
			for _, g := range gaps {
				if g.items &^= 1 << precipitation; g.items != 0 && !yield(g) {
					return
				}
			}
		}
	}
}

// Items yields the name of each item of the gap, with the gap of that item alone.
func (g Gap) Items() iter.Seq2[msg.Text, Gap] {
	return func(yield func(msg.Text, Gap) bool) {
		for _, i := range g.items.items() {
			if !yield(i.name(), Gap{g.Account, g.IsFilled, 1 << i}) {
				return
			}
		}
	}
}

// Counties names those of the place's counties that have the gap.
func (g Gap) Counties() (names []string) {
	items := g.items.items()
	for _, s := range g.sheets {
		lacks := slices.ContainsFunc(items, func(i item) bool { return s.cell(i).state == filled || s.cell(i).state == left })
		if s.part != "" && lacks {
			names = append(names, s.part)
		}
	}
	return names
}

// Sides returns the place's rows without the gap's figures, and with estimates for them.
// They are the same for every method, so the first few thousand are kept. The caller must not change them.
func (b *Budget) Sides(g Gap) (without, with []activity.Row) {
	const mostKept = 5000
	sides, isKept := b.sides[g]
	if !isKept {
		if sides[0], sides[1] = b.findSides(g); len(b.sides) < mostKept {
			b.sides[g] = sides
		}
	}
	return sides[0], sides[1]
}

func (b *Budget) findSides(g Gap) (without, with []activity.Row) {
	low, high := b.reach, completed
	if g.IsFilled {
		low, high = AsGiven, Filled
	}
	rows := func(lower itemSet) []activity.Row {
		f := g.figures(high, lower, low)
		var out output // New has reported the faults of the figures in use
		g.divide(&out, b.whole(g.Account, &f), &f)
		return out.rows
	}
	return rows(g.items), rows(0)
}

// FilledCount counts the figures in use that are filled in, among the places that selects keeps.
func (b *Budget) FilledCount(selects func(Place) bool) (count int) {
	for _, a := range b.accounts {
		if b.reach != AsGiven && a.filledCount > 0 && selects(a.Place) {
			count += a.filledCount
		}
	}
	return count
}

// GapNotes names the items that are filled, and those whose gaps are left, among the places that selects keeps.
// It passes over what feeds only the ignored sources of N.
func (b *Budget) GapNotes(selects func(Place) bool, ignored [3]bool) (notes msg.Notes) {
	var filledItems, leftItems itemSet
	for _, a := range b.accounts {
		if a.filled|a.left != 0 && selects(a.Place) {
			filledItems, leftItems = filledItems|a.filled, leftItems|a.left
		}
	}
	if b.reach == AsGiven {
		filledItems, leftItems = 0, filledItems|leftItems
	}
	filledItems, leftItems = filledItems&^feedingOnly(ignored), leftItems&^feedingOnly(ignored)
	if filledItems != 0 {
		notes.Assume(msg.T("Gaps in the statistics are filled from the region's other years: by interpolation, else from the nearest year within five, and precipitation with the mean. Filled (%d in all): %s.",
			"统计数据的缺口已据本地区其他年份填补：前后都有数据时线性插值，否则取五年内最近的年份，降水量取多年均值。共填补 %d 个数值，涉及：%s。", b.FilledCount(selects), filledItems.names()))
	}
	if leftItems != 0 {
		notes.Assume(msg.T("Some periods lack figures that others have, and these are not filled: %s.", "以下统计项在部分时期缺失，且未填补：%s。", leftItems.names()))
	}
	return notes
}
