package field

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// sample returns a made-up table from testdata.
func sample(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// expectWarning fails unless a warning has the part; with "", if there is any warning.
func expectWarning(t *testing.T, r *Report, part string) {
	t.Helper()
	warnings := r.Notes.Warnings("en")
	if found := slices.ContainsFunc(warnings, func(warning string) bool { return strings.Contains(warning, part) }); found != (part != "") {
		t.Errorf("want the warning %q, got %q", part, warnings)
	}
}

func expectRefusal(t *testing.T, csv string, options Options, part string) {
	t.Helper()
	if _, err := try(csv, options); err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("%.80q: got %v, want %q", csv, err, part)
	}
}

// The totals are by hand: 100 µg N/m²/h is 0.024 kg/ha a day.
func TestChamberSamples(t *testing.T) {
	for name, want := range map[string][]float64{
		"two-years.csv": {0.72, 0.72}, "two-sites.csv": {5.76, 0.576}, "month-first.csv": {0.72}, "subplots.csv": {0.54},
		"date-lost-its-format.xlsx": {0.48}, "chinese-date-format.xlsx": {0.48}, "iso-time.csv": {0.48}, "yymmdd.csv": {0.48}, "twice-a-day.xlsx": {0.024},
	} {
		t.Run(name, func(t *testing.T) {
			r := analyse(t, sample(t, name), Options{Model: "chambers"})
			expect(t, r.Tables[0], roleEmission, 1e-9, want...)
			expectWarning(t, r, "")
		})
	}
}

func TestTheExamplesHaveNoWarning(t *testing.T) {
	for _, csv := range Examples {
		expectWarning(t, analyse(t, csv, Options{}), "")
	}
	expectWarning(t, analyse(t, madeUpChambers, Options{Model: "chambers"}), "")
}
