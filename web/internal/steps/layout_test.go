package steps_test

import (
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// shown returns what a list displays; "" if there is no such list.
func shown(d *desk.Desk, id string) (label string) {
	view.Walk(d.Shown.Main, func(block view.Block) {
		if control, ok := block.(*view.Control); ok && control.ID == id {
			label = control.Options[control.Chosen()].Label
		}
	})
	return label
}

func TestMappingOpensOnlyWhereItCanHelp(t *testing.T) {
	for table, opens := range map[string]bool{
		"Wo,Wieviel\nHenan,2000\n":                                    true,
		"region,year,synthetic N\nHenan,2020,2000\n":                  true,
		"region,year,n_kg\nHenan,2020,5\nHebei,2020,much\n":           false,
		"region,year,n_kg\nHenan,2020,-5\n":                           false,
		"region,year,农用磷肥施用折纯量(万吨)\nHenan,2020,5\n":                   false,
		"region,year,N2O emissions (kt)\nHenan,2020,5\n":              false,
		"region,year,n_kg\nHenan,2020," + strings.Repeat("1", 40_000): false,
	} {
		d := desk.New(t, "en")
		d.Drop("mine.csv", table)
		if strings.Contains(d.Text(), "Which column is what") != opens {
			t.Errorf("%.60q:\n%.400s", table, d.Text())
		}
	}
}

func TestMappingShowsItsGuessesAndCanBeCancelled(t *testing.T) {
	d := desk.New(t, "zh")
	d.Drop("n.csv", "省份,year,synthetic N (1000 t),备注\nHenan,2020,2,x\n")
	d.Set("file-0-layout", "")
	if got := shown(d, "layout-column-0") + shown(d, "layout-column-3"); got != "省份（自动识别）未识别" || strings.Contains(shown(d, "layout-column-2"), "_") {
		t.Error(got, shown(d, "layout-column-2"))
	}
	d.Set("layout-unit-2", "kg")
	d.Set("layout-column-2", "organic_n")
	if got := d.Project.Files[0].Layout.Columns["synthetic N (1000 t)"]; got != "organic_n_kg" {
		t.Errorf("a new meaning does not keep its unit: %s", got)
	}
	d.Set("layout-cancel", "")
	if layout := d.Project.Files[0].Layout; len(layout.Columns) > 0 {
		t.Error(layout)
	}
}

func TestEitherSideOfAContradictionCanPrevail(t *testing.T) {
	const header = "region,year,nitrogen_fertilizer_t\n"
	// By hand: each tonne × 0.9 × 1.05 %.
	for button, want := range map[string]string{"prefer-earlier": "9.45 kg", "prefer-later": "18.9 kg"} {
		d := desk.New(t, "en")
		drop(d, false, "a.csv", header+"Henan,2020,1\n", "b.csv", header+"Henan,2020,2\n")
		d.Lacks("Which column")
		d.Set(button, "")
		d.Expect(want)
	}
}

func TestAnOverlookedColumnOfNCanBeNamed(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("mine.csv", "region,year,area_ha,Wieviel\nHenan,2020,5,1000\n")
	d.Set("map-overlooked", "")
	d.Set("layout-column-3", "synthetic_n")
	d.Set("layout-unit-3", "kg")
	d.Expect("9.45 kg")
}
