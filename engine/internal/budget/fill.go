package budget

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// mostYearsCarried is how far a figure is carried beyond the end of its series.
const mostYearsCarried = 5

// Reach says which estimates stand in for the figures that the statistics lack.
type Reach uint8

// The reaches.
const (
	AsGiven   Reach = iota
	Filled          // those that the rule allows
	completed       // all, however far away their figures are: only for weighing a gap that is left
)

func (r Reach) includes(s state) bool { return s != absent && uint8(s) <= uint8(r)+uint8(given) }

// estimate says how a gap's value was found.
type estimate uint8

const (
	nearestYear estimate = iota
	interpolated
	meanOfYears
)

// estimateGaps gives a value to every item that a year of farming lacks and another period of the same region or county has.
func (h *history) estimateGaps(items []item) {
	var known []*sheet
	for _, p := range h.parts {
		sheets := p.sheets
		slices.SortFunc(sheets, func(s, t *sheet) int { return s.account.Period.Compare(t.account.Period) })
		for _, i := range items {
			known = known[:0]
			for _, s := range sheets {
				if s.cell(i).state == given && s.account.Period.Year != 0 {
					known = append(known, s)
				}
			}
			if len(known) == 0 || len(known) == len(sheets) {
				continue
			}
			for _, s := range sheets {
				if s.lacks(i) {
					s.estimate(i, known)
				}
			}
		}
	}
}

// lacks reports a gap. Where the region has a figure for the whole, its counties have no gap, and the other way round.
func (s *sheet) lacks(i item) bool {
	a := s.account
	if s.cell(i).state != absent || !a.farms() || a.Period.Year == 0 {
		return false
	}
	return !slices.ContainsFunc(a.sheets, func(other *sheet) bool {
		return (other.part == "") != (s.part == "") && other.cell(i).state != absent
	})
}

// hasNitrogen is false for a county that has dropped out of the statistics, whose other figures are then not filled either.
func (s *sheet) hasNitrogen() bool {
	return s.part == "" || s.cell(nitrogen).state == given || slices.ContainsFunc(s.account.sheets, func(whole *sheet) bool {
		return whole.part == "" && whole.cell(nitrogen).state == given
	})
}

// estimate takes the sheets that have the item, in the order of time.
func (s *sheet) estimate(i item, known []*sheet) {
	period := s.account.Period
	distance := func(t *sheet) float64 { return math.Abs(t.account.Period.Midpoint() - period.Midpoint()) }
	var before, after, nearest *sheet
	sum, years := 0.0, 0.0
	for _, t := range known {
		if nearest == nil || distance(t) < distance(nearest) {
			nearest = t
		}
		if t.account.Period.IsDecade {
			continue
		}
		sum, years = sum+t.cell(i).value, years+1
		if t.account.Period.Year < period.Year {
			before = t
		} else if after == nil {
			after = t
		}
	}
	c := s.cell(i)
	*c = cell{value: nearest.cell(i).value, from: nearest.cell(i).from, state: left}
	if year := firstOf(before, after); year != nil && i != nitrogen && !period.IsDecade && s.hasNitrogen() {
		switch {
		case i == precipitation:
			*c = cell{sum / years, year.cell(i).from, filled, meanOfYears}
		case before != nil && after != nil:
			first, last := before.cell(i).value, after.cell(i).value
			*c = cell{first + (last-first)*distance(before)/(distance(before)+distance(after)), year.cell(i).from, filled, interpolated}
		case distance(year) <= mostYearsCarried:
			*c = cell{year.cell(i).value, year.cell(i).from, filled, nearestYear}
		}
	}
	if c.state == filled {
		s.account.filled |= 1 << i
		s.account.filledCount++
	} else {
		s.account.left |= 1 << i
	}
}

func firstOf(a, b *sheet) *sheet {
	if a != nil {
		return a
	}
	return b
}

// figures holds an account's value for each item; NaN for one that is absent.
type figures struct {
	value     [mostItems]float64
	present   itemSet
	estimated itemSet // wholly or in part
}

var noFigures = func() (f figures) {
	for i := range f.value {
		f.value[i] = math.NaN()
	}
	return f
}()

func (f *figures) has(i item) bool { return f.present.has(i) }

// figures adds up the account's sheets. The items in lower take that reach instead.
func (a *Account) figures(reach Reach, lower itemSet, lowerReach Reach) figures {
	f := noFigures
	for column, i := range a.book.items {
		within := reach
		if lower.has(i) {
			within = lowerReach
		}
		sum := 0.0
		for _, s := range a.sheets {
			if c := &s.cells[column]; within.includes(c.state) {
				sum, f.present = sum+c.value, f.present|1<<i
				if c.state != given {
					f.estimated |= 1 << i
				}
			}
		}
		if !f.has(i) {
			continue
		}
		if f.value[i] = sum; averaged.has(i) && len(a.sheets) > 1 {
			f.value[i] = a.mean(i, within)
		}
	}
	f.fitEstimatedAreas()
	return f
}

// mean averages a rate over counties, by the area that it applies to if every county has one.
func (a *Account) mean(i item, reach Reach) float64 {
	area := sownArea
	if i == riceRate {
		area = riceArea
	}
	var sum, count, weighted, totalHa float64
	for _, s := range a.sheets {
		c := s.cell(i)
		if !reach.includes(c.state) {
			continue
		}
		ha := math.NaN()
		if a.book.present.has(area) && reach.includes(s.cell(area).state) {
			ha = s.cell(area).value
		}
		sum, count, weighted, totalHa = sum+c.value, count+1, weighted+c.value*ha, totalHa+ha
	}
	if totalHa > 0 {
		return weighted / totalHa
	}
	return sum / count
}

// fitEstimatedAreas keeps an estimate from contradicting the figures that are given: rice and vegetables lie within the sown area.
func (f *figures) fitEstimatedAreas() {
	var givenHa, estimatedHa float64
	parts := [2]item{riceArea, vegetableArea}
	for _, i := range parts {
		if f.estimated.has(i) {
			estimatedHa += f.value[i]
		} else if activity.Given(f.value[i]) {
			givenHa += f.value[i]
		}
	}
	switch sownHa := f.value[sownArea]; {
	case !(givenHa+estimatedHa > sownHa):
	case f.estimated.has(sownArea):
		f.value[sownArea] = givenHa + estimatedHa
	default:
		for _, i := range parts {
			if f.estimated.has(i) && estimatedHa > 0 {
				f.value[i] *= max(0, sownHa-givenHa) / estimatedHa
			}
		}
	}
}
