package papers

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// The expected values were computed independently of this code, from the papers' inputs
// and the built-in statistics. Each must hold to the digits given.
func TestCasesGiveTheIndependentlyComputedValues(t *testing.T) {
	want := map[string]string{
		"zou2009-totals":          "8.31 12.02 20.64 28.63 32.20",
		"zou2009-all-moist":       "76.5 44.3 44.4",
		"zou2009-uncertainty":     "59.8 44.7 36.2 37.5 28.5",
		"lu2006-paddy":            "18.45",
		"lu2006-input":            "21.72 22.33",
		"lu2006-uncertainty":      "29.2 55.0 37.4 26.5",
		"zou2009-trend":           "6.72 6.44",
		"gao2011-trend":           "163 113.6 298.6 12.0 24.8",
		"gao2011-rice-rates":      "217 93.3 295.4 24.9 26.9",
		"shepherd2015-correction": "0.4267 0.3938",
		"shepherd2015-intervals":  "0.388 0.929 0.966",
		"shepherd2015-upland":     "0.6064 0.7140",
		"gao2011-synthetic":       "8.48 15.67 21.93 24.73",
		"gao2011-organic":         "5.36 2.04",
		"gao2011-provinces":       "299.5 34.1 29.9",
		"gao2011-final":           "100.2 313.3",
		"faostat-2007":            "582.6",
	}
	for _, c := range All() {
		expected, ok := want[c.ID]
		if !ok {
			continue // tested elsewhere
		}
		delete(want, c.ID)
		values, texts := c.Compute(), strings.Fields(expected)
		if len(values) != len(texts) {
			t.Fatalf("%s has %d values, want %d", c.ID, len(values), len(texts))
		}
		for i, text := range texts {
			number, err := strconv.ParseFloat(text, 64)
			_, decimals, _ := strings.Cut(text, ".")
			if got := values[i].Ours; err != nil || !(math.Abs(got-number) <= 0.5001*math.Pow(10, -float64(len(decimals)))) {
				t.Errorf("%s, %s: got %v, want %s", c.ID, values[i].Label.EN, got, text)
			}
		}
	}
	if len(want) > 0 {
		t.Errorf("missing cases: %v", want)
	}
}

// The expected values come from SciPy, without cells or a projection: the normals, interpolated, average
// 617.0 mm over the mainland's outline and 832.5 mm over its cropland, and Eq. 3 does the rest.
func TestLusCasesOnTheLayers(t *testing.T) {
	for i, want := range [][]float64{{258.9, 147.05, 17.237, 0.8076, 122.2}, {14.51, 15.07, 419.9, 480.8}} {
		got := luGridCases[i].Compute()
		if !slices.EqualFunc(got, want, func(v Value, want float64) bool { return math.Abs(v.Ours/want-1) < 0.002 }) {
			t.Errorf("%s: got %v, want %v", luGridCases[i].ID, got, want)
		}
	}
}

func TestVerdictsFitTheValues(t *testing.T) {
	// The rounding of the printed inputs explains more than 2 % in these.
	tolerated := map[string]float64{"shepherd2015-correction": 0.1}
	for _, c := range All() {
		gap := math.Abs(widest(c.Compute()).gap())
		if agrees := gap <= max(0.02, tolerated[c.ID]); c.Verdict == "" || agrees != (c.Verdict == Agrees) {
			t.Errorf("%s is %q, and lies %.1f %% from the paper", c.ID, c.Verdict, 100*gap)
		}
	}
}

func TestDifferenceInWords(t *testing.T) {
	values := []Value{{msg.Plain("a"), "Gg", 101.04, 100}, {msg.Plain("b"), "Gg", 8.312, 9.6}, {msg.Plain("c"), "Gg", 5, none}}
	for want, c := range map[string]Case{
		"within 13.5 %":                 {Verdict: Agrees},
		"b: 8.3 against 9.6 Gg (−13 %)": {Verdict: Differs},
		"a: 101 against 100 Gg (+1 %)":  {Verdict: Differs, Leading: 1},
	} {
		if got := c.Difference(values).EN; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
