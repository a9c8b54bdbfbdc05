package engine_test

import (
	"fmt"
	"log"

	"github.com/cropn2o/cropn2o/engine"
)

// By hand: 2,000 t × 1 % = 20,000 kg; the factor's limits are 0.3 and 3 %.
func ExampleData_Calc() {
	table := "region,year,land,synthetic_n_t\n河南省,2020,upland,2000\n"
	data, err := engine.Read([]engine.File{{Name: "n.csv", Data: []byte(table)}}, engine.ReadOptions{})
	if err != nil {
		log.Fatal(err)
	}
	result, err := data.Calc(engine.Options{Method: "ipcc2006", By: []string{"region"}, ActivityPct: new(0.0)})
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range result.Rows {
		fmt.Printf("%s: %.0f kg N2O-N (%.0f to %.0f)\n", row.Key("region"), row.N2ONKg, *row.LowerKg, *row.UpperKg)
	}
	// Output: Henan: 20000 kg N2O-N (6000 to 60000)
}
