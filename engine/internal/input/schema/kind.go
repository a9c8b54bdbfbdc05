package schema

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

func (s *Schema) recognise() Kind {
	hasNitrogen, located := s.Has(role.Nitrogen...), s.Has(role.Lon) && s.Has(role.Lat)
	// Measurements are per hectare, so they have neither an area nor an amount of N.
	plots := !s.Has(role.Area) && (!hasNitrogen || s.Find(role.Nitrogen...).Unit.Dimension != activity.Kg)
	switch {
	case s.Has(role.Induced):
		return ""
	case plots && (s.Has(role.Emission) || s.hasFieldMeasurement() || s.Has(role.EF) && (hasNitrogen || s.Has(role.Experiment)) && !s.Has(role.Lower)):
		return Field
	case s.Has(role.EF) && !hasNitrogen:
		return Factors
	case !hasNitrogen && s.Has(role.Precipitation) && (located || s.Has(role.Station) && !s.Has(role.Places...)):
		return Stations
	case !hasNitrogen && located && (s.Has(role.Cropland, role.Area, role.Arable) || s.any(isUplandArea)):
		return Weights
	case !hasNitrogen && located && (s.Has(role.Station) || s.Has(role.Value) && s.context.subject.Role == role.Precipitation):
		return Stations
	case located && s.Table.Width == 2:
		return Weights
	}
	named := s.quantities()
	onlyActivity := slices.ContainsFunc(named, func(m vocabulary.Meaning) bool {
		return slices.Contains(role.OfRow, m.Role) && (m.Item == "" || m.Unit.Dimension == activity.KgPerHa)
	})
	alsoActivity := slices.ContainsFunc(named, func(m vocabulary.Meaning) bool { return slices.Contains(role.OfRow, m.Role) })
	switch {
	case onlyActivity && (hasNitrogen || !slices.ContainsFunc(named, func(m vocabulary.Meaning) bool { return m.Item != "" && m.Role == "" })),
		alsoActivity && (s.Has(role.Uses...) || slices.ContainsFunc(s.Columns, func(c *Column) bool { return c.Land != "" })):
		return Activity
	case s.Has(role.Item) && s.Has(role.Value), slices.ContainsFunc(named, func(m vocabulary.Meaning) bool { return m.Item != "" }):
		return Statistics
	}
	return ""
}

// quantities lists what the headers, the first rows' items or the title say is measured.
// Labels of N that are only partly understood count if nothing else names N.
func (s *Schema) quantities() (named []vocabulary.Meaning) {
	for _, c := range s.Columns {
		if c.IsQuantity() {
			named = append(named, c.Meaning)
		}
	}
	item := s.Find(role.Item)
	switch {
	case !s.Has(role.Value):
	case item == nil:
		named = append(named, s.context.subject)
	case item.Constant:
		named = append(named, s.itemMeaning(item.Value, ""))
	default:
		element := s.Find(role.Element)
		for _, row := range s.Table.Samples {
			named = append(named, s.itemMeaning(cellOf(row, item), ""))
			if element != nil {
				named = append(named, s.itemMeaning(cellOf(row, item), cellOf(row, element)))
			}
		}
	}
	if slices.ContainsFunc(named, func(m vocabulary.Meaning) bool { return m.IsNitrogen() && !m.Yields }) {
		return slices.DeleteFunc(named, func(m vocabulary.Meaning) bool { return m.IsNitrogen() && m.Yields })
	}
	return named
}

func cellOf(row []string, c *Column) string {
	if c.Index < len(row) && !c.Constant {
		return row[c.Index]
	}
	return c.Value
}

// adaptToKind renames the columns that mean something of their own among weights or stations.
func (s *Schema) adaptToKind() {
	if s.Kind == Weights {
		s.nameWeights()
	}
	for _, c := range s.Columns {
		if s.Kind == Stations && c.Role == role.Value && (c.Across != Across{} || s.context.subject.Role == role.Precipitation) {
			c.Role, c.Unit = role.Precipitation, cmp.Or(c.Unit, s.context.subject.Unit)
		}
	}
}

// nameWeights takes paddy first, so that its area cannot pass for all cropland.
func (s *Schema) nameWeights() {
	take := func(c *Column, as role.Role) {
		c.Role, c.Item, c.Unit = as, "", cmp.Or(c.Unit, vocabulary.UnitIn(vocabulary.Fold(c.Header)))
	}
	for _, c := range s.Columns {
		if isUplandArea(c) && !s.Has(role.Cropland) {
			take(c, role.Cropland)
		} else if c.Item == "rice_area" || isAreaOf(c, activity.Paddy) {
			take(c, role.Paddy)
		}
	}
	if c := s.Find(role.Area, role.Arable); !s.Has(role.Cropland) && c != nil {
		c.Role = role.Cropland
	}
}

func isUplandArea(c *Column) bool { return isAreaOf(c, activity.Upland) }

func isAreaOf(c *Column, land activity.Land) bool {
	mayBeArea := !c.Used() || !c.Hinted && (c.Role == role.Area || c.Role == role.Arable || c.Role == role.Value && c.Unit.Dimension == activity.Ha)
	return mayBeArea && !c.Ignored && vocabulary.ContainsAny(vocabulary.Fold(c.Header), vocabulary.LandWords[land]...)
}
