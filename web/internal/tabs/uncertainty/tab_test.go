package uncertainty_test

import (
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

func TestATrendOverUnlikeLandSaysSo(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nHenan,2010,1000\nHenan,2020,1000\nHunan,2020,1000\n")
	d.Visit("uncertainty")
	d.Expect("+100 %", "but the two periods do not cover the same", "not comparable")
}

func TestItLeadsWithWhatDominatesAndWhatWouldNarrowIt(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,land,synthetic_n_kg\nHenan,2020,upland,1000\n")
	d.Visit("uncertainty")
	// By hand: 25 % and 3.73 % give 625 / 638.9 of the variance; √(12.5² + 3.73²) is 48 % less than √(25² + 3.73²).
	d.Expect("is the amount of synthetic N, with 98 % of the variance", "Better fertilizer statistics", "by about 48 %")
	d.Lacks("standard error")
	d.Unfold("sampling")
	d.Expect("standard error")
	d.Set("correlation", "full")
	d.Expect("by about 44 %") // by hand: 12.5 / (25 + 3.73)
	d.Set("method", "ipcc2006")
	d.Expect("the factor for upland", "Local field measurements")
}
