package inventory

import "math"

// Drivers holds the parts of a change, in kg N2O-N a year.
type Drivers struct{ AreaKg, NRateKg, PerNKg float64 }

// state is one region in one period: its emission is area × N per hectare × emission per kg of N.
type state struct{ emissionKg, areaHa, nKg float64 }

// Decompose splits the change between two sets of regions by additive LMDI. A factor x accounts for
//
//	(E₁ − E₀) / ln(E₁ / E₀) × ln(x₁ / x₀)
//
// in each region, and the parts add up to the change. The totals are means over the given numbers of periods.
func Decompose(regions [2][]*Group, periods [2]int) (d Drivers, hasAreas bool) {
	var states [][2]state
	index := map[string]int{}
	for side, groups := range regions {
		for _, g := range groups {
			if math.IsNaN(g.AreaHa) && g.NInputKg != 0 {
				return Drivers{}, false
			}
			at, isKnown := index[g.Values[Region]]
			if !isKnown {
				at, states = len(states), append(states, [2]state{})
				index[g.Values[Region]] = at
			}
			share := float64(g.Periods) / float64(periods[side]) // a region may lack some years of a decade
			states[at][side] = state{share * g.N2ONKg(), share * g.AreaHa, share * g.NInputKg}
		}
	}
	for _, s := range states {
		d.add(s[0], s[1])
	}
	return d, true
}

// add gives a factor that reaches zero the whole change, which is the formula's limit.
func (d *Drivers) add(from, to state) {
	changeKg := to.emissionKg - from.emissionKg
	hasN, emits := from.nKg > 0 && to.nKg > 0, from.emissionKg > 0 && to.emissionKg > 0
	switch {
	case !(from.areaHa > 0 && to.areaHa > 0):
		d.AreaKg += changeKg
		return
	case !emits && !hasN:
		d.NRateKg += changeKg
		return
	case !emits:
		d.PerNKg += changeKg
		return
	}
	weightKg := from.emissionKg
	if changeKg != 0 {
		weightKg = changeKg / math.Log1p(changeKg/from.emissionKg)
	}
	areaKg := weightKg * math.Log(to.areaHa/from.areaHa)
	rateKg := changeKg - areaKg // all that is left where only a background emits in one period
	if hasN {
		rateKg = weightKg * math.Log(to.nKg/to.areaHa/(from.nKg/from.areaHa))
	}
	d.AreaKg, d.NRateKg, d.PerNKg = d.AreaKg+areaKg, d.NRateKg+rateKg, d.PerNKg+changeKg-areaKg-rateKg
}
