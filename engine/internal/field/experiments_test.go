package field

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// The slope is 1 % in every experiment; scipy.stats.linregress on all nine plots gives 1.40 %.
func TestBackgroundsDoNotPassForSlope(t *testing.T) {
	csv := sample(t, "three-experiments.csv")
	r := analyse(t, csv, Options{})
	expect(t, r.Tables[0], "ef_pct", 0.005, 1)
	expectWarning(t, r, "")
	pooled := analyse(t, csv, Options{Pooled: true})
	expect(t, pooled.Tables[0], "ef_pct", 0.005, 1.40)
	expectNote(t, pooled, "pooled as if they were independent")
	bySite := analyse(t, strings.Replace(csv, "experiment", "site", 1), Options{})
	expect(t, bySite.Tables[0], "ef_pct", 0.005, 1)
	expectNote(t, bySite, "each place and season counts as one")
}

// With d <- read.csv("../stats/testdata/unbalanced.csv"), nlme::lme(y ~ n, d, random = ~ n | experiment) and
// nlme::lme(y ~ 1, d, random = ~ 1 | experiment): fixef, VarCorr, and qt(0.975, df) standard errors.
// Of the eight experiments, seven have a slope.
func TestTheReportHoldsTheMixedModel(t *testing.T) {
	csv := sample(t, "../../stats/testdata/unbalanced.csv")
	line := analyse(t, csv, Options{Columns: map[string]string{roleN: "n", roleEmission: "y"}})
	expect(t, line.Tables[0], "upper_pct", 1e-4, 1.12951+2.446912*0.11079)
	variances := line.Tables[len(line.Tables)-2]
	expect(t, variances, "variance", 1e-4, 0.298595, 0.080972, 0.034747)
	expect(t, variances, "df", 0, 6, 6, 6)
	if f := line.Factors[0]; math.Abs(f.BackgroundCorrelation+0.34842) > 1e-4 {
		t.Errorf("got %+v", f)
	}
	means := analyse(t, csv, Options{Model: "means", Mean: "am", Columns: map[string]string{roleFactor: "y"}}).Groups[0].Values
	for key, want := range map[string]float64{"am": 3.641044, "lower_pct": 3.641044 - 2.364624*0.310589, "gm": math.Exp(1.199763), "variance_between": 0.087309, "variance_within": 2.499853} {
		if math.Abs(means[key]-want) > 1e-4 {
			t.Errorf("%s: got %g, want %g", key, means[key], want)
		}
	}
}

// Seven experiments of unequal design, with backgrounds of 1.5 ± 0.6 kg/ha and factors of 1 ± 0.4 %.
func TestIntervalsHoldTheTrueFactor(t *testing.T) {
	const runs, truePct = 400, 1.0
	designs := [][]float64{{0, 100, 200, 300}, {0, 150, 150, 300, 450}, {0, 120, 240}, {0, 0, 90, 180, 270, 360}, {0, 200, 200}, {0, 60, 120, 180}, {0, 250, 500}}
	random := rand.New(rand.NewPCG(15, 7))
	held := map[string]int{}
	for range runs {
		csv := "experiment,n_kg_ha,n2o_n_kg_ha\n"
		for i, rates := range designs {
			background, slope := 1.5+0.6*random.NormFloat64(), (truePct+0.4*random.NormFloat64())/100
			for _, n := range rates {
				csv += fmt.Sprintf("e%d,%g,%.4f\n", i, n, background+slope*n+0.25*random.NormFloat64())
			}
		}
		for name, options := range map[string]Options{"linear": {}, "plots": {Model: "plots"}, "pooled plots": {Model: "plots", Pooled: true}} {
			r := analyse(t, csv, options)
			if v := r.Groups[0].Values; v["lower_pct"] <= truePct && truePct <= v["upper_pct"] {
				held[name]++
			}
			if !options.Pooled && r.Groups[0].Values["df"] != 6 {
				t.Fatalf("%s has no mixed model: %v", name, r.Notes.In("en"))
			}
		}
	}
	t.Logf("of %d intervals: %v", runs, held)
	for name, count := range held {
		if isRight := count >= runs*90/100 && count <= runs*99/100; isRight == (name == "pooled plots") {
			t.Errorf("%s: %d of %d intervals hold the true factor", name, count, runs)
		}
	}
}

func TestTooFewExperimentsGiveThePlainResult(t *testing.T) {
	const one = "experiment,n_kg_ha,n2o_n_kg_ha\nA,0,1\nA,100,2.1\nA,200,3\n"
	for _, model := range []string{"linear", "plots"} {
		expectNote(t, analyse(t, one, Options{Model: model}), "one experiment, so the interval leaves out")
		two := one + "B,0,2\nB,100,3.5\n"
		r := analyse(t, two, Options{Model: model})
		expectWarning(t, r, "Two experiments are too few")
		if plain := analyse(t, two, Options{Model: model, Pooled: true}); r.Answer[0] != plain.Answer[0] {
			t.Errorf("got %v, want %v", r.Answer, plain.Answer)
		}
	}
}

func TestWeakDesignsAreNamed(t *testing.T) {
	const head = "experiment,n_kg_ha,n2o_n_kg_ha\n"
	expectWarning(t, analyse(t, head+"A,50,1\nA,50,1.2\nB,100,2\nB,100,2.3\nC,200,2.6\nC,200,3\nD,300,5\n", Options{}), "Fewer than three experiments have several N rates")
	expectNote(t, analyse(t, head+"A,0,1\nA,100,2.2\nB,0,2\nB,100,2.7\nC,0,0.5\nC,100,1.9\n", Options{}), "cannot be divided")
	expectWarning(t, analyse(t, sample(t, "three-experiments.csv")+",upland,0,1\n,upland,100,2\n", Options{}), "name no experiment count together as one: 2")
}

func TestAFitThatDoesNotConvergeSaysSo(t *testing.T) {
	s := &study{Report: &Report{}}
	s.account(group{name: "rice"}, handling{whyNotMixed: stats.ErrNotConverged}, map[string]float64{})
	s.sayRemarks()
	expectWarning(t, s.Report, "rice: The mixed model did not converge")
}

func TestAnalysesThatPoolSaySo(t *testing.T) {
	for _, model := range []string{"anova", "regression", "correlation", "validation", "distribution", "clusters"} {
		expectNote(t, analyse(t, zou2005Table2, Options{Model: model, By: byCrop, Method: "ipcc2006"}), "pool")
	}
}

// Each experiment's residue plot lies 0.3 kg/ha above its own line, on 30 kg of residue N.
func TestResidueIsSetAgainstItsOwnExperiment(t *testing.T) {
	csv := "experiment,n_kg_ha,residue_n_kg_ha,n2o_n_kg_ha\n"
	for i, background := range []float64{0.5, 3, 1.2} {
		csv += fmt.Sprintf("%[1]d,0,0,%[2]g\n%[1]d,100,0,%.2[3]f\n%[1]d,200,0,%.2[4]f\n%[1]d,100,30,%.2[5]f\n", i, background, background+1, background+2, background+1.3)
	}
	expect(t, analyse(t, csv, Options{Model: "residue"}).Tables[0], "ef_pct", 1e-3, 1, 1, 1)
}

func TestTheBackgroundSaysWhatTimeItIsFor(t *testing.T) {
	for i, want := range []activity.Basis{activity.Seasonal, activity.Seasonal, activity.Annual} {
		if f := analyse(t, zou2005Table1, Options{By: byCrop}).Factors[i]; f.BackgroundBasis != want {
			t.Errorf("%s: %s", f.Crop, f.BackgroundBasis)
		}
	}
	const year = "n_kg_ha,n2o_n_kg_ha,days\n0,1,365\n100,2.1,365\n200,3,365\n"
	if analyse(t, year, Options{}).Factors[0].BackgroundBasis != activity.Annual || analyse(t, year, Options{BackgroundBasis: "seasonal"}).Factors[0].BackgroundBasis != activity.Seasonal {
		t.Error("neither the days nor the option decide")
	}
}

// Only three of twenty experiments vary N. With 19 degrees of freedom, about three intervals in four held the true 1 %.
func TestExperimentsWithOneRateDoNotNarrowTheSlope(t *testing.T) {
	const runs = 200
	random, held := rand.New(rand.NewPCG(3, 20)), 0
	for range runs {
		csv := "experiment,n_kg_ha,n2o_n_kg_ha\n"
		for i := range 20 {
			background, slope, rates := 1.5+0.6*random.NormFloat64(), 0.01+0.004*random.NormFloat64(), []float64{200, 200, 200}
			if i < 3 {
				rates = []float64{0, 0, 100, 100, 200, 200, 300, 300}
			}
			for _, n := range rates {
				csv += fmt.Sprintf("e%d,%g,%.4f\n", i, n, background+slope*n+0.3*random.NormFloat64())
			}
		}
		if v := analyse(t, csv, Options{}).Groups[0].Values; v["lower_pct"] <= 1 && 1 <= v["upper_pct"] {
			held++
		}
	}
	if held < runs*90/100 {
		t.Errorf("%d of %d intervals hold the true factor", held, runs)
	}
}

func TestNotesSayWhatALineLeavesOut(t *testing.T) {
	const two = "experiment,n_kg_ha,n2o_n_kg_ha\nA,0,0.5\nA,100,1.5\nB,0,3\nB,400,7.4\n"
	expectWarning(t, analyse(t, two, Options{}), "own slopes are 1.00 and 1.10 %")
	years := strings.NewReplacer("experiment", "year", "A,", "2019,", "B,", "2020,", "C,", "2021,").Replace(sample(t, "three-experiments.csv"))
	expectNote(t, analyse(t, years, Options{}), "seasons of one place")
	const urea = "fertilizer,n_kg_ha,n2o_n_kg_ha\nnone,0,1\nurea,100,2\nurea,200,3.1\nurea,300,4\n"
	expectNote(t, analyse(t, urea, Options{Where: map[string][]string{"fertilizer": {"urea"}}}), "background is extrapolated")
	expectNote(t, analyse(t, urea, Options{Model: "plots"}), "share its error")
}
