package field

import "testing"

// By hand: twenty days at 100 µg N/m²/h.
func TestACodeForMissingIsNoFlux(t *testing.T) {
	r := analyse(t, "date,flux_ug_n_m2_h\n0,100\n10,-9999\n20,100\n", Options{Model: "chambers"})
	expect(t, r.Tables[0], roleEmission, 1e-9, 0.48)
	expectWarning(t, r, "line 3, column flux_ug_n_m2_h: -9999 is a usual code")
}

// The means lie on 0.7 + 1 % × N.
func TestMeansAsPapersPrintThem(t *testing.T) {
	const csv = "处理|施氮量(kg N/hm2)|N2O排放量(kg N/hm2)\nCK|0|0.70±0.1c\nN1|100|1,7 ± 0,2 ab\nN2|200|2.700+/-0.3\nN3|300|3.7\n"
	r := analyse(t, csv, Options{})
	expect(t, r.Tables[0], "ef_pct", 1e-9, 1)
	expect(t, r.Tables[0], "n", 0, 4)
	expectNote(t, r, "the number before the ±")
	expectWarning(t, r, "")
	expectWarning(t, analyse(t, csv+"N4|400|4,700±300\n", Options{}), "cannot be read: 1. The first is in t.csv, line 6")
}

// By hand: two plots with 0.12 and 0.36 kg/ha.
func TestRowsOfMeansAreNoPlots(t *testing.T) {
	r := analyse(t, "rep,date,flux_ug_n_m2_h\n1,0,50\n2,0,150\nMean,0,100\nSE,0,50\n1,10,50\n2,10,150\nMean,10,100\nSE,10,50\n", Options{Model: "chambers"})
	expect(t, r.Tables[0], roleEmission, 1e-9, 0.24)
	expect(t, r.Tables[0], "n", 0, 2)
	expectNote(t, r, "4 of 8 rows left out")
	expect(t, analyse(t, steady("treatment|date", "CK|0;CK|10;SD|0;SD|10"), Options{Model: "chambers"}).Tables[0], "n", 0, 1, 1)
	expect(t, analyse(t, steady("plot|date", "mean|0;mean|10"), Options{Model: "chambers"}).Tables[0], "n", 0, 1)
}

func TestImplausibleFluxesGetAWarning(t *testing.T) {
	for flux, warning := range map[string]string{"0.1": "Check the unit", "100000": "Check the unit", "-400": "take up", "3": "", "-3": "", "3000": ""} {
		expectWarning(t, analyse(t, "date,flux_ug_n_m2_h\n0,"+flux+"\n10,"+flux+"\n", Options{Model: "chambers"}), warning)
	}
}
