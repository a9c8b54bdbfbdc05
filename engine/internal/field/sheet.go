package field

import (
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// sheet reads each column of a table at most once, and only when it is needed.
type sheet struct {
	frame     *input.Frame
	meanings  []vocabulary.FieldMeaning
	text      [][]string
	number    [][]float64
	cellNotes msg.Notes
}

func newSheet(frame *input.Frame) *sheet {
	s := &sheet{frame: frame, text: make([][]string, len(frame.Headers)), number: make([][]float64, len(frame.Headers))}
	for _, header := range frame.Headers {
		s.meanings = append(s.meanings, vocabulary.UnderstandField(header))
	}
	return s
}

func (s *sheet) blank() []float64 { return slices.Repeat([]float64{math.NaN()}, len(s.frame.Lines)) }

// firstCell returns a column's first cell that is not empty.
func (s *sheet) firstCell(column int) string {
	cells := s.texts(column)
	if at := slices.IndexFunc(cells, func(cell string) bool { return cell != "" }); at >= 0 {
		return cells[at]
	}
	return ""
}

func (s *sheet) filled(column int) int {
	return count(s.texts(column), func(cell string) bool { return cell != "" })
}

func (s *sheet) header(column int) string { return msg.Clip(s.frame.Headers[column]) }

func (s *sheet) headers(columns []int) []string {
	names := make([]string, len(columns))
	for i, column := range columns {
		names[i] = s.header(column)
	}
	return names
}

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
		for row, cell := range s.text[column] {
			if strings.ContainsAny(cell, "\n\t\u00a0\u3000") || strings.Contains(cell, "  ") {
				s.text[column][row] = vocabulary.Tidy(cell)
			}
		}
	}
	return s.text[column]
}

// numeric reports whether at least nine in ten of a column's filled cells look like numbers.
func (s *sheet) numeric(column int) bool {
	filled, numbers, cells := 0, 0, s.texts(column)
	for _, cell := range cells {
		if (filled-numbers)*10 > len(cells) {
			return false
		}
		if cell != "" {
			filled++
			if looksNumeric(cell) {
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
