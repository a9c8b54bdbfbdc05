package e2e

import (
	"encoding/json"
	"math"
	"os/exec"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/engine"
)

// By hand, under gao2011: 0.9 × (2000 × 1.05 % + 1000 × 0.41 %) = 22.59 Gg in 2020.
const twoProvinces = "region,year,land,synthetic_n_kt\n河南,2018,upland,1000\nHunan,2018,paddy,1000\n河南,2020,upland,2000\nHunan,2020,paddy,1000\n"

func TestUploadGivesNumberMapAndSeries(t *testing.T) {
	address := serve(t)
	page := browser.New(t, "en")
	page.Open(address)
	page.Expect("#headline", "31 provinces")
	page.Set("period", "9")
	page.Expect("#headline", "In 2014", "331 Gg N₂O-N")

	page.Upload("files", page.File("n.csv", twoProvinces))
	page.Expect("#headline", "In 2020", "22.6 Gg N₂O-N")
	page.Expect("#inputs", "n.csv", "4 rows", "2 regions")
	page.Expect("#series svg", "2018", "2019", "2020")
	page.Expect("#map svg", "Henan", "Hunan")
	page.Click("quantity-2")
	page.Expect("#headline", "9.69 Tg CO₂-eq (AR6)")
	page.Click("quantity-1")
	page.Expect("#headline", "35.5 Gg N₂O")
	if table := string(page.Download("download-table", "cropn2o-results.csv")); !strings.Contains(table, "Hunan,2020,1000000000,,36") {
		t.Errorf("the download is %s", table)
	}
	for _, requested := range page.TakeRequests() {
		if !strings.HasPrefix(requested, address) && !strings.HasPrefix(requested, "blob:") && !strings.HasPrefix(requested, "data:") {
			t.Errorf("the page asked for %s", requested)
		}
	}
}

func TestClickingAProvinceShowsItsSeriesAndWorking(t *testing.T) {
	page := open(t)
	page.Upload("files", page.File("n.csv", "region,year,land,synthetic_n_t\nHenan,2020,upland,2000\n"))
	page.Expect("#headline", "Henan")
	page.Upload("files", page.File("m.csv", "region,year,land,synthetic_n_t\nHunan,2020,paddy,1\n"))
	page.Expect("#headline", "2 provinces")
	clickRegion(page, "Henan")
	page.Expect("#series h2", "Henan")
	page.Click("region-working")
	page.Expect("#working", "n.csv, line 2", "2,000,000 kg N × 0.9 × 1.05 % = 18,900 kg N2O-N", "Gao 2011, Table 5")
}

func TestPageAgreesWithTheCommandLine(t *testing.T) {
	page := open(t)
	example, _ := engine.ExampleFile("provinces")
	for _, technique := range []string{"propagation", "montecarlo"} {
		output, err := exec.Command("go", "run", "../../engine/cmd/cropn2o", "calc", "example:provinces", "--method", "ipcc2019", "--indirect",
			"--by", "zone,decade", "--correlation", "rows", "--uncertainty", technique, "--seed", "7", "--format", "json").Output()
		page.Check(err)
		var want engine.Result
		page.Check(json.Unmarshal(output, &want))
		got := browser.Eval[engine.Result](page, `await cropn2o.ready; return cropn2o.calc({files: [{name: "p.csv", data: args[0]}],
			method: "ipcc2019", indirect: true, by: ["zone", "decade"], correlation: "rows", uncertainty: args[1], seed: 7})`, string(example.Data), technique)
		if len(got.Rows) != len(want.Rows) || got.Inputs[0].SHA256 != want.Inputs[0].SHA256 {
			t.Fatalf("got %d rows of %v, want %d of %v", len(got.Rows), got.Inputs, len(want.Rows), want.Inputs)
		}
		for i, w := range want.Rows {
			for _, pair := range [][2]float64{{got.Rows[i].N2ONKg, w.N2ONKg}, {*got.Rows[i].LowerKg, *w.LowerKg}, {*got.Rows[i].UpperKg, *w.UpperKg}} {
				if math.Abs(pair[0]-pair[1]) > 1e-9*pair[1] {
					t.Errorf("%s, row %d: the page has %v, the command %v", technique, i, pair[0], pair[1])
				}
			}
		}
	}
	message := browser.Eval[string](page, `return cropn2o.calc({files: [{name: "bad.csv", data: new TextEncoder().encode("land,n_kg\nupland,-1\n")}]}).catch(e => e.message)`)
	if !strings.HasPrefix(message, "bad.csv, line 2, column n_kg") {
		t.Errorf("got %q", message)
	}
}

func TestBadInputKeepsTheLastGoodResult(t *testing.T) {
	page := open(t)
	page.Upload("files", page.File("n.csv", "region,year,land,n_kg\nHenan,2020,upland,-5\nHunan,2020,marsh,3\n"))
	page.Expect("#results-problem", "n.csv, line 2, column n_kg", "line 3, column land")
	page.Expect("#results-stale", "last good result")
	page.Expect(".stale #headline", "31 provinces")
	page.Screenshot("bad-input")
	page.Upload("files", page.File("n.csv", twoProvinces))
	page.Click("keep-newer")
	page.Expect("#headline", "22.6 Gg")
	page.Set("method", "lu2006")
	page.Expect("#results-problem", "precipitation_mm")
}

func TestPastedCellsAndMarkupStayText(t *testing.T) {
	page := open(t)
	const markup = `<img src=x onerror=alert(1)>{b}`
	page.Click("paste-toggle")
	page.Set("pasted", "region\tyear\tcrop\tn_kg\n"+markup+"\t2020\t"+markup+"\t1000\n=1+1"+strings.Repeat("长", 300)+"\t2020\twheat\t2000\n")
	page.Click("use-pasted")
	page.Expect("#result-table", markup)
	page.Set("stack", "crop")
	page.Expect("#series svg", markup)
	at := browser.Eval[[2]float64](page, `$("#ranking").scrollIntoView(); const box = $("#ranking svg").getBoundingClientRect(); return [box.right - 40, box.y + 55]`)
	page.Do(chromedp.MouseClickXY(at[0], at[1]))
	page.Expect("#ranking .tip", markup)
	if page.Count("img") > 0 || browser.Eval[bool](page, `return document.documentElement.scrollWidth > innerWidth`) {
		t.Error("the names broke the page")
	}
	page.Click("ranking-export")
	if table := string(saved(page, "ranking", "CSV")); strings.Contains(table, "\n=") {
		t.Errorf("a cell starts a formula: %s", table)
	}
}

// Zou et al. (2009) give 44 Gg.
func TestMovingAllPaddyToMoistGives44More(t *testing.T) {
	page := open(t)
	page.Click("example-zou2009")
	page.Expect("#headline", "1990s", "5 zones", "31.7 Gg")
	page.Screenshot("zones")
	page.Click("show-scenarios")
	page.Click("add-regime")
	page.Expect("#difference", "+44.4 Gg")
	page.Click("show-papers")
	page.Click("case-gao2011-provinces-toggle")
	page.Click("open-gao2011-provinces")
	page.Expect("#headline", "In 2007", "299 Gg")
}

func TestOwnFactorsAndParameters(t *testing.T) {
	page := open(t)
	page.Click("show-factors")
	before := page.Text("#headline")
	page.Set("parameter-compound.n_share", "0")
	if page.Text("#headline") == before {
		t.Error("the parameter changed nothing")
	}
	page.Click("reset-parameters")
	page.Expect("#headline", before)
	page.Upload("files", page.File("n.csv", twoProvinces))
	page.Expect("#headline", "22.6 Gg")
	page.Click("add-factor")
	page.Set("own-0-land", "paddy")
	page.Set("own-0-ef", "120")
	page.Expect("#factors-problem", "line 2")
	page.Set("own-0-ef", "1")
	page.Expect("#headline", "28.9 Gg") // by hand: 0.9 × 21 + 10
}

func TestLongWorkCanBeCancelledOrReplaced(t *testing.T) {
	page := open(t)
	page.Click("uncertainty-1")
	browser.Eval[any](page, browser.SetScript, "draws", "1000000")
	page.Until(`!$("#progress").hidden && $("#progress progress").value > 0`)
	browser.Eval[any](page, `$("#progress button").click()`)
	page.Expect("#results-problem", "cancelled")
	browser.Eval[any](page, browser.SetScript, "draws", "999999")
	page.Until(`!$("#progress").hidden`)
	page.Set("draws", "0")
	page.Expect("#results-problem", "from 1 to 1000000")
	page.Set("draws", "2000")
	if page.Count(".stale") > 0 {
		t.Errorf("the page did not recover: %s", page.Text("main"))
	}
}

func TestThePageRecoversFromItsWorkersDeath(t *testing.T) {
	page := open(t)
	page.Upload("files", page.File("n.csv", twoProvinces))
	page.Expect("#headline", "22.6 Gg")
	browser.Eval[any](page, `const post = Worker.prototype.postMessage;
		Worker.prototype.postMessage = function () { Worker.prototype.postMessage = post; setTimeout(() => this.dispatchEvent(new Event("error"))) }`)
	page.Set("method", "ipcc2006")
	page.Expect("#results-problem", "Your files are intact")
	page.Click("results-retry")
	page.Expect("#headline", "23.0 Gg") // by hand: 20 + 3
}

func TestKeyboardReachesTheControls(t *testing.T) {
	page := open(t)
	page.Do(chromedp.KeyEvent("\t"), chromedp.KeyEvent("\r"))
	page.Until(`document.activeElement.id === "main"`)
	for range 20 {
		if browser.Eval[string](page, `return document.activeElement.id`) != "period" {
			page.Do(chromedp.KeyEvent("\t"))
		}
	}
	const arrowLeft = "\u0302"
	page.Do(chromedp.KeyEvent(arrowLeft))
	page.Expect("#headline", "In 2022")
	page.Do(chromedp.KeyEvent(arrowLeft))
	page.Expect("#headline", "In 2021")
	page.Click("show-scenarios")
	browser.Eval[any](page, `$("#add-n").focus()`)
	page.Do(chromedp.KeyEvent("\r"))
	page.Expect("#scenario-editor", "Remove this scenario")
	page.Until(`document.activeElement.id === "add-n"`)
}
