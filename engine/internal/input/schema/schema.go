// Package schema finds a table's kind, and each column's meaning and unit, from its titles, its header and the user's hints.
// Of the body it sees only the first rows, which settle the headers that mean two things.
package schema

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// Kind is a kind of table.
type Kind string

// The kinds of table.
const (
	Activity   Kind = "activity"
	Statistics Kind = "statistics"
	Factors    Kind = "factors"
	Field      Kind = "field"
	Stations   Kind = "stations"
	Weights    Kind = "weights"
)

// Kinds lists the kinds of table.
var Kinds = []Kind{Activity, Statistics, Factors, Field, Stations, Weights}

// File is what is known of the file that a table is in.
type File struct {
	Name  string
	Hints Hints
}

// Schema says what a table is and what its columns mean.
type Schema struct {
	File
	Table   *layout.Table
	Kind    Kind
	Columns []*Column // the sheet's, then the constant ones

	// Rejection is set if the table is not one that can be read, and Problems if it is one but has faults.
	Rejection Rejection
	Problems  msg.Problems
	Notes     msg.Notes
	// TitlePlace is the region of all rows, if only a title or the file's name gives it.
	TitlePlace string
	// HintsUsed holds the keys of Hints.Columns that were found.
	HintsUsed map[string]bool

	context context
}

// Rejection says why a table gives nothing. Its weight says how likely it is that the user needs the table.
type Rejection struct {
	msg.Text
	Weight msg.Weight
	// Mappable is set if saying what the columns are may help.
	Mappable bool
}

// Recognise gives the table its kind, and every column the meaning that its header has.
func Recognise(t *layout.Table, file File) *Schema {
	s := &Schema{File: file, Table: t, HintsUsed: map[string]bool{}, context: contextOf(t, file.Name)}
	s.nameColumns()
	s.applyHints()
	for _, c := range s.Columns[:t.Width] {
		s.checkAgainstCells(c)
	}
	s.findPlacesAcross()
	s.findLandsAcross()
	s.findMeasuresAcross()
	s.findElement()
	if s.Kind = s.Hints.Kind; s.Kind == "" {
		s.Kind = s.recognise()
	}
	return s
}

// Of is Recognise, after which only the columns that the kind reads keep their meaning, each with its unit.
func Of(t *layout.Table, file File) *Schema {
	s := Recognise(t, file)
	if s.checkComputed(); s.Problems.Count() > 0 {
		return s
	}
	s.adaptToKind()
	s.heedTitles()
	if s.Rejection = s.lacks(); s.Rejection.EN == "" {
		s.keepColumnsOfKind()
		s.dropYielding()
		s.dropRepeats()
		s.takeKeysFromContext()
		s.findUnits()
	}
	return s
}

// Readable reports whether the table's rows can be read.
func (s *Schema) Readable() bool { return s.Rejection.EN == "" && s.Problems.Count() == 0 }

// Shape tells the layout what it needs to walk through the rows.
func (s *Schema) Shape() layout.Shape {
	// Only activity and statistics have totals that can be checked.
	shape := layout.Shape{KeysStandAlone: s.Kind == Factors, Unbroken: s.Kind == Field, SkipSums: !s.Kind.IsInventory()}
	for _, c := range s.Columns {
		shape.Columns = append(shape.Columns, layout.ColumnShape{Used: c.Used(), Numeric: c.Numeric(), Amount: c.AddsUp(), Constant: c.Value})
	}
	return shape
}

// IsInventory reports whether the kind holds the amounts that emissions are computed from.
func (k Kind) IsInventory() bool { return k == Activity || k == Statistics }

func (s *Schema) problem(c *Column, text msg.Text) {
	s.Problems.Add(msg.Problem{File: s.Table.Sheet.Label, Line: s.Table.HeaderLine, Column: c.Header, Text: text, Mappable: text != table.UncomputedAdvice})
}

// checkComputed keeps a column from being ignored because its header is a formula with no result.
func (s *Schema) checkComputed() {
	for _, c := range s.Columns {
		if strings.Contains(c.Header, table.UncomputedText) && !c.Hinted {
			s.problem(&Column{Header: c.Number()}, table.UncomputedAdvice)
		}
	}
}
