// Package records turns the body of one table into typed records, each with its line: activity rows, figures,
// factors, stations or weights. It knows nothing of other tables.
package records

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Table holds the records of one table. Which lists are filled depends on its kind.
type Table struct {
	File     string
	Label    string // its file, and its sheet if there are several
	Kind     schema.Kind
	Prevails bool

	// Subjects are what its rows or figures are about, each once.
	Subjects []Subject

	Rows        []activity.Row
	RowSubjects []int32 // for each row, an index into Subjects
	Rates       []Rate
	Conditions  []Condition

	Series  []*Series
	Figures []Figure
	// DifferIn returns the header of the ignored column that tells two lines of statistics apart; "" if none does.
	// It reads the table again, and is nil if no column is ignored.
	DifferIn func(lines [2]int) string

	Factors  []activity.OwnFactor
	Stations []Station
	Weights  []Weight

	// Codes holds the area codes that stand beside names.
	Codes []Code

	Report
	Problems msg.Problems
	// Rejection is set if the table gave nothing.
	Rejection schema.Rejection
	// Exceeded is set if reading stopped at a limit.
	Exceeded bool
}

// Options hold what reading needs besides the table.
type Options struct {
	Keys *Keys
	// Feature looks a name or code up in the user's own boundaries. A place below
	// the province that it finds stays as it is instead of rolling up. It may be nil.
	Feature func(name string) (canonical string, ok bool)
	// Progress is told the share of the sheet that has been read. It may be nil.
	Progress func(fraction float64)
	// Room is what the table may hold. Reading stops with a problem as soon as it holds more.
	Room Size
}

// Size counts what takes up memory.
type Size struct{ Subjects, Figures int }

// The limits of all tables together, and of the labels in one.
const (
	MostSubjects = 1_000_000
	MostFigures  = 5_000_000
	MostLabels   = 20_000
)

// reader holds what the readers of all kinds share while they go through one body.
type reader struct {
	*Table
	*Numbers
	schema  *schema.Schema
	body    *layout.Body
	options Options

	rowsSeen      int
	newerFormat   bool
	cropYearNoted bool
}

// Read goes through a body, unless the table outgrows its room.
func Read(s *schema.Schema, body *layout.Body, options Options) *Table {
	t := &Table{File: s.Name, Label: s.Table.Sheet.Label, Kind: s.Kind, Prevails: s.Hints.Prevails}
	r := &reader{Table: t, Numbers: NewNumbers(s, &t.Problems, &t.Notes), schema: s, body: body, options: options}
	switch {
	case s.Kind == schema.Factors:
		r.readFactors()
	case s.Kind == schema.Stations:
		r.readStations()
	case s.Kind == schema.Weights:
		r.readWeights()
	case s.ReadsFigures():
		r.readFigures()
	default:
		r.readRows()
	}
	r.checkAddedRows()
	r.keepIgnoredColumns()
	r.conclude()
	return t
}

// next moves to the body's next row.
func (r *reader) next() bool {
	r.reportProgress()
	return !r.Exceeded && r.body.Next()
}

// reportProgress is called for every row.
func (r *reader) reportProgress() {
	if r.rowsSeen++; r.rowsSeen%(1<<15) == 0 && r.options.Progress != nil {
		r.options.Progress(r.body.Done())
	}
}

func (r *reader) exceed(limit msg.Text) {
	if !r.Exceeded {
		r.Exceeded, r.Problems = true, msg.Problems{}
		r.Problems.Add(msg.Problem{File: r.Label, Text: limit})
	}
}

// isReadableFormat is false in a table that a later release exported.
func (r *reader) isReadableFormat(c *schema.Column, cells []string, line int) bool {
	if c == nil || r.newerFormat {
		return !r.newerFormat
	}
	if version := r.Number(c, cells[c.Index], line); version > export.FormatVersion {
		r.newerFormat = true
		r.problem(line, c, msg.T("This table is in format %v, from a later release; this one reads up to format %d. Use the later release.",
			"此表为较新版本导出的格式 %v，当前版本最高支持格式 %d。请使用较新版本。", version, export.FormatVersion))
	}
	return !r.newerFormat
}
