package uncertainty_test

import (
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

func TestATrendOverUnlikeLandSaysSo(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nHenan,2010,1000\nHenan,2020,1000\nHunan,2020,1000\n")
	d.Visit("uncertainty")
	d.Expect("+100 %, but the two periods do not cover the same")
}
