package engine

import (
	"fmt"
	"math"
	"slices"
	"testing"
)

// These tests are for features that meet. Each expected value is a hand calculation, written out.

func TestARegimeShiftIsSetAgainstASplitBaseline(t *testing.T) {
	result := resultOf(t, readCase(t, "provinces"), Options{
		Method: "ipcc2019", Where: map[string]string{"period": "2020", "land": "paddy"},
		Scenario: []Change{{Action: "regime", From: "F-D-F", To: "F", Value: 30}},
	})
	row := result.Rows[0]
	isWithin(t, "difference", *row.DifferenceKg, row.NInputKg*76.9/100.7*0.3*(0.003-0.005), 1e-3)
	isWithin(t, "the case's figure", *row.DifferenceKg/1e6, -2.62, 0.005)
	hasNote(t, result.Notes, "baseline is split by water regime")

	paddy := readCase(t, "methods/paddy.csv")
	row = resultOf(t, paddy, Options{Method: "shepherd2015", Scenario: []Change{{Action: "regime", From: "F", To: "F-D-F-M"}}}).Rows[0]
	isWithin(t, "a share of 0", *row.DifferenceKg, 0, 0)
	_, err := readTables(t, "land,n_kg\npaddy,100\n").Calc(Options{Scenario: []Change{{Action: "regime", From: "F", To: "F-D-F", Value: 50}}})
	failsWith(t, err, "line 2, column water_regime")
}

func TestThePapersDisagreeOnSomeRegimeShifts(t *testing.T) {
	data := readCase(t, "methods/paddy.csv")
	for _, method := range []string{"zou2009", "shepherd2015"} {
		shift := func(from, to string) []string {
			return resultOf(t, data, Options{Method: method, Scenario: []Change{{Action: "regime", From: from, To: to, Value: 50}}}).Warnings
		}
		hasNote(t, shift("F-D-F", "F-D-F-M"), "raises the emission under Zou 2009, and lowers it under Shepherd 2015")
		hasNote(t, shift("F-D-F-M", "F-D-F"), "raises the emission under Shepherd 2015")
		lacksNote(t, shift("F-D-F", "F"), "disagree")
	}
}

func TestLessNitrogenCannotEmitMore(t *testing.T) {
	row := resultOf(t, readCase(t, "methods/paddy.csv"), Options{Method: "ipcc2006", Scenario: []Change{{Action: "n", Value: -20}}}).Rows[0]
	isWithin(t, "upper", *row.DifferenceUpperKg, 0, 0)
	isWithin(t, "lower", *row.DifferenceLowerKg, -120*(1+math.Hypot(1, 0.25)), 1e-9)
}

func TestOwnFactorsKeepTheirMeaning(t *testing.T) {
	const land = "methods/double-cropped.csv"
	measured := resultOf(t, readCase(t, land, "methods/own-1-percent.csv"), Options{})
	if isWithin(t, "1 % of the N as applied", measured.Rows[0].N2ONKg, 4000, 1e-9); measured.Equation != "synthetic N × own EF" {
		t.Errorf("the equation is %q", measured.Equation)
	}
	asLu := resultOf(t, readCase(t, land, "methods/own-as-lu.csv"), Options{})
	isWithin(t, "an annual background", asLu.Rows[0].BackgroundKg, 1000*1.49*0.8, 1e-9)
	lacksNote(t, []string{asLu.LeavesOut}, "ackground")
	hasNote(t, resultOf(t, readCase(t, land, "methods/own-as-fraction.csv"), Options{}).Warnings, "fraction")

	for _, method := range []string{"gao2011", "lu2006"} {
		for basis, wantKg := range map[string]float64{"annual": 1000, "seasonal": 2000, "": 2000} {
			data := readTables(t, "land,area_ha,arable_ha,n_kg\nupland,2000,1000,400000\n", "ef_pct,background_kg_ha,background_basis\n1,1,"+basis+"\n")
			result := resultOf(t, data, Options{Method: method})
			if isWithin(t, method+" "+basis, result.Rows[0].BackgroundKg, wantKg, 1e-9); (len(result.Warnings) > 0) != (basis == "") {
				t.Errorf("%s %s: warnings %q", method, basis, result.Warnings)
			}
		}
	}
}

func TestLinesOfOneEstimateHaveOneError(t *testing.T) {
	const rows = "region,land,n_kg,area_ha\nHenan,upland,1000,10\nHebei,upland,1000,10\n"
	const header = "region,ef_pct,lower_pct,upper_pct,estimate\n"
	for factors, wantKg := range map[string]float64{
		header + "Henan,1,0.7,1.3,a\nHebei,2,1.6,2.4,a\n": 3 + 4,
		header + "Henan,1,0.7,1.3,a\nHebei,2,1.6,2.4,b\n": 5,
		header + "Henan,1,0.7,1.3,\nHebei,2,1.6,2.4,\n":   5,
		header + "Henan,1,0.7,1.3,\nHebei,1,0.7,1.3,\n":   3 + 3,
		"ef_pct,lower_pct,upper_pct,background_kg_ha,background_lower_kg_ha,background_upper_kg_ha,background_correlation\n1,0.7,1.3,1,0.6,1.4,-0.8\n": math.Sqrt(36 + 64 - 2*0.8*6*8),
	} {
		for technique, tolerance := range map[string]float64{"propagation": 1e-9, "montecarlo": 0.03 * wantKg} {
			row := resultOf(t, readTables(t, rows, factors), Options{ActivityPct: new(0.0), Uncertainty: technique}).Rows[0]
			isWithin(t, technique+"\n"+factors, halfWidthKg(row), wantKg, tolerance)
		}
	}
}

func TestARotationIsAYear(t *testing.T) {
	data := readCase(t, "methods/rotation.csv")
	result := resultOf(t, data, Options{Method: "zou2005"})
	if isWithin(t, "background", result.Rows[0].BackgroundKg, 4.247, 1e-12); len(result.Warnings) > 0 {
		t.Errorf("got %q", result.Warnings)
	}
	hasNote(t, resultOf(t, data, Options{}).Warnings, "under the paddy factor")
	lacksNote(t, resultOf(t, data, Options{Method: "ndrc2014"}).Notes, "under the paddy factor")
}

func TestTwoCropsMayClaimTheSameLand(t *testing.T) {
	data := readCase(t, "methods/arable-twice.csv")
	hasNote(t, resultOf(t, data, Options{Method: "lu2006"}).Warnings, "same arable land in Henan")
	lacksNote(t, resultOf(t, data, Options{}).Notes, "same arable land")
	divided := readTables(t, "crop,area_ha,arable_ha,n_kg\nwheat,1000,500,1000\nmaize,1000,500,1000\n")
	lacksNote(t, resultOf(t, divided, Options{Method: "ipcc1996"}).Notes, "same arable land")
}

// The factors are those of Shepherd 2015, Tables 6 and 7.
func TestShepherdsCells(t *testing.T) {
	rows := resultOf(t, readCase(t, "methods/shepherd.csv"), Options{Method: "shepherd2015"}).Rows
	for i, pct := range []float64{0.92, 0.86, 1.37, 2.35, 2.35, 0.86, 0.32, 0.86, 2.35} {
		isWithin(t, rows[i].Key("period"), rows[i].N2ONKg/1000, pct, 1e-12)
	}
}

func TestIndirectEmissionByPathway(t *testing.T) {
	o := Options{Method: "ipcc2019", Indirect: true, By: []string{"region"}, GWP: "ar5"}
	result := resultOf(t, readCase(t, "methods/dry.csv"), o)
	gansu, ningxia := result.Rows[0], result.Rows[1]
	isWithin(t, "dry upland", *gansu.IndirectKg, 200_000*0.11*0.01, 1e-9)
	isWithin(t, "which does not leach", *gansu.LeachedKg, 0, 0)
	isWithin(t, "paddy, volatilised", *ningxia.VolatilisedKg, 220, 1e-9)
	isWithin(t, "paddy, leached", *ningxia.LeachedKg, 200_000*0.24*0.011, 1e-9)
	isWithin(t, "CO2 equivalent", *ningxia.CO2eKg, (800+748)*44.0/28*265, 1e-6)
	if header, _ := result.Cells(); fmt.Sprint(header[len(header)-5:]) != "[volatilised_kg leached_kg n2o_kg co2e_kg warning]" || !result.TooNarrow {
		t.Errorf("got %v", header)
	}
	hasNote(t, result.Warnings, "Use Monte Carlo")
	hasNote(t, result.Notes, "roots, mineralised N and grazing")

	o.Uncertainty = "montecarlo"
	irrigated := readTables(t, "land,climate,irrigated,synthetic_n_kg\nupland,dry,true,200000\n", "term,ef_pct\nleached,10\ndeposition,2\n")
	result = resultOf(t, irrigated, o)
	isWithin(t, "own share leached", *result.Rows[0].LeachedKg, 200_000*0.1*0.011, 1e-9)
	isWithin(t, "own factor for deposition", *result.Rows[0].VolatilisedKg, 200_000*0.11*0.02, 1e-9)
	lacksNote(t, result.Notes, "Use Monte Carlo")
}

func TestOrganicSoilIsNeverQuiet(t *testing.T) {
	data := readCase(t, "methods/peat.csv")
	hasNote(t, resultOf(t, data, Options{}).Warnings, "84 % of the result")
	comparisons, err := data.Compare(Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range comparisons {
		if c.Total != nil && slices.Contains(c.LeavesOut, "organic soil") != (c.Total.OrganicSoilKg == nil) {
			t.Errorf("%s leaves out %v", c.Method, c.LeavesOut)
		}
	}
}

// 35 kg of N on a hectare are 3.365 t of rice straw, between the rates with 0.59 and 0.15 %.
func TestALittleMoreStrawMakesNoStep(t *testing.T) {
	kg := func(nKg float64) float64 { return nKg * (0.0059 - 0.0044*(nKg/10_400-2.25)/2.25) }
	row := resultOf(t, readCase(t, "methods/straw-step.csv"), Options{Method: "zou2005", Scenario: []Change{{Action: "n", Value: 1, Source: "residue"}}}).Rows[0]
	isWithin(t, "difference", *row.DifferenceKg, kg(35_350)-kg(35_000), 1e-9)
}

func TestMethodsWarnFarFromWhatTheyWereFittedTo(t *testing.T) {
	for _, c := range []struct {
		method, row, says string
		warns             bool
	}{
		{"lu2006", "Guangdong,upland,,1800", "372–1220", true}, {"lu2006", "Xinjiang,upland,,150", "372–1220", true}, {"zou2010", "Guangdong,upland,,1800", "372–1220", true},
		{"lu2006", "Henan,upland,,700", "372–1220", false}, {"lu2006", "Guangdong,paddy,,1800", "372–1220", false},
		{"zou2005", "Jiangsu,upland,maize,900", "other crops", true}, {"zou2005", "Heilongjiang,paddy,rice,500", "other crops", true},
		{"zou2005", "Jiangsu,upland,wheat,900", "other crops", false},
	} {
		warnings := resultOf(t, readTables(t, "region,land,crop,precipitation_mm,area_ha,n_kg\n"+c.row+",10,1000\n"), Options{Method: c.method}).Warnings
		if c.warns {
			hasNote(t, warnings, c.says)
		} else {
			lacksNote(t, warnings, c.says)
		}
	}
}

func TestPaddysEmissionIsForEachTonneOfRice(t *testing.T) {
	data := readTables(t, "region,year,nitrogen_fertilizer (t),sown_area (ha),rice_area (ha),rice_output (t),wheat_output (t)\nHunan,2020,1000,9000,3000,20000,30000\n")
	row := resultOf(t, data, Options{Method: "zou2009", PerGrain: true}).Rows[0]
	isWithin(t, "zou2009", *row.KgPerTGrain, row.N2ONKg/20_000, 1e-12)
	row = resultOf(t, data, Options{PerGrain: true, Scenario: []Change{{Action: "n", Value: -10}}}).Rows[0]
	isWithin(t, "gao2011 under a scenario", *row.KgPerTGrain, row.N2ONKg/50_000, 1e-12)
}

// The value is that of release 1.0.0, which filling must not move.
func TestRiceRatesGiveGaosFirstYear(t *testing.T) {
	isWithin(t, "1980", trendOf(t, readCase(t, "national", "methods/rice-rates.csv"), Options{}, "1980", "2007").FromKg/1e6, 93.3, 0.05)
}

func TestOwnFactorsUnderATrendAndSourcesUnderCompare(t *testing.T) {
	data := readTables(t, "year,land,area_ha,synthetic_n_kg,organic_n_kg\n2010,upland,10,1000,500\n2020,upland,20,1000,500\n", "period,ef_pct,lower_pct,upper_pct\n2020,2,1,3\n")
	trend := trendOf(t, data, Options{Method: "gao2011-final", ActivityPct: new(0.0)}, "2010", "2020")
	weightKg := (30 - 15.75) / math.Log(30/15.75)
	isWithin(t, "area", trend.Drivers.AreaKg, weightKg*math.Ln2, 1e-9)
	isWithin(t, "N per hectare", trend.Drivers.NRateKg, -weightKg*math.Ln2, 1e-9)
	isWithin(t, "emission per N", trend.Drivers.PerNKg, 30-15.75, 1e-9)
	isWithin(t, "neither factor cancels", *trend.UpperPct-trend.ChangePct, 100*30/15.75*math.Hypot(0.5, 1.959964*0.02/1.05), 1e-4)

	comparisons, err := data.Compare(Options{Sources: []string{"synthetic"}})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range comparisons {
		if c.Total != nil && (c.CoveredPct != 100 || len(c.LeavesOut) > 0) {
			t.Errorf("%s covers %v %% and leaves out %v", c.Method, c.CoveredPct, c.LeavesOut)
		}
	}
}
