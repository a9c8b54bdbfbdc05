package join

import (
	"maps"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// summingUses returns the uses that may be totals over others in the same place.
func summingUses(groups []*group) map[*records.Use]bool {
	uses, seasonal := map[*records.Use]bool{}, map[string]bool{}
	for _, g := range groups {
		if u := g.Use; u.Total || u.Crop != "" {
			uses[u], seasonal[u.Crop] = true, seasonal[u.Crop] || u.CropPart != ""
		}
	}
	maps.DeleteFunc(uses, func(u *records.Use, _ bool) bool {
		return !u.Total && (!seasonal[u.Crop] || u.CropPart != "") && !vocabulary.IsCropGroup(u.Crop)
	})
	return uses
}

// find pairs each group with those that contain it in the same period.
func (t *totals) find(all []*group) []*tally {
	wider, isWide, sumsUses := t.wider, t.isWide, summingUses(all)
	if len(isWide) == 0 && len(sumsUses) == 0 {
		return nil
	}
	type where struct {
		place  *records.Place
		period activity.Period
		item   string
	}
	candidates := map[where][]*tally{}
	var tallies []*tally
	for _, g := range all {
		if isWide[g.Place] || sumsUses[g.Use] {
			key := where{g.Place, g.Period, g.Use.Item}
			tallies = append(tallies, &tally{total: g})
			candidates[key] = append(candidates[key], tallies[len(tallies)-1])
		}
	}
	for _, g := range all {
		for _, p := range wider[g.Place] {
			for _, one := range candidates[where{p, g.Period, g.Use.Item}] {
				// A bare "Total" closes its own table only.
				switch {
				case (p.Name == "Total" || p.Name == "") && one.total.file != g.file:
				case covers(one.total.Use, g.Use):
					one.parts = append(one.parts, g)
				case p.Scope != records.Unlabelled && overlaps(one.total.Use, g.Use):
					one.straddled = g
				}
			}
		}
		if len(sumsUses) > 0 {
			for _, one := range candidates[where{g.Place, g.Period, g.Use.Item}] {
				if sumsUses[one.total.Use] && sumsUp(one.total.Use, g.Use) {
					one.parts = append(one.parts, g)
				}
			}
		}
	}
	return slices.DeleteFunc(tallies, func(one *tally) bool { return len(one.parts) == 0 && one.straddled == nil })
}

// widerPlaces gives each place the others that contain it.
func (j *joiner) widerPlaces(present map[*records.Place]bool) map[*records.Place][]*records.Place {
	var aggregates []aggregate
	hasProvinces := false
	for _, p := range j.keys.Places {
		if present[p] && p.Scope != records.Single {
			aggregates = append(aggregates, aggregate{p, region.Members(p.Name)})
		}
		hasProvinces = hasProvinces || present[p] && inChina(p)
	}
	wider := map[*records.Place][]*records.Place{}
	china := j.keys.Met(records.Place{Region: region.China})
	for p := range present {
		if !isForeign(p) {
			for _, outer := range within(p) {
				if shared := j.keys.Met(outer); present[shared] {
					wider[p] = append(wider[p], shared)
				}
			}
		} else if present[china] && p.Scope == records.Group && region.Members(p.Name) != nil {
			wider[p] = append(wider[p], china)
		} else if hasProvinces && present[china] && p.Scope == records.Single && len(present) < 100 && len(region.Suggest(p.Name)) > 0 {
			wider[p] = append(wider[p], china) // a misspelt province still belongs to the national total
		}
		for _, outer := range namedAround(p) {
			if shared := j.keys.Met(outer); present[shared] {
				wider[p] = append(wider[p], shared)
			}
		}
		for _, outer := range aggregates {
			if outer.mayContain(p) {
				wider[p] = append(wider[p], outer.Place)
			}
		}
	}
	return wider
}
