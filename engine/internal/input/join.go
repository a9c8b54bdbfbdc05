package input

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// amountsOf points at the numbers of a row that add up, by position in rowFields.
func amountsOf(row *activity.Row, none *float64) [atPrecipitation]*float64 {
	*none = absent
	amounts := [...]*float64{&row.NKg[0], &row.NKg[1], &row.NKg[2], none, &row.AreaHa, &row.ArableHa, &row.OrganicSoilHa}
	if row.UndividedN {
		amounts[atSynthetic], amounts[atUndivided] = none, &row.NKg[0]
	}
	return amounts
}

func conditionsOf(row *activity.Row) [3]*float64 {
	return [...]*float64{&row.PrecipitationMm, &row.SoilPH, &row.UActivityPct}
}

// finishActivity joins the files' rows, sets totals aside and fills in conditions.
func (r *reader) finishActivity() {
	var sources []*source
	for _, s := range r.sources {
		if len(s.rows) > 0 {
			sources = append(sources, s)
			s.sumGroups()
		}
	}
	for _, s := range sources {
		s.applyRates(sources)
	}
	if r.problems.Err() != nil {
		return
	}
	for i, s := range sources {
		for _, earlier := range sources[:i] {
			s.joinTo(earlier)
		}
	}
	var kept []*group
	for _, s := range sources {
		kept = append(kept, s.groups.list...)
	}
	r.dropTotals(slices.DeleteFunc(kept, func(g *group) bool { return g.dropped }))
	r.checkOverlaps(sources)
	for _, s := range sources {
		s.fillConditions()
		s.keepRows()
	}
	for _, s := range r.sources {
		if len(s.conditions) > 0 && len(sources) == 0 {
			s.fail(msg.T("The table has no nitrogen and no area. Add a column such as synthetic_n_kg, or give it together with an activity table.",
				"表中没有氮用量和面积。请添加 synthetic_n_kg 等列，或与活动数据表一起提供。"))
		}
	}
}

func (s *source) sumGroups() {
	for _, g := range s.groups.list {
		g.sums = [atPrecipitation]float64(noQuantities.values[:atPrecipitation])
	}
	var none float64
	for i, g := range s.rowGroups {
		for at, amount := range amountsOf(&s.rows[i], &none) {
			g.sums[at] = plus(g.sums[at], *amount)
		}
	}
}

// applyRates multiplies rates by the area that another file gives for the same subject.
func (s *source) applyRates(sources []*source) {
	for _, pending := range s.rates {
		row, g := &s.rows[pending.row], s.rowGroups[pending.row]
		for _, other := range sources {
			if match := other.groups.by[g.subject]; match != nil && other != s && g.count == 1 && !activity.Given(row.AreaHa) {
				row.AreaHa = match.sums[atArea]
			}
		}
		if !activity.Given(row.AreaHa) {
			s.problems.Add(msg.Problem{File: row.File, Line: int(row.Line), Text: msg.T(
				"N is given per area, but the row has no area. Give area_ha; an area of 1 gives the emission per hectare.",
				"氮用量按单位面积给出，但此行没有面积。请提供 area_ha；面积填 1 可得到每公顷的排放量。")})
		}
		for at, isRate := range pending.isRate {
			if isRate {
				row.NKg[at] *= row.AreaHa
			}
		}
	}
	if len(s.rates) > 0 {
		s.sumGroups()
	}
}

func (s *source) rowsByGroup(wanted map[*group]*group) map[*group][]*activity.Row {
	rows := map[*group][]*activity.Row{}
	for i, g := range s.rowGroups {
		if wanted[g] != nil {
			rows[g] = append(rows[g], &s.rows[i])
		}
	}
	return rows
}

// joinTo moves what s adds about a subject into the earlier file's rows, and checks what both give.
func (s *source) joinTo(earlier *source) {
	partner := map[*group]*group{}
	for _, g := range s.groups.list {
		if first := earlier.groups.by[g.subject]; first != nil && !first.dropped && !g.dropped {
			partner[g], partner[first] = first, g
		}
	}
	if len(partner) == 0 {
		return
	}
	own, others := s.rowsByGroup(partner), earlier.rowsByGroup(partner)
	repeated := false
	for _, g := range s.groups.list {
		if first := partner[g]; first != nil {
			repeated = s.joinGroup(g, first, own[g], others[first]) || repeated
		}
	}
	if repeated {
		s.note(s.Name, countedOnce(earlier.Name))
	}
}

func (g *group) nitrogen() float64 {
	return plus(plus(g.sums[0], g.sums[1]), plus(g.sums[2], g.sums[atUndivided]))
}

func (s *source) joinGroup(g, first *group, rows, firstRows []*activity.Row) (repeated bool) {
	g.dropped = true
	differ := func(f role.Role, here, there float64) bool {
		both := activity.Given(here) && activity.Given(there)
		if repeated = repeated || both; !both || near(here, there, sameFigure) {
			return false
		}
		s.problems.Add(msg.Problem{File: g.file, Line: int(g.line), Text: conflict(
			msg.T("%s of %s", "%[2]s 的 %[1]s", f, g.describe()), here, there, string(f.Dimension()), first.file, int(first.line))})
		return true
	}
	undivided := activity.Given(g.sums[atUndivided]) || activity.Given(first.sums[atUndivided])
	if undivided && differ(role.Undivided, g.nitrogen(), first.nitrogen()) {
		return repeated
	}
	var adds []int
	for at, sum := range g.sums {
		if at < atArea && undivided && activity.Given(first.nitrogen()) {
			continue
		}
		if differ(role.OfRow[at], sum, first.sums[at]) {
			return repeated
		}
		if activity.Given(sum) && !activity.Given(first.sums[at]) {
			adds = append(adds, at)
		}
	}
	if len(adds) > 0 && len(firstRows) > 1 {
		s.problems.Add(msg.Problem{File: g.file, Line: int(g.line), Text: msg.T(
			"%s has %d rows for %s, so it is not clear which of them this row's %s belongs to. Put the columns in one table.",
			"%s 中有 %d 行属于 %s，无法确定此行的 %s 对应其中哪一行。请将这些列放入同一张表。", first.file, len(firstRows), g.describe(), role.OfRow[adds[0]])})
		return repeated
	}
	var none float64
	for _, at := range adds {
		firstRows[0].UndividedN = firstRows[0].UndividedN || at == atUndivided
		*amountsOf(firstRows[0], &none)[at], first.sums[at] = g.sums[at], g.sums[at]
	}
	for i, row := range firstRows {
		if len(rows) != 1 && len(rows) != len(firstRows) {
			break
		}
		for at, value := range conditionsOf(rows[i%len(rows)]) {
			if known := conditionsOf(row)[at]; !activity.Given(*known) {
				*known = *value
			} else if len(firstRows) == 1 {
				differ(role.OfRow[atPrecipitation+at], *value, *known)
			}
		}
	}
	return repeated
}

// keepRows hands the rows that were not dropped to the dataset, without a copy if they are the first.
func (s *source) keepRows() {
	count := 0
	var unstated, unplaced lines
	for i, g := range s.rowGroups {
		if g.dropped {
			continue
		}
		if g.place.scope == unlabelled {
			unplaced.add(int(s.rows[i].Line))
		}
		if g.use.land == "" {
			unstated.add(int(s.rows[i].Line))
		}
		if count < i {
			s.rows[count] = s.rows[i]
		}
		count++
	}
	kept := s.rows[:count]
	s.noteUnplaced(s.Name, unplaced)
	if unstated.count == len(kept) && len(kept) > 0 {
		s.note(s.Name, msg.T("No land, crop or water regime is given, so all land is taken as upland.", "未给出土地类型、作物或水分管理方式，所有土地按旱地计。"))
	} else if unstated.count > 0 {
		s.note(s.Name, msg.T("The land is not given on %s and is taken as upland.", "%s未给出土地类型，按旱地计。", unstated.text()))
	}
	if s.data.Rows == nil {
		s.data.Rows = kept
	} else {
		s.data.Rows = append(s.data.Rows, kept...)
	}
}
