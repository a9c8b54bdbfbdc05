package join

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// unitePlaces gives the places that have one area code the name that they have in the last table, which is often the newest.
func (j *joiner) unitePlaces(tables []*records.Table) {
	same := j.sameByCode(tables)
	j.addNamedOnly(same, tables)
	if j.renamed = len(same) > 0; !j.renamed {
		return
	}
	for _, t := range tables {
		for i, about := range t.Subjects {
			t.Subjects[i].Place = cmp.Or(same[about.Place], about.Place)
		}
		for i, c := range t.Conditions {
			t.Conditions[i].Place = cmp.Or(same[c.Place], c.Place)
		}
		classes := activity.Classes{}
		for i, subject := range t.RowSubjects {
			if class, now := *t.Rows[i].Class, t.Subjects[subject].Place.Region; class.Region != now {
				class.Region = now
				t.Rows[i].Class = classes.Intern(class)
			}
		}
	}
}

// sameByCode passes over a code if the tables number their places differently: then one name has two codes.
func (j *joiner) sameByCode(tables []*records.Table) map[*records.Place]*records.Place {
	type code struct{ system, code string }
	type naming struct {
		system string
		place  *records.Place
	}
	var codes []records.Code
	latest, codeOf, unreliable := map[code]*records.Place{}, map[naming]string{}, map[string]bool{}
	for _, t := range tables {
		for _, c := range t.Codes {
			if c.Named != nil {
				continue
			}
			if known, ok := codeOf[naming{c.System, c.Place}]; ok && known != c.Code {
				unreliable[c.System] = true
			}
			codeOf[naming{c.System, c.Place}], latest[code{c.System, c.Code}], codes = c.Code, c.Place, append(codes, c)
		}
	}
	same := map[*records.Place]*records.Place{}
	var pairs []msg.Text
	var concern records.Concern
	for _, c := range codes {
		if now := latest[code{c.System, c.Code}]; now != c.Place && !unreliable[c.System] && same[c.Place] == nil && same[now] == nil {
			same[c.Place] = now
			pairs = append(pairs, msg.T("“%s” as “%s”", "“%s”并入“%s”", msg.Clip(c.Place.Name), msg.Clip(now.Name)))
			concern.Add(now.Region, activity.Period{})
		}
	}
	if len(pairs) > 0 {
		j.Notes.Add(concern.Note(msg.Assumption, msg.T("Names with the same area code are read as one region: %s.", "地区代码相同的名称视为同一地区：%s。", msg.List(pairs, 6))))
	}
	return same
}

// addNamedOnly joins a county that one table only names to the code that another gives it, unless the name has two.
func (j *joiner) addNamedOnly(same map[*records.Place]*records.Place, tables []*records.Table) {
	coded, ambiguous := map[*records.Place]*records.Place{}, map[*records.Place]bool{}
	for _, t := range tables {
		for _, c := range t.Codes {
			if c.Named == nil || c.Named.Part == "" && c.Named.Level != region.Other {
				continue
			}
			if named := j.keys.Met(*c.Named); named != nil && named != c.Place && named.Scope == records.Single && named.Name != "" {
				ambiguous[named] = ambiguous[named] || coded[named] != nil && coded[named] != c.Place
				coded[named] = c.Place
			}
		}
	}
	for named, place := range coded {
		if !ambiguous[named] {
			same[named] = place
		}
	}
}

// within lists the places that contain p, the nearest first. They need not occur in any table.
func within(p *records.Place) (wider []records.Place) {
	province, inProvince := region.Named(p.Province)
	if inProvince && p.Part != "" {
		if vocabulary.IsDigit(p.Part[0]) && len(p.Part) >= 6 {
			for _, code := range []string{p.Part[:min(9, len(p.Part))] + "000", p.Part[:6], p.Part[:4] + "00"} {
				if code != p.Part && len(code) != 9 {
					wider = append(wider, records.Place{Region: province, Part: code})
				}
			}
		}
		for part := p.Part; strings.Contains(part, "/"); {
			part = part[:strings.LastIndex(part, "/")]
			wider = append(wider, records.Place{Region: province, Part: part})
		}
		wider = append(wider, records.Place{Region: province})
	}
	if p.Zone != "" && p.Level != region.Zone {
		wider = append(wider, records.Place{Region: region.OfZone(p.Zone)})
	}
	if mainland := inProvince && p.Province != "Taiwan" && p.Province != "Hong Kong" && p.Province != "Macao"; mainland || p.Zone != "" {
		wider = append(wider, records.Place{Region: region.China})
	}
	return wider
}

// namedAround lists the places that further columns name around an unplaced one, as the country around a state.
func namedAround(p *records.Place) (wider []records.Place) {
	for part := p.Part; part != "" && isForeign(p); {
		cut := strings.LastIndex(part, "/")
		outer := records.Place{Region: region.Region{Name: part[cut+1:]}, Part: part[:max(cut, 0)]}
		wider, part = append(wider, outer), outer.Part
	}
	return wider
}

func inChina(p *records.Place) bool {
	return p.Zone != "" || p.Province == "Tibet" || p.Province == "Qinghai"
}

// noteUnplaced tells of the rows that stay in the calculation with a blank region.
func (j *joiner) noteUnplaced(file string, rows layout.Lines) {
	if rows.Count > 0 {
		j.Notes.Warn(in(file, 0, msg.T("The region is blank on %s. Such rows are computed but not mapped; if they belong to the region above, repeat its name.",
			"%s的地区为空，这些行参与计算但不显示在地图上；若属于上方的地区，请逐行填写名称。", rows.Text())))
	}
}

// notePlaces tells of the counties that are added up, and of the names that are on no map.
func (j *joiner) notePlaces(tables []*records.Table, feature func(name string) (string, bool)) {
	present := map[*records.Place]bool{}
	for _, t := range tables {
		for i, about := range t.Subjects {
			if i == 0 || about.Place != t.Subjects[i-1].Place {
				present[about.Place] = true
			}
		}
	}
	places := slices.DeleteFunc(slices.Clone(j.keys.Places), func(p *records.Place) bool { return !present[p] })
	j.doubtUnplaced(places)
	var unmapped, withCounties records.Names
	maySuggest := mayHaveSlips(places)
	for _, p := range places {
		if p.Level == region.Province && p.Part != "" {
			withCounties.Add(p.Name)
		}
		if p.Level != region.Other || p.Name == "" || p.Scope != records.Single || p.Province != "" {
			continue
		}
		if feature != nil {
			if _, ok := feature(p.Name); ok {
				continue
			}
		}
		if !maySuggest || !j.suggestProvince(p.Name) {
			unmapped.Add(p.Name)
		}
	}
	if len(withCounties.List) > 0 {
		j.Notes.Add(msg.Note{Weight: msg.Assumption, Regions: withCounties.List,
			Text: msg.T("Cities and counties are added up by province. Give their boundaries to keep them apart.", "市、县已按省汇总。如需分开显示，请提供其边界文件。")})
	}
	if len(unmapped.List) == 0 {
		return
	}
	text := msg.T("Computed, but not on the map of China's provinces: %s.", "已计算，但不在中国省级地图上：%s。", msg.Names(unmapped.List, 6))
	if feature != nil {
		text = msg.T("Computed, but not among your boundaries: %s.", "已计算，但不在您的边界文件中：%s。", msg.Names(unmapped.List, 6))
	}
	j.Notes.Add(msg.Note{Text: text, Weight: msg.Assumption, Regions: unmapped.List})
}

// mayHaveSlips is false for a list of cities or countries, in which Hefei does not mean Hebei.
func mayHaveSlips(places []*records.Place) bool {
	const fewNames = 10
	unplaced := 0
	for _, p := range places {
		if isForeign(p) {
			unplaced++
		}
	}
	return unplaced <= fewNames || unplaced <= min(len(places)-unplaced, len(region.Units))
}

// suggestProvince warns of a name that is one slip away from a province's.
func (j *joiner) suggestProvince(name string) bool {
	var near []msg.Text
	regions := []string{name}
	for _, province := range region.Suggest(name) {
		near, regions = append(near, province.Label()), append(regions, province.Name)
	}
	if len(near) == 0 || strings.EqualFold(name, "mongolia") {
		return false
	}
	j.Notes.Add(msg.Note{Weight: msg.Warning, Regions: regions, Text: msg.T("“%s” is not a province, so it is computed under that name but not mapped. Did you mean %s?",
		"“%s”不是省级地区，已按该名称计算，但不显示在地图上。您是否指 %s？", msg.Clip(name), msg.List(near, 3))})
	return true
}
