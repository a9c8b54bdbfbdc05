package layout

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// Shape is what the reader of a body knows of its columns. The zero value knows nothing.
type Shape struct {
	Columns []ColumnShape // the sheet's, then the constant ones
	// KeysStandAlone makes a place or a land with nothing beside it a row, and not a subheading.
	KeysStandAlone bool
	// Unbroken tables do not end at another header.
	Unbroken bool
	// SkipSums passes over the rows that start with "Total".
	SkipSums bool
}

// ColumnShape describes one column.
type ColumnShape struct {
	Used, Numeric bool
	Amount        bool   // it adds up, so a cell that is merged over several rows is there once
	Constant      string // the cell of a column that is not in the sheet
}

// Oddities lists the rows that were passed over, or were not as wide as the header.
type Oddities struct{ Remarks, Headers, Sums, Short, Long Lines }

// Body walks through the rows of a table. It passes over titles and footnotes, and stops where another table starts.
type Body struct {
	Cells []string // one for each column; overwritten by Next
	Line  int
	// IsRagged says that this row is among the Short or the Long ones.
	IsRagged bool
	Oddities
	Problems msg.Problems // rows whose cells may be out of place

	table   *Table
	shape   Shape
	rows    *table.Cursor
	amounts []int
	ended   bool
	below   *table.Cursor // at the first row of a further table, if there is one

	titles     *table.Cursor // at the first of the rows of text just passed
	titleLines Lines
}

// Body returns the table's rows from the start.
func (t *Table) Body(shape Shape) *Body {
	b := &Body{table: t, shape: shape, rows: t.headerEnd.Fork(), Line: t.headerEnd.Line, Cells: make([]string, max(t.Width, len(shape.Columns)))}
	for i, c := range shape.Columns {
		if b.Cells[i] = c.Constant; c.Amount && i < t.Width && t.Sheet.Delimiter == table.Workbook {
			b.amounts = append(b.amounts, i)
		}
	}
	return b
}

// Err returns the *table.Error that ended the body early, if any did.
func (b *Body) Err() error { return b.rows.Err }

// ReadAhead makes Next faster over many rows, for a caller that needs neither Rest nor Pass.
func (b *Body) ReadAhead() { b.rows.ReadAhead() }

// Done returns the share of the sheet that has been read.
func (b *Body) Done() float64 { return b.rows.Done() }

// Next moves to the next row of data.
func (b *Body) Next() bool {
	t := b.table
	for !b.ended && b.rows.Next() {
		own := t.own(b.rows.Cells)
		if t.margin > 0 && HasFigure(b.rows.Cells[:min(t.margin, len(b.rows.Cells))]) {
			b.problem(msg.T("The row has a figure to the left of the header. Give that column a header.", "此行在表头左侧有数字。请为该列加上表头。"))
		}
		if !b.isData(own) {
			continue
		}
		if b.Line = b.rows.Line; b.shape.SkipSums && vocabulary.IsSum(own[0]) {
			b.Sums.Add(b.Line)
			continue
		}
		raggedBefore := b.Short.Count + b.Long.Count
		if len(own) != t.Width && !b.checkLength(own) {
			continue
		}
		b.IsRagged = b.Short.Count+b.Long.Count > raggedBefore
		clear(b.Cells[copy(b.Cells[:t.Width], own):t.Width])
		for _, i := range b.amounts {
			if b.rows.Merged(t.from + i) {
				b.Cells[i] = ""
			}
		}
		return true
	}
	b.ended = true
	b.countTitles()
	return false
}

// isData is false for a blank row, a remark or a header. It ends the body at the header of another table.
func (b *Body) isData(own []string) bool {
	t := b.table
	if !b.isUsual(own) {
		if Filled(own) == 0 {
			return false
		}
		if b.isRemark(own) {
			if b.titles == nil {
				b.titles = b.rows.Fork()
			}
			b.titleLines.Add(b.rows.Line)
			return false
		}
	}
	afterBreak := b.titles != nil || b.rows.Line > b.Line+1
	if (afterBreak || own[0] == t.Header[0][0]) && b.startsTable(own) {
		if slices.Equal(own, t.Header[0]) && len(t.Header) == 1 && (b.titles == nil || b.shape.Unbroken) {
			b.Headers.Add(b.rows.Line)
			return false
		}
		if !b.shape.Unbroken {
			b.ended, b.below, b.titleLines = true, cmp.Or(b.titles, b.rows), Lines{}
			return false
		}
	}
	if b.titles != nil {
		b.countTitles()
	}
	return true
}

func (b *Body) countTitles() {
	b.Remarks.Merge(b.titleLines)
	b.titles, b.titleLines = nil, Lines{}
}

// isUsual settles most rows quickly: they are full, and have a number in them.
func (b *Body) isUsual(own []string) bool {
	for at := len(own) - 1; at > 0 && len(own) == b.table.Width; at-- {
		if cell := own[at]; cell != "" && vocabulary.IsDigit(cell[0]) && vocabulary.IsDigit(cell[len(cell)-1]) {
			return true
		}
	}
	return false
}

func (b *Body) column(at int) ColumnShape {
	if at < len(b.shape.Columns) {
		return b.shape.Columns[at]
	}
	return ColumnShape{}
}

// isRemark reports whether a row is a footnote, a title or a subheading.
func (b *Body) isRemark(own []string) bool {
	first := slices.IndexFunc(own, func(cell string) bool { return cell != "" })
	text := own[first]
	if Filled(own) > 1 {
		return (Filled(own) < b.table.Width || !HasFigure(own)) && vocabulary.IsFootnote(text) || strings.HasSuffix(own[0], ":") && !HasFigure(own)
	}
	if _, isLand := vocabulary.ParseLand(text); b.shape.KeysStandAlone && (isLand || vocabulary.IsPlaceName(text)) {
		return false
	}
	isValue := b.column(first).Numeric && (first > 0 || b.table.Width == 1)
	return !vocabulary.IsNumber(text) && (!isValue || vocabulary.IsFootnote(text) || vocabulary.ContainsAny(text, "续表", "续 表"))
}

// startsTable reports whether a row within the body is a header.
func (b *Body) startsTable(own []string) bool {
	header := b.table.Header[0]
	if slices.Equal(own, header) {
		return true
	}
	if HasFigure(own) || b.table.headerScore(own) < 2 {
		return false
	}
	return own[0] == header[0] && (own[0] != "" || !b.column(0).Numeric) || vocabulary.Understand(own[0], "").Role.IsKey()
}

// checkLength reports a row with cells beyond the header, whose other cells may be out of place.
func (b *Body) checkLength(own []string) bool {
	width, delimiter := b.table.Width, b.table.Sheet.Delimiter
	switch {
	case len(own) < width:
		lacking := b.shape.Columns[min(len(own), len(b.shape.Columns)):min(width, len(b.shape.Columns))]
		if delimiter != table.Workbook && slices.ContainsFunc(lacking, func(c ColumnShape) bool { return c.Used }) {
			b.Short.Add(b.Line)
		}
	case Filled(own[width:]) == 0:
	case delimiter == table.Workbook:
		b.Long.Add(b.Line)
	case b.Problems.Full():
		b.Problems.More++
		return false
	default:
		b.problem(msg.T("The row has %d cells but the header has %d. Put quotation marks around any number or name that contains “%c”.",
			"此行有 %d 个单元格，而表头只有 %d 个。含有“%c”的数字或名称请加上引号。", len(own), width, delimiter))
		return false
	}
	return true
}

func (b *Body) problem(text msg.Text) {
	b.Problems.Add(msg.Problem{File: b.table.Sheet.Label, Line: b.rows.Line, Text: text})
}

// HasPlainLines reports whether each line of the sheet's text is one row of the table, cell for cell.
func (t *Table) HasPlainLines() bool {
	return t.Sheet.Delimiter != table.Workbook && t.Sheet.Delimiter != ' ' && t.from == 0 && t.to == table.MostColumns && !t.rowNames
}

// Rest returns the text after the current row and the line that it starts on, for a table with plain lines.
func (b *Body) Rest() (text string, line int) { return b.rows.Rest() }

// Pass moves over one row of the given length, which the caller has read from Rest.
func (b *Body) Pass(length int) {
	b.rows.Pass(length)
	b.Line = b.rows.Line
}
