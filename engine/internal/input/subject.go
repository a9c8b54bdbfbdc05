package input

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// subject is what a row or a figure is about.
type subject struct {
	place  *place
	period activity.Period
	use    *use
}

// use holds the keys other than place and period. Uses are shared by pointer.
type use struct {
	land        activity.Land // stated or implied; "" if neither
	regime      activity.Regime
	climate     activity.Climate
	crop        string
	cropPart    string // "early" for early rice
	fertilizer  string
	soilTexture string
	irrigated   string // "true", "false" or ""
	total       bool   // one of the keys says "total"
	item        string // of a statistic
}

func (r *reader) sharedUse(u use) *use {
	shared, ok := r.uses[u]
	if !ok {
		shared = new(u)
		r.uses[u] = shared
	}
	return shared
}

// group stands for all of a file's rows about one subject, or for one statistic.
type group struct {
	subject
	class    *activity.Class
	file     string
	line     int32 // of its first row
	count    int32
	sums     [atPrecipitation]float64 // by position in rowFields; a statistic is in the first
	dropped  bool
	rounding float64 // half of a statistic's last printed digit
	prevails bool
}

// groups keeps groups in the order in which they were met.
type groups struct {
	list []*group
	by   map[subject]*group
}

var tooManyGroups = msg.T("There are more than %d combinations of region, period and the other keys. Add up small places first, or split the table by period.",
	"地区、时期及其他键的组合超过 %d 种。请先汇总较小的地区，或按时期拆分表格。", MostGroups)

// groupOf finds or adds a group.
func (b *block) groupOf(in *groups, about subject, line int) *group {
	if g, ok := in.by[about]; ok {
		return g
	}
	if in.by == nil {
		in.by = map[subject]*group{}
	}
	if b.groupCount++; b.groupCount == MostGroups+1 {
		b.exceed(tooManyGroups)
	}
	g := &group{subject: about, file: b.sheet.label, line: int32(line)}
	for i := range g.sums {
		g.sums[i] = absent
	}
	in.by[about], in.list = g, append(in.list, g)
	return g
}

// keys reads the key cells of a block's rows. Each distinct spelling is parsed once.
type keys struct {
	*block
	placeColumns, useColumns []*column
	periodColumn             *column
	places                   map[string]*place
	uses                     map[string]*use
	buffer                   []byte
}

func (b *block) newKeys() *keys {
	k := &keys{block: b, periodColumn: b.find(role.Period), places: map[string]*place{}, uses: map[string]*use{}}
	for _, f := range role.Places {
		if c := b.find(f); c != nil {
			k.placeColumns = append(k.placeColumns, c)
		}
	}
	for _, f := range role.Uses {
		if c := b.find(f); c != nil {
			k.useColumns = append(k.useColumns, c)
		}
	}
	return k
}

// joined puts cells together as a map key. The result is overwritten by the next call.
func (k *keys) joined(cells []string, columns []*column) []byte {
	k.buffer = k.buffer[:0]
	for _, c := range columns {
		k.buffer = append(append(k.buffer, cells[c.index]...), 0)
	}
	return k.buffer
}

// subject is not ok for a row that was reported or skipped.
func (k *keys) subject(cells []string, line int) (about subject, ok bool) {
	about.period, ok = k.period(cells, line)
	about.place, about.use = k.place(cells), k.use(cells, line)
	return about, ok && about.use != nil
}

func (k *keys) place(cells []string) *place {
	key := k.joined(cells, k.placeColumns)
	found, ok := k.places[string(key)]
	if !ok {
		own := make([]placeCell, len(k.placeColumns))
		for i, c := range k.placeColumns {
			own[i] = placeCell{c.Role, cells[c.index]}
		}
		found = k.sharedPlace(k.locate(own))
		k.places[string(key)] = found
	}
	return found
}

func (k *keys) period(cells []string, line int) (activity.Period, bool) {
	c := k.periodColumn
	if c == nil {
		return activity.Period{}, true
	}
	cell := cells[c.index]
	period, ok := vocabulary.ParsePeriod(cell)
	switch {
	case ok:
	case vocabulary.IsMissing(cell) && (k.kind == Factors || !k.hasCells(c) && c.value == ""):
		return period, true
	case vocabulary.IsTotal(cell) || vocabulary.IsMean(cell) || vocabulary.IsMissing(cell) && k.kind != StationTable && k.place(cells).scope == everything:
		k.report.skip(line, manyPeriods)
	case vocabulary.IsMissing(cell):
		k.problem(line, c, msg.T("The year is missing. Fill it in on every row.", "缺少年份。请在每一行填写年份。"))
	default:
		k.problem(line, c, msg.T("“%s” is not a year or a decade. Write it as 2007 or 1990s.", "“%s”不是年份或年代。请写作 2007 或 1990s。", msg.Clip(cell)))
	}
	return period, ok
}

// use returns nil after reporting a cell that cannot be read.
func (k *keys) use(cells []string, line int) *use {
	key := k.joined(cells, k.useColumns)
	if found, ok := k.uses[string(key)]; ok {
		return found
	}
	var u use
	valid := true
	for _, c := range k.useColumns {
		if fault := u.set(c.Role, cells[c.index]); fault.EN != "" {
			k.problem(line, c, fault)
			valid = false
		}
	}
	if u.land == activity.Upland && u.regime != "" {
		k.problem(line, k.find(role.Regime), msg.T("Upland has no water regime. Leave the cell blank, or make the land paddy.", "旱地没有水分管理方式。请将此单元格留空，或将土地类型改为水田。"))
		valid = false
	}
	if !valid {
		return nil
	}
	if u.land == "" && k.kind != Factors {
		if u.land = vocabulary.CropLand(u.crop); u.regime != "" {
			u.land = activity.Paddy
		} else if vocabulary.IsCropGroup(u.crop) && u.crop != activity.Vegetables {
			u.land = ""
		}
	}
	k.uses[string(key)] = k.sharedUse(u)
	return k.uses[string(key)]
}

func (u *use) set(f role.Role, cell string) msg.Text {
	if vocabulary.IsMissing(cell) {
		return msg.Text{}
	}
	if vocabulary.IsTotal(cell) {
		u.total = true
		return msg.Text{}
	}
	ok, allowed := true, ""
	switch f {
	case role.Land:
		u.land, ok = vocabulary.ParseLand(cell)
		allowed = "upland (旱地), paddy (水田)"
	case role.Regime:
		u.regime, ok = vocabulary.ParseRegime(cell)
		ok, allowed = ok || strings.EqualFold(cell, "unknown") || strings.EqualFold(cell, "none"), "F, F-D-F, F-D-F-M"
	case role.Climate:
		u.climate, ok = vocabulary.ParseClimate(cell)
		allowed = "wet (湿润), dry (干旱)"
	case role.Irrigated:
		u.irrigated, ok = vocabulary.ParseIrrigated(cell)
		allowed = "true (是), false (否)"
	case role.Crop:
		u.crop, u.cropPart = vocabulary.ParseCropPart(cell)
	case role.Fertilizer:
		u.fertilizer = vocabulary.ParseFertilizer(cell)
	case role.SoilTexture:
		u.soilTexture = vocabulary.ParseSoilTexture(cell)
	}
	if !ok {
		return msg.T("“%s” is not a known value of %s. Use one of: %s.", "“%s”不是 %s 的可用取值。请使用：%s。", msg.Clip(cell), f, allowed)
	}
	return msg.Text{}
}

// describe names a subject in a message.
func (s subject) describe() msg.Text {
	var parts []msg.Text
	if s.place.Name != "" {
		parts = append(parts, s.place.Label())
	}
	for _, key := range []string{s.place.part, s.period.String(), string(s.use.land), string(s.use.regime), s.use.crop, s.use.item} {
		if key != "" {
			parts = append(parts, msg.Plain(msg.Clip(key)))
		}
	}
	return msg.List(parts, len(parts))
}
