package field

import (
	"maps"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// filter applies the user's selection, then the inclusion rules of Shepherd et al. (2015) and Lu et al. (2006).
func (s *study) filter() error {
	for _, name := range slices.Sorted(maps.Keys(s.Where)) {
		columns, err := s.findAll([]string{name})
		if err != nil {
			return err
		}
		wanted := s.Where[name]
		s.rule(msg.T("%s is not %s", "%s 不是 %s", msg.Clip(name), msg.Names(wanted, 5)), func(row int) bool {
			cell := s.label(columns, row)
			return slices.ContainsFunc(wanted, func(value string) bool { return strings.EqualFold(value, cell) })
		})
	}
	if s.RequireControl {
		if err := s.require(roleN, roleEmission); err != nil {
			return err
		}
		controls := s.findControls()
		s.rule(msg.T("The experiment has no control", "试验没有对照"), func(row int) bool { return controls[s.experiment(row)] != nil })
	}
	if s.MinDays > 0 {
		if err := s.require(roleDays); err != nil {
			return err
		}
		days := s.values(roleDays)
		s.keep(msg.T("The duration is not given", "未给出观测天数"), func(row int) bool { return Finite(days[row]) })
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
	if s.keep(removed, passes) == 0 {
		s.sieve.add(removed, 0, len(s.rows))
	}
}

var meansNone = []string{"", "0", "no", "n", "none", "false", "无", "否"}

func (s *study) inhibited(row int) bool {
	return !slices.Contains(meansNone, strings.ToLower(s.words(roleInhibitor, row)))
}

// withoutResidue leaves out the plots whose emission is not the fertilizer's alone, as Zou et al. (2005) did.
func (s *study) withoutResidue() error {
	residue := s.values(roleResidueN)
	s.keep(msg.T("Residue was added", "添加了秸秆"), func(row int) bool { return !(residue[row] > 0) })
	return s.requireRows()
}
