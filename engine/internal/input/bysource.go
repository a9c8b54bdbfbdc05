package input

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// bySource reads an activity table that has one column of N and a row for each source.
type bySource struct {
	*block
	column *column
	latest map[subject]int // the index of each subject's latest row
}

// namesSources reports whether a column called "source" holds sources of N rather than citations.
func (b *block) namesSources(c *column) bool {
	return c.Role == role.Source && b.has(role.Undivided) && !b.has(role.Synthetic, role.Organic, role.Residue) &&
		(c.constant || b.mostly(c, func(cell string) bool { return vocabulary.ParseSource(cell) != "" }))
}

// add joins the row to the one before it if both are the same land, so that its area counts once.
func (s *bySource) add(about subject, q *quantities, cell string, line int) {
	source := -1
	for at, name := range activity.SourceNames {
		if vocabulary.ParseSource(cell) == name {
			source = at
		}
	}
	if vocabulary.IsTotal(cell) {
		total := *about.use
		total.total = true
		about.use = s.sharedUse(total)
	} else if source < 0 {
		s.problem(line, s.column, msg.T("“%s” is not a source of N. Use synthetic, organic or residue.", "“%s”不是氮的来源。请使用 synthetic、organic 或 residue。", msg.Clip(cell)))
		return
	} else {
		q.values[source], q.isRate[source] = q.values[atUndivided], q.isRate[atUndivided]
		q.values[atUndivided], q.isRate[atUndivided] = absent, false
	}
	if at, ok := s.latest[about]; ok && source >= 0 {
		if row := &s.rows[at]; !activity.Given(row.NKg[source]) && row.AreaHa == q.values[atArea] {
			if row.NKg[source] = q.values[source]; q.isRate[source] {
				row.NKg[source] *= row.AreaHa
			}
			s.report.rows++
			s.report.notes.Assume(msg.T("Rows that differ only in their source of N are one piece of land, whose area counts once.", "仅氮源不同的行视为同一块土地，其面积只计一次。"))
			return
		}
	}
	s.latest[about] = len(s.rows)
	s.addRow(about, q, line, false)
}
