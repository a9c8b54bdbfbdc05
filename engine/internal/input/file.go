package input

import (
	"errors"
	"maps"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// MostTables is the limit for one file.
const MostTables = 1_000

var emptyFile = msg.T("The file is empty.", "文件为空。")

// readFile is what became of one file.
type readFile struct {
	File
	tables      []*records.Table // those that gave something
	titlePlaces records.Names    // the regions that only a title or the file's name gives
	rejected    []rejected
	problems    msg.Problems
	notes       msg.Notes // they do not name the file
	exceeded    bool      // a limit was passed, so reading stops

	tableCount int
	hintsUsed  map[string]bool
}

// rejected is a table, or a whole file, that gave nothing.
type rejected struct {
	msg.Problem
	weight msg.Weight
}

// newReadFile takes what the file holds off the room in the options.
func newReadFile(file File, options *records.Options) *readFile {
	f := &readFile{File: file, hintsUsed: map[string]bool{}}
	for _, sheet := range f.open() {
		tables := layout.Scan(sheet)
		for !f.exceeded && tables.Next() {
			f.readTable(tables, options)
		}
		f.fail(sheet.Label, tables.Err)
	}
	if len(f.tables)+len(f.rejected)+f.problems.Count() == 0 {
		f.rejected = []rejected{{msg.Problem{File: f.Name, Text: emptyFile}, msg.Assumption}}
	}
	f.notes.Add(f.Hints.Unused(f.hintsUsed)...)
	return f
}

// open returns no sheets when the file or its hints cannot be used.
func (f *readFile) open() []layout.Sheet {
	for _, fault := range f.Hints.Faults() {
		f.problems.Add(msg.Problem{File: f.Name, Text: fault, Mappable: true})
	}
	if f.problems.Count() > 0 {
		return nil
	}
	book, err := table.Open(f.Data)
	if err != nil {
		f.fail(f.Name, err)
		return nil
	}
	f.notes.Add(book.Notes...)
	sheets := make([]layout.Sheet, len(book.Sheets))
	for i, one := range book.Sheets {
		sheets[i] = layout.Sheet{Sheet: one, Label: f.Name, HeaderLine: f.Hints.HeaderLine, IsNamed: f.Hints.Names}
		if len(sheets) > 1 {
			sheets[i].Label += " [" + msg.Clip(one.Name) + "]"
		}
	}
	return sheets
}

// fail takes a *table.Error, or nil.
func (f *readFile) fail(label string, err error) {
	fault, ok := errors.AsType[*table.Error](err)
	if !ok {
		return
	}
	problem := msg.Problem{File: label, Line: fault.Line, Text: fault.Text, Mappable: fault.Line > 0 && fault.Line == f.Hints.HeaderLine}
	if fault.NotTable {
		f.rejected = append(f.rejected, rejected{problem, msg.Assumption})
	} else {
		f.problems.Add(problem)
	}
}

func (f *readFile) readTable(tables *layout.Scanner, options *records.Options) {
	if f.tableCount++; f.tableCount > MostTables {
		f.exceeded = true
		f.problems.Add(msg.Problem{File: f.Name, Text: msg.T("The file has more than %d tables. Put them under one header.", "文件中的表格超过 %d 张。请将它们合并到同一个表头下。", MostTables)})
		return
	}
	s := schema.Of(tables.Table, schema.File{Name: f.Name, Hints: f.Hints})
	defer func() { maps.Copy(f.hintsUsed, s.HintsUsed) }()
	body := tables.Body(s.Shape())
	if !s.Readable() {
		f.problems.Merge(s.Problems)
		f.reject(s.Table, s.Rejection)
		return
	}
	t := records.Read(s, body, *options)
	options.Room.Subjects, options.Room.Figures = options.Room.Subjects-len(t.Subjects), options.Room.Figures-len(t.Figures)
	f.problems.Merge(t.Problems)
	if f.exceeded = t.Exceeded; t.Rejection.EN != "" {
		f.reject(s.Table, t.Rejection)
		return
	}
	f.tables = append(f.tables, t)
	f.notes.Add(t.Notes...)
	if s.TitlePlace != "" {
		f.titlePlaces.Add(s.TitlePlace)
	}
}

func (f *readFile) reject(t *layout.Table, why schema.Rejection) {
	if why.EN != "" {
		f.rejected = append(f.rejected, rejected{msg.Problem{File: t.Sheet.Label, Line: t.HeaderLine, Text: why.Text, Mappable: why.Mappable}, why.Weight})
	}
}

func (f *readFile) isSetAside() bool { return len(f.tables) == 0 && f.problems.Count() == 0 }

func (f *readFile) hasNitrogen() bool {
	return slices.ContainsFunc(f.tables, func(t *records.Table) bool { return t.HasNitrogen })
}

// mainRejection returns the reason that matters most, of a file that was set aside.
func (f *readFile) mainRejection() rejected {
	return slices.MinFunc(f.rejected, func(a, b rejected) int { return int(a.weight) - int(b.weight) })
}
