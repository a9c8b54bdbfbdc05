package input

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// across holds the keys that a table has in a column's header instead of in its rows.
type across struct {
	period  activity.Period
	place   string
	land    activity.Land
	measure measure // where the rows name the crop
}

// spread reports whether a row is anything other than one piece of land in one period.
func (b *block) spread() bool {
	return slices.ContainsFunc(b.columns, func(c *column) bool { return c.field == fValue || c.numeric() && c.across != across{} })
}

// findPlacesAcross decides whether the places in the header are the table's regions.
func (b *block) findPlacesAcross() {
	count := 0
	for _, c := range b.columns {
		if c.place != "" && c.field == fValue {
			count++
		}
	}
	for _, c := range b.columns[:b.width] {
		switch {
		case c.place != "" && b.has(placeFields...):
			c.drop()
			c.place = ""
		case count >= 2 && !c.known() && !c.ignored && c.header != "" && c.index > 0 && !b.has(placeFields...) && b.mostly(c, isNumber):
			c.field, c.place = fValue, c.header
		}
	}
}

var landWords = map[activity.Land][]string{activity.Upland: {"upland", "旱地"}, activity.Paddy: {"paddy", "水田", "稻田"}}

// findLandsAcross reads headers such as upland_area_ha and paddy_area_ha, where both lands have some.
func (b *block) findLandsAcross() {
	if b.has(fLand) {
		return
	}
	found, seen := map[*column]column{}, map[activity.Land]bool{}
	for _, c := range b.columns[:b.width] {
		label, _ := cutPeriod(c.header)
		for _, land := range []activity.Land{activity.Upland, activity.Paddy} {
			for _, word := range landWords[land] {
				before, after, ok := strings.Cut(fold(label), word)
				if !ok || c.hinted {
					continue
				}
				own := *c
				own.meaning, own.land = understand(before+" "+after, ""), land
				if given, ok := parseUnit(before + after); ok || nameKey(before+after) == "" {
					own.meaning = meaning{field: fValue, unit: given}
				}
				if own.field == fValue || slices.Contains(rowFields, own.field) {
					found[c], seen[land] = own, true
				}
			}
		}
	}
	if len(seen) == len(landWords) {
		for c, own := range found {
			*c = own
		}
	}
}

// findMeasuresAcross reads a table with a row for each crop and columns for its area and output as statistics.
func (b *block) findMeasuresAcross() {
	subject := b.find(fCrop, fItem)
	if subject == nil || b.has(nitrogenFields...) || b.has(fValue) || b.Hints.Kind == Activity {
		return
	}
	found, hasOutput := map[*column]meaning{}, false
	for _, c := range b.columns[:b.width] {
		label, _ := cutPeriod(c.header)
		if m := understand("rice "+label, unrelated); !c.hinted && (m.item == "rice_output" || m.item == "rice_area") {
			found[c], hasOutput = m, hasOutput || m.item == "rice_output"
		}
	}
	if !hasOutput {
		return
	}
	subject.field = fItem
	for c, m := range found {
		c.meaning, c.measure = meaning{field: fValue, unit: m.unit}, measure(strings.TrimPrefix(m.item, "rice_"))
	}
}

// settleShared decides about a column that lacks a key which other columns have in their headers.
// A condition holds for all of them, and so does an area for all years. Any other amount is their total.
func (b *block) settleShared() {
	some := func(has func(c *column) bool) bool {
		return slices.ContainsFunc(b.columns, func(c *column) bool { return c.numeric() && has(c) })
	}
	byPeriod := !b.has(fPeriod) && some(func(c *column) bool { return c.period.Year != 0 })
	byPlace, byLand := some(func(c *column) bool { return c.place != "" }), some(func(c *column) bool { return c.land != "" })
	for _, c := range b.columns {
		lacksOther := byPlace && c.place == "" || byLand && c.land == ""
		if !c.numeric() || !lacksOther && (!byPeriod || c.period.Year != 0) {
			continue
		}
		isArea := c.field == fArea || c.field == fArable || c.field == fOrganicSoil
		if c.shared = b.kind == Activity && c.across == (across{}) && (!c.addsUp() || isArea && !lacksOther); !c.shared {
			c.drop()
		}
	}
}
