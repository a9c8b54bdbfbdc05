package engine

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// readCase reads files of testdata, and examples by their IDs.
func readCase(t testing.TB, names ...string) *Data {
	t.Helper()
	var tables []string
	for _, name := range names {
		if filepath.Ext(name) == "" {
			tables = append(tables, name)
			continue
		}
		table, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		tables = append(tables, string(table))
	}
	return readTables(t, tables...)
}

func trendOf(t testing.TB, data *Data, o Options, from, to string) *Trend {
	t.Helper()
	trend, err := data.Trend(o, from, to)
	if err != nil {
		t.Fatal(err)
	}
	return trend
}

func lacksNote(t testing.TB, notes []string, part string) {
	t.Helper()
	if strings.Contains(strings.Join(notes, "\n"), part) {
		t.Errorf("a note says %q: %q", part, notes)
	}
}

func halfWidthKg(row Row) float64 { return (*row.UpperKg - *row.LowerKg) / 2 }

// By hand: 300,000 t × 0.9 × (0.7 × 0.41 % + 0.3 × 1.05 %) = 1,625,400 kg.
func TestAYearWithoutAreasMakesNoTrend(t *testing.T) {
	trend := trendOf(t, readCase(t, "series/last-year-no-area.csv"), Options{Where: map[string]string{"region": "Jiangxi"}}, "2021", "2022")
	isWithin(t, "2021", trend.FromKg, 1_625_400, 1e-6)
	isWithin(t, "2022", trend.ToKg, 1_625_400, 1e-6)
	hasNote(t, trend.Warnings, "Jiangxi 2022 (rice area, sown area)")
	lacksNote(t, trend.Notes, "Qinghai")
	if trend.ChangePct != 0 || *trend.DiffersFromZero || trend.SameCoverage {
		t.Errorf("got %+v", trend)
	}
	lacksNote(t, resultOf(t, readCase(t, "series/last-year-no-area.csv"), Options{}).Warnings, "All land counts as upland")
}

// By hand: without compound fertilizer 180 of 270, and without paddy 1.05 % in place of the mean of 1.05 and 0.41 %.
func TestAGapIsFilledOrElseABreak(t *testing.T) {
	for file, c := range map[string]struct {
		item        string
		unfilledPct float64
	}{
		"series/last-year-no-compound.csv": {"compound fertilizer", -100.0 / 3},
		"series/no-rice-area.csv":          {"rice area", 100 * (1.05/0.73 - 1)},
	} {
		data := readCase(t, file)
		for gaps, want := range map[string]float64{"fill": 0, "none": c.unfilledPct} {
			trend := trendOf(t, data, Options{Gaps: gaps}, "2019", "2020")
			isWithin(t, file+", gaps "+gaps, trend.ChangePct, want, 1e-9)
			hasNote(t, trend.Warnings, "2020 ("+c.item+")")
			rows := resultOf(t, data, Options{Gaps: gaps}).Rows
			if trend.SameCoverage || rows[0].Gap != "" || rows[1].Gap != map[string]string{"fill": "filled", "none": "break"}[gaps] {
				t.Errorf("%s, gaps %s: same coverage %v, marks %q and %q", file, gaps, trend.SameCoverage, rows[0].Gap, rows[1].Gap)
			}
		}
	}
	working, err := readCase(t, "series/last-year-no-compound.csv").Explain(Options{Where: map[string]string{"period": "2020"}}, 10)
	if err != nil || working.Budget[0].Filled != "" || working.Budget[1].Filled != "filled with the figure of 2019" || len(working.Filled) != 1 {
		t.Errorf("got %+v, %v", working, err)
	}
}

// By hand: Gao's upland factor is ± 3.73 %, and ten years have 25 % × √(0.96 + 0.04/10).
func TestADecadeIsAsUncertainAsItsYears(t *testing.T) {
	factor := 1.959964 * 0.02 / 1.05
	one := resultOf(t, readCase(t, "series/decade-as-one-row.csv"), Options{}).Rows[0]
	isWithin(t, "one row", halfWidthKg(one)/one.N2ONKg, math.Hypot(0.25, factor), 1e-6)
	for _, correlation := range []string{"shared", "rows"} {
		for _, r := range []float64{0, 0.5, 0.96, 1} {
			o := Options{By: []string{"decade"}, Correlation: correlation, YearCorrelation: &r, Draws: new(100_000)}
			want := math.Hypot(0.25*math.Sqrt(r+(1-r)/10), factor)
			for technique, tolerance := range map[string]float64{"propagation": 1e-6, "montecarlo": 0.015 * want} {
				o.Uncertainty = technique
				ten := resultOf(t, readCase(t, "series/decade-as-ten-years.csv"), o).Rows[0]
				isWithin(t, fmt.Sprint(correlation, r, technique), halfWidthKg(ten)/ten.N2ONKg, want, tolerance)
			}
		}
	}
}

func TestOnePeriodDoesNotDependOnTheYearCorrelation(t *testing.T) {
	data := readCase(t, "provinces")
	for _, technique := range []string{"propagation", "montecarlo"} {
		for _, correlation := range []string{"shared", "rows", "full"} {
			o := Options{Uncertainty: technique, Correlation: correlation, Draws: new(1000)}
			usual := resultOf(t, data, o).Rows[3]
			o.YearCorrelation = new(0.0)
			isWithin(t, technique+" "+correlation, *resultOf(t, data, o).Rows[3].UpperKg, *usual.UpperKg, 1e-3)
		}
	}
}

// By hand: C = 945 + 9450 and D = 13,230 + 1050 kg, with 5 % on the first of each and 50 % on the second.
func TestTheTrendUsesEachPeriodsOwnErrors(t *testing.T) {
	const c, d = 10_395.0, 14_280.0
	for _, r := range []float64{0, 0.96} {
		o := Options{Activities: []ActivityRule{{Source: "synthetic", Pct: 5}, {Source: "organic", Pct: 50}}, YearCorrelation: &r}
		variance := 0.0
		for _, kg := range [][2]float64{{945 * 0.05, 13_230 * 0.05}, {9450 * 0.5, 1050 * 0.5}} {
			base, end := -100*kg[0]*d/c/c, 100*kg[1]/c
			variance += r*(base+end)*(base+end) + (1-r)*(base*base+end*end)
		}
		trend := trendOf(t, readCase(t, "series/changing-mix.csv"), o, "1960", "2020")
		isWithin(t, "change", trend.ChangePct, 100*(d/c-1), 1e-9)
		isWithin(t, fmt.Sprint("half-width at ", r), *trend.UpperPct-trend.ChangePct, math.Sqrt(variance), 1e-9)
		if trend.Drivers != nil {
			t.Error("there are drivers without areas")
		}
		hasNote(t, trend.Notes, "not split into area")
	}
}

// By hand: the year is a tenth of the decade, so the errors that are new each year leave 25 % × √(0.04 × (0.9² + 9 × 0.1²)).
func TestATrendFromADecadeToOneOfItsYears(t *testing.T) {
	for _, correlation := range []string{"shared", "rows", "full"} {
		trend := trendOf(t, readCase(t, "series/decade-as-ten-years.csv"), Options{Correlation: correlation}, "1990s", "1999")
		isWithin(t, correlation, *trend.UpperPct, 25*math.Sqrt(0.04*0.9), 1e-9)
	}
}

// The years present are 2006–2009 and 2010–2019, whose middles are 7 years apart.
func TestAnnualChangeCountsTheYearsPresent(t *testing.T) {
	trend := trendOf(t, readCase(t, "provinces"), Options{}, "2000s", "2010s")
	isWithin(t, "a year", *trend.AnnualChangePct, trend.ChangePct/7, 1e-12)
	isWithin(t, "the case's figure", *trend.AnnualChangePct, 0.81, 0.005)
}

// By hand: half of 20,000 kg × 0.41007 % + 100 ha × 11.917 % × 0.79 kg.
func TestAYearWithoutRiceHasNoPaddy(t *testing.T) {
	data := readCase(t, "series/rice-stops.csv")
	isWithin(t, "mean", resultOf(t, data, Options{Method: "zou2009", By: []string{"land"}}).Rows[0].N2ONKg, 45.714, 0.001)
	isWithin(t, "trend", trendOf(t, data, Options{Method: "zou2009"}, "2019", "2020").ChangePct, -100, 0)
	comparisons, err := data.Compare(Options{Where: map[string]string{"land": "paddy"}})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range comparisons {
		if c.Total == nil || math.Abs(c.CoveredPct-100) > 1e-9 {
			t.Errorf("%s covers %v %%: %s", c.Method, c.CoveredPct, c.Reason)
		}
	}
}

// The expected values are those of the project's specification, which another program computed.
func TestTwentyYearsOfProvinces(t *testing.T) {
	data := readCase(t, "provinces-2024")
	rows := resultOf(t, data, Options{}).Rows
	for year, gg := range map[int]float64{2014: 331.5, 2023: 283.1, 2024: 280.3} {
		isWithin(t, fmt.Sprint(year), rows[year-2005].N2ONKg/1e6, gg, 0.05)
	}
	if marked := slices.IndexFunc(rows, func(r Row) bool { return r.Gap != "" || r.Warning != "" }); marked != 2024-2005 {
		t.Errorf("the first marked year is %d", 2005+marked)
	}
	if warnings := resultOf(t, data, Options{Where: map[string]string{"period": "2023"}}).Warnings; len(warnings) > 0 {
		t.Errorf("the opening year has warnings: %q", warnings)
	}
	trend := trendOf(t, data, Options{}, "2014", "2023")
	isWithin(t, "trend", trend.ChangePct, -14.6, 0.05)
	isWithin(t, "its half-width", *trend.UpperPct-trend.ChangePct, 5.0, 0.05)
	isWithin(t, "area", trend.Drivers.AreaKg/1e6, 12.8, 0.05)
	isWithin(t, "N per hectare", trend.Drivers.NRateKg/1e6, -66.3, 0.05)
	isWithin(t, "emission per N", trend.Drivers.PerNKg/1e6, 5.2, 0.05)
	if !trend.SameCoverage || !*trend.DiffersFromZero {
		t.Errorf("got %+v", trend)
	}
	lu := resultOf(t, data, Options{Method: "lu2006"})
	if hasNote(t, lu.Warnings, "Precipitation is lacking"); len(lu.Rows) != 20 || lu.Rows[19].ArableHa == nil {
		t.Errorf("lu2006 gives %d rows", len(lu.Rows))
	}
}

// The expected values are those of the project's specification, which another program computed.
func TestTheDecadesIntervalByBothTechniques(t *testing.T) {
	data := readCase(t, "provinces")
	for r, gg := range map[float64]float64{0.96: 62.9, 0: 23.2} {
		for _, correlation := range []string{"shared", "rows"} {
			o := Options{By: []string{}, Where: map[string]string{"decade": "2010s"}, YearCorrelation: &r, Correlation: correlation}
			want := resultOf(t, data, o).Rows[0]
			if isWithin(t, "mean", want.N2ONKg/1e6, 319.7, 0.05); correlation == "shared" {
				isWithin(t, "half-width", halfWidthKg(want)/1e6, gg, 0.05)
			}
			o.Uncertainty = "montecarlo"
			isWithin(t, "Monte Carlo, "+correlation, halfWidthKg(resultOf(t, data, o).Rows[0]), halfWidthKg(want), 0.03*halfWidthKg(want))
		}
	}
}

// By hand: the three parts of 1000 t are one figure, so independent rows leave its 25 % whole.
func TestThePartsOfOneStatisticShareItsError(t *testing.T) {
	data := readTables(t, "region,year,nitrogen_fertilizer (t),sown_area (ha),rice_area (ha),vegetable_area (ha)\nHunan,2020,1000,9000,3000,3000\n", "ef_pct\n1\n")
	for technique, tolerance := range map[string]float64{"propagation": 1e-6, "montecarlo": 60} {
		isWithin(t, technique, halfWidthKg(resultOf(t, data, Options{Correlation: "rows", Uncertainty: technique}).Rows[0]), 2500, tolerance)
	}
}

func TestWhatIsOutsideTheSelectionNeitherFailsNorIsNoted(t *testing.T) {
	data := readTables(t, "region,year,land,area_ha,synthetic_n_kg,precipitation_mm\nHenan,2020,upland,10,1000,600\nHebei,2020,upland,10,1000,\nHunan,2020,upland,10,1000,1600\n",
		"region,ef_pct\nHunan,1\n")
	_, err := data.Calc(Options{Method: "lu2006"})
	failsWith(t, err, "line 3, column precipitation_mm")
	result := resultOf(t, data, Options{Method: "lu2006", Where: map[string]string{"region": "Henan"}})
	isWithin(t, "by hand", result.Rows[0].N2ONKg, 0.6*(18.6+14.9), 1e-9)
	for _, part := range []string{"Hunan", "Hebei", "match no row"} {
		lacksNote(t, result.Notes, part)
	}
	noArea := readTables(t, "land,synthetic_n_kg\nupland,1000\n")
	isWithin(t, "a source that needs no area", resultOf(t, noArea, Options{Method: "ipcc1996", Where: map[string]string{"source": "synthetic"}}).Rows[0].N2ONKg, 12.5, 1e-9)
}

func TestStatisticsThatAreAbsentAsAWholeAreAWarning(t *testing.T) {
	data := readTables(t, "region,year,nitrogen_fertilizer (t),compound_fertilizer (t),sown_area (ha)\nHunan,2020,1000,500,9000\n")
	result := resultOf(t, data, Options{})
	for _, part := range []string{"livestock", "straw", "rice area"} {
		hasNote(t, result.Warnings, part)
	}
	for _, warning := range result.Warnings {
		if !slices.Contains(result.Notes, warning) || strings.Contains(warning, "_") {
			t.Errorf("%q is not among the notes, or has an ID", warning)
		}
	}
	if header, rows := result.Cells(); header[len(header)-1] != "warning" || !strings.Contains(rows[0][len(header)-1].(string), "livestock") {
		t.Errorf("the table is %v, %v", header, rows)
	}
	lacksNote(t, resultOf(t, data, Options{Sources: []string{"synthetic"}}).Warnings, "livestock")
}

func TestBadSettingsForSeriesNameAWayOn(t *testing.T) {
	for _, r := range []float64{-0.1, 1.01, math.NaN()} {
		failsWith(t, Options{YearCorrelation: &r}.Check(), "year correlation must be from 0 to 1")
	}
	failsWith(t, Options{Gaps: "zero"}.Check(), "fill, none")
	failsWith(t, Options{GWP: "AR7"}.Check(), "AR6, AR5, AR4, SAR")
}

// constantStatistics returns twelve equal years of three regions, less a random part of the figures.
func constantStatistics(random *rand.Rand) string {
	items := []struct {
		name, unit string
		value      float64
	}{
		{"nitrogen_fertilizer", "t", 9e5}, {"compound_fertilizer", "t", 8e5}, {"sown_area", "ha", 8e6}, {"rice_area", "ha", 3e6}, {"vegetable_area", "ha", 1e6},
		{"arable_area", "ha", 4e6}, {"precipitation", "mm", 900}, {"pig_stock", "head", 3e7}, {"cattle_stock", "head", 3e6}, {"horse_stock", "head", 1e5},
		{"wheat_output", "t", 1e7}, {"soybean_output", "t", 1e6},
	}
	table, lossRate := "region,year,item,value,unit\n", []float64{0.03, 0.2, 0.7}[random.IntN(3)]
	for _, region := range []string{"Hubei", "Anhui", "Jiangsu"} {
		scale := math.Pow(10, -2*random.Float64())
		for _, item := range items {
			value, rate := item.value*scale, lossRate
			if item.unit == "mm" {
				value = item.value
			} else if item.name == "nitrogen_fertilizer" {
				rate /= 7
			}
			for year := 2001; year <= 2012; year++ {
				if year == 2001 || random.Float64() >= rate {
					table += fmt.Sprintf("%s,%d,%s,%v,%s\n", region, year, item.name, value, item.unit)
				}
			}
		}
	}
	return table
}

func TestConstantStatisticsShowNoTrendWithoutAWarning(t *testing.T) {
	const rounding = 1e-6
	flat, warned := 0, 0
	for seed := range uint64(60) {
		random := rand.New(rand.NewPCG(seed, 12))
		data := readTables(t, constantStatistics(random))
		for _, gaps := range []string{"fill", "none"} {
			o := Options{Gaps: gaps, Method: []string{"gao2011", "ipcc1996", "ndrc2014", "zou2009"}[seed%4]}
			trend, err := data.Trend(o, fmt.Sprint(2001+random.IntN(6)), fmt.Sprint(2007+random.IntN(6)))
			if err != nil { // a method may lack its area, which is no silence
				continue
			}
			saysWhy := slices.ContainsFunc(trend.Warnings, func(w string) bool {
				return strings.Contains(w, "Gaps are left") || strings.Contains(w, "Some periods lack what others have")
			})
			switch {
			case math.Abs(trend.ChangePct) < rounding:
				flat++
			case saysWhy && !trend.SameCoverage:
				warned++
			default:
				t.Errorf("seed %d, gaps %s: %v %% with %q", seed, gaps, trend.ChangePct, trend.Warnings)
			}
		}
	}
	if flat < 20 || warned < 20 {
		t.Errorf("%d flat and %d warned trends are too few to prove anything", flat, warned)
	}
}

func TestCoverageSaysWhatIsWorthFetching(t *testing.T) {
	data := readCase(t, "provinces-2024")
	for gaps, want := range map[string]CoverageCell{"fill": {Filled: 1}, "none": {Absent: 1}} {
		c, err := data.Coverage(Options{Gaps: gaps, Where: map[string]string{"region": "Hunan"}})
		if err != nil {
			t.Fatal(err)
		}
		rice := c.Items[slices.IndexFunc(c.Items, func(i CoverageItem) bool { return i.PortalName == "稻谷播种面积" })]
		if len(c.Periods) != 20 || rice.Cells[18] != (CoverageCell{Given: 1}) || rice.Cells[19] != want {
			t.Errorf("gaps %s: %v, %+v", gaps, c.Periods, rice)
		}
	}
}

// By hand: 1000 kg on upland give 7.4 kg under NDRC 2014 and 10.5 under Gao's final version.
func TestMethodsOfLikeScope(t *testing.T) {
	data := readTables(t, "year,land,area_ha,synthetic_n_kg,organic_n_kg,precipitation_mm\n2020,upland,10,900,100,800\n")
	for method, want := range map[string]string{
		"gao2011": "[gao2011-final shepherd2015 ndrc2014 ipcc2006 ipcc2019] 7.4 10.5", "lu2006": "[lu2006-m ipcc1996] 21.13 22.5",
	} {
		ranges, err := data.LikeMethods(Options{Method: method})
		if err != nil || len(ranges) != 1 || fmt.Sprintf("%v %.4g %.4g", ranges[0].Methods, ranges[0].LeastKg, ranges[0].MostKg) != want {
			t.Errorf("%s: got %+v, %v", method, ranges, err)
		}
	}
}
