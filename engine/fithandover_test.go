package engine_test

import (
	"os"
	"slices"
	"testing"

	"github.com/cropn2o/cropn2o/engine"
)

// Both are by hand, with no activity error. Eight factors with an SD of 0.5346 give 2.365 × 0.5346 / √8 = 0.447 % of
// 100 t. Zou's wheat has the residual SD 0.415, and 150 kg is its mean rate, so the band there is 4.303 × 0.415 / √4.
func TestFittedFactorsKeepTheirErrorInTheInventory(t *testing.T) {
	clusters, err := os.ReadFile("internal/field/testdata/cluster.csv")
	if err != nil {
		t.Fatal(err)
	}
	zou, _ := engine.FieldExample("zou2005-table1")
	for _, c := range []struct {
		plots               engine.File
		model, activity     string
		wantKg, halfWidthKg float64
	}{
		{engine.File{Name: "cluster.csv", Data: clusters}, "clusters",
			"region,year,crop,synthetic_n_kg\nHenan,2020,wheat,25000\nHenan,2020,maize,25000\nHenan,2020,cotton,25000\nHenan,2020,peanut,25000\n", 1000, 446.9},
		{zou, "linear", "region,year,crop,area_ha,synthetic_n_kg\nJiangsu,2003,wheat,1,150\n", 5.345, 0.893},
	} {
		report, err := engine.Fit(c.plots, engine.FitOptions{Model: c.model, By: []string{"crop"}})
		if err != nil {
			t.Fatal(err)
		}
		data, err := engine.Read([]engine.File{{Name: "n.csv", Data: []byte(c.activity)}, {Name: "own.csv", Data: []byte(report.FactorTable)}}, engine.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		result, err := data.Calc(engine.Options{ActivityPct: new(0.0)})
		if err != nil {
			t.Fatal(err)
		}
		row := result.Rows[0]
		if got := []float64{row.N2ONKg / c.wantKg, (row.N2ONKg - *row.LowerKg) / c.halfWidthKg, (*row.UpperKg - row.N2ONKg) / c.halfWidthKg}; slices.Min(got) < 0.998 || slices.Max(got) > 1.002 {
			t.Errorf("%s: got %g (%g to %g)", c.model, row.N2ONKg, *row.LowerKg, *row.UpperKg)
		}
	}
}
