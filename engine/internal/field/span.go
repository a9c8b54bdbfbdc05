package field

import (
	"math"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// span is a filter's range: "5..7", "5..", "..7", ">=5", ">5", "<=7" or "<7". Its limits are numbers or dates.
type span struct {
	fromText, toText    string
	from, to            float64
	afterFrom, beforeTo bool // the limit itself is outside
}

func parseSpan(text string) (span, bool) {
	limits := span{from: math.Inf(-1), to: math.Inf(1)}
	var isRange bool
	if text = strings.TrimSpace(text); strings.HasPrefix(text, ">") || strings.HasPrefix(text, "<") {
		limit, inclusive := strings.CutPrefix(text[1:], "=")
		if isRange = true; text[0] == '>' {
			limits.fromText, limits.afterFrom = limit, !inclusive
		} else {
			limits.toText, limits.beforeTo = limit, !inclusive
		}
	} else {
		limits.fromText, limits.toText, isRange = strings.Cut(text, "..")
	}
	limits.fromText, limits.toText = strings.TrimSpace(limits.fromText), strings.TrimSpace(limits.toText)
	return limits, isRange
}

// holds is false for a missing value.
func (limits span) holds(value float64) bool {
	return (value > limits.from || value == limits.from && !limits.afterFrom) && (value < limits.to || value == limits.to && !limits.beforeTo)
}

// addRange adds one more range to choose from. A lower and an upper limit that enclose something are one range.
func addRange(ranges []span, next span) []span {
	for i, other := range ranges {
		low, high := other, next
		if low.fromText == "" {
			low, high = next, other
		}
		encloses := low.from < high.to || low.from == high.to && !low.afterFrom && !high.beforeTo
		if low.toText == "" && high.fromText == "" && encloses {
			low.toText, low.to, low.beforeTo = high.toText, high.to, high.beforeTo
			ranges[i] = low
			return ranges
		}
	}
	return append(ranges, next)
}

// measure reads a range's limits, and returns the column's values on the same scale: numbers as the table writes them, or whole days.
func (s *study) measure(limits *span, column int) (func() []float64, error) {
	isDate := false
	for i, text := range []string{limits.fromText, limits.toText} {
		if text == "" {
			continue
		}
		value, err := strconv.ParseFloat(text, 64)
		if err != nil || math.IsNaN(value) {
			if value, isDate = vocabulary.ReadDate(text).In(vocabulary.YearFirst); !isDate {
				return nil, msg.Misuse("The limit %q for %s is neither a number nor a date such as 2023-06-20.", "%[2]s 的界限 %[1]q 既不是数字，也不是 2023-06-20 这样的日期。", msg.Clip(text), s.header(column))
			}
		}
		*[]*float64{&limits.from, &limits.to}[i] = value
	}
	if limits.from > limits.to {
		return nil, msg.Misuse("The range for %s ends before it starts. Put the lower limit first.", "%s 的范围下限大于上限。请先写下限。", s.header(column))
	}
	if !isDate {
		return func() []float64 { return s.numbers(column) }, nil
	}
	dates, err := s.readDates(column)
	if err != nil {
		return nil, err
	}
	for row, day := range dates.days {
		dates.days[row] = math.Floor(day)
	}
	return func() []float64 { return dates.days }, nil
}
