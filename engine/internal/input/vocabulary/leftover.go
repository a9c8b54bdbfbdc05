package vocabulary

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// understandByWords reads a label that is no synonym as it stands: its words may be plural, in another order,
// among remarks, or beside words that we do not know.
func understandByWords(label string, around Measure) Meaning {
	name, remarks, given := cutUnit(unnumbered(Fold(label)))
	named, remarked := tellingWords(name), tellingWords(remarks)
	all := slices.Concat(named, remarked)
	m := inAnyOrder(all, given, around)
	if !m.Known() && len(remarked) > 0 {
		if m = lookUp(name, given, around); !m.IsQuantity() {
			m = inAnyOrder(named, given, around)
		}
		if m.IsQuantity() && !sameSubject(m, remarked) && !saysAsNitrogen(m, remarked) {
			// With no unit in sight, the remark is more likely a unit that we cannot read.
			if m = m.withLeftover(remarked); m.IsQuantity() && !given.Given() {
				return Meaning{}
			}
			m.Unit = given
			return m
		}
	}
	if !m.Known() {
		m = amongOtherWords(all, given, around, mentions(tokens(name), appliedWords))
	}
	if m.Unit = given; strings.HasPrefix(given.Name, "Mt") && strings.Contains(label, "MT") {
		m.Unit, m.OddUnit = Unit{}, "MT"
	}
	return m
}

// cutUnit parts folded text into what stands outside brackets, the remarks inside them, and the unit, wherever that is.
func cutUnit(folded string) (name, remarks string, given Unit) {
	depth, start := 0, 0
	for at, r := range folded + ";" {
		inNumber := r == ',' && at > 0 && IsDigit(folded[at-1]) && digitsAt(folded, at+1) == 3
		if inNumber || !strings.ContainsRune("()[],;、", r) {
			continue
		}
		piece := folded[start:at]
		found, isUnit := ParseUnit(piece)
		switch {
		case isUnit && found.Dimension != role.Degrees && start > 0 && !given.Given():
			given = found
		case depth > 0:
			remarks += " " + piece
		default:
			name += " " + piece
		}
		if start = at + utf8.RuneLen(r); r == '(' || r == '[' {
			depth++
		} else if r == ')' || r == ']' {
			depth = max(0, depth-1)
		}
	}
	if !given.Given() {
		remarks, given = cutLastUnit(remarks)
	}
	if !given.Given() {
		name, given = cutLastUnit(name)
	}
	return name, remarks, given
}

// cutLastUnit finds a unit that ends the text, after a gap.
func cutLastUnit(text string) (string, Unit) {
	for at := max(1, len(text)-40); at < len(text); at++ {
		if strings.IndexByte(" _/", text[at-1]) < 0 {
			continue
		}
		if given, ok := ParseUnit(text[at:]); ok && given.Dimension != role.Degrees {
			return text[:at], given
		}
	}
	return text, Unit{}
}

// inAnyOrder looks for a quantity that uses up all the words.
func inAnyOrder(words []string, given Unit, around Measure) (m Meaning) {
	const mostReordered = 4
	if len(words) == 0 {
		return m
	}
	singulars := make([]string, len(words))
	for i, word := range words {
		singulars[i] = singular(word)
	}
	from := 0
	if len(words) > mostReordered || slices.ContainsFunc(words, isChinese) || !slices.ContainsFunc(singulars, isReordered) {
		from = len(words)
	}
	for _, form := range [][]string{slices.Clone(words), singulars} {
		found := eachOrder(form, from, func() bool {
			m = lookUp(strings.Join(form, " "), given, around)
			// Farm area and agricultural area are not the sown area.
			return m.IsNitrogen() || m.Item != "" && (m.Item != "sown_area" || mentions(form, "sown 播种")) || m.Refusal.EN != ""
		})
		if found {
			return m
		}
	}
	return Meaning{}
}

// reordered are the words whose names are met in more than one order. Trying all orders of any words would be slow.
var reordered = wordSet("n nitrogen nitrogenous fertilizer fertiliser area population rice wheat maize corn cattle goat hen cereal land")

func isReordered(word string) bool { return reordered[word] }

// sameSubject reports whether a remark only names the crop again, as in "Jowar (sorghum)".
func sameSubject(m Meaning, remark []string) bool {
	subject, part := subjectNamed(strings.Join(remark, ""))
	return subject != "" && part == m.Part && strings.HasPrefix(m.Item, subject+"_")
}

var asNitrogen = wordSet("n nitrogen 纯氮 以n计 按n计 以氮计 以纯氮计")

// saysAsNitrogen reports whether a remark only says that N is counted as N.
func saysAsNitrogen(m Meaning, remark []string) bool {
	return m.IsNitrogen() && asNitrogen[strings.Join(remark, "")]
}

// amongOtherWords finds the name of a kind of N, or of a crop or an animal, in a longer label.
func amongOtherWords(words []string, given Unit, around Measure, saysApplied bool) Meaning {
	if name, rest := cutLongest(words, isNameOfN); name != "" {
		if second, _ := cutLongest(rest, isNameOfN); second != "" || mentions(rest, "other 其他 其它") {
			return Meaning{}
		}
		// "Chemical fertilizer: nitrogen fertilizer" says nothing more than its second half.
		_, rest = cutLongest(rest, func(name string) bool { return allNutrientNames[name] || name == "fertilizer" || name == "n" })
		if measure, _ := MeasureIn(strings.Join(rest, "")); measure == Product {
			around = Product
		}
		return lookUp(name, given, around).withLeftover(rest)
	}
	if mentions(words, nitrogenWords) && (given.Dimension == activity.Kg || given.Dimension == activity.KgPerHa) {
		rest := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return mentions([]string{word}, nitrogenWords) })
		if refusal := otherQuantity(words); refusal.EN != "" || !saysApplied {
			return Meaning{Refusal: cmp.Or(refusal, unclearN)}
		}
		return Meaning{Role: role.Undivided}.withLeftover(rest)
	}
	if mentions(words, otherNutrientWords) {
		return Meaning{Refusal: otherNutrient}
	}
	measure, rest := cutLongest(words, func(name string) bool { return measureSpellings[name] })
	subject, rest := cutLongest(rest, isSubject)
	if m := findItem(subject+measure, given, around); subject != "" && (!m.Assumed || given.Dimension == activity.Head) {
		return m.withLeftover(rest)
	}
	return Meaning{}
}

var measureSpellings = func() map[string]bool {
	all := map[string]bool{}
	for _, entry := range measureWords {
		for _, word := range entry.words {
			all[word] = true
		}
	}
	return all
}()

// isNameOfN leaves out the bare adjectives: organic matter is not organic N.
func isNameOfN(name string) bool {
	name = plainSpelling(name)
	named := roleNames[strings.ReplaceAll(name, "nitrogen", "n")]
	return name != "organic" && name != "synthetic" && name != "compound" &&
		(isFertilizer(wholeItems[name]) || named == role.Synthetic || named == role.Organic || named == role.Residue)
}

// notTheSubject are the words that make a crop or an animal a product of it, or a piece too small to stand for it.
const notTheSubject = "other straw stover residue residues oil cake flour meal bran seed seeds milled meat milk wool hides eggs feed value yield summer autumn sweet green deaths births " +
	"其他 其它 秸秆 油 粉 饼 种子 肉 奶 毛 皮 蛋 饲料 夏收 秋收 青贮 单产 受灾 成灾 死亡 产仔"

// withLeftover weighs the words of a label that its meaning does not account for.
func (m Meaning) withLeftover(words []string) Meaning {
	refusal := otherQuantity(words)
	words = slices.DeleteFunc(slices.Clone(words), func(word string) bool { return word == "量" || word == "数" })
	if len(words) == 0 || !m.IsQuantity() {
		return m
	}
	if refusal == production && strings.HasSuffix(m.Item, string(Output)) {
		refusal = msg.Text{}
	}
	switch {
	case m.IsNitrogen() && refusal.EN != "":
		return Meaning{Refusal: refusal}
	case m.Role == "" && !m.IsNitrogen() && (refusal.EN != "" || mentions(words, notTheSubject)):
		return Meaning{}
	}
	m.Leftover, m.Yields = strings.TrimSpace(m.Leftover+" "+joinWords(words)), true
	return m
}

// UnderstandWithElement reads an item beside a cell that says what is measured of it, as FAOSTAT's Element does.
func UnderstandWithElement(item, element string) Meaning {
	if len(element) > LongestLabel {
		return Meaning{}
	}
	around, _ := MeasureIn(Key(element))
	m := Understand(item, cmp.Or(around, Unrelated))
	if (isMass(m.Refusal) || m.Refusal == AllNutrients) && around != Product && mentions(tokens(Fold(element)), nitrogenWords) {
		m = Understand(item+" (kg N)", "")
		m.Unit = Unit{}
	}
	return m.Under(element)
}

// Under returns the meaning as an element, or a header that spans its column, qualifies it.
func (m Meaning) Under(heading string) Meaning {
	name, remarks, _ := cutUnit(unnumbered(Fold(heading)))
	words := tellingWords(name + " " + remarks)
	if !m.IsNitrogen() {
		_, words = cutLongest(words, func(name string) bool { return measureSpellings[name] })
		if m.Role != "" || m.Item == "rural_population" {
			return m
		}
		return m.withLeftover(words)
	}
	if refusal := cmp.Or(otherQuantity(words), RefusalInUnit(remarks)); refusal.EN != "" {
		return Meaning{Refusal: refusal}
	}
	if mentions(tokens(Fold(heading)), "n2o") {
		return Meaning{Refusal: emission}
	}
	if above := Understand(name, ""); above.Refusal == AllNutrients || isMass(above.Refusal) || above.IsNitrogen() && !above.Yields {
		return m
	}
	return m.withLeftover(slices.DeleteFunc(words, func(word string) bool {
		return mentions([]string{word}, nitrogenWords+" content source sources 素 源 来")
	}))
}
