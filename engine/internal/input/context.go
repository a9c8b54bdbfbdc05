package input

import (
	"path"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// context is what the titles, the sheet's name and the file's name say about a block.
type context struct {
	subject     vocabulary.Meaning // what the figures are
	subjectText string             // the words that say so, understood or not
	measure     vocabulary.Measure
	unit        vocabulary.Unit
	place       string
	period      string
}

// readContext lets a title outrank the sheet's name, and that the file's.
func (b *block) readContext() (c context) {
	name := path.Base(strings.ReplaceAll(b.Name, `\`, "/"))
	if extension := path.Ext(name); len(extension) <= 5 {
		name = strings.TrimSuffix(name, extension)
	}
	declared := false
	for i, text := range append(b.titles[:len(b.titles):len(b.titles)], b.sheet.Name, name) {
		if len(text) > 2*vocabulary.LongestLabel || vocabulary.IsFootnote(text) && !strings.HasPrefix(vocabulary.Fold(text), "单位") {
			continue
		}
		folded := vocabulary.Fold(text)
		if key, value, ok := strings.Cut(folded, ":"); ok {
			switch f := vocabulary.RoleNamed(key); f {
			case role.Item:
				if !declared {
					c.subject, c.subjectText, declared = vocabulary.Understand(value, ""), vocabulary.Tidy(value), true
				}
				folded = value
			case role.Period, role.Unit, role.Region, role.Province:
				folded = value
			}
		}
		if c.measure == "" || strings.Contains(folded, "实物量") {
			c.measure = vocabulary.TitleMeasure(folded)
			aboutFertilizer := strings.Contains(folded, "肥") || strings.Contains(folded, "fertili") && vocabulary.ContainsAny(folded, "production", "imports", "exports")
			if c.measure == vocabulary.Output && !aboutFertilizer {
				c.measure = vocabulary.LooseOutput
			} else if c.measure == vocabulary.Unrelated && !aboutFertilizer {
				c.measure = vocabulary.LooseUnrelated
			}
		}
		if !c.unit.Given() {
			c.unit = vocabulary.UnitIn(folded)
		}
		if c.period == "" {
			c.period = vocabulary.OnlyPeriod(folded)
		}
		place := vocabulary.OnlyPlace(folded)
		if c.place == "" {
			c.place = place
		}
		if !declared && !c.subject.Known() {
			if m := vocabulary.Understand(vocabulary.TitleSubject(folded, place), ""); m.IsQuantity() || m.Refusal.EN != "" || i == 0 {
				c.subject, c.subjectText = m, vocabulary.Tidy(text)
			}
			if !c.subject.IsQuantity() && c.subject.Refusal.EN == "" {
				c.subject = vocabulary.Meaning{}
			}
		}
	}
	// The portal's national database names no region.
	if c.place == "" && len(b.titles) > 0 && vocabulary.Key(b.titles[0]) == "数据库年度数据" {
		c.place = region.China.Name
	}
	return c
}
