package figures_test

import (
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

func TestDecadesSayHowManyYearsTheyHave(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("example-national", "")
	d.Set("step", "decade")
	d.Expect("1980s, 8 of 10 years", "1990s|", "2010s, 3 of 10 years")
}

// By hand, under gao2011: 1000 kg × 0.9 × 1.05 % = 9.45 kg, on 10 sown and 5 arable hectares.
func TestMapMeasures(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg,area_ha,arable_ha\nHenan,2020,1000,10,5\n")
	for measure, want := range map[string]string{"": "Henan|9.45", "sown": "Henan|0.945", "arable": "Henan|1.89", "share": "Henan|0.945"} {
		d.Set("metric", measure)
		d.Expect(want)
	}
}

func TestOtherCountriesGetNoMapOfChina(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "region,year,n_kg\nKenya,2010,1000\nPeru,2010,3000\nTaiwan,2010,10\n")
	if text := d.Text(); strings.Contains(text, "\nmap\n") || !strings.Contains(text, "\nranking\n") {
		t.Error(text)
	}
}
