package steps_test

import (
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

func TestAnExampleOffersTheUsersFilesBack(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nHenan,2020,1000\n")
	d.Set("example-zou2009", "")
	d.Expect("5 zones")
	d.Set("undo", "")
	d.Expect("9.45 kg")
}

func TestAFactorTableJoinsTheExample(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("factors.csv", "land,ef_pct\nupland,0\npaddy,0\n")
	d.Expect("31 provinces emitted 0 kg")
}
