package field

import "testing"

func TestAnyColumnFiltersByRange(t *testing.T) {
	const csv = "pH,ef_pct\n4,1\n5,2\n6,3\n7,4\nNA,5\n"
	for want, limits := range map[float64][]string{2.5: {"5..6"}, 3: {">=5"}, 3.5: {">5"}, 1: {"<5"}, 1.5: {"..5"}, 2: {">4", "<6"}, 7.0 / 3: {"<6", ">6"}, 8.0 / 3: {"4", "6.."}} {
		r := analyse(t, csv, Options{Model: "means", Mean: "am", Where: map[string][]string{"pH": limits}})
		if got := r.Groups[0].Values["am"]; got != want {
			t.Errorf("%v: got %g, want %g", limits, got, want)
		}
	}
	expectRefusal(t, csv, Options{Model: "means", Where: map[string][]string{"pH": {"7..5"}}}, "ends before it starts")
	expectRefusal(t, csv, Options{Model: "means", Where: map[string][]string{"pH": {">acid"}}}, "neither a number nor a date")
}

func TestARangeOfRatesKeepsTheControl(t *testing.T) {
	r := analyse(t, "n_kg_ha,n2o_n_kg_ha\n0,1\n100,2\n200,5\n", Options{Model: "plots", Where: map[string][]string{roleN: {">150"}}})
	expect(t, r.Tables[1], "ef_pct", 1e-12, 2)
}

func TestARangeOfDatesSelectsReadings(t *testing.T) {
	csv := steady("date", "20/06/2023 09:00;30/06/2023 09:00;10/07/2023 09:00")
	expect(t, analyse(t, csv, Options{Model: "chambers", Where: map[string][]string{roleDate: {"..2023-06-30"}}}).Tables[0], roleDays, 1e-9, 10)
}

func TestSpellingsCanBeMerged(t *testing.T) {
	const csv = "crop,ef_pct\nmaize,1\nCorn ,2\ncorn (NT),3\nwheat,4\n"
	options := Options{Model: "means", Mean: "am", By: byCrop}
	expectWarning(t, analyse(t, csv, options), `--merge "crop:Corn=maize"`)
	options.Merge = map[string]map[string]string{"crop": {"corn (nt)": "corn", "corn": "maize"}}
	r := analyse(t, csv, options)
	expect(t, r.Tables[0], "ef_pct", 1e-12, 2, 4)
	expectWarning(t, r, "")
	options.Merge["crop"]["mais"] = "maize"
	expectWarning(t, analyse(t, csv, options), `no value "mais"`)
}
