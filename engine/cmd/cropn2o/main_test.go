package main

import (
	"encoding/json"
	"math"
	"strings"
	"testing"
)

func invoke(stdin, line string) (code int, stdout, stderr string) {
	var out, notes strings.Builder
	code = run(strings.Fields(line), strings.NewReader(stdin), &out, &notes)
	return code, out.String(), notes.String()
}

const oneRow = "region,year,land,n_kg,area_ha\nHenan,2007,upland,1000,5\n"

func TestOutputAndExitCodes(t *testing.T) {
	for _, c := range []struct {
		stdin, line string
		code        int
		says        string
	}{
		// By hand: 1000 kg × 1 % (0.3–3).
		{oneRow, "calc --method ipcc2006 - --format csv --activity-uncertainty 0 --uncertainty none --by region,period", 0,
			"region,period,n_input_kg,area_ha,induced_kg,background_kg,n2o_n_kg,lower_kg,upper_kg\nHenan,2007,1000,5,10,0,10,,\n"},
		{oneRow, "calc - --method ipcc2006 --explain", 0, "1,000 kg N × 1 % = 10 kg N2O-N"},
		{oneRow, "calc - --method ipcc2006 --scenario n=-50,land=upland --format json", 0, `"difference_kg": -5`},
		{oneRow, "calc - --method ipcc2006 --activity-uncertainty 50,synthetic:2000s=0", 0, "30"},
		{"Provinz,Menge\nHenan,2\n", "calc - --method ipcc2006 --column Provinz=region --column Menge=n_t --set land=paddy --format json", 0, `"n2o_n_kg": 6`},
		{oneRow, "compare -", 0, "ipcc2019"},
		{"", "budget example:national --format json", 0, `"synthetic_n_kg"`},
		{"", "budget --list", 0, "pig.feeding_days"},
		{"", "trend example:national --from 1980 --to 2007 --format json", 0, `"upper_pct"`},
		{"", "methods", 0, "shepherd2015"},
		{"", "methods lu2006", 0, "Lu 2006, Eq. 3"},
		{"", "reproduce", 0, "582.6"},
		{"", "calc --help", 0, "--correlation"},
		{"", "--help", 0, "cropn2o trend"},
		{"land,n_kg\nupland,-4\nmarsh,3\n", "calc -", 1, "line 3"},
		{oneRow, "calc - --method lu2006", 1, "line 2, column precipitation_mm"},
		{oneRow, "calc - --method lu2006 --language zh", 1, "第 2 行"},
		{"", "calc absent.csv", 1, "absent.csv: cannot be read"},
		{"", "trend example:national --from 1981 --to 2007", 1, "1980, 1983"},
		{"", "", 2, "Usage"},
		{"", "calculate", 2, "no command"},
		{"", "calc", 2, "at least one file"},
		{oneRow, "calc - --method gao", 2, "gao2011"},
		{oneRow, "calc - --by colour", 2, "water_regime"},
		{oneRow, "calc - --where period=2007 --where period=2008", 2, "only one value"},
		{oneRow, "calc - --scenario n=5,region=Henan,region=Hunan", 2, "each once"},
		{oneRow, "calc - --format xml", 2, "json"},
		{oneRow, "calc - --draws 0", 2, "1000000"},
		{oneRow, "calc - --scenario flood=3", 2, "straw"},
		{oneRow, "calc - --parameter pigs=3", 2, "budget --list"},
	} {
		code, stdout, stderr := invoke(c.stdin, c.line)
		said := strings.ReplaceAll(stdout, "\r", "")
		if c.code != 0 {
			said = stderr
		}
		if code != c.code || !strings.Contains(said, c.says) || code != 0 && stdout != "" {
			t.Errorf("%s: exit %d\n%.600s\n%.600s", c.line, code, stdout, stderr)
		}
	}
}

// The expected values were computed independently from the same tables.
func TestExamples(t *testing.T) {
	_, activity, _ := invoke("", "budget example:provinces")
	for line, wantGg := range map[string]float64{
		"calc example:provinces --where period=2007 --where region=Henan": 34.1,
		"calc - --where period=2007 --where region=Shandong":              29.9,
		"calc - --where period=2007":                                      299.5,
		"calc example:zou2009 --method zou2009 --where period=1980s":      28.7,
		"calc example:zou2009 --method zou2009 --where period=1990s":      31.7,
	} {
		_, stdout, stderr := invoke(activity, line+" --format json")
		var result struct {
			Rows []struct {
				N2ONKg float64 `json:"n2o_n_kg"`
			}
		}
		if err := json.Unmarshal([]byte(stdout), &result); err != nil || math.Abs(result.Rows[0].N2ONKg/1e6-wantGg) > 0.05 {
			t.Errorf("%s: got %v, want %v Gg; %v %s", line, result.Rows, wantGg, err, stderr)
		}
	}
}

func TestNotesAndTablesStayWholeInOneTerminal(t *testing.T) {
	var both strings.Builder
	const line = "compare example:provinces-2024 --where period=2007 --language zh"
	run(strings.Fields(line), nil, &both, &both)
	_, stdout, stderr := invoke("", line)
	for text := range strings.Lines(stdout + stderr) {
		if !strings.Contains("\n"+both.String(), "\n"+text) {
			t.Errorf("this line is torn: %q", text)
		}
	}
}

func TestAnEmptySelectionIsSaidOnce(t *testing.T) {
	const want = "warning: Nothing matches the selection. For the mean of a decade's years, select decade=2000s.\n"
	if _, _, stderr := invoke(oneRow, "compare - --where period=2000s"); stderr != want {
		t.Errorf("got %q", stderr)
	}
}
