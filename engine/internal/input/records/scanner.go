package records

import (
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

// lineScanner finds the usual lines for the shortcut. It looks at nothing but the text, and so can work ahead of the reader.
type lineScanner struct {
	tasks     []task // one for each of the sheet's columns
	slots     []slot
	delimiter byte
	pointOnly bool
}

// task is an index into the slots, or one of these.
type task int

const (
	isKey task = -1 - iota
	isUnused
)

// usualLine is known by the number of bytes from its start to the end of the text.
type usualLine struct {
	quantities
	bytesLeft, length, keyFrom, keyTo int
	blanks                            uint64
}

type scannedLines struct {
	lines []usualLine
	keys  []byte
	rest  string // the text after them
}

// usualLines holds the lines that were scanned last, while the following ones are being scanned.
type usualLines struct {
	scannedLines
	next int
	// Scanning is the greater part of the work, so several stretches are under way at once.
	pending   [3]func() scannedLines
	unscanned string
}

var stretchBytes = 128 << 10

// first returns the line that the text starts with, and its key; nil if it is not a usual line.
func (u *usualLines) first(text string, s *lineScanner) (*usualLine, []byte) {
	if u.pending[0] == nil {
		u.rest, u.unscanned = text, text
		for i := range u.pending {
			u.pending[i] = u.scanStretch(s, scannedLines{})
		}
	}
	for text != "" && len(text) <= len(u.rest) {
		spare := u.scannedLines
		u.scannedLines, u.next = u.pending[0](), 0
		u.pending[copy(u.pending[:], u.pending[1:])] = u.scanStretch(s, spare)
	}
	for ; u.next < len(u.lines) && u.lines[u.next].bytesLeft >= len(text); u.next++ {
		if line := &u.lines[u.next]; line.bytesLeft == len(text) {
			return line, u.keys[line.keyFrom:line.keyTo]
		}
	}
	return nil, nil
}

// scanStretch starts on the next stretch of whole lines.
func (u *usualLines) scanStretch(s *lineScanner, buffer scannedLines) (wait func() scannedLines) {
	text := u.unscanned
	_, rest, _ := strings.Cut(text[min(len(text), stretchBytes):], "\n")
	u.unscanned = rest
	return bulk.Ahead(func() scannedLines {
		lines, keys := buffer.lines[:0], buffer.keys[:0]
		for len(text) > len(rest) {
			lines = append(lines, usualLine{quantities: noQuantities, bytesLeft: len(text), keyFrom: len(keys)})
			line := &lines[len(lines)-1]
			if line.length, line.blanks = s.scan(text, &keys, &line.quantities); line.length > 0 {
				line.keyTo, text = len(keys), text[line.length:]
				continue
			}
			lines, keys = lines[:len(lines)-1], keys[:line.keyFrom]
			_, text, _ = strings.Cut(text, "\n")
		}
		return scannedLines{lines, keys, text}
	})
}

// scan appends one line's key, and reads its numbers. It returns the line's length with its end, 0 if
// it is not a usual line, and a bit for each slot that is blank.
func (s *lineScanner) scan(text string, key *[]byte, q *quantities) (length int, blanks uint64) {
	const longestLine = 2000
	text = text[:min(len(text), longestLine)]
	at, delimiter, given := 0, s.delimiter, false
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
				*key = append(append(*key, text[start:at]...), '\n')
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
func (s *lineScanner) valueOf(cell string, digits int64, decimals int) (float64, bool) {
	switch {
	case cell == "." || decimals == 3 && !s.pointOnly || len(cell) > 24:
		return 0, false
	case len(cell) <= 15:
		return vocabulary.Decimal(digits, decimals), true
	}
	value, err := strconv.ParseFloat(cell, 64)
	return value, err == nil
}
