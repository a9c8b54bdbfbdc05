// Package vocabulary understands one label or cell: as a quantity with its unit, a key, a number or a date.
// It knows nothing of tables. Its synonyms are lists beside the functions that look them up.
package vocabulary

import (
	"cmp"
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
	Part    Part
	Assumed bool // the label names an animal, but neither stock nor slaughter
	Unit    Unit
	OddUnit string   // text in a unit's place that is not one
	Refusal msg.Text // why a quantity that resembles N is not used

	// Leftover holds the words that were not understood.
	Leftover string
	// Yields is set if a label that is understood beyond doubt should be taken instead. Leftover implies it.
	Yields bool

	saysApplied bool // so that no title can make it another quantity
	namesN      bool // so that no title can make it P or K
}

// IsNitrogen reports whether the meaning is N, or fertilizer with N, that is put on land.
func (m Meaning) IsNitrogen() bool {
	return slices.Contains(role.Nitrogen, m.Role) || isFertilizer(m.Item) || m.Item == "rice_n_rate"
}

// Name returns what is measured, in words.
func (m Meaning) Name() msg.Text {
	if m.Item != "" {
		return ItemName(m.Item)
	}
	return m.Role.Name()
}

// Known reports whether anything was understood, if only that the label is not to be used.
func (m Meaning) Known() bool { return m.Role != "" || m.Item != "" || m.Refusal.EN != "" }

// IsQuantity reports whether the meaning names something that is measured.
func (m Meaning) IsQuantity() bool { return m.Item != "" || m.Role.Numeric() && m.Role != role.Value }

// LongestLabel is in bytes. Longer text is a sentence.
const LongestLabel = 200

// Understand splits a label into a name that we know, a unit, and the words that are left over.
func Understand(label string, around Measure) Meaning {
	if len(label) > LongestLabel {
		return Meaning{}
	}
	label = withoutCitation(label)
	m := understandAsSpelt(label, around)
	if !m.Known() || m.OddUnit != "" && m.OddUnit != "MT" {
		if loose := understandByWords(label, around); loose.Known() {
			m = loose
		}
	}
	if m.IsNitrogen() || m.Refusal == productMass || m.Refusal == unspecified {
		folded := Fold(label)
		words := tokens(folded)
		if strings.Contains(folded, "n2o") {
			return Meaning{Refusal: emission}
		}
		if m.Refusal == unspecified && mentions(words, "consumption use 消费量") {
			return Meaning{Refusal: AllNutrients}
		}
		m.namesN = mentions(words, nitrogenWords)
		if m.Item == "compound_fertilizer" && m.namesN && !mentions(words, otherNutrientWords+" p k 氮肥") {
			return Meaning{Refusal: CompoundN}
		}
		m.saysApplied = mentions(words, appliedWords) || strings.Contains(folded, "_") && strings.HasPrefix(folded, cmp.Or(m.Item, string(m.Role)))
	}
	return m
}

// withoutCitation drops a reference such as [1].
func withoutCitation(label string) string {
	before, rest, _ := strings.Cut(label, "[")
	if digits := digitsAt(rest, 0); digits > 0 && digits <= 2 && strings.HasPrefix(rest[digits:], "]") {
		return before + rest[digits+1:]
	}
	return label
}

// understandAsSpelt finds the labels that are a synonym and a unit, and nothing else.
func understandAsSpelt(label string, around Measure) Meaning {
	text := unnumbered(Fold(label))
	if m := lookUp(text, Unit{}, around); m.Known() && !isMass(m.Refusal) && !strings.Contains(text, "%") && (m.Item == "" || !UnitIn(text).Given()) {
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
		return understandAsSpelt(spaced, around)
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
	return plainSpelling(strings.Join(words, ""))
}

func plainSpelling(name string) string {
	return strings.ReplaceAll(strings.ReplaceAll(name, "fertiliser", "fertilizer"), "fertilizers", "fertilizer")
}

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

var (
	allNutrientNames = wordSet("化肥 化肥总 化肥合计 施肥 chemicalfertilizer mineralfertilizer inorganicfertilizer totalfertilizer npk npkfertilizer")
	// productNames gives the role that a product's mass has when its unit says "kg N".
	productNames = synonyms(map[role.Role]string{
		role.Synthetic: "fertilizer fert fertilizerproduct urea ammoniumbicarbonate dap 尿素 碳铵 碳酸氢铵 磷酸二铵 肥料",
		role.Organic:   "manure manuretosoils organicfertilizer compost 有机肥 粪肥 农家肥",
		role.Residue:   "residue residues cropresidue cropresidues straw 秸秆 秸秆还田",
	})
)

func lookUpName(name string, given Unit, around Measure) Meaning {
	own, rest := MeasureIn(name)
	if own == Product {
		name = rest
	}
	m := findItem(name, given, around)
	m.Role = roleNames[strings.ReplaceAll(name, "nitrogen", "n")]
	switch {
	case m.Item != "":
		m.Role = itemRoles[m.Item]
	case given.Nitrogen && allNutrientNames[name]:
		m.Role = role.Synthetic
	case given.Nitrogen && productNames[name] != "":
		m.Role = productNames[name]
	case allNutrientNames[name]:
		return Meaning{Refusal: AllNutrients}
	case own != Product && (name == "fertilizer" || name == "fert" || name == "肥料"):
		return Meaning{Refusal: unspecified}
	case !m.Role.Numeric() && productNames[name] != "":
		return Meaning{Refusal: productMass}
	case given.Given() && !m.Role.Numeric():
		return Meaning{}
	}
	if (own == Product || around == Product) && m.IsNitrogen() {
		return Meaning{Refusal: productMass}
	}
	return m
}
