// Package layout finds the tables of a sheet, beside and below one another: their titles, headers and bodies.
// It knows what headers look like, and nothing of what a row is for.
package layout

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// Sheet is a sheet with what is needed to find its tables.
type Sheet struct {
	*table.Sheet
	Label      string // its name in messages
	HeaderLine int    // of its first table, if the user gave it
	// IsNamed reports whether the user said what a header means. It may be nil.
	IsNamed func(header string) bool
}

// Table is one table within a sheet: titles, a header, and the rows below it.
type Table struct {
	Sheet      Sheet
	Titles     []string
	Header     [][]string
	HeaderLine int
	Width      int
	Samples    [][]string // the first rows

	from, to  int           // its columns in the sheet
	margin    int           // empty columns to its left
	headerEnd *table.Cursor // at the header's last row
	top       [][]string    // the rows around the header
	rowNames  bool          // rows start with R's row names, which have no header
}

// own cuts the table's cells out of a row of the sheet.
func (t *Table) own(cells []string) []string {
	return cells[min(t.from, len(cells)):min(t.to, len(cells))]
}

// continues reports whether the table has no title of its own but "continued" or a unit.
func (t *Table) continues() bool {
	return !slices.ContainsFunc(t.Titles, func(title string) bool {
		return !saysContinued(title) && !vocabulary.ContainsAny(vocabulary.Fold(title), "单位", "unit") && !vocabulary.IsFootnote(title)
	})
}

func (t *Table) measureWidth() {
	for _, row := range t.Header {
		t.Width = max(t.Width, len(row))
	}
	// R's write.table starts each row with its number and gives that column no header.
	t.rowNames = len(t.Samples) > 0 && t.Sheet.Delimiter != table.Workbook
	for i, row := range t.Samples {
		number, _, ok := vocabulary.PlainNumber(row[0])
		t.rowNames = t.rowNames && len(row) == t.Width+1 && ok && number == float64(i+1)
	}
	if t.rowNames {
		t.Width++
		for i, row := range t.Header {
			t.Header[i] = append([]string{""}, row...)
		}
	}
	// In a workbook no delimiter can be misplaced, so cells beyond the header are just columns without a name.
	if t.Sheet.Delimiter == table.Workbook {
		for _, row := range t.Samples {
			t.Width = max(t.Width, len(row))
		}
	}
}

// Filled counts the cells that are not blank.
func Filled(cells []string) (count int) {
	for _, cell := range cells {
		if cell != "" {
			count++
		}
	}
	return count
}

// HasFigure reports whether a row holds a number that is not a year, as no header does.
func HasFigure(cells []string) bool {
	return slices.ContainsFunc(cells, func(cell string) bool {
		if !vocabulary.IsNumber(cell) {
			return false
		}
		_, isYear := vocabulary.ParsePeriod(cell)
		return !isYear
	})
}

// Mostly reports whether more than half of a column's first cells pass a test.
func (t *Table) Mostly(column int, test func(cell string) bool) bool {
	passed, seen := 0, 0
	for _, row := range t.Samples {
		if column < len(row) && !vocabulary.IsMissing(row[column]) && Filled(row) > 1 {
			if seen++; test(row[column]) {
				passed++
			}
		}
	}
	return 2*passed > seen
}

// HasCells reports whether a column has anything in its first rows.
func (t *Table) HasCells(column int) bool { return t.Mostly(column, func(string) bool { return true }) }

// Score is the higher, the more of the header's cells are known.
func (t *Table) Score() int { return t.headerScore(t.Header[0]) }

// EachRow visits the table's cells in every row from the header to the end of the sheet.
func (t *Table) EachRow(visit func(cells []string)) {
	for rows := t.headerEnd.Fork(); rows.Next(); {
		visit(t.own(rows.Cells))
	}
}

// LinesLeft estimates the number of rows, to size a slice once.
func (t *Table) LinesLeft() int { return t.headerEnd.LinesLeft() }
