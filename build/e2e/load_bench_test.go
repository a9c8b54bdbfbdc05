package e2e

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"
	"github.com/cropn2o/cropn2o/build/internal/browser"
	"github.com/cropn2o/cropn2o/build/internal/site"
)

// BenchmarkFirstVisit times a newcomer's visit on a poor connection: 1.6 Mbit/s, and 150 ms for a round trip.
func BenchmarkFirstVisit(b *testing.B) {
	shell := site.Compress(built(b).Files["index.html"])
	routes := http.NewServeMux()
	routes.Handle("/", built(b).Handler("/"))
	routes.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		w.Header().Set("Content-Type", "text/html")
		_, _ = w.Write(shell) // the browser shows any failure
	})
	server := httptest.NewServer(routes)
	defer server.Close()
	var chartMs, liveMs float64
	for b.Loop() {
		page := browser.New(b, "en")
		_, err := chromedp.Call(page.Context, network.EmulateNetworkConditionsByRule, network.EmulateNetworkConditionsByRuleParams{
			MatchedNetworkConditions: []*network.Conditions{{Latency: 150, DownloadThroughput: 1.6e6 / 8, UploadThroughput: -1}},
		})
		page.Check(err)
		page.Do(chromedp.Navigate(server.URL))
		page.Until(`$("#map svg path")`)
		chartMs += browser.Eval[float64](page, `await new Promise(r => requestAnimationFrame(() => setTimeout(r))); return performance.now()`)
		page.Until(`$("#app").dataset.busy === "false"`)
		liveMs += browser.Eval[float64](page, `return performance.now()`)
		page.Do(chromedp.Navigate("about:blank")) // frees the processor for the next round
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(chartMs/float64(b.N), "first-chart-ms")
	b.ReportMetric(liveMs/float64(b.N), "live-ms")
}
