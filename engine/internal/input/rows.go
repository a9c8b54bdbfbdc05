package input

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// quantities are the numbers of one row in base units, by position in rowFields.
type quantities struct {
	values [quantityCount]float64
	isRate [atArea]bool
}

var noQuantities = func() (q quantities) {
	for i := range q.values {
		q.values[i] = absent
	}
	return q
}()

// rate is a row whose N is still per hectare, because its area is in another table.
type rate struct {
	row    int
	isRate [3]bool
}

// condition is a row with no amounts. It describes the rows of other tables.
type condition struct {
	subject
	values [quantityCount - atPrecipitation]float64
	file   string
	line   int
}

// slot is a column that holds one of a row's quantities.
type slot struct {
	*column
	at     int
	blanks lines
}

func (s *slot) put(q *quantities, value float64) {
	if q.values[s.at] = value * s.Unit.Scale; s.at < atArea {
		q.isRate[s.at] = s.Unit.Dimension == activity.KgPerHa
	}
}

// readActivity reads a table in which one row is one piece of land.
func (b *block) readActivity() {
	var slots []slot
	describes := true
	for _, c := range b.columns {
		if at := slices.Index(role.OfRow, c.Role); at >= 0 {
			slots = append(slots, slot{column: c, at: at})
			describes = describes && at >= atPrecipitation
		}
	}
	if b.has(role.Unit) {
		b.readFigures()
		return
	}
	keys, format := b.newKeys(), b.find(role.Format)
	var sources *bySource
	if c := b.find(role.Source); c != nil {
		sources = &bySource{b, c, map[subject]int{}}
	} else if !describes {
		b.shortcut = b.newShortcut(slots)
	}
	expected := b.header.LinesLeft()
	b.rows, b.rowGroups = bulk.Grow(b.rows, expected), bulk.Grow(b.rowGroups, expected)
	b.walk(func(cells []string, line int) {
		if format != nil && !b.checkFormat(format, cells[format.index], line) {
			return
		}
		q, given, before := noQuantities, 0, b.problemCount()
		for i := range slots {
			s := &slots[i]
			if value := b.amount(s.column, cells[s.index], line); !math.IsNaN(value) {
				s.put(&q, value)
				given++
			}
		}
		if given == 0 && b.problemCount() == before {
			b.report.skip(line, noFigure)
			return
		}
		about, ok := keys.subject(cells, line)
		if !ok || b.problemCount() > before {
			return
		}
		for i := 0; given < len(slots) && i < len(slots); i++ {
			if s := &slots[i]; s.at <= atArea && math.IsNaN(q.values[s.at]) {
				s.blanks.add(line)
			}
		}
		if sources != nil {
			sources.add(about, &q, cells[sources.column.index], line)
		} else {
			b.addRow(about, &q, line, describes)
		}
	})
	for _, s := range slots {
		if s.blanks.count > 0 && s.blanks.count < b.report.rows && !b.has(role.Format) {
			b.report.notes.Assume(msg.T("%s has no value on %s; it is taken as not given.", "%s 在%s没有数值，视为未提供。", msg.Clip(s.label()), s.blanks.text()))
		}
	}
}

func (b *block) addRow(about subject, q *quantities, line int, describes bool) {
	if !describes {
		b.addToGroup(b.groupOf(&b.groups, about, line), q, line)
		return
	}
	b.countRow(q, line)
	b.conditions = append(b.conditions, condition{about, [3]float64(q.values[atPrecipitation:]), b.sheet.label, line})
	b.report.saw(about.place.Name, about.period)
}

func (b *block) countRow(q *quantities, line int) {
	if b.report.rows++; q.values[atSoilPH] > 14 {
		b.problem(line, b.find(role.SoilPH), msg.T("A pH of %v is not possible. Give it between 0 and 14.", "pH 不可能为 %v。请填写 0 到 14 之间的值。", q.values[atSoilPH]))
	}
}

func (b *block) addToGroup(g *group, q *quantities, line int) {
	b.countRow(q, line)
	v, pending := &q.values, false
	for at, isRate := range q.isRate {
		if isRate && activity.Given(v[atArea]) {
			v[at] *= v[atArea]
			q.isRate[at] = false
		} else if isRate {
			pending = true
		}
	}
	undivided := activity.Given(v[atUndivided]) && b.takeUndivided(q, line)
	if g.count++; g.class == nil {
		g.class = b.classOf(g.subject)
	}
	if pending {
		b.rates = append(b.rates, rate{len(b.rows), [3]bool(q.isRate[:atUndivided])})
	}
	b.rowGroups = append(b.rowGroups, g)
	b.rows = append(b.rows, activity.Row{
		Class: g.class, Line: int32(line), UndividedN: undivided, NKg: [3]float64(v[:atUndivided]),
		AreaHa: v[atArea], ArableHa: v[atArable], OrganicSoilHa: v[atOrganicSoil],
		PrecipitationMm: v[atPrecipitation], SoilPH: v[atSoilPH], UActivityPct: v[atUActivity],
	})
}

// takeUndivided uses N of unstated source when no source is given, and otherwise checks it as their total.
func (b *block) takeUndivided(q *quantities, line int) bool {
	parts := absent
	for _, kg := range q.values[:atUndivided] {
		parts = plus(parts, kg)
	}
	total := q.values[atUndivided]
	if !activity.Given(parts) {
		q.values[atSynthetic], q.isRate[atSynthetic] = total, q.isRate[atUndivided]
		return true
	}
	if !near(parts, total, totalTolerance) {
		b.problem(line, b.find(role.Undivided), msg.T("The N in all (%.6g) is not the sum of its sources (%.6g). If this column is fertilizer only, name it synthetic_n; otherwise remove it.",
			"总氮量（%.6g）不等于各来源之和（%.6g）。若此列仅为化肥氮，请命名为 synthetic_n；否则请删除此列。", total, parts))
	}
	return false
}

// plus adds the values that are given.
func plus(sum, value float64) float64 {
	switch {
	case math.IsNaN(value):
		return sum
	case math.IsNaN(sum):
		return value
	}
	return sum + value
}

func near(a, b, tolerance float64) bool { return math.Abs(a-b) <= tolerance*max(a, b) }

// classOf gives the counties of a province one class.
func (b *block) classOf(about subject) *activity.Class {
	if about.place.part != "" {
		about.place = b.sharedPlace(place{Region: about.place.Region})
	}
	class := b.classes[about]
	if class == nil || class.File != b.sheet.label {
		u := about.use
		class = &activity.Class{
			Region: about.place.Region, Period: about.period, Land: u.land, Regime: u.regime, Climate: u.climate,
			Crop: u.crop, Fertilizer: u.fertilizer, SoilTexture: u.soilTexture, Irrigated: u.irrigated == "true", File: b.sheet.label,
		}
		if class.Land == "" {
			class.Land = activity.Upland
		}
		b.classes[about] = class
	}
	if class.Region.Level != region.Other || about.place.scope == single {
		b.report.saw(class.Region.Name, class.Period)
	}
	return class
}

// Positions in rowFields.
const (
	atSynthetic = iota
	atOrganic
	atResidue
	atUndivided
	atArea
	atArable
	atOrganicSoil
	atPrecipitation
	atSoilPH
	atUActivity
	quantityCount
)

var absent = math.NaN()

func (b *block) checkFormat(c *column, cell string, line int) bool {
	if b.newerFormat {
		return false
	}
	if version := b.number(c, cell, line); version > export.FormatVersion {
		b.newerFormat = true
		b.problem(line, c, msg.T("This table is in format %v, from a later release; this one reads up to format %d. Use the later release.",
			"此表为较新版本导出的格式 %v，当前版本最高支持格式 %d。请使用较新版本。", version, export.FormatVersion))
	}
	return !b.newerFormat
}
