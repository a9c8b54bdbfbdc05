package input

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// headRows is how far down a header is looked for.
const headRows = 60

// block is one table within a sheet: titles, a header, and the rows below it.
type block struct {
	*source
	sheet    sheet
	from, to int // its columns in the sheet
	margin   int // empty columns to its left

	titles     []string
	headerRows [][]string
	headerLine int
	header     *table.Cursor // at the header's last row
	samples    [][]string    // the first rows
	top        [][]string    // the rows around the header
	rowNames   bool          // rows start with R's row names, which have no header
	next       *table.Cursor // at the first row of a further table below, if there is one
	walked     bool
	rowsSeen   int
	shortcut   *shortcut

	kind    Kind
	context context
	columns []*column // the sheet's, then the constant ones
	width   int       // how many are the sheet's
	report  report

	gaveNitrogen bool
	newerFormat  bool
	mainland     *bool    // whether the sheet names "China, mainland", once asked
	refusal      msg.Text // about an item that resembles N

	pointOnly bool // no number can have a decimal comma
	marks     []marks
	allMarks  marks
}

// own cuts the block's cells out of a row of the sheet.
func (b *block) own(cells []string) []string {
	return cells[min(b.from, len(cells)):min(b.to, len(cells))]
}

// eachBlock finds the tables of a sheet, beside and below one another.
func (s *source) eachBlock(in sheet, visit func(*block)) {
	whole := s.firstBlock(in)
	if whole == nil {
		return
	}
	starts := whole.sideStarts()
	var titles []string // of the latest table that has its own
	for i, from := range starts[:len(starts)-1] {
		b := whole
		if len(starts) > 2 {
			top := in.Rows()
			top.Next()
			b = s.findBlock(in, top, from, starts[i+1], s.Hints.HeaderLine)
		}
		for b != nil && !s.exceeded {
			if s.tables++; s.tables > MostTables {
				s.exceed(msg.T("The file has more than %d tables. Put them under one header.", "文件中的表格超过 %d 张。请将它们合并到同一个表头下。", MostTables))
			}
			if b.continues() && titles != nil {
				b.titles = append(b.titles, titles...)
			} else {
				titles = b.titles
			}
			if visit(b); !b.walked {
				b.walk(nil)
			}
			if b.next == nil {
				break
			}
			b = s.findBlock(in, b.next, b.from, b.to, 0)
		}
	}
}

// firstBlock returns nil for an empty sheet.
func (s *source) firstBlock(in sheet) *block {
	top := in.Rows()
	if !top.Next() {
		s.tableProblem(in.label, top.Err)
		return nil
	}
	return s.findBlock(in, top, 0, table.MostColumns, s.Hints.HeaderLine)
}

// continues reports whether the block has no title of its own but "continued" or a unit.
func (b *block) continues() bool {
	return !slices.ContainsFunc(b.titles, func(title string) bool {
		return !vocabulary.ContainsAny(vocabulary.Fold(title), "续", "contin", "cont'd", "单位", "unit") && !vocabulary.IsFootnote(title)
	})
}

// sideStarts returns the columns at which the header starts again, between the block's own limits.
func (b *block) sideStarts() []int {
	starts := []int{b.from}
	first, width := "", 0
	for _, row := range b.top {
		if f := vocabulary.RoleNamed(row[0]); first == "" && (slices.Contains(role.Places, f) || f == role.Period || f == role.Item) {
			first = vocabulary.Key(row[0])
		}
		width = max(width, len(row))
	}
	for at := 2; at < width-1 && first != ""; at++ {
		if b.from+at-starts[len(starts)-1] >= 2 && slices.ContainsFunc(b.top, func(row []string) bool {
			return at < len(row) && vocabulary.Key(row[at]) == first && !hasFigure(row[at:])
		}) {
			starts = append(starts, b.from+at)
		}
	}
	return append(starts, b.to)
}

// findBlock looks for a header from the cursor's row on.
func (s *source) findBlock(in sheet, at *table.Cursor, from, to, headerLine int) *block {
	b := &block{source: s, sheet: in, from: from, to: to}
	b.pointOnly = s.Hints.Decimal == "." || s.Hints.Decimal == "" && in.Delimiter == ',' && !in.Contains(`"`)
	var head []*table.Cursor
	margin := to
	for rows, more := at.Fork(), true; more && len(head) < headRows; more = rows.Next() {
		if cells := b.own(rows.Cells); filled(cells) > 0 && rows.Line > headerLine-headRows/2 {
			head = append(head, rows.Fork())
			margin = min(margin, slices.IndexFunc(cells, func(cell string) bool { return cell != "" }))
		}
		if probe := rows.Fork(); !probe.Next() && probe.Err != nil {
			s.tableProblem(in.label, probe.Err)
			return nil
		}
	}
	if len(head) == 0 && headerLine == 0 {
		return nil
	}
	if b.from += margin; from == 0 {
		b.margin = margin
	}
	rows := make([][]string, len(head))
	for i, row := range head {
		rows[i] = b.own(row.Cells)
	}
	first := slices.IndexFunc(head, func(row *table.Cursor) bool { return row.Line == headerLine })
	if headerLine == 0 {
		first = b.bestHeader(rows)
	} else if first < 0 {
		s.problems.Add(msg.Problem{File: in.label, Line: headerLine, Text: msg.T(
			"The header is said to be on this line, but there is nothing on it.", "指定的表头行没有内容。")})
		return nil
	}
	last := first
	for last+1 < len(rows) && last-first < 4 && continuesHeader(rows[first], rows[last+1]) {
		last++
	}
	for headerLine == 0 && first > 0 && last-first < 4 && head[first-1].Line == head[first].Line-1 && b.opensHeader(rows[first-1], rows[first]) {
		first--
	}
	for _, row := range rows[:first] {
		b.titles = append(b.titles, strings.TrimSpace(strings.Join(row, " ")))
	}
	b.headerRows, b.headerLine, b.header, b.samples = rows[first:last+1], head[first].Line, head[last], rows[last+1:]
	b.top = slices.Clone(rows[max(0, first-4):min(last+4, len(rows))])
	b.measureWidth()
	return b
}

func (b *block) measureWidth() {
	for _, row := range b.headerRows {
		b.width = max(b.width, len(row))
	}
	// R's write.table starts each row with its number and gives that column no header.
	b.rowNames = len(b.samples) > 0 && b.sheet.Delimiter != table.Workbook
	for i, row := range b.samples {
		number, _, ok := vocabulary.PlainNumber(row[0])
		b.rowNames = b.rowNames && len(row) == b.width+1 && ok && number == float64(i+1)
	}
	if b.rowNames {
		b.width++
		for i, row := range b.headerRows {
			b.headerRows[i] = append([]string{""}, row...)
		}
	}
	// In a workbook no delimiter can be misplaced, so cells beyond the header are just columns without a name.
	if b.sheet.Delimiter == table.Workbook {
		for _, row := range b.samples {
			b.width = max(b.width, len(row))
		}
	}
}

func filled(cells []string) (count int) {
	for _, cell := range cells {
		if cell != "" {
			count++
		}
	}
	return count
}

// hasFigure reports whether a row holds a number that is not a year, as no header does.
func hasFigure(cells []string) bool {
	return slices.ContainsFunc(cells, func(cell string) bool {
		if !vocabulary.IsNumber(cell) {
			return false
		}
		_, isYear := vocabulary.ParsePeriod(cell)
		return !isYear
	})
}

// bestHeader picks the row above the figures with the most cells that headers have.
func (b *block) bestHeader(rows [][]string) int {
	best, bestScore, widest := -1, 0, 0
	for i, row := range rows {
		if bestScore >= 2 && filled(row) > 1 && hasFigure(row) {
			break
		}
		if score := b.headerScore(row); score > bestScore {
			best, bestScore = i, score
		}
		widest = max(widest, filled(row))
	}
	if bestScore >= 2 {
		return best
	}
	// Unknown headers: the first row that is about as full as any.
	full := slices.IndexFunc(rows, func(row []string) bool { return 3*filled(row) >= 2*widest })
	if best >= 0 && best < full && filled(rows[best]) > 1 {
		return best
	}
	return full
}

func (b *block) headerScore(row []string) int {
	if filled(row) < 2 || hasFigure(row) || strings.HasSuffix(vocabulary.Fold(row[0]), ":") || vocabulary.IsFootnote(row[0]) && len(row[0]) > 12 {
		return 0
	}
	names, years, places := 0, 0, 0
	for _, cell := range row[:min(len(row), 100)] {
		if cell == "" {
			continue
		}
		if _, ok := vocabulary.ParsePeriod(cell); ok {
			years++
		} else if _, ok := region.Find(cell); ok {
			places++
		} else if _, hinted := b.hintFor(cell); hinted || knownHeader(cell) {
			names++
		}
	}
	// One year or one place is as likely to be a row's key.
	across := max(years, places)
	if across == 1 && names == 0 {
		across = 0
	}
	return names + min(across, 2)
}

func knownHeader(cell string) bool {
	label, _ := vocabulary.CutPeriod(cell)
	return vocabulary.Understand(label, vocabulary.Output).Known() || vocabulary.Understand(label, vocabulary.Stock).Known() || vocabulary.Understand(label, "").Known()
}

// continuesHeader reports whether a row adds years, units or a translation to the header above it.
func continuesHeader(header, row []string) bool {
	if hasFigure(row) || vocabulary.IsFootnote(row[0]) && !strings.HasPrefix(vocabulary.Fold(row[0]), "单位") {
		return false
	}
	adds := false
	for i, cell := range row {
		if vocabulary.IsMissing(cell) {
			continue
		}
		above := ""
		if i < len(header) {
			above = header[i]
		}
		m := vocabulary.Understand(above, "")
		if isKey := m.Role != "" && !m.Role.Numeric() || i == 0 && !m.IsQuantity(); isKey {
			if own := vocabulary.Understand(cell, "").Role; cell != above && (own == "" || own.Numeric()) {
				return false
			}
			continue
		}
		_, isYear := vocabulary.ParsePeriod(cell)
		_, isUnit := vocabulary.ParseUnit(vocabulary.Fold(cell))
		_, isPlace := region.Find(cell)
		// Under a header that has its unit, a bare 2000 is a figure.
		if isYear && m.Unit.Given() && vocabulary.IsNumber(cell) && !slices.Contains(row[:i], "") && row[0] != header[0] {
			return false
		}
		adds = adds || cell != above && (isYear || isUnit || isPlace || knownHeader(cell))
	}
	return adds
}

// opensHeader reports whether a row above the header spans its columns.
func (b *block) opensHeader(row, header []string) bool {
	if hasFigure(row) || slices.ContainsFunc(row, func(cell string) bool { return strings.Contains(vocabulary.Fold(cell), ":") }) {
		return false
	}
	if row[0] != "" {
		f := vocabulary.Understand(row[0], "").Role
		return filled(row) > 1 && (header[0] == "" || header[0] == row[0]) && f != "" && !f.Numeric()
	}
	return slices.ContainsFunc(row, func(cell string) bool {
		_, isYear := vocabulary.ParsePeriod(cell)
		_, isPlace := region.Find(cell)
		own, _ := vocabulary.MeasureIn(vocabulary.Key(cell))
		return isYear || isPlace || knownHeader(cell) || own != "" && filled(row) > 1
	})
}
