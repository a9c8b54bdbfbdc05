package report_test

import (
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

func TestItHoldsAllThatTheUserDid(t *testing.T) {
	d := desk.New(t, "en")
	d.Visit("report")
	d.Lacks("Scenario") // the worked example is not the user's
	d.Visit("scenarios")
	d.Set("add-scenario", "")
	d.Set("scenario-name", "Cap")
	d.Set("period", "2024")
	d.Visit("report")
	d.Expect("emitted 280 Gg", "Tibet|", "Total|280|", "2014|331|", "Sown area accounts for", "The largest cause of uncertainty", "IPCC 2006",
		"A|20 % less synthetic N|", "B Cap|at most 200 kg/ha of synthetic N|", "Arable area")
	if d.TextOf("warnings") == "" {
		t.Error("the report of 2024 has no warning")
	}
}

func TestTheMethodsParagraphFollowsTheSettings(t *testing.T) {
	d := desk.New(t, "en")
	d.Visit("report")
	says := func(want, unwanted string) {
		t.Helper()
		if paragraph := d.TextOf("methods-paragraph"); !strings.Contains(paragraph, want) || strings.Contains(paragraph, unwanted) {
			t.Errorf("want %q and not %q in: %s", want, unwanted, paragraph)
		}
	}
	says("linear interpolation", "of our own")
	says("a correlation of 0.96", "independent")
	d.Set("gaps", "false")
	says("were not filled", "interpolation")
	d.Set("correlation", "rows")
	d.Set("year-correlation", "0.5")
	says("a correlation of 0.5", "shared by all regions")
	d.Set("correlation", "full")
	says("For trends, the errors", "For means")
	d.Drop("paddy.csv", "land,ef_pct\npaddy,0.5\n")
	d.Visit("report")
	says("Factors of our own", "are those published")
	d.Drop("upland.csv", "land,ef_pct,background_kg_ha\nupland,1,0.5\n")
	d.Visit("report")
	says("All of the method's factors", "0.9 ×")
	says("sown area × own background", "leaves out background emission and")
	d.Set("uncertainty", "none")
	says("Direct N₂O", "interval")
}
