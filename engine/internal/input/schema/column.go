package schema

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

// Column is one column of a table, with what its header says.
type Column struct {
	vocabulary.Meaning
	Index  int
	Header string // as written, the rows of a tall header joined

	Across
	Shared bool // it holds for every one of the columns that are spread across
	Dated  bool // its periods are months, such as 2020-01

	Constant bool // not in the sheet: every row has Value
	Value    string
	Hinted   bool // the user said what it is
	Ignored  bool // by the user's wish
}

// Numeric reports whether the column's cells are numbers.
func (c *Column) Numeric() bool { return c.Role.Numeric() || c.Item != "" }

// Used reports whether the column is read.
func (c *Column) Used() bool { return c.Role != "" || c.Item != "" }

func (c *Column) drop() { c.Role, c.Item = "", "" }

// AddsUp reports whether the column holds amounts, and not rates or conditions.
func (c *Column) AddsUp() bool {
	return c.Item != "" && vocabulary.AddsUp(c.Item) || c.Role == role.Value ||
		slices.Contains(role.Amounts, c.Role) && c.Unit.Dimension != activity.KgPerHa
}

// Number returns "#3" for the third column.
func (c *Column) Number() string { return "#" + strconv.Itoa(c.Index+1) }

// Label is the header, or the column's number if it has none.
func (c *Column) Label() string { return cmp.Or(c.Header, c.Number()) }

// Find returns the first column with one of the roles, or nil.
func (s *Schema) Find(roles ...role.Role) *Column {
	for _, c := range s.Columns {
		if slices.Contains(roles, c.Role) {
			return c
		}
	}
	return nil
}

// Has reports whether a column has one of the roles.
func (s *Schema) Has(roles ...role.Role) bool { return s.Find(roles...) != nil }

func (s *Schema) any(test func(c *Column) bool) bool { return slices.ContainsFunc(s.Columns, test) }
