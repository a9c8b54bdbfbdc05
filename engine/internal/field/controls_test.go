package field

import (
	"strings"
	"testing"
)

// By hand: rice (0.86 + 1.02)/2, wheat (1.99 + 1.80)/2, and wheat's slope (6.44 − 4.83)/100.
func TestAControlHasItsPlotsCrop(t *testing.T) {
	expect(t, analyse(t, sample(t, "two-crops.csv"), Options{Model: "plots", By: []string{"fertilizer"}}).Tables[0], "ef_pct", 1e-9, 0.94, 1.895)
	expect(t, analyse(t, sample(t, "no-wheat-control.csv"), Options{Model: "plots", By: byCrop}).Tables[0], "ef_pct", 1e-9, 0.94, 1.61)
}

func TestAControlHasItsPlotsConditions(t *testing.T) {
	for _, c := range [][4]string{
		{"land", "upland", "paddy", "稻田"}, {"water_regime", "F", "F-D-F", "f-d-f"}, {"region", "Hunan", "Jiangsu", "江苏省"},
		{"crop", "wheat", "maize", "Corn"}, {"crop", "early rice", "late rice", "晚稻"}, {"site", "a", "b", "B"}, {"year", "2019", "2020", "2020"},
	} {
		t.Run(c[3], func(t *testing.T) {
			csv := strings.NewReplacer("KEY", c[0], "ONE", c[1], "TWO", c[2], "ALIAS", c[3]).Replace(
				"experiment,KEY,n_kg_ha,n2o_n_kg_ha\nA,ONE,0,1\nA,TWO,0,3\nA,ONE,100,2\nA,ALIAS,100,5\n")
			expect(t, analyse(t, csv, Options{Model: "plots"}).Tables[1], "ef_pct", 1e-9, 1, 2)
		})
	}
}

func TestPlotsWithoutAFittingControl(t *testing.T) {
	const head = "crop,n_kg_ha,n2o_n_kg_ha\nrice,0,1\nrice,100,2\n"
	expectWarning(t, analyse(t, head+"wheat,100,5\n", Options{Model: "plots"}), "No control of the same crop")
	expectWarning(t, analyse(t, head+"wheat,0,3\n,100,5\n", Options{Model: "plots"}), "unlike controls: line 5")
	r := analyse(t, head+"wheat,100,5\n", Options{Model: "plots", RequireControl: true})
	expect(t, r.Tables[1], "ef_pct", 1e-9, 1)
	expectWarning(t, r, "")
}

func TestAControlMayStandInAColumn(t *testing.T) {
	r := analyse(t, "n_kg_ha,n2o_n_kg_ha,Control N2O (g N/ha)\n100,2,1000\n200,7,3000\n", Options{Model: "plots"})
	expect(t, r.Tables[1], "ef_pct", 1e-9, 1, 2)
}

func TestAControlCoversItsPlotsDays(t *testing.T) {
	for _, model := range []string{"plots", "chambers"} {
		expectWarning(t, analyse(t, sample(t, "short-control.csv"), Options{Model: model}), "120 days against the control's 60")
	}
	expectWarning(t, analyse(t, "n_kg_ha,n2o_n_kg_ha,days\n0,1,365\n100,2,120\n200,3,120\n", Options{}), "120 days against the control's 365")
	twoPeriods := analyse(t, "n_kg_ha,n2o_n_kg_ha,days\n0,3,365\n0,1,120\n100,2,120\n", Options{Model: "plots"})
	expect(t, twoPeriods.Tables[1], "ef_pct", 1e-9, 1)
	expectWarning(t, twoPeriods, "")
	shifted := "n_kg_ha,date,flux_ug_n_m2_h\n0,0,10\n0,30,10\n100,10,100\n100,40,100\n"
	expectWarning(t, analyse(t, shifted, Options{Model: "plots"}), "10 to 40 against the control's 0 to 30")
}

// Ten days at 100 µg N/m²/h over the control are 0.24 kg/ha.
func TestEachSeasonHasItsOwnControl(t *testing.T) {
	csv := "n_kg_ha,date,flux_ug_n_m2_h\n0,0,10\n0,10,10\n100,0,110\n100,10,110\n0,365,500\n0,375,500\n100,365,700\n100,375,700\n"
	expect(t, analyse(t, csv, Options{Model: "plots"}).Tables[1], "ef_pct", 1e-9, 0.24, 0.48)
}

// By hand: each plot lies 1 kg/ha above the control with its own tillage.
func TestControlsThatDifferInAnUnusedColumn(t *testing.T) {
	const csv = "tillage,block,n_kg_ha,n2o_n_kg_ha\nzero,I,0,1\nzero,I,100,2\ndeep,II,0,3\ndeep,II,100,4\n"
	expectWarning(t, analyse(t, csv, Options{Model: "plots"}), "controls that differ in tillage.")
	apart := analyse(t, csv, Options{Model: "plots", By: []string{"tillage"}})
	expect(t, apart.Tables[0], "ef_pct", 1e-9, 1, 1)
	expectWarning(t, apart, "")
}

func TestAFailureNamesItsLikelyCause(t *testing.T) {
	expectRefusal(t, "n_kg_ha,n2o_n_kg_ha,Control N2O\n100,2,1\n", Options{Model: "plots"}, "Control N2O seems to hold the controls")
	const onItsDay = "plot,n_kg_ha,date,flux_ug_n_m2_h\n1,0,0,5\n1,0,20,5\n2,100,0,50\n2,,10,50\n2,,20,50\n"
	expectRefusal(t, onItsDay, Options{Model: "plots"}, "changes from date to date")
}
