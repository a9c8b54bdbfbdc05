package budget

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
)

// Harvest is a place's output of grain or rice.
type Harvest struct {
	Kg float64 // NaN if there is none
	// GapKg is the part of a complete output that is filled in or lacking.
	GapKg float64
}

// Grain returns the grain output: as reported, else cereals, beans and tubers, which is how China counts it.
func (b *Budget) Grain(a *Account) Harvest { return b.harvest(a, grainKg) }

// Rice returns the rice output.
func (b *Budget) Rice(a *Account) Harvest {
	return b.harvest(a, func(f figures) float64 { return f.value[riceOutput] })
}

func (b *Budget) harvest(a *Account, outputKg func(figures) float64) Harvest {
	kg := func(reach Reach) float64 { return outputKg(a.figures(reach, 0, reach)) }
	h := Harvest{Kg: kg(b.reach)}
	if a.filled|a.left == 0 {
		return h
	}
	h.GapKg = kg(completed)
	if givenKg := kg(AsGiven); activity.Given(givenKg) {
		h.GapKg = math.Abs(h.GapKg - givenKg)
	}
	return h
}

var cerealsAndTubers = setOf("rice_output", "wheat_output", "maize_output", "millet_output", "sorghum_output", "other_cereals_output", "tubers_output")

func grainKg(f figures) float64 {
	if grain := itemOf("grain_output"); f.has(grain) {
		return f.value[grain]
	}
	beans := itemOf("beans_output")
	if !f.has(beans) {
		beans = itemOf("soybean_output")
	}
	total := 0.0
	for _, i := range (f.present & (cerealsAndTubers | 1<<beans)).items() {
		total += f.value[i]
	}
	if total == 0 {
		return math.NaN()
	}
	return total
}
