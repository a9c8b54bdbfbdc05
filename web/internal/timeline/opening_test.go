package timeline_test

import (
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
	"github.com/cropn2o/cropn2o/web/internal/project"
)

// 2021 lacks only precipitation, which is a gap for Lu's method alone.
const dryRecord = `region,year,nitrogen_fertilizer (t),sown_area (ha),precipitation (mm)
Henan,2018,100,1000,500
Henan,2019,100,1000,700
Henan,2020,100,1000,900
Henan,2021,100,1000,
`

func TestASettingNeverMovesThePeriod(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", dryRecord)
	d.Expect("In 2021,", "From 2018 to 2021")
	d.Set("method", "lu2006")
	d.Expect("In 2021,", "From 2018 to 2021")

	saved, err := project.Decode(d.Project.Encode(), "en")
	if err != nil {
		t.Fatal(err)
	}
	d.Open(saved)
	d.Settle()
	d.Expect("In 2021,", "From 2018 to 2021")
}

func TestEveryTabOpensOnThePeriodOfTheFirst(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("method", "lu2006")
	d.Drop("n.csv", dryRecord)
	d.Expect("In 2020,")
	d.Visit("compare") // whose list of periods comes from another method
	d.Expect("the emission in 2020")
}

func TestALaterPeriodWithGapsIsPointedOut(t *testing.T) {
	d := desk.New(t, "en")
	d.Lacks("The data go on")
	d.Drop("n.csv", "region,year,nitrogen_fertilizer (t),compound_fertilizer (t)\nHenan,2019,180,300\nHenan,2020,180,\n")
	d.Expect("In 2019,", "The data go on to 2020, but with gaps.")
	d.Set("show-latest", "")
	d.Expect("In 2020,")
	d.Lacks("The data go on")
}

func TestAnUnreadableFileHasAWayOnFromEveryTab(t *testing.T) {
	for _, tab := range []string{"uncertainty", "compare", "scenarios", "factors"} {
		d := desk.New(t, "en")
		d.Drop("n.csv", "region,year,n_kg\nHenan,2020,1000\n")
		d.Visit(tab)
		d.Drop("odd.csv", "region,year,synthetic_n\nHunan,2020,1000\n")
		d.Set("to-remedies", "")
		d.Expect("Which column is what in odd.csv?")
	}
}
