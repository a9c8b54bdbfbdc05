package input

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// activityCSV makes plain rows for 31 provinces, 40 years and two kinds of land, in random order.
func activityCSV(rows int) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	data := []byte("region,year,land,water_regime,area_ha,synthetic_n_kg,organic_n_kg,residue_n_kg\n")
	for range rows {
		area := 1 + 999*random.Float64()
		data = fmt.Appendf(data, "%s,%d,%s,%.2f,%.1f,%.1f,%.1f\n", region.Units[random.IntN(31)].Name, 1981+random.IntN(40),
			[]string{"upland,", "paddy,F-D-F"}[random.IntN(2)], area, 180*area, 50*area, 20*area)
	}
	return data
}

func benchmarkRead(b *testing.B, data []byte) {
	b.SetBytes(int64(len(data)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Read([]File{{Name: "bench.csv", Data: data}}, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkMillionRows(b *testing.B) { benchmarkRead(b, activityCSV(1_000_000)) }

// Every row is a group of its own, which is the most that the limit allows.
func BenchmarkMillionGroups(b *testing.B) { benchmarkRead(b, distinctGroups(records.MostSubjects)) }

func distinctGroups(count int) []byte {
	data := []byte("region,year,land,area_ha,n_kg\n")
	for i := range count {
		data = fmt.Appendf(data, "plot %d,%d,upland,1,150\n", i/100, 1920+i%100)
	}
	return data
}

func TestLimits(t *testing.T) {
	items, tables := []byte("region,year,item,value\n"), strings.Repeat("稻谷产量(吨)\n地区,2020\n山西,1\n", MostTables+1)
	for i := range records.MostLabels + 1 {
		items = fmt.Appendf(items, "a,2020,i%d,1\n", i)
	}
	check(t, []example{{name: "items", files: one(string(items)), fails: "different items"}, {name: "tables", files: one(tables), fails: "1000 tables"}})
}

// The size of the provincial example: 31 provinces, 15 years, 25 items.
func BenchmarkStatistics(b *testing.B) {
	data := []byte("region,year,item,value,unit\n")
	for _, unit := range region.Units[:31] {
		for year := 2006; year <= 2020; year++ {
			for i, item := range itemsInKg()[:20] {
				data = fmt.Appendf(data, "%s,%d,%s,%d.25,10^4 t\n", unit.Name, year, item, i+unit.Code)
			}
			for _, animal := range []string{"pig", "cattle", "horse", "donkey", "mule"} {
				data = fmt.Appendf(data, "%s,%d,%s_stock,%d.5,10^4 head\n", unit.Name, year, animal, unit.Code)
			}
		}
	}
	benchmarkRead(b, data)
}

// Memory must not grow with the number of cells, only with the rows kept.
func TestRowsAreReadWithoutAllocating(t *testing.T) {
	allocations := func(rows int) float64 {
		files := []File{{Name: "a.csv", Data: activityCSV(rows)}}
		return testing.AllocsPerRun(1, func() { mustRead(t, files...) })
	}
	if few, many := allocations(30_000), allocations(60_000); many > few+500 {
		t.Errorf("%v allocations for 30,000 rows but %v for 60,000", few, many)
	}
}
