package records

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/region"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// Place is where a row is, in more detail than its region: a county's rows are its province's,
// but must be told from the province's own total.
type Place struct {
	region.Region
	Part  string // a code, or names joined by "/", below the province
	Scope Scope
}

// Scope marks the names that stand for several regions.
type Scope uint8

// The scopes.
const (
	Single       Scope = iota
	Everything         // Total, World
	Group              // a continent, a union or a group of provinces
	Unlabelled         // a blank among names, which may be their total
	GreaterChina       // FAOSTAT's China, beside its "China, mainland"
	Summary            // a mean or a maximum, whose rows are skipped
)

const totalName = "Total"

// Code ties a place to an area code. Places with the same code are one.
type Code struct {
	System, Code string
	Place        *Place
	// Named is the place as its names alone give it, if Place goes by its Chinese code.
	Named *Place
}

type placeCell struct {
	role role.Role
	text string
}

func (k *keyCells) place(cells []string, line int) *Place {
	if found := k.places.get(cells, k.placeColumns); found != nil {
		return found
	}
	own := make([]placeCell, len(k.placeColumns))
	for i, c := range k.placeColumns {
		if own[i] = (placeCell{c.Role, cells[c.Index]}); own[i].text == table.UncomputedText {
			k.problem(line, c, table.UncomputedAdvice)
		}
	}
	found := k.places.put(k.options.Keys.Place(k.locate(own)))
	k.noteCode(found, own, cells)
	return found
}

func (k *keyCells) placeNamed(name string) *Place {
	return k.options.Keys.Place(k.locate([]placeCell{{role.Region, name}}))
}

// noteCode records the code that stands beside a place's name.
func (k *keyCells) noteCode(found *Place, own []placeCell, cells []string) {
	c := k.codeColumn
	if last := len(own) - 1; last > 0 && own[last].role == role.Code {
		c = k.placeColumns[last]
		if found.Part != "" && vocabulary.IsDigit(found.Part[0]) {
			named := k.locate(own[:last])
			k.Codes = append(k.Codes, Code{Code: found.Part, Place: found, Named: &named})
			return
		}
	}
	if c == nil || found.Level != region.Other || found.Province != "" || found.Scope != Single || vocabulary.IsMissing(cells[c.Index]) {
		return
	}
	names := slices.DeleteFunc(slices.Clone(k.placeColumns), func(other *schema.Column) bool { return other == c })
	if len(names) > 0 && vocabulary.IsCodeOf(c.Header, names[len(names)-1].Header) {
		code := strings.TrimLeft(vocabulary.Key(strings.TrimSuffix(cells[c.Index], ".0")), "0")
		k.Codes = append(k.Codes, Code{System: vocabulary.CodeSystem(c.Header), Code: strings.Clone(code), Place: found})
	}
}

// locate reads a row's place cells, which run from the largest place to the smallest.
func (k *keyCells) locate(cells []placeCell) Place {
	var found Place
	var unknown []string // names below what was found
	code, total := "", false
	for _, cell := range cells {
		if vocabulary.IsMissing(cell.text) {
			continue
		}
		text := withoutMarks(cell.text)
		if cell.role == role.Zone && len(text) == 1 {
			text = "zone " + text
		}
		known, part, ok := region.Locate(text)
		switch number := vocabulary.IsNumber(strings.TrimPrefix(text, "CN")); {
		case vocabulary.IsTotal(text):
			total = true
		case cell.role == role.Code && (len(unknown) > 0 || found.Name != "") && (!ok || len(text) < 6 && found.Province != known.Province):
			// Some other numbering beside a name.
		case !ok || found.Province != "" && known.Province != found.Province && !number:
			unknown = append(unknown, vocabulary.Tidy(text))
		case (cell.role == role.City || cell.role == role.County) && found.Province != "" && part == "":
			// A municipality is its own city; the city of Jilin is not its province.
			if known.Name == "Jilin" {
				unknown = append(unknown, vocabulary.Tidy(text))
			}
		case number:
			found.Region, code = known, part
		default:
			if found.Region, unknown = known, unknown[:0]; part != "" {
				unknown = append(unknown, part)
			}
		}
	}
	if found.Part = strings.Join(unknown, "/"); code != "" {
		found.Part = strings.Clone(code)
	}
	if found.Province == "" && len(unknown) > 0 {
		found = Place{Region: region.Region{Name: unknown[len(unknown)-1], Zone: found.Zone}, Part: strings.Join(unknown[:len(unknown)-1], "/")}
	}
	if name, ok := k.feature(cells, found); ok {
		found.Name, found.Level = name, region.Other
		return found
	}
	switch key := vocabulary.Key(found.Name); {
	case found.Name == "" && total:
		return Place{Region: region.Region{Name: totalName}, Scope: Everything}
	case found.Name == "" && len(cells) > 0 && k.Kind != schema.Factors && k.namesPlaces():
		found.Scope = Unlabelled
	case key == "world" || key == "世界" || key == "全球":
		found.Scope = Everything
	case vocabulary.IsSummary(key) && k.Kind.IsInventory() && len(cells) > 0 && k.namesPlaces():
		found.Scope = Summary
	case vocabulary.IsPlaceGroup(key):
		found.Scope = Group
	case found.Level == region.Nation && k.namesMainland() && !strings.Contains(strings.ToLower(cells[0].text+cells[len(cells)-1].text), "mainland"):
		return Place{Region: region.Region{Name: "China with Taiwan, Hong Kong and Macao"}, Scope: GreaterChina}
	}
	return found
}

// withoutMarks reads 河南省合计 and 其中：河南省 as 河南省, which is then checked like any other province.
func withoutMarks(name string) string {
	if rest, found := vocabulary.CutOfWhich(name); found && vocabulary.IsPlaceName(rest) {
		return rest
	}
	if rest, found := vocabulary.CutTotal(name); found && !vocabulary.IsTotal(name) && (vocabulary.IsPlaceName(rest) || vocabulary.IsPlaceGroup(rest) || vocabulary.Key(rest) == "world") {
		return rest
	}
	return name
}

// feature looks for the smallest of a row's places in the user's own boundaries.
func (k *keyCells) feature(cells []placeCell, found Place) (string, bool) {
	if k.options.Feature == nil || found.Level != region.Other && found.Part == "" {
		return "", false
	}
	for i := len(cells) - 1; i >= 0; i-- {
		known, part, isKnown := region.Locate(cells[i].text)
		if vocabulary.IsMissing(cells[i].text) || isKnown && part == "" {
			continue
		}
		candidates := []string{vocabulary.Tidy(cells[i].text), part}
		if known.Province != "" && len(part) >= 6 && vocabulary.IsDigit(part[0]) {
			candidates = append(candidates, part[:6], part[:4]+"00")
		}
		for _, candidate := range candidates {
			if name, ok := k.options.Feature(candidate); ok && candidate != "" {
				return strings.Clone(name), true
			}
		}
	}
	return "", false
}

func (k *keyCells) namesPlaces() bool {
	return slices.ContainsFunc(k.placeColumns, func(c *schema.Column) bool { return k.schema.Table.HasCells(c.Index) })
}

// namesMainland reports whether the table has rows for "China, mainland", so that its "China" is more than that.
func (k *keyCells) namesMainland() bool {
	if k.mainland == nil {
		k.mainland = new(k.schema.Table.Sheet.Contains("China, mainland"))
	}
	return *k.mainland
}
