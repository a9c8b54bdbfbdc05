package engine

import (
	"encoding/csv"
	"math"
	"strconv"
	"strings"
	"testing"
)

// Hand calculations: Lu's paddy factor is ± 100 %, NDRC's ± 29/30, and activity ± 25 % unless it is set.
func TestPropagationByHand(t *testing.T) {
	data := readTables(t, "region,year,land,synthetic_n_kg,organic_n_kg\nHunan,2007,paddy,3000,1000\nHubei,2007,paddy,6000,0\n")
	const factorKg = 30 * 29.0 / 30
	for correlation, want := range map[string]float64{
		"shared": math.Sqrt(factorKg*factorKg + 0.0625*(27*27+3*3)),
		"rows":   math.Sqrt(factorKg*factorKg + 0.0625*(9*9+3*3+18*18)),
		"full":   30 * math.Hypot(29.0/30, 0.25),
	} {
		row := resultOf(t, data, Options{Method: "ndrc2014", Correlation: correlation}).Rows[0]
		isWithin(t, correlation, *row.UpperKg, 30+want, 1e-9)
		isWithin(t, correlation+", stopping at zero", *row.LowerKg, max(0, 30-want), 1e-9)
	}
	rules := Options{Method: "ndrc2014", ActivityPct: new(0.0), Activities: []ActivityRule{{Period: "2000s", Pct: 10}, {Source: "organic", Period: "2007", Pct: 50}, {Period: "1990s", Pct: 90}}}
	isWithin(t, "rules", *resultOf(t, data, rules).Rows[0].UpperKg, 30+math.Sqrt(factorKg*factorKg+2.7*2.7+1.5*1.5), 1e-9)
	if row := resultOf(t, data, Options{Uncertainty: "none"}).Rows[0]; row.LowerKg != nil {
		t.Errorf("got %+v", row)
	}
}

// IPCC 2006 gives 1 % (0.3–3), however many rows use the factor.
func TestSkewedFactorKeepsItsLimits(t *testing.T) {
	for _, count := range []int{1, 40} {
		data := readTables(t, "land,n_kg\n"+strings.Repeat("upland,1000\n", count))
		for _, technique := range []string{"propagation", "montecarlo"} {
			for _, correlation := range []string{"shared", "rows", "full"} {
				row := resultOf(t, data, Options{Method: "ipcc2006", Uncertainty: technique, Correlation: correlation, ActivityPct: new(0.0)}).Rows[0]
				isWithin(t, "lower", *row.LowerKg, 0.003*row.NInputKg, 1e-9+4*valueOr(row.LowerSEKg, 0))
				isWithin(t, "upper", *row.UpperKg, 0.03*row.NInputKg, 1e-9+4*valueOr(row.UpperSEKg, 0))
			}
		}
	}
}

func TestMonteCarloAgreesWithPropagationForSmallErrors(t *testing.T) {
	data := readTables(t, "provinces")
	for _, correlation := range []string{"shared", "rows", "full"} {
		o := Options{By: []string{"zone"}, Correlation: correlation, ActivityPct: new(5.0), Draws: new(40_000)}
		want := resultOf(t, data, o).Rows
		o.Uncertainty = "montecarlo"
		for i, got := range resultOf(t, data, o).Rows {
			width := *want[i].UpperKg - *want[i].LowerKg
			isWithin(t, correlation+" lower", *got.LowerKg, *want[i].LowerKg, 0.03*width)
			isWithin(t, correlation+" upper", *got.UpperKg, *want[i].UpperKg, 0.03*width)
			isWithin(t, "the headline stays the plain estimate", got.N2ONKg, want[i].N2ONKg, 0)
		}
	}
}

// Each row is max(0, 1 + z), whose mean is Φ(1) + φ(1) = 1.08332; pooling the rows would give 1.
func TestWideActivityErrorsStopAtZeroRowByRow(t *testing.T) {
	data := readTables(t, "land,n_kg\n"+strings.Repeat("upland,100\n", 50), "land,ef_pct\nupland,1\n")
	row := resultOf(t, data, Options{Method: "ipcc2006", Uncertainty: "montecarlo", Correlation: "rows", ActivityPct: new(195.9964)}).Rows[0]
	isWithin(t, "mean", *row.MeanKg/50, 1.08332, 0.005)
}

func TestSeedFixesTheDraws(t *testing.T) {
	upper := func(seed int64) float64 {
		return *resultOf(t, readTables(t, "zou2009"), Options{Method: "zou2009", Uncertainty: "montecarlo", Seed: &seed}).Rows[0].UpperKg
	}
	if first, again, other := upper(1), upper(1), upper(2); first != again || first == other {
		t.Errorf("got %v, %v and %v", first, again, other)
	}
}

// The expected values are those of the Swiss federal inventory's Approach 1 tool for the same two categories.
func TestTrendByApproach1(t *testing.T) {
	data := readTables(t, "year,land,n_kg,u_activity_pct\n1990,paddy,3230,10\n2020,paddy,3570,10\n1990,upland,6800,20\n2020,upland,27800,20\n",
		"land,ef_pct,lower_pct,upper_pct\npaddy,1,0,2\nupland,1,0.5,1.5\n")
	o := Options{Method: "ipcc2006", Correlation: "rows"}
	trend, err := data.Trend(o, "1990", "2020")
	if err != nil {
		t.Fatal(err)
	}
	isWithin(t, "change", trend.ChangePct, 212.7617, 5e-5)
	isWithin(t, "simple annual change", *trend.AnnualChangePct, 212.7617/30, 1e-5)
	isWithin(t, "compound growth", *trend.AnnualGrowthPct, 100*(math.Pow(3.127617, 1.0/30)-1), 1e-5)
	if !*trend.DiffersFromZero {
		t.Error("the change differs from zero")
	}
	table, _ := data.Worksheet(o, "1990", "2020")
	records, err := csv.NewReader(strings.NewReader(string(table))).ReadAll()
	if err != nil || len(records) != 4 {
		t.Fatal(err, records)
	}
	for column, want := range map[int]float64{13: 49.0745, 22: 106.9185} {
		got, _ := strconv.ParseFloat(records[3][column], 64)
		isWithin(t, records[0][column], got, want, 5e-5)
	}
	_, err = data.Trend(o, "1990", "2007")
	failsWith(t, err, "1990, 2020")
}

func TestTrendByMonteCarloAgreesForSmallErrors(t *testing.T) {
	data := readTables(t, "provinces")
	for _, correlation := range []string{"shared", "rows", "full"} {
		o := Options{Correlation: correlation, ActivityPct: new(3.0), Draws: new(40_000)}
		want, _ := data.Trend(o, "2006", "2010s")
		o.Uncertainty = "montecarlo"
		got, err := data.Trend(o, "2006", "2010s")
		if err != nil {
			t.Fatal(err)
		}
		width := *want.UpperPct - *want.LowerPct
		isWithin(t, correlation+" lower", *got.LowerPct, *want.LowerPct, 0.04*width)
		isWithin(t, correlation+" upper", *got.UpperPct, *want.UpperPct, 0.04*width)
	}
}

// Hand calculation: the factor moves 10 kg by ± 5, and the activity by ± 2.5.
func TestAnalysisSharesTheVariance(t *testing.T) {
	a, err := readTables(t, "land,n_kg\nupland,1000\n", "land,ef_pct,lower_pct,upper_pct\nupland,1,0.5,1.5\n").Analyse(Options{Method: "ipcc2006"})
	if err != nil {
		t.Fatal(err)
	}
	isWithin(t, "factor", a.Causes[0].VariancePct, 80, 1e-9)
	isWithin(t, "activity", a.Causes[1].VariancePct, 20, 1e-9)
	total := 0.0
	for _, share := range a.Shares {
		total += share
	}
	isWithin(t, "histogram", total, 0.998, 0.001)
}

func TestDrawsOutsideTheLimitAreRefused(t *testing.T) {
	for _, draws := range []int{0, -5, 1_000_001} {
		failsWith(t, Options{Draws: &draws}.Check(), "from 1 to 1000000")
	}
}
