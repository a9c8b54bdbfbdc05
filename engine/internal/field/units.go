package field

import (
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// nPerN2O is the share of N in the mass of N₂O.
const nPerN2O = 28.0 / 44

var typable = strings.NewReplacer("₂", "2", "²", "2", "µ", "u")

func (r Role) isN2O() bool { return strings.Contains(r.Unit, "N₂O") }

// Units lists the usual units of a role, its own first. Any other that a header may have is accepted too.
func (r Role) Units() []string {
	var units []string
	of := func(substance string, patterns ...string) {
		for _, pattern := range patterns {
			units = append(units, strings.Replace(pattern, "/", " "+substance+"/", 1))
		}
	}
	switch {
	case r.Key == roleFlux:
		rates := []string{"µg/m²/h", "mg/m²/h", "µg/m²/d", "mg/m²/d", "g/ha/h", "g/ha/d", "kg/ha/d", "ng/m²/s"}
		of("N₂O-N", rates...)
		of("N₂O", append(rates, "nmol/m²/s", "µmol/m²/s", "µmol/m²/h")...)
	case r.isN2O():
		of("N₂O-N", "kg/ha", "g/ha", "g/m²", "mg/m²")
		of("N₂O", "kg/ha", "g/ha", "g/m²", "mg/m²")
	case r.Key == roleN || r.Key == roleResidueN:
		of("N", "kg/ha", "g/m²", "kg/mu", "lb/acre")
	case r.Key == roleFactor:
		return []string{"%", "fraction"}
	case r.Key == rolePrecipitation:
		return []string{"mm", "cm", "m", "inch"}
	}
	return units
}

func unitLabel(unit string) msg.Text {
	return msg.Text{EN: unit, ZH: strings.NewReplacer("fraction", "小数", "days", "天", "/mu", "/亩").Replace(unit)}
}

// UnitLabel returns a unit of Role.Units in words.
func UnitLabel(unit string) msg.Text {
	if unit == "fraction" {
		return msg.T("fraction (0.01 is 1 %%)", "小数（0.01 即 1%%）")
	}
	return unitLabel(unit)
}

// spell writes a unit so that ParseFieldUnit reads it back, with the substance that its header gave elsewhere.
func spell(unit vocabulary.FieldUnit, r Role) string {
	amount, per, isRate := strings.Cut(unit.Name, "/")
	if !isRate || strings.Contains(amount, "mol") {
		return unit.Name
	}
	amount, _, _ = strings.Cut(amount, " ")
	switch {
	case unit.Substance == vocabulary.AsN2O:
		amount += " N₂O"
	case !r.isN2O():
		amount += " N"
	case unit.Substance == vocabulary.AsN:
		amount += " N₂O-N"
	}
	return amount + "/" + per
}

// statedUnit returns the unit that a column's header gives, if it suits the role.
func (s *sheet) statedUnit(r Role, column int) (unit vocabulary.FieldUnit, suits bool) {
	if vocabulary.Key(s.frame.Headers[column]) == vocabulary.Key(r.Key) {
		return vocabulary.ParseFieldUnit(r.Unit)
	}
	unit = s.meanings[column].Unit
	return unit, unit.Dimension == vocabulary.FieldDimension(r.meaning)
}

// checkUnits refuses a unit that the role cannot have.
func (s *study) checkUnits() error {
	for _, r := range Roles {
		if text := s.Units[r.Key]; text != "" {
			unit, ok := vocabulary.ParseFieldUnit(text)
			if !ok || unit.Dimension != vocabulary.FieldDimension(r.meaning) || unit.Substance == vocabulary.OtherGas {
				return msg.Misuse("%q is not a unit of “%s”. Write it like one of these: %s.", "%q 不是“%s”的单位。请参照以下写法：%s。",
					msg.Clip(text), r.Name, typable.Replace(strings.Join(append(r.Units()[:min(3, len(r.Units()))], "…"), ", ")))
			}
			continue
		}
		for _, column := range s.roles[r.Key] {
			if unit, suits := s.statedUnit(r, column); r.Unit != "" && unit.Given() && !suits {
				return msg.At(s.frame.File, 0, s.header(column), msg.T("Its unit, %s, is not one of “%s”. Choose another column, or give the right unit (--unit).",
					"该列的单位 %s 不是“%s”的单位。请另选一列，或给出正确的单位（--unit）。", unit.Name, r.Label()))
			}
		}
	}
	return nil
}

// unitOf returns the unit of a role's column: the user's, the header's or else the role's own.
func (s *study) unitOf(r Role, column int) vocabulary.FieldUnit {
	stated, suits := s.statedUnit(r, column)
	unit, given := vocabulary.ParseFieldUnit(s.Units[r.Key])
	switch {
	case given && unit.Substance == "" && suits:
		unit.Substance = stated.Substance
	case !given && suits && stated.Given():
		unit = stated
	case !given:
		unit, _ = vocabulary.ParseFieldUnit(r.Unit)
	}
	return unit
}

// convert returns a role's numbers in the role's unit, added up if it has several columns.
func (s *study) convert(r Role) []float64 {
	values := s.blank()
	for _, column := range s.roles[r.Key] {
		scale := 1.0
		if r.Unit != "" {
			unit := s.unitOf(r, column)
			if scale = unit.Scale; unit.Substance == vocabulary.AsN2O {
				scale *= nPerN2O
			}
			s.explainUnit(r, column, unit, scale)
		}
		cells := s.texts(column)
		for row, value := range s.numbers(column) {
			if r.Key != roleFactor || !isPercent(cells[row]) {
				value *= scale
			}
			if !Finite(values[row]) {
				values[row] = value
			} else if Finite(value) {
				values[row] += value
			}
		}
	}
	s.mentionRivals(r)
	return values
}

func isPercent(cell string) bool {
	return strings.HasSuffix(cell, "%") || strings.HasSuffix(cell, "％")
}

func (s *study) explainUnit(r Role, column int, unit vocabulary.FieldUnit, scale float64) {
	header, m := s.header(column), s.meanings[column]
	stated, _ := s.statedUnit(r, column)
	isOpen := s.Units[r.Key] == "" && !stated.Given()
	if m.Foreign {
		s.Notes.Warn(msg.T("Column %s is read as “%s”, but its header seems to name something else. Check that it is the right column.", "%s 列读作“%s”，但其表头似乎指别的量。请确认所选的列无误。", header, r.Name))
	}
	switch {
	case isOpen && m.OddUnit != "":
		s.Notes.Warn(msg.T("The unit “%s” of column %s is not understood, so its numbers are taken as %s. If that is wrong, choose the unit (--unit).",
			"无法识别 %[2]s 列的单位“%[1]s”，其数值按 %[3]s 读取。如有不符，请选择单位（--unit）。", msg.Clip(m.OddUnit), header, unitLabel(r.Unit)))
	case isOpen && r.Key != roleDays && !isPercent(s.firstCell(column)):
		s.Notes.Assume(msg.T("Column %s states no unit, and is read as “%s”.", "%s 列未注明单位，按“%s”读取。", header, r.Label()))
	case r.isN2O() && unit.Substance == "":
		s.Notes.Warn(msg.T("Column %[1]s does not say whether it is the mass of N₂O or of its N, and is read as N₂O-N. If it is N₂O, the results are 57 %% too high. Choose the unit (--unit \"%[1]s=%[2]s\").",
			"%[1]s 列未注明是 N₂O 的质量还是其中氮的质量，现按 N₂O-N 读取；若实为 N₂O，结果将偏高 57%%。请选择单位（--unit \"%[1]s=%[2]s\"）。",
			header, typable.Replace(spell(vocabulary.FieldUnit{Unit: unit.Unit, Substance: vocabulary.AsN2O}, r))))
	case math.Abs(scale-1) > 1e-12:
		s.Notes.Assume(msg.T("Column %s is converted from %s to %s.", "%s 列已由 %s 换算为 %s。", header, unitLabel(spell(unit, r)), unitLabel(r.Unit)))
	}
}

// mentionRivals names the columns that could have played a role which the user did not assign.
func (s *study) mentionRivals(r Role) {
	var rivals []string
	for _, column := range s.recognised.rivals[r.Key] {
		if !slices.Contains(s.roles[r.Key], column) {
			rivals = append(rivals, s.frame.Headers[column])
		}
	}
	if rivals == nil || s.chosen[r.Key] || s.roles[r.Key] == nil {
		return
	}
	used := s.header(s.roles[r.Key][0])
	if r.Key == roleN {
		s.Notes.Warn(msg.T("The N applied is taken from %[1]s alone, not from %[2]s. If they are parts of it, the factor is too high: choose them together (--column \"%[1]s+%[3]s=n_kg_ha\").",
			"施氮量只取自 %[1]s 列，未使用 %[2]s。若这些列都是施氮量的组成部分，排放因子会偏高：请一并选择（--column \"%[1]s+%[3]s=n_kg_ha\"）。", used, msg.Names(rivals, mostCases), msg.Clip(rivals[0])))
		return
	}
	s.Notes.Assume(msg.T("“%s” is taken from column %s, not from %s.", "“%s”取自 %s 列，未使用 %s。", r.Name, used, msg.Names(rivals, mostCases)))
}
