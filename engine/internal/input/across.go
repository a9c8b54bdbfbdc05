package input

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

// across holds the keys that a table has in a column's header instead of in its rows.
type across struct {
	period  activity.Period
	place   string
	land    activity.Land
	measure vocabulary.Measure // where the rows name the crop
}

// spread reports whether a row is anything other than one piece of land in one period.
func (b *block) spread() bool {
	return slices.ContainsFunc(b.columns, func(c *column) bool { return c.Role == role.Value || c.numeric() && c.across != across{} })
}

// findPlacesAcross decides whether the places in the header are the table's regions.
func (b *block) findPlacesAcross() {
	count := 0
	for _, c := range b.columns {
		if c.place != "" && c.Role == role.Value {
			count++
		}
	}
	for _, c := range b.columns[:b.width] {
		switch {
		case c.place != "" && b.has(role.Places...):
			c.drop()
			c.place = ""
		case count >= 2 && !c.Known() && !c.ignored && c.header != "" && c.index > 0 && !b.has(role.Places...) && b.mostly(c, vocabulary.IsNumber):
			c.Role, c.place = role.Value, c.header
		}
	}
}

// findLandsAcross reads headers such as upland_area_ha and paddy_area_ha, where both lands have some.
func (b *block) findLandsAcross() {
	if b.has(role.Land) {
		return
	}
	found, seen := map[*column]column{}, map[activity.Land]bool{}
	for _, c := range b.columns[:b.width] {
		label, _ := vocabulary.CutPeriod(c.header)
		for _, land := range []activity.Land{activity.Upland, activity.Paddy} {
			for _, word := range vocabulary.LandWords[land] {
				before, after, ok := strings.Cut(vocabulary.Fold(label), word)
				if !ok || c.hinted {
					continue
				}
				own := *c
				own.Meaning, own.land = vocabulary.Understand(before+" "+after, ""), land
				if given, ok := vocabulary.ParseUnit(before + after); ok || vocabulary.Key(before+after) == "" {
					own.Meaning = vocabulary.Meaning{Role: role.Value, Unit: given}
				}
				if own.Role == role.Value || slices.Contains(role.OfRow, own.Role) {
					found[c], seen[land] = own, true
				}
			}
		}
	}
	if len(seen) == len(vocabulary.LandWords) {
		for c, own := range found {
			*c = own
		}
	}
}

// findMeasuresAcross reads a table with a row for each crop and columns for its area and output as statistics.
func (b *block) findMeasuresAcross() {
	subject := b.find(role.Crop, role.Item)
	if subject == nil || b.has(role.Nitrogen...) || b.has(role.Value) || b.Hints.Kind == Activity {
		return
	}
	found, hasOutput := map[*column]vocabulary.Meaning{}, false
	for _, c := range b.columns[:b.width] {
		label, _ := vocabulary.CutPeriod(c.header)
		if m := vocabulary.Understand("rice "+label, vocabulary.Unrelated); !c.hinted && (m.Item == "rice_output" || m.Item == "rice_area") {
			found[c], hasOutput = m, hasOutput || m.Item == "rice_output"
		}
	}
	if !hasOutput {
		return
	}
	subject.Role = role.Item
	for c, m := range found {
		c.Meaning, c.measure = vocabulary.Meaning{Role: role.Value, Unit: m.Unit}, vocabulary.Measure(strings.TrimPrefix(m.Item, "rice_"))
	}
}

// settleShared decides about a column that lacks a key which other columns have in their headers.
// A condition holds for all of them, and so does an area for all years. Any other amount is their total.
func (b *block) settleShared() {
	some := func(has func(c *column) bool) bool {
		return slices.ContainsFunc(b.columns, func(c *column) bool { return c.numeric() && has(c) })
	}
	byPeriod := !b.has(role.Period) && some(func(c *column) bool { return c.period.Year != 0 })
	byPlace, byLand := some(func(c *column) bool { return c.place != "" }), some(func(c *column) bool { return c.land != "" })
	for _, c := range b.columns {
		lacksOther := byPlace && c.place == "" || byLand && c.land == ""
		if !c.numeric() || !lacksOther && (!byPeriod || c.period.Year != 0) {
			continue
		}
		isArea := c.Role == role.Area || c.Role == role.Arable || c.Role == role.OrganicSoil
		if c.shared = b.kind == Activity && c.across == (across{}) && (!c.addsUp() || isArea && !lacksOther); !c.shared {
			c.drop()
		}
	}
}
