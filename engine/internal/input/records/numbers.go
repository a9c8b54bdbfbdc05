package records

import (
	"math"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

var absent = math.NaN()

// Numbers reads the cells of one table as numbers, finding out which decimal mark they use.
type Numbers struct {
	schema   *schema.Schema
	problems *msg.Problems
	notes    *msg.Notes

	pointOnly  bool // no number can have a decimal comma
	marks      []marks
	allMarks   marks
	guessNoted bool
}

// NewNumbers returns a reader that adds to the given problems and notes.
func NewNumbers(s *schema.Schema, problems *msg.Problems, notes *msg.Notes) *Numbers {
	sheet := s.Table.Sheet
	return &Numbers{
		schema: s, problems: problems, notes: notes,
		pointOnly: s.Hints.Decimal == "." || s.Hints.Decimal == "" && sheet.Delimiter == ',' && !sheet.Contains(`"`),
	}
}

func (n *Numbers) problem(line int, c *schema.Column, text msg.Text) {
	n.problems.Add(n.located(line, c, text))
}

// mappable reports a fault that a hint can mend.
func (n *Numbers) mappable(line int, c *schema.Column, text msg.Text) {
	problem := n.located(line, c, text)
	problem.Mappable = true
	n.problems.Add(problem)
}

func (n *Numbers) located(line int, c *schema.Column, text msg.Text) msg.Problem {
	problem := msg.Problem{File: n.schema.Table.Sheet.Label, Line: line, Text: text}
	if c != nil {
		problem.Column = c.Header
	}
	return problem
}

// marks records which decimal marks the unambiguous cells of a column use.
type marks uint8

const (
	pointSeen marks = 1 << iota
	commaSeen
)

// Number reads a cell as written, before its unit. A missing or bad cell is NaN; a bad one is reported.
func (n *Numbers) Number(c *schema.Column, cell string, line int) float64 {
	if value, decimals, ok := vocabulary.PlainNumber(cell); ok && n.isPlain(decimals) {
		return value
	}
	if vocabulary.IsMissing(cell) || strings.EqualFold(cell, "none") {
		return absent
	}
	r := vocabulary.ReadBoth(cell)
	if n.schema.Hints.Decimal != "" && !c.Constant {
		r.ByPoint, r.ByComma = r.ByPoint && n.schema.Hints.Decimal == ".", r.ByComma && n.schema.Hints.Decimal == ","
	}
	switch {
	case !r.ByPoint && !r.ByComma && n.problems.Full(): // spares a column of text a million messages
		n.problems.More++
		return absent
	case cell == table.UncomputedText:
		n.problem(line, c, table.UncomputedAdvice)
		return absent
	case !r.ByPoint && !r.ByComma:
		n.problem(line, c, msg.T("“%s” is not a number. Write digits only, with any unit in the header, or leave the cell blank if the value is unknown.",
			"“%s”不是数字。请只填写数字，单位写在表头中；数值未知时请留空。", msg.Clip(cell)))
		return absent
	case (strings.HasSuffix(cell, "%") || strings.HasSuffix(cell, "％")) && n.schema.Kind != schema.Field && c.Unit != vocabulary.BaseUnit(role.Percent):
		n.problem(line, c, msg.T("“%s” is a percentage, but this column is not in %%. Give the amount itself.",
			"“%s”是百分数，但此列的单位不是 %%。请填写数量本身。", msg.Clip(cell)))
		return absent
	case r.Ambiguous() && !n.pointOnly && !c.Constant:
		return n.decide(c, cell, line, r)
	case r.ByPoint:
		return r.Point
	}
	return r.Comma
}

// isPlain reports whether a point with so many digits after it can only be a decimal point.
func (n *Numbers) isPlain(decimals int) bool {
	return n.pointOnly || decimals != 3 && n.schema.Hints.Decimal != ","
}

// rounded is amount that also returns half of the last digit that the number is printed with; 0 if that is unclear.
func (n *Numbers) rounded(c *schema.Column, cell string, line int) (value, rounding float64) {
	value, decimals, ok := vocabulary.PlainNumber(cell)
	if ok {
		rounding = vocabulary.HalfOfLastDigit(decimals)
	}
	if !ok || !n.isPlain(decimals) {
		value = n.amount(c, cell, line)
	}
	return value, rounding
}

// amount is Number for what cannot be negative.
func (n *Numbers) amount(c *schema.Column, cell string, line int) float64 {
	value := n.Number(c, cell, line)
	if value < 0 {
		n.problem(line, c, msg.T("%s is negative. Correct it, or leave the cell blank if the value is unknown.",
			"%s 为负数。请更正；数值未知时请留空。", msg.Clip(cell)))
		return absent
	}
	// Far above any real quantity, and far enough below the largest float that sums and squares stay finite.
	if value > 1e30 {
		n.problem(line, c, msg.T("%s is too large to be real. Correct it, or leave the cell blank if the value is unknown.",
			"%s 过大，不可能是真实数值。请更正；数值未知时请留空。", msg.Clip(cell)))
		return absent
	}
	return value
}

// decide settles a number such as 1,234 from the rest of its column, then from the other columns.
func (n *Numbers) decide(c *schema.Column, cell string, line int, r vocabulary.Reading) float64 {
	if n.marks == nil {
		n.surveyMarks()
	}
	seen := n.marks[c.Index]
	if seen == 0 {
		seen = n.allMarks
	}
	hasPoint := strings.ContainsAny(cell, ".．")
	switch delimiter := n.schema.Table.Sheet.Delimiter; {
	case seen == pointSeen:
		return r.Point
	case seen == commaSeen:
		return r.Comma
	case seen == 0 && hasPoint && delimiter == table.Workbook: // a number would not be written so: the cell is text
		n.noteGuess(c, line, msg.T("“%s” was read as %v, with a decimal point. If the point separates thousands, set the decimal mark.",
			"“%s”已读作 %v（句点视为小数点）。若它是千位分隔符，请指定小数点符号。", cell, r.Point))
		return r.Point
	case seen == 0 && hasPoint && delimiter != ';':
		return r.Point
	case seen == 0 && (delimiter == ',' || delimiter == table.Workbook):
		n.noteGuess(c, line, msg.T("“%s” was read as %v, with the comma separating thousands. If it is a decimal comma, set the decimal mark.",
			"“%s”已读作 %v（逗号视为千位分隔符）。若它是小数点，请指定小数点符号。", cell, r.Point))
		return r.Point
	}
	n.mappable(line, c, msg.T("“%s” is ambiguous: it could be %v or %v. Set the decimal mark, or save the numbers without thousands separators.",
		"“%s”有歧义：可能是 %v，也可能是 %v。请指定小数点符号，或保存为不带千位分隔符的数字。", cell, r.Point, r.Comma))
	return absent
}

// surveyMarks costs a second pass, so it runs only when a cell is ambiguous.
func (n *Numbers) surveyMarks() {
	columns, width := n.schema.Columns, n.schema.Table.Width
	n.marks = make([]marks, len(columns))
	n.schema.Table.EachRow(func(cells []string) {
		for i, cell := range cells[:min(len(cells), width)] {
			if columns[i].Numeric() || n.schema.Kind == schema.Field {
				seen := markOf(cell)
				n.marks[i] |= seen
				n.allMarks |= seen
			}
		}
	})
}

// markOf returns no mark for a cell that can be read both ways, or neither.
func markOf(cell string) marks {
	if _, decimals, ok := vocabulary.PlainNumber(cell); ok && decimals == 0 {
		return 0
	} else if ok && decimals != 3 {
		return pointSeen
	}
	switch r := vocabulary.ReadBoth(cell); {
	case r.ByPoint && !r.ByComma:
		return pointSeen
	case r.ByComma && !r.ByPoint:
		return commaSeen
	}
	return 0
}

// noteGuess tells of the first number whose mark had to be guessed.
func (n *Numbers) noteGuess(c *schema.Column, line int, text msg.Text) {
	if !n.guessNoted {
		n.guessNoted = true
		n.notes.Assume(msg.Problem{Line: line, Column: c.Header, Text: text}.Located())
	}
}
