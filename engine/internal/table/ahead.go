package table

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/bulk"
)

// scanned holds rows that were split into cells before they were asked for.
type scanned struct {
	cells []string
	rows  []scannedRow
}

type scannedRow struct{ cellCount, line, nextLine, end int }

// lookahead splits a long text's next rows on another processor while the present ones are read.
type lookahead struct {
	ready   scanned // what is left of held
	held    scanned
	pending func() scanned
}

const cellsAhead = 1 << 15

// ReadAhead makes Next faster over many rows. Rest and Pass may not be used after it.
func (c *Cursor) ReadAhead() {
	const worthwhileBytes = 1 << 20
	if c.sheet.Delimiter == Workbook || len(c.sheet.text)-c.offset < worthwhileBytes || !bulk.HasProcessors() {
		return
	}
	c.ahead = &lookahead{pending: c.scanAhead(scanned{})}
}

// scanAhead fills the buffer with the rows after the cursor's place, up to the first that has an error.
func (c *Cursor) scanAhead(buffer scanned) (wait func() scanned) {
	scout := &Cursor{sheet: c.sheet, offset: c.offset, nextLine: c.nextLine, stops: c.stops}
	return bulk.Ahead(func() scanned {
		s := scanned{slices.Grow(buffer.cells[:0], cellsAhead+MostColumns), buffer.rows[:0]}
		for len(s.cells) < cellsAhead && scout.Next() {
			s.cells, s.rows = append(s.cells, scout.Cells...), append(s.rows, scannedRow{len(scout.Cells), scout.Line, scout.nextLine, scout.offset})
		}
		return s
	})
}

// takeScanned moves to the next row that was scanned ahead. If there is none, Next goes on by itself.
func (c *Cursor) takeScanned() bool {
	a := c.ahead
	if len(a.ready.rows) == 0 {
		spare := a.held
		if a.held = a.pending(); len(a.held.rows) == 0 {
			c.ahead = nil
			return false
		}
		last := a.held.rows[len(a.held.rows)-1]
		after := Cursor{sheet: c.sheet, offset: last.end, nextLine: last.nextLine, stops: c.stops}
		a.ready, a.pending = a.held, after.scanAhead(spare)
	}
	row := a.ready.rows[0]
	c.Cells, c.Line, c.nextLine, c.offset = a.ready.cells[:row.cellCount:row.cellCount], row.line, row.nextLine, row.end
	a.ready = scanned{a.ready.cells[row.cellCount:], a.ready.rows[1:]}
	return true
}
