package session

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

type tableState struct {
	sortHeader string // by header, since columns come and go
	descending bool
	page       int
}

// completeTable sorts the rows and cuts out the page to show.
func (s *Session) completeTable(t *view.Table) {
	state := s.tables[t.ID]
	if state == nil {
		state = &tableState{}
		s.tables[t.ID] = state
	}
	rows := t.Rows
	t.SortColumn, t.Descending = -1, state.descending
	if column := slices.Index(t.Header, state.sortHeader); state.sortHeader != "" && column >= 0 {
		t.SortColumn, rows = column, slices.Clone(rows)
		slices.SortStableFunc(rows, func(a, b []view.Cell) int {
			if state.descending {
				a, b = b, a
			}
			return cmp.Or(cmp.Compare(a[column].Number, b[column].Number), cmp.Compare(a[column].Text, b[column].Text))
		})
	}
	t.OnSort = func(column int) {
		descending := t.IsNumeric(column)
		if column == t.SortColumn {
			descending = !state.descending
		}
		*state = tableState{sortHeader: t.Header[column], descending: descending}
	}
	size := cmp.Or(t.PageSize, 12)
	state.page = max(0, min(state.page, (len(rows)-1)/size))
	first, end := state.page*size, min((state.page+1)*size, len(rows))
	t.Shown = nil
	for _, row := range rows[first:end] {
		if t.Shown = append(t.Shown, row); row[0].Warning != "" {
			t.Shown = append(t.Shown, []view.Cell{{Text: row[0].Warning}})
		}
	}
	if t.Total != nil {
		t.Shown = append(t.Shown, t.Total)
	}
	if len(rows) <= size {
		return
	}
	previous := view.Button(t.ID+"-previous", s.T("Previous", "上一页"), func() { state.page-- }).Quiet()
	next := view.Button(t.ID+"-next", s.T("Next", "下一页"), func() { state.page++ }).Quiet()
	previous.Disabled, next.Disabled = first == 0, end == len(rows)
	t.Tools = []view.Block{previous, view.Hint(s.T("%s–%s of %s", "第 %s–%s 行，共 %s 行", words.Count(first+1), words.Count(end), words.Count(len(rows)))), next}
}
