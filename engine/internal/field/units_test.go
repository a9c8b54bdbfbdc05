package field

import (
	"fmt"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

func TestEmissionUnitsAreConverted(t *testing.T) {
	for _, name := range []string{"n2o-mass.csv", "minus-sign.csv"} {
		r := analyse(t, sample(t, name), Options{})
		expect(t, r.Tables[0], "ef_pct", 0.005, 1)
		expect(t, r.Tables[0], "background_kg_ha", 0.005, 0.7)
		expectWarning(t, r, "")
	}
	// The line 0.7 + 0.01 N in other units, each with its size in kg N/ha.
	for _, c := range []struct {
		n, emission         string
		nSize, emissionSize float64
	}{
		{"N applied (g N m-2)", "Cumulative N2O (mg N m-2)", 10, 0.01},
		{"施氮量（kg/亩）", "N₂O 累积排放量（g N₂O/hm²）", 15, 0.001 * 28 / 44},
		{"n_kg_ha", "N2O-N [g m^-2]", 1, 10},
	} {
		csv := c.n + "," + c.emission + "\n"
		for _, n := range []float64{0, 150, 300} {
			csv += fmt.Sprintf("%g,%g\n", n/c.nSize, (0.7+0.01*n)/c.emissionSize)
		}
		r := analyse(t, csv, Options{})
		expect(t, r.Tables[0], "ef_pct", 1e-9, 1)
		expect(t, r.Tables[0], "background_kg_ha", 1e-9, 0.7)
	}
}

func TestFluxUnitsAreConverted(t *testing.T) {
	for _, header := range []string{"flux (g N2O-N/ha/day)", "flux (µg N2O m-2 h-1)", "flux (mg N m-2 h-1)"} {
		r := analyse(t, sample(t, "flux-units.csv"), Options{Model: "chambers", Columns: map[string]string{roleFlux: header}})
		expect(t, r.Tables[0], roleEmission, 1e-4, 0.72)
	}
	expectNote(t, analyse(t, sample(t, "flux-units.csv"), Options{Model: "chambers"}), "not from flux (µg N2O m-2 h-1)")
	// 1 nmol/m²/s × 28.0134 g/mol × 10⁴ m² × 864,000 s
	const bare = "date,flux\n0,1\n10,1\n"
	expectRefusal(t, bare, Options{Model: "chambers"}, `--unit "flux=`)
	r := analyse(t, bare, Options{Model: "chambers", Units: map[string]string{"flux": "nmol/m2/s"}})
	expect(t, r.Tables[0], roleEmission, 1e-9, 0.242035776)
}

func TestFractions(t *testing.T) {
	csv, options := sample(t, "fraction.csv"), Options{Model: "means", Mean: "am"}
	expectWarning(t, analyse(t, csv, options), "look like fractions")
	for _, said := range []Options{{Units: map[string]string{"EF": "fraction"}}, {Units: map[string]string{roleFactor: "kg/kg"}}, {Columns: map[string]string{"ef_fraction": "EF"}}} {
		said.Model, said.Mean = "means", "am"
		r := analyse(t, csv, said)
		if am := r.Groups[0].Values["am"]; am < 1-1e-12 || am > 1+1e-12 {
			t.Errorf("%v: the mean is %g", said, am)
		}
		expectWarning(t, r, "")
	}
	if r := analyse(t, "id,EF (fraction)\n1,0.5%\n2,0.015\n", options); r.Groups[0].Values["am"] != 1 {
		t.Errorf("a cell in percent gives %v", r.Groups[0].Values)
	}
}

func TestDoubtfulUnitsAreWarnedOf(t *testing.T) {
	const rows = "\n0,1\n100,2.1\n200,3\n"
	chosen := func(header string) Options { return Options{Columns: map[string]string{roleEmission: header}} }
	expectWarning(t, analyse(t, "n_kg_ha,N2O (kg/ha)"+rows, Options{}), "mass of N₂O or of its N")
	expectWarning(t, analyse(t, "n_kg_ha,N2O (kg/ha)"+rows, Options{Units: map[string]string{"N2O (kg/ha)": "kg N/ha"}}), "")
	expectWarning(t, analyse(t, "n_kg_ha,N2O (kg/pot)"+rows, chosen("N2O (kg/pot)")), "is not understood")
	expectWarning(t, analyse(t, "n_kg_ha,CH4 (kg C/ha)"+rows, chosen("CH4 (kg C/ha)")), "something else")
	expectWarning(t, analyse(t, "n_kg_ha,total\n0,1000\n100,2100\n200,3000\n", chosen("total")), "beyond 5 %")
	expectWarning(t, analyse(t, "n_kg_ha,total\n0,.001\n100,.0021\n200,.003\n", chosen("total")), "below 0.01 %")
	expectWarning(t, analyse(t, "id,ef_pct\n1,1\n2,1\n3,85\n", Options{Model: "means"}), "line 4, 85.0 %")
	expectRefusal(t, "n_kg_ha,N2O (g N/ha/d)"+rows, chosen("N2O (g N/ha/d)"), "is not one of")
	expectRefusal(t, "n_kg_ha,n2o_n_kg_ha"+rows, Options{Units: map[string]string{roleEmission: "mm"}}, "is not a unit of")
}

func TestPartsOfTheNAddUp(t *testing.T) {
	const csv = "Synthetic N (kg/ha),Organic N (kg/ha),n2o_n_kg_ha\n0,,1\n50,50,2\n100,100,3\n"
	expectWarning(t, analyse(t, csv, Options{}), "alone, not from Organic N")
	r := analyse(t, csv, Options{Columns: map[string]string{roleN: "Synthetic N (kg/ha)+Organic N (kg/ha)"}})
	expect(t, r.Tables[0], "ef_pct", 1e-12, 1)
}

func TestEveryListedUnitSuitsItsRole(t *testing.T) {
	for _, r := range Roles {
		for _, text := range r.Units() {
			if unit, ok := vocabulary.ParseFieldUnit(text); !ok || unit.Dimension != vocabulary.FieldDimension(r.meaning) || spell(unit, r) != text {
				t.Errorf("%s: %q is read as %+v", r.Key, text, unit)
			}
		}
	}
}
