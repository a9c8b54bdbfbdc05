package e2e

import (
	"os"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/cropn2o/cropn2o/build/internal/browser"
)

// withFileKept adds a file and waits until the browser has it.
func withFileKept(p *browser.Page, name string) {
	p.Upload("files", p.File(name, twoProvinces))
	p.Expect("#inputs", name)
	p.AwaitKept(name)
}

func TestEachBrowserTabKeepsItsOwnWork(t *testing.T) {
	address, working := serve(t), browser.New(t, "en")
	working.Open(address)
	idle := working.NewTab()
	idle.Open(address)
	withFileKept(working, "mine.csv")
	idle.Set("method", "ipcc2019")
	idle.AwaitKept("ipcc2019")

	working.Reload()
	working.Expect("#headline", "22.6 Gg")
	idle.Reload()
	idle.Expect("#headline", "31 provinces")

	// A later visit opens the work that matters, and a change there leaves the first tab's alone.
	later := working.NewTab()
	later.Open(address)
	later.Expect("#inputs", "mine.csv")
	later.Click("clear")
	later.Expect("#other-work", "(1)")
	later.Reload()
	later.Expect("#headline", "31 provinces")
	working.Reload()
	working.Expect("#headline", "22.6 Gg")

	idle.Click("other-work-toggle")
	idle.Expect("#other-work", "mine.csv")
	idle.Screenshot("other-work")
	idle.Click("other-work-0-open")
	idle.Expect("#headline", "22.6 Gg")
}

// A window that a page opens inherits its session's storage, as a duplicated tab does.
func TestADuplicatedTabGoesItsOwnWay(t *testing.T) {
	p := open(t)
	withFileKept(p, "mine.csv")
	browser.Eval[any](p, `window.twin = open(location.href)`)
	p.Until(`twin.document.getElementById("headline")?.textContent.includes("22.6 Gg")`)
	browser.Eval[any](p, `for (const step of twin.document.querySelectorAll("aside .step > [aria-expanded=false]")) step.click()`)
	p.Until(`twin.document.getElementById("method")`)
	browser.Eval[any](p, `const document = twin.document;`+browser.SetScript, "method", "ipcc2019")
	p.AwaitKept("ipcc2019")
	browser.Eval[any](p, `twin.close()`)
	p.Reload()
	p.Expect("#headline", "22.6 Gg")
	p.Click("other-work-toggle")
	p.Click("other-work-0-remove")
	p.Until(`!$("#other-work")`)
	p.Click("clear")
	p.Until(`!(await (` + browser.Kept + `)).includes("bytes ")`)
}

func TestStorageThatRefusesBlobsKeepsTheWork(t *testing.T) {
	p := open(t)
	browser.Eval[any](p, `const put = IDBObjectStore.prototype.put;
		IDBObjectStore.prototype.put = function (value, key) {
			if (value instanceof Blob) throw new DOMException("as in Safari's private windows", "UnknownError");
			return put.call(this, value, key);
		}`)
	withFileKept(p, "mine.csv")
	p.Reload()
	p.Expect("#headline", "22.6 Gg")
}

func TestTabsAreInTheHistoryAndTheAddress(t *testing.T) {
	link, err := os.ReadFile("testdata/link-v1.txt")
	address, p := serve(t), browser.New(t, "en")
	p.Check(err)
	move := func(steps int, tab, fragment string) {
		t.Helper()
		browser.Eval[any](p, `history.go(args[0])`, steps)
		p.Until(`$("#tab-" + args[0]) && location.hash === args[1]`, tab, fragment)
		p.Settle()
	}
	p.Open(address + strings.TrimSpace(string(link)))
	p.Click("show-factors")
	p.Set("own-0-ef", "3")
	p.Click("show-report")
	p.Until(`location.hash === "#tab=report"`)
	move(-1, "factors", "#tab=factors")
	move(-1, "results", "")
	// Going back to the link's entry must not open the link again. By hand: 2000 kt × 1 % + 1000 kt × 3 %.
	p.Expect("#headline", "50.0 Gg")
	move(2, "report", "#tab=report")

	for fragment, tab := range map[string]string{"#tab=share&lang=zh": "share", "?tab=factors": "factors", "#tab=nonsense": "results"} {
		visitor := p.NewTab()
		visitor.Open(address + fragment)
		visitor.Expect("#tab-" + tab)
	}
}

func TestRemovingAnEarlierVisitsWorkCanBeUndone(t *testing.T) {
	address, earlier := serve(t), browser.New(t, "en")
	earlier.Open(address)
	later := earlier.NewTab()
	later.Open(address)
	withFileKept(earlier, "mine.csv")
	earlier.Do(chromedp.Navigate("about:blank")) // an open tab would put its work back by itself
	later.Expect("#other-work", "(1)")
	later.Click("other-work-toggle")
	later.Click("other-work-0-remove")
	later.Until(`$("#restore-work") && !$("#other-work")`)
	later.Click("restore-work")
	later.Expect("#other-work", "mine.csv")
	later.Reload()
	later.Click("other-work-toggle")
	later.Click("other-work-0-open")
	later.Expect("#headline", "22.6 Gg")
}
