package engine

import "github.com/cropn2o/cropn2o/engine/internal/papers"

// Case is one published result, computed again.
type Case struct {
	ID     string `json:"id"`
	Paper  string `json:"paper"`
	Title  string `json:"title"`
	Reason string `json:"reason"` // why the values differ, or agree
	// Verdict is "agrees", "differs" (for a known reason) or "unrepeatable" (the paper's inputs are not published).
	Verdict     string `json:"verdict"`
	VerdictText string `json:"verdict_text"`
	// Difference says in a few words how far our values lie from the paper's.
	Difference string      `json:"difference"`
	Values     []CaseValue `json:"values"`
	Setup      *CaseSetup  `json:"setup,omitempty"`
}

// CaseValue sets one of our numbers beside the paper's. Either is nil where there is none.
type CaseValue struct {
	Label string   `json:"label"`
	Unit  string   `json:"unit"`
	Ours  *float64 `json:"ours"`
	Paper *float64 `json:"paper"`
}

// CaseSetup holds what it takes to repeat a case: an example, a table or both, with options;
// or else a field example with a model, whose plots are pooled.
type CaseSetup struct {
	Example      string  `json:"example,omitempty"`
	File         string  `json:"file,omitempty"`
	Table        string  `json:"table,omitempty"`
	Options      Options `json:"options,omitzero"`
	Period       string  `json:"period,omitempty"`
	Layers       string  `json:"layers,omitempty"` // set if the case is a grid; see [GridOptions]
	FieldExample string  `json:"field_example,omitempty"`
	FieldModel   string  `json:"field_model,omitempty"`
}

// Reproduce computes every value of the papers that can be computed from published inputs.
func Reproduce(language string) []Case {
	var cases []Case
	for _, c := range papers.All() {
		values := c.Compute()
		public := Case{
			ID: c.ID, Paper: c.Paper, Title: c.Title.In(language), Reason: c.Reason.In(language),
			Verdict: string(c.Verdict), VerdictText: c.Verdict.Text().In(language), Difference: c.Difference(values).In(language),
		}
		for _, v := range values {
			public.Values = append(public.Values, CaseValue{v.Label.In(language), v.Unit, known(v.Ours), known(v.Paper)})
		}
		if s := c.Setup; s != nil {
			public.Setup = &CaseSetup{
				Example: s.Example.ID, File: s.File, Table: s.Table, Period: s.Period, FieldExample: s.FieldExample, FieldModel: s.FieldModel,
				Options: Options{Method: s.Method, Indirect: s.Indirect, Parameters: s.Parameters, Gaps: "none"},
			}
			if s.OnLayers {
				public.Setup.Layers = "china"
			}
			if s.SyntheticOnly {
				public.Setup.Options.Sources = []string{"synthetic"}
			}
			if s.MoveTo != "" {
				public.Setup.Options.Scenario = []Change{{Action: "regime", Value: 100, To: s.MoveTo}}
			}
		}
		cases = append(cases, public)
	}
	return cases
}
