package field_test

import (
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

func open(t *testing.T, csv string) *desk.Desk {
	t.Helper()
	d := desk.New(t, "en")
	d.Visit("field")
	d.Drop("mine.csv", csv)
	return d
}

func controls(d *desk.Desk, idPrefix string) (found []*view.Control) {
	view.Walk(d.Shown.Main, func(block view.Block) {
		if control, ok := block.(*view.Control); ok && strings.HasPrefix(control.ID, idPrefix) {
			found = append(found, control)
		}
	})
	return found
}

func TestANewFileIsMetByItsRowsAndTheColumnsNeeded(t *testing.T) {
	d := open(t, "trial,dose,total\nA,0,1.05\nA,100,3.05\nA,200,5.05\n")
	d.Expect("Are these the right columns", "100|3.05|A")
	d.Lacks("could not be computed", "The emission factor is")
	chosen := controls(d, "field-column-")
	if len(chosen) > 4 || chosen[0].Value != "dose" || chosen[1].Value != "total" {
		t.Errorf("%d lists, with %q and %q", len(chosen), chosen[0].Value, chosen[1].Value)
	}
	d.Set("field-unit-n2o_n_kg_ha", "kg N₂O/ha")
	d.Set("field-done", "")
	d.Expect("The emission factor is 1.27") // 2 % × 28/44
	d.Lacks("100|3.05|A")
}

func TestAFileOpensOnTheAnalysisThatSuitsIt(t *testing.T) {
	open(t, "plot,date,flux (g N/ha/d)\n1,2020-06-01,24\n1,2020-07-01,24\n").Expect("0.720 kg", "2020-07-01|100")
	d := open(t, "crop,EF\nmaize,0.004\nmaize,0.016\n")
	d.Expect("Column EF states no unit")
	d.Lacks("of the factors")
	d.Set("field-unit-ef_pct", "fraction")
	d.Set("field-mean", "am")
	d.Expect("1.00")
	d.Lacks("look like fractions")
}

func TestThePageAsksForAUnitAndADateOrder(t *testing.T) {
	d := open(t, "plot,date,flux\n1,6/7/2020,24\n1,6/8/2020,24\n")
	d.Expect("could be read in more than one way")
	d.Set("field-dates", "dmy")
	d.Expect("states no unit")
	d.Set("field-unit-flux_ug_n_m2_h", "g N₂O-N/ha/d")
	d.Expect("0.744 kg") // 31 days
}

func TestAnalysesThatTheTableCannotFeedSayWhy(t *testing.T) {
	d := open(t, "n_kg_ha,n2o_n_kg_ha\n50,1\n100,2.1\n200,3\n")
	labels := map[string]string{}
	for _, option := range controls(d, "field-model")[0].Options {
		labels[option.Value] = option.Label
	}
	for model, reason := range map[string]string{"precipitation": "Annual precipitation", "chambers": "Flux", "plots": "no plot without N", "anova": "no column to group by"} {
		if !strings.HasPrefix(labels[model], "Unavailable") || !strings.Contains(labels[model], reason) {
			t.Errorf("%s: %s", model, labels[model])
		}
	}
	d.Set("field-model", "precipitation")
	d.Expect("needs a column of “Annual precipitation”")
	d.Lacks("could not be computed")
}

func TestEveryAvailableAnalysisOfAnExampleHasAResult(t *testing.T) {
	d := desk.New(t, "zh")
	d.Visit("field")
	for _, example := range controls(d, "field-data")[0].Options {
		d.Set("field-data", example.Value)
		for _, analysis := range controls(d, "field-model")[0].Options {
			d.Set("field-data", example.Value)
			d.Set("field-model", analysis.Value)
			text := d.Text()
			hasResult := strings.Contains(text, "field-plot-0") && !strings.Contains(text, "无法完成")
			if hasResult == strings.HasPrefix(analysis.Label, "不可用") || strings.Contains(text, "--") {
				t.Errorf("%s, %s: %.300s", example.Value, analysis.Label, text)
			}
		}
	}
}

const crops = "crop,pH,ef_pct\nmaize,5,1\ncorn (NT),6,2\nwheat,7,4\nwheat,8,8\n"

func TestFiltersByRangeAndByValue(t *testing.T) {
	d := open(t, crops)
	d.Set("field-mean", "am")
	d.Unfold("field-filters")
	d.Set("field-where", "pH")
	d.Set("field-where-0-from", "6")
	d.Set("field-where-0-to", "7")
	d.Expect("factors: 3.00")
	d.Set("field-where-0-kind", "false")
	d.Set("field-where-0-1", "8")
	d.Expect("factors: 4.50")
	d.Set("field-where-0-remove", "")
	d.Expect("factors: 3.75")
}

func TestSpellingsAreMergedAndPartedAgain(t *testing.T) {
	d := open(t, crops)
	d.Set("field-mean", "am")
	d.Set("field-by-0", "crop")
	d.Unfold("field-merge")
	d.Set("field-merge-0-0", "maize")
	d.Expect("maize: Arithmetic mean of the factors: 1.50")
	d.Set("field-merge-0-0", "")
	d.Expect("maize: Arithmetic mean of the factors: 1.00")
}

func TestPlotsCanBePooled(t *testing.T) {
	d := open(t, "experiment,n_kg_ha,n2o_n_kg_ha\nA,0,0.5\nA,50,1.01\nA,100,1.5\nB,0,3\nB,300,6.01\nB,600,9\nC,0,0.3\nC,75,1.06\nC,150,1.8\n")
	d.Expect("is 1.00", "in 3 experiments", "Factor, between experiments")
	d.Set("field-pooled", "true")
	d.Expect("is 1.40", "pooled as if")
}

func TestFactorsThatCannotBeFractionsNeedNoUnit(t *testing.T) {
	open(t, "crop,EF\nmaize,0.4\nmaize,1.6\n").Expect("of the factors")
	open(t, "crop,EF\nmaize,0.4%\nmaize,0.6%\n").Expect("of the factors")
}

// By hand: (2 − 1)/100 and (7 − 3)/200.
func TestAColumnOfControlsIsOffered(t *testing.T) {
	d := open(t, "n_kg_ha,n2o_n_kg_ha,Control N2O\n100,2,1\n200,7,3\n")
	d.Set("field-model", "plots")
	d.Expect("Are these the right columns")
	d.Set("field-done", "")
	d.Expect("factors: 1.50")
}
