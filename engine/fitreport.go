package engine

import (
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/field"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// FitReport is the result of any analysis of field measurements.
type FitReport struct {
	Model  string   `json:"model"`
	Answer []string `json:"answer"` // in sentences
	// FitFigures repeats the only group's figures; it is empty if there are several groups.
	FitFigures
	Groups []FitFigures `json:"groups"`
	Tables []FitTable   `json:"tables"` // the first is the main one
	Plots  []FitPlot    `json:"plots,omitempty"`
	// FactorTable is CSV that [Read] accepts. If the factors found cannot be used, NoFactorTable says why.
	FactorTable   string   `json:"factor_table,omitempty"`
	NoFactorTable string   `json:"no_factor_table,omitempty"`
	Notes         []string `json:"notes"`
	Version       string   `json:"version"`
	Inputs        []Input  `json:"inputs"`
	// Notes holds every note, heaviest first. Warnings repeats the warnings, and WeighedNotes all, with their weights.
	Warnings     []string `json:"warnings"`
	WeighedNotes []Note   `json:"weighed_notes"`
}

// FitFigures holds one group's main figures. A nil field is not part of the analysis, or the data do not determine it.
type FitFigures struct {
	Group string `json:"group,omitempty"`
	N     int    `json:"n,omitempty"`

	// A fitted model. EF is a fraction and Background is kg N2O-N/ha; the precipitation model's are for each metre.
	EF           *float64 `json:"ef,omitempty"`
	EFSE         *float64 `json:"ef_se,omitempty"`
	Background   *float64 `json:"background,omitempty"`
	BackgroundSE *float64 `json:"background_se,omitempty"`
	R2           *float64 `json:"r2,omitempty"`

	// Means of factors, in percent: arithmetic, geometric, bias-corrected geometric and cube-root.
	AM           *float64 `json:"am,omitempty"`
	GM           *float64 `json:"gm,omitempty"`
	GMCorrected  *float64 `json:"gm_corrected,omitempty"`
	CubeRootMean *float64 `json:"cube_root_mean,omitempty"`

	// Validation: modelled on observed through the origin, and errors in kg N2O-N/ha.
	Slope    *float64 `json:"slope,omitempty"`
	BiasKgHa *float64 `json:"bias_kg_ha,omitempty"`
	RMSEKgHa *float64 `json:"rmse_kg_ha,omitempty"`

	// The 95 % interval of the fitted factor or of the chosen mean, in percent.
	LowerPct *float64 `json:"lower_pct,omitempty"`
	UpperPct *float64 `json:"upper_pct,omitempty"`
	// BackgroundCorrelation is between the errors of EF and Background.
	BackgroundCorrelation *float64 `json:"background_correlation,omitempty"`

	// Experiments counts those behind the figures. DF is zero unless they come from the mixed model.
	Experiments int `json:"experiments,omitempty"`
	DF          int `json:"df,omitempty"`
	// The mixed model's variances. For a fitted model, that between experiments is of EF and that within is of the emission.
	// For a mean, both are of the factors in percent, or of their logarithms or cube roots.
	VarianceBetween           *float64 `json:"variance_between,omitempty"`
	VarianceWithin            *float64 `json:"variance_within,omitempty"`
	BackgroundVarianceBetween *float64 `json:"background_variance_between,omitempty"`

	// A treatment's seasonal total from chambers, and its standard error.
	N2ONKgHa   *float64 `json:"n2o_n_kg_ha,omitempty"`
	N2ONSEKgHa *float64 `json:"n2o_n_se_kg_ha,omitempty"`
}

// FitTable is a table of results. A cell is a string, a float64 or nil.
type FitTable struct {
	Title  string   `json:"title"`
	Header []string `json:"header"` // for programs
	Labels []string `json:"labels"` // for people
	Rows   [][]any  `json:"rows"`
	Detail bool     `json:"detail,omitempty"` // a diagnostic, not the answer
}

// FitPlot is a figure on two numeric axes.
type FitPlot struct {
	Title      string      `json:"title"`
	X          string      `json:"x"`
	Y          string      `json:"y,omitempty"`
	Categories []string    `json:"categories,omitempty"` // they label y = 0, 1, 2 … from the top
	Series     []FitSeries `json:"series"`
	Detail     bool        `json:"detail,omitempty"`
	Dates      bool        `json:"dates,omitempty"` // x is days since 1970-01-01
}

// FitSeries is one set of marks. Those with the same name belong together.
type FitSeries struct {
	Name string `json:"name"`
	// Mark is points, line, trace (a line through measurements), guide (a line to compare with), band or bars (outlines to fill),
	// or segments (each two points are one stroke).
	Mark   string       `json:"mark"`
	Points [][2]float64 `json:"points"`
}

func publicReport(r *field.Report, language string) *FitReport {
	public := &FitReport{Model: r.Analysis, Answer: msg.Lines(r.Answer, language), NoFactorTable: r.NoFactors.In(language), Notes: r.Notes.In(language)}
	public.Warnings, public.WeighedNotes = r.Notes.Warnings(language), publicNotes(r.Notes, language)
	for _, group := range r.Groups {
		public.Groups = append(public.Groups, publicFigures(group))
	}
	if len(public.Groups) == 1 {
		public.FitFigures = public.Groups[0]
	}
	for _, table := range r.Tables {
		public.Tables = append(public.Tables, publicFitTable(table, language))
	}
	for _, p := range r.Plots {
		plot := FitPlot{Title: p.Title.In(language), X: p.X.In(language), Y: p.Y.In(language), Detail: p.Detail, Dates: p.Dates}
		for _, category := range p.Categories {
			plot.Categories = append(plot.Categories, category.In(language))
		}
		for _, series := range p.Series {
			plot.Series = append(plot.Series, FitSeries{series.Name.In(language), series.Mark, series.Points})
		}
		public.Plots = append(public.Plots, plot)
	}
	if r.Factors != nil {
		public.FactorTable = string(export.Factors(r.Factors))
	}
	return public
}

func publicFigures(group field.Summary) FitFigures {
	value := func(key string) *float64 {
		if number, given := group.Values[key]; given {
			return known(number)
		}
		return nil
	}
	return FitFigures{
		Group: group.Name, N: group.N,
		EF: value("ef"), EFSE: value("ef_se"), Background: value("background"), BackgroundSE: value("background_se"), R2: value("r2"),
		AM: value("am"), GM: value("gm"), GMCorrected: value("gm_corrected"), CubeRootMean: value("cube_root_mean"),
		Slope: value("slope"), BiasKgHa: value("bias_kg_ha"), RMSEKgHa: value("rmse_kg_ha"),
		LowerPct: value("lower_pct"), UpperPct: value("upper_pct"), BackgroundCorrelation: value("background_correlation"),
		Experiments: int(group.Values["experiments"]), DF: int(group.Values["df"]),
		VarianceBetween: value("variance_between"), VarianceWithin: value("variance_within"), BackgroundVarianceBetween: value("background_variance_between"),
		N2ONKgHa: value("n2o_n_kg_ha"), N2ONSEKgHa: value("n2o_n_se_kg_ha"),
	}
}

func publicFitTable(t field.Table, language string) FitTable {
	table := FitTable{Title: t.Title.In(language), Detail: t.Detail, Rows: make([][]any, len(t.Rows))}
	for _, heading := range t.Headings {
		table.Header, table.Labels = append(table.Header, heading.Key), append(table.Labels, heading.Label.In(language))
	}
	for i, row := range t.Rows {
		cells := make([]any, len(row))
		for j, cell := range row {
			switch value := cell.(type) {
			case msg.Text:
				cells[j] = value.In(language)
			case int:
				cells[j] = float64(value)
			case float64:
				if field.Finite(value) {
					cells[j] = value
				}
			default:
				cells[j] = value
			}
		}
		table.Rows[i] = cells
	}
	return table
}
