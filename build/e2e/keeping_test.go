package e2e

import (
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/build/internal/site"
)

// By hand, for 2020: 2000 kt × 1 % on upland, and 1000 kt × the own factor of 2 % on paddy.
const projectTotal = "40.0 Gg N₂O-N"

// withProject returns a page with a file, a method, an own factor and a scenario, and its headline.
func withProject(t *testing.T) (*browser.Page, string) {
	p := open(t)
	p.Upload("files", p.File("n.csv", twoProvinces))
	p.Expect("#headline", "22.6 Gg")
	p.Set("method", "ipcc2006")
	p.Click("show-factors")
	p.Click("add-factor")
	p.Set("own-0-land", "paddy")
	p.Set("own-0-ef", "2")
	p.Click("show-scenarios")
	p.Click("add-n")
	p.Click("show-results")
	p.Expect("#headline", projectTotal)
	return p, p.Text("#headline")
}

func expectProject(p *browser.Page, headline string) {
	p.Expect("#headline", headline)
	p.Click("show-scenarios")
	p.Expect("#main", "−8.00")
	p.Click("show-results")
}

func copied(p *browser.Page, button, field string) string {
	p.Click(button)
	p.Until(`document.getElementById(args[0]).value`, field)
	return browser.Eval[string](p, `return document.getElementById(args[0]).value`, field)
}

func TestProjectFileOutAndIn(t *testing.T) {
	author, headline := withProject(t)
	author.Click("show-share")
	saved := string(author.Download("save-project", "cropn2o-project.json"))
	reader := open(t)
	reader.Upload("files", reader.File("work.json", saved))
	expectProject(reader, headline)
	for says, content := range map[string]string{
		"damaged":       saved[:len(saved)-40],
		"newer version": strings.Replace(saved, `"version":2`, `"version":99`, 1),
	} {
		reader.Upload("files", reader.File("other.json", content))
		reader.Expect("#message", says)
		reader.Expect("#headline", headline)
	}
}

func TestReloadLosesNothingUntilCleared(t *testing.T) {
	p, headline := withProject(t)
	p.Do(chromedp.Reload())
	expectProject(p, headline)
	p.Click("clear")
	p.Do(chromedp.Reload())
	p.Expect("#headline", "31 provinces")
}

func TestShareLinkInAFreshProfile(t *testing.T) {
	author, headline := withProject(t)
	author.Click("show-share")
	link := copied(author, "copy-link", "share-link")
	reader := browser.New(t, "en")
	reader.Open(link)
	expectProject(reader, headline)
	browser.Eval[any](reader, `location.href = args[0]`, link[:len(link)-20])
	reader.Expect("#message", "damaged")
	reader.Expect("#headline", headline)
}

func TestLargeDataIsOfferedAsAFile(t *testing.T) {
	p := open(t)
	p.Upload("files", p.File("large.csv", manyRows(20_000)))
	p.Expect("#inputs", "20,000 rows")
	p.Click("show-share")
	p.Click("copy-link")
	p.Expect("#message", "too large for a link")
}

func TestOneHTMLFileOpensFromDisk(t *testing.T) {
	author, headline := withProject(t)
	author.Click("show-share")
	reader := browser.New(t, "en")
	reader.Open("file://" + reader.File("saved.html", string(author.Download("save-html", "cropn2o-project.html"))))
	expectProject(reader, headline)
	usesDataFiles(reader)
	reader.Open("file://" + reader.File("cropn2o.html", string(built(t).Files["cropn2o.html"])))
	reader.Expect("#headline", "31 provinces")
	usesDataFiles(reader)
	for _, requested := range reader.TakeRequests() {
		if strings.HasPrefix(requested, "http") {
			t.Errorf("the page asked for %s", requested)
		}
	}
}

func TestEmbeddedInASandbox(t *testing.T) {
	author, _ := withProject(t)
	author.Click("ranking-embed")
	snippet := copied(author, "copy-embed", "embed-snippet")
	files := maps.Clone(built(t).Files)
	files["work.json"] = author.Download("save-project", "cropn2o-project.json")
	files["snippet.html"] = []byte(`<link rel="icon" href="data:,">` + snippet)
	files["beside.html"] = []byte(`<link rel="icon" href="data:,"><iframe sandbox="allow-scripts" width="700" height="600" src="index.html#embed=ranking&project=work.json"></iframe>`)
	server := httptest.NewServer((&site.Site{Files: files}).Handler(subPath))
	defer server.Close()
	for _, host := range []string{"snippet.html", "beside.html"} {
		reader := browser.New(t, "en")
		reader.Do(chromedp.Navigate(server.URL + subPath + host))
		tree, err := chromedp.Call(reader.Context, page.GetFrameTree, cdp.Empty{})
		reader.Check(err)
		reader.Enter(tree.FrameTree.ChildFrames[0].Frame.ID)
		reader.Expect("#ranking svg", "Henan")
		reader.Click("ranking-table")
		reader.Expect("#ranking-data", "Henan20.0", "Hunan20.0")
		reader.Screenshot("embedded")
		if reader.Count("figure") != 1 || reader.Count("nav") != 0 || reader.Count("#period") != 1 {
			t.Error("want one figure with its slider, and nothing else")
		}
	}
}

func TestThePolicyForbidsOtherHosts(t *testing.T) {
	var requests atomic.Int32
	other := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { requests.Add(1) }))
	defer other.Close()
	p := open(t)
	browser.Eval[any](p, `await fetch(args[0], {mode: "no-cors"}).catch(() => null)`, other.URL)
	browser.Eval[any](p, `location.hash = "project=" + args[0] + "/work.json"`, other.URL)
	p.Expect("#message", "same site")
	if errors := p.TakeErrors(); requests.Load() > 0 || !strings.Contains(strings.Join(errors, ""), "Content Security Policy") {
		t.Errorf("%d requests got through; the console says %q", requests.Load(), errors)
	}
}

func TestTheReportIsComplete(t *testing.T) {
	p := open(t)
	p.Click("uncertainty-1")
	p.Click("show-report")
	p.Expect("#methods-paragraph", "Gao", "nitrogen budget", "10,000 Monte Carlo draws")
	p.Expect("#sources-references", "Biogeosciences")
	p.Expect("#sources-hashes", "china-provinces-2005-2024.csv: ")
}
