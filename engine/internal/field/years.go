package field

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

const leapYearDays = 366

// yearColumn returns the cells of the first column that names a year in each of the rows; nil if there is none.
func (s *study) yearColumn(rows []int) []string {
	for _, column := range s.roles[roleSeason] {
		if cells := s.texts(column); !slices.ContainsFunc(rows, func(row int) bool { return calendarYear(cells[row]) == 0 }) {
			return cells
		}
	}
	return nil
}

// completeYears gives a year to the sampling dates that have none of their own.
func (s *study) completeYears(d *dates, column int) {
	known := slices.DeleteFunc(sequence(len(d.days)), func(row int) bool { return !Finite(d.days[row]) })
	fitsAYear := !slices.ContainsFunc(known, func(row int) bool { return d.days[row] < 1 || d.days[row] >= leapYearDays+1 })
	if d.hasYears || len(known) == 0 || !d.isCalendar && !fitsAYear {
		return
	}
	switch years := s.yearColumn(known); {
	case d.isCalendar && years == nil:
		s.fitIntoTwelveMonths(d, known)
		return
	case d.isCalendar:
		for _, row := range known {
			d.moveToYear(row, calendarYear(years[row]))
		}
		d.hasYears = true
	case years != nil && namesDayOfYear(s.frame.Headers[column]):
		for _, row := range known {
			d.days[row] += daysOf(time.Date(calendarYear(years[row]), 1, 0, 0, 0, 0, 0, time.UTC))
		}
		d.isCalendar, d.hasYears = true, true
	}
	s.continueOverNewYear(d, known)
}

func namesDayOfYear(header string) bool {
	key := vocabulary.Key(header)
	return slices.ContainsFunc([]string{"doy", "dayofyear", "julian", "jday", "日序", "序日"}, func(name string) bool { return strings.HasPrefix(key, name) })
}

func (d dates) moveToYear(row, year int) {
	d.days[row] = daysOf(dateOf(d.days[row]).AddDate(year-vocabulary.YearOfYearless, 0, 0))
}

// fitIntoTwelveMonths takes a season to start after the longest stretch of the calendar that has no sampling,
// so that it may run over the new year.
func (s *study) fitIntoTwelveMonths(d *dates, known []int) {
	const commonYear = 2001
	for _, place := range s.splitOn(s.placeColumns(), known) {
		sorted := slices.Sorted(slices.Values(pick(d.days, place.rows)))
		start, longest := sorted[0], sorted[0]+leapYearDays-sorted[len(sorted)-1]
		for i, days := range sorted[1:] {
			if days-sorted[i] > longest {
				start, longest = days, days-sorted[i]
			}
		}
		for _, row := range place.rows {
			if d.days[row] < start {
				d.moveToYear(row, commonYear+1)
			} else {
				d.moveToYear(row, commonYear)
			}
		}
	}
	s.Notes.Assume(msg.T("The dates have no year, so those of one place and season are taken to lie within twelve months.", "日期没有年份，同一地点、同一生长季的日期视为在十二个月之内。"))
}

// continueOverNewYear keeps a winter crop whole where its days start again from 1, or where the table gives only its year of sowing or harvest.
func (s *study) continueOverNewYear(d *dates, known []int) {
	moved := false
	for _, place := range s.splitOn(s.placeColumns(), known) {
		nextYearBelow := math.Inf(-1)
		for _, plot := range s.splitOn(distinct(s.plotColumns(), s.roles[roleChamber]), place.rows) {
			if days := pick(d.days, plot.rows); runsOverNewYear(days) {
				nextYearBelow = (days[0] + days[len(days)-1]) / 2
			}
		}
		yearDays := max(leapYearDays-1, math.Floor(slices.Max(pick(d.days, place.rows))))
		for _, row := range place.rows {
			switch {
			case d.days[row] >= nextYearBelow:
			case d.isCalendar:
				d.days[row], moved = daysOf(dateOf(d.days[row]).AddDate(1, 0, 0)), true
			default:
				d.days[row], moved = d.days[row]+yearDays, true
			}
		}
	}
	if moved {
		s.Notes.Assume(msg.T("Where a plot's rows go from the end of a year back to its start, its season is taken to run on into the next year.",
			"同一小区的记录由年末回到年初时，视为该生长季延续到下一年。"))
	}
}

// runsOverNewYear reports whether days, in the table's order, rise to late in a year, go on from early in it, and end before they began.
func runsOverNewYear(days []float64) bool {
	runs := cut(sequence(len(days)), func(before, after int) bool { return days[after] < days[before] })
	return len(runs) == 2 && days[len(days)-1] < days[0] && slices.Max(days)-slices.Min(days) >= leapYearDays-shortestNamedBreak
}

// calendarYear returns the year that a cell names; 0 if it names none, or more than that.
func calendarYear(cell string) int {
	date, err := time.Parse("2006", cell[:min(4, len(cell))])
	if err != nil || len(cell) > 4 && cell[4:] != "年" && cell[4:] != ".0" {
		return 0
	}
	return date.Year()
}
