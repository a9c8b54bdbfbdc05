package input

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// totalTolerance is how far parts may be from their total through rounding.
const totalTolerance = 0.005

// covers reports whether u is the same as part, or a total over it.
func (u *use) covers(part *use) bool {
	if u == part {
		return true
	}
	open := func(own, other string) bool { return own == "" || own == other }
	return u.agrees(part, open)
}

// agrees compares two uses key by key. A group of crops agrees with each of its crops.
func (u *use) agrees(part *use, open func(own, other string) bool) bool {
	return u.item == part.item && open(string(u.land), string(part.land)) && open(string(u.regime), string(part.regime)) &&
		open(string(u.climate), string(part.climate)) && open(u.fertilizer, part.fertilizer) && open(u.soilTexture, part.soilTexture) && open(u.irrigated, part.irrigated) &&
		(open(u.crop, part.crop) && open(u.cropPart, part.cropPart) || vocabulary.InCropGroup(u.crop, part.crop))
}

// sumsUp reports whether u is a total over part in one and the same place. There a blank key is
// only unknown, so it takes the word "total", a group of crops, or a crop beside its seasons.
func (u *use) sumsUp(part *use) bool {
	return u != part && u.covers(part) && (u.total && (!part.total || !part.covers(u)) ||
		u.crop != "" && (u.crop != part.crop || u.cropPart != part.cropPart))
}

// tally is a total with the parts found for it.
type tally struct {
	total *group
	parts []*group
	// straddled is a smaller place's group that may share the total's land without lying inside it.
	straddled *group
}

// dropTotals marks each total that has parts among the groups, after checking it against them.
func (r *reader) dropTotals(all []*group) {
	tallies := r.findTotals(all)
	isTotal := map[*group]bool{}
	for _, t := range tallies {
		isTotal[t.total] = true
	}
	var agreed, unchecked names
	var differences []msg.Text
	for _, t := range tallies {
		total := t.total
		name := total.totalName()
		if total.place.scope == countryGroup {
			total.dropped = true
			unchecked.add(name)
			continue
		}
		named := total.use.total || total.place.scope != single || total.place.Level == region.Nation
		if len(t.parts) == 0 && !named {
			r.problems.Add(msg.Problem{File: total.file, Line: int(total.line), Text: msg.T(
				"%s includes land of line %d of %s (%s), but their keys differ, so they cannot be checked against each other. Remove one, or give both the same keys.",
				"%[1]s 包含了 %[3]s 第 %[2]d 行（%[4]s）的土地，但两者的键不同，无法相互核对。请删除其一，或使两者的键一致。", total.describe(), t.straddled.line, t.straddled.file, t.straddled.describe())})
			continue
		}
		at, sum := t.compare(isTotal)
		if total.place.scope == unlabelled && (at < 0 || len(t.parts) < 2 || !near(sum, total.sums[at], totalTolerance)) {
			continue
		}
		if at < 0 || near(sum, total.sums[at], totalTolerance) {
			if total.dropped = true; at < 0 {
				unchecked.add(name)
			} else {
				agreed.add(name)
			}
			if lost := t.onlyInTotal(); lost >= 0 {
				differences = append(differences, msg.Problem{File: total.file, Line: int(total.line), Text: msg.T(
					"%s gives %s %s, but none of its parts gives that quantity. It is left out with the total.", "%s 给出了 %s %s，但其各分项均未给出该量。该量随合计一并未计入。",
					total.describe(), figureText(total.sums[lost]), total.unitAt(lost))}.Located())
			}
			continue
		}
		outcome := msg.T("The parts are used.", "计算采用分项。")
		switch {
		case !named && sum > 1.1*total.sums[at]:
			outcome = msg.T("It cannot be their total, so it is added to them.", "它不可能是这些分项的合计，因此与分项相加。")
		case !named && sum < total.sums[at] && !slices.ContainsFunc(t.parts, func(part *group) bool {
			return part.place.Name != total.place.Name || part.use.crop != total.use.crop
		}):
			// The result cannot tell these parts from their total, which is the more complete.
			outcome = msg.T("The total is used.", "计算采用合计。")
			for _, part := range t.parts {
				part.dropped = true
			}
		default:
			total.dropped = true
		}
		differences = append(differences, msg.Problem{File: total.file, Line: int(total.line), Text: msg.T(
			"%[1]s is %[2]s %[4]s, but its parts add up to %[3]s %[4]s. %[5]s", "%[1]s 为 %[2]s %[4]s，但各分项之和为 %[3]s %[4]s。%[5]s",
			total.describe(), figureText(total.sums[at]), figureText(sum), total.unitAt(at), outcome)}.Located())
	}
	if len(agreed.list) > 0 {
		r.data.Notes.Assume(msg.T("Totals that agree with their parts are not added to them: %s.", "与分项一致的合计未重复计入：%s。", msg.Names(agreed.list, 6)))
	}
	if len(unchecked.list) > 0 {
		r.data.Notes.Assume(msg.T("Totals left out without a check against their parts: %s.", "以下合计未计入，也未与分项核对：%s。", msg.Names(unchecked.list, 6)))
	}
	const most = 5
	r.data.Notes.Assume(differences[:min(most, len(differences))]...)
	if len(differences) > most {
		r.data.Notes.Assume(msg.T("%d more totals differ from their parts.", "另有 %d 个合计与其分项不符。", len(differences)-most))
	}
}

func (g *group) totalName() string {
	switch {
	case g.use.crop != "" && g.place.Level != region.Nation:
		return g.use.crop
	case g.use.total || g.place.Name == "":
		return "Total"
	case g.place.part != "":
		return g.place.part
	}
	return g.place.Name
}

func (g *group) unitAt(at int) string {
	if g.use.item != "" {
		return string(activity.Items[g.use.item])
	}
	return string(role.OfRow[at].Dimension()) + " (" + string(role.OfRow[at]) + ")"
}

// onlyInTotal returns a source of N that the total has and no part does; -1 if there is none.
func (t tally) onlyInTotal() int {
	for at, stated := range t.total.sums[:atUndivided] {
		if stated > 0 && len(t.parts) > 0 && !slices.ContainsFunc(t.parts, func(part *group) bool {
			return activity.Given(part.sums[at]) || activity.Given(part.sums[atUndivided])
		}) {
			return at
		}
	}
	return -1
}

// compare returns the quantity in which the smallest parts are furthest from the total; -1 if they share none.
func (t tally) compare(isTotal map[*group]bool) (at int, sum float64) {
	at, worst := -1, -1.0
	for i, stated := range t.total.sums {
		parts := absent
		for _, part := range t.parts {
			if !isTotal[part] {
				parts = plus(parts, part.sums[i])
			}
		}
		if gap := math.Abs(parts-stated) / max(parts, stated, math.SmallestNonzeroFloat64); gap > worst {
			at, sum, worst = i, parts, gap
		}
	}
	return at, sum
}

// findTotals pairs each group with those that contain it in the same period.
func (r *reader) findTotals(all []*group) []*tally {
	wider := r.widerPlaces(all)
	isWide := map[*place]bool{}
	for _, places := range wider {
		for _, p := range places {
			isWide[p] = true
		}
	}
	seasonal := map[string]bool{}
	for u := range r.uses {
		seasonal[u.crop] = seasonal[u.crop] || u.cropPart != ""
	}
	sumsUses := map[*use]bool{}
	for _, u := range r.uses {
		if u.total || seasonal[u.crop] && u.cropPart == "" || vocabulary.IsCropGroup(u.crop) {
			sumsUses[u] = true
		}
	}
	if len(isWide) == 0 && len(sumsUses) == 0 {
		return nil
	}
	type where struct {
		place  *place
		period activity.Period
		item   string
	}
	candidates := map[where][]*tally{}
	var tallies []*tally
	for _, g := range all {
		if isWide[g.place] || sumsUses[g.use] {
			key := where{g.place, g.period, g.use.item}
			tallies = append(tallies, &tally{total: g})
			candidates[key] = append(candidates[key], tallies[len(tallies)-1])
		}
	}
	for _, g := range all {
		for _, p := range wider[g.place] {
			for _, t := range candidates[where{p, g.period, g.use.item}] {
				// A bare "Total" closes its own table only.
				switch {
				case (p.Name == "Total" || p.Name == "") && t.total.file != g.file:
				case t.total.use.covers(g.use):
					t.parts = append(t.parts, g)
				case p.scope != unlabelled && t.total.use.overlaps(g.use):
					t.straddled = g
				}
			}
		}
		if len(sumsUses) > 0 {
			for _, t := range candidates[where{g.place, g.period, g.use.item}] {
				if sumsUses[t.total.use] && t.total.use.sumsUp(g.use) {
					t.parts = append(t.parts, g)
				}
			}
		}
	}
	return slices.DeleteFunc(tallies, func(t *tally) bool { return len(t.parts) == 0 && t.straddled == nil })
}

// widerPlaces gives each of the groups' places the others that contain it.
func (r *reader) widerPlaces(all []*group) map[*place][]*place {
	present := map[*place]bool{}
	var aggregates []*place
	for _, g := range all {
		if !present[g.place] && g.place.scope != single {
			aggregates = append(aggregates, g.place)
		}
		present[g.place] = true
	}
	wider := map[*place][]*place{}
	china := r.places[place{Region: region.China}]
	foreign := func(p *place) bool { return p.Level == region.Other && p.Province == "" && p.Zone == "" }
	hasProvinces := slices.ContainsFunc(all, func(g *group) bool { return g.place.inChina() })
	for p := range present {
		if !foreign(p) {
			for _, outer := range p.within() {
				if shared := r.places[outer]; present[shared] {
					wider[p] = append(wider[p], shared)
				}
			}
		} else if hasProvinces && present[china] && p.scope == single && len(present) < 100 && len(region.Suggest(p.Name)) > 0 {
			wider[p] = append(wider[p], china) // a misspelt province still belongs to the national total
		}
		for _, outer := range aggregates {
			if p.scope == single && (outer.scope != greaterChina || !foreign(p)) {
				wider[p] = append(wider[p], outer)
			}
		}
	}
	return wider
}
