package field

import (
	"maps"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// selection is one of the user's filters. A row passes if it has any of the values or lies in any of the ranges.
type selection struct {
	name    string
	columns []int
	values  []string
	ranges  []span
	numbers func() []float64 // what the ranges apply to
}

// readSelections tells values from ranges. Text that a cell holds, such as ">0.5", is a value.
func (s *study) readSelections() error {
	for _, name := range slices.Sorted(maps.Keys(s.Where)) {
		columns, err := s.findAll([]string{name})
		if err != nil {
			return err
		}
		chosen := selection{name: name, columns: columns}
		for _, value := range s.Where[name] {
			limits, isRange := parseSpan(value)
			if !isRange || len(columns) > 1 || slices.Contains(s.texts(columns[0]), value) {
				chosen.values = append(chosen.values, value)
				continue
			}
			if chosen.numbers, err = s.measure(&limits, columns[0]); err != nil {
				return err
			}
			chosen.ranges = addRange(chosen.ranges, limits)
		}
		if s.selections = append(s.selections, chosen); chosen.ranges == nil {
			s.matchOn = append(s.matchOn, columns...)
		}
	}
	return nil
}

// selectRows applies the user's filters for which due is true, each only once.
func (s *study) selectRows(due func(selection) bool) error {
	var later []selection
	for _, chosen := range s.selections {
		if !due(chosen) {
			later = append(later, chosen)
			continue
		}
		var numbers []float64
		if chosen.ranges != nil {
			numbers = chosen.numbers()
		}
		s.rule(msg.T("%s is not %s", "%s 不是 %s", msg.Clip(chosen.name), msg.Names(s.Where[chosen.name], 5)), func(row int) bool {
			cell := s.label(chosen.columns, row)
			return slices.ContainsFunc(chosen.values, func(value string) bool { return strings.EqualFold(value, cell) }) ||
				slices.ContainsFunc(chosen.ranges, func(limits span) bool { return limits.holds(numbers[row]) })
		})
	}
	s.selections = later
	return s.requireRows()
}

// filter applies the user's selection, then the inclusion rules of Shepherd et al. (2015) and Lu et al. (2006).
func (s *study) filter() error {
	if err := s.selectRows(func(selection) bool { return true }); err != nil {
		return err
	}
	if s.RequireControl {
		if err := s.require(roleN, roleEmission); err != nil {
			return err
		}
		controls, stated, controlled := s.findControls(), s.values(roleControl), make([]bool, len(s.frame.Lines))
		for _, alike := range controls.alike(s.rows) {
			found := controls.of(alike[0]) != nil
			for _, row := range alike {
				controlled[row] = found || Finite(stated[row])
			}
		}
		s.rule(msg.T("The experiment has no control", "试验没有对照"), func(row int) bool { return controlled[row] })
	}
	if s.MinDays > 0 {
		if err := s.require(roleDays); err != nil {
			return err
		}
		days := s.values(roleDays)
		s.keep(msg.Assumption, msg.T("The duration is not given", "未给出观测天数"), func(row int) bool { return Finite(days[row]) })
		s.rule(msg.T("Measured for less than %g days", "观测不足 %g 天", s.MinDays), func(row int) bool { return days[row] >= s.MinDays })
	}
	if s.NoInhibitor {
		if err := s.require(roleInhibitor); err != nil {
			return err
		}
		s.rule(msg.T("An inhibitor was used", "使用了抑制剂"), func(row int) bool { return !s.inhibited(row) })
	}
	return s.requireRows()
}

// rule is keep for a filter that the user asked for: it is listed even if it removes nothing.
func (s *study) rule(removed msg.Text, passes func(row int) bool) {
	s.sieve.Detail = false
	if s.keep(msg.Detail, removed, passes) == 0 {
		s.sieve.add(removed, 0, len(s.rows))
	}
}

func (s *study) inhibited(row int) bool {
	cell := s.words(roleInhibitor, row)
	if slices.Contains([]string{"", "none", "without", "control", "ck", "无"}, strings.ToLower(cell)) {
		return false
	}
	yes, isAnswer := vocabulary.ParseAnswer(cell)
	return yes || !isAnswer
}

// withoutResidue leaves out the plots whose emission is not the fertilizer's alone, as Zou et al. (2005) did.
func (s *study) withoutResidue() error {
	residue := s.values(roleResidueN)
	s.keep(msg.Assumption, msg.T("Residue was added", "添加了秸秆"), func(row int) bool { return !(residue[row] > 0) })
	return s.requireRows()
}
