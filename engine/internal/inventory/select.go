package inventory

import "github.com/cropn2o/cropn2o/engine/internal/activity"

// KeepsRow applies a filter that has no condition on the source.
func (f Filter) KeepsRow(row *activity.Row) bool { return f.keeps(row.Class, 0, 0) }

// Apply appends what becomes of the row with the given index. A nil scenario changes nothing.
func (s *Scenario) Apply(rows []activity.Row, row *activity.Row, index int) ([]activity.Row, error) {
	if s == nil {
		return append(rows, *row), nil
	}
	changed, err := s.apply(nil, row, index)
	return append(rows, changed...), err
}
