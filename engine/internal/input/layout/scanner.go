package layout

import "github.com/cropn2o/cropn2o/engine/internal/table"

// Scanner goes through the tables of a sheet: down the first, then down each that stands to its right.
type Scanner struct {
	Table *Table
	Err   error // a *table.Error, if Next returned false before the end

	sheet  Sheet
	starts []int    // the columns at which the remaining strips of tables start, and where the last ends
	titles []string // of the latest table that has its own
	body   *Body
}

// Scan returns a scanner before the sheet's first table.
func Scan(sheet Sheet) *Scanner { return &Scanner{sheet: sheet} }

// First returns the top of a sheet as one table, whatever stands beside it; nil for an empty sheet.
func First(sheet Sheet) (*Table, error) { return topTable(sheet, 0, table.MostColumns) }

func topTable(sheet Sheet, from, to int) (*Table, error) {
	top := sheet.Rows()
	if !top.Next() {
		return nil, top.Err
	}
	return findTable(sheet, top, from, to, sheet.HeaderLine)
}

// Body returns the rows of the current table. Where it ends, and so the next begins, depends on its shape.
func (s *Scanner) Body(shape Shape) *Body {
	s.body = s.Table.Body(shape)
	return s.body
}

// Next moves to the next table. One that only continues another takes over that one's titles.
func (s *Scanner) Next() bool {
	if s.starts == nil {
		s.Table, s.Err = s.first()
	} else if s.Table != nil {
		s.Table, s.Err = s.below()
	}
	for s.Table == nil && s.Err == nil && len(s.starts) > 1 {
		s.Table, s.Err = topTable(s.sheet, s.starts[0], s.starts[1])
		s.starts = s.starts[1:]
	}
	if s.body = nil; s.Table == nil {
		return false
	}
	if s.Table.continues() && s.titles != nil {
		s.Table.Titles = append(s.Table.Titles, s.titles...)
	} else {
		s.titles = s.Table.Titles
	}
	return true
}

// first returns no table if the sheet has several strips.
func (s *Scanner) first() (*Table, error) {
	whole, err := First(s.sheet)
	if s.starts = []int{}; whole == nil {
		return nil, err
	}
	if starts := whole.sideStarts(); len(starts) > 2 {
		s.starts = starts
		return nil, nil
	}
	return whole, nil
}

func (s *Scanner) below() (*Table, error) {
	if s.body == nil {
		s.Body(Shape{})
	}
	for s.body.Next() {
	}
	if s.body.below == nil {
		return nil, s.body.Err()
	}
	return findTable(s.sheet, s.body.below, s.Table.from, s.Table.to, 0)
}
