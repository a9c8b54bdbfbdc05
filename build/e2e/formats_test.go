package e2e

import (
	"math"
	"os"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/engine"
)

// fillStore puts a sample into the page's store, as the release that saved it would have.
const fillStore = `const [sample, bytes] = [JSON.parse(args[0]), text => Uint8Array.from(atob(text), c => c.charCodeAt(0))];
	const database = await new Promise(r => indexedDB.open("cropn2o " + location.pathname).onsuccess = event => r(event.target.result));
	const store = database.transaction("work", "readwrite").objectStore("work");
	store.clear();
	for (const [key, value] of Object.entries(sample))
		store.put(key.startsWith("blob ") ? new Blob([bytes(value)]) : key.startsWith("bytes ") ? bytes(value).buffer : value, key);
	await new Promise(r => store.transaction.oncomplete = r)`

// The samples hold withProject's work as each version stored it, and must never be edited.
func TestEveryStoredFormatOpens(t *testing.T) {
	for version, noticeCount := range map[string]int{"v1": 1, "v2": 0} {
		t.Run(version, func(t *testing.T) {
			address, p := serve(t), browser.New(t, "en")
			sample := func(name string) string {
				content, err := os.ReadFile("testdata/" + name)
				p.Check(err)
				return strings.TrimSpace(string(content))
			}
			expectWhole := func(p *browser.Page) {
				t.Helper()
				expectProject(p, projectTotal)
				if p.Count("#upgrade") != noticeCount { // the sample has two years, whose errors are correlated from version 2 on
					t.Errorf("the notice says %q", p.Text("#upgrade"))
				}
			}
			p.Open(address + sample("link-"+version+".txt"))
			expectWhole(p)
			p.Screenshot("project-" + version)
			p.Click("clear")
			p.Upload("files", p.File("project.json", sample("project-"+version+".json")))
			expectWhole(p)

			p.AwaitKept(`"tab":"results"`)
			browser.Eval[any](p, fillStore, sample("kept-"+version+".json"))
			later := p.NewTab()
			later.Open(address)
			later.Expect("#headline", projectTotal)
			later.Reload()
			expectWhole(later)
		})
	}
}

func TestThePagesAPITakesTheOptionsForSeriesAndFits(t *testing.T) {
	p := open(t)
	const files = `files: [{name: "s.csv", data: "region,year,n_fertilizer_t,sown_area_ha,rice_area_ha\nHunan,2019,1000,8000,4000\nHunan,2020,1000,8000,\n"}]`
	for gaps, filled := range map[string]int{"fill": 1, "none": 0} {
		got := browser.Eval[engine.Result](p, `return cropn2o.calc({`+files+`, gaps: args[0], year_correlation: 0.5, gwp: "AR5"})`, gaps)
		// AR5 has 265 for N2O, which is 44/28 of its N.
		if row := got.Rows[0]; got.Filled != filled || got.YearCorrelation != 0.5 || math.Abs(*row.CO2eKg/row.N2ONKg-265*44.0/28) > 1e-9 {
			t.Errorf("gaps %s: got %+v", gaps, got)
		}
	}
	// With the gap filled, the two years are the same.
	if got := browser.Eval[map[string]any](p, `return cropn2o.trend({`+files+`, from: "2019", to: "2020"})`); got["change_pct"] != 0.0 || got["drivers"] == nil {
		t.Errorf("got %v", got)
	}
	const fit = `return 100 * (await cropn2o.fit({pooled: args[0], files: [{name: "p.csv",
		data: "experiment,n_kg_ha,n2o_n_kg_ha\nA,0,0.5\nA,50,1.01\nA,100,1.5\nB,0,3\nB,300,6.01\nB,600,9\nC,0,0.3\nC,75,1.06\nC,150,1.8\n"}]})).ef`
	// By hand, one line through all nine plots has a slope of 1.40 %; within each experiment it is 1 %.
	for isPooled, wantPct := range map[bool]float64{true: 1.40, false: 1.00} {
		if got := browser.Eval[float64](p, fit, isPooled); math.Abs(got-wantPct) > 0.01 {
			t.Errorf("pooled %t: got %g %%", isPooled, got)
		}
	}
}
