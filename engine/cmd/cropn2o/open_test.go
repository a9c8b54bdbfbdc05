package main

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"
)

func TestFoldersAndPreference(t *testing.T) {
	const header = "region,year,nitrogen_fertilizer_t\n"
	t.Chdir(t.TempDir())
	if err := os.CopyFS(".", fstest.MapFS{
		"old/a.csv":   {Data: []byte(header + "Hebei,2020,100\nHunan,2020,200\n")},
		"new/b.csv":   {Data: []byte(header + "Hunan,2020,400\n")},
		"odd/c/c.csv": {Data: []byte("Provinz,year,Menge\nHenan,2020,800\n")},
	}); err != nil {
		t.Fatal(err)
	}
	for line, says := range map[string]string{
		"old":                        `"n_input_kg": 300000`,
		"old new --prefer new/b.csv": `"n_input_kg": 500000`,
		"old/ --prefer ./new":        `"n_input_kg": 500000`,
		"old new --prefer old":       `"n_input_kg": 300000`,
		"old new":                    `as in --prefer "new/b.csv"`,
		"old --prefer absent.csv":    "absent.csv: cannot be read",
		"old odd --layout-for odd/c --column Provinz=region --column Menge=nitrogen_fertilizer_t": `"n_input_kg": 1100000`,
	} {
		if _, out, notes := invoke("", "calc --method ipcc2006 --format json "+line); !strings.Contains(out+notes, says) {
			t.Errorf("%s: want %s in\n%.300s\n%s", line, says, out, notes)
		}
	}
}

type endless struct{}

func (endless) Read(into []byte) (int, error) { return len(into), nil }

func TestEndlessInputIsRefused(t *testing.T) {
	var out, notes strings.Builder
	if code := run([]string{"calc", "-"}, endless{}, &out, &notes); code != 1 || !strings.Contains(notes.String(), "standard input: The file is larger than 400 MB") {
		t.Error(code, notes.String())
	}
}
