package published

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// extent is what the rows of one period hold.
type extent struct {
	places      map[region.Region]bool
	uplandCrops map[string]bool
}

// Coverage says when rows stand for the cropland of the whole mainland and of no other country.
type Coverage struct {
	Periods map[string]bool
	// Notes name the small parts by which those periods differ from the mainland.
	Notes msg.Notes
	// NearMiss names the periods that have most provinces but not all, and what they lack. It is empty if there are none.
	NearMiss msg.Text
}

// CoverageOf looks at the rows that keeps accepts.
func CoverageOf(rows []activity.Row, keeps func(*activity.Row) bool) Coverage {
	extents := map[activity.Period]*extent{}
	seen := map[*activity.Class]bool{}
	for i := range rows {
		row := &rows[i]
		if seen[row.Class] || row.Period.Year == 0 || !(row.TotalNKg() > 0) || !keeps(row) {
			continue
		}
		seen[row.Class] = true
		e := extents[row.Period]
		if e == nil {
			e = &extent{map[region.Region]bool{}, map[string]bool{}}
			extents[row.Period] = e
		}
		if e.places[row.Region] = true; row.Land != activity.Paddy {
			e.uplandCrops[row.Crop] = true
		}
	}
	periods, differing, lacking := map[string]bool{}, map[string]bool{}, map[string]bool{}
	var missed []string
	for period, e := range extents {
		if !e.hasAllCrops() || e.reachesAbroad() {
			continue
		}
		small, absent := e.besideMainland(period.Year)
		switch {
		case len(absent) == 0:
			periods[period.String()] = true
			mark(differing, small)
		case len(absent) < len(region.Units)/2:
			missed = append(missed, period.String())
			mark(lacking, absent)
		}
	}
	return Coverage{periods, differenceNotes(differing), nearMiss(missed, lacking)}
}

func mark(set map[string]bool, names []string) {
	for _, name := range names {
		set[name] = true
	}
}

// hasAllCrops tells a table of all cropland from one of rice, or of a few crops.
func (e *extent) hasAllCrops() bool {
	const fewestCrops = 5 // our choice
	return e.uplandCrops[""] || len(e.uplandCrops) >= fewestCrops
}

func (e *extent) reachesAbroad() bool {
	for place := range e.places {
		if place.Level == region.Other && place.Province == "" {
			return true
		}
	}
	return false
}

// besideMainland names the small units that are absent from the mainland or added to it, and the large ones that are absent.
func (e *extent) besideMainland(year int) (small, absent []string) {
	for _, unit := range region.Units {
		own, inZone := e.places[unit.Region()], e.places[region.OfZone(unit.Zone)]
		switch {
		case !isMainland(unit):
			if own {
				small = append(small, unit.Name)
			}
		case own || inZone || e.places[region.China]:
		case unit.Name == "Chongqing" && year < 1997, unit.Name == "Hainan" && year < 1988: // in Sichuan and in Guangdong until then
		case unit.Name == "Tibet", unit.Name == "Qinghai" && e.places[region.OfZone("II")]: // under 1 % together; no zone holds them
			small = append(small, unit.Name)
		default:
			absent = append(absent, unit.Name)
		}
	}
	return small, absent
}

func isMainland(unit region.Unit) bool {
	const firstBeyondMainland = 71
	return unit.Code < firstBeyondMainland
}

func differenceNotes(differing map[string]bool) (notes msg.Notes) {
	var absent, added []region.Region
	for _, unit := range slices.DeleteFunc(slices.Clone(region.Units), func(u region.Unit) bool { return !differing[u.Name] }) {
		if isMainland(unit) {
			absent = append(absent, unit.Region())
		} else {
			added = append(added, unit.Region())
		}
	}
	if absent != nil {
		notes.Assume(msg.T("Ours lacks %s, which would add less than 1 %%.", "本结果不含%s，其占比不足 1%%。", atlas.Labels(absent)))
	}
	if added != nil {
		notes.Assume(msg.T("Ours includes %s; the others are for the mainland.", "本结果包含%s，而其他估算只涵盖中国大陆。", atlas.Labels(added)))
	}
	return notes
}

func nearMiss(periods []string, lacking map[string]bool) msg.Text {
	if periods == nil {
		return msg.Text{}
	}
	var absent []region.Region
	for _, unit := range region.Units {
		if lacking[unit.Name] {
			absent = append(absent, unit.Region())
		}
	}
	slices.Sort(periods)
	return msg.T("Others' estimates are for the whole mainland, so ours for %s is not set beside them. Add the N of %s.",
		"其他估算针对整个中国大陆，因此未与本结果（%s）比较。请补充以下地区的施氮数据：%s。", msg.Names(periods, 6), atlas.Labels(absent))
}
