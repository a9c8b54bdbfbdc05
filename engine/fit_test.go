package engine_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine"
)

func ExampleFit() {
	file, _ := engine.FieldExample("zou2005-table1")
	report, err := engine.Fit(file, engine.FitOptions{Where: map[string][]string{"crop": {"rice"}}})
	if err != nil {
		panic(err)
	}
	fmt.Println(report.Answer[0])
	// Output: The emission factor is 1.08 % (95 % interval 0.850 to 1.30), with a background of 1.24 kg N₂O-N/ha; n = 4.
}

// largeFieldTable has the size of the Global N2O Database, 6,274 rows by 61 columns, with every cell filled.
func largeFieldTable() engine.File {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	text.WriteString("experiment,crop,fertilizer,n_kg_ha,residue_n_kg_ha,precipitation_mm,soil_ph,n2o_n_kg_ha,date,flux_ug_n_m2_h")
	for i := range 51 {
		fmt.Fprintf(&text, ",other%d", i)
	}
	for row := range 6274 {
		n, mm := float64(row%4*80), 300+random.Float64()*1200
		fmt.Fprintf(&text, "\ne%d,crop%d,kind%d,%g,%d,%.0f,%.1f,%.4f,%d,%.1f%s", row/8, row/8%15, row/8%7, n, row%8/7*30, mm, 5+3*random.Float64(),
			mm/1000*(1+0.015*n)*random.ExpFloat64(), row, 100*random.ExpFloat64(), strings.Repeat(",1.5", 51))
	}
	return engine.File{Name: "large.csv", Data: []byte(text.String())}
}

// BenchmarkFit includes reading the file.
func BenchmarkFit(b *testing.B) {
	file, two := largeFieldTable(), []string{"crop", "fertilizer"}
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
