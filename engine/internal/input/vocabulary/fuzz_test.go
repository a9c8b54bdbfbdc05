package vocabulary

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// One cell, as a number, a period and a header. strconv is the reference for numbers that it can read.
func FuzzCell(f *testing.F) {
	for _, seed := range []string{"1,234.5", "１２.５e-3", "1 000", "20世纪90年代", "1.氮肥 2020年 (kg N ha⁻¹)", "-"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, cell string) {
		r := ReadBoth(cell)
		if want, err := strconv.ParseFloat(cell, 64); err == nil && r.ByPoint && r.Point != want || r.ByPoint && math.IsInf(r.Point, 0) {
			t.Fatalf("%+v", r)
		}
		if period, ok := ParsePeriod(cell); ok {
			if again, _ := ParsePeriod(period.String()); again != period {
				t.Fatal(period, again)
			}
		}
		if _, month := MonthOf(cell); month < 0 || month > 12 {
			t.Fatal(month)
		}
		if m := UnderstandWithElement("Synthetic fertilizers", cell); m.IsNitrogen() && (m.Refusal.EN != "" || ObjectionIn(cell).Refusal == emission) {
			t.Fatalf("%+v", m)
		}
		if m := Understand(cell, ""); m.Item != "" && activity.Items[m.Item] == "" || m.Unit.Scale < 0 {
			t.Fatalf("%+v", m)
		}
	})
}

// strconv is the reference for the fast path.
func TestPlainNumbersAreCorrectlyRounded(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		text := fmt.Sprintf("%.*f", random.IntN(8), 1e7*random.Float64())
		want, _ := strconv.ParseFloat(text, 64)
		if got, _, ok := PlainNumber(text); !ok || math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%s: %v", text, got)
		}
	}
}
