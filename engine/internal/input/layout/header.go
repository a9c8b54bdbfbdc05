package layout

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// headRows is how far down a header is looked for.
const headRows = 60

// findTable looks for a header from the cursor's row on. It returns nil if nothing is there.
func findTable(in Sheet, at *table.Cursor, from, to, headerLine int) (*Table, error) {
	t := &Table{Sheet: in, from: from, to: to}
	var head []*table.Cursor
	margin := to
	rest := at.Fork()
	for more := true; more && len(head) < headRows; more = rest.Next() {
		if cells := t.own(rest.Cells); Filled(cells) > 0 && rest.Line > headerLine-headRows/2 {
			head = append(head, rest.Fork())
			margin = min(margin, slices.IndexFunc(cells, func(cell string) bool { return cell != "" }))
		}
	}
	if rest.Err != nil || len(head) == 0 && headerLine == 0 {
		return nil, rest.Err
	}
	if t.from += margin; from == 0 {
		t.margin = margin
	}
	rows := make([][]string, len(head))
	for i, row := range head {
		rows[i] = t.own(row.Cells)
	}
	first := slices.IndexFunc(head, func(row *table.Cursor) bool { return row.Line == headerLine })
	if headerLine == 0 {
		first = t.bestHeader(rows)
	} else if first < 0 {
		return nil, &table.Error{Line: headerLine, Text: msg.T("The header is said to be on this line, but there is nothing on it.", "指定的表头行没有内容。")}
	}
	last := first
	for last+1 < len(rows) && last-first < 4 && continuesHeader(rows[first], rows[last+1]) {
		last++
	}
	for headerLine == 0 && first > 0 && last-first < 4 && head[first-1].Line == head[first].Line-1 && opensHeader(rows[first-1], rows[first]) {
		first--
	}
	for _, row := range rows[:first] {
		t.Titles = append(t.Titles, strings.TrimSpace(strings.Join(row, " ")))
	}
	t.Header, t.HeaderLine, t.headerEnd, t.Samples = rows[first:last+1], head[first].Line, head[last], rows[last+1:]
	t.top = slices.Clone(rows[max(0, first-4):min(last+4, len(rows))])
	t.measureWidth()
	return t, nil
}

// bestHeader picks the row above the figures with the most cells that headers have.
func (t *Table) bestHeader(rows [][]string) int {
	best, bestScore, widest := -1, 0, 0
	for i, row := range rows {
		if bestScore >= 2 && Filled(row) > 1 && HasFigure(row) {
			break
		}
		// Figures can look like years, but a header has rows below it, and a row that starts with a place is one of them.
		isBody := best >= 0 && Filled(rows[best]) >= Filled(row) && (i == len(rows)-1 || vocabulary.IsPlaceName(row[0]))
		if score := t.headerScore(row); score > bestScore && !isBody {
			best, bestScore = i, score
		}
		widest = max(widest, Filled(row))
	}
	if bestScore >= 2 {
		return best
	}
	// Unknown headers: the first row that is about as full as any.
	full := slices.IndexFunc(rows, func(row []string) bool { return 3*Filled(row) >= 2*widest })
	if best >= 0 && best < full && Filled(rows[best]) > 1 {
		return best
	}
	return full
}

func (t *Table) headerScore(row []string) int {
	if Filled(row) < 2 || HasFigure(row) || strings.HasSuffix(vocabulary.Fold(row[0]), ":") || vocabulary.IsFootnote(row[0]) && len(row[0]) > 12 {
		return 0
	}
	names, years, places := 0, 0, 0
	for _, cell := range row[:min(len(row), 100)] {
		if cell == "" {
			continue
		}
		if _, ok := vocabulary.ParsePeriod(cell); ok || vocabulary.MonthNamed(cell) > 0 {
			years++
		} else if _, ok := region.Find(cell); ok {
			places++
		} else if t.Sheet.IsNamed != nil && t.Sheet.IsNamed(cell) || knownHeader(cell) || vocabulary.NamesFieldColumn(cell) {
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
	if HasFigure(row) || vocabulary.IsFootnote(row[0]) && !strings.HasPrefix(vocabulary.Fold(row[0]), "单位") {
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
		if isKey := m.Role.IsKey() || i == 0 && !m.IsQuantity(); isKey {
			if own := vocabulary.Understand(cell, "").Role; cell != above && (own == "" || own.Numeric()) {
				return false
			}
			continue
		}
		_, isYear := vocabulary.ParsePeriod(cell)
		_, isUnit := vocabulary.ParseUnit(vocabulary.Fold(cell))
		_, isFieldUnit := vocabulary.ParseFieldUnit(cell)
		_, isPlace := region.Find(cell)
		// Under a header that has its unit, a bare 2000 is a figure.
		if isYear && m.Unit.Given() && vocabulary.IsNumber(cell) && !slices.Contains(row[:i], "") && row[0] != header[0] {
			return false
		}
		adds = adds || cell != above && (isYear || vocabulary.MonthNamed(cell) > 0 || isUnit || isFieldUnit || isPlace || knownHeader(cell))
	}
	return adds
}

// opensHeader reports whether a row above the header spans its columns.
func opensHeader(row, header []string) bool {
	if HasFigure(row) || slices.ContainsFunc(row, func(cell string) bool { return strings.Contains(vocabulary.Fold(cell), ":") }) {
		return false
	}
	if row[0] != "" {
		f := vocabulary.Understand(row[0], "").Role
		return Filled(row) > 1 && (header[0] == "" || header[0] == row[0]) && f.IsKey()
	}
	return slices.ContainsFunc(row, func(cell string) bool {
		_, isYear := vocabulary.ParsePeriod(cell)
		_, isPlace := region.Find(cell)
		own, _ := vocabulary.MeasureIn(vocabulary.Key(cell))
		return isYear || isPlace || knownHeader(cell) || own != "" && Filled(row) > 1
	})
}
