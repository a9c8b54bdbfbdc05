package report_test

import (
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/view"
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
	says("“Gao 2011” (Gao et al., 2011)", "CRU TS") // the method uses no precipitation
	says("by 2 % or more in 2024", "taken as exact")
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
	says("Factors without an interval were taken as exact", "taken as given")
	d.Drop("upland.csv", "land,ef_pct,background_kg_ha\nupland,1,0.5\n")
	d.Visit("report")
	says("All of the method's factors", "0.9 ×")
	says("sown area × own background", "leaves out background emission and")
	d.Set("uncertainty", "none")
	says("Direct N₂O", "interval")
}

func TestTheMethodsParagraphTellsGivenNFromDerived(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("s.csv", "region,year,n_fertilizer_t,sown_area_ha,rice_area_ha\nJiangxi,2021,1000,5000,4000\n")
	d.Drop("n.csv", "region,year,n_kg\nHenan,2021,100000\n")
	d.Visit("report")
	d.Expect("sources: s.csv; n.csv.", "as given where the data state it. Elsewhere it was derived")
}

func TestOpenedOptionsAndTablesAreNotPrinted(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("map-options", "")
	d.Set("series-table", "")
	d.Visit("report")
	view.Walk(d.Shown.Main, func(block view.Block) {
		if figure, ok := block.(*view.Figure); ok && (figure.Opened != nil || figure.Table != nil) {
			t.Errorf("%s is printed with what was opened under it", figure.ID)
		}
	})
}
