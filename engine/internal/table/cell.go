package table

import (
	"math"
	"time"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Kind is what a workbook says that a cell holds. The cell's text has one form for each kind.
type Kind uint8

// The kinds of cell.
const (
	Untyped    Kind = iota // blank, or from a file that has no types, such as CSV
	Text                   // even if it looks like a number
	Number                 // 1234.5 or 0.8%, never with thousands separators
	Date                   // 2023-06-20, 2023-06-20 09:00 or 2023-06-20 09:00:05
	Clock                  // a time of day alone: 09:00
	Uncomputed             // a formula with no stored result: UncomputedText
)

// UncomputedText stands for a formula with no result. A blank would pass for "not given".
const UncomputedText = "#UNCALCULATED"

// UncomputedAdvice is what to say where such a cell is needed.
var UncomputedAdvice = msg.T("This formula has no stored result. Open the workbook in a spreadsheet program, recalculate it and save it.",
	"此公式没有保存计算结果。请用电子表格软件打开工作簿，重新计算后保存。")

type cell struct {
	text string
	kind Kind
}

var uncomputed = cell{UncomputedText, Uncomputed}

// In a workbook's text a control character before a cell gives its kind. Most cells need none: see usualKind.
const firstKindMark = '\x10'

func usualKind(text string) Kind {
	switch {
	case text == "":
		return Untyped
	case text[0] == '-' || isDigit(text[0]):
		return Number
	}
	return Text
}

func (c cell) marked() string {
	if c.kind == usualKind(c.text) {
		return c.text
	}
	return string(firstKindMark+rune(c.kind)) + c.text
}

func isKindMark(b byte) bool { return b >= firstKindMark && b <= firstKindMark+byte(Uncomputed) }

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

// DateOf turns a spreadsheet's count of days into a date, to the nearest second.
func DateOf(serialDays float64) time.Time {
	days, fraction := math.Modf(serialDays)
	return time.Date(1899, 12, 30+int(days), 0, 0, int(math.Round(fraction*86400)), 0, time.UTC)
}
