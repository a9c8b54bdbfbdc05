package engine

import "strings"

// GWP is the global warming potential of N2O over 100 years in one of IPCC's assessment reports.
type GWP struct {
	ID             string  `json:"id"`
	KgCO2ePerKgN2O float64 `json:"kg_co2e_per_kg_n2o"`
}

// GWPs lists the choices of [Options.GWP], newest first.
var GWPs = []GWP{{"AR6", 273}, {"AR5", 265}, {"AR4", 298}, {"SAR", 310}}

func (p *plan) setGWP() error {
	if p.GWP == "" {
		return nil
	}
	var ids []string
	for _, gwp := range GWPs {
		if strings.EqualFold(gwp.ID, p.GWP) {
			p.GWP, p.gwp = gwp.ID, gwp.KgCO2ePerKgN2O
		}
		ids = append(ids, gwp.ID)
	}
	return oneOf("gwp", p.GWP, ids...)
}

// inOtherUnits returns nil unless a GWP is asked for.
func (p *plan) inOtherUnits(n2oNKg float64) (n2oKg, co2eKg *float64) {
	if p.gwp == 0 {
		return nil, nil
	}
	return new(n2oNKg * N2OPerN2ON), new(n2oNKg * N2OPerN2ON * p.gwp)
}
