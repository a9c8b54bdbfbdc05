package compare_test

import (
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

const henan = "region,year,land,synthetic_n_kg,organic_n_kg,area_ha\nHenan,2020,upland,1000,1000,10\n"

func TestMethodsStandByNameAndUnusableOnesShareALine(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", henan)
	d.Visit("compare")
	d.Expect("|20.0|", "Zou 2005: leaves out organic N; covers 50.0 % of the N", "These data are not enough for Zou 2009; Zou 2010; Lu 2006") // by hand: 2000 kg × 1 %
	d.Lacks("Your estimate", "needs precipitation")
	d.Set("method", "lu2006")
	d.Expect("The methods below give", "|20.0|")
}

func TestTheUsersOwnEstimateIsAmongThem(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", henan)
	d.Drop("factors.csv", "land,ef_pct,background_kg_ha\nupland,2,0.5\n")
	d.Visit("compare")
	// By hand: 2000 kg × 2 % + 10 ha × 0.5 kg/ha.
	d.Expect("Your estimate puts the emission in 2020 at 45.0 kg", "Your estimate|45.0|", "Your estimate: includes 5.00 kg N₂O-N of background", "Your estimate minus IPCC 2006")
}

func TestEachFigureCreditsAndExplainsWhatItShows(t *testing.T) {
	d := desk.New(t, "en")
	d.Visit("compare")
	if bars := d.TextOf("compare-methods"); !strings.Contains(bars, "precipitation from") || !strings.Contains(bars, "has a warning") {
		t.Errorf("Lu's bar needs precipitation and has a sign: %.600s", bars)
	}
	if difference := d.TextOf("compare-map"); strings.Contains(difference, "precipitation") {
		t.Errorf("neither Gao nor IPCC uses precipitation: %.600s", difference)
	}
}
