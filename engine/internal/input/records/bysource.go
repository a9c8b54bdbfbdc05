package records

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// bySource reads an activity table that has one column of N and a row for each source.
type bySource struct {
	*rowMaker
	column *schema.Column
	latest map[Subject]int // the index of each subject's latest row
}

// add joins the row to the one before it if both are the same land, so that its area counts once.
func (s *bySource) add(about Subject, q *quantities, cell string, line int) {
	source := -1
	for at, name := range activity.SourceNames {
		if vocabulary.ParseSource(cell) == name {
			source = at
		}
	}
	if vocabulary.IsTotal(cell) {
		total := *about.Use
		total.Total = true
		about.Use = s.options.Keys.Use(total)
	} else if source < 0 {
		s.problem(line, s.column, msg.T("“%s” is not a source of N. Use synthetic, organic or residue.", "“%s”不是氮的来源。请使用 synthetic、organic 或 residue。", msg.Clip(cell)))
		return
	} else {
		q.values[source], q.isRate[source] = q.values[AtUndivided], q.isRate[AtUndivided]
		q.values[AtUndivided], q.isRate[AtUndivided] = absent, false
	}
	if at, ok := s.latest[about]; ok && source >= 0 {
		if row := &s.Rows[at]; !activity.Given(row.NKg[source]) && row.AreaHa == q.values[AtArea] {
			if row.NKg[source] = q.values[source]; q.isRate[source] {
				row.NKg[source] *= row.AreaHa
			}
			s.RowsRead++
			s.Notes.Assume(msg.T("Rows that differ only in their source of N are one piece of land, whose area counts once.", "仅氮源不同的行视为同一块土地，其面积只计一次。"))
			return
		}
	}
	s.latest[about] = len(s.Rows)
	s.addRow(s.index(about), q, line)
}
