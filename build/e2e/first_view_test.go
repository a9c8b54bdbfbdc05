package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
)

// openWithoutProgram opens the site, and keeps the program back until deliver is called.
func openWithoutProgram(t *testing.T, p *browser.Page, fragment string) (deliver func()) {
	delivered, handler := make(chan struct{}), built(t).Handler(subPath)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".wasm.xz") {
			<-delivered
		}
		handler.ServeHTTP(w, r)
	}))
	deliver = sync.OnceFunc(func() { close(delivered) })
	t.Cleanup(server.Close)
	t.Cleanup(deliver)
	p.Do(chromedp.Navigate(server.URL + subPath + fragment))
	p.Until(`!$("#progress").hidden`)
	return deliver
}

// The expected view is that of the program itself, which computes the example again.
func TestTheFirstViewNeedsNoProgram(t *testing.T) {
	const describe = `return [...document.querySelectorAll("header, nav, .columns")].map(part => part.textContent + JSON.stringify(part.getBoundingClientRect())).join()
		+ [...document.querySelectorAll("select, input")].map(field => field.value + field.checked)`
	for language, widthPx := range map[string]int{"en": 1400, "zh": 375} {
		p := browser.New(t, language)
		p.Resize(widthPx)
		deliver := openWithoutProgram(t, p, "")
		p.Until(`["map", "ranking", "series"].every(id => $("#" + id + " svg path"))`)
		p.Screenshot(fmt.Sprint("first-view-", language, "-", widthPx))
		for _, fault := range inspect(t, p) {
			t.Errorf("%s: %s", language, fault)
		}
		before := browser.Eval[string](p, `window.controls = [...document.querySelectorAll("button, select, input")];`+describe)
		deliver()
		p.Settle()
		if after := browser.Eval[string](p, describe); after != before {
			t.Errorf("the first view is\n%s\nbut the program shows\n%s", before, after)
		}
		if !browser.Eval[bool](p, `return controls.every(control => control.isConnected)`) {
			t.Error("the program replaced controls that the user may be working with")
		}
	}
}

func TestWhatIsAskedOfTheFirstViewIsDoneLater(t *testing.T) {
	for name, c := range map[string]struct {
		ask            func(p *browser.Page)
		selector, says string
	}{
		"a tab":    {func(p *browser.Page) { browser.Eval[any](p, `$("#show-papers").click()`) }, "#tab-papers", "Zou"},
		"a list":   {func(p *browser.Page) { browser.Eval[any](p, browser.SetScript, "method", "ipcc2006") }, "#map .source", "IPCC 2006"},
		"a slider": {func(p *browser.Page) { browser.Eval[any](p, browser.SetScript, "period", "1") }, "#headline", "In 2006"},
		"a box":    {func(p *browser.Page) { browser.Eval[any](p, `$("#indirect").click()`) }, "#main", "Indirect, leached"},
		"a file": {func(p *browser.Page) {
			p.Do(chromedp.SetUploadFiles(chromedp.CSS("#files"), []string{p.File("n.csv", twoProvinces)}))
		}, "#headline", "22.6 Gg"},
	} {
		t.Run(name, func(t *testing.T) {
			p := browser.New(t, "en")
			deliver := openWithoutProgram(t, p, "")
			c.ask(p)
			p.Until(`$("#app").inert`)
			p.Screenshot("first-view-waiting")
			deliver()
			p.Expect(c.selector, c.says)
			p.Until(`!$("#app").inert`)
		})
	}
}

func TestTheExampleNeverStandsInForAProject(t *testing.T) {
	link, err := os.ReadFile("testdata/link-v1.txt")
	p := browser.New(t, "en")
	p.Check(err)
	for _, fragment := range []string{"#embed=map", strings.TrimSpace(string(link))} {
		deliver := openWithoutProgram(t, p, fragment)
		if p.Count(".welcome") != 1 {
			t.Errorf("%.10s shows %q while it loads", fragment, p.Text("#headline"))
		}
		deliver()
		p.Settle()
	}
	p.Expect("#headline", projectTotal)
	p.Set("period", "0")
	p.Until(`location.hash === ""`) // the project is kept

	_, err = chromedp.Call(p.Context, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: `window.headlines = new Set();
		new MutationObserver(() => headlines.add(document.getElementById("headline")?.textContent)).observe(document, {childList: true, subtree: true})`})
	p.Check(err)
	p.Do(chromedp.Reload())
	p.Settle()
	if seen := browser.Eval[string](p, `return [...headlines].join()`); strings.Contains(seen, "31 provinces") || !strings.Contains(seen, "Gg") {
		t.Errorf("after a reload the page said %q", seen)
	}
}
