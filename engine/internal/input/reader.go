package input

import (
	"errors"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// reader holds the state of one call of Read.
type reader struct {
	options  Options
	data     *Dataset
	problems msg.Problems

	places     map[place]*place
	placeOrder []*place
	uses       map[use]*use
	groupCount int
	exceeded   bool // a limit was passed, so reading stops

	sources  []*source
	replaced []*group
	figures  groups // the statistics of all files

	doneBytes, totalBytes int
}

// source is one file while it is read.
type source struct {
	*reader
	File

	rows       []activity.Row
	rowGroups  []*group // one for each row
	groups     groups
	classes    map[subject]*activity.Class
	rates      []rate
	conditions []condition

	tables  int
	hinted  map[string]bool // the keys of Hints.Columns that were found
	reports []*report
	unread  []msg.Problem // why blocks were passed over
}

func newReader(options Options) *reader {
	return &reader{options: options, data: &Dataset{}, places: map[place]*place{}, uses: map[use]*use{}}
}

func (r *reader) newSource(file File) *source {
	return &source{reader: r, File: file, classes: map[subject]*activity.Class{}, hinted: map[string]bool{}}
}

func (r *reader) progress(fraction float64) {
	if r.options.Progress != nil {
		r.options.Progress(fraction)
	}
}

func (r *reader) readFile(file File) {
	s := r.newSource(file)
	r.sources = append(r.sources, s)
	before := r.problemCount()
	for _, sheet := range s.open() {
		s.eachBlock(sheet, (*block).read)
	}
	if r.problemCount() > before || r.exceeded {
		return
	}
	s.checkHintsUsed()
	switch {
	case len(s.reports) > 0:
		for _, problem := range s.unread {
			r.data.Notes.Assume(msg.T("Passed over: %s", "已略过：%s", problem.Located()))
		}
	case len(s.unread) > 0:
		for _, problem := range s.unread {
			r.problems.Add(problem)
		}
	default:
		s.fail(emptyFile)
	}
	for _, report := range s.reports {
		s.publish(report)
	}
}

var emptyFile = msg.T("The file is empty.", "文件为空。")

func (r *reader) problemCount() int { return len(r.problems.List) + r.problems.More }

// sheet is a table.Sheet with the name that messages give it.
type sheet struct {
	*table.Sheet
	label string
}

// open returns no sheets when the file or its hints cannot be used.
func (s *source) open() []sheet {
	if !s.checkHints() {
		return nil
	}
	book, err := table.Open(s.Data)
	if err != nil {
		s.tableProblem(s.Name, err)
		return nil
	}
	for _, note := range book.Notes {
		s.note(s.Name, note.Text)
	}
	sheets := make([]sheet, len(book.Sheets))
	for i, one := range book.Sheets {
		sheets[i] = sheet{one, s.Name}
		if len(sheets) > 1 {
			sheets[i].label += " [" + msg.Clip(one.Name) + "]"
		}
	}
	return sheets
}

func (s *source) fail(text msg.Text) { s.problems.Add(msg.Problem{File: s.Name, Text: text}) }

func (s *source) exceed(limit msg.Text) {
	if !s.exceeded {
		s.exceeded = true
		s.fail(limit)
	}
}

func (r *reader) note(file string, text msg.Text) {
	r.data.Notes.Assume(msg.Problem{File: file, Text: text}.Located())
}

func (r *reader) tableProblem(file string, err error) {
	if fault, ok := errors.AsType[*table.Error](err); ok {
		if problem := (msg.Problem{File: file, Line: fault.Line, Text: fault.Text}); !slices.Contains(r.problems.List, problem) {
			r.problems.Add(problem)
		}
	}
}

// read takes the rows of one block, by its kind.
func (b *block) read() {
	before := b.problemCount()
	b.interpret()
	if why := b.lacks(); why.EN != "" {
		b.passOver(why)
	} else if b.settleColumns(); b.problemCount() == before {
		switch {
		case b.kind == Factors:
			b.readFactors()
		case b.kind == StationTable:
			b.readStations()
		case b.kind == WeightTable:
			b.readWeights()
		case b.kind == Activity && !b.spread():
			b.readActivity()
		default:
			b.readFigures()
		}
		b.conclude()
	}
}

func (b *block) passOver(why msg.Text) {
	b.unread = append(b.unread, msg.Problem{File: b.sheet.label, Line: b.headerLine, Text: why})
}
