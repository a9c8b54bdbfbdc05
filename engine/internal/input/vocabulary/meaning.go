// Package vocabulary understands one label or cell: as a quantity with its unit, a key, a number or a date.
// It knows nothing of tables. Its synonyms are lists beside the functions that look them up.
package vocabulary

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Meaning is what a header, an item's label or a title says.
type Meaning struct {
	Role    role.Role
	Item    string // a key of activity.Items
	Assumed bool   // the label names an animal, but neither stock nor slaughter
	Unit    Unit
	OddUnit string   // text in a unit's place that is not one
	Refusal msg.Text // why a quantity that resembles N is not used
}

func (m Meaning) Known() bool { return m.Role != "" || m.Item != "" || m.Refusal.EN != "" }

// IsQuantity reports whether the meaning names something that is measured.
func (m Meaning) IsQuantity() bool { return m.Item != "" || m.Role.Numeric() && m.Role != role.Value }

const LongestLabel = 200

// Understand splits a label into a name that we know and a unit.
func Understand(label string, around Measure) Meaning {
	if len(label) > LongestLabel {
		return Meaning{}
	}
	text := unnumbered(Fold(label))
	if m := lookUp(text, Unit{}, around); m.Known() && m.Refusal != NotNitrogen && !strings.Contains(text, "%") {
		return m
	}
	previous := ' '
	for i, r := range text {
		// A Unit may follow Chinese directly, but does not start inside an English word.
		if inWord := previous < 0x80 && unicode.IsLetter(previous) && r < 0x80 && unicode.IsLetter(r); i > 0 && !inWord {
			if given, ok := ParseUnit(text[i:]); ok && (given.Dimension != role.Degrees || roleNames[squash(text[:i])].IsCoordinate()) {
				if m := lookUp(text[:i], given, around); m.Known() {
					// MT is a metric ton to some and a million of them to others.
					if strings.HasPrefix(given.Name, "Mt") && strings.Contains(label, "MT") {
						m.Unit, m.OddUnit = Unit{}, "MT"
					}
					return m
				}
			}
		}
		previous = r
	}
	if open := strings.IndexAny(text, "(["); open > 0 {
		if m := lookUp(text[:open], Unit{}, around); m.Known() {
			if m.IsQuantity() && m.Role.Dimension() != role.Degrees && m.Role != role.SoilPH {
				m.OddUnit = strings.Trim(text[open:], "()[] ")
			}
			return m
		}
	}
	if spaced := splitCamelCase(label); spaced != label {
		return Understand(spaced, around)
	}
	return lookUp(text, Unit{}, around)
}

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
	AllNutrients = msg.T("it is all nutrients together (N, P₂O₅ and K₂O), not N. Give nitrogen fertilizer (氮肥) and compound fertilizer (复合肥)",
		"它是氮、磷、钾养分的总和，不是氮。请提供氮肥和复合肥的折纯量")
	NotNitrogen = msg.T("it seems to be the mass of a product, not of its N. Multiply by the N content (urea: 46 %%) and name it, for example, synthetic_n_kg or organic_n_kg",
		"它似乎是实物量，不是纯氮量。请乘以含氮量（尿素为 46%%），并将表头写作 synthetic_n_kg 或 organic_n_kg 等")

	allNutrientNames = wordSet("化肥 化肥总 化肥合计 施肥 chemicalfertilizer totalfertilizer npk")
	// productNames gives the field that a product's mass is when its unit says "kg N".
	productNames = synonyms(map[role.Role]string{
		role.Synthetic: "fertilizer fert fertilizerproduct urea ammoniumbicarbonate dap 尿素 碳铵 碳酸氢铵 磷酸二铵 肥料",
		role.Organic:   "manure organicfertilizer compost 有机肥 粪肥 农家肥",
		role.Residue:   "residue residues cropresidue cropresidues straw 秸秆 秸秆还田",
	})
)

func lookUp(folded string, given Unit, around Measure) Meaning {
	if f, ok := roleNames[squash(folded)]; ok && !given.Given() && itemRoles[wholeItems[squash(folded)]] == "" {
		return Meaning{Role: f}
	}
	name := plainName(folded)
	m := lookUpName(name, given, around)
	if !m.Known() {
		m = lookUpName(strings.TrimSuffix(name, "量"), given, around)
	}
	// A header in both languages.
	if english := strings.IndexFunc(name, func(r rune) bool { return r < 0x80 }); !m.Known() && english > 0 &&
		lookUpName(name[english:], given, around).Known() {
		m = lookUpName(strings.TrimSuffix(name[:english], "量"), given, around)
	}
	m.Unit = given
	return m
}

func lookUpName(name string, given Unit, around Measure) Meaning {
	own, rest := MeasureIn(name)
	if own == Product {
		name = rest
	}
	item, assumed := findItem(name, given, around)
	f := roleNames[strings.ReplaceAll(name, "nitrogen", "n")]
	switch {
	case item != "":
		f = itemRoles[item]
	case given.Nitrogen && allNutrientNames[name]:
		f = role.Synthetic
	case given.Nitrogen && productNames[name] != "":
		f = productNames[name]
	case allNutrientNames[name]:
		return Meaning{Refusal: AllNutrients}
	case !f.Numeric() && productNames[name] != "":
		return Meaning{Refusal: NotNitrogen}
	case given.Given() && !f.Numeric():
		return Meaning{}
	}
	if (own == Product || around == Product) && (isFertilizer(item) || slices.Contains(role.Nitrogen, f)) {
		return Meaning{Refusal: NotNitrogen}
	}
	return Meaning{Role: f, Item: item, Assumed: assumed}
}
