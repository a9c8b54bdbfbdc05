package engine_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/cropn2o/cropn2o/engine"
)

func ExampleFit() {
	file, _ := engine.FieldExample("zou2005-table1")
	report, err := engine.Fit(file, engine.FitOptions{Where: map[string][]string{"crop": {"rice"}}})
	if err != nil {
		panic(err)
	}
	fmt.Println(report.Answer[0])
	// Output: The emission factor is 1.08 % (95 % interval 0.850 to 1.30), with a background of 1.24 kg N₂O-N/ha; n = 4.
}

func TestFieldTablesAreRecognisedUnderTitlesAndOverUnits(t *testing.T) {
	for _, text := range []string{
		"Trial at the north farm,,\nStatic chambers,read at 9,by hand\nplot,sampled,N2O flux (g N/ha/d)\n1,2020-06-01,24\n1,2020-07-01,24\n",
		"plot,date,N2O flux\n,,µg N m-2 h-1\n1,2020-06-01,100\n1,2020-07-01,100\n",
		"小区,采样日期,N2O-N排放通量/(mg·m-2·h-1)\n1,2020年6月1日,0.1\n1,2020年7月1日,0.1\n",
	} {
		file := engine.File{Name: "chambers.csv", Data: []byte(text)}
		report, err := engine.Fit(file, engine.FitOptions{Model: "chambers"})
		if err != nil {
			t.Fatal(err)
		}
		// 100 µg N/m²/h for 30 days, by hand.
		if file.Kind() != "field" || math.Abs(*report.N2ONKgHa-0.72) > 1e-9 {
			t.Errorf("%q is of the kind %q and gives %v", text, file.Kind(), report.Answer)
		}
	}
}
