package engine

import (
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// Result is a table of emissions.
type Result struct {
	Rows []Row    `json:"rows"`
	By   []string `json:"by"`
	Provenance
}

// Provenance says how a result came about.
type Provenance struct {
	// Notes holds every note, heaviest first. Warnings repeats the warnings, and WeighedNotes all, with weight and scope.
	Notes        []string `json:"notes"`
	Warnings     []string `json:"warnings"`
	WeighedNotes []Note   `json:"weighed_notes"`

	Version     string   `json:"version"`
	Method      string   `json:"method"`
	Variant     string   `json:"variant,omitempty"`
	Uncertainty string   `json:"uncertainty"`
	Correlation string   `json:"correlation"`
	Draws       int      `json:"draws,omitempty"`
	Seed        *int64   `json:"seed,omitempty"`
	Factors     []Factor `json:"factors"`
	Inputs      []Input  `json:"inputs"`

	// Covers, LeavesOut and Equation describe the terms of this result, own factors and chosen sources included.
	Covers    string `json:"covers"`
	LeavesOut string `json:"leaves_out"`
	Equation  string `json:"equation"`

	Gaps string `json:"gaps"`
	// Filled counts the figures of the selection that were filled in from other years.
	Filled          int     `json:"filled"`
	YearCorrelation float64 `json:"year_correlation"`
	GWP             string  `json:"gwp,omitempty"`
	// TooNarrow is true if propagation understates an interval that Monte Carlo would get right. A warning says so.
	TooNarrow bool `json:"too_narrow,omitempty"`
}

// Factor is an emission factor with its 95 % limits.
type Factor struct {
	ID          string  `json:"id"`
	Name        string  `json:"name"`
	Value       float64 `json:"value"`
	Lower       float64 `json:"lower"`
	Upper       float64 `json:"upper"`
	Unit        string  `json:"unit"` // "%" or "kg N2O-N/ha"
	Source      string  `json:"source"`
	Transcribed bool    `json:"transcribed,omitempty"` // from a transcription, not from the source itself
	// Basis says of a background whether it is "annual", for arable area, or "seasonal", for sown area.
	Basis string `json:"basis,omitempty"`
}

func publicFactors(factors []*method.Factor, language string) []Factor {
	public := []Factor{}
	for _, f := range factors {
		if f != nil {
			value, lower, upper, unit := f.Printed()
			public = append(public, Factor{f.ID, f.Name.In(language), tidy(value), tidy(lower), tidy(upper), unit, f.Source, f.Transcribed, string(f.Basis())})
		}
	}
	return public
}

// tidy removes the binary noise that converting a printed value to a fraction and back leaves.
func tidy(value float64) float64 { return math.Round(value*1e12) / 1e12 }

// Row holds one group's annual values. Masses of emission are kg N2O-N. A nil field is unknown or was not asked for.
type Row struct {
	Region      *string `json:"region,omitempty"`
	Zone        *string `json:"zone,omitempty"`
	Period      *string `json:"period,omitempty"`
	Decade      *string `json:"decade,omitempty"`
	Land        *string `json:"land,omitempty"`
	WaterRegime *string `json:"water_regime,omitempty"`
	Crop        *string `json:"crop,omitempty"`
	Source      *string `json:"source,omitempty"`

	NInputKg     float64  `json:"n_input_kg"` // applied, and covered by the method
	AreaHa       *float64 `json:"area_ha"`
	InducedKg    float64  `json:"induced_kg"`
	BackgroundKg float64  `json:"background_kg"`
	N2ONKg       float64  `json:"n2o_n_kg"` // induced, background, indirect and organic soil together
	LowerKg      *float64 `json:"lower_kg"`
	UpperKg      *float64 `json:"upper_kg"`

	IndirectKg    *float64 `json:"indirect_kg,omitempty"`
	OrganicSoilKg *float64 `json:"organic_soil_kg,omitempty"`
	ArableHa      *float64 `json:"arable_ha,omitempty"`
	SharePct      *float64 `json:"share_pct,omitempty"` // of all sources together
	KgPerTGrain   *float64 `json:"n2o_n_kg_per_t_grain,omitempty"`
	Periods       int      `json:"periods"` // how many the mean runs over

	// Monte Carlo only: the draws' mean and median, and the standard errors of the limits.
	MeanKg    *float64 `json:"mean_kg,omitempty"`
	MedianKg  *float64 `json:"median_kg,omitempty"`
	LowerSEKg *float64 `json:"lower_se_kg,omitempty"`
	UpperSEKg *float64 `json:"upper_se_kg,omitempty"`

	// With a scenario, the fields above are the scenario's.
	BaselineKg        *float64 `json:"baseline_kg,omitempty"`
	BaselineLowerKg   *float64 `json:"baseline_lower_kg,omitempty"`
	BaselineUpperKg   *float64 `json:"baseline_upper_kg,omitempty"`
	DifferenceKg      *float64 `json:"difference_kg,omitempty"`
	DifferenceLowerKg *float64 `json:"difference_lower_kg,omitempty"`
	DifferenceUpperKg *float64 `json:"difference_upper_kg,omitempty"`

	// The two parts of IndirectKg.
	VolatilisedKg *float64 `json:"volatilised_kg,omitempty"`
	LeachedKg     *float64 `json:"leached_kg,omitempty"`
	// With [Options.GWP]: N2ONKg as kg of N2O and of CO2 equivalent.
	N2OKg  *float64 `json:"n2o_kg,omitempty"`
	CO2eKg *float64 `json:"co2e_kg,omitempty"`

	// Gap is "filled" if 2 % or more of the row rests on filled figures, and "break" if a gap of that size is left in it.
	Gap string `json:"gap,omitempty"`
	// Warning says in short what the result's warnings say of this row. It leaves out those that concern all rows alike.
	Warning string `json:"warning,omitempty"`
}

func (r *Row) keyFields() [len(inventory.KeyNames)]**string {
	return [...]**string{&r.Region, &r.Zone, &r.Period, &r.Decade, &r.Land, &r.WaterRegime, &r.Crop, &r.Source}
}

// Key returns the row's value for a key of [Options.By]; "" if it has none.
func (r *Row) Key(name string) string {
	for key, field := range r.keyFields() {
		if inventory.KeyNames[key] == name {
			return valueOr(*field, "")
		}
	}
	return ""
}

// known returns nil for NaN.
func known(value float64) *float64 {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return nil
	}
	return &value
}

const fixedColumns = 7

var columnNames = [...]string{
	"n_input_kg", "area_ha", "induced_kg", "background_kg", "n2o_n_kg", "lower_kg", "upper_kg",
	"indirect_kg", "organic_soil_kg", "arable_ha", "share_pct", "n2o_n_kg_per_t_grain", "mean_kg", "median_kg", "lower_se_kg", "upper_se_kg",
	"baseline_kg", "baseline_lower_kg", "baseline_upper_kg", "difference_kg", "difference_lower_kg", "difference_upper_kg",
	"volatilised_kg", "leached_kg", "n2o_kg", "co2e_kg",
}

func (r *Row) columns() [len(columnNames)]*float64 {
	return [...]*float64{
		&r.NInputKg, r.AreaHa, &r.InducedKg, &r.BackgroundKg, &r.N2ONKg, r.LowerKg, r.UpperKg,
		r.IndirectKg, r.OrganicSoilKg, r.ArableHa, r.SharePct, r.KgPerTGrain, r.MeanKg, r.MedianKg, r.LowerSEKg, r.UpperSEKg,
		r.BaselineKg, r.BaselineLowerKg, r.BaselineUpperKg, r.DifferenceKg, r.DifferenceLowerKg, r.DifferenceUpperKg,
		r.VolatilisedKg, r.LeachedKg, r.N2OKg, r.CO2eKg,
	}
}

// Cells returns the result as a table: the keys, the seven fixed columns, then those that any row has,
// and last the warnings about each row, if there are any.
// A cell is a string, a float64 or nil.
func (r *Result) Cells() (header []string, rows [][]any) {
	var used [len(columnNames)]bool
	for i := range r.Rows {
		for column, value := range r.Rows[i].columns() {
			used[column] = used[column] || value != nil
		}
	}
	header = append(header, r.By...)
	for column, name := range columnNames {
		if used[column] = used[column] || column < fixedColumns; used[column] {
			header = append(header, name)
		}
	}
	warnings := r.rowWarnings()
	if warnings != nil {
		header = append(header, "warning")
	}
	for i := range r.Rows {
		var cells []any
		for _, key := range r.By {
			cells = append(cells, r.Rows[i].Key(key))
		}
		for column, value := range r.Rows[i].columns() {
			if used[column] && value == nil {
				cells = append(cells, nil)
			} else if used[column] {
				cells = append(cells, *value)
			}
		}
		if warnings != nil {
			cells = append(cells, warnings[i])
		}
		rows = append(rows, cells)
	}
	return header, rows
}

// rowWarnings returns each row's own warning with those that concern all rows; nil if there are none.
func (r *Result) rowWarnings() []string {
	var general []string
	for _, note := range r.WeighedNotes {
		if note.Weight == msg.Warning.String() && !note.OnRows {
			general = append(general, note.Text)
		}
	}
	if general == nil && !slices.ContainsFunc(r.Rows, func(row Row) bool { return row.Warning != "" }) {
		return nil
	}
	warnings, ofAll := make([]string, len(r.Rows)), strings.Join(general, " ")
	for i := range r.Rows {
		warnings[i] = strings.TrimSpace(r.Rows[i].Warning + " " + ofAll)
	}
	return warnings
}

// CSV writes cells so that Excel opens them properly and no text can start a formula.
func CSV(header []string, rows [][]any) []byte { return table.WriteCSV(header, rows) }
