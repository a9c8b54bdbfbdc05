package records

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// Figure is one number of a table in which each cell stands for itself. It holds no pointers, since there may be millions.
type Figure struct {
	Value    float64 // in the base unit
	Rounding float32 // half of its last printed digit
	Subject  int32   // an index into the table's Subjects
	Series   int32   // and into its Series
	Line     int32
}

// Series is what the figures of one column are in the rows with one label.
type Series struct {
	vocabulary.Meaning
	Text   string // the label or header that says so
	Column string // the header

	column *schema.Column
	count  int
	fault  msg.Problem // of its unit, at its first figure that needs one
	unfit  msg.Text
	unused bool
}

// figureReader reads statistics in any layout, and activity data in long form or with years or regions across.
type figureReader struct {
	*keyCells
	labelColumns []*schema.Column // item, element and unit, where present
	columns      []*schema.Column // of figures
	placeOf      []*Place         // for each of those that has one in its header
	shared       []*schema.Column
	labels       cache[*label]
	months       years[monthly]
}

// label is one combination of a row's item, element and unit cells.
type label struct {
	*schema.Label
	series []int32 // for each column of figures and each shared column; notWanted if they are not used
	wanted bool
}

const notWanted = -1

func (r *reader) readFigures() {
	f := &figureReader{keyCells: r.newKeyCells(), labelColumns: r.columnsOf([]role.Role{role.Item, role.Element, role.Unit})}
	for _, c := range r.schema.Columns {
		switch {
		case c.Shared:
			f.shared = append(f.shared, c)
		case c.Numeric():
			f.columns, f.placeOf = append(f.columns, c), append(f.placeOf, nil)
			if r.noteCropYear(c.Header, c.Period); c.Place != "" {
				f.placeOf[len(f.placeOf)-1] = f.placeNamed(c.Place)
			}
		}
	}
	r.Figures = bulk.Grow(r.Figures, min(r.schema.Table.LinesLeft()*min(len(f.columns), 40), r.options.Room.Figures))
	for r.body.ReadAhead(); r.next(); {
		f.readRow(r.body.Cells, r.body.Line)
	}
	if r.Exceeded {
		return
	}
	f.addYears()
	f.chooseSeries()
	if r.Kind == schema.Activity {
		f.makeRows()
	}
}

func (f *figureReader) readRow(cells []string, line int) {
	l := f.label(cells, line)
	if !l.wanted {
		f.skip(line, OtherItem)
		return
	}
	var about Subject
	month, taken := 0, false
	for i, c := range f.columns {
		if l.series[i] == notWanted {
			continue
		}
		figure, ok := f.figure(c, l.series[i], cells, line)
		if !ok {
			continue
		}
		if !taken {
			if about, taken = f.subject(cells, line); !taken {
				return
			}
			if month, taken = f.month(cells, line); !taken {
				return
			}
		}
		figure.Subject = f.index(f.across(about, i))
		if month := max(month, c.Month); month > 0 && f.Kind == schema.Statistics {
			f.addMonth(figure, month)
			continue
		}
		f.add(figure)
		for j, c := range f.shared {
			if shared, ok := f.figure(c, l.series[len(f.columns)+j], cells, line); ok {
				shared.Subject = figure.Subject
				f.add(shared)
			} else {
				cells[c.Index] = "" // a bad cell is reported once
			}
		}
	}
	if taken {
		f.RowsRead++
	} else {
		f.skip(line, NoFigure)
	}
}

// figure is not ok for a cell that is blank, or was reported.
func (f *figureReader) figure(c *schema.Column, series int32, cells []string, line int) (figure Figure, ok bool) {
	if series == notWanted {
		return figure, false
	}
	s := f.Series[series]
	value, rounding := f.rounded(c, cells[c.Index], line)
	if !activity.Given(value) {
		return figure, false
	}
	// Nothing is nothing in any unit.
	if s.count++; s.unfit.EN != "" && s.fault.Line == 0 && value != 0 {
		s.fault = f.unitProblem(s, line)
	}
	return Figure{Value: value * s.Unit.Scale, Rounding: float32(rounding * s.Unit.Scale), Series: series, Line: int32(line)}, true
}

// unitProblem points at the cell that should hold the unit.
func (f *figureReader) unitProblem(s *Series, line int) msg.Problem {
	problem := msg.Problem{File: f.Label, Line: f.schema.Table.HeaderLine, Text: s.unfit, Mappable: true}
	if at := cmp.Or(f.schema.Find(role.Unit), f.schema.Find(role.Item)); at != nil {
		problem.Line, problem.Column = line, at.Header
	} else if s.column.Role != role.Value {
		problem.Column = s.Column
	}
	return problem
}

func (f *figureReader) add(figure Figure) {
	if f.Figures = append(f.Figures, figure); len(f.Figures) > f.options.Room.Figures {
		f.exceed(msg.T("There are more than %d figures. Add up small places first, or split the table by period.",
			"数值超过 %d 个。请先汇总较小的地区，或按时期拆分表格。", MostFigures))
	}
}

// across gives a row's subject the keys in the header of one column of figures.
func (f *figureReader) across(about Subject, column int) Subject {
	c := f.columns[column]
	if c.Period.Year != 0 {
		about.Period = c.Period
	}
	if place := f.placeOf[column]; place != nil {
		about.Place = place
	}
	if c.Land != "" {
		onLand := *about.Use
		if onLand.Land = c.Land; c.Land == activity.Upland {
			onLand.Regime = ""
		}
		about.Use = f.options.Keys.Use(onLand)
	}
	return about
}

func (f *figureReader) label(cells []string, line int) *label {
	if l := f.labels.get(cells, f.labelColumns); l != nil {
		return l
	}
	text := map[role.Role]string{}
	for _, c := range f.labelColumns {
		if text[c.Role] = cells[c.Index]; cells[c.Index] == table.UncomputedText {
			f.problem(line, c, table.UncomputedAdvice)
		}
	}
	l := f.labels.put(&label{Label: f.schema.LabelOf(text[role.Item], text[role.Element], text[role.Unit])})
	if f.hasTooManyLabels() {
		f.exceed(msg.T("The table has more than %d different items. Keep only the agricultural ones.", "表中的指标超过 %d 种。请只保留农业指标。", MostLabels))
	}
	for _, c := range slices.Concat(f.columns, f.shared) {
		l.series = append(l.series, f.newSeries(c, l.Label))
		l.wanted = l.wanted || l.series[len(l.series)-1] != notWanted && !c.Shared
	}
	if !l.wanted {
		f.Unused.Add(l.Text)
	}
	return l
}

// newSeries returns notWanted for figures that the table's kind does not read.
func (f *figureReader) newSeries(c *schema.Column, l *schema.Label) int32 {
	m, text := f.schema.Figures(c, l)
	if f.Kind == schema.Statistics && m.Item == "" || f.Kind == schema.Activity && !slices.Contains(role.OfRow, m.Role) {
		if refusal := f.schema.RefusalOf(m); refusal.EN != "" {
			f.refuse(schema.Refused(text, refusal))
		}
		return notWanted
	}
	s := &Series{Meaning: m, Text: text, Column: c.Header, column: c}
	s.Unit, s.unfit = f.schema.UnitOfFigures(m, c, l)
	f.Series = append(f.Series, s)
	return int32(len(f.Series) - 1)
}
