package input

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// takes lists the columns that each kind of table reads.
var takes = map[Kind][]field{
	Activity:   slices.Concat(placeFields, useFields, rowFields, []field{fPeriod, fFormat}),
	Statistics: slices.Concat(placeFields, []field{fPeriod, fItem, fElement, fUnit, fValue}),
	Factors: slices.Concat(placeFields, useFields, []field{fPeriod, fSource, fEF, fLower, fUpper,
		fBackground, fBackgroundLower, fBackgroundUpper, fPerMetre, fBasis, fEstimate, fCorrelation, fTerm, fReference, fFormat}),
	StationTable: {fStation, fLon, fLat, fPeriod, fPrecipitation},
	WeightTable:  {fLon, fLat, fCropland, fPaddy},
}

// settleColumns keeps the columns that the block's kind reads, each once and with a unit.
func (b *block) settleColumns() {
	spread := b.spread() && (b.kind == Activity || b.kind == Statistics)
	for _, c := range b.columns {
		if c.field == fCropland && b.kind == Activity && !b.has(fArea) && c.unit.dimension == activity.Ha {
			c.field = fArea
		}
		taken := slices.Contains(takes[b.kind], c.field) || b.kind == Statistics && c.item != "" ||
			spread && slices.Contains(takes[Statistics], c.field) || c.field == fUnit && b.kind == Activity && b.lacksUnit()
		if !taken && (b.kind != Activity || spread || b.lacksUnit() || !b.namesSources(c)) {
			if c.item == "compound_fertilizer" && b.kind == Activity {
				c.refusal = msg.T("an activity table holds N only. Add the N in compound fertilizer to the synthetic N, or give both as statistics",
					"活动数据表只包含氮。请将复合肥中的氮计入化肥氮，或将两者都作为统计数据提供")
			}
			c.drop()
		}
	}
	if spread {
		b.settleShared()
	}
	b.dropRepeats()
	b.takeKeysFromContext()
	for _, c := range b.columns {
		if c.quantity() && !b.has(fUnit) {
			var fault msg.Text
			if c.unit, fault = b.unitOf(c.meaning, c); fault.EN != "" {
				b.problem(b.headerLine, c, fault)
			}
		}
	}
}

func (b *block) lacksUnit() bool {
	return slices.ContainsFunc(b.columns, func(c *column) bool {
		return slices.Contains(rowFields[:atPrecipitation], c.field) && !c.unit.given()
	})
}

// unitOf falls back on the title's unit, and on millimetres for precipitation.
func (b *block) unitOf(m meaning, c *column) (unit, msg.Text) {
	if !m.unit.given() && m.oddUnit == "" {
		titled := m
		titled.unit = b.context.unit
		if given, fault := titled.fit(b.kind); fault.EN == "" {
			return given, fault
		}
		if m.field == fPrecipitation {
			b.remark(0, nil, msg.T("Precipitation has no unit and was read as mm a year.", "降水量没有单位，已按毫米/年读取。"))
			return baseUnit(activity.Mm), msg.Text{}
		}
		// Only the proportions between weights matter.
		if m.field == fCropland && c.header != "" {
			return baseUnit(pure), msg.Text{}
		}
	}
	return m.fit(b.kind)
}

// dropRepeats keeps the first of two keys, and an amount rather than its rate. Two amounts are an error.
func (b *block) dropRepeats() {
	type identity struct {
		field field
		item  string
		across
	}
	seen := map[identity]*column{}
	for _, c := range b.columns {
		id := identity{c.field, "", c.across}
		if b.kind == Factors || b.kind == WeightTable || b.kind == StationTable && c.field != fPrecipitation {
			id.across = across{}
		} else if b.kind == Statistics {
			id.item = c.item
		}
		first := seen[id]
		switch {
		case !c.used():
		case first == nil:
			seen[id] = c
		case !c.numeric():
			// Of a year and its decade, or two names for a place, the finer or known one counts.
			if c.field == fPeriod && (nameKey(first.header) == "decade" || !b.mostly(first, isPeriod)) ||
				c.field == fRegion && !b.mostly(first, isPlaceName) && b.mostly(c, isPlaceName) {
				first, c, seen[id] = c, first, c
			}
			if c.field != fPeriod && c.field != fRegion && nameKey(c.header) == nameKey(first.header) {
				b.problem(b.headerLine, c, msg.T("The header occurs twice. Remove or rename one of the columns.", "此表头出现了两次。请删除或重命名其中一列。"))
			}
			c.drop()
		case c.unit.dimension == activity.KgPerHa && first.unit.dimension == activity.Kg:
			c.drop()
		case c.unit.dimension == activity.Kg && first.unit.dimension == activity.KgPerHa:
			first.drop()
			seen[id] = c
		default:
			b.problem(b.headerLine, c, msg.T("This column and “%s” give the same quantity. Remove one, or say that it is to be ignored.",
				"此列与“%s”给出的是同一个量。请删除其中一列，或指定忽略它。", msg.Clip(first.label())))
		}
	}
}

// takeKeysFromContext supplies the region and the period that the table itself does not give.
func (b *block) takeKeysFromContext() {
	if b.kind != Activity && b.kind != Statistics {
		return
	}
	if !b.has(placeFields...) && !slices.ContainsFunc(b.columns, func(c *column) bool { return c.used() && c.place != "" }) {
		if place := b.context.place; place != "" {
			b.addConstant("", meaning{field: fRegion}, place)
			b.report.notes.Assume(msg.T("The region, %s, is taken from the title or the file's name.", "地区（%s）取自标题或文件名。", b.placeNamed(place).Label()))
		} else {
			b.report.notes.Assume(msg.T("There is no region column, so the rows are not on the map.", "没有地区列，因此这些行不会显示在地图上。"))
		}
	}
	if !b.has(fPeriod) && !slices.ContainsFunc(b.columns, func(c *column) bool { return c.used() && c.period.Year != 0 }) {
		if period := b.context.period; period != "" {
			b.addConstant("", meaning{field: fPeriod}, period)
			b.report.notes.Assume(msg.T("The period, %s, is taken from the title or the file's name.", "时期（%s）取自标题或文件名。", period))
		} else {
			b.report.notes.Assume(msg.T("There is no year column, so all rows are taken as one year.", "没有年份列，因此所有行视为同一年。"))
		}
	}
}
