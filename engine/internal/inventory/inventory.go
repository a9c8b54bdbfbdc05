// Package inventory runs a method over rows and answers questions about the result:
// totals by any keys, their working, and what a scenario changes.
package inventory

import (
	"runtime"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// MostEntries bounds the ledger, and so the memory that a run can take.
const MostEntries = 2_000_000

// Settings says how rows become an inventory.
type Settings struct {
	method.Settings
	Errors ActivityErrors
	// ApartAbove is ledger.Ledger's.
	ApartAbove float64
	// Scenario, if not nil, changes the rows first. With Difference, the baseline is then taken off.
	Scenario   *Scenario
	Difference bool
	Progress   func(fraction float64)
}

// Inventory holds the terms of all rows.
type Inventory struct {
	Entries []*ledger.Entry
	Notes   msg.Notes
	// N that the method does not cover, over all periods: upland and paddy, by source.
	LeftOutKg [2][3]float64

	rows     []activity.Row
	settings Settings
}

// Run turns the rows into terms.
func Run(rows []activity.Row, settings Settings) (*Inventory, error) {
	book := ledger.Ledger{ApartAbove: settings.ApartAbove}
	inventory := &Inventory{rows: rows, settings: settings}
	var halfWidths [method.ActivityCount]float64
	calculator, err := inventory.eachRow(func(row *activity.Row, terms []method.Term) bool {
		settings.Errors.fill(&halfWidths, row)
		book.Add(row.Class, &halfWidths, terms)
		return len(book.Entries) <= MostEntries
	})
	if err != nil {
		return nil, err
	}
	if len(book.Entries) > MostEntries {
		return nil, msg.Fail("The rows fall into more than %d kinds, which is the limit. Add up similar rows first. (Monte Carlo with independent rows keeps every row apart whose activity uncertainty exceeds 40 %%.)",
			"数据行的类别超过了 %d 的上限。请先合并相似的行。（逐行独立的蒙特卡洛模拟会单独保留活动数据不确定性超过 40%% 的每一行。）", MostEntries)
	}
	inventory.Entries, inventory.LeftOutKg = book.Entries, calculator.LeftOutKg
	inventory.Notes, err = calculator.Finish()
	return inventory, err
}

// eachRow visits every row with its terms until visit returns false.
func (inv *Inventory) eachRow(visit func(row *activity.Row, terms []method.Term) bool) (*method.Calculator, error) {
	s := inv.settings
	calculator, err := method.NewCalculator(s.Settings)
	if err != nil {
		return nil, err
	}
	baseline, _ := method.NewCalculator(s.Settings) // the same settings, just checked
	var terms []method.Term
	var changed []activity.Row
	for i := range inv.rows {
		if i%(1<<12) == 1<<11 && s.Progress != nil {
			runtime.Gosched() // lets a collection finish in WebAssembly, which has one thread
			s.Progress(float64(i) / float64(len(inv.rows)))
		}
		row := &inv.rows[i]
		if terms = terms[:0]; s.Scenario == nil {
			terms = calculator.Terms(terms, row)
		} else {
			if s.Difference {
				terms = negate(baseline.Terms(terms, row))
			}
			if changed, err = s.Scenario.apply(changed[:0], row, i); err != nil {
				return nil, err
			}
			for j := range changed {
				terms = calculator.Terms(terms, &changed[j])
			}
		}
		if !visit(row, terms) {
			break
		}
	}
	if s.Difference {
		_, err = baseline.Finish()
	}
	return calculator, err
}

func negate(terms []method.Term) []method.Term {
	for i := range terms {
		t := &terms[i]
		t.Quantity, t.Amount, t.ArableHa = -t.Quantity, -t.Amount, -t.ArableHa
	}
	return terms
}

// Factors lists the factors in use, in the order of their first use.
func (inv *Inventory) Factors() []*method.Factor {
	var factors []*method.Factor
	seen := map[*method.Factor]bool{nil: true}
	for _, e := range inv.Entries {
		for i := range e.Lines {
			for _, f := range [2]*method.Factor{e.Lines[i].Factor, e.Lines[i].Share} {
				if !seen[f] {
					seen[f], factors = true, append(factors, f)
				}
			}
		}
	}
	return factors
}

// EachTerm visits the terms that the filter keeps, until visit returns false.
func (inv *Inventory) EachTerm(filter Filter, visit func(row *activity.Row, term *method.Term) bool) {
	_, _ = inv.eachRow(func(row *activity.Row, terms []method.Term) bool { // Run has reported any error
		for i := range terms {
			if t := &terms[i]; t.Kind != method.Extent && filter.keeps(t.Class, t.Kind, t.Activity) && !visit(row, t) {
				return false
			}
		}
		return true
	})
}
