package e2e

import (
	"slices"
	"strconv"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/engine"
)

// responseMs times from entering a value until the map that answers it has been painted.
func responseMs(page *browser.Page, id, value string) float64 {
	defer page.Settle()
	return browser.Eval[float64](page, `const chart = () => $("#map cropn2o-chart").dataset.key + $("#map .source").textContent, before = chart(), start = performance.now();
		const changed = new Promise(shown => new MutationObserver((_, observer) => {
			if (chart() !== before) shown(observer.disconnect());
		}).observe($("#main"), {subtree: true, characterData: true, attributeFilter: ["data-key"]}));
		{`+browser.SetScript+`}
		await changed;
		await new Promise(r => requestAnimationFrame(() => setTimeout(r)));
		return performance.now() - start`, id, value)
}

func reportTimes(b *testing.B, times []float64) {
	slices.Sort(times)
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2], "median-ms")
	b.ReportMetric(times[len(times)*9/10], "p90-ms")
}

// BenchmarkChangeOfMethod also reports the first round alone, since the page remembers recent answers.
func BenchmarkChangeOfMethod(b *testing.B) {
	page, methods := open(b), engine.Describe("en").Methods
	var times []float64
	for b.Loop() {
		for _, m := range slices.Backward(methods) {
			times = append(times, responseMs(page, "method", m.ID))
		}
	}
	b.ReportMetric(slices.Sorted(slices.Values(times[:len(methods)]))[len(methods)/2], "first-median-ms")
	reportTimes(b, times)
}

// BenchmarkSliderStep also slows the processor four times, as on a phone.
func BenchmarkSliderStep(b *testing.B) {
	for _, slowing := range []float64{1, 4} {
		b.Run("slowed-"+strconv.Itoa(int(slowing)), func(b *testing.B) {
			page := open(b)
			_, err := chromedp.Call(page.Context, emulation.SetCPUThrottlingRate, emulation.SetCPUThrottlingRateParams{Rate: slowing})
			page.Check(err)
			periods := browser.Eval[int](page, `return Number($("#period").max) + 1`)
			var times []float64
			for b.Loop() {
				for period := range periods {
					times = append(times, responseMs(page, "period", strconv.Itoa(period)))
				}
			}
			reportTimes(b, times)
		})
	}
}
