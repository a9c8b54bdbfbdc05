package schema

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// findUnits gives each quantity of a row its unit. Figures find theirs one by one, with UnitOf.
func (s *Schema) findUnits() {
	for _, c := range s.Columns {
		if c.IsQuantity() && !s.ReadsFigures() {
			var fault msg.Text
			if c.Unit, fault = s.UnitOf(c.Meaning); fault.EN != "" {
				s.problem(c, fault)
			}
		}
	}
}

// UnitOf checks a label's unit. Without one it falls back on the title's, and on millimetres for precipitation.
func (s *Schema) UnitOf(m vocabulary.Meaning) (unit vocabulary.Unit, fault msg.Text) {
	if m.Unit.Given() || m.OddUnit != "" {
		return checkUnit(m, s.Kind)
	}
	titled := m
	titled.Unit = s.context.unit
	if unit, fault = checkUnit(titled, s.Kind); fault.EN == "" {
		return unit, fault
	}
	switch {
	case m.Role == role.Precipitation:
		s.Notes.Assume(msg.T("Precipitation has no unit and was read as mm.", "降水量没有单位，已按毫米读取。"))
		return vocabulary.BaseUnit(activity.Mm), msg.Text{}
	case m.Role == role.Cropland: // only the proportions between weights matter
		return vocabulary.BaseUnit(role.Pure), msg.Text{}
	case s.context.fromPortal && activity.Items[m.Item] == activity.Head:
		s.Notes.Warn(msg.T("The animals have no unit and were read in 10,000 head, as the statistics portal counts them. If that is wrong, set the unit.",
			"牲畜数量没有单位，已按国家统计局数据库所用的万头（只）读取。若不符，请指定单位。"))
		unit, _ = vocabulary.ParseUnit("10^4 head")
		return unit, msg.Text{}
	}
	return checkUnit(m, s.Kind)
}

// checkUnit checks a unit against what it measures, and supplies it where only one is in use.
func checkUnit(m vocabulary.Meaning, kind Kind) (vocabulary.Unit, msg.Text) {
	wanted, name := m.Role.Dimension(), m.Name()
	if kind == Statistics {
		wanted = activity.Items[m.Item]
	}
	examples := unitExamples[wanted]
	mayBeRate := kind != Statistics && slices.Contains(role.Nitrogen, m.Role)
	if mayBeRate {
		examples += ", kg/ha"
	}
	switch {
	case wanted == role.Pure || wanted == role.Degrees:
		return vocabulary.BaseUnit(role.Pure), msg.Text{}
	case m.OddUnit != "":
		return vocabulary.Unit{}, msg.T("“%s” is not a unit that can be read for %s. Use one such as %s.", "“%s”不是%s可用的单位。请使用 %s 等单位。",
			msg.Clip(m.OddUnit), name, examples)
	case !m.Unit.Given():
		return vocabulary.Unit{}, msg.T("No unit is given for %s. Add one in brackets after its name, such as %s; or say which unit it is in.", "%s没有单位。请在名称后的括号中注明，如 %s；或另行指定单位。", name, examples)
	case m.Unit.Dimension != wanted && (!mayBeRate || m.Unit.Dimension != activity.KgPerHa):
		return vocabulary.Unit{}, msg.T("The unit of %s cannot be %s. Use a unit such as %s.", "%s不能以 %s 为单位。请使用 %s 等单位。", name, m.Unit.Name, examples)
	}
	return m.Unit, msg.Text{}
}

// unitExamples shows how to write a unit of each dimension.
var unitExamples = map[activity.BaseUnit]string{
	activity.Kg: "kg, t, 10^4 t", activity.Ha: "ha, 10^3 ha, mu", activity.Head: "head, 10^4 head",
	activity.Persons: "persons, 10^4 persons", activity.Mm: "mm", activity.KgPerHa: "kg/ha", role.Percent: "%, fraction", role.Degrees: "°",
}
