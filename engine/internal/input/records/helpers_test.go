package records

import (
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

var roomy = Size{MostSubjects, MostFigures}

// readAll takes made-up text through the stages before this one, and returns the records of each table that can be read.
func readAll(text string, room Size) (all []*Table) {
	book, err := table.Open([]byte(text))
	if err != nil {
		return nil
	}
	for _, sheet := range book.Sheets {
		for tables := layout.Scan(layout.Sheet{Sheet: sheet, Label: "t.csv"}); tables.Next(); {
			if s := schema.Of(tables.Table, schema.File{Name: "t.csv"}); s.Readable() {
				all = append(all, Read(s, tables.Body(s.Shape()), Options{Keys: &Keys{}, Room: room}))
			}
		}
	}
	return all
}
