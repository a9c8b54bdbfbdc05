package engine

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// Working shows how a result came about.
type Working struct {
	Terms []Term `json:"terms"`
	// MoreTerms counts the terms beyond the limit.
	MoreTerms int `json:"more_terms,omitempty"`
	// Budget shows how statistics became the N of those terms, before it was divided by land.
	Budget []BudgetStep `json:"budget,omitempty"`
	// Parameters holds the IDs of the budget's parameters that those steps use.
	Parameters []string `json:"parameters,omitempty"`
	// Filled says, for each statistic behind those terms that was filled in, its value and where that comes from.
	Filled []string `json:"filled,omitempty"`
}

// Term is one quantity of activity times one factor.
type Term struct {
	File        string   `json:"file"`
	Line        int      `json:"line,omitempty"` // 0 for a row that the budget made
	Region      string   `json:"region"`
	Period      string   `json:"period"`
	Land        string   `json:"land"`
	WaterRegime string   `json:"water_regime,omitempty"`
	Crop        string   `json:"crop,omitempty"`
	Source      string   `json:"source"`
	Equation    string   `json:"equation"`
	N2ONKg      float64  `json:"n2o_n_kg"`
	Factors     []Factor `json:"factors"`
}

// BudgetStep is the N that one statistic brings.
type BudgetStep struct {
	File     string  `json:"file"`
	Line     int     `json:"line"`
	Region   string  `json:"region"`
	Period   string  `json:"period"`
	Name     string  `json:"name"`
	Source   string  `json:"source"`
	Equation string  `json:"equation"`
	NKg      float64 `json:"n_kg"`
	// Filled says how the statistic was filled in; "" if it was given.
	Filled string `json:"filled,omitempty"`
}

// Explain returns the first terms, up to most, of what o.Where selects.
func (d *Data) Explain(o Options, most int) (*Working, error) {
	p, err := d.plan(o)
	if err != nil {
		return nil, localise(err, o.Language)
	}
	inv, err := d.inventory(p, scenario)
	if err != nil {
		return nil, localise(err, o.Language)
	}
	w, budgeted := &Working{Terms: []Term{}}, map[budget.Place][3]bool{}
	inv.EachTerm(p.filter, func(row *activity.Row, t *method.Term) bool {
		if len(w.Terms) >= most {
			w.MoreTerms++
			return true
		}
		if sources := budgeted[budget.Place{Region: row.Region, Period: row.Period}]; row.Line == 0 && t.Activity < method.Area {
			sources[t.Activity] = true
			budgeted[budget.Place{Region: row.Region, Period: row.Period}] = sources
		}
		w.Terms = append(w.Terms, Term{
			File: row.File, Line: int(row.Line), Region: row.Region.Name, Period: row.Period.String(), Land: string(row.Land),
			WaterRegime: string(t.Class.Regime), Crop: row.Crop, Source: method.SourceName(t.Kind, t.Activity),
			Equation: termEquation(t), N2ONKg: t.N2ONKg(), Factors: publicFactors([]*method.Factor{t.Share, t.Factor}, o.Language),
		})
		return true
	})
	for _, account := range d.accounts {
		if sources, ok := budgeted[account.Place]; ok {
			w.addSteps(account, sources, o)
		}
	}
	return w, nil
}

func (w *Working) addSteps(account *budget.Account, sources [3]bool, o Options) {
	for _, step := range account.Steps(o.Parameters) {
		if !sources[step.Source] {
			continue
		}
		s := step.Statistic
		parts := []string{figure(s.Value) + " " + budget.UnitName(string(activity.Items[s.Item])).In(o.Language)}
		for _, p := range step.Parameters {
			if !slices.Contains(w.Parameters, p.ID) {
				w.Parameters = append(w.Parameters, p.ID)
			}
			parts = append(parts, figure(budget.Changes(o.Parameters).Value(p))+" "+budget.UnitName(p.Unit).In(o.Language))
		}
		w.Budget = append(w.Budget, BudgetStep{
			File: s.File, Line: s.Line, Region: s.Region.Name, Period: s.Period.String(), Name: step.Name.In(o.Language),
			Source: activity.SourceNames[step.Source], Equation: strings.Join(parts, " × ") + " = " + figure(step.NKg) + " kg N", NKg: step.NKg,
		})
	}
}

func termEquation(t *method.Term) string {
	parts := []string{figure(t.Quantity) + " kg N"}
	if t.Activity >= method.Area {
		parts[0] = figure(t.Quantity) + " ha"
	}
	if t.Deduction != 0 {
		parts = append(parts, figure(1-t.Deduction))
	}
	if t.PrecipitationM != 0 || t.Amount == 0 && t.Quantity != 0 {
		parts = append(parts, figure(t.PrecipitationM)+" m")
	}
	for _, f := range publicFactors([]*method.Factor{t.Share, t.Factor}, "en") {
		parts = append(parts, figure(f.Value)+" "+f.Unit)
	}
	return strings.Join(parts, " × ") + " = " + figure(t.N2ONKg()) + " kg N2O-N"
}

// figure writes six significant digits, enough to check a product by hand, and groups the thousands.
func figure(value float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', 5, 64), 64) // its own output
	text := strconv.FormatFloat(rounded, 'f', -1, 64)
	for at := strings.IndexByte(text+".", '.') - 3; at > 0 && text[at-1] != '-'; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}
