package field

import (
	"errors"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// study is a table on its way through one analysis. Columns keep their full length;
// rows says which of their cells are still in use.
type study struct {
	Options
	*Report
	*sheet
	recognised recognition
	roles      map[string][]int // role → its columns
	chosen     map[string]bool  // the roles that the user assigned
	selections []selection      // the filters that are still to be applied
	by         []int
	matchOn    []int // the columns on which a control should agree with its plot
	plots      []int // every plot, before any filter
	rows       []int
	sieve      Table                // what each rule removed
	derived    map[string][]float64 // role → values that were computed, not read
	converted  map[string][]float64 // role → values that were read, in the role's unit

	// Chamber data. A plot's season stands at the row of its first reading.
	dates   dates
	seasons map[int]season

	ones             []float64 // the column of an intercept
	experiments      []string  // by row
	variances        Table
	usedMixed        bool
	sharesControls   bool // several plots' factors rest on one control
	remarks          []groupRemark
	doubtsFactorUnit bool
}

func newStudy(frame *input.Frame, options Options) (*study, error) {
	s := &study{Options: options, Report: &Report{Analysis: options.Model}, sheet: newSheet(frame),
		derived: map[string][]float64{}, converted: map[string][]float64{}, rows: sequence(len(frame.Lines)), variances: varianceTable()}
	for _, prepare := range []func() error{s.assignRoles, s.checkUnits, s.mergeSpellings, s.readSelections} {
		if err := prepare(); err != nil {
			return nil, err
		}
	}
	var err error
	if s.by, err = s.findAll(s.By); err != nil {
		return nil, err
	}
	s.matchOn = distinct(s.by, s.matchOn)
	s.sieve = Table{Title: msg.T("Rows used", "所用数据行"), Detail: true, Headings: []Heading{
		heading("rule", "Rule", "规则"), heading("removed", "Removed", "剔除"), heading("left", "Left", "剩余")}}
	s.sieve.add(msg.T("In the table", "表中行数"), 0, len(s.rows))
	s.dropSummaryRows()
	if s.Model == "chambers" || s.has(roleFlux) && !s.has(roleEmission) {
		if err := s.integrateChambers(); err != nil {
			return nil, s.explain(err)
		}
	}
	s.plots = s.rows
	return s, s.filter()
}

func (s *study) fail(en, zh string, args ...any) error {
	return msg.At(s.frame.File, 0, "", msg.T(en, zh, args...))
}

// values returns a role's numbers in its unit: NaN where a cell is empty or there is no such column.
func (s *study) values(role string) []float64 {
	if s.derived[role] != nil {
		return s.derived[role]
	}
	if s.converted[role] == nil {
		s.converted[role] = s.convert(roleOf(role))
	}
	return s.converted[role]
}

// words returns a role's cell in one row, or "".
func (s *study) words(role string, row int) string { return s.label(s.roles[role], row) }

// keep removes the rows that fail a rule, and counts them.
func (s *study) keep(weight msg.Weight, removed msg.Text, passes func(row int) bool) int {
	before := len(s.rows)
	s.rows = slices.DeleteFunc(slices.Clone(s.rows), func(row int) bool { return !passes(row) })
	count := before - len(s.rows)
	if isFew := float64(count) < msg.WarningShare*float64(before); isFew && len(s.by) == 0 {
		weight = max(weight, msg.Assumption)
	}
	if count > 0 {
		s.sieve.add(removed, count, len(s.rows))
		s.Notes.Add(msg.Note{Weight: weight, Text: msg.T("%s: %d of %d rows left out.", "%s：剔除 %d 行（共 %d 行）。", removed, count, before)})
	}
	return count
}

// complete keeps the rows that have a number for every role.
func (s *study) complete(roles ...string) error {
	if err := s.require(roles...); err != nil {
		return err
	}
	for _, key := range roles {
		name, values := roleOf(key).Name, s.values(key)
		s.keep(msg.Assumption, msg.T("No number for “%s”", "“%s”无数值", name), func(row int) bool { return Finite(values[row]) })
		if key == roleN || key == rolePrecipitation || key == roleResidueN {
			s.keep(msg.Warning, msg.T("“%s” is negative", "“%s”为负", name), func(row int) bool { return values[row] >= 0 })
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

// explain adds the unreadable cells and the warnings so far to a failure, since they may be its cause.
func (s *study) explain(err error) error {
	if problems, ok := errors.AsType[*msg.Problems](err); ok {
		for _, note := range slices.Concat(s.cellNotes, s.Notes) {
			isSaid := slices.ContainsFunc(problems.List, func(p msg.Problem) bool { return p.Text == note.Text })
			if note.Weight == msg.Warning && !isSaid {
				problems.Add(msg.Problem{Text: note.Text})
			}
		}
	}
	return err
}

// finish adds what every report ends with.
func (s *study) finish() {
	s.sayRemarks()
	s.describeMixedModel()
	s.Notes.Add(s.frame.Notes...)
	s.Notes.Add(s.cellNotes...)
	s.Tables = append(s.Tables, s.sieve)
}

// sequence returns 0, 1, 2 … n − 1.
func sequence(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func count[T any](items []T, passes func(T) bool) (n int) {
	for _, item := range items {
		if passes(item) {
			n++
		}
	}
	return n
}

func pick(values []float64, rows []int) []float64 {
	picked := make([]float64, len(rows))
	for i, row := range rows {
		picked[i] = values[row]
	}
	return picked
}
