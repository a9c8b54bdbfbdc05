package report

import (
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// forPrint drops the controls, opens the tables to their full length, and prefixes the IDs that tabs have in common.
func forPrint(prefix string, blocks []view.Block) []view.Block {
	rename := func(id *string) {
		if *id != "" {
			*id = prefix + *id
		}
	}
	var kept []view.Block
	for _, block := range blocks {
		switch b := block.(type) {
		case nil, *view.Control:
			continue
		case *view.Text:
			rename(&b.ID)
		case *view.List:
			rename(&b.ID)
		case *view.Group:
			rename(&b.ID)
			if b.Blocks = forPrint(prefix, b.Blocks); b.Toggle != nil {
				block = view.Lead(append([]view.Block{view.Hint(b.Title)}, b.Blocks...)...)
			}
		case *view.Figure:
			b.Controls, b.OnPick, b.IsPrinted = nil, nil, true
		case *view.Table:
			dropControlColumn(b)
			b.PageSize = len(b.Rows)
		}
		kept = append(kept, block)
	}
	return kept
}

// withTables follows each figure by its numbers. The warnings of its rows stand in the chapter already.
func withTables(s *session.Session, block view.Block) view.Block {
	group, ok := block.(*view.Group)
	if !ok {
		return block
	}
	var blocks []view.Block
	for _, inner := range group.Blocks {
		blocks = append(blocks, withTables(s, inner))
		if figure, ok := inner.(*view.Figure); ok {
			table := figure.Data()
			if table.ID, table.Label = figure.ID+"-data", figure.Title; table.Header[len(table.Header)-1] == figures.WarningTitle(s) {
				dropLastColumn(table)
			}
			blocks = append(blocks, table)
		}
	}
	group.Blocks = blocks
	return group
}

func dropControlColumn(t *view.Table) {
	last := len(t.Header) - 1
	if slices.ContainsFunc(t.Rows, func(row []view.Cell) bool { return row[last].Control != nil }) {
		dropLastColumn(t)
	}
}

func dropLastColumn(t *view.Table) {
	last := len(t.Header) - 1
	t.Header = t.Header[:last]
	for i, row := range t.Rows {
		t.Rows[i] = row[:last]
	}
	if t.Total != nil {
		t.Total = t.Total[:last]
	}
}
