package schema

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// takes lists the columns that each kind of table reads.
var takes = map[Kind][]role.Role{
	Activity:   slices.Concat(role.Places, role.Uses, role.OfRow, []role.Role{role.AreaCode, role.Period, role.Element, role.Format}),
	Statistics: slices.Concat(role.Places, []role.Role{role.AreaCode, role.Period, role.Month, role.Item, role.Element, role.Unit, role.Value}),
	Factors: slices.Concat(role.Places, role.Uses, []role.Role{role.Period, role.Source, role.EF, role.Lower, role.Upper,
		role.Background, role.BackgroundLower, role.BackgroundUpper, role.PerMetre, role.Basis, role.Estimate, role.Correlation, role.Term, role.Reference, role.Format}),
	Stations: {role.Station, role.Lon, role.Lat, role.Period, role.Month, role.Precipitation},
	Weights:  {role.Lon, role.Lat, role.Cropland, role.Paddy},
}

// keepColumnsOfKind drops the columns that the table's kind does not read.
func (s *Schema) keepColumnsOfKind() {
	spread := s.IsSpread() && s.Kind.IsInventory()
	for _, c := range s.Columns {
		if c.Role == role.Cropland && s.Kind == Activity && !s.Has(role.Area) && c.Unit.Dimension == activity.Ha {
			c.Role = role.Area
		}
		if s.reads(c, spread) {
			continue
		}
		if s.Kind.IsInventory() {
			c.Refusal = s.RefusalOf(c.Meaning)
		}
		c.drop()
	}
	if spread {
		s.shareColumns()
	}
}

func (s *Schema) reads(c *Column, spread bool) bool {
	switch {
	case s.Kind == Activity && c.Month != 0:
		return c.IsNitrogen() || c.Role == role.Value
	case slices.Contains(takes[s.Kind], c.Role):
		return true
	case s.Kind != Activity:
		return s.Kind == Statistics && c.Item != ""
	case spread:
		return slices.Contains(takes[Statistics], c.Role) && c.Role != role.Month
	case s.any(func(c *Column) bool { return slices.Contains(role.Amounts, c.Role) && !c.Unit.Given() }):
		return c.Role == role.Unit
	}
	return s.namesSources(c)
}

// namesSources reports whether a column called "source" holds sources of N rather than citations.
func (s *Schema) namesSources(c *Column) bool {
	return c.Role == role.Source && s.Has(role.Undivided) && !s.Has(role.Synthetic, role.Organic, role.Residue) &&
		(c.Constant || s.Table.Mostly(c.Index, func(cell string) bool { return vocabulary.ParseSource(cell) != "" }))
}

// ReadsFigures reports whether each cell is a figure of its own, and not one quantity of a row.
func (s *Schema) ReadsFigures() bool {
	return s.Kind == Statistics || s.Kind == Activity && (s.IsSpread() || s.Has(role.Unit, role.Element))
}

// dropYielding drops the columns that are only partly understood, where another column gives the same.
// Figures are weighed against each other once they are read.
func (s *Schema) dropYielding() {
	if s.ReadsFigures() {
		return
	}
	var dropped []*Column
	for _, c := range s.Columns {
		if !c.Used() || c.Leftover == "" {
			continue
		}
		if s.any(func(other *Column) bool { return other != c && Rivals(c.Meaning, other.Meaning) }) {
			dropped = append(dropped, c)
			s.Notes.Warn(LeftoverUnused(c.Header, c.Meaning))
		} else {
			s.Notes.Warn(LeftoverUsed(c.Header, c.Meaning))
		}
	}
	for _, c := range dropped {
		c.drop()
	}
}

// Rivals reports whether other gives the quantity that m is taken for.
func Rivals(m, other vocabulary.Meaning) bool {
	if m.Role == role.Undivided {
		return other.IsNitrogen()
	}
	if m.Role != "" {
		return m.Role == other.Role
	}
	return m.Item == other.Item && (m.Part == other.Part || m.Part == vocabulary.Whole || other.Part == vocabulary.Whole)
}

// LeftoverUsed quotes the words of a label that were not understood.
func LeftoverUsed(label string, m vocabulary.Meaning) msg.Text {
	return msg.T("“%s” is read as %s, although “%s” was not understood. If it is something else or only a part, remove it or say that it is to be ignored.",
		"“%s”已按%s读取，但其中的“%s”未能识别。若它是其他指标或只是一部分，请删除或指定忽略它。", msg.Clip(label), m.Name(), msg.Clip(m.Leftover))
}

// LeftoverUnused tells of a label that gave way to another.
func LeftoverUnused(label string, m vocabulary.Meaning) msg.Text {
	return msg.T("“%s” is not used: “%s” was not understood, and another label gives %s too. If it belongs there, add it in yourself.",
		"未使用“%s”：其中的“%s”未能识别，且另有标签也给出了%s。若应计入，请自行合并。", msg.Clip(label), msg.Clip(m.Leftover), m.Name())
}

// dropRepeats keeps the first of two keys, and an amount rather than its rate. Two amounts are an error.
func (s *Schema) dropRepeats() {
	type identity struct {
		role role.Role
		item string
		part vocabulary.Part
		Across
	}
	seen := map[identity]*Column{}
	for _, c := range s.Columns {
		id := identity{role: c.Role, Across: c.Across}
		if s.Kind == Factors || s.Kind == Weights || s.Kind == Stations && c.Role != role.Precipitation {
			id.Across = Across{}
		} else if s.Kind == Statistics {
			id.item, id.part = c.Item, c.Part
		}
		first := seen[id]
		switch {
		case !c.Used() || c.Yields:
		case first == nil:
			seen[id] = c
		case !c.Numeric():
			// Of a year and its decade, or two names for a place, the finer or known one counts.
			if c.Role == role.Period && (vocabulary.Key(first.Header) == "decade" || !s.Table.Mostly(first.Index, vocabulary.IsPeriod)) ||
				c.Role == role.Region && !s.Table.Mostly(first.Index, vocabulary.IsPlaceName) && s.Table.Mostly(c.Index, vocabulary.IsPlaceName) {
				first, c, seen[id] = c, first, c
			}
			if c.Role != role.Period && c.Role != role.Region && c.Role != role.AreaCode && vocabulary.Key(c.Header) == vocabulary.Key(first.Header) {
				s.problem(c, msg.T("The header occurs twice. Remove or rename one of the columns.", "此表头出现了两次。请删除或重命名其中一列。"))
			}
			c.drop()
		case c.Unit.Dimension == activity.KgPerHa && first.Unit.Dimension == activity.Kg:
			c.drop()
		case c.Unit.Dimension == activity.Kg && first.Unit.Dimension == activity.KgPerHa:
			first.drop()
			seen[id] = c
		default:
			s.problem(c, msg.T("This column and “%s” give the same quantity. Remove one, or say that it is to be ignored.",
				"此列与“%s”给出的是同一个量。请删除其中一列，或指定忽略它。", msg.Clip(first.Label())))
		}
	}
}
