// Package input finds out what a table holds and turns its cells into activity rows,
// statistics, factors, stations and weights. docs/input.md describes what it accepts.
//
// A file is cut into blocks, each a header with the rows below it (layout.go). The
// header gives every column a meaning and the block a kind (columns.go, kind.go). One
// reader for each kind takes the rows. Last, files are joined and totals set aside.
package input

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Kind is a kind of table.
type Kind string

// The kinds of table.
const (
	Activity     Kind = "activity"
	Statistics   Kind = "statistics"
	Factors      Kind = "factors"
	Field        Kind = "field"
	StationTable Kind = "stations"
	WeightTable  Kind = "weights"
)

// Kinds lists the kinds of table.
var Kinds = []Kind{Activity, Statistics, Factors, Field, StationTable, WeightTable}

// The limits beyond those of package table.
const (
	MostGroups = 1_000_000 // distinct combinations of region, period and other keys, in all files together
	MostItems  = 20_000    // distinct labels of items in one table
	MostTables = 1_000     // in one file
)

// Hints are what the user says about a file when recognition is not enough.
type Hints struct {
	Kind       Kind
	HeaderLine int
	// Columns maps a header, an item's label or "#3" for the third column to one of Choices.
	Columns map[string]string
	// Set gives one of our columns the same value in every row.
	Set     map[string]string
	Decimal string // "." or ","
	// Prevails lets the file's figures replace those of other files that they contradict.
	Prevails bool
}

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

// Station is the precipitation measured at one place in one year.
type Station struct {
	Name            string
	LonDeg, LatDeg  float64
	Year            int // 0 if the table has no years
	PrecipitationMm float64
	File            string
	Line            int
}

// Weight is the cropland around one point.
type Weight struct {
	LonDeg, LatDeg, CroplandHa float64
	PaddyHa                    float64 // a weight of its own, such as harvested rice; NaN if not given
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

// Summary tells the user what was understood of a file.
type Summary struct {
	File        string
	Kind        Kind
	Rows        int
	Regions     []string
	Periods     []string
	Columns     []Column
	Ignored     []string
	SkippedRows int
}

// Column is one header or item, with the meaning and the unit that it was given.
type Column struct {
	Header  string
	Meaning string
	Unit    string
}

// Read reads the files and joins them. Its error is a *msg.Problems.
func Read(files []File, options Options) (*Dataset, error) {
	r := newReader(options)
	for _, file := range files {
		r.totalBytes += len(file.Data)
	}
	for _, file := range files {
		r.readFile(file)
		r.doneBytes += len(file.Data)
	}
	if r.problems.Err() == nil {
		r.finishStatistics()
		r.finishActivity()
	}
	if err := r.problems.Err(); err != nil {
		return nil, err
	}
	r.notePlaces()
	r.noteImplausible()
	r.progress(1)
	return r.data, nil
}
