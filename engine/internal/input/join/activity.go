package join

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// rowFile holds the activity rows of one file, in groups by subject.
type rowFile struct {
	name      string
	prevails  bool
	rows      []activity.Row
	rowGroups []int32 // for each row, an index into groups
	groups    []group
	rates     []records.Rate
	by        map[records.Subject]int32 // made when first needed
}

// newRowFile takes the rows of a file's first table without a copy. If places were renamed, one table can have a subject twice.
func newRowFile(file File, renamed bool) *rowFile {
	f := &rowFile{name: file.Name}
	tables := slices.DeleteFunc(slices.Clone(file.Tables), func(t *records.Table) bool { return len(t.Rows) == 0 })
	for _, t := range tables {
		for _, rate := range t.Rates {
			rate.Row += len(f.rows)
			f.rates = append(f.rates, rate)
		}
		f.groups = slices.Grow(f.groups, len(t.Subjects))
		groupOf := make([]int32, len(t.Subjects)) // from 1
		for i, subject := range t.RowSubjects {
			if groupOf[subject] == 0 {
				groupOf[subject] = 1 + f.add(group{Subject: t.Subjects[subject], file: t.Label, line: t.Rows[i].Line}, len(tables) > 1 || renamed)
			}
			t.RowSubjects[i] = groupOf[subject] - 1
			f.groups[t.RowSubjects[i]].count++
		}
		if f.prevails = t.Prevails; f.rows == nil {
			f.rows, f.rowGroups = t.Rows, t.RowSubjects
		} else {
			f.rows, f.rowGroups = append(f.rows, t.Rows...), append(f.rowGroups, t.RowSubjects...)
		}
	}
	f.sumGroups()
	return f
}

// add returns the index of a group, or of an earlier one with its subject if there can be one.
func (f *rowFile) add(g group, mayRepeat bool) int32 {
	if mayRepeat {
		if f.find(g.Subject) != nil {
			return f.by[g.Subject]
		}
		f.by[g.Subject] = int32(len(f.groups))
	}
	f.groups = append(f.groups, g)
	return int32(len(f.groups) - 1)
}

func (f *rowFile) find(about records.Subject) *group {
	if f.by == nil {
		f.by = make(map[records.Subject]int32, len(f.groups))
		for i := range f.groups {
			f.by[f.groups[i].Subject] = int32(i)
		}
	}
	if at, ok := f.by[about]; ok {
		return &f.groups[at]
	}
	return nil
}

func (f *rowFile) groupOf(row int) *group { return &f.groups[f.rowGroups[row]] }

// kept returns the groups that are not dropped.
func (f *rowFile) kept() []*group {
	kept := make([]*group, 0, len(f.groups))
	for i := range f.groups {
		if !f.groups[i].dropped {
			kept = append(kept, &f.groups[i])
		}
	}
	return kept
}

// amountsOf points at the numbers of a row that add up, by position in role.Amounts.
func amountsOf(row *activity.Row, none *float64) [records.AtPrecipitation]*float64 {
	*none = absent
	amounts := [...]*float64{&row.NKg[0], &row.NKg[1], &row.NKg[2], none, &row.AreaHa, &row.ArableHa, &row.OrganicSoilHa}
	if row.UndividedN {
		amounts[records.AtSynthetic], amounts[records.AtUndivided] = none, &row.NKg[0]
	}
	return amounts
}

func conditionsOf(row *activity.Row) [3]*float64 {
	return [...]*float64{&row.PrecipitationMm, &row.SoilPH, &row.UActivityPct}
}

func (f *rowFile) sumGroups() {
	for i := range f.groups {
		f.groups[i].sums = noAmounts
	}
	var none float64
	for i := range f.rows {
		sums := &f.groupOf(i).sums
		for at, amount := range amountsOf(&f.rows[i], &none) {
			sums[at] = records.Plus(sums[at], *amount)
		}
	}
}

// joinActivity joins the files' rows, sets totals aside and fills in conditions.
func (j *joiner) joinActivity(all []File) {
	var files []*rowFile
	var conditions []records.Condition
	for _, file := range all {
		if f := newRowFile(file, j.renamed); len(f.rows) > 0 {
			files = append(files, f)
		}
		for _, t := range file.Tables {
			conditions = append(conditions, t.Conditions...)
		}
	}
	if len(files) == 0 && len(conditions) > 0 {
		j.refuseConditionsAlone(conditions[0].File)
	}
	for _, f := range files {
		j.applyRates(f, files)
	}
	if j.problems.Count() > 0 || len(files) == 0 {
		return
	}
	j.joinRowFiles(files)
	var kept []*group
	present := map[*records.Place]bool{}
	for _, f := range files {
		kept = append(kept, f.kept()...)
	}
	for _, g := range kept {
		present[g.Place] = true
	}
	totals := j.newTotals(present)
	totals.drop(kept)
	totals.note()
	j.checkOverlaps(files)
	known := j.knownConditions(conditions)
	for _, f := range files {
		j.fillConditions(f, known)
		j.keepRows(f)
	}
}

func (j *joiner) refuseConditionsAlone(file string) {
	if len(j.Statistics) > 0 {
		j.Notes.Assume(in(file, 0, msg.T("The table has no nitrogen and no area, and is not used: it can only complete an activity table.",
			"表中没有氮用量和面积，未使用：此类表格只能用于补充活动数据表。")))
		return
	}
	j.problems.Add(msg.Problem{File: file, Mappable: true, Text: msg.T("The table has no nitrogen and no area. Add a column such as synthetic_n_kg, or give it together with an activity table.",
		"表中没有氮用量和面积。请添加 synthetic_n_kg 等列，或与活动数据表一起提供。")})
}

// applyRates multiplies rates by the area that another file gives for the same subject.
func (j *joiner) applyRates(f *rowFile, files []*rowFile) {
	for _, pending := range f.rates {
		row, g := &f.rows[pending.Row], f.groupOf(pending.Row)
		for _, other := range files {
			if other == f || g.count > 1 || activity.Given(row.AreaHa) {
				continue
			}
			if match := other.find(g.Subject); match != nil {
				row.AreaHa = match.sums[records.AtArea]
			}
		}
		if !activity.Given(row.AreaHa) {
			j.problems.Add(msg.Problem{File: row.File, Line: int(row.Line), Mappable: true, Text: msg.T(
				"N is given per area, but the row has no area. Give area_ha; an area of 1 gives the emission per hectare.",
				"氮用量按单位面积给出，但此行没有面积。请提供 area_ha；面积填 1 可得到每公顷的排放量。")})
		}
		for at, isRate := range pending.IsRate {
			if isRate {
				row.NKg[at] *= row.AreaHa
			}
		}
	}
	if len(f.rates) > 0 {
		f.sumGroups()
	}
}

// keepRows hands the rows that were not dropped to the dataset, without a copy if they are the first.
func (j *joiner) keepRows(f *rowFile) {
	count := 0
	var unstated, unplaced layout.Lines
	for i := range f.rows {
		g := f.groupOf(i)
		if g.dropped {
			continue
		}
		if g.Place.Scope == records.Unlabelled {
			unplaced.Add(int(f.rows[i].Line))
		}
		if g.Use.Land == "" {
			unstated.Add(int(f.rows[i].Line))
		}
		if count < i {
			f.rows[count] = f.rows[i]
		}
		count++
	}
	j.groups = append(j.groups, f.groups)
	j.noteUnplaced(f.name, unplaced)
	if unstated.Count == count && count > 0 {
		j.Notes.Add(f.unstatedLand().Note(msg.Assumption, in(f.name, 0, msg.T("No land, crop or water regime is given, so all land is taken as upland.", "未给出土地类型、作物或水分管理方式，所有土地按旱地计。"))))
	} else if unstated.Count > 0 {
		j.Notes.Add(f.unstatedLand().Note(msg.Assumption, in(f.name, 0, msg.T("The land is not given on %s and is taken as upland.", "%s未给出土地类型，按旱地计。", unstated.Text()))))
	}
	if j.Rows == nil {
		j.Rows = f.rows[:count]
	} else {
		j.Rows = append(j.Rows, f.rows[:count]...)
	}
}

func (f *rowFile) unstatedLand() *records.Concern {
	concern := &records.Concern{}
	for i := range f.groups {
		if g := &f.groups[i]; !g.dropped && g.Use.Land == "" {
			concern.AddPlace(g.Place, g.Period)
		}
	}
	return concern
}
