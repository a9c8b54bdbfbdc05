package field

import "testing"

func TestATotalStaysWithinItsSeason(t *testing.T) {
	for name, c := range map[string]struct {
		csv     string
		maxGap  float64
		days    []float64
		warning string
	}{
		"a winter with no column to say so":   {steady("date", "2019-06-01;2019-06-11;2019-06-21;2020-06-01;2020-06-11"), 0, []float64{20, 10}, ""},
		"two crops in a year":                 {steady("date", "2019-04-01;2019-04-08;2019-04-15;2019-08-01;2019-08-08"), 0, []float64{14, 7}, ""},
		"the user's longest gap":              {steady("date", "0;10;20;100;110"), 90, []float64{110}, "bridge long gaps"},
		"a winter crop over a calendar year":  {steady("year|date", "2019|2019-12-11;2019|2019-12-21;2020|2020-01-10"), 0, []float64{30}, ""},
		"named seasons that follow at once":   {steady("season|date", "early|0;early|10;late|12;late|32"), 0, []float64{10, 20}, ""},
		"a thin winter within a named season": {steady("season|date", "a|0;a|7;a|14;a|75;a|82"), 0, []float64{82}, "61 days"},
		"two sites":                           {steady("Location|date", "a|0;b|1;a|10;b|21"), 0, []float64{10, 20}, ""},
		"years without a break":               {steady("date", "0;150;300;450"), 0, []float64{450}, "more than a year"},
		"one plot's own gap":                  {steady("treatment|date", "a|0;a|20;a|40;a|60;a|80;a|100;a|120;b|0;b|10;b|120"), 0, []float64{120, 10}, "110 days"},
		"N that is given on its days":         {steady("n_kg_ha|date", "60|0;0|10;90|20;0|30"), 0, []float64{20}, "changes from date to date"},
		"a name in full width":                {steady("plot|date", "A1|0;Ａ１|10"), 0, []float64{10}, ""},
		"a stray date":                        {steady("date", "2019-06-01;2019-06-11;2091-06-21"), 0, []float64{10}, "only once"},
	} {
		t.Run(name, func(t *testing.T) {
			r := analyse(t, c.csv, Options{Model: "chambers", MaxGapDays: c.maxGap})
			expect(t, r.Tables[0], roleDays, 1e-9, c.days...)
			expectWarning(t, r, c.warning)
		})
	}
}

// Each plot's chambers average 100 µg N/m²/h for ten days.
func TestChambersOfAPlotAreAveraged(t *testing.T) {
	for csv, warning := range map[string]string{
		"plot,collar,date,flux_ug_n_m2_h\n1,a,2020-06-01 08:00,0\n1,b,2020-06-01 10:00,0\n1,c,2020-06-01 12:00,300\n1,a,2020-06-11 10:00,100\n": "",
		"plot,date,flux_ug_n_m2_h\n1,0,50\n1,0,150\n1,10,100\n":                                                                                 "",
		"plot,tillage,date,flux_ug_n_m2_h\n1,no,0,50\n1,deep,0,150\n1,no,10,100\n":                                                              "differ in tillage",
		"treatment,date,flux_ug_n_m2_h\na,0,50\na,0,150\na,10,100\n":                                                                            "No column names the plot",
	} {
		r := analyse(t, csv, Options{Model: "chambers"})
		expect(t, r.Tables[0], roleEmission, 1e-9, 0.24)
		expectWarning(t, r, warning)
	}
	blocks := analyse(t, steady("block|plot|date", "I|1|0;I|1|10;II|1|0;II|1|10"), Options{Model: "chambers"})
	expect(t, blocks.Tables[0], "n", 0, 2)
}

func TestEachTreatmentsFluxIsDrawn(t *testing.T) {
	r := analyse(t, chambers, Options{Model: "chambers"})
	const june20 = 11858 // days from 1970 to 2002-06-20
	if p := r.Plots[0]; !p.Dates || len(p.Series) != 2 || p.Series[0].Name.EN != "N0" || p.Series[0].Points[0] != [2]float64{june20, 15} {
		t.Errorf("got %+v", p)
	}
	if r := analyse(t, sample(t, "two-years.csv"), Options{Model: "chambers"}); len(r.Plots) != 2 {
		t.Errorf("two seasons have %d figures", len(r.Plots))
	}
}

// By hand: 100 µg N/m²/h over the control for 40 days are 0.96 kg/ha. Cut at the new year, each half would give 0.24 %.
func TestAWinterCropByDayOfYearHasOneFactor(t *testing.T) {
	csv := "n_kg_ha,year,doy,flux_ug_n_m2_h\n"
	for _, when := range []string{"2018,345", "2018,355", "2019,10", "2019,20"} {
		csv += "0," + when + ",10\n100," + when + ",110\n"
	}
	expect(t, analyse(t, csv, Options{Model: "plots"}).Tables[1], "ef_pct", 1e-9, 0.96)
}

func TestReplicatesThatFollowEachOtherAreNoNewYear(t *testing.T) {
	year := "10;50;90;130;170;210;250;290;330;360"
	expect(t, analyse(t, steady("doy", year+";"+year), Options{Model: "chambers"}).Tables[0], roleDays, 0, 350)
}
