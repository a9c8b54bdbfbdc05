package field

import (
	"maps"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// assignRoles gives each role the columns that the user chose, or else those that are recognised.
func (s *study) assignRoles() error {
	s.recognised = s.recognise()
	s.roles, s.chosen = maps.Clone(s.recognised.sure), map[string]bool{}
	given := s.Units
	s.Units = map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(s.Columns)) {
		if err := s.choose(name, s.Columns[name]); err != nil {
			return err
		}
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if err := s.setUnit(name, given[name]); err != nil {
			return err
		}
	}
	s.releaseChosenColumns()
	return nil
}

// choose gives a role its columns. The role may be named with another unit, as in ef_fraction.
func (s *study) choose(name, header string) error {
	r, known := findRole(name)
	if m := vocabulary.UnderstandField(name); !known && m.Unit.Given() && m.Leftover == nil {
		if r, known = findRole(keyOf(m.Role)); known {
			s.Units[r.Key] = spell(m.Unit, r)
		}
	}
	if !known {
		keys := make([]string, len(Roles))
		for i, r := range Roles {
			keys[i] = r.Key
		}
		return msg.Misuse("A column cannot be read as %q. Choose from %s.", "列不能读作 %q。可选：%s。", msg.Clip(name), msg.Names(keys, len(keys)))
	}
	delete(s.roles, r.Key)
	if s.chosen[r.Key] = true; header == "" {
		return nil
	}
	headers := []string{header}
	if r.Joins && !slices.Contains(s.frame.Headers, header) {
		headers = strings.Split(header, "+")
	}
	for _, header := range headers {
		column, err := s.column(header)
		if err != nil {
			return err
		}
		s.roles[r.Key] = distinct(s.roles[r.Key], []int{column})
	}
	return nil
}

// setUnit records the unit of a role or of a column. A column that lacked only its unit then takes its role.
func (s *study) setUnit(name, unit string) error {
	r, isRole := findRole(name)
	if !isRole {
		column, err := s.column(name)
		if err != nil {
			return err
		}
		at := slices.IndexFunc(Roles, func(r Role) bool { return r.Unit != "" && slices.Contains(s.roles[r.Key], column) })
		if at >= 0 {
			r = Roles[at]
		} else if r = roleOf(keyOf(s.meanings[column].Role)); r.Unit != "" && !s.chosen[r.Key] {
			s.roles[r.Key], s.chosen[r.Key] = []int{column}, true
		} else {
			return msg.Misuse("Column %[1]s has a unit but no role. Say what it is (--column \"%[1]s=ROLE\").", "已给出 %[1]s 列的单位，但未指明其含义（--column \"%[1]s=ROLE\"）。", s.header(column))
		}
	} else if column, guessed := s.recognised.guesses[r.Key]; guessed && s.roles[r.Key] == nil && !s.chosen[r.Key] {
		s.roles[r.Key] = []int{column}
	}
	if unit != "" {
		s.Units[r.Key] = unit
	}
	return nil
}

// releaseChosenColumns stops a column from keeping the part that was recognised for it beside a like one that the user gave it.
func (s *study) releaseChosenColumns() {
	for _, alike := range [][]string{{roleEmission, roleFlux, roleControl, roleModelled, roleN, roleResidueN, roleFactor}, {rolePlot, roleChamber}, {roleDate, roleDays, roleTime}} {
		for _, chosen := range alike {
			for _, other := range alike {
				if s.chosen[chosen] && !s.chosen[other] && slices.Equal(s.roles[chosen], s.roles[other]) {
					delete(s.roles, other)
				}
			}
		}
	}
}

// findAll returns the columns with the given headers or roles, each once.
func (s *study) findAll(names []string) ([]int, error) {
	var columns []int
	for _, name := range names {
		found := s.roles[name]
		if found == nil || slices.Contains(s.frame.Headers, name) {
			column, err := s.column(name)
			if err != nil {
				return nil, err
			}
			found = []int{column}
		}
		columns = distinct(columns, found)
	}
	return columns, nil
}

func (s *study) has(role string) bool { return s.roles[role] != nil || s.derived[role] != nil }

func (s *study) columnsOf(roles ...string) []int {
	var columns []int
	for _, role := range roles {
		columns = distinct(columns, s.roles[role])
	}
	return columns
}

// require fails unless every role has a column.
func (s *study) require(roles ...string) error {
	var problems msg.Problems
	for _, key := range roles {
		if !s.has(key) {
			problems.Add(msg.Problem{File: s.frame.File, Text: s.lacking(roleOf(key))})
		}
	}
	return problems.Err()
}

func (s *study) lacking(r Role) msg.Text {
	column, guessed := s.recognised.guesses[r.Key]
	switch {
	case !guessed:
		return msg.T("No column is read as “%s”. Choose one, or name it %s.", "没有读作“%s”的列。请选择一列，或将其命名为 %s。", r.Label(), r.Key)
	case r.Unit != "" && !s.meanings[column].Unit.Given():
		return msg.T("No column is read as “%[1]s”. If it is %[2]s, give its unit, as in --unit \"%[2]s=%[3]s\". Otherwise choose one (--column \"HEADER=%[4]s\").",
			"没有读作“%[1]s”的列。若是 %[2]s 列，请给出其单位，如 --unit \"%[2]s=%[3]s\"；否则请另选一列（--column \"表头=%[4]s\"）。", r.Name, s.header(column), typable.Replace(r.Unit), r.Key)
	}
	return msg.T("No column is read as “%[1]s”. If it is %[2]s, choose it (--column \"%[2]s=%[3]s\").", "没有读作“%[1]s”的列。若是 %[2]s 列，请选择该列（--column \"%[2]s=%[3]s\"）。", r.Name, s.header(column), r.Key)
}

// mergeSpellings makes the spellings that the user named one value, wherever the column is used.
func (s *study) mergeSpellings() error {
	for _, name := range slices.Sorted(maps.Keys(s.Merge)) {
		columns, err := s.findAll([]string{name})
		if err != nil {
			return err
		}
		names := map[string]string{}
		for spelling, merged := range s.Merge[name] {
			names[strings.ToLower(strings.TrimSpace(spelling))] = merged
		}
		found := map[string]bool{}
		for _, column := range columns {
			cells := s.texts(column)
			for row, cell := range cells {
				for range len(names) { // a spelling may be merged into one that is itself merged
					merged, isMerged := names[strings.ToLower(cell)]
					if !isMerged {
						break
					}
					found[strings.ToLower(cell)], cell = true, merged
				}
				cells[row] = cell
			}
		}
		for _, spelling := range slices.Sorted(maps.Keys(names)) {
			if !found[spelling] {
				s.Notes.Warn(msg.T("Column %s has no value %q to merge. Check its spelling.", "%s 列中没有可合并的取值 %q。请核对写法。", msg.Clip(name), msg.Clip(spelling)))
			}
		}
	}
	return nil
}

// distinct joins lists of columns, keeping each column once.
func distinct(lists ...[]int) []int {
	var columns []int
	for _, column := range slices.Concat(lists...) {
		if !slices.Contains(columns, column) {
			columns = append(columns, column)
		}
	}
	return columns
}
