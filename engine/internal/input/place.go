package input

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// place is where a row is, in more detail than its region: a county's rows are its province's,
// but must be told from the province's own total. Places are shared by pointer.
type place struct {
	region.Region
	part  string // a code, or names joined by "/", below the province
	scope scope
}

// scope marks the names that stand for several regions.
type scope uint8

const (
	single       scope = iota
	everything         // Total, World
	countryGroup       // a continent or a union
	unlabelled         // a blank among names, which may be their total
	greaterChina       // FAOSTAT's China, beside its "China, mainland"
)

func (r *reader) sharedPlace(p place) *place {
	shared, ok := r.places[p]
	if !ok {
		shared = new(p)
		r.places[p], r.placeOrder = shared, append(r.placeOrder, shared)
	}
	return shared
}

func (b *block) placeNamed(name string) *place {
	return b.sharedPlace(b.locate([]placeCell{{role.Region, name}}))
}

type placeCell struct {
	field role.Role
	text  string
}

// locate reads a row's place cells, which run from the largest place to the smallest.
func (b *block) locate(cells []placeCell) place {
	var found place
	var unknown []string // names below what was found
	code, total := "", false
	for _, cell := range cells {
		if vocabulary.IsMissing(cell.text) {
			continue
		}
		text := cell.text
		if cell.field == role.Zone && len(text) == 1 {
			text = "zone " + text
		}
		known, part, ok := region.Locate(text)
		switch number := vocabulary.IsNumber(strings.TrimPrefix(text, "CN")); {
		case vocabulary.IsTotal(text):
			total = true
		case cell.field == role.Code && (len(unknown) > 0 || found.Name != "") && (!ok || len(text) < 6 && found.Province != known.Province):
			// Some other numbering beside a name.
		case !ok || found.Province != "" && known.Province != found.Province && !number:
			unknown = append(unknown, vocabulary.Tidy(text))
		case (cell.field == role.City || cell.field == role.County) && found.Province != "" && part == "":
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
	if found.part = strings.Join(unknown, "/"); code != "" {
		found.part = strings.Clone(code)
	}
	if found.Province == "" && len(unknown) > 0 {
		found = place{Region: region.Region{Name: unknown[len(unknown)-1], Zone: found.Zone}, part: strings.Join(unknown[:len(unknown)-1], "/")}
	}
	if name, ok := b.feature(cells, found); ok {
		found.Name, found.Level = name, region.Other
		return found
	}
	switch key := vocabulary.Key(found.Name); {
	case found.Name == "" && total:
		return place{Region: region.Region{Name: "Total"}, scope: everything}
	case found.Name == "" && len(cells) > 0 && b.kind != Factors && slices.ContainsFunc(b.columns, b.namesPlaces):
		found.scope = unlabelled
	case key == "world" || key == "世界" || key == "全球":
		found.scope = everything
	case vocabulary.IsPlaceGroup(key):
		found.scope = countryGroup
	case found.Level == region.Nation && b.namesMainland() && !strings.Contains(strings.ToLower(cells[0].text+cells[len(cells)-1].text), "mainland"):
		return place{Region: region.Region{Name: "China with Taiwan, Hong Kong and Macao"}, scope: greaterChina}
	}
	return found
}

func (b *block) namesPlaces(c *column) bool {
	return slices.Contains(role.Places, c.Role) && b.hasCells(c)
}

// noteUnplaced tells of the rows that stay in the calculation with a blank region.
func (r *reader) noteUnplaced(file string, rows lines) {
	if rows.count > 0 {
		r.note(file, msg.T("The region is blank on %s. Such rows are computed but not mapped; if they belong to the region above, repeat its name.",
			"%s的地区为空，这些行参与计算但不显示在地图上；若属于上方的地区，请逐行填写名称。", rows.text()))
	}
}

// feature looks for the smallest of a row's places in the user's own boundaries.
func (b *block) feature(cells []placeCell, found place) (string, bool) {
	if b.options.Feature == nil || found.Level != region.Other && found.part == "" {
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
			if name, ok := b.options.Feature(candidate); ok && candidate != "" {
				return strings.Clone(name), true
			}
		}
	}
	return "", false
}

// namesMainland reports whether the table has rows for "China, mainland", so that its "China" is more than that.
func (b *block) namesMainland() bool {
	if b.mainland == nil {
		b.mainland = new(b.sheet.Contains("China, mainland"))
	}
	return *b.mainland
}

// within lists the places that contain p, the nearest first. They need not occur in any table.
func (p *place) within() (wider []place) {
	province, inProvince := region.Find(p.Province)
	if inProvince && p.part != "" {
		if vocabulary.IsDigit(p.part[0]) && len(p.part) >= 6 {
			for _, code := range []string{p.part[:min(9, len(p.part))] + "000", p.part[:6], p.part[:4] + "00"} {
				if code != p.part && len(code) != 9 {
					wider = append(wider, place{Region: province, part: code})
				}
			}
		}
		for part := p.part; strings.Contains(part, "/"); {
			part = part[:strings.LastIndex(part, "/")]
			wider = append(wider, place{Region: province, part: part})
		}
		wider = append(wider, place{Region: province})
	}
	if p.Zone != "" && p.Level != region.Zone {
		wider = append(wider, place{Region: region.OfZone(p.Zone)})
	}
	if mainland := inProvince && p.Province != "Taiwan" && p.Province != "Hong Kong" && p.Province != "Macao"; mainland || p.Zone != "" {
		wider = append(wider, place{Region: region.China})
	}
	return wider
}

// notePlaces tells of the names that are on no map.
func (r *reader) notePlaces() {
	var unmapped names
	suggested := 0
	if slices.ContainsFunc(r.placeOrder, func(p *place) bool { return p.Level == region.Province && p.part != "" }) && len(r.data.Rows)+len(r.data.Statistics) > 0 {
		r.data.Notes.Assume(msg.T("Cities and counties are added up by province. Give their boundaries to keep them apart.", "市、县已按省汇总。如需分开显示，请提供其边界文件。"))
	}
	for _, p := range r.placeOrder {
		if p.Level != region.Other || p.Name == "" || p.scope != single || p.Province != "" {
			continue
		}
		if r.options.Feature != nil {
			if _, ok := r.options.Feature(p.Name); ok {
				continue
			}
		}
		var near []msg.Text
		if len(unmapped.list) < 10_000 && suggested < 10 && vocabulary.Key(p.Name) != "mongolia" {
			for _, province := range region.Suggest(p.Name) {
				near = append(near, province.Label())
			}
		}
		if len(near) == 0 {
			unmapped.add(p.Name)
			continue
		}
		suggested++
		r.data.Notes.Assume(msg.T("“%s” is not a province, so it is computed under that name but not mapped. Did you mean %s?",
			"“%s”不是省级地区，已按该名称计算，但不显示在地图上。您是否指 %s？", msg.Clip(p.Name), msg.List(near, 3)))
	}
	if len(unmapped.list) > 0 && r.options.Feature != nil {
		r.data.Notes.Assume(msg.T("Computed, but not among your boundaries: %s.", "已计算，但不在您的边界文件中：%s。", msg.Names(unmapped.list, 6)))
	} else if len(unmapped.list) > 0 {
		r.data.Notes.Assume(msg.T("Computed, but not on the map of China's provinces: %s.", "已计算，但不在中国省级地图上：%s。", msg.Names(unmapped.list, 6)))
	}
}
