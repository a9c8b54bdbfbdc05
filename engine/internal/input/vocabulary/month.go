package vocabulary

import (
	"strconv"
	"strings"
)

var monthSpellings = strings.Fields("january:一月 february:二月 march:三月 april:四月 may:五月 june:六月 july:七月 august:八月 september:九月 october:十月 november:十一月 december:十二月")

// MonthNamed returns 1 for Jan, January, 1月 or 一月, and so on; 0 for any other text, a bare number too.
func MonthNamed(text string) int {
	if len(text) > 16 {
		return 0
	}
	key := strings.TrimSuffix(Key(text), "份")
	if number, ok := strings.CutSuffix(key, "月"); ok && monthNumbered(number) > 0 {
		return monthNumbered(number)
	}
	for i, spellings := range monthSpellings {
		if english, chinese, _ := strings.Cut(spellings, ":"); key == chinese || len(key) >= 3 && strings.HasPrefix(english, key) {
			return i + 1
		}
	}
	return 0
}

func monthNumbered(text string) int {
	if month, err := strconv.Atoi(text); err == nil && month >= 1 && month <= 12 {
		return month
	}
	return 0
}

// MonthOf reads a cell of a column of months: a name, a number, or a date such as 2020-01, 2020年1月, 202001 or Jan 2020.
// The year is 0 if the cell has none, and the month is 0 if the cell cannot be read.
func MonthOf(cell string) (year, month int) {
	if len(cell) > 40 {
		return 0, 0
	}
	text := strings.TrimSuffix(Fold(cell), ".0")
	if month = max(monthNumbered(text), MonthNamed(text)); month > 0 {
		return 0, month
	}
	if len(text) == 6 && digitsAt(text, 0) == 6 {
		text = text[:4] + "-" + text[4:]
	}
	if digitsAt(text, 0) == 4 && strings.HasPrefix(text[4:], "m") && digitsAt(text, 5) > 0 {
		text = text[:4] + "-" + text[5:]
	}
	pieces := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("-/ 年月", r) })
	if len(pieces) < 2 {
		return 0, 0
	}
	if MonthNamed(pieces[0]) > 0 {
		pieces[0], pieces[1] = pieces[1], pieces[0]
	}
	period, ok := ParsePeriod(pieces[0])
	if month = max(monthNumbered(pieces[1]), MonthNamed(pieces[1])); !ok || period.IsDecade || month == 0 {
		return 0, 0
	}
	return period.Year, month
}

var wholeYearWords = wordSet("year annual yearly ann 年 全年 年值 年合计")

// IsWholeYear reports whether a cell among months stands for all twelve.
func IsWholeYear(cell string) bool { return wholeYearWords[Key(cell)] || IsTotal(cell) }
