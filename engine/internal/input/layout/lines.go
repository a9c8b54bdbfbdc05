package layout

import (
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Lines counts rows and remembers the first few.
type Lines struct {
	Count int
	first []int
}

const mostLinesNamed = 5

// Add counts one more row.
func (l *Lines) Add(line int) {
	if l.Count++; len(l.first) < mostLinesNamed {
		l.first = append(l.first, line)
	}
}

// Merge counts the rows of another.
func (l *Lines) Merge(other Lines) {
	l.Count += other.Count
	l.first = append(l.first, other.first[:min(len(other.first), mostLinesNamed-len(l.first))]...)
}

// Text names the lines in a message.
func (l Lines) Text() msg.Text {
	if l.Count == 1 {
		return msg.T("line %d", "第 %d 行", l.first[0])
	}
	numbers := make([]string, len(l.first))
	for i, line := range l.first {
		numbers[i] = strconv.Itoa(line)
	}
	list := msg.T("lines %s", "第 %s 行", msg.Names(numbers, len(numbers)))
	if l.Count > len(l.first) {
		return msg.T("%s and %d more", "%s及另外 %d 行", list, l.Count-len(l.first))
	}
	return list
}
