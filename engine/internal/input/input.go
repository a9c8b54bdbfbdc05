// Package input reads users' tables: docs/input.md describes what it accepts. It runs each file through
// the stages, sets aside the files that hold nothing useful, and tells the user what was understood.
//
//	table    bytes to sheets of cells
//	layout   a sheet to tables: titles, header, body
//	schema   a table and the user's hints to its kind and its columns' meanings
//	records  a body and its schema to typed records
//	join     the records of all files to one data set
//
// Layout, schema and records ask package vocabulary what a label or a cell says.
package input

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/join"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Kind is a kind of table.
type Kind = schema.Kind

// The kinds of table.
const (
	Activity     = schema.Activity
	Statistics   = schema.Statistics
	Factors      = schema.Factors
	Field        = schema.Field
	StationTable = schema.Stations
	WeightTable  = schema.Weights
)

// The stages' values that callers meet.
type (
	Hints   = schema.Hints
	Station = records.Station
	Weight  = records.Weight
	Column  = records.Column
)

// File is one file as the user gave it.
type File struct {
	Name  string
	Data  []byte
	Hints Hints
}

// Options apply to all files.
type Options struct {
	// Feature looks a name or code up in the user's own boundaries. A place below
	// the province that it finds stays as it is instead of rolling up. It may be nil.
	Feature func(name string) (canonical string, ok bool)
	// Progress is told the share of the bytes read so far. It may be nil.
	Progress func(fraction float64)
}

// Dataset is all that was read.
type Dataset struct {
	Rows       []activity.Row
	Statistics []activity.Statistic
	Factors    []activity.OwnFactor
	Stations   []Station
	Weights    []Weight
	Summaries  []Summary // one for each file, or for each kind of table in it
	Notes      msg.Notes
}

// Read reads the files and joins them. Its error is a *msg.Problems.
func Read(files []File, options Options) (*Dataset, error) {
	keys := &records.Keys{}
	read := readFiles(files, keys, options)
	if problems := problemsOf(read); problems.Err() != nil {
		return nil, problems
	}
	data := &Dataset{Notes: notesOf(read)}
	toJoin := make([]join.File, len(read))
	for i, f := range read {
		toJoin[i], data.Summaries = join.File{Name: f.Name, Tables: f.tables}, append(data.Summaries, f.summaries()...)
	}
	joined, err := join.Files(toJoin, join.Options{Keys: keys, Feature: options.Feature})
	if err != nil {
		return nil, err
	}
	data.Rows, data.Statistics, data.Factors, data.Stations, data.Weights = joined.Rows, joined.Statistics, joined.Factors, joined.Stations, joined.Weights
	data.Notes.Add(joined.Notes...)
	if options.Progress != nil {
		options.Progress(1)
	}
	return data, nil
}

// readFiles stops after a file that passes a limit.
func readFiles(files []File, keys *records.Keys, options Options) (read []*readFile) {
	totalBytes, doneBytes := 1, 0
	for _, file := range files {
		totalBytes += len(file.Data)
	}
	own := records.Options{Keys: keys, Feature: options.Feature, Room: records.Size{Subjects: records.MostSubjects, Figures: records.MostFigures}}
	for _, file := range files {
		if options.Progress != nil {
			own.Progress = func(fraction float64) {
				options.Progress((float64(doneBytes) + fraction*float64(len(file.Data))) / float64(totalBytes))
			}
		}
		f := newReadFile(file, &own)
		if read, doneBytes = append(read, f), doneBytes+len(file.Data); f.exceeded {
			break
		}
	}
	return read
}

// problemsOf counts a file that holds nothing useful as a problem only if no other has N, or the user said what it holds.
func problemsOf(files []*readFile) *msg.Problems {
	problems := &msg.Problems{}
	hasNitrogen := slices.ContainsFunc(files, (*readFile).hasNitrogen)
	// Once the faults of another file are mended, it may have N.
	mayHave := slices.ContainsFunc(files, func(f *readFile) bool { return f.problems.Count() > 0 })
	for _, f := range files {
		problems.Merge(f.problems)
		if f.isSetAside() && (!hasNitrogen && !mayHave || f.Hints.Kind != "") {
			for _, rejected := range f.rejected {
				problems.Add(rejected.Problem)
			}
		}
	}
	return problems
}
