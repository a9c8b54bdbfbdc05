package schema

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

// Across holds the keys that a table has in a column's header instead of in its rows.
type Across struct {
	Period  activity.Period
	Month   int
	Place   string
	Land    activity.Land
	Measure vocabulary.Measure // where the rows name the crop
}

// IsSpread reports whether a row is anything other than one piece of land in one period.
func (s *Schema) IsSpread() bool {
	return slices.ContainsFunc(s.Columns, func(c *Column) bool { return c.Role == role.Value || c.Numeric() && c.Across != Across{} })
}

// findPlacesAcross decides whether the places in the header are the table's regions.
func (s *Schema) findPlacesAcross() {
	count := 0
	for _, c := range s.Columns {
		if c.Place != "" && c.Role == role.Value {
			count++
		}
	}
	for _, c := range s.Columns[:s.Table.Width] {
		switch {
		case c.Place != "" && s.Has(role.Places...):
			c.drop()
			c.Place = ""
		case count >= 2 && !c.Known() && !c.Ignored && c.Header != "" && c.Index > 0 && !s.Has(role.Places...) && s.Table.Mostly(c.Index, vocabulary.IsNumber):
			c.Role, c.Place = role.Value, c.Header
		}
	}
}

// findLandsAcross reads headers such as upland_area_ha and paddy_area_ha, where both lands have some.
func (s *Schema) findLandsAcross() {
	if s.Has(role.Land) {
		return
	}
	found, seen := map[*Column]Column{}, map[activity.Land]bool{}
	for _, c := range s.Columns[:s.Table.Width] {
		label, _ := vocabulary.CutPeriod(c.Header)
		for _, land := range []activity.Land{activity.Upland, activity.Paddy} {
			for _, word := range vocabulary.LandWords[land] {
				before, after, ok := strings.Cut(vocabulary.Fold(label), word)
				if !ok || c.Hinted {
					continue
				}
				own := *c
				own.Meaning, own.Land = vocabulary.Understand(before+" "+after, ""), land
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
func (s *Schema) findMeasuresAcross() {
	subject := s.Find(role.Crop, role.Item)
	if subject == nil || s.Has(role.Nitrogen...) || s.Has(role.Value) || s.Hints.Kind == Activity {
		return
	}
	found, hasOutput := map[*Column]vocabulary.Meaning{}, false
	for _, c := range s.Columns[:s.Table.Width] {
		label, _ := vocabulary.CutPeriod(c.Header)
		if m := vocabulary.Understand("rice "+label, vocabulary.Unrelated); !c.Hinted && m.Leftover == "" && m.Part == vocabulary.Whole && (m.Item == "rice_output" || m.Item == "rice_area") {
			found[c], hasOutput = m, hasOutput || m.Item == "rice_output"
		}
	}
	if !hasOutput {
		return
	}
	subject.Role = role.Item
	for c, m := range found {
		c.Meaning, c.Measure = vocabulary.Meaning{Role: role.Value, Unit: m.Unit}, vocabulary.Measure(strings.TrimPrefix(m.Item, "rice_"))
	}
}

// shareColumns decides about a column that lacks a key which other columns have in their headers.
// A condition holds for all of them, and so does an area for all years. Any other amount is their total.
func (s *Schema) shareColumns() {
	some := func(has func(c *Column) bool) bool {
		return slices.ContainsFunc(s.Columns, func(c *Column) bool { return c.Numeric() && has(c) })
	}
	byPeriod := !s.Has(role.Period) && some(func(c *Column) bool { return c.Period.Year != 0 })
	byPlace, byLand := some(func(c *Column) bool { return c.Place != "" }), some(func(c *Column) bool { return c.Land != "" })
	for _, c := range s.Columns {
		lacksOther := byPlace && c.Place == "" || byLand && c.Land == ""
		if !c.Numeric() || !lacksOther && (!byPeriod || c.Period.Year != 0) {
			continue
		}
		isArea := c.Role == role.Area || c.Role == role.Arable || c.Role == role.OrganicSoil
		if c.Shared = s.Kind == Activity && c.Across == (Across{}) && (!c.AddsUp() || isArea && !lacksOther); !c.Shared {
			c.drop()
		}
	}
}
