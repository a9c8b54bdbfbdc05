package factors_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

func onHenan(t *testing.T) *desk.Desk {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,land,synthetic_n_kg,area_ha,arable_ha\nHenan,2020,upland,1000,20,10\n")
	d.Visit("factors")
	return d
}

func TestItShowsTheFactorsInUse(t *testing.T) {
	d := onHenan(t)
	if used := d.TextOf("method-factors"); !strings.Contains(used, "|1.05|") || strings.Contains(used, "|0.41|") {
		t.Errorf("upland alone uses %s", used)
	}
	d.Drop("factors.csv", "land,ef_pct,reference\nupland,2,Our plots\n")
	d.Visit("factors")
	if used := d.TextOf("method-factors"); !strings.Contains(used, "Our plots") || strings.Contains(used, "|1.05|") {
		t.Errorf("with a dropped factor the page lists %s", used)
	}
	d.Expect("is 20.0 kg") // by hand: 1000 kg × 2 %
}

func TestSearchFindsWhatIsFoldedAway(t *testing.T) {
	d := onHenan(t)
	d.Lacks("|0.41|")
	d.Set("factor-search", "PADDY gao")
	d.Expect("|0.41|")
	d.Lacks("|1.05|")
}

func TestTheParametersOfTheDataComeFirst(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("statistics.csv", "region,year,item,value,unit\nHenan,2020,nitrogen_fertilizer,100,t\nHenan,2020,compound_fertilizer,100,t\n")
	d.Visit("factors")
	if used := d.TextOf("parameters"); !strings.Contains(strings.ToLower(used), "compound") || strings.Contains(used, "\n") {
		t.Errorf("want the one parameter of compound fertilizer: %s", used)
	}
}

func TestAnIndirectShareCanBeReplaced(t *testing.T) {
	d := onHenan(t)
	d.Set("indirect", "true")
	d.Expect("is 12.7 kg") // by hand: 9.45 + 1000 × (10 % × 1 % + 30 % × 0.75 %)
	row := slices.IndexFunc(strings.Split(d.TextOf("method-factors"), "\n"), func(row string) bool { return strings.Contains(row, "FracLEACH") })
	d.Set("replace-"+strconv.Itoa(row), "")
	d.Set("own-0-ef", "10")
	d.Expect("is 11.2 kg") // by hand: 10 % leached in place of 30 %
}

func TestABackgroundIsAnnualOrSeasonal(t *testing.T) {
	d := onHenan(t)
	d.Set("add-factor", "")
	d.Set("own-0-ef", "1")
	d.Set("own-0-background", "1")
	d.Set("own-0-basis", "seasonal")
	d.Expect("is 30.0 kg", "a season") // by hand: 10 kg + 20 sown ha × 1 kg
	d.Set("own-0-basis", "annual")
	d.Expect("is 20.0 kg") // by hand: 10 kg + 10 arable ha × 1 kg
}

func TestNoParameterIsCalledUnusedBeforeThatIsKnown(t *testing.T) {
	d := desk.New(t, "en")
	d.Show("factors")
	d.Shown = d.Page()
	d.Lacks("do not use (")
}
