package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/build/internal/site"
)

// TestEveryTab goes through all tabs, in both languages and at both widths, with axe-core's WCAG 2.1 AA rules.
func TestEveryTab(t *testing.T) {
	for _, c := range []struct {
		language string
		widthPx  int
	}{{"en", 1400}, {"zh", 375}, {"zh", 1400}, {"en", 375}} {
		t.Run(fmt.Sprint(c.language, "-", c.widthPx), func(t *testing.T) {
			address := serve(t)
			page := browser.New(t, c.language)
			page.Resize(c.widthPx)
			page.Open(address)
			if got := browser.Eval[string](page, `return document.documentElement.lang`); !strings.HasPrefix(got, c.language) {
				t.Errorf("the page is in %s", got)
			}
			for _, id := range browser.Eval[[]string](page, `return [...document.querySelectorAll("nav button, header [id^=show-]")].map(b => b.id)`) {
				page.Click(id)
				fill(page, id)
				page.Screenshot(fmt.Sprint(strings.TrimPrefix(id, "show-"), "-", c.language, "-", c.widthPx))
				for _, fault := range inspect(t, page) {
					t.Errorf("%s: %s", id, fault)
				}
			}
		})
	}
}

// fill opens the parts of a tab that start empty.
func fill(page *browser.Page, id string) {
	switch id {
	case "show-results":
		page.Click("working-0")
	case "show-scenarios":
		page.Click("add-n")
		page.Click("add-regime")
	case "show-factors":
		page.Click("add-factor")
	}
}

// inspect returns the faults of what the page shows now.
func inspect(t *testing.T, page *browser.Page) []string {
	if !browser.Eval[bool](page, `return "axe" in window`) {
		root, _ := site.Root()
		axe, err := os.ReadFile(filepath.Join(root, "build", "node_modules", "axe-core", "axe.min.js"))
		if err != nil {
			t.Fatal(err)
		}
		browser.Eval[any](page, `(0, eval)(args[0])`, string(axe))
	}
	return browser.Eval[[]string](page, inspection)
}

const inspection = `
	const result = await axe.run(document, {runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]});
	const faults = result.violations.map(v => v.id + " at " + v.nodes.slice(0, 3).map(n => n.target));
	if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
	for (const alert of document.querySelectorAll("#app [role=alert]")) faults.push(alert.textContent);
	const garbled = document.body.innerText.match(/.*(%!|NaN|\uFFFD).*/) ?? $("#app").textContent.match(/.{0,20}\uFFFD/);
	if (garbled) faults.push("garbled text: " + garbled[0]);
	const ids = [...document.querySelectorAll("#app [id]:not(svg *)")].map(e => e.id);
	faults.push(...ids.filter((id, i) => ids.indexOf(id) !== i).map(id => "two elements are " + id));
	for (const figure of document.querySelectorAll("figure")) {
		if (!figure.querySelector("svg path, canvas")) faults.push(figure.id + " is not drawn");
		const table = figure.closest(".chapter")?.querySelector("table") ?? document.getElementById(figure.id + "-table"); // the report prints its tables
		if (!table) faults.push(figure.id + " has no table");
	}
	return faults`
