package records

import (
	"slices"
)

// shortcut reads the usual line of a long activity table in one pass: its keys are, byte for byte, those of a
// row already accepted, and its numbers are plain. Any other line is left to readRow, which also judges all keys.
type shortcut struct {
	*rowMaker
	scanner lineScanner
	ahead   usualLines
	known   map[string]int32 // indexes into Subjects
	key     []byte
	keyAt   int // the line that key belongs to, if readRow has yet to judge it
}

// shortcutAfterRows spares short tables the set-up.
var shortcutAfterRows = 200

// newShortcut returns nil for a layout that needs readRow's care in every row.
func newShortcut(m *rowMaker, slots []slot) *shortcut {
	if !m.schema.Table.HasPlainLines() || m.schema.Hints.Decimal == "," ||
		slices.ContainsFunc(slots, func(s slot) bool { return s.Constant }) {
		return nil
	}
	s := &shortcut{rowMaker: m, scanner: lineScanner{slots: slots, delimiter: m.schema.Table.Sheet.Delimiter, pointOnly: m.pointOnly}, known: map[string]int32{}}
	for _, c := range m.schema.Columns[:m.schema.Table.Width] {
		at := task(slices.IndexFunc(slots, func(s slot) bool { return s.Column == c }))
		if at < 0 && !c.Used() {
			at = isUnused
		}
		s.scanner.tasks = append(s.scanner.tasks, at)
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
		usual, key := s.ahead.first(text, &s.scanner)
		if usual == nil {
			return
		}
		subject, ok := s.known[string(key)]
		if !ok {
			s.key, s.keyAt = append(s.key[:0], key...), line
			return
		}
		for i, blanks := 0, usual.blanks; blanks != 0; i, blanks = i+1, blanks>>1 {
			if slot := &s.scanner.slots[i]; blanks&1 != 0 && slot.at <= AtArea {
				slot.addBlank(line, subject)
			}
		}
		s.addRow(subject, &usual.quantities, line)
		s.body.Pass(usual.length)
		s.reportProgress()
	}
}
