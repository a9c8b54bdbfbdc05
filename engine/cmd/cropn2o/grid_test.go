package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"math"
	"os"
	"strings"
	"testing"
)

// runGrid runs the command in a folder that holds one region, one station and one weight.
func runGrid(t *testing.T, flags string) (code int, stdout, stderr string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"n.csv":        "region,year,land,area_ha,n_kg\nStory,2007,upland,1000,200000\n",
		"stations.csv": "station,lon,lat,year,precipitation_mm\nAmes,-93.6,42,2007,1000\n",
		"weights.csv":  "lon,lat,cropland_ha\n-93.5,42,10\n",
		"map.json": `{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"19169","county":"Story"},` +
			`"geometry":{"type":"Polygon","coordinates":[[[-93.7,41.9],[-93.2,41.9],[-93.2,42.2],[-93.7,42.2],[-93.7,41.9]]]}}]}`,
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var out, notes bytes.Buffer
	code = run(strings.Fields("grid n.csv --stations stations.csv --weights weights.csv "+flags), nil, &out, &notes)
	return code, out.String(), notes.String()
}

const storyMap = "--boundaries map.json --name-property county --period 2007 "

func TestGridListsTheSameCellsAsJSONAndCSV(t *testing.T) {
	code, stdout, stderr := runGrid(t, storyMap+"--format json --ascii out.asc")
	var result struct {
		Rows   []map[string]any
		Notes  []string
		Method string
	}
	if err := json.Unmarshal([]byte(stdout), &result); err != nil || code != 0 || result.Method != "lu2006" || len(result.Notes) == 0 {
		t.Fatalf("exit %d, %v: %s", code, err, stderr)
	}
	mostKg := 0.0
	for _, row := range result.Rows {
		mostKg = max(mostKg, row["n2o_n_kg"].(float64))
	}
	if want := 1.49*1000 + 0.0186*200000; math.Abs(mostKg-want) > 1e-9 { // Lu's Eq. 3, all in the weight's cell
		t.Errorf("the fullest cell has %v kg, want %v", mostKg, want)
	}
	for name, want := range map[string]string{"out.asc": " 5210 ", "out.prj": `"Central_Meridian",-93.0`} {
		if text, err := os.ReadFile(name); !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q: %v", name, want, err)
		}
	}

	_, stdout, _ = runGrid(t, storyMap+"--format csv")
	lines, err := csv.NewReader(strings.NewReader(stdout)).ReadAll()
	if err != nil || len(lines) != len(result.Rows)+1 || len(lines[0]) != len(result.Rows[0]) {
		t.Fatalf("%d lines for %d cells: %v", len(lines), len(result.Rows), err)
	}
	for _, name := range lines[0] {
		if _, ok := result.Rows[0][name]; !ok {
			t.Errorf("the column %s is not in the JSON", name)
		}
	}
}

func TestGridSumsAndExitCodes(t *testing.T) {
	for _, c := range []struct {
		flags string
		code  int
		want  string
	}{
		{storyMap, 0, "5210 kg N2O-N a year"},
		{storyMap + "--by land --format csv", 0, "upland,200000,1000,"},
		{"--period 2007", 2, "needs boundaries"},
		{storyMap + "--ascii out --layer rain", 2, "no layer"},
		{storyMap + "--cell-km 0.001", 1, "too many cells"},
		{"--boundaries map.json", 1, "county, name"},
		{"--boundaries n.csv", 1, "GeoJSON"},
		{storyMap + "map.json", 1, "already gives the boundaries"},
	} {
		if code, stdout, stderr := runGrid(t, c.flags); code != c.code || !strings.Contains(stdout+stderr, c.want) {
			t.Errorf("%s: exit %d, want %d with %q:\n%s%s", c.flags, code, c.code, c.want, stdout, stderr)
		}
	}
}
