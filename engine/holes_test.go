package engine

import "testing"

// The expected values are hand calculations: 1 % of upland N under IPCC 2006 with 8 kg/ha of organic soil, and 1.25 % with 1 kg/ha under IPCC 1996.

func TestWhatOneYearOfAnActivityTableLacksIsAWarning(t *testing.T) {
	for name, c := range map[string]struct {
		table, method, source string
		says                  []string
	}{
		"county": {"province,county,year,n_kg\nHenan,Hua,2019,300\nHenan,Xun,2019,100\nHenan,Hua,2020,300\n", "ipcc2006", "",
			[]string{"Henan (Xun) has no N in 2020", "−25 % for 2020"}},
		"crop": {"region,year,crop,n_kg\nHenan,2019,wheat,300\nHenan,2019,maize,200\nHenan,2020,wheat,300\n", "ipcc2006", "",
			[]string{"Henan (maize) has no N in 2020", "−40 % for 2020"}},
		"blank N": {"region,year,crop,n_kg,area_ha\nHenan,2019,wheat,300,2\nHenan,2019,maize,200,1\nHenan,2020,wheat,300,2\nHenan,2020,maize,,1\n", "ipcc2006", "",
			[]string{"Henan (maize) has no N in 2020"}},
		"one crop's source": {"region,year,crop,synthetic_n_kg,organic_n_kg\nHenan,2019,wheat,300,100\nHenan,2019,maize,500,100\nHenan,2020,wheat,300,100\nHenan,2020,maize,500,\n", "ipcc2006", "",
			[]string{"Henan (maize) has no organic N in 2020", "−10 % for 2020"}},
		"arable area": {"region,year,n_kg,area_ha,arable_ha\nHenan,2019,8000,200,100\nHenan,2020,8000,200,\n", "ipcc1996", "",
			[]string{"Henan has no arable area in 2020", "+50 % for 2020"}}, // 100 + 200 against 100 + 100
		"organic soil": {"region,year,n_kg,organic_soil_ha\nHenan,2019,2400,1\nHenan,2020,2400,\n", "ipcc2006", "",
			[]string{"Henan has no organic soil in 2020", "−25 % for 2020"}},
		"a region's background": {"region,year,n_kg,area_ha\nHenan,2019,900,10\nHebei,2019,1,10\nHenan,2020,900,10\n", "ipcc1996", "background",
			[]string{"Hebei has no N in 2020", "−50 % for 2020"}},
	} {
		t.Run(name, func(t *testing.T) {
			data, o := readTables(t, c.table), Options{Method: c.method}
			if c.source != "" {
				o.Where = map[string]string{"source": c.source}
			}
			trend, result := trendOf(t, data, o, "2019", "2020"), resultOf(t, data, o)
			for _, part := range c.says {
				hasNote(t, trend.Warnings, part)
				hasNote(t, result.Warnings, part)
			}
			if trend.SameCoverage || result.Rows[0].Gap != "" || result.Rows[1].Gap != "break" {
				t.Errorf("same coverage %v, marks %q and %q", trend.SameCoverage, result.Rows[0].Gap, result.Rows[1].Gap)
			}
		})
	}
}

func TestWhatIsReplacedOrUnusedIsNotMissed(t *testing.T) {
	for name, table := range map[string]string{
		"crops in turn":       "region,year,crop,n_kg\nHenan,2019,maize,300\nHenan,2020,soybean,50\n",
		"a whole, then crops": "region,year,crop,n_kg\nHenan,2019,,500\nHenan,2020,wheat,300\nHenan,2020,maize,200\n",
		"a renamed county":    "province,county,year,n_kg\nHenan,Hua,2019,300\nHenan,Xun,2019,100\nHenan,Hua,2020,300\nHenan,Qi,2020,100\n",
		"an unused area":      "region,year,n_kg,arable_ha\nHenan,2019,300,2\nHenan,2020,300,\n",
		"a zero":              "region,year,crop,n_kg\nHenan,2019,wheat,300\nHenan,2019,maize,200\nHenan,2020,wheat,300\nHenan,2020,maize,0\n",
	} {
		if trend := trendOf(t, readTables(t, table), Options{Method: "ipcc2006"}, "2019", "2020"); !trend.SameCoverage || len(trend.Warnings) > 0 {
			t.Errorf("%s: same coverage %v, %q", name, trend.SameCoverage, trend.Warnings)
		}
	}
}

func TestASmallGapDoesNotBorrowTheWeightOfAHole(t *testing.T) {
	const table = "region,year,nitrogen_fertilizer (t),compound_fertilizer (t),sown_area (ha),rice_area (ha)\n" +
		"Henan,2019,9000,1,50000,0\nHenan,2020,9000,,50000,0\nHebei,2019,9000,0,50000,0\n"
	warnings := resultOf(t, readTables(t, table), Options{Gaps: "none", Sources: []string{"synthetic"}}).Warnings
	hasNote(t, warnings, "Hebei has no N in 2020")
	lacksNote(t, warnings, "Gaps are left")
}

func TestAGapNamesItsCounty(t *testing.T) {
	const table = "province,county,year,nitrogen_fertilizer (t),compound_fertilizer (t)\n" +
		"Henan,Hua,2019,900,900\nHenan,Xun,2019,900,900\nHenan,Hua,2020,900,900\nHenan,Xun,2020,900,\n"
	hasNote(t, resultOf(t, readTables(t, table), Options{}).Warnings, "Henan 2020 (compound fertilizer) in Xun.")
}

func TestAShiftOfRegimeInOnePeriodMakesNoTrendByItself(t *testing.T) {
	data := readTables(t, "region,year,land,n_kg\nHunan,2019,paddy,1000\nHunan,2020,paddy,1000\n")
	o := Options{Method: "ipcc2019", Scenario: []Change{{Action: "regime", Value: 0, From: "F-D-F", To: "F", Period: "2020"}}}
	isWithin(t, "change", trendOf(t, data, o, "2019", "2020").ChangePct, 0, 1e-9)
}

func TestNotesConcernOnlyTheSourcesThatCount(t *testing.T) {
	data := readTables(t, "region,year,nitrogen_fertilizer (t),pig_stock (head),sown_area (ha),precipitation (mm)\nHenan,2019,900,500,5000,700\nHenan,2020,900,,5000,700\n")
	all, synthetic := resultOf(t, data, Options{Method: "lu2006"}), resultOf(t, data, Options{Method: "lu2006", Sources: []string{"synthetic"}})
	for _, part := range []string{"fitted to synthetic N", "stock of pigs", "wheat output"} {
		hasNote(t, all.Notes, part)
		lacksNote(t, synthetic.Notes, part)
	}
}

func TestEmissionPerTonneOfFilledGrainIsMarked(t *testing.T) {
	data := readTables(t, "region,year,nitrogen_fertilizer (t),compound_fertilizer (t),sown_area (ha),rice_area (ha),grain_output (t)\n"+
		"Henan,2019,900,0,5000,0,30000\nHenan,2020,900,0,5000,0,\n")
	result := resultOf(t, data, Options{PerGrain: true, Sources: []string{"synthetic"}})
	hasNote(t, result.Warnings, "per tonne of grain rests on an output that is filled in")
	if result.Rows[0].Warning != "" || result.Rows[1].Warning == "" {
		t.Errorf("the rows say %q and %q", result.Rows[0].Warning, result.Rows[1].Warning)
	}
}
