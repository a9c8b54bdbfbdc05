package records

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// chooseSeries drops the figures of each label that gives way to a better one, and then reports the others' faults.
func (f *figureReader) chooseSeries() {
	// With years across, one label has a series for each year.
	var labels []*Series
	type identity struct{ text, name string }
	first := map[identity]*Series{}
	for _, s := range f.Series {
		if id := (identity{s.BareText(), s.Item + string(s.Role)}); s.count > 0 && first[id] == nil {
			first[id], labels = s, append(labels, s)
		}
	}
	for _, s := range labels {
		s.unused = f.givesWay(s, labels)
	}
	dropped := false
	for _, s := range f.Series {
		if s.count == 0 {
			continue
		}
		if s.unused = first[identity{s.BareText(), s.Item + string(s.Role)}].unused; s.unused {
			dropped = true
			f.Unused.Add(s.BareText())
		} else {
			f.accept(s)
		}
	}
	if dropped {
		f.dropUnused()
	}
}

// BareText is the label without the year in its header.
func (s *Series) BareText() string {
	if s.column.Role == role.Value || s.column.Period.Year == 0 {
		return s.Text
	}
	text, _ := vocabulary.CutPeriod(s.Text)
	return text
}

// givesWay reports whether another label gives the same more surely. Two that are equally unsure both give way.
func (f *figureReader) givesWay(s *Series, labels []*Series) bool {
	// A part without a unit is not needed beside its whole.
	if s.Part != vocabulary.Whole && s.unfit.EN != "" &&
		slices.ContainsFunc(labels, func(other *Series) bool { return other.Item == s.Item && other.Part == vocabulary.Whole }) {
		return true
	}
	isRival := func(other *Series) bool {
		return other != s && schema.Rivals(s.Meaning, other.Meaning) && (s.Leftover != "" && other.Leftover != s.Leftover || !other.Yields)
	}
	if s.Yields && slices.ContainsFunc(labels, isRival) {
		if s.Leftover != "" && s.IsNitrogen() {
			f.refuse(schema.Rejection{Text: schema.LeftoverUnused(s.BareText(), s.Meaning), Weight: msg.Warning, Mappable: true})
		}
		return true
	}
	// A guess whose unit does not fit was a wrong guess.
	return s.Leftover != "" && s.fault.Line > 0 && !s.IsNitrogen()
}

func (f *figureReader) accept(s *Series) {
	if s.fault.Line > 0 && !slices.ContainsFunc(f.Problems.List, func(known msg.Problem) bool { return known.Text == s.fault.Text }) {
		f.Problems.Add(s.fault)
	}
	if s.column.Role == role.Value {
		f.understood(Column{s.Text, nameOf(s.Meaning, f.Kind), s.Unit.Name})
	} else {
		f.understood(Column{s.column.Label(), nameOf(s.Meaning, f.Kind), s.Unit.Name})
	}
	f.holds(s.Meaning)
	if s.Assumed {
		f.Notes.Assume(msg.T("Animals that are not said to be slaughtered are read as the stock.", "未注明出栏的牲畜数量按存栏读取。"))
	}
	// Of statistics, another file may yet give the same more surely.
	if s.Leftover != "" && f.Kind == schema.Activity {
		f.Notes.Warn(schema.LeftoverUsed(s.BareText(), s.Meaning))
	}
}

// dropUnused also drops the shared figures that follow a dropped one.
func (f *figureReader) dropUnused() {
	dropping := false
	f.Figures = slices.DeleteFunc(f.Figures, func(figure Figure) bool {
		s := f.Series[figure.Series]
		if !s.column.Shared {
			dropping = s.unused
		}
		return dropping || s.unused
	})
	if len(f.Figures) == 0 {
		f.RowsRead = 0
	}
}

// makeRows puts the figures of an activity table together. A quantity that comes again starts another row,
// so that repeated rows add up.
func (f *figureReader) makeRows() {
	type piece struct {
		quantities
		subject, line int32
	}
	var pieces []piece
	latest := make([]int, len(f.Subjects)) // from 1
	describes := true
	for _, figure := range f.Figures {
		s := f.Series[figure.Series]
		at, in := slices.Index(role.OfRow, s.Role), &latest[figure.Subject]
		if *in == 0 || !s.column.Shared && activity.Given(pieces[*in-1].values[at]) {
			if len(pieces) == MostSubjects {
				f.exceed(tooManySubjects)
				return
			}
			pieces = append(pieces, piece{noQuantities, figure.Subject, figure.Line})
			*in = len(pieces)
		}
		pieces[*in-1].set(at, figure.Value, &vocabulary.Unit{Scale: 1, Dimension: s.Unit.Dimension})
		describes = describes && at >= AtPrecipitation
	}
	f.Figures, f.Series, f.RowsRead = nil, nil, 0
	maker := newRowMaker(f.keyCells)
	for i := range pieces {
		if p := &pieces[i]; describes {
			maker.addCondition(f.Subjects[p.subject], &p.quantities, int(p.line))
		} else {
			maker.addRow(p.subject, &p.quantities, int(p.line))
		}
	}
}
