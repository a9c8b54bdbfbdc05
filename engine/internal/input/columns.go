package input

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// column is one column of a block, with what its header says.
type column struct {
	meaning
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

func (c *column) numeric() bool { return c.field.numeric() || c.item != "" }
func (c *column) used() bool    { return c.field != "" || c.item != "" }
func (c *column) drop()         { c.field, c.item = "", "" }

func (c *column) addsUp() bool {
	return c.item != "" && addsUp(c.item) || c.field == fValue ||
		slices.Contains(rowFields[:atPrecipitation], c.field) && c.unit.dimension != activity.KgPerHa
}

// find returns the first column with one of the meanings, or nil.
func (b *block) find(fields ...field) *column {
	for _, c := range b.columns {
		if slices.Contains(fields, c.field) {
			return c
		}
	}
	return nil
}

func (b *block) has(fields ...field) bool { return b.find(fields...) != nil }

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
			if text == "" || height > 1 && isMissing(text) || slices.Contains(parts, text) {
				continue
			}
			parts = append(parts, text)
			if row < lowest && (cell(row, at) == "" || cell(row, at+1) == "" && cell(lowest, at+1) != "") {
				ownFrom = len(parts)
			}
		}
		c := &column{index: at, header: tidy(strings.Join(parts, " "))}
		c.understand(parts, ownFrom, b.context.measure)
		if c.used() && !c.numeric() {
			clear(spanning)
		}
		b.columns = append(b.columns, c)
	}
}

func (c *column) understand(parts []string, ownFrom int, around measure) {
	var labels, own []string
	var given unit
	for i, part := range parts {
		label, period := cutPeriod(part)
		if period.Year != 0 {
			c.period = period
		}
		if found, ok := parseUnit(fold(label)); ok && found.dimension != degrees && len(parts) > 1 {
			given = found
		} else if _, ok := region.Find(label); ok && !isNumber(label) {
			c.place = label
		} else if label != "" && (len(labels) == 0 || !isTotal(label)) {
			if labels = append(labels, label); i >= ownFrom {
				own = append(own, label)
			}
		}
	}
	if len(labels) == 0 {
		if c.unit = given; c.period.Year != 0 || c.place != "" {
			c.field = fValue
		}
		return
	}
	last := labels[len(labels)-1]
	for _, above := range labels[:len(labels)-1] {
		if measured := titleMeasure(fold(above)); measured != "" {
			around = measured
		}
		if !given.given() {
			given = unitIn(fold(above))
		}
	}
	suffix := ""
	if given.given() {
		suffix = " (" + given.name + ")"
	}
	candidates := append([]string{strings.Join(labels, " "), last}, own...)
	// 播种面积 under 小麦 is the area of wheat, not the sown area.
	if len(labels) > 1 && understand("rice "+last, unrelated).item == "rice_area" {
		candidates = slices.DeleteFunc(candidates, func(label string) bool { return label == last })
	}
	for _, label := range candidates {
		// With the unit first, since it can tell what is measured.
		if c.meaning = understand(label+suffix, around); !c.known() || c.oddUnit != "" {
			c.meaning = understand(label, around)
		}
		if c.known() {
			if !c.unit.given() && c.numeric() {
				c.unit, c.oddUnit = given, strings.TrimSuffix(c.oddUnit, strings.TrimSuffix(fold(suffix), ")"))
			}
			return
		}
	}
	// "2020 (万吨)"
	if found, ok := parseUnit(fold(last)); ok && c.period.Year != 0 && found.dimension != degrees {
		c.field, c.unit = fValue, found
	}
}

// mostly reports whether more than half of a column's first cells pass a test.
func (b *block) mostly(c *column, test func(cell string) bool) bool {
	passed, seen := 0, 0
	for _, row := range b.samples {
		if c.index < len(row) && !isMissing(row[c.index]) && filled(row) > 1 {
			if seen++; test(row[c.index]) {
				passed++
			}
		}
	}
	return 2*passed > seen
}

func (b *block) hasCells(c *column) bool { return b.mostly(c, func(string) bool { return true }) }

func isText(cell string) bool { return !isNumber(cell) }

func isPlaceName(cell string) bool {
	_, ok := region.Find(cell)
	return ok && (!isNumber(cell) || len(cell) >= 6)
}

func isPeriod(cell string) bool {
	_, ok := ParsePeriod(cell)
	return ok
}

// checkAgainstCells settles the headers that mean two things, and names a first column that has none.
func (b *block) checkAgainstCells(c *column) {
	switch {
	case c.hinted:
	case c.field == fArea && c.item == "" && !c.unit.given() && b.mostly(c, isText):
		c.meaning = meaning{field: fRegion} // as FAOSTAT calls it
	case c.field == fFertilizer && b.mostly(c, isNumber):
		c.meaning = meaning{refusal: notNitrogen}
	case c.numeric() && dimensions[c.field] == percent && !c.unit.given() && b.mostly(c, func(cell string) bool { return strings.HasSuffix(cell, "%") }):
		c.unit = baseUnit(percent)
	case c.known() || c.index > 1:
	case !b.has(placeFields...) && b.mostly(c, isPlaceName):
		c.field = fRegion
	case !b.has(fPeriod) && c.index == 0 && b.mostly(c, isPeriod):
		c.field = fPeriod
	case !b.has(fItem) && b.has(fValue) && b.mostly(c, func(cell string) bool { return understand(cell, b.context.measure).quantity() }):
		c.field = fItem
	}
}
