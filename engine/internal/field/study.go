package field

import (
	"errors"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// study is a table on its way through one analysis. Columns keep their full length;
// rows says which of their cells are still in use.
type study struct {
	Options
	*Report
	*sheet
	roles    map[string][]int // role → its columns; only an experiment has several
	by       []int
	matchOn  []int // the columns on which a control should agree with its plot
	plots    []int // every plot, before any filter
	rows     []int
	sieve    Table                // what each rule removed
	derived  map[string][]float64 // role → values that were computed, not read
	chambers []season
}

func newStudy(frame *input.Frame, options Options) (*study, error) {
	s := &study{Options: options, Report: &Report{Analysis: options.Model}, sheet: newSheet(frame), derived: map[string][]float64{}}

	if err := s.assignRoles(); err != nil {
		return nil, err
	}
	var err error
	if s.by, err = s.findAll(s.By); err != nil {
		return nil, err
	}
	filtered, err := s.findAll(slices.Sorted(maps.Keys(s.Where)))
	if err != nil {
		return nil, err
	}
	s.matchOn = slices.Concat(s.by, filtered)
	s.rows = make([]int, len(frame.Lines))
	for i := range s.rows {
		s.rows[i] = i
	}
	s.sieve = Table{Title: msg.T("Rows used", "所用数据行"), Detail: true, Headings: []Heading{
		heading("rule", "Rule", "规则"), heading("removed", "Removed", "剔除"), heading("left", "Left", "剩余")}}
	s.sieve.add(msg.T("In the table", "表中行数"), 0, len(s.rows))
	if s.Model == "chambers" || s.has(roleFlux) && !s.has(roleEmission) {
		if err := s.integrateChambers(); err != nil {
			return nil, err
		}
	}
	s.plots = s.rows
	return s, s.filter()
}

func (s *study) assignRoles() error {
	chosen := Recognise(s.frame.Headers)
	maps.Copy(chosen, s.Columns)
	s.roles = map[string][]int{}
	for _, key := range slices.Sorted(maps.Keys(chosen)) {
		role, known := findRole(key)
		if !known {
			keys := make([]string, len(Roles))
			for i, r := range Roles {
				keys[i] = r.Key
			}
			return msg.Misuse("A column cannot be read as %q. Choose from %s.", "列不能读作 %q。可选：%s。", msg.Clip(key), msg.Names(keys, len(keys)))
		}
		if chosen[key] == "" {
			continue
		}
		names := []string{chosen[key]}
		if key == roleExperiment && !slices.Contains(s.frame.Headers, chosen[key]) {
			names = strings.Split(chosen[key], "+")
		}
		for _, name := range names {
			column, err := s.column(name)
			if err != nil {
				return err
			}
			s.roles[key] = append(s.roles[key], column)
		}
		if role.Numeric && s.Columns[key] != "" {
			s.Notes.Assume(msg.T("Column %s is read as “%s”, with no conversion of units.", "%s 列读作“%s”，未作单位换算。", msg.Clip(chosen[key]), role.Label))
		}
	}
	return nil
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
		for _, column := range found {
			if !slices.Contains(columns, column) {
				columns = append(columns, column)
			}
		}
	}
	return columns, nil
}

func (s *study) has(role string) bool { return s.roles[role] != nil || s.derived[role] != nil }

func (s *study) fail(en, zh string, args ...any) error {
	return msg.At(s.frame.File, 0, "", msg.T(en, zh, args...))
}

// require fails unless every role has a column.
func (s *study) require(roles ...string) error {
	var problems msg.Problems
	for _, key := range roles {
		if !s.has(key) {
			role, _ := findRole(key)
			problems.Add(msg.Problem{File: s.frame.File, Text: msg.T(
				"No column is read as “%s”. Choose one, or name it %s.", "没有读作“%s”的列。请选择一列，或将其命名为 %s。", role.Label, key)})
		}
	}
	return problems.Err()
}

// values returns a role's numbers: NaN where a cell is empty or there is no such column.
func (s *study) values(role string) []float64 {
	if s.derived[role] != nil {
		return s.derived[role]
	}
	if s.roles[role] == nil {
		return s.blank()
	}
	return s.numbers(s.roles[role][0])
}

func (s *study) blank() []float64 { return slices.Repeat([]float64{math.NaN()}, len(s.frame.Lines)) }

// words returns a role's cell in one row, or "".
func (s *study) words(role string, row int) string { return s.label(s.roles[role], row) }

// keep removes the rows that fail a rule, and counts them.
func (s *study) keep(removed msg.Text, passes func(row int) bool) int {
	before := len(s.rows)
	s.rows = slices.DeleteFunc(slices.Clone(s.rows), func(row int) bool { return !passes(row) })
	count := before - len(s.rows)
	if count > 0 {
		s.sieve.add(removed, count, len(s.rows))
		s.Notes.Assume(msg.T("%s: %d of %d rows left out.", "%s：剔除 %d 行（共 %d 行）。", removed, count, before))
	}
	return count
}

// complete keeps the rows that have a number for every role.
func (s *study) complete(roles ...string) error {
	if err := s.require(roles...); err != nil {
		return err
	}
	for _, key := range roles {
		role, _ := findRole(key)
		values := s.values(key)
		s.keep(msg.T("No number for “%s”", "“%s”无数值", role.Label), func(row int) bool { return Finite(values[row]) })
		if key == roleN || key == rolePrecipitation || key == roleResidueN {
			s.keep(msg.T("“%s” is negative", "“%s”为负", role.Label), func(row int) bool { return values[row] >= 0 })
		}
	}
	return s.requireRows()
}

func (s *study) requireRows() error {
	if len(s.rows) > 0 {
		return nil
	}
	var rules []msg.Text
	for _, row := range s.sieve.Rows[1:] {
		rules = append(rules, msg.T("%s (%d)", "%s（%d）", row[0], row[1]))
	}
	if rules == nil {
		return s.fail("The table has no rows.", "表中没有数据行。")
	}
	return s.fail("No row is left. Left out: %s.", "没有剩余的数据行。已剔除：%s。", msg.List(rules, len(rules)))
}

// explain adds the unreadable cells to a failure, since they may be its cause.
func (s *study) explain(err error) error {
	if problems, ok := errors.AsType[*msg.Problems](err); ok {
		for _, note := range s.unreadable {
			problems.Add(msg.Problem{Text: note.Text})
		}
	}
	return err
}

// finish adds what every report ends with.
func (s *study) finish() {
	s.Notes.Add(s.frame.Notes...)
	s.Notes.Add(s.unreadable...)
	s.Tables = append(s.Tables, s.sieve)
}

func pick(values []float64, rows []int) []float64 {
	picked := make([]float64, len(rows))
	for i, row := range rows {
		picked[i] = values[row]
	}
	return picked
}
