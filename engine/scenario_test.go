package engine

import (
	"slices"
	"strings"
	"testing"
)

// A law: a step that matches rows either moves the result or is warned of, and never both.
func TestAStepThatTheFactorsCannotSeeIsWarnedOf(t *testing.T) {
	const rows = "region,year,land,water_regime,area_ha,precipitation_mm,synthetic_n_kg,organic_n_kg\n" +
		"Hunan,2020,paddy,F,10,1200,2000,500\nHunan,2020,upland,,10,1200,1500,400\n"
	ownByRegime := "land,water_regime,ef_pct\npaddy,F,0.1\n"
	steps := []Change{
		{Action: "regime", Value: 100, To: "F-D-F-M"}, {Action: "precipitation", Value: 10},
		{Action: "n", Value: -100, Source: "organic"}, {Action: "cap", Value: 10, Source: "organic"}, {Action: "n", Value: -20},
	}
	for _, data := range []*Data{readTables(t, rows), readTables(t, rows, ownByRegime)} {
		for _, m := range Describe("en").Methods {
			for _, step := range steps {
				result := resultOf(t, data, Options{Method: m.ID, Scenario: []Change{step}})
				isWarned := slices.ContainsFunc(result.Warnings, func(w string) bool { return strings.Contains(w, "Step 1 of the scenario has no effect") })
				if kg := *result.Rows[0].DifferenceKg; isWarned != (kg == 0) {
					t.Errorf("%s, %+v: the difference is %g kg, with the warnings %q", m.ID, step, kg, result.Warnings)
				}
			}
		}
	}
}
