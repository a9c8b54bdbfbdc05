package records

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// keyCells reads the key cells of a table's rows. Each distinct spelling is parsed once.
type keyCells struct {
	*reader
	placeColumns, useColumns              []*schema.Column
	periodColumn, monthColumn, codeColumn *schema.Column

	places     cache[*Place]
	uses       cache[*Use]
	periods    map[string]activity.Period
	lastPeriod struct {
		cell string
		activity.Period
	}
	subjects Index[placeUse]
	mainland *bool // whether the sheet names "China, mainland", once asked
}

func (r *reader) newKeyCells() *keyCells {
	k := &keyCells{
		reader: r, periodColumn: r.schema.Find(role.Period), monthColumn: r.schema.Find(role.Month), codeColumn: r.schema.Find(role.AreaCode),
		periods: map[string]activity.Period{},
	}
	k.placeColumns, k.useColumns = r.columnsOf(role.Places), r.columnsOf(role.Uses)
	return k
}

func (r *reader) columnsOf(roles []role.Role) (columns []*schema.Column) {
	for _, wanted := range roles {
		if c := r.schema.Find(wanted); c != nil {
			columns = append(columns, c)
		}
	}
	return columns
}

// subject is not ok for a row that was reported or skipped.
func (k *keyCells) subject(cells []string, line int) (about Subject, ok bool) {
	about.Period, ok = k.period(cells, line)
	about.Place, about.Use = k.place(cells, line), k.use(cells, line)
	if ok && about.Place.Scope == Summary {
		k.skip(line, SummaryRow)
		return about, false
	}
	if k.body.IsRagged {
		k.Ragged.AddPlace(about.Place, about.Period)
	}
	return about, ok && about.Use != nil
}

var tooManySubjects = msg.T("There are more than %d combinations of region, period and the other keys. Add up small places first, or split the table by period.",
	"地区、时期及其他键的组合超过 %d 种。请先汇总较小的地区，或按时期拆分表格。", MostSubjects)

// index finds a subject among the table's, or adds it.
func (k *keyCells) index(about Subject) int32 {
	at, isNew := k.subjects.Number(placeUse{about.Place, about.Use}, about.Period)
	if isNew {
		if k.Subjects = append(bulk.Double(k.Subjects), about); k.hasTooManySubjects() {
			k.exceed(tooManySubjects)
		}
	}
	return at
}

type placeUse struct {
	place *Place
	use   *Use
}

func (k *keyCells) period(cells []string, line int) (activity.Period, bool) {
	c := k.periodColumn
	if c == nil {
		return activity.Period{}, true
	}
	cell := cells[c.Index]
	if cell == k.lastPeriod.cell && cell != "" {
		return k.lastPeriod.Period, true
	}
	period, ok := k.periods[cell]
	if ok {
		k.lastPeriod.cell, k.lastPeriod.Period = cell, period
		return period, true
	}
	if year, _ := vocabulary.MonthOf(cell); c.Dated && year != 0 && k.Kind != schema.Factors {
		period, ok = activity.Period{Year: year}, true
	} else if period, ok = vocabulary.ParsePeriod(cell); ok {
		k.noteCropYear(cell, period)
	}
	missing := vocabulary.IsMissing(cell)
	switch {
	case ok:
		k.periods[cell] = period
	case missing && (k.Kind == schema.Factors || !k.schema.Table.HasCells(c.Index) && c.Value == ""):
		k.periods[cell] = period
		return period, true
	case vocabulary.IsTotal(cell) || vocabulary.IsMean(cell) || missing && k.Kind != schema.Stations && k.place(cells, line).Scope == Everything:
		k.skip(line, ManyPeriods)
	case missing:
		k.problem(line, c, msg.T("The year is missing. Fill it in on every row.", "缺少年份。请在每一行填写年份。"))
	case cell == table.UncomputedText:
		k.problem(line, c, table.UncomputedAdvice)
	default:
		k.mappable(line, c, msg.T("“%s” is not a year or a decade. Write it as 2007 or 1990s.", "“%s”不是年份或年代。请写作 2007 或 1990s。", msg.Clip(cell)))
	}
	return period, ok
}

func (r *reader) noteCropYear(text string, period activity.Period) {
	if !r.cropYearNoted && vocabulary.IsCropYear(text) {
		r.cropYearNoted = true
		r.Notes.Assume(msg.T("A crop year counts as the year in which it starts: %s is %s.", "跨年的作物年度按起始年份计：%s 计为 %s 年。", msg.Clip(text), period.String()))
	}
}

// month returns 0 for a figure of the whole year, and is not ok after reporting a cell.
func (k *keyCells) month(cells []string, line int) (month int, ok bool) {
	if c := k.periodColumn; c != nil && c.Dated {
		_, month = vocabulary.MonthOf(cells[c.Index])
	}
	c := k.monthColumn
	if c == nil || month > 0 {
		return month, true
	}
	cell := cells[c.Index]
	if _, month = vocabulary.MonthOf(cell); month == 0 && !vocabulary.IsMissing(cell) && !vocabulary.IsWholeYear(cell) {
		k.problem(line, c, msg.T("“%s” is not a month. Write 1 to 12.", "“%s”不是月份。请填写 1 到 12。", msg.Clip(cell)))
		return 0, false
	}
	return month, true
}

// mostNotes keeps a column of odd cells from giving a note for each.
const mostNotes = 10

// use returns nil after reporting a cell that cannot be read.
func (k *keyCells) use(cells []string, line int) *Use {
	if found := k.uses.get(cells, k.useColumns); found != nil {
		return found
	}
	var u Use
	before := k.Problems.Count()
	for _, c := range k.useColumns {
		if fault := u.set(c.Role, cells[c.Index]); fault.EN != "" {
			k.problem(line, c, fault)
		}
	}
	if u.Land == activity.Upland && u.Regime != "" {
		k.problem(line, k.schema.Find(role.Regime), msg.T("Upland has no water regime. Leave the cell blank, or make the land paddy.", "旱地没有水分管理方式。请将此单元格留空，或将土地类型改为水田。"))
	}
	if k.Problems.Count() > before {
		return nil
	}
	for _, name := range []string{u.Crop, u.Fertilizer} {
		if _, isTotal := vocabulary.CutTotal(name); isTotal && k.Kind.IsInventory() && len(k.Notes) < mostNotes {
			k.Notes.Warn(msg.T("“%s” seems to be a subtotal, but is added to the other rows. If its parts are among them, the result is too high: remove it.",
				"“%s”似乎是小计，但已与其他行相加。若其分项也在表中，结果会偏高：请删除它。", msg.Clip(name)))
		}
	}
	if u.Land == "" && k.Kind != schema.Factors {
		if u.Land = vocabulary.CropLand(u.Crop); u.Regime != "" {
			u.Land = activity.Paddy
		} else if vocabulary.IsCropGroup(u.Crop) && u.Crop != activity.Vegetables {
			u.Land = ""
		}
	}
	return k.uses.put(k.options.Keys.Use(u))
}
