package main

import (
	"encoding/json"
	"math"
	"os"
	"strings"
	"testing"
)

func TestFitJSON(t *testing.T) {
	for _, c := range []struct {
		stdin, flags string
		want         map[string]float64
	}{
		// Zou et al. (2005), Table 1, rice; scipy.stats.linregress.
		{"rate,total\n0,1.38\n150,2.67\n300,4.44\n450,6.17\n", "--column rate=n_kg_ha --column total=n2o_n_kg_ha",
			map[string]float64{"ef": 0.01076, "ef_se": 0.000524595, "background": 1.244, "background_se": 0.147214, "r2": 0.995269}},
		// 6 * np.exp(np.log([1, 8, 27]).var(ddof=1) / 2)
		{"ef_pct\n1\n8\n27\n", "--model distribution", map[string]float64{"am": 12, "gm": 6, "gm_corrected": 24.061485, "cube_root_mean": 8}},
	} {
		code, stdout, stderr := invoke(c.stdin, "fit - --format json "+c.flags)
		var result map[string]any
		if err := json.Unmarshal([]byte(stdout), &result); err != nil || code != 0 {
			t.Fatalf("exit %d, %v: %s", code, err, stderr)
		}
		for key, want := range c.want {
			if got, _ := result[key].(float64); math.Abs(got/want-1) > 1e-5 {
				t.Errorf("%s: got %v, want %v", key, got, want)
			}
		}
	}
}

func TestFittedFactorsFeedTheInventory(t *testing.T) {
	t.Chdir(t.TempDir())
	_, table, _ := invoke("", "fit example:zou2005-table1 --by crop --factor-table")
	if err := os.WriteFile("own.csv", []byte(table), 0o600); err != nil {
		t.Fatal(err)
	}
	_, stdout, stderr := invoke("region,year,crop,area_ha,n_kg\nJiangsu,2003,wheat,1,100\n", "calc - --method ipcc2006 --factors own.csv --format csv")
	if !strings.Contains(stdout, ",4.6") { // 3.11 + 0.0149 × 100
		t.Errorf("got %s%s", stdout, stderr)
	}
}

func TestFitExitCodes(t *testing.T) {
	for arguments, want := range map[string]int{
		"fit example:zou2005-table1 --details --language zh":  0,
		"fit example:zou2005-table1 --list-columns":           0,
		"fit example:zou2005-table1 --model precipitation":    1,
		"fit example:zou2005-table2 --by site --factor-table": 1,
		"fit example:zou2005-table1 --model anova":            2,
		"fit example:zou2005-table1 --mean median":            2,
		"fit": 2,
	} {
		if code, _, stderr := invoke("", arguments); code != want {
			t.Errorf("%s: exit %d, want %d: %s", arguments, code, want, stderr)
		}
	}
}

func TestFitFlagsReachTheAnalysis(t *testing.T) {
	for _, c := range []struct{ stdin, flags, want string }{
		{"id,EF\n1,0.004\n2,0.016\n", "--model means --mean am --unit EF=fraction", "1.00 %"},
		{"pH,ef_pct\n4,1\n5,2\n6,4\n7,8\n", "--model means --mean am --where pH>4 --where pH<=6", "3.00 %"},
		{"pH,ef_pct\n4,1\n5,2\n6,4\n7,8\n", "--model means --mean am --where pH=6..7", "6.00 %"},
		{"crop,ef_pct\nmaize,1\ncorn,2\n", "--model means --mean am --by crop --merge crop:corn=maize", "1.50 %"},
		{"date,flux_ug_n_m2_h\n6/1/2020,100\n6/11/2020,100\n", "--model chambers --dates mdy", "0.240 kg"},
		{"date,flux_ug_n_m2_h\n0,100\n200,100\n", "--model chambers --max-gap 200", "4.80 kg"},
		{"n_kg_ha,n2o_n_kg_ha\n0,1\n100,2\n200,3.1\n", "--factor-table --background-basis annual", ",annual,"},
		{"", "--pooled --where crop=rice example:zou2005-table2", "n = 19."},
	} {
		file := " - "
		if c.stdin == "" {
			file = " "
		}
		if _, stdout, stderr := invoke(c.stdin, "fit"+file+c.flags); !strings.Contains(stdout, c.want) {
			t.Errorf("%s: got %s%s", c.flags, stdout, stderr)
		}
	}
}

func TestFitListsItsWarnings(t *testing.T) {
	_, stdout, stderr := invoke("id,EF\n1,0.004\n2,0.016\n", "fit - --model means --format json")
	var result struct{ Notes, Warnings []string }
	if err := json.Unmarshal([]byte(stdout), &result); err != nil {
		t.Fatal(err)
	}
	if len(result.Warnings) != 1 || result.Notes[0] != result.Warnings[0] || !strings.HasPrefix(stderr, "warning: ") {
		t.Errorf("got %+v and %s", result, stderr)
	}
}
