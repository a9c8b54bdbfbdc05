package field

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Outside these sizes a number is no measurement, and its square may not fit a float64.
const (
	largest  = 1e12
	smallest = 1e-100
)

// sheet reads each column of a table at most once, and only when it is needed.
type sheet struct {
	frame      *input.Frame
	text       [][]string
	number     [][]float64
	unreadable msg.Notes
}

func newSheet(frame *input.Frame) *sheet {
	return &sheet{frame: frame, text: make([][]string, len(frame.Headers)), number: make([][]float64, len(frame.Headers))}
}

func (s *sheet) header(column int) string { return msg.Clip(s.frame.Headers[column]) }

// column finds a header, exactly or else in any case.
func (s *sheet) column(name string) (int, error) {
	headers := s.frame.Headers
	i := slices.Index(headers, name)
	if i < 0 {
		i = slices.IndexFunc(headers, func(header string) bool { return strings.EqualFold(header, strings.TrimSpace(name)) })
	}
	if i < 0 {
		return 0, msg.At(s.frame.File, 0, "", msg.T("There is no column %q. The columns are %s.", "没有 %q 列。现有的列：%s。", msg.Clip(name), msg.Names(headers, 80)))
	}
	if slices.Contains(headers[i+1:], headers[i]) {
		return 0, msg.At(s.frame.File, 0, "", msg.T("Two columns are named %q. Rename one.", "有两列都名为 %q。请重命名其中一列。", msg.Clip(name)))
	}
	return i, nil
}

func (s *sheet) texts(column int) []string {
	if s.text[column] == nil {
		s.text[column] = s.frame.Texts(column)
	}
	return s.text[column]
}

// numbers treats a cell such as ">0.5" as missing, and says so: compiled data sets are full of them.
func (s *sheet) numbers(column int) []float64 {
	if s.number[column] != nil {
		return s.number[column]
	}
	values, err := s.frame.Numbers(column)
	problems, failed := errors.AsType[*msg.Problems](err)
	if !failed {
		problems = &msg.Problems{}
	}
	for row, value := range values {
		if size := math.Abs(value); size > largest || size > 0 && size < smallest {
			values[row] = math.NaN()
			problems.Add(msg.Problem{File: s.frame.File, Line: s.frame.Lines[row], Column: s.header(column), Text: msg.T("%g cannot be a measurement.", "%g 不可能是观测值。", value)})
		}
	}
	if len(problems.List) > 0 {
		s.unreadable.Assume(msg.T("Cells that count as missing because they cannot be read: %d. The first is in %s", "因无法读取而视为缺失的单元格：%d 个。第一个位于 %s",
			len(problems.List)+problems.More, problems.List[0].Located()))
	}
	s.number[column] = values
	return values
}

// numeric reports whether at least nine in ten of a column's filled cells look like numbers.
func (s *sheet) numeric(column int) bool {
	filled, numbers := 0, 0
	for _, cell := range s.texts(column) {
		if cell != "" {
			filled++
			if strings.Trim(cell, "0123456789.,+-−eE %") == "" && strings.ContainsAny(cell, "0123456789") {
				numbers++
			}
		}
	}
	return filled > 0 && numbers*10 >= filled*9
}

// label joins a row's cells in the given columns; it is "" if all are empty.
func (s *sheet) label(columns []int, row int) string {
	if len(columns) == 1 {
		return s.texts(columns[0])[row]
	}
	cells, filled := make([]string, len(columns)), false
	for i, column := range columns {
		cells[i] = s.texts(column)[row]
		filled = filled || cells[i] != ""
	}
	if !filled {
		return ""
	}
	return strings.Join(cells, " / ")
}

// mostLevels is how many distinct values a column may have for Describe to list them.
const mostLevels = 60

// Column describes a column, for a user who has to choose among them.
type Column struct {
	Header  string
	Filled  int // cells
	Numeric bool
	Levels  []string // its distinct values, if they are few
}

// Describe lists a table's columns.
func Describe(frame *input.Frame) []Column {
	s := newSheet(frame)
	columns := make([]Column, len(frame.Headers))
	for i, header := range frame.Headers {
		c, seen := Column{Header: header, Numeric: s.numeric(i)}, map[string]bool{}
		for _, cell := range s.texts(i) {
			if cell == "" {
				continue
			}
			if c.Filled++; len(c.Levels) <= mostLevels && !seen[cell] {
				seen[cell], c.Levels = true, append(c.Levels, cell)
			}
		}
		if len(c.Levels) > mostLevels {
			c.Levels = nil
		}
		columns[i] = c
	}
	return columns
}
