package papers

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

// The expected values were computed independently of this code, from the papers' inputs
// and the built-in statistics. Each must hold to the digits given; "-" is not computable.
func TestCasesGiveTheIndependentlyComputedValues(t *testing.T) {
	want := map[string]string{
		"zou2009-totals":      "8.31 12.02 20.64 28.63 32.20",
		"zou2009-all-moist":   "76.5 44.3 44.4",
		"zou2009-uncertainty": "59.8 44.7 36.2 37.5 28.5",
		"lu2006-paddy":        "18.45",
		"lu2006-input":        "21.72 22.33",
		"lu2006-uncertainty":  "29.2 55.0 37.4 26.5",
		"lu2006-upland":       "- -",
		"gao2011-synthetic":   "8.48 15.67 21.93 24.73",
		"gao2011-organic":     "5.36 2.04",
		"gao2011-provinces":   "299.5 34.1 29.9",
		"gao2011-final":       "100.2 313.3",
		"faostat-2007":        "582.6",
	}
	for _, c := range All() {
		expected, ok := want[c.ID]
		if !ok {
			continue // a fitted case, tested beside its own file
		}
		delete(want, c.ID)
		values, texts := c.Compute(), strings.Fields(expected)
		if len(values) != len(texts) {
			t.Fatalf("%s has %d values, want %d", c.ID, len(values), len(texts))
		}
		for i, text := range texts {
			number, err := strconv.ParseFloat(text, 64)
			_, decimals, _ := strings.Cut(text, ".")
			if got := values[i].Ours; (err != nil) != math.IsNaN(got) || math.Abs(got-number) > 0.5001*math.Pow(10, -float64(len(decimals))) {
				t.Errorf("%s, %s: got %v, want %s", c.ID, values[i].Label.EN, got, text)
			}
		}
	}
	if len(want) > 0 {
		t.Errorf("missing cases: %v", want)
	}
}
