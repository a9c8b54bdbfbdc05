package records

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Positions in role.OfRow.
const (
	AtSynthetic = iota
	AtOrganic
	AtResidue
	AtUndivided
	AtArea
	AtArable
	AtOrganicSoil
	AtPrecipitation
	AtSoilPH
	AtUActivity
	quantityCount
)

// quantities are the numbers of one row in base units, by position in role.OfRow.
type quantities struct {
	values [quantityCount]float64
	isRate [AtArea]bool
}

var noQuantities = func() (q quantities) {
	for i := range q.values {
		q.values[i] = absent
	}
	return q
}()

func (q *quantities) set(at int, value float64, unit *vocabulary.Unit) {
	if q.values[at] = value * unit.Scale; at < AtArea {
		q.isRate[at] = unit.Dimension == activity.KgPerHa
	}
}

// Rate is a row whose N is still per hectare, because its area is in another table.
type Rate struct {
	Row    int
	IsRate [3]bool // by source
}

// Condition is a row with no amounts. It describes the rows of other tables.
type Condition struct {
	Subject
	Values [quantityCount - AtPrecipitation]float64
	File   string
	Line   int
}

// slot is a column that holds one of a row's quantities.
type slot struct {
	*schema.Column
	at        int
	blanks    layout.Lines
	isBlankIn []bool // by index into Subjects
}

func (s *slot) addBlank(line int, subject int32) {
	if s.blanks.Add(line); int(subject) >= len(s.isBlankIn) {
		s.isBlankIn = append(s.isBlankIn, make([]bool, int(subject)+1-len(s.isBlankIn))...)
	}
	s.isBlankIn[subject] = true
}

// rowMaker makes activity rows of subjects and their quantities.
type rowMaker struct {
	*keyCells
	classOf []*activity.Class // by index into Subjects
	classes map[Subject]*activity.Class
	// countyOf holds nil for a subject that is a whole region.
	countyOf []*string
}

func newRowMaker(k *keyCells) *rowMaker {
	return &rowMaker{keyCells: k, classes: map[Subject]*activity.Class{}}
}

// readRows reads a table in which one row is one piece of land.
func (r *reader) readRows() {
	var slots []slot
	describes := true
	for _, c := range r.schema.Columns {
		if at := slices.Index(role.OfRow, c.Role); at >= 0 {
			slots = append(slots, slot{Column: c, at: at})
			describes = describes && at >= AtPrecipitation
		}
	}
	maker, format := newRowMaker(r.newKeyCells()), r.schema.Find(role.Format)
	var sources *bySource
	var quick *shortcut
	if c := r.schema.Find(role.Source); c != nil {
		sources = &bySource{maker, c, map[Subject]int{}}
	} else if !describes {
		quick = newShortcut(maker, slots)
	}
	if quick == nil {
		r.body.ReadAhead()
	}
	expected := r.schema.Table.LinesLeft()
	r.Rows, r.RowSubjects = bulk.Grow(r.Rows, expected), bulk.Grow(r.RowSubjects, expected)
	for r.next() {
		cells, line := r.body.Cells, r.body.Line
		if !r.isReadableFormat(format, cells, line) {
			continue
		}
		q := noQuantities
		switch about, ok := maker.readRow(slots, &q); {
		case !ok:
		case sources != nil:
			sources.add(about, &q, cells[sources.column.Index], line)
		case describes:
			maker.addCondition(about, &q, line)
		default:
			maker.addRow(maker.index(about), &q, line)
		}
		if quick != nil {
			quick.run()
		}
	}
	for _, s := range slots {
		if s.blanks.Count > 0 && s.blanks.Count < r.RowsRead && format == nil {
			r.noteBlanks(s)
		}
	}
}

// noteBlanks warns if enough rows lack their N for the result to be too low.
func (r *reader) noteBlanks(s slot) {
	var blank, lacking Concern
	for subject, isBlank := range s.isBlankIn {
		if about := r.Subjects[subject]; isBlank {
			blank.AddPlace(about.Place, about.Period)
		}
	}
	note := blank.Note(msg.Assumption, msg.T("%s has no value on %s; it is taken as not given.", "%s 在%s没有数值，视为未提供。", msg.Clip(s.Label()), s.blanks.Text()))
	count := 0
	for i := range r.Rows {
		if row := &r.Rows[i]; s.at < AtArea && !slices.ContainsFunc(row.NKg[:], activity.Given) {
			lacking.Add(row.Region, row.Period)
			count++
		}
	}
	if float64(count) >= msg.WarningShare*float64(len(r.Rows)) && count > 0 {
		note = lacking.Note(msg.Warning, msg.T("%s Rows with no N at all make the result too low: fill them in, or write 0.", "%s完全没有氮用量的行会使结果偏低：请补全，或填写 0。", note.Text))
	}
	r.Notes.Add(note)
}

// readRow is not ok for a row that was reported or skipped.
func (m *rowMaker) readRow(slots []slot, q *quantities) (about Subject, ok bool) {
	cells, line := m.body.Cells, m.body.Line
	given, before := 0, m.Problems.Count()
	for i := range slots {
		s := &slots[i]
		if value := m.amount(s.Column, cells[s.Index], line); activity.Given(value) {
			q.set(s.at, value, &s.Unit)
			given++
		}
	}
	if given == 0 && m.Problems.Count() == before {
		m.skip(line, NoFigure)
		return about, false
	}
	if about, ok = m.subject(cells, line); !ok || m.Problems.Count() > before {
		return about, false
	}
	for i := 0; given < len(slots) && i < len(slots); i++ {
		if s := &slots[i]; s.at <= AtArea && !activity.Given(q.values[s.at]) {
			s.addBlank(line, m.index(about))
		}
	}
	return about, true
}

func (m *rowMaker) addCondition(about Subject, q *quantities, line int) {
	m.countRow(q, line)
	m.index(about)
	m.Conditions = append(m.Conditions, Condition{about, [3]float64(q.values[AtPrecipitation:]), m.Label, line})
}

func (m *rowMaker) countRow(q *quantities, line int) {
	if m.RowsRead++; q.values[AtSoilPH] > 14 {
		m.problem(line, m.schema.Find(role.SoilPH), msg.T("A pH of %v is not possible. Give it between 0 and 14.", "pH 不可能为 %v。请填写 0 到 14 之间的值。", q.values[AtSoilPH]))
	}
}

func (m *rowMaker) addRow(subject int32, q *quantities, line int) {
	m.countRow(q, line)
	v, pending := &q.values, false
	for at, isRate := range q.isRate {
		if isRate && activity.Given(v[AtArea]) {
			v[at] *= v[AtArea]
			q.isRate[at] = false
		} else if isRate {
			pending = true
		}
	}
	undivided := activity.Given(v[AtUndivided]) && m.takeUndivided(q, line)
	if pending {
		m.Rates = append(m.Rates, Rate{len(m.Rows), [3]bool(q.isRate[:AtUndivided])})
	}
	for len(m.classOf) <= int(subject) {
		about := &m.Subjects[len(m.classOf)]
		m.classOf, m.countyOf = append(m.classOf, m.class(*about)), append(m.countyOf, nil)
		if about.Place.Part != "" {
			m.countyOf[len(m.countyOf)-1] = &about.Place.Part
		}
	}
	m.RowSubjects = append(m.RowSubjects, subject)
	m.Rows = append(m.Rows, activity.Row{
		Class: m.classOf[subject], County: m.countyOf[subject], Line: int32(line), UndividedN: undivided, NKg: [3]float64(v[:AtUndivided]),
		StrawNKg: absent, AreaHa: v[AtArea], ArableHa: v[AtArable], OrganicSoilHa: v[AtOrganicSoil],
		PrecipitationMm: v[AtPrecipitation], SoilPH: v[AtSoilPH], UActivityPct: v[AtUActivity],
	})
}

// takeUndivided uses N of unstated source when no source is given, and otherwise checks it as their total.
func (m *rowMaker) takeUndivided(q *quantities, line int) bool {
	parts := absent
	for _, kg := range q.values[:AtUndivided] {
		parts = Plus(parts, kg)
	}
	total := q.values[AtUndivided]
	if !activity.Given(parts) {
		q.values[AtSynthetic], q.isRate[AtSynthetic] = total, q.isRate[AtUndivided]
		return true
	}
	if !Near(parts, total, TotalTolerance) {
		m.mappable(line, m.schema.Find(role.Undivided), msg.T("The N in all (%.6g) is not the sum of its sources (%.6g). If this column is fertilizer only, name it synthetic_n; otherwise remove it.",
			"总氮量（%.6g）不等于各来源之和（%.6g）。若此列仅为化肥氮，请命名为 synthetic_n；否则请删除此列。", total, parts))
	}
	return false
}

// class gives the counties of a province one class.
func (m *rowMaker) class(about Subject) *activity.Class {
	isPart := about.Place.Part != ""
	if isPart {
		about.Place = m.options.Keys.Place(Place{Region: about.Place.Region})
		if class := m.classes[about]; class != nil {
			return class
		}
	}
	u := about.Use
	class := &activity.Class{
		Region: about.Place.Region, Period: about.Period, Land: cmp.Or(u.Land, activity.Upland), Regime: u.Regime, Climate: u.Climate,
		Crop: u.Crop, Fertilizer: u.Fertilizer, SoilTexture: u.SoilTexture, Irrigated: u.Irrigated == "true", File: m.Label,
	}
	if isPart {
		m.classes[about] = class
	}
	return class
}
