package schema

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// nameColumns reads the header from the top down. A cell also heads the blank cells to its right.
func (s *Schema) nameColumns() {
	cell := func(row, at int) string {
		if at < len(s.Table.Header[row]) {
			return s.Table.Header[row][at]
		}
		return ""
	}
	height := len(s.Table.Header)
	spanning := make([]string, height)
	for at := range s.Table.Width {
		lowest := -1
		for row := range height {
			if cell(row, at) != "" {
				lowest = row
			}
		}
		var parts []string
		ownFrom := 0 // the parts before this one are shared with other columns
		for row := range height {
			text := cell(row, at)
			if text != "" {
				spanning[row] = text
				clear(spanning[row+1:])
			} else if row < lowest {
				text = spanning[row]
			}
			if text == "" || height > 1 && vocabulary.IsMissing(text) || slices.Contains(parts, text) {
				continue
			}
			parts = append(parts, text)
			if row < lowest && (cell(row, at) == "" || cell(row, at+1) == "" && cell(lowest, at+1) != "") {
				ownFrom = len(parts)
			}
		}
		c := &Column{Index: at, Header: vocabulary.Tidy(strings.Join(parts, " "))}
		c.readHeader(parts, ownFrom, s.context.measure)
		if c.Used() && !c.Numeric() {
			clear(spanning)
		}
		s.Columns = append(s.Columns, c)
	}
}

// readHeader takes the keys and the unit out of the header's parts, and understands the rest.
func (c *Column) readHeader(parts []string, ownFrom int, around vocabulary.Measure) {
	var labels, own []string
	var given vocabulary.Unit
	for i, part := range parts {
		label, period := vocabulary.CutPeriod(part)
		if period.Year != 0 {
			c.Period = period
		}
		found, isUnit := vocabulary.ParseUnit(vocabulary.Fold(label))
		_, isPlace := region.Find(label)
		switch year, month := vocabulary.MonthOf(part); {
		case year != 0 && label != "":
			c.Period, c.Month = activity.Period{Year: year}, month
		case vocabulary.MonthNamed(label) > 0:
			c.Month = vocabulary.MonthNamed(label)
		case isUnit && found.Dimension != role.Degrees && len(parts) > 1:
			given = found
		case isPlace && !vocabulary.IsNumber(label):
			c.Place = label
		case label != "" && (len(labels) == 0 || !vocabulary.IsTotal(label)):
			if labels = append(labels, label); i >= ownFrom {
				own = append(own, label)
			}
		}
	}
	if len(labels) > 0 {
		c.understand(labels, own, given, around)
	} else if c.Unit = given; c.Across != (Across{}) {
		c.Role = role.Value
	}
}

// understand reads the labels of a header, which run from the top down. Own are those that head this column alone.
func (c *Column) understand(labels, own []string, given vocabulary.Unit, around vocabulary.Measure) {
	above, last := labels[:len(labels)-1], labels[len(labels)-1]
	for _, label := range above {
		around = cmp.Or(vocabulary.TitleMeasure(vocabulary.Fold(label)), around)
		if !given.Given() {
			given = vocabulary.UnitIn(vocabulary.Fold(label))
		}
	}
	together := withUnit(strings.Join(labels, " "), given, around)
	c.Meaning = together
	if !together.Known() || together.Leftover != "" || len(above) > 0 && !together.IsQuantity() {
		// 播种面积 under 小麦 is the area of wheat, not the sown area.
		isAreaOfCrop := len(above) > 0 && vocabulary.Understand("rice "+last, vocabulary.Unrelated).Item == "rice_area"
		for _, label := range append([]string{last}, own...) {
			if m := withUnit(label, given, around); m.Known() && m.Leftover == "" && (label != last || !isAreaOfCrop) {
				c.Meaning = underOthers(m, label, labels)
				break
			}
		}
	}
	// "2020 (万吨)"
	if found, ok := vocabulary.ParseUnit(vocabulary.Fold(last)); ok && !c.Known() && c.Period.Year != 0 && found.Dimension != role.Degrees {
		c.Role, c.Unit = role.Value, found
	}
}

// underOthers qualifies a label of N by the other parts of its header, such as "N2O emissions" above it.
func underOthers(m vocabulary.Meaning, own string, labels []string) vocabulary.Meaning {
	for _, label := range labels {
		if label != own && m.IsNitrogen() {
			m = m.Under(label)
		}
	}
	return m
}

// withUnit understands a label whose unit stands in another cell. The unit can tell what is measured.
func withUnit(label string, given vocabulary.Unit, around vocabulary.Measure) vocabulary.Meaning {
	m := vocabulary.Understand(label, around)
	if !given.Given() || m.Unit.Given() {
		return m
	}
	if united := vocabulary.Understand(label+" ("+given.Name+")", around); united.Known() && united.OddUnit == "" {
		m = united
	}
	if m.Role.Numeric() || m.Item != "" {
		m.Unit = given
	}
	return m
}

func isText(cell string) bool { return !vocabulary.IsNumber(cell) }

// isDated reports whether a column's periods are months. Crop years (2011-12) and firsts of January are years.
func (s *Schema) isDated(c *Column) bool {
	hasMonth := func(cell string) bool {
		year, _ := vocabulary.MonthOf(cell)
		return year != 0
	}
	return s.Table.Mostly(c.Index, hasMonth) && !s.Table.Mostly(c.Index, vocabulary.IsPeriod)
}

// checkAgainstCells settles the headers that mean two things, and names a first column that has none.
func (s *Schema) checkAgainstCells(c *Column) {
	mostly := func(test func(cell string) bool) bool { return s.Table.Mostly(c.Index, test) }
	mayBeDate := c.Role == role.Period || (c.Role == role.Month || !c.Known() && !c.Hinted) && !s.Has(role.Period)
	switch {
	case mayBeDate && s.isDated(c) && (c.Known() || !s.any((*Column).IsNitrogen)):
		c.Role, c.Dated = role.Period, true
	case c.Hinted:
	case c.Role == role.Area && c.Item == "" && !c.Unit.Given() && mostly(isText):
		c.Meaning = vocabulary.Meaning{Role: role.Region} // as FAOSTAT calls it
	case c.Role == role.AreaCode && mostly(func(cell string) bool { return !isText(cell) && vocabulary.IsPlaceName(cell) }):
		c.Role = role.Code
	case c.Role == role.AreaCode && !s.any(func(other *Column) bool { return other.Role == role.Area || slices.Contains(role.Places, other.Role) }):
		c.Role = role.Country
	case c.Role == role.Fertilizer && mostly(vocabulary.IsNumber):
		c.Meaning = vocabulary.Unspecified()
	case c.Role.Dimension() == role.Percent && !c.Unit.Given() && mostly(func(cell string) bool { return strings.HasSuffix(cell, "%") }):
		c.Unit = vocabulary.BaseUnit(role.Percent)
	case c.Known() || c.Index > 1:
	case !s.Has(role.Places...) && mostly(vocabulary.IsPlaceName):
		c.Role = role.Region
	case !s.Has(role.Period) && c.Index == 0 && mostly(vocabulary.IsPeriod):
		c.Role = role.Period
	case !s.Has(role.Item) && s.Has(role.Value) && mostly(func(cell string) bool { return vocabulary.Understand(cell, s.context.measure).IsQuantity() }):
		c.Role = role.Item
	}
}
