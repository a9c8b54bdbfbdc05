package results_test

import (
	"testing"

	"github.com/cropn2o/cropn2o/web/internal/desk"
)

func TestTheHeadlineSaysWhatWasCounted(t *testing.T) {
	d := desk.New(t, "en")
	d.Set("source-organic", "false")
	d.Set("indirect", "true")
	d.Expect("only synthetic N and residue N counted, with indirect emissions")
	d.Set("example-provinces", "")
	d.Expect("emitted 291 Gg") // as the example opens
}

func TestOneYearNeverPassesForItsDecade(t *testing.T) {
	d := desk.New(t, "en")
	d.Drop("n.csv", "year,n_kg\n2010,1000\n2011,3000\n")
	d.Set("by-decade", "true")
	d.Set("by-period", "false")
	d.Expect("2010s|2,000|18.9") // by hand: the mean of 2000 kg × 0.9 × 1.05 %
}
