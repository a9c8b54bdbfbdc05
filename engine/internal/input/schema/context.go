package schema

import (
	"cmp"
	"path"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// context is what the titles, the sheet's name and the file's name say about a table.
type context struct {
	subject     vocabulary.Meaning // what the figures are
	subjectText string             // the words that say so, understood or not
	declared    bool               // by "Indicator: …"
	measure     vocabulary.Measure
	unit        vocabulary.Unit
	place       string
	period      string
	fromPortal  bool // of the National Bureau of Statistics

	objection     vocabulary.Objection
	objectionText string
}

// contextOf lets a title outrank the sheet's name, and that the file's.
func contextOf(t *layout.Table, fileName string) (c context) {
	folder, name := path.Split(strings.ReplaceAll(fileName, `\`, "/"))
	if extension := path.Ext(name); len(extension) <= 5 {
		name = strings.TrimSuffix(name, extension)
	}
	for _, title := range t.Titles {
		c.read(title, false)
	}
	c.read(t.Sheet.Name, true)
	c.read(name, true)
	// The portal's national database names no region.
	if c.place == "" && len(t.Titles) > 0 && vocabulary.Key(t.Titles[0]) == "数据库年度数据" {
		c.place = region.China.Name
	}
	folder = path.Base(folder)
	if found, ok := region.Find(folder); ok && c.place == "" && found.Level == region.Province && isText(folder) {
		c.place = found.Name
	}
	return c
}

// read takes from one more text what the earlier ones did not say.
func (c *context) read(text string, isName bool) {
	folded := vocabulary.Fold(text)
	if len(text) > 2*vocabulary.LongestLabel || vocabulary.IsFootnote(text) && !strings.HasPrefix(folded, "单位") {
		return
	}
	if key := vocabulary.Key(text); !isName && (strings.HasPrefix(key, "数据库") || strings.HasPrefix(key, "database") && strings.Contains(key, "annual")) {
		c.fromPortal = true
		return
	}
	if key, value, ok := strings.Cut(folded, ":"); ok {
		switch vocabulary.RoleNamed(key) {
		case role.Item:
			if !c.declared {
				c.subject, c.subjectText, c.declared = vocabulary.Understand(value, ""), vocabulary.Tidy(value), true
			}
			folded = value
		case role.Period, role.Unit, role.Region, role.Province:
			folded = value
		}
	}
	if c.measure == "" || strings.Contains(folded, "实物量") {
		c.measure = vocabulary.TitleMeasure(folded)
	}
	if objection := vocabulary.ObjectionIn(folded); c.objection.Refusal.EN == "" {
		objection.OfPurpose = objection.OfPurpose || isName
		c.objection, c.objectionText = objection, vocabulary.Tidy(text)
	}
	// A file may be called "t" or "ha" for any reason.
	if _, isBareUnit := vocabulary.ParseUnit(folded); !c.unit.Given() && (!isName || !isBareUnit) {
		c.unit = vocabulary.UnitIn(folded)
	}
	place := vocabulary.OnlyPlace(folded)
	c.period, c.place = cmp.Or(c.period, vocabulary.OnlyPeriod(folded)), cmp.Or(c.place, place)
	if !c.declared {
		c.takeSubject(vocabulary.Understand(vocabulary.TitleSubject(folded, place), ""), vocabulary.Tidy(text), isName)
	}
}

// takeSubject prefers a text that is understood whole to an earlier one that is not.
func (c *context) takeSubject(m vocabulary.Meaning, text string, isName bool) {
	switch tells := m.IsQuantity() || m.Refusal.EN != ""; {
	case tells && (!c.subject.Known() || c.subject.Leftover != "" && m.Leftover == "" && m.Item != c.subject.Item):
		c.subject, c.subjectText = m, text
	case c.subjectText == "" && (!isName || c.fromPortal) && !strings.ContainsAny(text, ":："):
		c.subjectText = text
	}
}

// heedTitles sets aside the columns of N that a title says are something else.
func (s *Schema) heedTitles() {
	for _, c := range s.Columns {
		if !c.Hinted && !c.Constant && s.Kind.IsInventory() {
			c.Meaning = s.underTitles(c.Meaning, c.Unit.Given())
		}
	}
}

// underTitles refuses a label of N under a title about another quantity. Where the title leaves doubt, it warns.
func (s *Schema) underTitles(m vocabulary.Meaning, hasOwnUnit bool) vocabulary.Meaning {
	c := s.context
	switch {
	case !c.objection.Concerns(m):
	case c.objection.Certain && (!c.objection.OfPurpose || !hasOwnUnit):
		return vocabulary.Meaning{Refusal: msg.T("going by “%s”, %s", "根据“%s”，%s", msg.Clip(c.objectionText), c.objection.Refusal)}
	default:
		s.Notes.Warn(msg.T("“%s” suggests another quantity, but the figures are read as N applied. Check that they are.",
			"“%s”表明这可能是其他数据，但已按施氮量读取。请确认它们确为施氮量。", msg.Clip(c.objectionText)))
	}
	return m
}

// takeKeysFromContext supplies the region and the period that the table itself does not give.
func (s *Schema) takeKeysFromContext() {
	if !s.Kind.IsInventory() {
		return
	}
	if !s.Has(role.Places...) && !s.any(func(c *Column) bool { return c.Used() && c.Place != "" }) {
		if place := s.context.place; place != "" {
			s.addConstant("", vocabulary.Meaning{Role: role.Region}, place)
			s.TitlePlace = place
		} else {
			s.Notes.Assume(msg.T("There is no region column, so the rows are not on the map.", "没有地区列，因此这些行不会显示在地图上。"))
		}
	}
	if !s.Has(role.Period) && !s.any(func(c *Column) bool { return c.Used() && c.Period.Year != 0 }) {
		if period := s.context.period; period != "" {
			s.addConstant("", vocabulary.Meaning{Role: role.Period}, period)
			s.Notes.Assume(msg.T("The period, %s, is taken from the title or the file's name.", "时期（%s）取自标题或文件名。", period))
		} else {
			s.Notes.Assume(msg.T("There is no year column, so all rows are taken as one year.", "没有年份列，因此所有行视为同一年。"))
		}
	}
}
