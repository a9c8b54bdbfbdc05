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

// NationalPeriods returns the periods in which the rows stand for the cropland of the whole mainland and of
// no other country, and notes on the small parts by which they differ from it.
func NationalPeriods(rows []activity.Row, keeps func(*activity.Row) bool) (periods map[string]bool, notes msg.Notes) {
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
	periods = map[string]bool{}
	differing := map[string]bool{}
	for period, e := range extents {
		if names, ok := e.besideMainland(period.Year); ok && e.hasAllCrops() {
			periods[period.String()] = true
			for _, name := range names {
				differing[name] = true
			}
		}
	}
	return periods, differenceNotes(differing)
}

// hasAllCrops tells a table of all cropland from one of rice, or of a few crops.
func (e *extent) hasAllCrops() bool {
	const fewestCrops = 5 // our choice
	return e.uplandCrops[""] || len(e.uplandCrops) >= fewestCrops
}

// besideMainland names the units that are absent from the mainland or added to it. It reports false unless they are small.
func (e *extent) besideMainland(year int) (names []string, ok bool) {
	for place := range e.places {
		if place.Level == region.Other && place.Province == "" {
			return nil, false
		}
	}
	for _, unit := range region.Units {
		own, inZone := e.places[unit.Region()], e.places[region.OfZone(unit.Zone)]
		switch {
		case !isMainland(unit):
			if own {
				names = append(names, unit.Name)
			}
		case own || inZone || e.places[region.China]:
		case unit.Name == "Chongqing" && year < 1997, unit.Name == "Hainan" && year < 1988: // in Sichuan and in Guangdong until then
		case unit.Name == "Tibet", unit.Name == "Qinghai" && e.places[region.OfZone("II")]: // under 1 % together; no zone holds them
			names = append(names, unit.Name)
		default:
			return nil, false
		}
	}
	return names, true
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
