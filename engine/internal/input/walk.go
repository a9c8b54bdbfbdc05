package input

import (
	"runtime"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// walk hands each row of the block to visit, with one cell for each column. It passes over
// titles and footnotes, and stops where another table starts. With no visit it only finds that end.
func (b *block) walk(visit func(cells []string, line int)) {
	b.walked = true
	cells := make([]string, max(b.width, len(b.columns)))
	var amounts []int
	for _, c := range b.columns {
		if c.constant {
			cells[c.index] = c.value
		} else if c.addsUp() {
			amounts = append(amounts, c.index)
		}
	}
	var (
		rows        = b.header.Fork()
		firstHeader = b.headerRows[0][0]
		lastLine    = rows.Line
		titles      *table.Cursor // at the first of the rows of text just passed
		titleLines  []int
	)
	for rows.Next() && !b.exceeded {
		b.breathe(rows)
		own := b.own(rows.Cells)
		if b.margin > 0 && visit != nil && hasFigure(rows.Cells[:min(b.margin, len(rows.Cells))]) {
			b.problem(rows.Line, nil, msg.T("The row has a figure to the left of the header. Give that column a header.", "此行在表头左侧有数字。请为该列加上表头。"))
		}
		if filled(own) == 0 {
			continue
		}
		if b.isRemark(own) {
			if titles == nil {
				titles = rows.Fork()
			}
			titleLines = append(titleLines, rows.Line)
			continue
		}
		if (titles != nil || rows.Line > lastLine+1 || own[0] == firstHeader) && b.startsTable(own) {
			if slices.Equal(own, b.headerRows[0]) && len(b.headerRows) == 1 && (titles == nil || b.kind == Field) {
				b.report.skip(rows.Line, repeatedHeader)
				continue
			}
			if b.kind != Field {
				if b.next = titles; titles == nil {
					b.next = rows
				}
				return
			}
		}
		if titles != nil {
			b.report.skipAll(titleLines, remark)
			titles, titleLines = nil, titleLines[:0]
		}
		if lastLine = rows.Line; visit == nil {
			continue
		}
		// Only activity and statistics have totals that can be checked.
		if b.kind != Activity && b.kind != Statistics && vocabulary.IsSum(own[0]) {
			b.report.skip(rows.Line, sumRow)
			continue
		}
		if len(own) != b.width && !b.checkLength(own, rows.Line) {
			continue
		}
		clear(cells[copy(cells[:b.width], own):b.width])
		if b.sheet.Delimiter == table.Workbook {
			for _, i := range amounts {
				// An amount merged over several rows is there once.
				if rows.Merged(b.from + i) {
					cells[i] = ""
				}
			}
		}
		if visit(cells, rows.Line); b.shortcut != nil {
			b.shortcut.run(rows)
			lastLine = rows.Line
		}
	}
	b.report.skipAll(titleLines, remark)
	b.tableProblem(b.sheet.label, rows.Err)
}

// breathe is called for every row. WebAssembly has one thread and no preemption: without
// a pause, a collection that has begun never ends, and every row pays for its write barrier.
func (b *block) breathe(rows *table.Cursor) {
	if b.rowsSeen++; b.rowsSeen%(1<<10) == 1 {
		runtime.Gosched()
	}
	if b.rowsSeen%(1<<15) == 0 {
		b.progress((float64(b.doneBytes) + rows.Done()*float64(len(b.Data))) / float64(max(1, b.totalBytes)))
	}
}

// isRemark reports whether a row is a footnote, a title or a subheading.
func (b *block) isRemark(own []string) bool {
	// The usual row, settled quickly: it is full and has a number in it.
	for at := len(own) - 1; at > 0 && len(own) == b.width; at-- {
		if cell := own[at]; cell != "" && vocabulary.IsDigit(cell[0]) && vocabulary.IsDigit(cell[len(cell)-1]) {
			return false
		}
	}
	first := slices.IndexFunc(own, func(cell string) bool { return cell != "" })
	if filled(own) == 1 {
		isValue := first < len(b.columns) && b.columns[first].numeric() && (first > 0 || b.width == 1)
		if _, isLand := vocabulary.ParseLand(own[first]); b.kind == Factors && (isLand || vocabulary.IsPlaceName(own[first])) {
			return false
		}
		return !vocabulary.IsNumber(own[first]) && (!isValue || vocabulary.IsFootnote(own[first]) || vocabulary.ContainsAny(own[first], "续表", "续 表"))
	}
	return (filled(own) < b.width || !hasFigure(own)) && vocabulary.IsFootnote(own[first]) ||
		own[0] != "" && own[0][len(own[0])-1] == ':' && !hasFigure(own)
}

// startsTable reports whether a row within the block is a header.
func (b *block) startsTable(own []string) bool {
	if slices.Equal(own, b.headerRows[0]) {
		return true
	}
	if hasFigure(own) || b.headerScore(own) < 2 {
		return false
	}
	f := vocabulary.Understand(own[0], "").Role
	return own[0] == b.headerRows[0][0] && (own[0] != "" || !b.columns[0].numeric()) || f != "" && !f.Numeric()
}

// checkLength reports a row with cells beyond the header, whose other cells may be out of place.
func (b *block) checkLength(own []string, line int) bool {
	switch {
	case b.sheet.Delimiter == table.Workbook:
		if len(own) > b.width && filled(own[b.width:]) > 0 {
			b.report.beyond.add(line)
		}
	case len(own) < b.width:
		if slices.ContainsFunc(b.columns[len(own):b.width], func(c *column) bool { return c.used() }) {
			b.report.short.add(line)
		}
	case filled(own[b.width:]) > 0:
		b.problem(line, nil, msg.T("The row has %d cells but the header has %d. Put quotation marks around any number or name that contains “%c”.",
			"此行有 %d 个单元格，而表头只有 %d 个。含有“%c”的数字或名称请加上引号。", len(own), b.width, b.sheet.Delimiter))
		return false
	}
	return true
}

func (b *block) located(line int, c *column, text msg.Text) msg.Problem {
	problem := msg.Problem{File: b.sheet.label, Line: line, Text: text}
	if c != nil {
		problem.Column = c.header
	}
	return problem
}

func (b *block) problem(line int, c *column, text msg.Text) { b.problems.Add(b.located(line, c, text)) }

func (b *block) remark(line int, c *column, text msg.Text) {
	b.data.Notes.Assume(b.located(line, c, text).Located())
}
