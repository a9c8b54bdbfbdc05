package vocabulary

import (
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
)

// Unit is a unit as understood. The zero value is "none given".
type Unit struct {
	Name      string
	Dimension activity.BaseUnit
	Scale     float64 // base units in one of it
	Nitrogen  bool    // it says "of N"
}

// Given reports whether there is a unit.
func (u Unit) Given() bool { return u.Scale != 0 }

// BaseUnit returns a base unit as a Unit.
func BaseUnit(of activity.BaseUnit) Unit { return Unit{Name: string(of), Dimension: of, Scale: 1} }

type unitSpelling struct {
	text string
	Unit
}

var plainUnits = func() (all []unitSpelling) {
	add := func(name string, of activity.BaseUnit, scale float64, spellings string) {
		for text := range strings.FieldsSeq(spellings) {
			all = append(all, unitSpelling{text, Unit{Name: name, Dimension: of, Scale: scale}})
		}
	}
	add("g", activity.Kg, 1e-3, "g 克")
	add("kg", activity.Kg, 1, "kg kgs kilogram kilograms 千克 公斤")
	add("jin", activity.Kg, 0.5, "jin 斤")
	add("lb", activity.Kg, 0.45359237, "lb lbs")
	// Nobody gives these quantities in milligrams, so "mg" is a megagram that lost its capital.
	add("t", activity.Kg, 1e3, "t ton tons tonne tonnes metricton metrictons metrictonnes mg 吨 噸")
	add("kt", activity.Kg, 1e6, "kt kton ktons kilotonne kilotonnes kiloton kilotons")
	add("Gg", activity.Kg, 1e6, "gg gigagram gigagrams")
	add("Mt", activity.Kg, 1e9, "mt megatonne megatonnes")
	add("Tg", activity.Kg, 1e9, "tg teragram teragrams")
	add("ha", activity.Ha, 1, "ha hectare hectares hm2 公顷 公頃")
	add("kha", activity.Ha, 1e3, "kha khm2")
	add("Mha", activity.Ha, 1e6, "mha mhm2")
	add("km²", activity.Ha, 100, "km2 sqkm 平方公里 平方千米")
	add("m²", activity.Ha, 1e-4, "m2 平方米")
	add("mu", activity.Ha, 1.0/15, "mu 亩 畝")
	add("acre", activity.Ha, 0.40468564224, "ac acre acres 英亩")
	add("head", activity.Head, 1, "head heads an animals birds 头 只 匹 羽 头只 头/只")
	add("persons", activity.Persons, 1, "person persons people 人")
	add("mm", activity.Mm, 1, "mm millimetres millimeters 毫米")
	add("cm", activity.Mm, 10, "cm 厘米")
	add("m", activity.Mm, 1000, "m 米")
	add("inch", activity.Mm, 25.4, "inch inches")
	add("%", role.Percent, 1, "% pct perc percent 百分比")
	add("fraction", role.Percent, 100, "fraction frac kg/kg kgkg-1 kgn2o-n/kgn")
	add("°", role.Degrees, 1, "° deg degree degrees dd 度 °e °n e n")
	return all
}()

// multipliers holds powers of ten. A lost superscript turns 10⁴ into 104, which is read the same.
var multipliers = []struct {
	text  string
	power int
}{
	{"", 0}, {"100", 2}, {"百", 2},
	{"103", 3}, {"1e3", 3}, {"1000", 3}, {"000", 3}, {"thousand", 3}, {"千", 3},
	{"104", 4}, {"1e4", 4}, {"10000", 4}, {"10k", 4}, {"tenthousand", 4}, {"10thousand", 4}, {"wan", 4}, {"万", 4}, {"萬", 4},
	{"105", 5}, {"106", 6}, {"1e6", 6}, {"million", 6}, {"百万", 6}, {"107", 7}, {"千万", 7},
	{"108", 8}, {"100million", 8}, {"亿", 8}, {"109", 9}, {"billion", 9},
}

func compactUnit(folded string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _()[]{}·•⋅*×^.,:'", r) {
			return -1
		}
		return r
	}, folded)
}

// ParseUnit reads folded text as [multiplier] unit [of N] [per area] [per year].
func ParseUnit(folded string) (Unit, bool) {
	text := strings.TrimLeft(compactUnit(strings.TrimPrefix(strings.TrimLeft(folded, "([ "), "in ")), "/-x")
	text = strings.TrimPrefix(text, "单位")
	for _, multiplier := range multipliers {
		rest, ok := strings.CutPrefix(text, multiplier.text)
		if !ok || rest == "" {
			continue
		}
		for _, plain := range plainUnits {
			if tail, ok := strings.CutPrefix(rest, plain.text); ok {
				if found, ok := plain.withTail(tail); ok {
					return found.times(multiplier.power), true
				}
			}
		}
	}
	return Unit{}, false
}

func (u Unit) times(power int) Unit {
	if power > 0 {
		u.Name, u.Scale = "10^"+strconv.Itoa(power)+" "+u.Name, u.Scale*powersOfTen[power]
	}
	return u
}

var perYear = wordSet("/yr /year /a /y yr-1 year-1 a-1 y-1 yr yr1 peryear peryr /年 年 每年 /season season-1")

func (u Unit) withTail(tail string) (Unit, bool) {
	if tail == "" || perYear[tail] {
		return u, true
	}
	if u.Dimension != activity.Kg {
		return u, false
	}
	for _, of := range []string{"ofnutrients", "ofnutrient", "nutrients", "nutrient", "折纯量", "折纯"} {
		if rest, ok := strings.CutPrefix(tail, of); ok {
			return u.withTail(rest)
		}
	}
	for _, of := range []string{"n2o-n", "n2on", "ofnitrogen", "ofn", "nitrogen", "-n", "n", "纯氮", "氮"} {
		if rest, ok := strings.CutPrefix(tail, of); ok && !u.Nitrogen {
			u.Nitrogen = true
			return u.withTail(rest)
		}
	}
	for _, per := range []string{"/", "per", "每"} {
		tail = strings.TrimPrefix(tail, per)
	}
	for _, area := range plainUnits {
		rest, ok := strings.CutPrefix(strings.Replace(tail, "m-2", "m2", 1), area.text)
		// R writes ha-1 as ha.1.
		if rest = strings.TrimPrefix(strings.TrimPrefix(rest, "-1"), "1"); ok && area.Dimension == activity.Ha && (rest == "" || perYear[rest]) {
			return Unit{u.Name + "/" + area.Name, activity.KgPerHa, u.Scale / area.Scale, u.Nitrogen}, true
		}
	}
	return u, false
}
