// Package ledger sums terms without losing what their uncertainty needs.
//
// Rows of one class collapse into one Entry for each activity. An entry keeps
// each line's total amount and the sums of products Σ aᵢaⱼ over its rows, from
// which the variance of independent row errors follows exactly. So memory grows
// with the classes, not with the rows.
package ledger

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// Ledger collects entries. Its zero value is ready for use.
type Ledger struct {
	Entries []*Entry

	books  map[*activity.Class]*book
	placed []placement

	entrySlab bulk.Slab[Entry]
	lineSlab  bulk.Slab[Line]
	lines     []Line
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

// Add books the terms of one row with those of the other rows of its class.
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
		at := addTo(&e.Lines, t)
		if len(e.cross) <= triangle(at, at) {
			e.cross = append(e.cross, make([]float64, at+1)...)
		}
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
	if latest != nil && latest.HalfWidth == halfWidth {
		return latest
	}
	if latest != nil {
		if b.others == nil {
			b.others = map[bookKey]*Entry{}
		}
		b.others[bookKey{of, latest.HalfWidth}] = latest
	}
	if b.latest[of] = b.others[bookKey{of, halfWidth}]; b.latest[of] == nil {
		b.latest[of] = &Entry{Class: class, Activity: of, HalfWidth: halfWidth}
		l.Entries = append(l.Entries, b.latest[of])
	}
	return b.latest[of]
}

// AddApart gives the terms entries of their own, as one reported figure for each activity: one row, or all parts of one statistic.
func (l *Ledger) AddApart(class *activity.Class, halfWidths *[method.ActivityCount]float64, terms []method.Term) {
	for of := range method.ActivityCount {
		l.lines = l.lines[:0]
		for i := range terms {
			if terms[i].Activity == of {
				addTo(&l.lines, &terms[i])
			}
		}
		if len(l.lines) == 0 {
			continue
		}
		e := &l.entrySlab.Cut(1)[0]
		*e = Entry{Class: class, Activity: of, HalfWidth: halfWidths[of], Lines: l.lineSlab.Cut(len(l.lines))}
		copy(e.Lines, l.lines)
		l.Entries = append(bulk.Double(l.Entries), e)
	}
}
