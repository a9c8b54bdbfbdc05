package ledger

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// Line sums the terms of one entry that share their class, kind and factors.
type Line struct {
	Class         *activity.Class
	Kind          method.Kind
	Leached       bool
	Doubts        doubt.Set
	Factor, Share *method.Factor
	Amount        float64 // what the factors multiply
	Quantity      float64 // kg N or ha
	ArableHa      float64
}

// N2ONKg returns the line's emission.
func (l *Line) N2ONKg() float64 { return l.Amount * method.Rate(l.Factor, l.Share) }

// Entry holds the lines that one kind of activity error moves together.
type Entry struct {
	Class     *activity.Class
	Activity  method.Activity
	HalfWidth float64 // of the activity's 95 % interval, as a fraction
	Lines     []Line
	cross     []float64 // lower triangle, row by row; nil if the entry is one reported figure
}

func triangle(i, j int) int {
	if i < j {
		i, j = j, i
	}
	return i*(i+1)/2 + j
}

// Cross returns the sum over the entry's rows of line i's amount times line j's.
func (e *Entry) Cross(i, j int) float64 {
	if e.cross == nil {
		return e.Lines[i].Amount * e.Lines[j].Amount
	}
	return e.cross[triangle(i, j)]
}

// N2ONKg returns the entry's emission.
func (e *Entry) N2ONKg() float64 {
	kg := 0.0
	for i := range e.Lines {
		kg += e.Lines[i].N2ONKg()
	}
	return kg
}

// SumOfSquares returns the sum over the entry's rows of their emission squared.
func (e *Entry) SumOfSquares() float64 {
	if e.cross == nil {
		kg := e.N2ONKg()
		return kg * kg
	}
	sum := 0.0
	for i := range e.Lines {
		for j := range e.Lines {
			sum += e.Cross(i, j) * method.Rate(e.Lines[i].Factor, e.Lines[i].Share) * method.Rate(e.Lines[j].Factor, e.Lines[j].Share)
		}
	}
	return max(sum, 0)
}

// Select returns the entry with only the given lines.
func (e *Entry) Select(lines []int) *Entry {
	if len(lines) == len(e.Lines) {
		return e
	}
	part := &Entry{Class: e.Class, Activity: e.Activity, HalfWidth: e.HalfWidth}
	for n, i := range lines {
		if part.Lines = append(part.Lines, e.Lines[i]); e.cross == nil {
			continue
		}
		for _, j := range lines[:n+1] {
			part.cross = append(part.cross, e.Cross(i, j))
		}
	}
	return part
}

// Scaled returns a copy of the entry with every amount multiplied.
func (e *Entry) Scaled(by float64) *Entry {
	scaled := &Entry{e.Class, e.Activity, e.HalfWidth, slices.Clone(e.Lines), slices.Clone(e.cross)}
	for i := range scaled.Lines {
		line := &scaled.Lines[i]
		line.Amount, line.Quantity, line.ArableHa = line.Amount*by, line.Quantity*by, line.ArableHa*by
	}
	for i := range scaled.cross {
		scaled.cross[i] *= by * by
	}
	return scaled
}

// addTo adds the term to its line, which it appends if there is none, and returns the line's place.
func addTo(lines *[]Line, t *method.Term) int {
	at := 0
	for at < len(*lines) && !(*lines)[at].takes(t) {
		at++
	}
	if at == len(*lines) {
		*lines = append(*lines, Line{Class: t.Class, Kind: t.Kind, Leached: t.Leached, Doubts: t.Doubts, Factor: t.Factor, Share: t.Share})
	}
	line := &(*lines)[at]
	line.Amount += t.Amount
	line.Quantity += t.Quantity
	line.ArableHa += t.ArableHa
	return at
}

func (l *Line) takes(t *method.Term) bool {
	return l.Factor == t.Factor && l.Class == t.Class && l.Kind == t.Kind && l.Share == t.Share && l.Doubts == t.Doubts
}
