package field

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

func try(csv string, options Options) (*Report, error) {
	frame, err := input.ReadFrame(input.File{Name: "t.csv", Data: []byte(csv)})
	if err != nil {
		return nil, err
	}
	return Analyse(frame, options)
}

func analyse(t *testing.T, csv string, options Options) *Report {
	t.Helper()
	report, err := try(csv, options)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// expect compares a table's column with the wanted numbers.
func expect(t *testing.T, table Table, key string, tolerance float64, want ...float64) {
	t.Helper()
	at := slices.IndexFunc(table.Headings, func(h Heading) bool { return h.Key == key })
	var got []float64
	for _, row := range table.Rows {
		if count, isCount := row[at].(int); isCount {
			got = append(got, float64(count))
		} else {
			got = append(got, row[at].(float64))
		}
	}
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) <= tolerance }) {
		t.Errorf("%s: got %v, want %v", key, got, want)
	}
}

func expectNote(t *testing.T, r *Report, part string) {
	t.Helper()
	if notes := strings.Join(r.Notes.In("en"), "\n"); !strings.Contains(notes, part) {
		t.Errorf("no note has %q:\n%s", part, notes)
	}
}

var byCrop = []string{"crop"}

// Zou et al. (2005), section 3.3, to the digits printed.
func TestZou2005Lines(t *testing.T) {
	r := analyse(t, zou2005Table1, Options{By: byCrop})
	expect(t, r.Tables[0], "ef_pct", 0.005, 1.08, 1.49, 1.255)
	expect(t, r.Tables[0], "background_kg_ha", 0.0015, 1.245, 3.109, 4.807)
	expect(t, r.Tables[0], "r2", 0.001, 0.996, 0.970, 0.998)
	expectNote(t, r, "Residue was added: 6 of 18")
}

// Section 3.4 prints the seasonal factors; the annual ones follow from the same equation.
func TestZou2005Residue(t *testing.T) {
	r := analyse(t, zou2005Table1, Options{Model: "residue", By: byCrop})
	expect(t, r.Tables[0], "ef_pct", 0.005, 0.31, 0.69, 0.14, 0.59, 0.40, 0.91)
	if r.Factors[0].Source != "residue" {
		t.Errorf("the factor is for %q", r.Factors[0].Source)
	}
}

// The paper's slopes follow from its printed model values. Its equations give a little less:
// for 300 kg N/ha under F-D-F-M the table has 3.20 where Eq. 3 gives 2.98.
func TestZou2009Validation(t *testing.T) {
	options := Options{Model: "validation", By: []string{"water_regime"}, Columns: map[string]string{roleModelled: "printed_model_kg_ha"}}
	expect(t, analyse(t, zou2009Table1, options).Tables[0], "slope", 0.005, 0.99, 0.87)
	options.Method = "zou2009"
	expect(t, analyse(t, zou2009Table1, options).Tables[0], "slope", 0.005, 0.98, 0.85)
}

// IPCC 1996 gives 1 + 0.0125 N = 1, 2, 3: each 1 kg/ha below what is observed.
func TestValidationErrors(t *testing.T) {
	table := analyse(t, "n_kg_ha,n2o_n_kg_ha\n0,2\n80,3\n160,4\n", Options{Model: "validation", Method: "ipcc1996", Land: "upland"}).Tables[0]
	expect(t, table, "bias_kg_ha", 1e-12, -1)
	expect(t, table, "rmse_kg_ha", 1e-12, 1)
	expect(t, table, "slope", 1e-12, 20.0/29)
}

func TestPrecipitationRecoversLusModel(t *testing.T) {
	csv := "N (kg/ha),N2O-N (kg/ha),降水量（mm）\n"
	for i := range 12 {
		n, metres := float64(i%4*100), 0.4+0.3*float64(i%3)
		csv += fmt.Sprintf("%g,%.6f,%.0f\n", n, 1.49*metres+0.0186*metres*n, metres*1000)
	}
	r := analyse(t, csv, Options{Model: "precipitation"})
	if f := r.Factors[0]; math.Abs(f.EFPct-1.86) > 1e-9 || math.Abs(f.BackgroundKgHa-1.49) > 1e-9 || !f.PerMetrePrecipitation {
		t.Errorf("got %+v", f)
	}
	expect(t, r.Tables[0], "ef_pct", 1e-9, 1.86, 1.86*0.7)
}

const trials = `experiment,fertilizer,n_kg_ha,n2o_n_kg_ha,days,inhibitor
A,none,0,1,200,no
A,none,0,2,200,no
A,urea,100,2.5,200,no
A,urea,200,1.1,200,DCD
A,mix,100,4.5,100,no
B,urea,100,3,300,no
B,urea,300,4,300,no
C,mix,100,9,NA,no
`

func TestPlotFactors(t *testing.T) {
	r := analyse(t, trials, Options{Model: "plots"})
	expect(t, r.Tables[1], "ef_pct", 1e-12, 1, -0.2, 3, 0.5) // B has no control, so its slope counts once
	expectNote(t, r, "no second N rate in the same experiment: 1 of 6")
	expectNote(t, r, "zero or negative: 1 of 4")
}

func TestAFilterKeepsTheControlsWithinReach(t *testing.T) {
	r := analyse(t, trials, Options{Model: "plots", Where: map[string][]string{"fertilizer": {"MIX"}}})
	expect(t, r.Tables[1], "ef_pct", 1e-12, 3)
	if r.Factors[0].Fertilizer != activity.MixedFertilizer {
		t.Errorf("the factor is for %+v", r.Factors[0])
	}
}

func TestAPlotTakesTheControlOfItsOwnGroup(t *testing.T) {
	r := analyse(t, "crop,n_kg_ha,n2o_n_kg_ha\nrice,0,1\nwheat,0,3\nrice,100,2\nwheat,100,5\n", Options{Model: "plots", By: byCrop})
	expect(t, r.Tables[0], "ef_pct", 1e-12, 1, 2)
}

func TestInclusionRulesCountWhatTheyRemove(t *testing.T) {
	r := analyse(t, trials, Options{RequireControl: true, MinDays: 120, NoInhibitor: true})
	expect(t, r.Tables[len(r.Tables)-1], "removed", 0, 0, 3, 1, 1)
}

const chambers = `treatment,plot,n_kg_ha,date,flux_ug_n_m2_h
N0,1,0,2002-06-30,100
N0,1,0,2002/6/20,-20
N0,2,0,2002年6月20日,50
N0,2,0,2002-06-30,50
N1,1,100,2002-06-20,0
N1,1,100,2002-06-25,1000
N1,1,100,2002-06-30,0
N1,2,100,2002-06-20,600
N1,2,100,2002-06-30,600
`

// Mean fluxes of 40, 50, 500 and 600 µg/m²/h for ten days.
func TestChambers(t *testing.T) {
	r := analyse(t, chambers, Options{Model: "chambers"})
	expect(t, r.Tables[0], roleEmission, 1e-12, 0.108, 1.32)
	expect(t, r.Tables[0], "n2o_n_se_kg_ha", 1e-12, 0.012, 0.12)
	expect(t, analyse(t, chambers, Options{}).Tables[0], "ef_pct", 1e-12, 1.212)
}

const factorsByCrop = "crop,ef_pct\nrice,0.2\nrice,0.4\nmaize,1\nmaize,1.2\nwheat,1.1\nwheat,1.16\ntomato,4\n"

func TestClustersShareAFactor(t *testing.T) {
	r := analyse(t, factorsByCrop, Options{Model: "clusters", By: byCrop})
	expect(t, r.Tables[0], "ef_pct", 1e-12, 0.3, 1.115, 4)
	expectNote(t, r, "fewer than two factors have no interval: 3")
	if len(r.Factors) != 4 || r.Factors[1].Crop != "maize" || r.Factors[1].EFPct != r.Factors[2].EFPct {
		t.Errorf("got %+v", r.Factors)
	}
	expect(t, analyse(t, factorsByCrop, Options{Model: "clusters", By: byCrop, SimilarityPct: 70}).Tables[0], "n", 0, 6, 1)
}

// stats.f_oneway([.2, .4], [1, 1.2], [1.1, 1.16], [4]). A regression on one categorical variable is the same test.
func TestANOVAAndRegressionAgree(t *testing.T) {
	const f = 225.53998632946812
	r := analyse(t, factorsByCrop, Options{Model: "anova", By: byCrop})
	if got := r.Tables[0].Rows[0][3].(float64); math.Abs(got-f) > 1e-8 || !strings.Contains(r.Answer[0].EN, "5 of 6") {
		t.Errorf("F = %v: %s", got, r.Answer[0].EN)
	}
	expect(t, analyse(t, factorsByCrop, Options{Model: "regression"}).Tables[0], "f", 1e-8, f)
}

// Zou's Table 2: stats.pearsonr(n, emission) on the rice season.
func TestCorrelation(t *testing.T) {
	r := analyse(t, zou2005Table2, Options{Model: "correlation", Where: map[string][]string{"crop": {"rice"}}})
	expect(t, r.Tables[0], "r", 1e-9, 0.8383063955347432)
}

func TestDistributionKeepsNegativeFactors(t *testing.T) {
	r := analyse(t, "id,ef_pct\n1,-1\n2,1\n3,8\n4,27\n5,>3\n", Options{Model: "distribution"})
	expect(t, r.Tables[0], "n", 0, 4, 3, 3, 4)
	if v := r.Groups[0].Values; v["am"] != 8.75 || math.Abs(v["gm"]-6) > 1e-12 || v["cube_root_mean"] != 1.25*1.25*1.25 || len(r.Plots) != 3 {
		t.Errorf("got %v and %d plots", v, len(r.Plots))
	}
	expectNote(t, r, "cannot be read: 1. The first is in t.csv, line 6")
}

func TestFactorsNeedKeysThatTheInventoryHas(t *testing.T) {
	r := analyse(t, zou2005Table2, Options{By: []string{"site"}})
	if r.Factors != nil || !strings.Contains(r.NoFactors.EN, "site") {
		t.Errorf("got %v: %s", r.Factors, r.NoFactors.EN)
	}
	r = analyse(t, zou2005Table2, Options{Where: map[string][]string{"crop": {"wheat"}}, Land: "upland"})
	if f := r.Factors[0]; f.Crop != "" || f.Land != activity.Upland {
		t.Errorf("got %+v", f)
	}
}

func TestBadInputIsExplained(t *testing.T) {
	const head = "n_kg_ha,n2o_n_kg_ha\n"
	for _, c := range []struct {
		csv     string
		options Options
		want    string
	}{
		{head + "0,1\n100,2\n", Options{}, "at least 3 points"},
		{head + "100,1\n100,2\n100,3\n", Options{}, "same N rate"},
		{head + "100,1\n200,2\n", Options{Model: "plots"}, "No fertilized plot has a control"},
		{head + "0,a\n100,b\n", Options{}, "line 2"},
		{head + "0,1\n", Options{Model: "precipitation"}, "precipitation_mm"},
		{head + "0,1\n", Options{By: byCrop}, `no column "crop"`},
		{head + "0,1\n", Options{Model: "cubic"}, "no analysis"},
		{head + "0,1\n80,2\n160,4\n", Options{Model: "validation", Method: "lu2006", Land: "upland"}, "precipitation_mm"},
		{head + "0,1\n80,2\n160,4\n", Options{Model: "validation", Method: "ipcc2006"}, "choose upland or paddy"},
		{"n_kg_ha,twice,n2o_n_kg_ha\n1,2,1\n2,4,3\n3,6,2\n4,8,5\n", Options{Model: "regression", Variables: []string{"n_kg_ha", "twice"}}, "twice is constant, or collinear"},
		{"crop,ef_pct\nrice,1\nwheat,2\n", Options{Model: "anova", By: byCrop}, "only one row"},
		{"crop,ef_pct\nrice,1\nrice,2\n", Options{Model: "clusters", By: byCrop}, "at least two groups"},
		{"date,flux_ug_n_m2_h\n6/7/2002,1\n", Options{Model: "chambers"}, "could be 2002-07-06 or 2002-06-07"},
		{"date,flux_ug_n_m2_h\n1,1\n1,2\n", Options{Model: "chambers"}, "No plot was sampled twice"},
	} {
		if _, err := try(c.csv, c.options); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.csv, err, c.want)
		}
	}
}

// Small tables of awkward values reach the degenerate cases of every analysis.
func TestNoAnalysisShowsNaN(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		cell := func(choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "cell") }
		csv := "experiment,crop,n_kg_ha,n2o_n_kg_ha,precipitation_mm,residue_n_kg_ha,date,flux_ug_n_m2_h\n"
		for day := range rapid.IntRange(1, 14).Draw(t, "rows") {
			csv += strings.Join([]string{cell("a", "b", ""), cell("rice", "wheat", ""), cell("0", "100", "200", "NA"), cell("1", "0", "-1", "2.5", "1e11", "1e-90", "1e300"),
				cell("500", "900", "0"), cell("0", "0", "0", "20"), fmt.Sprint(day), cell("0", "-5", "30")}, ",") + "\n"
		}
		options := Options{Method: cell("ipcc2006", "lu2006"), Mean: cell("", "gm", "gm_corrected"), Response: cell("", "factor"), ThroughOrigin: rapid.Bool().Draw(t, "origin")}
		if rapid.Bool().Draw(t, "grouped") {
			options.By = byCrop
		}
		for _, options.Model = range models() {
			r, err := try(csv, options)
			if err != nil {
				r = &Report{Notes: msg.Notes{{Text: msg.Plain(err.Error())}}}
			}
			text := fmt.Sprint(r.Answer, r.Notes, r.Plots)
			if strings.Contains(text, "NaN") || strings.Contains(text, "Inf") || strings.Contains(text, "%!") {
				t.Fatalf("%s: %s", options.Model, text)
			}
			if r.Factors != nil {
				if _, err := input.Read([]input.File{{Name: "f.csv", Data: export.Factors(r.Factors)}}, input.Options{}); err != nil {
					t.Fatalf("%s: the inventory refuses the factors: %v", options.Model, err)
				}
			}
		}
	})
}
