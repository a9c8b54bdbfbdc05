package e2e

import (
	"os"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/build/internal/browser"
)

// learner follows docs/tutorial.md. Whatever it presses or finds must stand in the tutorial, in that order, and on the page.
type learner struct {
	*browser.Page
	t      *testing.T
	unread string
}

func (l *learner) read(text string) {
	l.t.Helper()
	_, rest, found := strings.Cut(l.unread, text)
	if !found {
		l.t.Fatalf("the tutorial does not go on to %q: %.200s", text, l.unread)
	}
	l.unread = rest
}

func (l *learner) finds(selector string, texts ...string) {
	l.t.Helper()
	for _, text := range texts {
		l.read(text)
	}
	l.Expect(selector, texts...)
}

func (l *learner) press(label string) {
	l.t.Helper()
	l.read("**" + label + "**")
	browser.Eval[any](l.Page, `[...document.querySelectorAll("#app button")].find(button => button.textContent === args[0]).click()`, label)
	l.Settle()
}

func (l *learner) choose(id, label string) {
	l.t.Helper()
	l.read(label)
	l.Set(id, browser.Eval[string](l.Page, `return [...document.getElementById(args[0]).options].find(option => option.text.startsWith(args[1])).dataset.choice`, id, label))
}

func TestTheTutorialClickByClick(t *testing.T) {
	tutorial, err := os.ReadFile("../../docs/tutorial.md")
	if err != nil {
		t.Fatal(err)
	}
	l := &learner{open(t), t, string(tutorial)}
	l.followTheSteps()
	l.doTheExercises()
}

func (l *learner) followTheSteps() {
	l.finds("#headline", "283 Gg N₂O-N", "2023", "230–336")
	l.finds("#like-methods", "216–305 Gg")
	l.press("N₂O")
	l.finds("#headline", "445 Gg")
	l.press("N₂O-N")

	l.Set("period", "19")
	l.finds("#headline", "2024", "280 Gg")
	l.finds("#warnings", "rice area")
	l.Set("period", "18")

	clickRegion(l.Page, "Henan")
	l.finds("#chosen", "Henan", "31.2 Gg")
	l.press("Show its working")
	l.Expect("#working", "Gao 2011, Table 5")
	l.press("Deselect")
	l.choose("metric", "Per sown ha")

	l.choose("trend-from", "2014")
	l.finds("#why-headline", "2023", "−14.6 %")
	l.finds("#drivers svg", "12.8", "66.3")

	l.choose("method", "IPCC 2006 default")
	l.finds("#headline", "286 Gg", "88.5–830")
	l.press("Compare")
	l.Expect("#compare-methods svg", "286", "283")
	l.choose("method", "Gao 2011")

	l.press("Scenarios")
	l.finds("#headline", "20 % less synthetic N", "−14.0 %")

	cells := strings.Split(l.unread, "```")[1]
	l.press("Results")
	l.press("Paste cells")
	l.Set("pasted", strings.TrimSpace(strings.ReplaceAll(cells, "   ", "")))
	l.press("Use these cells")
	l.finds("#headline", "22.6 Gg")

	l.press("Report")
	l.Expect("#methods-paragraph", "Gao 2011")
}

func (l *learner) doTheExercises() {
	l.Click("example-provinces-2024")
	l.press("Uncertainty")
	l.finds("#headline", "the amount of synthetic N", "87 %")
	l.choose("method", "IPCC 2006")
	l.finds("#headline", "the factor for upland", "98 %")

	l.choose("method", "Gao")
	l.choose("trend-from", "2014")
	l.finds("#trend-headline", "−19.6 % to −9.6 %")
	l.Set("year-correlation", "0")
	l.finds("#trend-headline", "−37.6 % to +8.5 %", "cannot be told from no change")
	l.read("about 0.6")
	l.Set("year-correlation", "0.6")
	l.Expect("#trend-headline", "to +0.")

	l.Click("example-zou2009")
	l.press("Scenarios")
	l.press("Shift water regime")
	l.finds("#difference", "44.4 Gg", "from 31.7 to 76.1")
	l.finds("#scenarios-sources svg", "21.9")
}
