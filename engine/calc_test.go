package engine

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

func readTables(t testing.TB, tables ...string) *Data {
	t.Helper()
	var files []File
	for i, table := range tables {
		file, isExample := ExampleFile(table)
		if !isExample {
			file = File{Name: fmt.Sprintf("table%d.csv", i+1), Data: []byte(table)}
		}
		files = append(files, file)
	}
	data, err := Read(files, ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func resultOf(t testing.TB, data *Data, o Options) *Result {
	t.Helper()
	result, err := data.Calc(o)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func isWithin(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s: got %v, want %v ± %v", what, got, want, tolerance)
	}
}

func hasNote(t testing.TB, notes []string, part string) {
	t.Helper()
	if !strings.Contains(strings.Join(notes, "\n"), part) {
		t.Errorf("no note says %q: %q", part, notes)
	}
}

func failsWith(t testing.TB, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("got error %v, want one with %q", err, part)
	}
}

// Hand calculations with Gao's Tables 1–3.
func TestBudgetByHand(t *testing.T) {
	const statistics = `region,year,item,value,unit
Henan,2007,nitrogen_fertilizer,100,t
Henan,2007,compound_fertilizer,50,t
Henan,2007,pig_slaughtered,1000,head
Henan,2007,cattle_stock,30,head
Henan,2007,dairy_cattle_stock,10,head
Henan,2007,rural_population,2000,persons
Henan,2007,soybean_output,10,t
Henan,2007,wheat_output,400,t
Henan,2007,sown_area,1000,ha
Henan,2007,rice_area,250,ha
Henan,2008,wheat_output,400,t
`
	data := readTables(t, statistics)
	result := resultOf(t, data, Options{By: []string{"source"}})
	isWithin(t, "synthetic", result.Rows[0].NInputKg, 100e3+0.3*50e3, 1e-6)
	isWithin(t, "organic", result.Rows[1].NInputKg,
		1000*179*5.3*0.00238*0.65+20*7700*0.00351*0.3+10*19400*0.00351*0.3+2000*0.85*107*0.00643*0.33+10e3*0.85*0.0668, 1e-6)
	isWithin(t, "residue", result.Rows[2].NInputKg, 10e3*0.021*0.8+400e3*1.1*0.0065*0.45, 1e-6)
	hasNote(t, result.Notes, "no nitrogen fertilizer: Henan 2008")

	synthetic := Options{By: []string{"land"}, Sources: []string{"synthetic"}, Parameters: map[string]float64{"compound.n_share": 40}}
	isWithin(t, "paddy by area", resultOf(t, data, synthetic).Rows[0].NInputKg, 120e3/4, 1e-6)
	byRate := resultOf(t, readTables(t, statistics+"Henan,2007,rice_n_rate,200,kg/ha\n"), synthetic).Rows
	isWithin(t, "paddy by rate", byRate[0].NInputKg, 200*250, 1e-6)
	isWithin(t, "upland by rate", byRate[1].NInputKg, 120e3-200*250, 1e-6)

	perGrain := resultOf(t, data, Options{PerGrain: true}).Rows[0]
	isWithin(t, "per grain", *perGrain.KgPerTGrain, perGrain.N2ONKg/410, 1e-9)
	_, err := data.Calc(Options{Parameters: map[string]float64{"pig.returned": 120}})
	failsWith(t, err, "from 0 to 100")
}

func TestAbsentStatisticsAreNamedAsATableMayNameThem(t *testing.T) {
	absent := func(statistics string) []string {
		for _, note := range resultOf(t, readTables(t, statistics), Options{Language: "zh"}).Notes {
			if list, ok := strings.CutPrefix(note, "以下统计项缺失，未计入氮量："); ok {
				return strings.Split(strings.TrimSuffix(list, "。"), "、")
			}
		}
		return nil
	}
	statistics := "region,year,item,value,unit\nHenan,2007,氮肥,100,t\n"
	names := absent(statistics)
	for _, name := range names {
		unit := "t"
		if strings.HasSuffix(name, "栏量") {
			unit = "head"
		} else if name == "乡村人口" {
			unit = "persons"
		}
		statistics += "Henan,2007," + name + ",0," + unit + "\n"
	}
	if len(names) == 0 || strings.Contains(strings.Join(names, ""), "_") || absent(statistics) != nil {
		t.Errorf("the note names %q; with those given, it names %q", names, absent(statistics))
	}
}

// By hand, with Gao's Table 1: 10 × 5.3 × 0.00238 × 0.65 × 365 = 29.9267 kg.
func TestTheBudgetsWorkingHasChineseUnits(t *testing.T) {
	data := readTables(t, "region,year,item,value,unit\nHenan,2007,nitrogen_fertilizer,1,t\nHenan,2007,pig_stock,10,head\n")
	working, err := data.Explain(Options{Language: "zh"}, 10)
	if err != nil {
		t.Fatal(err)
	}
	if got := working.Budget[1].Equation; got != "10 头（只） × 5.3 kg/天 × 2.38 g/kg × 65 % × 365 天 = 29.9267 kg N" {
		t.Errorf("got %s", got)
	}
}

func TestBudgetReadsBackToTheSameResult(t *testing.T) {
	statistics, o := readTables(t, "provinces"), Options{Method: "lu2006", By: []string{"region", "period", "crop"}}
	table, _, err := statistics.Budget(o)
	if err != nil {
		t.Fatal(err)
	}
	hasNote(t, resultOf(t, statistics, o).Notes, "sown hectare in Tibet")
	want, got := resultOf(t, statistics, o).Rows, resultOf(t, readTables(t, string(table)), o).Rows
	if len(got) != len(want) {
		t.Fatalf("%d rows, want %d", len(got), len(want))
	}
	for i := range want {
		isWithin(t, want[i].Key("region"), got[i].N2ONKg, want[i].N2ONKg, 1e-12*want[i].N2ONKg)
	}
	_, err = readTables(t, "provinces", string(table)).Calc(o)
	failsWith(t, err, "count twice")
}

// Hand calculations.
func TestPeriodsAreAveragedNeverAdded(t *testing.T) {
	data := readTables(t, "region,year,land,n_kg\nHenan,2006,upland,1000\nHenan,2007,upland,3000\nHenan,2007,paddy,1000\nHebei,2007,upland,500\n")
	byRegion := resultOf(t, data, Options{Method: "ipcc2006", By: []string{"region"}}).Rows
	isWithin(t, "Hebei, whose missing year is no zero", byRegion[0].N2ONKg, 5, 1e-12)
	isWithin(t, "Henan", byRegion[1].N2ONKg, (10+30+3)/2.0, 1e-12)
	byDecade := resultOf(t, data, Options{Method: "ipcc2006", By: []string{"decade"}})
	if row := byDecade.Rows[0]; row.Periods != 2 || row.AreaHa != nil || row.Key("decade") != "2000s" {
		t.Errorf("got %+v", row)
	}
	hasNote(t, byDecade.Notes, "Some periods lack what others have")
}

// Hand calculations.
func TestScenarios(t *testing.T) {
	data := readTables(t, "region,year,land,water_regime,synthetic_n_kg,organic_n_kg,area_ha,precipitation_mm\nHenan,2007,upland,,3000,1000,10,500\nHunan,2007,paddy,F,1000,0,10,1500\n")
	for _, c := range []struct {
		method string
		change Change
		want   float64
	}{
		{"ipcc2006", Change{Action: "n", Value: -20}, -0.2 * 43},
		{"ipcc2006", Change{Action: "n", Value: 10, Source: "organic"}, 1},
		{"ipcc2006", Change{Action: "n", Value: -100, Land: "paddy"}, -3},
		{"ipcc2006", Change{Action: "n", Value: -100, Region: "河南"}, -40},
		{"ipcc2006", Change{Action: "cap", Value: 250}, -15},
		{"lu2006", Change{Action: "precipitation", Value: 10}, 0.05 * (14.9 + 0.0186*4000)},
		{"zou2009", Change{Action: "regime", Value: 50, From: "F", To: "F-D-F-M"}, 500*(0.0073-0.0002) + 5*0.79},
	} {
		row := resultOf(t, data, Options{Method: c.method, Scenario: []Change{c.change}}).Rows[0]
		isWithin(t, fmt.Sprint(c.change), *row.DifferenceKg, c.want, 1e-9)
		isWithin(t, "baseline + difference", *row.BaselineKg+*row.DifferenceKg, row.N2ONKg, 1e-9)
	}
	_, err := data.Calc(Options{Scenario: []Change{{Action: "straw", Value: 50}}})
	failsWith(t, err, "needs statistics")
	wheat := readTables(t, "region,year,item,value,unit\nHenan,2007,nitrogen_fertilizer,100,t\nHenan,2007,wheat_output,400,t\n")
	row := resultOf(t, wheat, Options{Method: "ipcc2006", Scenario: []Change{{Action: "straw", Value: 95}}}).Rows[0]
	isWithin(t, "straw", *row.DifferenceKg, 400e3*1.1*0.0065*(0.95-0.45)*0.01, 1e-9)
}

// Cutting all N by a fifth scales every draw alike, so the difference has the baseline's relative interval, mirrored.
func TestDifferenceSharesTheBaselinesErrors(t *testing.T) {
	data := readTables(t, "region,year,land,n_kg\nHenan,2007,upland,3000\nHenan,2007,upland,1000\nHunan,2007,paddy,1000\n")
	for _, technique := range []string{"propagation", "montecarlo"} {
		for _, correlation := range []string{"shared", "rows", "full"} {
			row := resultOf(t, data, Options{Method: "shepherd2015", Uncertainty: technique, Correlation: correlation, Scenario: []Change{{Action: "n", Value: -20}}}).Rows[0]
			isWithin(t, technique+" "+correlation+", lower", *row.DifferenceLowerKg, -0.2**row.BaselineUpperKg, 0.02**row.BaselineUpperKg*0.2)
			isWithin(t, technique+" "+correlation+", upper", *row.DifferenceUpperKg, -0.2**row.BaselineLowerKg, 0.02**row.BaselineUpperKg*0.2)
		}
	}
}

func TestWorkingAddsUpToTheResult(t *testing.T) {
	data, o := readTables(t, "provinces"), Options{Method: "lu2006", Indirect: true, Where: map[string]string{"region": "河南", "period": "2007"}}
	working, err := data.Explain(o, 1000)
	if err != nil {
		t.Fatal(err)
	}
	total, termsKg, budgetKg := resultOf(t, data, o).Rows[0], 0.0, 0.0
	for _, term := range working.Terms {
		termsKg += term.N2ONKg
	}
	for _, step := range working.Budget {
		budgetKg += step.NKg
	}
	isWithin(t, "terms", termsKg, total.N2ONKg, 1e-3)
	isWithin(t, "budget", budgetKg, total.NInputKg, 1e-3)
	one, _ := readTables(t, "land,synthetic_n_kg\nupland,12000\n").Explain(Options{}, 10)
	if term := one.Terms[0]; term.Equation != "12,000 kg N × 0.9 × 1.05 % = 113.4 kg N2O-N" || term.Line != 2 || term.Factors[0].Source != "Gao 2011, Table 5" {
		t.Errorf("got %+v", term)
	}
}

func TestCompareMarksUnlikeTotals(t *testing.T) {
	comparisons, err := readTables(t, "year,land,synthetic_n_kg,area_ha\n2007,upland,3000,10\n2007,paddy,1000,10\n").Compare(Options{})
	if err != nil {
		t.Fatal(err)
	}
	byID := map[string]Comparison{}
	for _, c := range comparisons {
		byID[c.Method] = c
	}
	if c := byID["zou2009"]; c.CoveredPct != 25 && math.Abs(c.CoveredPct-25) > 1e-9 || fmt.Sprint(c.LeavesOut) != "[upland]" {
		t.Errorf("got %+v", c)
	}
	if c := byID["lu2006"]; c.Total != nil || !strings.Contains(c.Reason, "precipitation_mm") {
		t.Errorf("got %+v", c)
	}
}
