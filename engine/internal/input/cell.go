package input

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// marks records which decimal marks the unambiguous cells of a column use.
type marks uint8

const (
	pointSeen marks = 1 << iota
	commaSeen
)

// number reads a cell as written, before its unit. A missing or bad cell is NaN; a bad one is reported.
func (b *block) number(c *column, cell string, line int) float64 {
	if value, decimals, ok := vocabulary.PlainNumber(cell); ok && (b.pointOnly || decimals != 3 && b.Hints.Decimal != ",") {
		return value
	}
	if vocabulary.IsMissing(cell) || strings.EqualFold(cell, "none") {
		return absent
	}
	r := vocabulary.ReadBoth(cell)
	if b.Hints.Decimal != "" && !c.constant {
		r.ByPoint, r.ByComma = r.ByPoint && b.Hints.Decimal == ".", r.ByComma && b.Hints.Decimal == ","
	}
	switch {
	case !r.ByPoint && !r.ByComma:
		b.problem(line, c, msg.T("“%s” is not a number. Write digits only, with any unit in the header, or leave the cell blank if the value is unknown.",
			"“%s”不是数字。请只填写数字，单位写在表头中；数值未知时请留空。", msg.Clip(cell)))
		return absent
	case (strings.HasSuffix(cell, "%") || strings.HasSuffix(cell, "％")) && b.kind != Field && c.Unit != vocabulary.BaseUnit(role.Percent):
		b.problem(line, c, msg.T("“%s” is a percentage, but this column is not in %%. Give the amount itself.",
			"“%s”是百分数，但此列的单位不是 %%。请填写数量本身。", msg.Clip(cell)))
		return absent
	case r.Ambiguous() && !b.pointOnly && !c.constant:
		return b.decide(c, cell, line, r)
	case r.ByPoint:
		return r.Point
	}
	return r.Comma
}

// amount is number for what cannot be negative.
func (b *block) amount(c *column, cell string, line int) float64 {
	value := b.number(c, cell, line)
	if value < 0 {
		b.problem(line, c, msg.T("%s is negative. Correct it, or leave the cell blank if the value is unknown.",
			"%s 为负数。请更正；数值未知时请留空。", msg.Clip(cell)))
		return absent
	}
	// Far above any real quantity, and far enough below the largest float that sums and squares stay finite.
	if value > 1e30 {
		b.problem(line, c, msg.T("%s is too large to be real. Correct it, or leave the cell blank if the value is unknown.",
			"%s 过大，不可能是真实数值。请更正；数值未知时请留空。", msg.Clip(cell)))
		return absent
	}
	return value
}

// decide settles a number such as 1,234 from the rest of its column, then from the other columns.
func (b *block) decide(c *column, cell string, line int, r vocabulary.Reading) float64 {
	if b.marks == nil {
		b.surveyMarks()
	}
	seen := b.marks[c.index]
	if seen == 0 {
		seen = b.allMarks
	}
	hasPoint := strings.ContainsAny(cell, ".．")
	switch delimiter := b.sheet.Delimiter; {
	case seen == pointSeen:
		return r.Point
	case seen == commaSeen:
		return r.Comma
	case seen == 0 && hasPoint && delimiter != ';':
		return r.Point
	case seen == 0 && (delimiter == ',' || delimiter == table.Workbook):
		if !c.thousandsNoted {
			c.thousandsNoted = true
			b.remark(line, c, msg.T("“%s” was read as %v, with the comma separating thousands. If it is a decimal comma, set the decimal mark.",
				"“%s”已读作 %v（逗号视为千位分隔符）。若它是小数点，请指定小数点符号。", cell, r.Point))
		}
		return r.Point
	}
	b.problem(line, c, msg.T("“%s” is ambiguous: it could be %v or %v. Set the decimal mark, or save the numbers without thousands separators.",
		"“%s”有歧义：可能是 %v，也可能是 %v。请指定小数点符号，或保存为不带千位分隔符的数字。", cell, r.Point, r.Comma))
	return absent
}

// surveyMarks costs a second pass, so it runs only when a cell is ambiguous.
func (b *block) surveyMarks() {
	b.marks = make([]marks, len(b.columns))
	for rows := b.header.Fork(); rows.Next(); {
		for i, cell := range b.own(rows.Cells) {
			if i >= b.width || !b.columns[i].numeric() && b.kind != Field {
				continue
			}
			var seen marks
			if _, decimals, ok := vocabulary.PlainNumber(cell); ok && decimals == 0 {
				continue
			} else if ok && decimals != 3 {
				seen = pointSeen
			} else if r := vocabulary.ReadBoth(cell); r.ByPoint && !r.ByComma {
				seen = pointSeen
			} else if r.ByComma && !r.ByPoint {
				seen = commaSeen
			}
			b.marks[i] |= seen
			b.allMarks |= seen
		}
	}
}
