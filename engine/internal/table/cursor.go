package table

import (
	"slices"
	"strings"
	"unicode"
)

// A workbook's sheet is held as text too, with control characters that no cell contains.
const (
	Workbook   = '\x1f' // the delimiter
	mergedMark = '\x1e' // starts a cell that continues a merged cell above it
)

// Cursor walks through the rows of a sheet that are not blank, without allocating.
type Cursor struct {
	Cells []string // trimmed; overwritten by Next
	Line  int      // where the row starts, from 1
	Err   error    // why Next returned false before the end

	sheet    *Sheet
	offset   int
	nextLine int
	merged   []int
	kinds    []Kind // by column, up to the last cell that has a mark
	tooWide  bool
	stops    *[256]bool
	ahead    *lookahead
}

// Rows returns a cursor before the first row.
func (s *Sheet) Rows() *Cursor {
	stops := &[256]bool{'\n': true, '\r': true}
	stops[s.Delimiter] = true
	return &Cursor{sheet: s, nextLine: 1, stops: stops}
}

// Contains reports whether the text occurs anywhere in the sheet.
func (s *Sheet) Contains(text string) bool { return strings.Contains(s.text, text) }

// Fork returns an independent cursor at the same row.
func (c *Cursor) Fork() *Cursor {
	fork := *c
	fork.ahead = nil
	fork.Cells, fork.merged, fork.kinds = slices.Clone(c.Cells), slices.Clone(c.merged), slices.Clone(c.kinds)
	return &fork
}

// Done returns the share of the sheet that lies behind the cursor.
func (c *Cursor) Done() float64 { return float64(c.offset) / float64(max(1, len(c.sheet.text))) }

// LinesLeft estimates the rows still to come, to size a slice once.
func (c *Cursor) LinesLeft() int {
	const shortestRow = 8 // bytes; keeps a file of blank lines from reserving much
	return max(0, min(c.sheet.lines-c.Line+1, (len(c.sheet.text)-c.offset)/shortestRow))
}

// Rest returns the text after the current row and the line that it starts on; no text at the limit of rows.
func (c *Cursor) Rest() (text string, line int) {
	if c.nextLine > MostRows {
		return "", c.nextLine
	}
	return c.sheet.text[c.offset:], c.nextLine
}

// Pass moves over one line of the given length, which the caller has read from Rest.
func (c *Cursor) Pass(length int) {
	c.offset, c.Line, c.nextLine = c.offset+length, c.nextLine, c.nextLine+1
}

// Merged reports whether a cell only repeats the merged cell above it.
func (c *Cursor) Merged(column int) bool {
	return len(c.merged) > 0 && slices.Contains(c.merged, column)
}

// Kind says what a cell of the current row holds.
func (c *Cursor) Kind(column int) Kind {
	switch {
	case c.sheet.Delimiter != Workbook || column >= len(c.Cells):
		return Untyped
	case column < len(c.kinds) && c.kinds[column] != unmarked:
		return c.kinds[column]
	}
	return usualKind(c.Cells[column])
}

const unmarked = ^Kind(0)

// Next moves to the next row that has a cell with something in it.
func (c *Cursor) Next() bool {
	if c.ahead != nil && c.takeScanned() {
		return true
	}
	for c.Err == nil && c.offset < len(c.sheet.text) {
		if c.nextLine > MostRows {
			c.Err = tooManyRows()
			break
		}
		if c.scanRow() && c.Err == nil {
			return true
		}
	}
	return false
}

func (c *Cursor) scanRow() (filled bool) {
	text, delimiter, stops := c.sheet.text, c.sheet.Delimiter, c.stops
	cells, at := c.Cells[:0], c.offset
	c.Line, c.merged, c.kinds = c.nextLine, c.merged[:0], c.kinds[:0]
	for {
		for at < len(text) && text[at] == ' ' {
			at++
		}
		var cell string
		if at < len(text) && text[at] == '"' && delimiter != Workbook {
			cell, at = c.scanQuoted(at)
		} else {
			start := at
			for at < len(text) && !stops[text[at]] {
				at++
			}
			cell = text[start:at]
		}
		if cell != "" {
			if mayNeedCleaning(cell) {
				cell = c.clean(cell, len(cells))
			}
			if len(cell) > MostCellBytes {
				c.Err = cellTooLong(c.Line)
			}
			filled = filled || cell != ""
		}
		// Excel can pad rows with thousands of empty cells.
		if len(cells) < MostColumns {
			cells = append(cells, cell)
		} else if cell != "" {
			c.Err, c.tooWide = tooManyColumns(c.Line), true
		}
		if c.Err != nil || at >= len(text) || text[at] != delimiter {
			break
		}
		at++
	}
	c.Cells, c.offset = cells, afterLineEnd(text, at)
	c.nextLine++
	return filled
}

// afterLineEnd steps over LF, CR, CRLF, or the CR CR LF that Python writes on Windows.
func afterLineEnd(text string, at int) int {
	switch {
	case at >= len(text) || text[at] == '\n':
		return min(at+1, len(text))
	case strings.HasPrefix(text[at:], "\r\n"):
		return at + 2
	case strings.HasPrefix(text[at:], "\r\r\n"):
		return at + 3
	}
	return at + 1
}

// scanQuoted reads the cell whose opening quote is at start. Text after the closing quote is kept.
func (c *Cursor) scanQuoted(start int) (cell string, end int) {
	text := c.sheet.text
	end = start + 1
	for {
		quote := strings.IndexByte(text[end:], '"')
		if quote < 0 || end+quote-start > 2*MostCellBytes {
			c.Err = fail(c.Line, "A quotation mark opens a cell here, but none closes it within %d KB. Remove the mark or add its pair.",
				"此处的引号在 %d KB 内没有闭合。请删除该引号或补上另一半。", MostCellBytes>>10)
			return "", len(text)
		}
		if end += quote + 1; end == len(text) || text[end] != '"' {
			break
		}
		end++
	}
	cell = strings.ReplaceAll(text[start+1:end-1], `""`, `"`)
	breaks := strings.Count(cell, "\n")
	c.nextLine += breaks
	closed := end
	for end < len(text) && !c.stops[text[end]] {
		end++
	}
	if rest := strings.TrimSpace(text[closed:end]); rest != "" {
		if breaks > 0 {
			// Most likely a stray quote, which would swallow the rows up to the next one.
			c.Err = fail(c.Line, "A quotation mark here is not closed on its line. Remove the mark or add its pair.",
				"此处的引号未在本行闭合。请删除该引号或补上另一半。")
		}
		return text[start:end], end
	}
	return cell, end
}

// clean trims a cell and undoes the ways of forcing a spreadsheet to keep text as text.
func (c *Cursor) clean(cell string, column int) string {
	if cell[0] == mergedMark && c.sheet.Delimiter == Workbook {
		c.merged, cell = append(c.merged, column), cell[1:]
	}
	if cell != "" && isKindMark(cell[0]) && c.sheet.Delimiter == Workbook {
		for len(c.kinds) < column {
			c.kinds = append(c.kinds, unmarked)
		}
		c.kinds, cell = append(c.kinds, Kind(cell[0]-firstKindMark)), cell[1:]
	}
	cell = strings.TrimFunc(cell, isPadding)
	switch {
	case len(cell) >= 3 && strings.HasPrefix(cell, `="`) && strings.IndexByte(cell[2:], '"') == len(cell)-3:
		return cell[2 : len(cell)-1]
	case len(cell) >= 2 && cell[0] == '\'' && needsGuard(cell[1:]):
		return cell[1:]
	}
	return cell
}

// mayNeedCleaning is false for most cells, which start and end with a letter, a digit or a Chinese character.
func mayNeedCleaning(cell string) bool {
	startsIdeograph := func(at int) bool { return at >= 0 && cell[at] >= 0xE4 && cell[at] <= 0xE9 }
	first, last := cell[0], cell[len(cell)-1]
	return first <= '\'' || first == '=' || last <= ' ' || first >= 0x80 && !startsIdeograph(0) || last >= 0x80 && !startsIdeograph(len(cell)-3)
}

func isPadding(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200b' }
