package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
)

func TestTheMapIsOnTheFirstScreenAndAClickShowsAValue(t *testing.T) {
	address := serve(t)
	for language, henan := range map[string]string{"en": "Henan", "zh": "河南"} {
		page := browser.New(t, language)
		for _, screen := range []struct {
			widthPx, heightPx int64
			lowestPx          float64
		}{{1366, 768, 300}, {375, 667, 450}} {
			page.Do(chromedp.EmulateViewport(screen.widthPx, screen.heightPx))
			page.Open(address)
			page.Expect("#like-methods", "–")
			if top := browser.Eval[float64](page, `return $("#map cropn2o-chart").getBoundingClientRect().top + scrollY`); top > screen.lowestPx {
				t.Errorf("%s at %d px: the map starts at %.0f px", language, screen.widthPx, top)
			}
			clickAProvince(t, page, henan)
		}
	}
}

func clickAProvince(t *testing.T, page *browser.Page, name string) {
	t.Helper()
	clickRegion(page, name)
	page.Expect("#chosen", name, "31.2 Gg N₂O-N") // as "cropn2o calc" gives it
	if !browser.Eval[bool](page, `return scrollY === 0 && $("#chosen").getBoundingClientRect().bottom <= innerHeight`) {
		t.Error("the click scrolled the page, or its value is off the screen")
	}
	page.Click("all-regions")
}

func TestFactorsAndCompareShowTheUsersOwn(t *testing.T) {
	page := open(t)
	page.Upload("files", page.File("n.csv", twoProvinces))
	page.Expect("#headline", "22.6 Gg")
	page.Upload("files", page.File("factors.csv", "land,ef_pct,reference\nupland,2,Our plots\n"))
	page.Expect("#headline", "43.7 Gg") // by hand: 2000 × 2 % + 0.9 × 1000 × 0.41 %
	page.Click("show-factors")
	page.Expect("#method-factors", "Our plots", "0.41")
	if used := page.Text("#method-factors"); strings.Contains(used, "1.05") {
		t.Errorf("the replaced factor passes for one in use: %s", used)
	}
	page.Set("factor-search", "our plots")
	if rows := page.Count("#method-factors tbody tr"); rows != 1 {
		t.Errorf("the search finds %d factors", rows)
	}
	page.Click("show-compare")
	page.Expect("#compare-methods svg", "Your estimate", "43.7", "Gao 2011", "22.6")
}
