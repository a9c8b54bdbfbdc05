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
	// Columns maps a role (see [FieldTable]) to a header, or to "" for none. The experiment may be several headers joined by "+".
	Columns   map[string]string `json:"columns,omitempty"`
	By        []string          `json:"by,omitempty"`        // the columns whose values form groups
	Variables []string          `json:"variables,omitempty"` // for correlation and regression

	Where          map[string][]string `json:"where,omitempty"` // column → the values to keep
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
	})
	if err != nil {
		return nil, localise(err, o.Language)
	}
	public := publicReport(report, o.Language)
	public.Version, public.Inputs = Version, hashes([]File{file})
	return public, nil
}

// FieldTable lists a table's columns and the roles that they can play, for a user to match them.
type FieldTable struct {
	Rows    int           `json:"rows"`
	Columns []FieldColumn `json:"columns"`
	Roles   []FieldRole   `json:"roles"`
}

// FieldColumn is one column of a field table.
type FieldColumn struct {
	Header  string   `json:"header"`
	Filled  int      `json:"filled"` // cells
	Numeric bool     `json:"numeric"`
	Levels  []string `json:"levels,omitempty"` // its distinct values, if they are few
}

// FieldRole is something that a column can mean.
type FieldRole struct {
	Key     string `json:"key"`
	Label   string `json:"label"`
	Numeric bool   `json:"numeric"`
	Header  string `json:"header,omitempty"` // of the column that is recognised for it
}

// FieldTable reads the file as field measurements and describes it.
func (f File) FieldTable(language string) (*FieldTable, error) {
	frame, err := input.ReadFrame(f.internal())
	if err != nil {
		return nil, localise(err, language)
	}
	table, recognised := &FieldTable{Rows: len(frame.Lines)}, field.Recognise(frame.Headers)
	for _, column := range field.Describe(frame) {
		table.Columns = append(table.Columns, FieldColumn(column))
	}
	for _, role := range field.Roles {
		table.Roles = append(table.Roles, FieldRole{role.Key, role.Label.In(language), role.Numeric, recognised[role.Key]})
	}
	return table, nil
}

// FieldExample returns a table from the papers: zou2005-table1, zou2005-table2 or zou2009-table1.
func FieldExample(id string) (File, bool) {
	text, exists := field.Examples[id]
	return File{Name: id + ".csv", Data: []byte(text)}, exists
}
