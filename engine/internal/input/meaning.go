package input

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// meaning is what a header, an item's label or a title says.
type meaning struct {
	field   field
	item    string // a key of activity.Items
	assumed bool   // the label names an animal, but neither stock nor slaughter
	unit    unit
	oddUnit string   // text in a unit's place that is not one
	refusal msg.Text // why a quantity that resembles N is not used
}

func (m meaning) known() bool { return m.field != "" || m.item != "" || m.refusal.EN != "" }

// quantity reports whether the meaning names something that is measured.
func (m meaning) quantity() bool { return m.item != "" || m.field.numeric() && m.field != fValue }

const longestLabel = 200

// understand splits a label into a name that we know and a unit.
func understand(label string, around measure) meaning {
	if len(label) > longestLabel {
		return meaning{}
	}
	text := unnumbered(fold(label))
	if m := lookUp(text, unit{}, around); m.known() && m.refusal != notNitrogen && !strings.Contains(text, "%") {
		return m
	}
	previous := ' '
	for i, r := range text {
		// A unit may follow Chinese directly, but does not start inside an English word.
		if inWord := previous < 0x80 && unicode.IsLetter(previous) && r < 0x80 && unicode.IsLetter(r); i > 0 && !inWord {
			if given, ok := parseUnit(text[i:]); ok && (given.dimension != degrees || fieldNames[squash(text[:i])].isCoordinate()) {
				if m := lookUp(text[:i], given, around); m.known() {
					// MT is a metric ton to some and a million of them to others.
					if strings.HasPrefix(given.name, "Mt") && strings.Contains(label, "MT") {
						m.unit, m.oddUnit = unit{}, "MT"
					}
					return m
				}
			}
		}
		previous = r
	}
	if open := strings.IndexAny(text, "(["); open > 0 {
		if m := lookUp(text[:open], unit{}, around); m.known() {
			if m.quantity() && dimensions[m.field] != degrees && m.field != fSoilPH {
				m.oddUnit = strings.Trim(text[open:], "()[] ")
			}
			return m
		}
	}
	if spaced := splitCamelCase(label); spaced != label {
		return understand(spaced, around)
	}
	return lookUp(text, unit{}, around)
}

func (f field) isCoordinate() bool { return f == fLon || f == fLat }

func splitCamelCase(label string) string {
	var spaced strings.Builder
	for i, r := range label {
		if i > 0 && r >= 'A' && r <= 'Z' && (label[i-1] >= 'a' && label[i-1] <= 'z' || label[i-1] == 'N') {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
	}
	return spaced.String()
}

// unnumbered strips the outline marks of a yearbook: "1.", "(2)", "#", "一、", "其中:".
func unnumbered(folded string) string {
	text := strings.TrimLeft(folded, "# ")
	if rest := strings.TrimLeft(text, "(0123456789一二三四五六七八九十"); rest != text && len(text)-len(rest) <= 4 {
		if after := strings.TrimLeft(rest, ".、) "); after != rest {
			text = after
		}
	}
	return strings.TrimLeft(strings.TrimPrefix(strings.TrimPrefix(text, "其中"), "of which"), ": ")
}

var (
	chineseFillers = strings.NewReplacer("按折纯法计算", "", "按折纯量计算", "", "折纯量", "", "折纯", "", "折用量", "", "农用", "",
		"施用量", "", "使用量", "", "投入量", "", "施用", "", "投入", "", "用量", "")
	englishFillers = wordSet("of the applied application input inputs rate use used consumption amount volume number")
)

// plainName drops the words that do not change what a folded name means.
func plainName(folded string) string {
	words := strings.FieldsFunc(chineseFillers.Replace(folded), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	words = slices.DeleteFunc(words, func(word string) bool { return englishFillers[word] })
	return strings.ReplaceAll(strings.ReplaceAll(strings.Join(words, ""), "fertiliser", "fertilizer"), "fertilizers", "fertilizer")
}

var (
	allNutrients = msg.T("it is all nutrients together (N, P₂O₅ and K₂O), not N. Give nitrogen fertilizer (氮肥) and compound fertilizer (复合肥)",
		"它是氮、磷、钾养分的总和，不是氮。请提供氮肥和复合肥的折纯量")
	notNitrogen = msg.T("it seems to be the mass of a product, not of its N. Multiply by the N content (urea: 46 %%) and name it, for example, synthetic_n_kg or organic_n_kg",
		"它似乎是实物量，不是纯氮量。请乘以含氮量（尿素为 46%%），并将表头写作 synthetic_n_kg 或 organic_n_kg 等")

	allNutrientNames = wordSet("化肥 化肥总 化肥合计 施肥 chemicalfertilizer totalfertilizer npk")
	// productNames gives the field that a product's mass is when its unit says "kg N".
	productNames = synonyms(map[field]string{
		fSynthetic: "fertilizer fert fertilizerproduct urea ammoniumbicarbonate dap 尿素 碳铵 碳酸氢铵 磷酸二铵 肥料",
		fOrganic:   "manure organicfertilizer compost 有机肥 粪肥 农家肥",
		fResidue:   "residue residues cropresidue cropresidues straw 秸秆 秸秆还田",
	})
)

func lookUp(folded string, given unit, around measure) meaning {
	if f, ok := fieldNames[squash(folded)]; ok && !given.given() && itemFields[wholeItems[squash(folded)]] == "" {
		return meaning{field: f}
	}
	name := plainName(folded)
	m := lookUpName(name, given, around)
	if !m.known() {
		m = lookUpName(strings.TrimSuffix(name, "量"), given, around)
	}
	// A header in both languages.
	if english := strings.IndexFunc(name, func(r rune) bool { return r < 0x80 }); !m.known() && english > 0 &&
		lookUpName(name[english:], given, around).known() {
		m = lookUpName(strings.TrimSuffix(name[:english], "量"), given, around)
	}
	m.unit = given
	return m
}

func lookUpName(name string, given unit, around measure) meaning {
	own, rest := measureIn(name)
	if own == product {
		name = rest
	}
	item, assumed := findItem(name, given, around)
	f := fieldNames[strings.ReplaceAll(name, "nitrogen", "n")]
	switch {
	case item != "":
		f = itemFields[item]
	case given.nitrogen && allNutrientNames[name]:
		f = fSynthetic
	case given.nitrogen && productNames[name] != "":
		f = productNames[name]
	case allNutrientNames[name]:
		return meaning{refusal: allNutrients}
	case !f.numeric() && productNames[name] != "":
		return meaning{refusal: notNitrogen}
	case given.given() && !f.numeric():
		return meaning{}
	}
	if (own == product || around == product) && (isFertilizer(item) || slices.Contains(nitrogenFields, f)) {
		return meaning{refusal: notNitrogen}
	}
	return meaning{field: f, item: item, assumed: assumed}
}

// fit checks a unit against what it measures, and supplies it where only one is in use.
func (m meaning) fit(kind Kind) (unit, msg.Text) {
	wanted, name := dimensions[m.field], string(m.field)
	if kind == Statistics {
		wanted, name = activity.Items[m.item], m.item
	}
	examples := unitExamples[wanted]
	mayBeRate := kind != Statistics && slices.Contains(nitrogenFields, m.field)
	if mayBeRate {
		examples += ", kg/ha"
	}
	switch {
	case wanted == pure || wanted == degrees:
		return baseUnit(pure), msg.Text{}
	case m.oddUnit != "":
		return unit{}, msg.T("“%s” is not a unit that can be read for %s. Use one such as %s.", "“%s”不是 %s 可用的单位。请使用 %s 等单位。",
			msg.Clip(m.oddUnit), name, examples)
	case !m.unit.given():
		return unit{}, msg.T("No unit is given for %s. Add one in brackets after its name, such as %s; or say which unit it is in.", "%s 没有单位。请在名称后的括号中注明，如 %s；或另行指定单位。", name, examples)
	case m.unit.dimension != wanted && (!mayBeRate || m.unit.dimension != activity.KgPerHa):
		return unit{}, msg.T("%s cannot be measured in %s. Use a unit such as %s.", "%s 不能以 %s 为单位。请使用 %s 等单位。", name, m.unit.name, examples)
	}
	return m.unit, msg.Text{}
}
