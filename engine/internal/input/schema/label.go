package schema

import (
	"cmp"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Label is what a row's item, element and unit cells say together.
type Label struct {
	vocabulary.Meaning
	Text    string
	element string
	// What the unit's cell says.
	cellUnit    vocabulary.Unit
	cellOddUnit string
}

// LabelOf reads the cells, which are "" where the table has no such column. With no item, the title's is taken.
func (s *Schema) LabelOf(item, element, unit string) *Label {
	l := &Label{Meaning: s.context.subject, Text: s.context.subjectText, element: element}
	hasItem := s.Has(role.Item)
	if hasItem {
		l.Meaning, l.Text = s.itemMeaning(item, element), vocabulary.Tidy(item+" "+element)
	} else if element != "" {
		l.Meaning, l.Text = l.Under(element), vocabulary.Tidy(l.Text+" "+element)
	}
	if !vocabulary.IsMissing(unit) {
		var ok bool
		if l.cellUnit, ok = vocabulary.ParseUnit(vocabulary.Fold(unit)); !ok || unit == "MT" {
			l.cellUnit, l.cellOddUnit = vocabulary.Unit{}, vocabulary.Tidy(unit)
		} else if hasItem && !l.IsQuantity() && element == "" {
			l.Meaning = s.itemMeaning(item+" ("+unit+")", "")
		}
		if refusal := vocabulary.RefusalInUnit(unit); l.IsNitrogen() && refusal.EN != "" {
			l.Meaning = vocabulary.Meaning{Refusal: refusal}
		} else if l.Item == "compound_fertilizer" && l.cellUnit.Nitrogen && vocabulary.NamesNitrogen(unit) {
			l.Meaning = vocabulary.Meaning{Refusal: vocabulary.CompoundN}
		}
	}
	if _, hinted := s.Hints.keyFor(item); !hinted && element == "" && (!hasItem || !s.Find(role.Item).Constant) {
		l.Meaning = s.underTitles(l.Meaning, hasItem && (l.Unit.Given() || l.cellUnit.Given()))
	}
	return l
}

// itemMeaning reads an item's label. FAOSTAT says in a column of its own what is measured.
func (s *Schema) itemMeaning(item, element string) vocabulary.Meaning {
	if target, ok := s.Hint(item); ok {
		return vocabulary.Understand(target, "")
	}
	if element != "" {
		return vocabulary.UnderstandWithElement(item, element)
	}
	return vocabulary.Understand(item, s.context.measure)
}

// Figures returns what a column's figures are in the rows with a label, and the text that says so.
func (s *Schema) Figures(c *Column, l *Label) (m vocabulary.Meaning, text string) {
	switch {
	case c.Role != role.Value && l.element != "" && c.IsNitrogen():
		return c.Under(l.element), c.Header + " " + l.element
	case c.Role != role.Value:
		return c.Meaning, c.Header
	case c.Measure != "":
		if m = vocabulary.Understand(l.Text, c.Measure); !strings.HasSuffix(m.Item, string(c.Measure)) {
			m = vocabulary.Meaning{}
		}
		return m, l.Text
	}
	if refusal := vocabulary.RefusalInUnit(c.Header); l.IsNitrogen() && refusal.EN != "" && !c.Hinted {
		return vocabulary.Meaning{Refusal: refusal}, l.Text + " " + c.Header
	}
	return l.Meaning, l.Text
}

// UnitOfFigures returns the unit of the figures that have the meaning m.
func (s *Schema) UnitOfFigures(m vocabulary.Meaning, c *Column, l *Label) (unit vocabulary.Unit, fault msg.Text) {
	m.Unit = cmp.Or(m.Unit, c.Unit)
	switch cell := l.cellUnit; {
	case c.Role != role.Value && m.Unit.Given():
	case cell.Given() && m.Unit.Given() && (cell.Scale != m.Unit.Scale || cell.Dimension != m.Unit.Dimension):
		return unit, msg.T("The name says %s but the unit column says %s. Correct one of them.", "名称中的单位是 %s，而单位列是 %s。请更正其中之一。", m.Unit.Name, cell.Name)
	case cell.Given() || l.cellOddUnit != "":
		m.Unit, m.OddUnit = cell, l.cellOddUnit
	}
	return s.UnitOf(m)
}

// RefusalOf returns why a meaning that the table's kind does not read is refused; no text if it is merely not needed.
func (s *Schema) RefusalOf(m vocabulary.Meaning) msg.Text {
	switch {
	case m.Item == "compound_fertilizer":
		return vocabulary.CompoundInActivity
	case m.IsNitrogen() && s.Kind == Statistics:
		return vocabulary.AmongStatistics
	}
	return m.Refusal
}

// findElement takes a column of any name for the element if it says that some N is an emission, trade or another nutrient.
func (s *Schema) findElement() {
	if !s.Has(role.Value) || s.Has(role.Element) {
		return
	}
	const longestElement = 60
	item := s.Find(role.Item)
	for _, c := range s.Columns {
		if c.Known() || c.Hinted || c.Constant || vocabulary.IsRemarkHeader(c.Header) {
			continue
		}
		for _, row := range s.Table.Samples {
			cell := cellOf(row, c)
			if len(cell) > longestElement || vocabulary.IsNumber(cell) || !vocabulary.NamesOtherQuantity(cell) {
				continue
			}
			if item == nil && s.context.subject.IsNitrogen() || item != nil && s.itemMeaning(cellOf(row, item), "").IsNitrogen() {
				c.Role = role.Element
				return
			}
		}
	}
}
