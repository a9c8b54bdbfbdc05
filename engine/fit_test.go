package engine_test

import (
	"fmt"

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
