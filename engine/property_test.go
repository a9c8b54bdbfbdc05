package engine

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

// randomRows returns a table's lines as amounts and the keys before them. Every region has every period.
func randomRows(random *rand.Rand) (keys []string, amounts [][4]float64) {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	for _, region := range []string{"Henan", "Shandong", "Hunan", "Tibet"} {
		for _, year := range []int{1988, 1995} {
			for i := range 2 + random.IntN(3) {
				land := "upland," + pick("", "wheat", "maize", "vegetables") + ","
				if i == 0 || random.IntN(3) == 0 {
					land = "paddy," + pick("rice", "rice-wheat") + "," + pick("", "F", "F-D-F", "F-D-F-M")
				}
				keys = append(keys, fmt.Sprintf("%s,%d,%s,%s,%s,%d,%d", region, year, land, pick("", "wet", "dry"), pick("", "urea"), 5+random.IntN(3), 300+random.IntN(1500)))
				amounts = append(amounts, [4]float64{10 + 10*random.Float64(), 3000 * random.Float64(), 900 * random.Float64(), 600 * random.Float64()})
			}
		}
	}
	return keys, amounts
}

func TestPropertiesOfEveryMethod(t *testing.T) {
	const header = "region,year,land,crop,water_regime,climate,fertilizer,soil_ph,precipitation_mm,area_ha,synthetic_n_kg,organic_n_kg,residue_n_kg\n"
	for seed := range uint64(8) {
		random := rand.New(rand.NewPCG(seed, 1))
		keys, amounts := randomRows(random)
		var whole, split []string
		for i, a := range amounts {
			line := func(share float64) string {
				return fmt.Sprintf("%s,%v,%v,%v,%v\n", keys[i], a[0]*share, a[1]*share, a[2]*share, a[3]*share)
			}
			share := 0.1 + 0.8*random.Float64()
			whole, split = append(whole, line(1)), append(split, line(share), line(1-share))
		}
		random.Shuffle(len(split), func(i, j int) { split[i], split[j] = split[j], split[i] })
		original, rearranged := readTables(t, header+strings.Join(whole, "")), readTables(t, header+strings.Join(split, ""))
		for _, m := range Describe("en").Methods {
			o := Options{Method: m.ID, Indirect: seed%2 == 0, By: []string{}, Uncertainty: []string{"propagation", "montecarlo"}[seed/2%2], Draws: new(200)}
			what, total := fmt.Sprint(m.ID, ", seed ", seed), resultOf(t, original, o).Rows[0]
			other := resultOf(t, rearranged, o).Rows[0]
			isWithin(t, what+": split and shuffled", other.N2ONKg, total.N2ONKg, 1e-9)
			isWithin(t, what+": its interval", *other.UpperKg, *total.UpperKg, 1e-9)
			for _, key := range []string{"region", "zone", "land", "water_regime", "crop", "source"} {
				if random.IntN(2) == 0 {
					o.By = append(o.By, key)
				}
			}
			sumKg, sumNKg := 0.0, 0.0
			for _, row := range resultOf(t, original, o).Rows {
				sumKg, sumNKg = sumKg+row.N2ONKg, sumNKg+row.NInputKg
			}
			isWithin(t, fmt.Sprint(what, ": parts by ", o.By), sumKg, total.N2ONKg, 1e-9)
			isWithin(t, fmt.Sprint(what, ": N by ", o.By), sumNKg, total.NInputKg, 1e-7)
		}
	}
}
