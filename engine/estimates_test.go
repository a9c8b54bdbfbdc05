package engine_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

func mustEstimates(t *testing.T, data *engine.Data, o engine.Options) *engine.Estimates {
	t.Helper()
	estimates, err := data.Estimates(o)
	if err != nil {
		t.Fatal(err)
	}
	return estimates
}

func TestEstimatesOf2007(t *testing.T) {
	var got []string
	for _, e := range mustEstimates(t, provincesWith(t), engine.Options{Where: map[string]string{"year": "2007"}}).Published {
		got = append(got, fmt.Sprintf("%s %s %.0f", e.Source, e.Scope, e.N2ONKg/1e6))
		if isDirect := e.Scope == "direct"; isDirect != (math.Abs(*e.OursKg-300e6) < 1e6) { // 299.5 Gg, as among the papers' cases
			t.Errorf("%+v stands beside %v kg", e, *e.OursKg)
		}
	}
	// FAOSTAT's and EDGAR's tables, and Gao's Table 7.
	if want := []string{"FAOSTAT direct 378", "FAOSTAT direct+indirect 500", "EDGAR 2024 direct 400", "Gao 2011 direct 288"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEachScopeOfOursIsThatOfCalc(t *testing.T) {
	data := gridTables(t, "region,period,land,area_ha,synthetic_n_kg,precipitation_mm\nChina,1990s,upland,1000,200000,1000\n")
	e := mustEstimates(t, data, engine.Options{Method: "lu2006", Indirect: true, Scenario: []engine.Change{{Action: "n", Value: -50}}})
	// Lu's Eq. 3, and IPCC 2006's 0.1 × 1 % + 0.3 × 0.75 % of indirect emission.
	for i, want := range []engine.OwnEstimate{{Scope: "direct", N2ONKg: 3720}, {Scope: "direct+background", N2ONKg: 5210}, {Scope: "direct+indirect", N2ONKg: 4370}} {
		if got := e.Ours[i]; got.Scope != want.Scope || differs(got.N2ONKg, want.N2ONKg) {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	if got, want := *e.Ours[0].UpperKg, 3720*(1+math.Hypot(0.25, 0.27/1.86)); differs(got, want) {
		t.Errorf("without background, the upper limit is %v, want %v", got, want)
	}
	if len(e.Published) != 115 || len(e.Warnings) != 1 || !strings.Contains(e.Warnings[0], "organic N, residue N") {
		t.Errorf("%d estimates, and the warnings %q", len(e.Published), e.Warnings)
	}
	for _, other := range e.Published {
		if (other.OursKg != nil) != (other.Period == "1990s") || other.Differs == "" || other.Reference == "" {
			t.Errorf("got %+v", other)
		}
	}
}

func TestOursSaysWhereItRestsOnGaps(t *testing.T) {
	example, _ := engine.ExampleFile("provinces-2024")
	for _, own := range mustEstimates(t, gridTables(t, string(example.Data)), engine.Options{}).Ours {
		if isFilled := own.Gap == "filled" && own.Warning != ""; isFilled != (own.Period == "2024") { // it has no rice area
			t.Errorf("got %+v", own)
		}
	}
}

func TestADecadeStandsBesideTheMeanOfItsYears(t *testing.T) {
	table := "region,year,land,n_kg\n"
	for year := 1990; year < 2000; year++ {
		table += fmt.Sprintf("China,%d,upland,%d\n", year, 100*(year-1990+1))
	}
	e := mustEstimates(t, gridTables(t, table), engine.Options{Method: "ipcc2006"})
	zheng := e.Published[slices.IndexFunc(e.Published, func(p engine.PublishedEstimate) bool { return p.Period == "1990s" })]
	if differs(*zheng.OursKg, 5.5) { // 1 % of 550 kg
		t.Errorf("got %v", *zheng.OursKg)
	}
}

func TestEstimatesNeedAllOfChina(t *testing.T) {
	provinces := func(year int, without string) string {
		table := "region,year,land,n_kg\n"
		for _, unit := range region.Units[:31] {
			if unit.Name != without {
				table += fmt.Sprintf("%s,%d,upland,100\n", unit.Name, year)
			}
		}
		return table
	}
	const national = "region,year,land,n_kg\nChina,2007,upland,100\nChina,2007,paddy,100\n"
	where := func(key, value string) engine.Options { return engine.Options{Where: map[string]string{key: value}} }
	for name, c := range map[string]struct {
		table string
		o     engine.Options
		want  bool
	}{
		"31 provinces":        {provinces(2007, ""), engine.Options{}, true},
		"no Tibet":            {provinces(2007, "Tibet"), engine.Options{}, true},
		"before Chongqing":    {provinces(1995, "Chongqing"), engine.Options{}, true},
		"no Chongqing":        {provinces(2007, "Chongqing"), engine.Options{}, false},
		"one province chosen": {provinces(2007, ""), where("region", "Henan"), false},
		"China":               {national, engine.Options{}, true},
		"another year chosen": {national, where("period", "2008"), false},
		"one land chosen":     {national, where("land", "upland"), false},
		"one source chosen":   {national, where("source", "synthetic"), false},
		"with India":          {national + "India,2007,upland,100\n", engine.Options{}, false},
		"China chosen":        {national + "India,2007,upland,100\n", where("region", "中国"), true},
		"paddy alone":         {"region,year,land,n_kg\nChina,2007,paddy,100\n", engine.Options{}, false},
		"maize alone":         {"region,year,crop,n_kg\nChina,2007,maize,100\n", engine.Options{}, false},
		"no year":             {"region,land,n_kg\nChina,upland,100\n", engine.Options{}, false},
		"a method for paddy":  {"region,year,land,area_ha,n_kg\nChina,2007,upland,1,100\nChina,2007,paddy,1,100\n", engine.Options{Method: "zou2009"}, false},
	} {
		if got := mustEstimates(t, gridTables(t, c.table), c.o); (got != nil) != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
	data := gridTables(t, provinces(2007, ""), provinces(2008, "Henan"))
	e := mustEstimates(t, data, engine.Options{})
	if slices.ContainsFunc(e.Ours, func(own engine.OwnEstimate) bool { return own.Period == "2008" }) {
		t.Errorf("a year without Henan passes for China: %+v", e.Ours)
	}
	const why = "ours for 2008 is not set beside them. Add the N of Henan."
	if lack := data.EstimatesLack(where("period", "2008")); !strings.Contains(lack, why) || !slices.Contains(e.Notes, lack) {
		t.Errorf("got %q, and the notes %q", lack, e.Notes)
	}
	if lack := data.EstimatesLack(where("region", "Hunan")) + data.EstimatesLack(where("period", "2007")); lack != "" {
		t.Errorf("got %q", lack)
	}
}
