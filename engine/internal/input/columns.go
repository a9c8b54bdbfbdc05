package input

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// column is one column of a block, with what its header says.
type column struct {
	vocabulary.Meaning
	index  int
	header string // as written, the rows of a tall header joined

	across
	shared bool // it holds for every one of the columns that are spread across

	constant bool // not in the sheet: every row has value
	value    string
	hinted   bool // the user said what it is
	ignored  bool // by the user's wish

	thousandsNoted bool
}

func (c *column) numeric() bool { return c.Role.Numeric() || c.Item != "" }
func (c *column) used() bool    { return c.Role != "" || c.Item != "" }
func (c *column) drop()         { c.Role, c.Item = "", "" }

func (c *column) addsUp() bool {
	return c.Item != "" && vocabulary.AddsUp(c.Item) || c.Role == role.Value ||
		slices.Contains(role.OfRow[:atPrecipitation], c.Role) && c.Unit.Dimension != activity.KgPerHa
}

// find returns the first column with one of the meanings, or nil.
func (b *block) find(fields ...role.Role) *column {
	for _, c := range b.columns {
		if slices.Contains(fields, c.Role) {
			return c
		}
	}
	return nil
}

func (b *block) has(fields ...role.Role) bool { return b.find(fields...) != nil }

// interpret gives the columns their meanings and the block its kind.
func (b *block) interpret() {
	b.context = b.readContext()
	b.nameColumns()
	b.applyHints()
	for _, c := range b.columns[:b.width] {
		b.checkAgainstCells(c)
	}
	b.findPlacesAcross()
	b.findLandsAcross()
	b.findMeasuresAcross()
	if b.kind = b.Hints.Kind; b.kind == "" {
		b.kind = b.recognise()
	}
}

// nameColumns reads the header from the top down. A cell also heads the blank cells to its right.
func (b *block) nameColumns() {
	cell := func(row, at int) string {
		if at < len(b.headerRows[row]) {
			return b.headerRows[row][at]
		}
		return ""
	}
	height := len(b.headerRows)
	spanning := make([]string, height)
	for at := range b.width {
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
		c := &column{index: at, header: vocabulary.Tidy(strings.Join(parts, " "))}
		c.understand(parts, ownFrom, b.context.measure)
		if c.used() && !c.numeric() {
			clear(spanning)
		}
		b.columns = append(b.columns, c)
	}
}

func (c *column) understand(parts []string, ownFrom int, around vocabulary.Measure) {
	var labels, own []string
	var given vocabulary.Unit
	for i, part := range parts {
		label, period := vocabulary.CutPeriod(part)
		if period.Year != 0 {
			c.period = period
		}
		if found, ok := vocabulary.ParseUnit(vocabulary.Fold(label)); ok && found.Dimension != role.Degrees && len(parts) > 1 {
			given = found
		} else if _, ok := region.Find(label); ok && !vocabulary.IsNumber(label) {
			c.place = label
		} else if label != "" && (len(labels) == 0 || !vocabulary.IsTotal(label)) {
			if labels = append(labels, label); i >= ownFrom {
				own = append(own, label)
			}
		}
	}
	if len(labels) == 0 {
		if c.Unit = given; c.period.Year != 0 || c.place != "" {
			c.Role = role.Value
		}
		return
	}
	last := labels[len(labels)-1]
	for _, above := range labels[:len(labels)-1] {
		if measured := vocabulary.TitleMeasure(vocabulary.Fold(above)); measured != "" {
			around = measured
		}
		if !given.Given() {
			given = vocabulary.UnitIn(vocabulary.Fold(above))
		}
	}
	suffix := ""
	if given.Given() {
		suffix = " (" + given.Name + ")"
	}
	candidates := append([]string{strings.Join(labels, " "), last}, own...)
	// 播种面积 under 小麦 is the area of wheat, not the sown area.
	if len(labels) > 1 && vocabulary.Understand("rice "+last, vocabulary.Unrelated).Item == "rice_area" {
		candidates = slices.DeleteFunc(candidates, func(label string) bool { return label == last })
	}
	for _, label := range candidates {
		// With the unit first, since it can tell what is measured.
		if c.Meaning = vocabulary.Understand(label+suffix, around); !c.Known() || c.OddUnit != "" {
			c.Meaning = vocabulary.Understand(label, around)
		}
		if c.Known() {
			if !c.Unit.Given() && c.numeric() {
				c.Unit, c.OddUnit = given, strings.TrimSuffix(c.OddUnit, strings.TrimSuffix(vocabulary.Fold(suffix), ")"))
			}
			return
		}
	}
	// "2020 (万吨)"
	if found, ok := vocabulary.ParseUnit(vocabulary.Fold(last)); ok && c.period.Year != 0 && found.Dimension != role.Degrees {
		c.Role, c.Unit = role.Value, found
	}
}

// mostly reports whether more than half of a column's first cells pass a test.
func (b *block) mostly(c *column, test func(cell string) bool) bool {
	passed, seen := 0, 0
	for _, row := range b.samples {
		if c.index < len(row) && !vocabulary.IsMissing(row[c.index]) && filled(row) > 1 {
			if seen++; test(row[c.index]) {
				passed++
			}
		}
	}
	return 2*passed > seen
}

func (b *block) hasCells(c *column) bool { return b.mostly(c, func(string) bool { return true }) }

func isText(cell string) bool { return !vocabulary.IsNumber(cell) }

// checkAgainstCells settles the headers that mean two things, and names a first column that has none.
func (b *block) checkAgainstCells(c *column) {
	switch {
	case c.hinted:
	case c.Role == role.Area && c.Item == "" && !c.Unit.Given() && b.mostly(c, isText):
		c.Meaning = vocabulary.Meaning{Role: role.Region} // as FAOSTAT calls it
	case c.Role == role.Fertilizer && b.mostly(c, vocabulary.IsNumber):
		c.Meaning = vocabulary.Meaning{Refusal: vocabulary.NotNitrogen}
	case c.numeric() && c.Role.Dimension() == role.Percent && !c.Unit.Given() && b.mostly(c, func(cell string) bool { return strings.HasSuffix(cell, "%") }):
		c.Unit = vocabulary.BaseUnit(role.Percent)
	case c.Known() || c.index > 1:
	case !b.has(role.Places...) && b.mostly(c, vocabulary.IsPlaceName):
		c.Role = role.Region
	case !b.has(role.Period) && c.index == 0 && b.mostly(c, vocabulary.IsPeriod):
		c.Role = role.Period
	case !b.has(role.Item) && b.has(role.Value) && b.mostly(c, func(cell string) bool { return vocabulary.Understand(cell, b.context.measure).IsQuantity() }):
		c.Role = role.Item
	}
}
