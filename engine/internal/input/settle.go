package input

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// takes lists the columns that each kind of table reads.
var takes = map[Kind][]role.Role{
	Activity:   slices.Concat(role.Places, role.Uses, role.OfRow, []role.Role{role.Period, role.Format}),
	Statistics: slices.Concat(role.Places, []role.Role{role.Period, role.Item, role.Element, role.Unit, role.Value}),
	Factors: slices.Concat(role.Places, role.Uses, []role.Role{role.Period, role.Source, role.EF, role.Lower, role.Upper,
		role.Background, role.BackgroundLower, role.BackgroundUpper, role.PerMetre, role.Basis, role.Estimate, role.Correlation, role.Term, role.Reference, role.Format}),
	StationTable: {role.Station, role.Lon, role.Lat, role.Period, role.Precipitation},
	WeightTable:  {role.Lon, role.Lat, role.Cropland, role.Paddy},
}

// settleColumns keeps the columns that the block's kind reads, each once and with a unit.
func (b *block) settleColumns() {
	spread := b.spread() && (b.kind == Activity || b.kind == Statistics)
	for _, c := range b.columns {
		if c.Role == role.Cropland && b.kind == Activity && !b.has(role.Area) && c.Unit.Dimension == activity.Ha {
			c.Role = role.Area
		}
		taken := slices.Contains(takes[b.kind], c.Role) || b.kind == Statistics && c.Item != "" ||
			spread && slices.Contains(takes[Statistics], c.Role) || c.Role == role.Unit && b.kind == Activity && b.lacksUnit()
		if !taken && (b.kind != Activity || spread || b.lacksUnit() || !b.namesSources(c)) {
			if c.Item == "compound_fertilizer" && b.kind == Activity {
				c.Refusal = msg.T("an activity table holds N only. Add the N in compound fertilizer to the synthetic N, or give both as statistics",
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
		if c.IsQuantity() && !b.has(role.Unit) {
			var fault msg.Text
			if c.Unit, fault = b.unitOf(c.Meaning, c); fault.EN != "" {
				b.problem(b.headerLine, c, fault)
			}
		}
	}
}

func (b *block) lacksUnit() bool {
	return slices.ContainsFunc(b.columns, func(c *column) bool {
		return slices.Contains(role.OfRow[:atPrecipitation], c.Role) && !c.Unit.Given()
	})
}

// unitOf falls back on the title's unit, and on millimetres for precipitation.
func (b *block) unitOf(m vocabulary.Meaning, c *column) (vocabulary.Unit, msg.Text) {
	if !m.Unit.Given() && m.OddUnit == "" {
		titled := m
		titled.Unit = b.context.unit
		if given, fault := fit(titled, b.kind); fault.EN == "" {
			return given, fault
		}
		if m.Role == role.Precipitation {
			b.remark(0, nil, msg.T("Precipitation has no unit and was read as mm a year.", "降水量没有单位，已按毫米/年读取。"))
			return vocabulary.BaseUnit(activity.Mm), msg.Text{}
		}
		// Only the proportions between weights matter.
		if m.Role == role.Cropland && c.header != "" {
			return vocabulary.BaseUnit(role.Pure), msg.Text{}
		}
	}
	return fit(m, b.kind)
}

// dropRepeats keeps the first of two keys, and an amount rather than its rate. Two amounts are an error.
func (b *block) dropRepeats() {
	type identity struct {
		field role.Role
		item  string
		across
	}
	seen := map[identity]*column{}
	for _, c := range b.columns {
		id := identity{c.Role, "", c.across}
		if b.kind == Factors || b.kind == WeightTable || b.kind == StationTable && c.Role != role.Precipitation {
			id.across = across{}
		} else if b.kind == Statistics {
			id.item = c.Item
		}
		first := seen[id]
		switch {
		case !c.used():
		case first == nil:
			seen[id] = c
		case !c.numeric():
			// Of a year and its decade, or two names for a place, the finer or known one counts.
			if c.Role == role.Period && (vocabulary.Key(first.header) == "decade" || !b.mostly(first, vocabulary.IsPeriod)) ||
				c.Role == role.Region && !b.mostly(first, vocabulary.IsPlaceName) && b.mostly(c, vocabulary.IsPlaceName) {
				first, c, seen[id] = c, first, c
			}
			if c.Role != role.Period && c.Role != role.Region && vocabulary.Key(c.header) == vocabulary.Key(first.header) {
				b.problem(b.headerLine, c, msg.T("The header occurs twice. Remove or rename one of the columns.", "此表头出现了两次。请删除或重命名其中一列。"))
			}
			c.drop()
		case c.Unit.Dimension == activity.KgPerHa && first.Unit.Dimension == activity.Kg:
			c.drop()
		case c.Unit.Dimension == activity.Kg && first.Unit.Dimension == activity.KgPerHa:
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
	if !b.has(role.Places...) && !slices.ContainsFunc(b.columns, func(c *column) bool { return c.used() && c.place != "" }) {
		if place := b.context.place; place != "" {
			b.addConstant("", vocabulary.Meaning{Role: role.Region}, place)
			b.report.notes.Assume(msg.T("The region, %s, is taken from the title or the file's name.", "地区（%s）取自标题或文件名。", b.placeNamed(place).Label()))
		} else {
			b.report.notes.Assume(msg.T("There is no region column, so the rows are not on the map.", "没有地区列，因此这些行不会显示在地图上。"))
		}
	}
	if !b.has(role.Period) && !slices.ContainsFunc(b.columns, func(c *column) bool { return c.used() && c.period.Year != 0 }) {
		if period := b.context.period; period != "" {
			b.addConstant("", vocabulary.Meaning{Role: role.Period}, period)
			b.report.notes.Assume(msg.T("The period, %s, is taken from the title or the file's name.", "时期（%s）取自标题或文件名。", period))
		} else {
			b.report.notes.Assume(msg.T("There is no year column, so all rows are taken as one year.", "没有年份列，因此所有行视为同一年。"))
		}
	}
}

// fit checks a unit against what it measures, and supplies it where only one is in use.
func fit(m vocabulary.Meaning, kind Kind) (vocabulary.Unit, msg.Text) {
	wanted, name := m.Role.Dimension(), string(m.Role)
	if kind == Statistics {
		wanted, name = activity.Items[m.Item], m.Item
	}
	examples := unitExamples[wanted]
	mayBeRate := kind != Statistics && slices.Contains(role.Nitrogen, m.Role)
	if mayBeRate {
		examples += ", kg/ha"
	}
	switch {
	case wanted == role.Pure || wanted == role.Degrees:
		return vocabulary.BaseUnit(role.Pure), msg.Text{}
	case m.OddUnit != "":
		return vocabulary.Unit{}, msg.T("“%s” is not a unit that can be read for %s. Use one such as %s.", "“%s”不是 %s 可用的单位。请使用 %s 等单位。",
			msg.Clip(m.OddUnit), name, examples)
	case !m.Unit.Given():
		return vocabulary.Unit{}, msg.T("No unit is given for %s. Add one in brackets after its name, such as %s; or say which unit it is in.", "%s 没有单位。请在名称后的括号中注明，如 %s；或另行指定单位。", name, examples)
	case m.Unit.Dimension != wanted && (!mayBeRate || m.Unit.Dimension != activity.KgPerHa):
		return vocabulary.Unit{}, msg.T("%s cannot be measured in %s. Use a unit such as %s.", "%s 不能以 %s 为单位。请使用 %s 等单位。", name, m.Unit.Name, examples)
	}
	return m.Unit, msg.Text{}
}

// unitExamples shows how to write a unit of each dimension.
var unitExamples = map[activity.BaseUnit]string{
	activity.Kg: "kg, t, 10^4 t", activity.Ha: "ha, 10^3 ha, mu", activity.Head: "head, 10^4 head",
	activity.Persons: "persons, 10^4 persons", activity.Mm: "mm", activity.KgPerHa: "kg/ha", role.Percent: "%, fraction", role.Degrees: "°",
}
