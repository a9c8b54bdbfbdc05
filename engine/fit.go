package engine

import (
	"github.com/cropn2o/cropn2o/engine/internal/field"
	"github.com/cropn2o/cropn2o/engine/internal/input"
)

// FitOptions chooses an analysis of field measurements. Its zero value fits emission to N applied.
// Outside Columns, a column is named by its header or by its role.
type FitOptions struct {
	Language string `json:"language,omitempty"` // "en" or "zh"
	// Model is linear, precipitation, distribution, means, plots, residue, chambers,
	// correlation, anova, regression, clusters or validation.
	Model string `json:"model,omitempty"`
	// Columns maps a role (see [FieldTable]) to a header, or to "" for none. The experiment, site, season,
	// plot and N applied may be several headers joined by "+".
	Columns   map[string]string `json:"columns,omitempty"`
	By        []string          `json:"by,omitempty"`        // the columns whose values form groups
	Variables []string          `json:"variables,omitempty"` // for correlation and regression

	Where          map[string][]string `json:"where,omitempty"` // column → the values to keep, or ranges: "5..7", ">=5", "<2023-07-01"
	RequireControl bool                `json:"require_control,omitempty"`
	MinDays        float64             `json:"min_days,omitempty"`
	NoInhibitor    bool                `json:"no_inhibitor,omitempty"`

	Pooled        bool    `json:"pooled,omitempty"`         // treat plots as independent, whatever their experiments
	ThroughOrigin bool    `json:"through_origin,omitempty"` // the line has no background
	Mean          string  `json:"mean,omitempty"`           // am, gm, gm_corrected or cube_root_mean
	Response      string  `json:"response,omitempty"`       // emission or factor
	SimilarityPct float64 `json:"similarity_pct,omitempty"` // for clusters; 95 if zero
	Method        string  `json:"method,omitempty"`         // to validate
	Land          string  `json:"land,omitempty"`           // that the factors are for: upland or paddy

	// Units gives a column's unit, such as "g N2O-N/ha/d" or "fraction", whatever its header says.
	Units map[string]string `json:"units,omitempty"`
	// Dates is ymd, dmy, mdy or days (day numbers), for a column that does not decide it.
	Dates string `json:"dates,omitempty"`
	// MaxGapDays is the longest gap between two samplings that a total bridges. If zero, it follows from the usual interval.
	MaxGapDays float64 `json:"max_gap,omitempty"`
	// Merge maps a column to spellings, and each to the value that it counts as.
	Merge map[string]map[string]string `json:"merge,omitempty"`
	// BackgroundBasis is annual or seasonal, for the factor table. If empty, it follows from the plots.
	BackgroundBasis string `json:"background_basis,omitempty"`
}

// Fit analyses a table of field measurements.
func Fit(file File, options FitOptions) (*FitReport, error) {
	o := options
	frame, err := input.ReadFrame(file.internal())
	if err != nil {
		return nil, localise(err, o.Language)
	}
	report, err := field.Analyse(frame, field.Options{
		Model: o.Model, Columns: o.Columns, By: o.By, Variables: o.Variables,
		Where: o.Where, RequireControl: o.RequireControl, MinDays: o.MinDays, NoInhibitor: o.NoInhibitor,
		Pooled: o.Pooled, ThroughOrigin: o.ThroughOrigin, Mean: o.Mean, Response: o.Response, SimilarityPct: o.SimilarityPct, Method: o.Method, Land: o.Land,
		Units: o.Units, Dates: o.Dates, MaxGapDays: o.MaxGapDays, Merge: o.Merge, BackgroundBasis: o.BackgroundBasis,
	})
	if err != nil {
		return nil, localise(err, o.Language)
	}
	public := publicReport(report, o.Language)
	public.Version, public.Inputs = Version, hashes([]File{file})
	return public, nil
}

// FieldExample returns a table from the papers: zou2005-table1, zou2005-table2 or zou2009-table1;
// or made-up-chambers, which shows the form of chamber data and is no measurement.
func FieldExample(id string) (File, bool) {
	text, exists := field.Examples[id]
	return File{Name: id + ".csv", Data: []byte(text)}, exists
}
