package vocabulary

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
)

// PerHour is the base unit of a flux.
const PerHour activity.BaseUnit = "µg/m²/h"

// Substance is what a unit's amount is of; "" where it does not say.
type Substance string

// The substances.
const (
	AsN      Substance = "N"
	AsN2O    Substance = "N₂O"
	OtherGas Substance = "other"
)

// FieldUnit is the unit of a field measurement. Its Scale gives the mass of its Substance, or of N for a unit in moles.
type FieldUnit struct {
	Unit
	Substance Substance
}

// kgNPerMolN is the atomic mass of nitrogen.
const kgNPerMolN = 0.0140067

// unitPart is one factor of a unit.
type unitPart struct {
	name      string
	size      float64 // in kg, mol, ha or hours
	spellings string  // longer ones first, where one starts another
}

var (
	massParts = []unitPart{
		{"kg", 1, "kilograms kilogram kg 千克 公斤"}, {"mg", 1e-6, "milligrams milligram mg 毫克"},
		{"µg", 1e-9, "micrograms microgram microg mcg µg μg ug 微克"}, {"ng", 1e-12, "nanograms nanogram ng 纳克"},
		{"g", 1e-3, "grams gram g 克"}, {"lb", 0.45359237, "lbs lb"}, {"t", 1e3, "t 吨"},
	}
	moleParts = []unitPart{
		{"nmol", 1e-9, "nanomoles nanomol nmoles nmol 纳摩尔"}, {"µmol", 1e-6, "micromoles micromol µmol μmol umol 微摩尔"},
		{"mmol", 1e-3, "mmol 毫摩尔"}, {"pmol", 1e-12, "pmol"}, {"mol", 1, "mol 摩尔"},
	}
	areaParts = []unitPart{
		{"ha", 1, "hectares hectare ha 公顷"}, {"m²", 1e-4, "sqm 平方米"}, {"mu", 1.0 / 15, "mu 亩"}, {"acre", 0.40468564224, "acres acre ac"},
	}
	// squaredParts are areas when an exponent of two follows.
	squaredParts = []unitPart{{"ha", 1, "hm"}, {"km²", 100, "km"}, {"cm²", 1e-8, "cm"}, {"m²", 1e-4, "m"}}
	// A total for a season or a year has the size 0: it is no rate.
	timeParts = []unitPart{
		{"", 0, "seasons season years year yr annum y a crop 年 季"}, {"min", 1.0 / 60, "minute min 分钟"},
		{"s", 1.0 / 3600, "second sec s 秒"}, {"h", 1, "hours hour hr h 小时 时"}, {"d", 24, "days day d 天 日"},
	}
	otherGasParts = []unitPart{{"", 0, "co2eq co2e co2 ch4 nh3 nox no3 no"}}
)

// unitScanner reads the factors of a unit from folded text, however they are joined: "g N/ha/d", "g_n_ha-1_d-1", "gnha_day".
type unitScanner struct{ rest string }

func skipJoints(text string) string {
	for {
		shorter := strings.TrimPrefix(strings.TrimLeft(text, " _/·•⋅∙*×^.-{}()[]每"), "per")
		if shorter == text {
			return text
		}
		text = shorter
	}
}

func (s *unitScanner) take(spellings string) bool {
	for spelling := range strings.FieldsSeq(spellings) {
		if rest, ok := strings.CutPrefix(skipJoints(s.rest), spelling); ok {
			s.rest = rest
			return true
		}
	}
	return false
}

func (s *unitScanner) part(parts []unitPart) (unitPart, bool) {
	for _, part := range parts {
		if s.take(part.spellings) {
			s.take("1")
			return part, true
		}
	}
	return unitPart{}, false
}

func (s *unitScanner) area() (unitPart, bool) {
	before := *s
	if part, ok := s.part(squaredParts); ok && s.take("2") {
		return part, true
	}
	*s = before
	return s.part(areaParts)
}

func (s *unitScanner) substance() Substance {
	s.take("of as")
	if _, ok := s.part(otherGasParts); ok {
		s.take("eq e n c")
		return OtherGas
	}
	isN2O := s.take("n2o")
	if s.take("nitrogen n 纯氮 氮") {
		s.take("n2o")
		return AsN
	}
	if isN2O {
		return AsN2O
	}
	return ""
}

// atWordEnd reports whether the scanner has not stopped inside a word.
func (s *unitScanner) atWordEnd() bool {
	next, _ := utf8.DecodeRuneInString(s.rest)
	return next >= 0x80 || !unicode.IsLetter(next) && !unicode.IsDigit(next)
}

// cutFieldUnit reads an amount for each area, for each area and time, or for each mass, from the start of folded text.
func cutFieldUnit(folded string) (unit FieldUnit, rest string, ok bool) {
	s := unitScanner{folded}
	amount, inMoles := s.part(moleParts)
	if !inMoles {
		if amount, ok = s.part(massParts); !ok {
			return unit, "", false
		}
	}
	unit.Substance = s.substance()
	if below, isRatio := s.part(massParts); isRatio && !inMoles {
		s.substance()
		s.take("1")
		unit.Unit = Unit{Name: amount.name + "/" + below.name, Dimension: role.Percent, Scale: 100 * amount.size / below.size}
		return unit, s.rest, s.atWordEnd()
	}
	area, hasArea := s.area()
	afterArea := s
	time, _ := s.part(timeParts)
	if !hasArea {
		area, hasArea = s.area()
	} else if !s.atWordEnd() { // it was the start of some other word
		s, time = afterArea, unitPart{}
	}
	if after := s; unit.Substance == "" {
		if trailing := after.substance(); trailing != OtherGas && after.atWordEnd() {
			unit.Substance, s = trailing, after
		}
	}
	return unit.of(amount, inMoles, area, time), s.rest, hasArea && s.atWordEnd()
}

func (u FieldUnit) of(amount unitPart, inMoles bool, area, time unitPart) FieldUnit {
	u.Name, u.Dimension, u.Scale = amount.name, activity.KgPerHa, amount.size/area.size
	if inMoles && u.Substance == "" {
		u.Substance = AsN2O
	}
	if u.Substance == AsN || u.Substance == AsN2O {
		u.Name += " " + string(u.Substance)
	}
	u.Name += "/" + area.name
	if inMoles && u.Substance != OtherGas {
		if u.Scale *= kgNPerMolN; u.Substance == AsN2O {
			u.Scale *= 2
		}
		u.Substance = AsN
	}
	if time.size > 0 {
		const ugM2PerKgHa = 1e5
		u.Name, u.Dimension, u.Scale = u.Name+"/"+time.name, PerHour, u.Scale*ugM2PerKgHa/time.size
	}
	return u
}

var (
	fractionWords = wordSet("fraction frac proportion ratio decimal 小数 比例 比值")
	dayUnits      = map[string]float64{"d": 1, "day": 1, "days": 1, "天": 1, "weeks": 7, "周": 7, "months": 365.25 / 12, "月": 365.25 / 12}
)

// Days is the base unit of a duration.
const Days activity.BaseUnit = "d"

// ParseFieldUnit reads text that is a unit and nothing else.
func ParseFieldUnit(text string) (FieldUnit, bool) {
	folded := Fold(text)
	if unit, rest, ok := cutFieldUnit(folded); ok {
		return unit, squash(rest) == ""
	}
	return wholeFieldUnit(folded)
}

// wholeFieldUnit reads the units that are not amounts: of factors, precipitation and durations.
func wholeFieldUnit(folded string) (FieldUnit, bool) {
	key := squash(folded)
	switch {
	case fractionWords[key]:
		return FieldUnit{Unit: Unit{Name: "fraction", Dimension: role.Percent, Scale: 100}}, true
	case strings.Contains(folded, "‰"):
		return FieldUnit{Unit: Unit{Name: "‰", Dimension: role.Percent, Scale: 0.1}}, true
	case strings.HasPrefix(skipJoints(folded), "%"): // also "% of N applied"
		return FieldUnit{Unit: BaseUnit(role.Percent)}, true
	case dayUnits[key] > 0:
		return FieldUnit{Unit: Unit{Name: key, Dimension: Days, Scale: dayUnits[key]}}, true
	}
	unit, ok := ParseUnit(folded)
	return FieldUnit{Unit: unit}, ok && (unit.Dimension == role.Percent || unit.Dimension == activity.Mm)
}
