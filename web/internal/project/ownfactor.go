package project

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
)

// OwnFactorFile is the name that the typed factors have in messages and results.
const OwnFactorFile = "own-factors.csv"

// OwnFactor is one line of the page's factor table, as typed: the engine judges it like any file.
type OwnFactor struct {
	Region         string `json:"region,omitempty"`
	Land           string `json:"land,omitempty"`
	WaterRegime    string `json:"water_regime,omitempty"`
	Crop           string `json:"crop,omitempty"`
	Source         string `json:"source,omitempty"`
	EFPct          string `json:"ef_pct,omitempty"`
	LowerPct       string `json:"lower_pct,omitempty"`
	UpperPct       string `json:"upper_pct,omitempty"`
	BackgroundKgHa string `json:"background_kg_ha,omitempty"`
	Reference      string `json:"reference,omitempty"`
}

// OwnFactorTable returns the typed factors as CSV, or nil if no line has a value yet.
// An unfinished line stays as a blank one, so that line numbers in messages match the page.
func (p *Project) OwnFactorTable() []byte {
	hasValue := func(f OwnFactor) bool { return f.EFPct != "" || f.BackgroundKgHa != "" }
	if !slices.ContainsFunc(p.OwnFactors, hasValue) {
		return nil
	}
	header := []string{"region", "land", "water_regime", "crop", "source", "ef_pct", "lower_pct", "upper_pct", "background_kg_ha", "reference"}
	var rows [][]any
	for _, f := range p.OwnFactors {
		if !hasValue(f) {
			f = OwnFactor{}
		}
		rows = append(rows, []any{f.Region, f.Land, f.WaterRegime, f.Crop, f.Source, f.EFPct, f.LowerPct, f.UpperPct, f.BackgroundKgHa, f.Reference})
	}
	return engine.CSV(header, rows)
}
