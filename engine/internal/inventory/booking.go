package inventory

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// booking enters terms in a ledger, one batch while the next is being made. Their order is kept, and so is every sum.
type booking struct {
	settings      *Settings
	ledger        *ledger.Ledger // apart in memory from what the other processor writes
	filling, sent batch
	entryCount    func() int // waits until the batch that was sent is booked
}

type batch struct {
	terms   []method.Term
	figures []figure
}

type figure struct {
	row       *activity.Row
	termCount int
}

const figuresInBatch = 1024

func newBooking(settings *Settings) *booking {
	return &booking{settings: settings, ledger: new(ledger.Ledger), entryCount: func() int { return 0 }}
}

// add takes one reported figure, and returns false once the ledger has too many entries.
func (b *booking) add(row *activity.Row, terms []method.Term) bool {
	b.filling.terms, b.filling.figures = append(bulk.Double(b.filling.terms), terms...), append(b.filling.figures, figure{row, len(terms)})
	if len(b.filling.figures) < figuresInBatch {
		return true
	}
	if b.entryCount() > MostEntries {
		return false
	}
	b.filling, b.sent = batch{b.sent.terms[:0], b.sent.figures[:0]}, b.filling
	b.entryCount = bulk.Ahead(func() int { return b.book(b.sent) })
	return true
}

// close books the rest.
func (b *booking) close() []*ledger.Entry {
	b.entryCount()
	b.book(b.filling)
	return b.ledger.Entries
}

func (b *booking) book(all batch) (entryCount int) {
	s, terms := b.settings, all.terms
	var halfWidths [method.ActivityCount]float64
	for _, f := range all.figures {
		s.Errors.fill(&halfWidths, f.row)
		if f.row.Budgeted || s.ApartAbove > 0 && slices.Max(halfWidths[:]) > s.ApartAbove {
			b.ledger.AddApart(f.row.Class, &halfWidths, terms[:f.termCount])
		} else {
			b.ledger.Add(f.row.Class, &halfWidths, terms[:f.termCount])
		}
		terms = terms[f.termCount:]
	}
	return len(b.ledger.Entries)
}
