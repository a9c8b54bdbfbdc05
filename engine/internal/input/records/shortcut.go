package records

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

// shortcut reads the usual line of a long activity table in one pass: its keys are, byte for byte, those of a
// row already accepted, and its numbers are plain. Any other line is left to readRow, which also judges all keys.
type shortcut struct {
	*rowMaker
	tasks []task // one for each of the sheet's columns
	slots []slot
	known map[string]int32 // indexes into Subjects
	key   []byte
	keyAt int // the line that key belongs to, if readRow has yet to judge it
}

// task is an index into the slots, or one of these.
type task int

const (
	isKey task = -1 - iota
	isUnused
)

// shortcutAfterRows spares short tables the set-up.
var shortcutAfterRows = 200

// newShortcut returns nil for a layout that needs readRow's care in every row.
func newShortcut(m *rowMaker, slots []slot) *shortcut {
	if !m.schema.Table.HasPlainLines() || m.schema.Hints.Decimal == "," ||
		slices.ContainsFunc(slots, func(s slot) bool { return s.Constant }) {
		return nil
	}
	s := &shortcut{rowMaker: m, slots: slots, known: map[string]int32{}}
	for _, c := range m.schema.Columns[:m.schema.Table.Width] {
		at := task(slices.IndexFunc(slots, func(s slot) bool { return s.Column == c }))
		if at < 0 && !c.Used() {
			at = isUnused
		}
		s.tasks = append(s.tasks, at)
	}
	return s
}

// run takes lines from the body for as long as it can.
func (s *shortcut) run() {
	if last := len(s.Rows) - 1; last >= 0 && int(s.Rows[last].Line) == s.keyAt {
		s.known[string(s.key)] = s.RowSubjects[last]
	}
	for s.keyAt = 0; s.RowsRead >= shortcutAfterRows; {
		text, line := s.body.Rest()
		q := noQuantities
		length, blanks := s.scan(text, &q)
		if length == 0 {
			return
		}
		subject, ok := s.known[string(s.key)]
		if !ok {
			s.keyAt = line
			return
		}
		for i := 0; blanks != 0; i, blanks = i+1, blanks>>1 {
			if blanks&1 != 0 && s.slots[i].at <= AtArea {
				s.slots[i].addBlank(line, subject)
			}
		}
		s.addRow(subject, &q, line)
		s.body.Pass(length)
		s.breathe()
	}
}

// scan reads one line's key and numbers. It returns the line's length with its end, 0 if
// it is not a usual line, and a bit for each slot that is blank.
func (s *shortcut) scan(text string, q *quantities) (length int, blanks uint64) {
	const longestLine = 2000
	text = text[:min(len(text), longestLine)]
	at, delimiter, given := 0, s.schema.Table.Sheet.Delimiter, false
	s.key = s.key[:0]
	for column, task := range s.tasks {
		start := at
		if task < 0 {
			quotes := 0
			for ; at < len(text) && text[at] != delimiter && text[at] != '\n' && text[at] != '\r'; at++ {
				if text[at] == '"' {
					quotes++
				}
			}
			if quotes > 0 && (quotes != 2 || text[start] != '"' || text[at-1] != '"') {
				return 0, 0
			}
			if task == isKey {
				s.key = append(append(s.key, text[start:at]...), '\n')
			}
		} else {
			var digits int64
			var point int
			if digits, point, at = scanDigits(text, at); at == start {
				blanks |= 1 << task
			} else if value, ok := s.valueOf(text[start:at], digits, point); ok {
				q.set(s.slots[task].at, value, &s.slots[task].Unit)
				given = true
			} else {
				return 0, 0
			}
		}
		if column < len(s.tasks)-1 {
			if at == len(text) || text[at] != delimiter {
				return 0, 0
			}
			at++
		}
	}
	switch {
	case given && strings.HasPrefix(text[at:], "\n"):
		return at + 1, blanks
	case given && strings.HasPrefix(text[at:], "\r\n"):
		return at + 2, blanks
	}
	return 0, 0
}

// scanDigits reads digits with at most one point, and returns how many follow the point.
func scanDigits(text string, at int) (digits int64, decimals, end int) {
	for ; at < len(text) && text[at]-'0' <= 9; at++ {
		digits = digits*10 + int64(text[at]-'0')
	}
	if at < len(text) && text[at] == '.' {
		for at++; at < len(text) && text[at]-'0' <= 9; at++ {
			digits, decimals = digits*10+int64(text[at]-'0'), decimals+1
		}
	}
	return digits, decimals, at
}

// valueOf is vocabulary.PlainNumber for a cell that scanDigits has read, and takes numbers at full precision too.
func (s *shortcut) valueOf(cell string, digits int64, decimals int) (float64, bool) {
	switch {
	case cell == "." || decimals == 3 && !s.pointOnly || len(cell) > 24:
		return 0, false
	case len(cell) <= 15:
		return vocabulary.Decimal(digits, decimals), true
	}
	value, err := strconv.ParseFloat(cell, 64)
	return value, err == nil
}
