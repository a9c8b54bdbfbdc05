package engine

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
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
	inv, err := d.inventory(p, inventory.Changed)
	if err != nil {
		return nil, localise(err, o.Language)
	}
	w, budgeted := &Working{Terms: []Term{}}, map[budget.Place][method.ActivityCount]bool{}
	inv.EachTerm(func(row *activity.Row, t *method.Term) {
		if len(w.Terms) >= most {
			w.MoreTerms++
			return
		}
		if place := (budget.Place{Region: row.Region, Period: row.Period}); row.Budgeted {
			used := budgeted[place]
			used[t.Activity] = true
			budgeted[place] = used
		}
		w.Terms = append(w.Terms, Term{
			File: row.File, Line: int(row.Line), Region: row.Region.Name, Period: row.Period.String(), Land: string(t.Class.Land),
			WaterRegime: string(t.Class.Regime), Crop: t.Class.Crop, Source: method.SourceName(t.Kind, t.Activity),
			Equation: termEquation(t), N2ONKg: t.N2ONKg(), Factors: publicFactors([]*method.Factor{t.Share, t.Factor}, o.Language),
		})
	})
	for _, account := range d.accounts {
		if used, ok := budgeted[account.Place]; ok {
			steps, filled := inv.budget.Working(account)
			w.addSteps(account.Place, slices.DeleteFunc(steps, func(s budget.Step) bool { return !used[s.Source] }), o)
			for _, f := range filled {
				w.Filled = append(w.Filled, msg.T("%s, %s: %s, %s.", "%s，%s：%s，%s。", account.Label(), f.Name, amountOf(f), f.How).In(o.Language))
			}
		}
	}
	return w, nil
}

func amountOf(f budget.Figure) msg.Text {
	return msg.T("%s %s", "%s %s", figure(f.Value), budget.UnitName(string(f.Unit)))
}

func (w *Working) addSteps(place budget.Place, steps []budget.Step, o Options) {
	for _, step := range steps {
		parts := []string{amountOf(step.Figure).In(o.Language)}
		for _, p := range step.Parameters {
			if !slices.Contains(w.Parameters, p.ID) {
				w.Parameters = append(w.Parameters, p.ID)
			}
			parts = append(parts, figure(budget.Changes(o.Parameters).Value(p))+" "+budget.UnitName(p.Unit).In(o.Language))
		}
		w.Budget = append(w.Budget, BudgetStep{
			File: step.File, Line: step.Line, Region: place.Region.Name, Period: place.Period.String(), Name: step.Flow.In(o.Language),
			Source: activity.SourceNames[step.Source], Equation: strings.Join(parts, " × ") + " = " + figure(step.NKg) + " kg N", NKg: step.NKg,
			Filled: step.How.In(o.Language),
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
