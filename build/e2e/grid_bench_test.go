package e2e

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/build/internal/browser"
)

// openChinaGrid shows the example on Lu's number of stations, made up, with made-up weights every 0.25°.
// It also returns the memory that the page had taken before.
func openChinaGrid(b *testing.B, cellKm string) (page *browser.Page, beforeMB float64) {
	random := rand.New(rand.NewPCG(1, 2))
	var stations, weights strings.Builder
	stations.WriteString("station,lon,lat,precipitation_mm\n")
	for i := range 633 {
		lon, lat := 80+50*random.Float64(), 20+30*random.Float64()
		fmt.Fprintf(&stations, "S%d,%.2f,%.2f,%.0f\n", i, lon, lat, 20*(lon-70)+10*(50-lat)+100*random.Float64())
	}
	weights.WriteString("lon,lat,cropland_ha\n")
	for lon := 73.0; lon < 136; lon += 0.25 {
		for lat := 18.0; lat < 54; lat += 0.25 {
			fmt.Fprintf(&weights, "%g,%g,%d\n", lon, lat, random.IntN(50000))
		}
	}
	page = open(b)
	beforeMB = page.PeakMB()
	page.Click("show-grid")
	page.Set("grid-cell", cellKm)
	page.Upload("files", page.File("stations.csv", stations.String()), page.File("weights.csv", weights.String()))
	page.Expect("#grid-error", "633 stations")
	return page, beforeMB
}

// BenchmarkGrid times all of China from a change of setting to the painted map.
// The aims are 1.5 s and 300 MB at 10 km, and at most five times as long at 5 km.
func BenchmarkGrid(b *testing.B) {
	for _, cellKm := range []string{"10", "5"} {
		b.Run(cellKm+"km", func(b *testing.B) {
			page, beforeMB := openChinaGrid(b, cellKm)
			for round := 0; b.Loop(); round++ {
				browser.Eval[any](page, gridKey+browser.SetScript+untilPainted, "grid-alpha", fmt.Sprint(5+round%2))
			}
			b.ReportMetric(page.PeakMB(), "tab-MB")
			b.ReportMetric(page.PeakMB()-beforeMB, "added-MB")
		})
	}
}

// BenchmarkGridPan gives the frames a second while the 10 km map moves.
func BenchmarkGridPan(b *testing.B) {
	page, _ := openChinaGrid(b, "10")
	const frames = 60
	for b.Loop() {
		browser.Eval[any](page, `for (const key of ["0", "+", ...Array.from({length: args[0] - 2}, (_, i) => i % 8 < 4 ? "ArrowLeft" : "ArrowRight")]) {
			$(".raster canvas").dispatchEvent(new KeyboardEvent("keydown", {key}));
			await new Promise(requestAnimationFrame);
		}`, frames)
	}
	b.ReportMetric(frames*float64(b.N)/b.Elapsed().Seconds(), "frames/s")
}

// BenchmarkGridOnTheLayers times the example's map at 10 km: the tab's first opening, which loads the layers, and a step of the period.
func BenchmarkGridOnTheLayers(b *testing.B) {
	b.Run("open", func(b *testing.B) {
		for b.Loop() {
			b.StopTimer()
			page := open(b)
			b.StartTimer()
			browser.Eval[any](page, gridKey+`$("#show-grid").click();`+untilPainted)
		}
	})
	b.Run("period", func(b *testing.B) {
		page := open(b)
		page.Click("show-grid")
		for round := 0; b.Loop(); round++ {
			browser.Eval[any](page, gridKey+browser.SetScript+untilPainted, "grid-period", fmt.Sprint(5+round%2))
		}
	})
}

const (
	gridKey      = `const key = () => $("#grid-map cropn2o-chart")?.dataset.key, before = key();`
	untilPainted = `
		while (key() === before || !$("#grid-map canvas")) await new Promise(r => setTimeout(r, 2));
		await new Promise(requestAnimationFrame)`
)
