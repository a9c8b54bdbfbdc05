package view

import (
	"math"

	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Table is a table that the session sorts and pages.
type Table struct {
	ID, Label string
	Header    []string
	Rows      [][]Cell
	Total     []Cell // a last row that is neither sorted nor paged
	PageSize  int    // default 12

	// The session fills these in.
	Shown      [][]Cell
	SortColumn int // -1 for the rows' own order
	Descending bool
	OnSort     func(column int)
	Tools      []Block
}

// Cell holds text, a number or a control.
type Cell struct {
	Text     string
	IsNumber bool
	Number   float64 // at full precision, for sorting and for CSV
	Control  *Control
	Warning  string // of a row's first cell: shown on a line under the row
}

// Cells makes a row from strings, float64s (NaN for unknown), ints, controls and cells.
func Cells(values ...any) []Cell {
	cells := make([]Cell, len(values))
	for i, value := range values {
		switch v := value.(type) {
		case string:
			cells[i].Text = v
		case float64:
			cells[i] = Cell{IsNumber: true, Number: v}
		case int:
			cells[i] = Cell{Text: words.Count(v), IsNumber: true, Number: float64(v)}
		case *Control:
			cells[i].Control = v
		case Cell:
			cells[i] = v
		}
	}
	return cells
}

// Add appends a row; see Cells.
func (t *Table) Add(values ...any) { t.Rows = append(t.Rows, Cells(values...)) }

// String returns what the cell shows.
func (c Cell) String() string {
	if c.IsNumber && c.Text == "" {
		return words.Number(c.Number)
	}
	return c.Text
}

// IsNumeric reports whether a column holds numbers.
func (t *Table) IsNumeric(column int) bool { return len(t.Rows) > 0 && t.Rows[0][column].IsNumber }

// Values returns the rows as engine.CSV takes them.
func (t *Table) Values() [][]any {
	rows := make([][]any, len(t.Rows))
	for i, row := range t.Rows {
		rows[i] = make([]any, len(row))
		for column, cell := range row {
			if !cell.IsNumber {
				rows[i][column] = cell.Text
			} else if !math.IsNaN(cell.Number) {
				rows[i][column] = cell.Number
			}
		}
	}
	return rows
}
