package budget

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// All expected values are hand calculations.

// statistics reads lines such as "Henan/Anyang 2020 sown_area=10 rice_area=2", in base units.
func statistics(lines ...string) (all []activity.Statistic) {
	for _, line := range lines {
		fields := strings.Fields(line)
		name, part, _ := strings.Cut(fields[0], "/")
		site := &activity.Site{Region: region.Region{Name: name}, Part: part, Period: activity.Period{IsDecade: strings.HasSuffix(fields[1], "s")}}
		_, _ = fmt.Sscanf(fields[1], "%d", &site.Period.Year)
		for _, field := range fields[2:] {
			id, text, _ := strings.Cut(field, "=")
			s := activity.Statistic{Site: site, Series: &activity.Series{Item: strings.ReplaceAll(id, "N", "nitrogen_fertilizer"), File: "a.csv"}, Line: len(all) + 2}
			_, _ = fmt.Sscan(text, &s.Value)
			all = append(all, s)
		}
	}
	return all
}

func budgetOf(t *testing.T, reach Reach, lines ...string) *Budget {
	t.Helper()
	b, err := New(Accounts(statistics(lines...)), nil, reach)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

// series lists an item's value in each year of farming.
func series(b *Budget, id string) string {
	var values []string
	for _, a := range b.accounts {
		if f := a.figures(b.reach, 0, b.reach); a.farms() {
			values = append(values, fmt.Sprintf("%.6g", f.value[itemOf(id)]))
		}
	}
	return strings.Join(values, " ")
}

func everything(Place) bool { return true }

func TestTheRuleForGaps(t *testing.T) {
	lines := []string{
		"A 2000 N=1", "A 2001 N=1", "A 2006 N=1 pig_stock=10 precipitation=500", "A 2007 N=1", "A 2008 precipitation=900",
		"A 2010 pig_stock=50", "A 2015 N=1", "A 2016 N=1", "A 2020s N=1", "B 2007 N=1",
	}
	filled := budgetOf(t, Filled, lines...)
	for id, want := range map[string]string{"pig_stock": "NaN 10 10 20 50 NaN NaN NaN", "precipitation": "700 700 500 700 700 700 NaN NaN"} {
		if got := series(filled, id); got != want {
			t.Errorf("%s: got %s, want %s", id, got, want)
		}
	}
	if got := series(budgetOf(t, AsGiven, lines...), "pig_stock"); got != "NaN NaN 10 NaN NaN NaN NaN NaN" {
		t.Errorf("as given: %s", got)
	}
	var gaps []string
	for g := range filled.Gaps(everything) {
		gaps = append(gaps, fmt.Sprint(g.Period, " ", g.IsFilled))
	}
	if got := strings.Join(gaps, ", "); got != "2000 false, 2001 true, 2007 true, 2015 true, 2016 false, 2020s false" || filled.FilledCount(everything) != 8 {
		t.Errorf("the gaps are %s; %d figures are filled", got, filled.FilledCount(everything))
	}
}

func TestCountiesAreFilledBeforeTheyAreAdded(t *testing.T) {
	b := budgetOf(t, Filled,
		"P/a 2019 N=1 sown_area=10 precipitation=400", "P/b 2019 N=2 sown_area=30 precipitation=800", "P/c 2019 N=4 sown_area=60 precipitation=600",
		"P/a 2020 N=1 sown_area=10 precipitation=400", "P/b 2020 N=2", "P 2020 pig_stock=7")
	for id, want := range map[string]string{"nitrogen_fertilizer": "7 3", "sown_area": "100 40", "precipitation": "640 700", "pig_stock": "7 7"} {
		if got := series(b, id); got != want {
			t.Errorf("%s: got %s, want %s", id, got, want)
		}
	}
	for g := range b.Gaps(everything) {
		if without, with := b.Sides(g); !g.IsFilled && (without[0].NKg[0] != 3 || with[0].NKg[0] != 7) {
			t.Errorf("the county that has dropped out is worth %v − %v", with[0].NKg[0], without[0].NKg[0])
		}
	}
}

func TestAnEstimateNeverContradictsWhatIsGiven(t *testing.T) {
	b := budgetOf(t, Filled, "A 2019 N=900 sown_area=100 rice_area=60 vegetable_area=30 rice_n_rate=10", "A 2020 N=100 sown_area=70 vegetable_area=30", "A 2021 N=9000 rice_area=80 vegetable_area=30")
	if rice, sown := series(b, "rice_area"), series(b, "sown_area"); rice != "60 40 80" || sown != "100 70 110" {
		t.Errorf("rice %s, sown %s", rice, sown)
	}
	if _, err := New(Accounts(statistics("A 2019 N=1 sown_area=10 rice_area=11")), nil, Filled); err == nil || !strings.Contains(err.Error(), "a.csv, line 3, column sown_area") {
		t.Errorf("given areas that contradict each other gave %v", err)
	}
}

// Gao 2011, Tables 1 and 3.
func TestNitrogenIsDividedByArea(t *testing.T) {
	b := budgetOf(t, Filled, "A 2020 N=1000 compound_fertilizer=500 cattle_stock=30 dairy_cattle_stock=10 wheat_output=4000 sown_area=10 rice_area=2 vegetable_area=3")
	wantKg := [3]float64{1150, (20*7700 + 10*19400) * 0.00351 * 0.3, 4000 * 1.1 * 0.0065 * 0.45}
	for i, share := range []float64{0.2, 0.3, 0.5} {
		row := b.Rows[i]
		for source, kg := range wantKg {
			if math.Abs(row.NKg[source]-share*kg) > 1e-9 || math.Abs(row.StrawNKg-share*wantKg[2]/0.45) > 1e-9 || row.Doubts&^doubt.Grazing != 0 {
				t.Errorf("row %d, source %d: %+v", i, source, row)
			}
		}
	}
}

func TestWhatARegionNeverHasIsADoubt(t *testing.T) {
	b := budgetOf(t, Filled, "A 2020 N=1 sown_area=10 rice_area=10 pig_stock=0", "B 2020 N=1 sown_area=10 wheat_output=1", "C 2020 N=1 sown_area=10 rice_output=5", "D 2020 N=1")
	for i, want := range []doubt.Set{doubt.NoStraw, doubt.NoLivestock, doubt.NoLivestock | doubt.NoRiceArea, doubt.NoLivestock | doubt.NoStraw | doubt.NoRiceArea} {
		if got := b.Rows[i].Doubts; got != want|doubt.NoCompound {
			t.Errorf("%s: got %b, want %b", b.Rows[i].Region.Name, got, want)
		}
	}
}

func TestARegionWithoutFertilizerIsAWarning(t *testing.T) {
	b := budgetOf(t, Filled, "A 2020 N=1", "A 2021 sown_area=1", "B 2020 sown_area=10", "C 2020 precipitation=500")
	notes := b.Notes(everything, [3]bool{})
	if warnings := notes.Warnings("en"); len(warnings) != 1 || !strings.Contains(warnings[0], ": B 2020.") || !strings.Contains(notes.In("en")[1], ": A 2021.") {
		t.Errorf("got %q", notes.In("en"))
	}
}

func TestEveryItemHasABit(t *testing.T) {
	if len(itemIDs) > mostItems || len(inPortalOrder()) != len(itemIDs) {
		t.Errorf("%d items, %d in the portal's order", len(itemIDs), len(inPortalOrder()))
	}
}
