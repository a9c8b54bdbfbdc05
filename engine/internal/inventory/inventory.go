// Package inventory runs a method over rows and answers questions about the result:
// totals by any keys, their working, and what a scenario changes.
package inventory

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// MostEntries bounds the ledger, and so the memory that a run can take.
const MostEntries = 2_000_000

// Side is the part of a comparison with a scenario that an inventory stands for.
type Side uint8

// The sides. Without a scenario they are all the rows as they are.
const (
	Changed Side = iota
	Baseline
	Difference
)

// Settings says how rows become an inventory.
type Settings struct {
	method.Settings
	// Selection is applied first: a row outside it can lack no input, and gets no note.
	Selection
	Errors ActivityErrors
	// ApartAbove, if not zero, gives every row its own entries where a half-width exceeds it.
	ApartAbove float64
	Scenario   *Scenario
	Side       Side
	// Panel is that of the rows. Run makes it if it is nil.
	Panel    *Panel
	Progress func(fraction float64)
}

// Inventory holds the terms of the selected rows.
type Inventory struct {
	Settings
	Entries []*ledger.Entry
	Notes   msg.Notes
	Scope   method.Scope

	rows []activity.Row
}

// Run turns the rows into terms.
func Run(rows []activity.Row, settings Settings) (*Inventory, error) {
	inv := &Inventory{Settings: settings, rows: rows}
	e, err := inv.Evaluator()
	if err != nil {
		return nil, err
	}
	panel := func() *Panel { return settings.Panel }
	if settings.Panel == nil {
		panel = bulk.Ahead(func() *Panel { return NewPanel(rows) })
	}
	book := newBooking(&settings)
	err = inv.eachFigure(e, book.add)
	if inv.Entries, inv.Panel, inv.Scope = book.close(), panel(), e.calculator.Scope; err != nil {
		return nil, err
	}
	if len(inv.Entries) > MostEntries {
		return nil, msg.Fail("The rows fall into more than %d kinds, which is the limit. Add up similar rows first. (Monte Carlo with independent rows keeps every row apart whose activity uncertainty exceeds 40 %%.)",
			"数据行的类别超过了 %d 的上限。请先合并相似的行。（逐行独立的蒙特卡洛模拟会单独保留活动数据不确定性超过 40%% 的每一行。）", MostEntries)
	}
	if inv.Notes, err = e.calculator.Finish(); err == nil && settings.Scenario != nil {
		inv.Notes.Add(settings.Scenario.Notes(settings.Method)...)
		inv.Notes.Add(settings.Scenario.unseenSteps(&e.calculator.Settings, &inv.Scope)...)
	}
	return inv, err
}

// Totals returns only the emission of each period, which takes no ledger and so no memory.
func Totals(rows []activity.Row, settings Settings) (byPeriodKg map[string]float64, scope method.Scope, err error) {
	inv := &Inventory{Settings: settings, rows: rows}
	e, err := inv.Evaluator()
	if err != nil {
		return nil, scope, err
	}
	byPeriodKg = map[string]float64{}
	err = inv.eachFigure(e, func(row *activity.Row, terms []method.Term) bool {
		kg := 0.0
		for i := range terms {
			kg += terms[i].N2ONKg()
		}
		byPeriodKg[row.Period.String()] += kg
		return true
	})
	if err == nil {
		_, err = e.calculator.Finish()
	}
	return byPeriodKg, e.calculator.Scope, err
}

// Evaluator turns rows into terms under an inventory's settings.
type Evaluator struct {
	settings   *Settings
	calculator *method.Calculator
	parts      []activity.Row
}

// Evaluator returns a fresh one, so that what it is given leaves no trace in the inventory's notes.
func (inv *Inventory) Evaluator() (*Evaluator, error) {
	calculator, err := method.NewCalculator(inv.narrow(inv.Settings.Settings))
	return &Evaluator{settings: &inv.Settings, calculator: calculator}, err
}

// Terms appends the row's terms, if it is in the selection. An input that the method lacks gives no term.
func (e *Evaluator) Terms(terms []method.Term, row *activity.Row) (_ []method.Term, err error) {
	s := e.settings
	switch {
	case !s.hasRow(row):
		s.Scenario.notice(row)
		e.calculator.Skip(row)
		return terms, nil
	case s.Scenario == nil:
		return e.calculator.Terms(terms, row), nil
	}
	if e.parts, err = s.Scenario.baseline(e.parts[:0], row); err != nil {
		return nil, err
	}
	first := len(terms)
	if s.Side != Changed {
		if terms = e.termsOfParts(terms); s.Side == Baseline {
			return terms, nil
		}
		negate(terms[first:])
	}
	if e.parts, err = s.Scenario.change(e.parts, row); err != nil {
		return nil, err
	}
	return e.termsOfParts(terms), nil
}

func (e *Evaluator) termsOfParts(terms []method.Term) []method.Term {
	for i := range e.parts {
		terms = e.calculator.Terms(terms, &e.parts[i])
	}
	return terms
}

func negate(terms []method.Term) {
	for i := range terms {
		t := &terms[i]
		t.Quantity, t.Amount, t.ArableHa = -t.Quantity, -t.Amount, -t.ArableHa
	}
}

// eachFigure visits the terms of each reported figure until visit returns false. That is a row, or the rows that the budget made for one place.
func (inv *Inventory) eachFigure(e *Evaluator, visit func(row *activity.Row, terms []method.Term) bool) (err error) {
	var terms []method.Term
	for i := range inv.rows {
		if i%(1<<12) == 1<<11 && inv.Progress != nil {
			inv.Progress(float64(i) / float64(len(inv.rows)))
		}
		row := &inv.rows[i]
		if terms, err = e.Terms(terms, row); err != nil {
			return err
		}
		if len(terms) == 0 || row.Budgeted && i+1 < len(inv.rows) && sharesStatistics(row, &inv.rows[i+1]) {
			continue
		}
		if !visit(row, terms) {
			break
		}
		terms = terms[:0]
	}
	return nil
}

func sharesStatistics(row, next *activity.Row) bool {
	return next.Budgeted && next.Period == row.Period && next.Region.Name == row.Region.Name
}

// Factors lists the factors in use, in the order of their first use.
func (inv *Inventory) Factors() []*method.Factor {
	var factors []*method.Factor
	seen := map[*method.Factor]bool{nil: true}
	var latest [4]*method.Factor // most lines repeat one of the last few, which spares the map
	for _, e := range inv.Entries {
		for i := range e.Lines {
			for _, f := range [2]*method.Factor{e.Lines[i].Factor, e.Lines[i].Share} {
				if f == nil || slices.Contains(latest[:], f) {
					continue
				}
				if latest = [4]*method.Factor{f, latest[0], latest[1], latest[2]}; !seen[f] {
					seen[f], factors = true, append(factors, f)
				}
			}
		}
	}
	return factors
}

// EachTerm visits the terms that emit.
func (inv *Inventory) EachTerm(visit func(row *activity.Row, term *method.Term)) {
	e, _ := inv.Evaluator() // Run has reported any error
	_ = inv.eachFigure(e, func(row *activity.Row, terms []method.Term) bool {
		for i := range terms {
			if terms[i].Kind != method.Extent {
				visit(row, &terms[i])
			}
		}
		return true
	})
}
