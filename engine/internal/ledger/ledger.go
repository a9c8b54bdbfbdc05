// Package ledger sums terms without losing what their uncertainty needs.
//
// Rows of one class collapse into one Entry for each activity. An entry keeps
// each line's total amount and the sums of products Σ aᵢaⱼ over its rows, from
// which the variance of independent row errors follows exactly. So memory grows
// with the classes, not with the rows.
package ledger

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// Line sums the terms of one entry that share their class, kind and factors.
type Line struct {
	Class         *activity.Class
	Kind          method.Kind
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
	cross     []float64 // lower triangle, row by row
}

func triangle(i, j int) int {
	if i < j {
		i, j = j, i
	}
	return i*(i+1)/2 + j
}

// Cross returns the sum over the entry's rows of line i's amount times line j's.
func (e *Entry) Cross(i, j int) float64 { return e.cross[triangle(i, j)] }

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
		part.Lines = append(part.Lines, e.Lines[i])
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

func (e *Entry) line(t *method.Term) int {
	for i := range e.Lines {
		if l := &e.Lines[i]; l.Factor == t.Factor && l.Class == t.Class && l.Kind == t.Kind && l.Share == t.Share {
			return i
		}
	}
	e.Lines = append(e.Lines, Line{Class: t.Class, Kind: t.Kind, Factor: t.Factor, Share: t.Share})
	e.cross = append(e.cross, make([]float64, len(e.Lines))...)
	return len(e.Lines) - 1
}

// Ledger collects entries. Its zero value is ready for use.
type Ledger struct {
	Entries []*Entry
	// ApartAbove, if not zero, gives every row its own entries where the half-width exceeds it.
	ApartAbove float64

	books  map[*activity.Class]*book
	placed []placement
}

// book finds the entries of one class. Most classes have one half-width for each activity.
type book struct {
	latest [method.ActivityCount]*Entry
	others map[bookKey]*Entry
}

type bookKey struct {
	activity  method.Activity
	halfWidth float64
}

type placement struct {
	entry  *Entry
	line   int
	amount float64
}

// Add books the terms of one row.
func (l *Ledger) Add(class *activity.Class, halfWidths *[method.ActivityCount]float64, terms []method.Term) {
	b := l.books[class]
	if b == nil {
		if b = new(book); l.books == nil {
			l.books = map[*activity.Class]*book{}
		}
		l.books[class] = b
	}
	var entries [method.ActivityCount]*Entry
	l.placed = l.placed[:0]
	for i := range terms {
		t := &terms[i]
		if entries[t.Activity] == nil {
			entries[t.Activity] = l.entry(b, class, t.Activity, halfWidths[t.Activity])
		}
		e := entries[t.Activity]
		at := e.line(t)
		line := &e.Lines[at]
		line.Amount += t.Amount
		line.Quantity += t.Quantity
		line.ArableHa += t.ArableHa
		e.cross[triangle(at, at)] += t.Amount * t.Amount
		for _, earlier := range l.placed {
			if earlier.entry != e {
				continue
			}
			product := earlier.amount * t.Amount
			if earlier.line == at {
				product *= 2
			}
			e.cross[triangle(earlier.line, at)] += product
		}
		l.placed = append(l.placed, placement{e, at, t.Amount})
	}
}

func (l *Ledger) entry(b *book, class *activity.Class, of method.Activity, halfWidth float64) *Entry {
	latest := b.latest[of]
	if l.ApartAbove == 0 || halfWidth <= l.ApartAbove {
		if latest != nil && latest.HalfWidth == halfWidth {
			return latest
		}
		if latest != nil {
			if b.others == nil {
				b.others = map[bookKey]*Entry{}
			}
			b.others[bookKey{of, latest.HalfWidth}] = latest
		}
		if known := b.others[bookKey{of, halfWidth}]; known != nil {
			b.latest[of] = known
			return known
		}
	}
	e := &Entry{Class: class, Activity: of, HalfWidth: halfWidth}
	l.Entries = append(l.Entries, e)
	if l.ApartAbove == 0 || halfWidth <= l.ApartAbove {
		b.latest[of] = e
	}
	return e
}
