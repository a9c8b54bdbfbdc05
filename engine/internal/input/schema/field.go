package schema

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

// hasFieldMeasurement reports whether a header names a flux, or an emission for each area.
func (s *Schema) hasFieldMeasurement() bool {
	return slices.ContainsFunc(s.Columns, func(c *Column) bool {
		m := vocabulary.UnderstandField(c.Header)
		return m.Leftover == nil && (m.Role == role.Flux || m.Role == role.Emission && m.Unit.Given())
	})
}
