package e2e

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine"
)

type countyItem struct {
	name, unit string
	usual      float64
}

// countyItems returns 30 items with made-up sizes. The first eight are those that the budget needs most.
func countyItems() []countyItem {
	items := []countyItem{
		{"nitrogen_fertilizer", "t", 9000}, {"compound_fertilizer", "t", 7000}, {"sown_area", "ha", 60_000}, {"rice_area", "ha", 9000},
		{"rice_output", "t", 60_000}, {"wheat_output", "t", 50_000}, {"pig_stock", "head", 150_000}, {"cattle_stock", "head", 30_000},
		{"rural_population", "persons", 200_000}, {"vegetable_area", "ha", 5000}, {"pig_slaughtered", "head", 200_000}, {"poultry_slaughtered", "head", 2e6},
	}
	for crop := range strings.FieldsSeq("maize millet sorghum beans tubers cotton peanut rapeseed sesame sunflower sugarcane beet tobacco") {
		items = append(items, countyItem{crop + "_output", "t", 3000})
	}
	for animal := range strings.FieldsSeq("horse donkey mule sheep_goat rabbit") {
		items = append(items, countyItem{animal + "_stock", "head", 2000})
	}
	return items
}

// countyShape says how the statistics of 3,000 named counties over 40 years are laid out.
type countyShape struct {
	items int
	// inProvinces adds a province column, so that the result has 31 regions in place of 3,000.
	inProvinces, wide bool
}

var countyShapes = []countyShape{{8, false, false}, {8, true, false}, {30, false, false}, {30, false, true}, {30, true, false}}

func (s countyShape) String() string {
	return fmt.Sprint(s.items, " items", map[bool]string{true: " wide"}[s.wide], map[bool]string{true: " in provinces"}[s.inProvinces])
}

func (s countyShape) table() string {
	random, provinces, items := rand.New(rand.NewPCG(1, 1)), engine.Describe("zh").Provinces[:31], countyItems()[:s.items]
	table := []byte("region,year")
	if s.inProvinces {
		table = []byte("province,county,year")
	}
	if !s.wide {
		table = append(table, ",item,value,unit"...)
	}
	for i := 0; s.wide && i < len(items); i++ {
		table = fmt.Appendf(table, ",%s (%s)", items[i].name, items[i].unit)
	}
	for county := range 3000 {
		for year := 1981; year <= 2020; year++ {
			keys := fmt.Sprintf("\n第%d县,%d", county, year)
			if s.inProvinces {
				keys = "\n" + provinces[county%31].Name + "," + keys[1:]
			}
			if s.wide {
				table = append(table, keys...)
			}
			for _, item := range items {
				if value := item.usual * (0.7 + 0.6*random.Float64()); s.wide {
					table = fmt.Appendf(table, ",%.1f", value)
				} else {
					table = fmt.Appendf(table, "%s,%s,%.1f,%s", keys, item.name, value, item.unit)
				}
			}
		}
	}
	return string(table) + "\n"
}

// BenchmarkCountiesCommand has 120,000 distinct places and years, where the million rows have 465.
func BenchmarkCountiesCommand(b *testing.B) {
	command := buildCommand(b)
	for _, shape := range countyShapes {
		b.Run(shape.String(), func(b *testing.B) {
			table := writeTable(b, shape.table())
			ms, pandasMs := math.Inf(1), math.Inf(1)
			for b.Loop() {
				if ms = min(ms, commandMs(b, command, "calc", table, "--by", "region")); shape.items == 8 {
					pandasMs = min(pandasMs, rivalMs(b, "counties.py", table))
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ms, "ms")
			reportPeak(b, "MB", command, "calc", table, "--by", "region")
			if shape.items == 8 {
				b.ReportMetric(pandasMs, "pandas-ms")
				b.ReportMetric(pandasMs/ms, "times-pandas")
				reportPeak(b, "compare-MB", command, "compare", table)
			}
		})
	}
}

func BenchmarkCountiesPage(b *testing.B) {
	for _, shape := range countyShapes[:3] {
		b.Run(shape.String(), func(b *testing.B) { benchmarkUpload(b, shape.table()) })
	}
}
