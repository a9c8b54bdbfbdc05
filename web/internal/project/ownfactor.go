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
	// Term names the indirect factor or share, or organic soil, that the line replaces; empty for the direct factor.
	Term                string `json:"term,omitempty"`
	BackgroundBasis     string `json:"background_basis,omitempty"` // annual or seasonal
	BackgroundLowerKgHa string `json:"background_lower_kg_ha,omitempty"`
	BackgroundUpperKgHa string `json:"background_upper_kg_ha,omitempty"`
}

// HasValue is false for a line that is not finished.
func (f OwnFactor) HasValue() bool { return f.EFPct != "" || f.BackgroundKgHa != "" }

// OwnFactorTable returns the typed factors as CSV, or nil if no line has a value yet.
// An unfinished line stays as a blank one, so that line numbers in messages match the page.
func (p *Project) OwnFactorTable() []byte {
	if !slices.ContainsFunc(p.OwnFactors, OwnFactor.HasValue) {
		return nil
	}
	header := []string{
		"region", "land", "water_regime", "crop", "source", "ef_pct", "lower_pct", "upper_pct", "background_kg_ha", "reference",
		"term", "background_basis", "background_lower_kg_ha", "background_upper_kg_ha",
	}
	var rows [][]any
	for _, f := range p.OwnFactors {
		if !f.HasValue() {
			f = OwnFactor{}
		}
		rows = append(rows, []any{
			f.Region, f.Land, f.WaterRegime, f.Crop, f.Source, f.EFPct, f.LowerPct, f.UpperPct, f.BackgroundKgHa, f.Reference,
			f.Term, f.BackgroundBasis, f.BackgroundLowerKgHa, f.BackgroundUpperKgHa,
		})
	}
	return engine.CSV(header, rows)
}
