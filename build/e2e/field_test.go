package e2e

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/build/internal/browser"
)

func TestFieldPlotsChangeTheProvincialMap(t *testing.T) {
	page := open(t)
	const fills = `return [...$("figure[id$=map]").querySelectorAll("path")].map(p => p.getAttribute("fill")).join()`
	total, colours := page.Text("#headline"), browser.Eval[string](page, fills)

	page.Click("show-field")
	page.Expect("#field-answer", "rice: The emission factor is 1.08", "wheat: The emission factor is 1.49")
	page.Upload("field-file", page.File("plots.csv", "trial,dose,total\nA,0,1\nA,100,3\nA,200,5.4\nB,0,2\nB,100,3.8\n"))
	page.Expect("#field-question", "right columns")
	page.Click("field-done")
	page.Set("field-model", "plots")
	page.Click("field-more-toggle")
	page.Set("field-land", "paddy")
	page.Expect("#field-answer", "2.00", "n\u00a0=\u00a03") // the mean of 2.0, 2.2 and 1.8 %
	if table := string(page.Download("field-factors", "fitted-factors.csv")); !strings.Contains(table, "paddy,") {
		t.Errorf("the factor table is %q", table)
	}
	page.Click("field-use")
	page.Expect("#inputs", "fitted-factors.csv")
	if page.Text("#headline") == total || browser.Eval[string](page, fills) == colours {
		t.Errorf("the total or the map is unchanged: %s", page.Text("#headline"))
	}
}

func TestFieldTableOpensItsTabFromAnywhere(t *testing.T) {
	page := open(t)
	page.Upload("files", page.File("plots.csv", "n_kg_ha,n2o_n_kg_ha\n0,1\n100,2.1\n200,3\n"))
	page.Expect("#field-answer", "1.00")
}

func TestFieldProblemIsShownAndBlocksTheFactors(t *testing.T) {
	page := open(t)
	page.Click("show-field")
	page.Click("field-filters-toggle")
	page.Set("field-where", "n_kg_ha")
	page.Set("field-where-0-to", "0")
	page.Expect("#field-problem", "at least 3 points")
	if page.Count("#field-use:disabled") != 1 {
		t.Error("the factors of an earlier result can be used")
	}
	page.Click("field-where-0-remove")
	page.Expect("#field-answer", "1.08")
	if page.Count("#field-problem") != 0 {
		t.Error("the problem stays after its filter has gone")
	}
}

var fieldAnalyses = []string{"precipitation", "plots", "residue", "chambers", "correlation", "validation", "distribution", "means", "anova", "regression", "clusters", "linear"}

// largeFieldTable has the size of the Global N2O Database, 6,274 rows by 61 columns, with every cell filled.
func largeFieldTable() string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	text.WriteString("experiment,crop,fertilizer,n_kg_ha,residue_n_kg_ha,precipitation_mm,soil_ph,n2o_n_kg_ha,date,flux_ug_n_m2_h")
	for i := range 51 {
		fmt.Fprintf(&text, ",other%d", i)
	}
	for row := range 6274 {
		n, mm := float64(row%4*80), 300+random.Float64()*1200
		fmt.Fprintf(&text, "\ne%d,crop%d,kind%d,%g,%d,%.0f,%.1f,%.4f,%d,%.1f%s", row/64, row/64%15, row/64%7, n, row%8/7*30, mm, 5+3*random.Float64(),
			mm/1000*(1+0.015*n)*random.ExpFloat64(), row, 100*random.ExpFloat64(), strings.Repeat(",1.5", 51))
	}
	return text.String()
}

func openLargeFieldTable(t testing.TB) *browser.Page {
	page := open(t)
	page.Click("show-field")
	page.Upload("field-file", page.File("large.csv", largeFieldTable()))
	page.Expect("#field-answer", "5490")
	page.Set("field-by-0", "crop")
	return page
}

func TestEveryFieldAnalysisIsDrawn(t *testing.T) {
	page := openLargeFieldTable(t)
	page.Click("field-diagnostics-toggle")
	for _, analysis := range fieldAnalyses {
		page.Set("field-model", analysis)
		page.Screenshot("field-" + analysis)
		if problem := page.Text("#field-problem"); problem != "" || page.Count("figure") == 0 || page.Count("figure:not(:has(svg path))") > 0 {
			t.Errorf("%s is not drawn: %s", analysis, problem)
		}
	}
}

func TestAFittedCaseOpensInFieldData(t *testing.T) {
	page := open(t)
	page.Click("show-papers")
	page.Click("case-zou2005-residue-toggle")
	page.Click("open-zou2005-residue")
	page.Expect("#field-table-0", "0.311", "0.694")
}
