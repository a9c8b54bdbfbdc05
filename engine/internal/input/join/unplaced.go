package join

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// doubtUnplaced warns where regions may overlap, although their names do not tell which lies in which.
func (j *joiner) doubtUnplaced(places []*records.Place) {
	if len(places) < 2 || !slices.ContainsFunc(places, isOnlyNamed) {
		return
	}
	j.noteNamesakes(places)
	for _, p := range places {
		if _, isPart := vocabulary.CutOfWhich(cmp.Or(p.Part, p.Name)); isPart {
			j.Notes.Warn(msg.T("“%s” seems to be a part of the row above it, but is added to it, so the result is too high. Remove such rows.",
				"“%s”似乎是上一行的其中项，但已与其相加，结果会偏高。请删除此类行。", smallestName(p.Region, p.Part)))
			break
		}
	}
	if total := cmp.Or(namedAsTotal(places), j.hiddenTotal()); total.EN != "" {
		j.Notes.Warn(msg.T("“%s” seems to be a total, but is added to the other places. If its parts are among them, the result is too high: remove such rows.",
			"“%s”似乎是合计，但已与其他地区相加。若其分项也在表中，结果会偏高：请删除此类行。", total))
		return
	}
	if inner, outer := mayLieWithin(places); len(inner) > 0 {
		j.Notes.Warn(msg.T("These are not placed in a province, and are added to %[2]s: %[1]s. If they lie within, the result is too high: give their province or code in a column, or remove the rows that overlap.",
			"以下地区无法归入省份，已与%[2]s相加：%[1]s。若彼此存在包含关系，结果会偏高：请用一列注明其省份或代码，或删除重叠的行。", msg.Names(inner, 4), msg.List(outer, 3)))
	}
}

// isOnlyNamed reports whether neither a code nor our list tells what a place contains.
func isOnlyNamed(p *records.Place) bool {
	return isForeign(p) || p.Part != "" && !vocabulary.IsDigit(p.Part[0])
}

func smallestName(in region.Region, part string) msg.Text {
	if in.Level == region.Other || part == "" {
		return in.Label()
	}
	return msg.Plain(msg.Clip(part))
}

// noteNamesakes warns of counties of one name in different cities or states, which a result cannot tell apart.
func (j *joiner) noteNamesakes(places []*records.Place) {
	around := map[string]string{}
	var shared records.Names
	for _, p := range places {
		if !isForeign(p) || p.Part == "" {
			continue
		}
		if other, seen := around[p.Name]; seen && other != p.Part {
			shared.Add(p.Name)
		}
		around[p.Name] = p.Part
	}
	if len(shared.List) > 0 {
		j.Notes.Add(msg.Note{Weight: msg.Warning, Regions: shared.List, Text: msg.T(
			"Different places of the same name are added up as one region: %s. To keep them apart, give them different names.",
			"同名的不同地区已合并为一个地区：%s。如需分开显示，请使用不同的名称。", msg.Names(shared.List, 6))})
	}
}

func namedAsTotal(places []*records.Place) msg.Text {
	var totals []*records.Place
	for _, p := range places {
		if _, found := vocabulary.CutTotal(smallestName(p.Region, p.Part).EN); found && p.Scope == records.Single && !vocabulary.IsRemainder(p.Name) {
			totals = append(totals, p)
		}
	}
	if len(totals) == 0 || len(totals) == len(places) {
		return msg.Text{}
	}
	return smallestName(totals[0].Region, totals[0].Part)
}

// mayLieWithin returns the unplaced names that stand beside a whole province or China, and those wholes.
// Beside nearly all provinces any name may overlap them; beside a few, only that of a Chinese city or county.
func mayLieWithin(places []*records.Place) (inner []string, outer []msg.Text) {
	const nearlyAllProvinces = 28
	municipalities := []string{"Beijing", "Tianjin", "Shanghai", "Chongqing", "Hong Kong", "Macao"} // which lists of cities include
	provinces := 0
	for _, p := range places {
		isProvince := p.Level == region.Province && p.Part == ""
		if isProvince {
			provinces++
		}
		if p.Level == region.Nation || isProvince && !slices.Contains(municipalities, p.Name) {
			outer = append(outer, p.Label())
		}
	}
	if len(outer) == 0 {
		return nil, nil
	}
	for _, p := range places {
		mayOverlap := region.IsLocalName(p.Name) || provinces >= nearlyAllProvinces && p.Name != "" && !vocabulary.IsRemainder(p.Name)
		if isForeign(p) && p.Scope == records.Single && mayOverlap && (len(inner) > 10 || len(region.Suggest(p.Name)) == 0) {
			inner = append(inner, p.Name)
		}
	}
	return inner, outer
}
