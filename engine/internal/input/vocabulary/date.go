package vocabulary

import (
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// DateOrder is the order of a date's numbers.
type DateOrder int

// The orders.
const (
	YearFirst DateOrder = iota
	DayFirst
	MonthFirst
)

// YearOfYearless is the year that In gives a date that has none. It is a leap year, so that every day exists.
const YearOfYearless = 2000

// Date is a cell read as a date in each order. Only its column can say which order is meant.
type Date struct {
	days  [3]float64
	valid [3]bool
	Clock
	HasYear bool
	// Plain marks a spelling that has one order only, such as 2023-06-20, 20 Jun 2023 or 6月20日.
	Plain bool
}

// In returns the days since 1970-01-01, with the time of day.
func (d Date) In(order DateOrder) (days float64, ok bool) {
	return d.days[order] + d.PartOfDay, d.valid[order]
}

// IsDate reports whether the cell is a date in any order.
func (d Date) IsDate() bool { return d.valid != [3]bool{} }

func (d *Date) set(order DateOrder, year, month, day int) {
	const firstYear, lastYear, pivot = 1900, 2200, 69
	switch {
	case year < pivot:
		year += 2000
	case year < 100:
		year += 1900
	}
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	d.days[order] = float64(date.Unix() / 86400)
	d.valid[order] = year >= firstYear && year <= lastYear && int(date.Month()) == month && date.Day() == day
}

func (d *Date) setPlain(year, month, day int) {
	d.Plain = true
	for order := range MonthFirst + 1 {
		d.set(order, year, month, day)
	}
}

var (
	calendarMonths = strings.Fields("january february march april may june july august september october november december")
	dateFillers    = wordSet("t of at st nd rd th 年 月 日 号 mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday")
)

// ReadDate reads a date in any usual spelling, with or without a year and a time of day.
func ReadDate(cell string) Date {
	const longestDate = 60
	if len(cell) > longestDate {
		return Date{}
	}
	text, clock, ok := cutClock(Fold(cell))
	numbers, month, understood := dateFields(text)
	if !ok || !understood {
		return Date{}
	}
	d := Date{Clock: clock, HasYear: true}
	n := make([]int, len(numbers))
	for i, digits := range numbers {
		n[i], _ = strconv.Atoi(digits)
	}
	isChinese := strings.Contains(text, "月")
	switch {
	case month > 0 && len(n) == 1 && len(numbers[0]) <= 2:
		d.HasYear = false
		d.setPlain(YearOfYearless, month, n[0])
	case month > 0 && len(n) == 2 && n[0] > 31:
		d.setPlain(n[0], month, n[1])
	case month > 0 && len(n) == 2:
		d.setPlain(n[1], month, n[0])
	case month > 0:
	case len(n) == 3 && (len(numbers[0]) == 4 || isChinese):
		d.setPlain(n[0], n[1], n[2])
	case len(n) == 3 && len(numbers[2]) >= 2:
		d.set(DayFirst, n[2], n[1], n[0])
		d.set(MonthFirst, n[2], n[0], n[1])
		fallthrough
	case len(n) == 3:
		if len(numbers[0]) == 2 {
			d.set(YearFirst, n[0], n[1], n[2])
		}
	case len(n) == 2 && isChinese && !strings.Contains(text, "年"):
		d.HasYear = false
		d.setPlain(YearOfYearless, n[0], n[1])
	case len(n) == 2 && !isChinese && len(numbers[0]) <= 2 && len(numbers[1]) <= 2:
		d.setYearless(n[0], n[1])
	case len(n) == 1 && text == numbers[0], len(n) == 1 && clock.Given:
		d.setRunTogether(n[0], len(numbers[0]))
	}
	return d
}

func (d *Date) setYearless(first, second int) {
	d.HasYear = false
	d.set(YearFirst, YearOfYearless, first, second)
	d.set(MonthFirst, YearOfYearless, first, second)
	d.set(DayFirst, YearOfYearless, second, first)
}

// setRunTogether reads 0620, 230620, 2023171 (a year and its day), 20230620 and 202306200900.
func (d *Date) setRunTogether(n, digits int) {
	switch digits {
	case 3, 4:
		d.setYearless(n/100, n%100)
	case 6:
		d.set(YearFirst, n/1e4, n/100%100, n%100)
		d.set(DayFirst, n%100, n/100%100, n/1e4)
		d.set(MonthFirst, n%100, n/1e4, n/100%100)
	case 7:
		if day := n % 1000; day >= 1 && day <= 366 {
			date := time.Date(n/1000, 1, day, 0, 0, 0, 0, time.UTC)
			d.setPlain(date.Year(), int(date.Month()), date.Day())
		}
	case 8:
		if d.set(YearFirst, n/1e4, n/100%100, n%100); d.IsDate() && n/1e4 >= 100 {
			d.setPlain(n/1e4, n/100%100, n%100)
		} else if d.valid[YearFirst] = false; n%1e4 >= 100 {
			d.set(DayFirst, n%1e4, n/1e4%100, n/1e6)
			d.set(MonthFirst, n%1e4, n/1e6, n/1e4%100)
		}
	case 12:
		if hour, minute := n/100%100, n%100; hour < 24 && minute < 60 {
			d.Clock = Clock{Given: true, PartOfDay: float64(hour*60+minute) / 1440}
			d.setRunTogether(n/1e4, 8)
		}
	case 14:
		d.setRunTogether(n/100, 12)
	}
}

// dateFields returns the runs of digits, and the month if it is named. It fails on any other word.
func dateFields(text string) (numbers []string, month int, ok bool) {
	for _, field := range runsOf(text) {
		named := slices.IndexFunc(calendarMonths, func(name string) bool { return len(field) >= 3 && strings.HasPrefix(name, field) })
		switch {
		case IsDigit(field[0]):
			numbers = append(numbers, field)
		case named >= 0 && month == 0:
			month = named + 1
		case !dateFillers[field] && !ContainsAny(field, "星期", "周"):
			return nil, 0, false
		}
	}
	return numbers, month, !strings.HasPrefix(text, "-") && !ContainsAny(text, "~", "<", ">", "?", "%")
}

// runsOf splits text into its runs of digits and its runs of letters.
func runsOf(text string) []string {
	var runs []string
	for _, field := range strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && (r < '0' || r > '9') }) {
		start := 0
		for i := 1; i < len(field); i++ {
			if IsDigit(field[i]) != IsDigit(field[i-1]) {
				runs, start = append(runs, field[start:i]), i
			}
		}
		runs = append(runs, field[start:])
	}
	return runs
}
