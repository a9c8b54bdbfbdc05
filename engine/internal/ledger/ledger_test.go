package ledger

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

var (
	factors    = []*method.Factor{{Value: 0.01}, {Value: 0.003}, {Value: 0.02}}
	halfWidths = [method.ActivityCount]float64{0.25, 0.5}
)

// The expected sums are taken row by row, without a ledger.
func TestPooledRowsKeepTheirSumAndTheirSquares(t *testing.T) {
	random, class := rand.New(rand.NewPCG(1, 2)), &activity.Class{}
	var book Ledger
	var kg, squares, firstFactorSquares float64
	for range 200 {
		var terms []method.Term
		var rowKg, firstFactorKg float64
		for range 1 + random.IntN(4) {
			term := method.Term{Class: class, Factor: factors[random.IntN(len(factors))], Amount: 1000 * random.NormFloat64()}
			if terms, rowKg = append(terms, term), rowKg+term.N2ONKg(); term.Factor == factors[0] {
				firstFactorKg += term.N2ONKg()
			}
		}
		book.Add(class, &halfWidths, terms)
		kg, squares, firstFactorSquares = kg+rowKg, squares+rowKg*rowKg, firstFactorSquares+firstFactorKg*firstFactorKg
	}
	e := book.Entries[0]
	first := 0
	for e.Lines[first].Factor != factors[0] {
		first++
	}
	for what, values := range map[string][2]float64{
		"entries": {float64(len(book.Entries)), 1}, "emission": {e.N2ONKg(), kg}, "squares": {e.SumOfSquares(), squares},
		"one line's squares": {e.Select([]int{first}).SumOfSquares(), firstFactorSquares}, "scaled squares": {e.Scaled(0.5).SumOfSquares(), squares / 4},
	} {
		if math.Abs(values[0]-values[1]) > 1e-9*math.Abs(values[1]) {
			t.Errorf("%s: got %v, want %v", what, values[0], values[1])
		}
	}
}

func TestEachHalfWidthHasItsOwnEntry(t *testing.T) {
	var book Ledger
	class := &activity.Class{}
	for _, halfWidth := range []float64{0.1, 0.2, 0.1, 0.2} {
		book.Add(class, &[method.ActivityCount]float64{halfWidth}, []method.Term{{Class: class, Factor: factors[0], Amount: 1000 * halfWidth}})
	}
	if len(book.Entries) != 2 || book.Entries[0].N2ONKg() != 2 || book.Entries[1].N2ONKg() != 4 {
		t.Errorf("got %d entries", len(book.Entries))
	}
}

// By hand: paddy's 3 kg and upland's 10 kg are one figure of 13.
func TestThePartsOfOneFigureAreOneError(t *testing.T) {
	var book Ledger
	paddy, upland := &activity.Class{Land: activity.Paddy}, &activity.Class{Land: activity.Upland}
	book.AddApart(paddy, &halfWidths, []method.Term{
		{Class: paddy, Factor: factors[1], Amount: 1000}, {Class: paddy, Activity: method.OrganicN, Factor: factors[1], Amount: 100},
		{Class: upland, Factor: factors[0], Amount: 1000},
	})
	synthetic, organic := book.Entries[0], book.Entries[1]
	if synthetic.SumOfSquares() != 169 || synthetic.Select([]int{1}).SumOfSquares() != 100 || synthetic.Cross(0, 1) != 1e6 || organic.HalfWidth != 0.5 {
		t.Errorf("got %+v and %+v", synthetic, organic)
	}
}
