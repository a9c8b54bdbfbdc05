package e2e

import (
	"testing"

	"github.com/cropn2o/cropn2o/engine"
)

// BenchmarkFieldAnalysis runs from choosing an analysis until it is drawn.
func BenchmarkFieldAnalysis(b *testing.B) {
	page := openLargeFieldTable(b)
	for _, analysis := range fieldAnalyses {
		other := "anova"
		if analysis == other {
			other = "means"
		}
		b.Run(analysis, func(b *testing.B) {
			for b.Loop() {
				b.StopTimer()
				page.Set("field-model", other)
				b.StartTimer()
				page.Set("field-model", analysis)
			}
		})
	}
}

// BenchmarkFit runs outside the browser, and includes reading the file.
func BenchmarkFit(b *testing.B) {
	file, two := engine.File{Name: "large.csv", Data: []byte(largeFieldTable())}, []string{"crop", "fertilizer"}
	for _, options := range []engine.FitOptions{
		{Model: "linear"}, {Model: "precipitation"}, {Model: "distribution"}, {Model: "means", By: two}, {Model: "plots"}, {Model: "residue"},
		{Model: "chambers"}, {Model: "correlation"}, {Model: "anova", By: two}, {Model: "regression"}, {Model: "clusters", By: two},
		{Model: "validation", Method: "lu2006"},
	} {
		b.Run(options.Model, func(b *testing.B) {
			for b.Loop() {
				if _, err := engine.Fit(file, options); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
