package engine_test

import (
	"slices"
	"testing"

	"github.com/cropn2o/cropn2o/engine"
)

// A case's setup must give, through the public API, a number that the case shows.
func TestSetupsRepeatTheirCases(t *testing.T) {
	checked := 0
	for _, c := range engine.Reproduce("en") {
		if !slices.Contains([]string{"gao2011-trend", "gao2011-rice-rates", "gao2011-provinces", "lu2006-table3", "lu2006-paddy", "zou2009-totals"}, c.ID) {
			continue
		}
		checked++
		var tables []string
		if example, ok := engine.ExampleFile(c.Setup.Example); ok {
			tables = append(tables, string(example.Data))
		}
		if c.Setup.Table != "" {
			tables = append(tables, c.Setup.Table)
		}
		o := engine.GridOptions{Options: c.Setup.Options, Period: c.Setup.Period, Layers: c.Setup.Layers}
		if o.Layers == "" {
			o.CellKm = new(500.0) // without layers, the cells do not matter
		}
		gg := mustGrid(t, gridTables(t, tables...), o).Total.N2ONKg / 1e6
		if !slices.ContainsFunc(c.Values, func(v engine.CaseValue) bool { return !differs(*v.Ours, gg) }) {
			t.Errorf("%s: its setup gives %v Gg, which it does not show", c.ID, gg)
		}
	}
	if checked != 6 {
		t.Errorf("only %d of the cases are listed", checked)
	}
}
