package field

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// dateOrders are the values of Options.Dates that name an order, by vocabulary.DateOrder.
var dateOrders = []string{"ymd", "dmy", "mdy"}

// asDayNumbers is the value of Options.Dates for a column that counts days.
const asDayNumbers = "days"

// A workbook stores the days from 1982 to 2091 as these numbers. No experiment counts so many days.
const firstSerial, lastSerial = 30000, 70000

// dates is a column of dates or of day numbers.
type dates struct {
	days       []float64 // by row, since 1970-01-01 if isCalendar; NaN if missing
	isCalendar bool
	hasYears   bool
}

func dateOf(days float64) time.Time { return time.Unix(int64(math.Round(days*86400)), 0).UTC() }

func daysOf(date time.Time) float64 { return float64(date.Unix()) / 86400 }

func (d dates) format(days float64) string {
	switch {
	case d.hasYears:
		return dateOf(days).Format(time.DateOnly)
	case d.isCalendar:
		return dateOf(days).Format("01-02")
	}
	return strconv.FormatFloat(math.Round(days*100)/100, 'f', -1, 64)
}

// dateCell is one of a column's distinct cells, read as a date and as a number.
type dateCell struct {
	vocabulary.Date
	text   string
	number float64 // NaN if it is none
	rows   []int
}

func (c dateCell) isNumber() bool { return !math.IsNaN(c.number) }
func (c dateCell) isSerial() bool { return c.number >= firstSerial && c.number <= lastSerial }

// dateColumn decides what a column of dates means.
type dateColumn struct {
	*sheet
	column   int
	cells    []dateCell
	notes    msg.Notes
	problems msg.Problems
	isUnsure bool // the user has to say how the column is written
}

func (s *sheet) dateColumn(column int, rows []int) *dateColumn {
	c, texts := &dateColumn{sheet: s, column: column}, s.texts(column)
	for _, same := range split(rows, func(row int) string { return texts[row] }) {
		if same.name == "" {
			continue
		}
		cell := dateCell{Date: vocabulary.ReadDate(same.name), text: same.name, number: math.NaN(), rows: same.rows}
		if reading := vocabulary.ReadBoth(same.name); reading.ByComma && !reading.ByPoint {
			cell.number = reading.Comma
		} else if reading.ByPoint && math.Abs(reading.Point) < 1e15 {
			cell.number = reading.Point
		}
		c.cells = append(c.cells, cell)
	}
	return c
}

func (c *dateColumn) refuse(cell dateCell, text msg.Text) {
	c.problems.Add(msg.Problem{File: c.frame.File, Line: c.frame.Lines[cell.rows[0]], Column: c.header(c.column), Text: text})
}

func (c *dateColumn) count(passes func(dateCell) bool) int { return count(c.cells, passes) }

// read returns the column's days. how is a value of Options.Dates.
func (c *dateColumn) read(how string) dates {
	all, numbers := len(c.cells), c.count(dateCell.isNumber)
	serials, runTogether := c.count(dateCell.isSerial), c.count(func(cell dateCell) bool { return cell.number > lastSerial })
	switch {
	case how == asDayNumbers:
		return c.readDayNumbers()
	case c.count(func(cell dateCell) bool { return cell.IsDate() && !cell.isNumber() }) > 0, serials+runTogether > 0, numbers == 0:
		return c.readCalendar(how)
	case !c.mayBeMonthsAndDays():
		return c.readDayNumbers()
	case how != "":
		if c.count(func(cell dateCell) bool {
			return slices.Contains([]string{".1", ".2", ".3"}, cell.text[max(0, len(cell.text)-2):])
		}) > 0 {
			c.notes.Warn(msg.T("A spreadsheet shortens the date 6.10 to 6.1, which is read as the first of June. Check column %s, or write its dates as 2023-06-10.",
				"电子表格会把日期 6.10 存成 6.1，从而被读作 6 月 1 日。请核对 %s 列，或将日期写成 2023-06-10。", c.header(c.column)))
		}
		return c.readCalendar(how)
	}
	c.isUnsure = true
	c.refuse(c.cells[all-1], msg.T("%q could be a month and a day, or a day number. Say how the dates are written (--dates mdy, dmy or days).",
		"%q 既可能是月和日，也可能是天数序号，无法判断。请指明日期的写法（--dates mdy、dmy 或 days）。", msg.Clip(c.cells[all-1].text)))
	return dates{}
}

// mayBeMonthsAndDays reports whether numbers such as 6.5, 6.20, 7.5 or 620, 630, 710 may be dates.
func (c *dateColumn) mayBeMonthsAndDays() bool {
	if c.meanings[c.column].CountsDays || c.count(dateCell.IsDate)*5 < len(c.cells)*4 {
		return false
	}
	hundreds := func(cell dateCell) float64 { return math.Floor(cell.number / 100) }
	return c.count(func(cell dateCell) bool {
		return strings.ContainsAny(cell.text, ".,") || cell.text[0] == '0' && len(cell.text) == 4 || cell.number > leapYearDays ||
			hundreds(cell) != hundreds(c.cells[0]) && len(c.cells) > 4 && c.count(dateCell.IsDate) == len(c.cells)
	}) > 0
}

func (c *dateColumn) readDayNumbers() dates {
	d := dates{days: c.blank()}
	for _, cell := range c.cells {
		if !cell.isNumber() {
			c.refuse(cell, msg.T("%q is not a date, nor a day number like the others. Write all as dates, such as 2023-06-20, or all as day numbers.",
				"%q 不是与其他行一致的天数序号。请全部写成 2023-06-20 这样的日期，或全部写成天数序号。", msg.Clip(cell.text)))
		}
		d.set(cell, cell.number)
	}
	c.notes.Detail(msg.T("Column %s is read as day numbers.", "%s 列按天数序号读取。", c.header(c.column)))
	return d
}

func (d dates) set(cell dateCell, days float64) {
	for _, row := range cell.rows {
		d.days[row] = days
	}
}

func (c *dateColumn) readCalendar(how string) dates {
	d := dates{days: c.blank(), isCalendar: true}
	d.hasYears = c.count(func(cell dateCell) bool { return cell.IsDate() && cell.HasYear || cell.isSerial() }) > 0
	order := c.chooseOrder(how, d.hasYears)
	var serials []dateCell
	zone := math.NaN()
	for _, cell := range c.cells {
		days, isDate := cell.In(order)
		switch {
		case cell.isSerial():
			serials = append(serials, cell)
		case isDate && cell.HasYear == d.hasYears:
			if cell.HasZone && math.IsNaN(zone) {
				zone = cell.ZoneDays
			}
			if cell.HasZone {
				days += zone - cell.ZoneDays
			}
			d.set(cell, days)
		case cell.number <= lastSerial:
			c.refuse(cell, msg.T("%q is a number among dates. A date and a day number cannot be mixed: write it as a date, such as 2023-06-20.",
				"%q 是夹在日期中的数字。日期与天数序号不能混用，请将其写成 2023-06-20 这样的日期。", msg.Clip(cell.text)))
		case isDate:
			c.refuse(cell, msg.T("%q has no year, while other dates have. Add it.", "%q 缺少年份，而其他日期都有。请补上年份。", msg.Clip(cell.text)))
		case cell.IsDate():
			c.refuse(cell, msg.T("%q has its day and month in another order than the rest. Write all dates alike, such as 2023-06-20.",
				"%q 的月、日顺序与其他日期不一致。请统一写法，如 2023-06-20。", msg.Clip(cell.text)))
		default:
			c.refuse(cell, msg.T("%q is not a date. Write it as 2023-06-20.", "%q 不是日期。请写成 2023-06-20。", msg.Clip(cell.text)))
		}
	}
	c.readSerials(d, serials)
	c.checkHalfConverted()
	return d
}

// readSerials reads the dates that lost their format in a spreadsheet. Among other dates they must lie near them.
func (c *dateColumn) readSerials(d dates, serials []dateCell) {
	if serials == nil {
		return
	}
	const nearDays = 366
	others := slices.DeleteFunc(slices.Clone(d.days), math.IsNaN)
	first, last := math.Inf(-1), math.Inf(1)
	if len(others) > 0 {
		first, last = slices.Min(others)-nearDays, slices.Max(others)+nearDays
	}
	for _, cell := range serials {
		days := daysOf(table.DateOf(cell.number))
		if d.set(cell, days); days < first || days > last {
			c.refuse(cell, msg.T("%q is a number among dates. As a spreadsheet's date it is %s, far from the others. Write it as a date.",
				"%q 是夹在日期中的数字；按电子表格的日期序列号为 %s，与其他日期相差太远。请将其写成日期。", msg.Clip(cell.text), d.format(days)))
		}
	}
	c.notes.Assume(msg.T("Numbers in column %s are read as a spreadsheet's dates that lost their format: %s is %s.", "%s 列中的数字按丢失了格式的电子表格日期读取：%s 即 %s。",
		c.header(c.column), msg.Clip(serials[0].text), d.format(d.days[serials[0].rows[0]])))
}

// checkHalfConverted warns of what a spreadsheet with the other order does to typed dates: it takes
// those whose day could be a month, swaps the two, and leaves the rest as text.
func (c *dateColumn) checkHalfConverted() {
	var converted, swappable, left int
	for _, cell := range c.cells {
		days, _ := cell.In(vocabulary.YearFirst)
		switch {
		case cell.Plain:
			if converted++; dateOf(days).Day() <= 12 {
				swappable++
			}
		case cell.IsDate():
			left++
		}
	}
	if left > 0 && converted > 0 && swappable == converted {
		c.notes.Warn(msg.T("Column %s mixes two ways of writing dates, as when a spreadsheet has converted some and swapped their day and month. Check those with a day up to 12.",
			"%s 列混用了两种日期写法，可能是电子表格自动转换了一部分并颠倒了月和日。请核对日数不大于 12 的日期。", c.header(c.column)))
	}
}
