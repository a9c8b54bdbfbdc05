package grid_test

import (
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/project"
)

func openGrid(t *testing.T) *desk.Desk {
	d := desk.New(t, "en")
	d.Project.Grid.CellKm, d.Project.View.Period = new(100.0), "2020"
	d.Visit("grid")
	return d
}

func TestTheLayersAreOnUntilSwitchedOff(t *testing.T) {
	d := openGrid(t)
	d.Expect("The detail comes from the built-in layers", "HYDE")
	d.Unfold("grid-notes")
	d.Expect("CC BY 3.0", "land opened since is absent")
	d.Set("grid-layers", "false")
	d.Expect("spread evenly")
	d.Lacks("HYDE")
	if d.Project.Grid.Layers != project.NoLayers {
		t.Errorf("the project keeps %q", d.Project.Grid.Layers)
	}
}

func TestAProjectOfVersion1HasNoLayers(t *testing.T) {
	p, err := project.Decode([]byte(`{"format":"cropn2o-project","version":1,"files":[{"name":"p.csv","example":"provinces"}],"view":{"tab":"grid"},"grid":{"cell_km":100}}`), "en")
	if err != nil {
		t.Fatal(err)
	}
	d := desk.New(t, "en")
	d.Open(p)
	d.Settle()
	d.Expect("spread evenly")
	d.Set("grid-layers", "true")
	d.Expect("HYDE")
}

func TestFollowingPrecipitationLeavesTheProjectsMethod(t *testing.T) {
	d := openGrid(t)
	method := d.Project.Options.Method
	d.Set("grid-lu", "true")
	d.Expect("This tab alone uses Lu 2006", "one value for each region gives")
	if d.Project.Options.Method != method {
		t.Errorf("the method became %s", d.Project.Options.Method)
	}
}

func TestTheTabOpensOnAYearThatTheStationsHave(t *testing.T) {
	d := openGrid(t)
	d.Project.View.Period = ""
	d.Drop("stations.csv", "station,lon,lat,year,precipitation_mm\nA,115,30,2010,1000\nA,115,30,2012,900\n")
	d.Expect("emission in 2012")
	d.Project.View.Period = "2011"
	d.Settle()
	d.Expect("No station has precipitation for 2011")
}

func TestNationalRowsAreSaidToHaveOneRate(t *testing.T) {
	d := openGrid(t)
	d.Lacks("one N rate")
	d.Drop("china.csv", "region,year,land,n_kg\nChina,2020,upland,1000\n")
	d.Expect("one N rate throughout")
}
