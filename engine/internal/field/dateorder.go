package field

import (
	"math"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// reading is a column of dates in one order.
type reading struct {
	order       vocabulary.DateOrder
	days        []float64 // of the cells that are dates in it
	first, last float64
}

// chooseOrder returns the order in which most cells are dates. Where the year stands may also
// follow from how long the sampling would have lasted; day and month are never guessed.
func (c *dateColumn) chooseOrder(how string, hasYears bool) vocabulary.DateOrder {
	if at := slices.Index(dateOrders, how); at >= 0 {
		return vocabulary.DateOrder(at)
	}
	var best []reading
	for order := range vocabulary.MonthFirst + 1 {
		r := reading{order: order, first: math.Inf(1), last: math.Inf(-1)}
		for _, cell := range c.cells {
			if days, ok := cell.In(order); ok && cell.HasYear == hasYears {
				r.days, r.first, r.last = append(r.days, days), min(r.first, days), max(r.last, days)
			}
		}
		switch {
		case best == nil || len(r.days) > len(best[0].days):
			best = []reading{r}
		case len(r.days) == len(best[0].days) && !slices.ContainsFunc(best, func(other reading) bool { return slices.Equal(other.days, r.days) }):
			best = append(best, r)
		}
	}
	shortest, candidates := math.Inf(1), len(best)
	for _, r := range best {
		shortest = min(shortest, r.last-r.first)
	}
	const fewYearsDays, timesLonger = 3 * 365, 3
	best = slices.DeleteFunc(best, func(r reading) bool { return r.last-r.first > max(fewYearsDays, timesLonger*shortest) })
	if candidates > 1 {
		c.explainOrder(best, dates{isCalendar: true, hasYears: hasYears})
	}
	return best[0].order
}

func (c *dateColumn) explainOrder(left []reading, d dates) {
	for _, cell := range c.cells {
		one, ok := cell.In(left[0].order)
		other, hasOther := cell.In(left[len(left)-1].order)
		switch {
		case !ok || cell.Plain:
		case len(left) == 1:
			c.notes.Assume(msg.T("In column %s, %q is read as %s: in any other order the sampling would last for years.", "%s 列的 %q 读作 %s：按其他顺序读取，采样将跨越多年。",
				c.header(c.column), msg.Clip(cell.text), d.format(one)))
			return
		case hasOther && one != other:
			c.isUnsure = true
			c.refuse(cell, msg.T("%q could be %s or %s, and no date in the column decides. Say which order the dates have (--dates %s or %s).",
				"%q 既可能是 %s，也可能是 %s，整列日期都无法判定。请指明日期的顺序（--dates %s 或 %s）。",
				msg.Clip(cell.text), d.format(one), d.format(other), dateOrders[left[0].order], dateOrders[left[len(left)-1].order]))
			return
		}
	}
}

// readDates reads a column of dates, with the year, month and time of day that other columns may hold.
func (s *study) readDates(column int) (dates, error) {
	c := s.dateColumn(column, sequence(len(s.frame.Lines)))
	d, isSamplingDate := c.read(s.Dates), slices.Contains(s.roles[roleDate], column)
	if err := c.problems.Err(); err != nil {
		return d, err
	}
	if isSamplingDate && s.isDayOfMonth(d) {
		c.notes = nil
		if err := s.addMonths(&d); err != nil {
			return d, err
		}
	}
	wasCalendar := d.isCalendar
	if s.completeYears(&d, column); wasCalendar || !d.isCalendar { // days of the year are no longer day numbers
		s.Notes.Add(c.notes...)
	}
	if isSamplingDate && s.has(roleTime) {
		for row, days := range d.days {
			if days == math.Floor(days) {
				d.days[row] += vocabulary.ReadClock(s.words(roleTime, row)).PartOfDay
			}
		}
	}
	return d, nil
}

func (s *study) isDayOfMonth(d dates) bool {
	return s.has(roleMonth) && !d.isCalendar && !slices.ContainsFunc(d.days, func(day float64) bool { return day < 1 || day > 31 })
}

func (s *study) addMonths(d *dates) error {
	for row, day := range d.days {
		if !Finite(day) {
			continue
		}
		month := s.words(roleMonth, row)
		days, ok := vocabulary.ReadDate(month + "/" + strconv.Itoa(int(day))).In(vocabulary.MonthFirst)
		if !ok {
			return msg.At(s.frame.File, s.frame.Lines[row], s.header(s.roles[roleMonth][0]), msg.T("%q is not a month that has a day %g. Correct it.", "%q 不是含有 %g 日的月份。请更正。", msg.Clip(month), day))
		}
		d.days[row] = days
	}
	d.isCalendar = true
	return nil
}
