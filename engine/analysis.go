package engine

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/uncertainty"
)

// Analysis explains the uncertainty of one total. Masses are kg N2O-N a year.
type Analysis struct {
	N2ONKg float64 `json:"n2o_n_kg"`
	// Modes holds the total under each correlation mode, by both techniques.
	Modes []Mode `json:"modes"`
	// Shares holds the share of Monte Carlo draws in each of equal bins from FromKg to ToKg.
	FromKg float64   `json:"from_kg"`
	ToKg   float64   `json:"to_kg"`
	Shares []float64 `json:"shares"`
	// Causes is sorted from the largest share down.
	Causes []Cause `json:"causes"`
}

// Mode is a total under one correlation mode.
type Mode struct {
	Correlation string `json:"correlation"`
	Propagation Row    `json:"propagation"`
	MonteCarlo  Row    `json:"montecarlo"`
}

// Cause says how far one factor or one activity alone moves a total, to first order.
type Cause struct {
	Name        string  `json:"name"`
	BelowKg     float64 `json:"below_kg"`
	AboveKg     float64 `json:"above_kg"`
	VariancePct float64 `json:"variance_pct"`
	// Kind is "factor" or "activity". ID is then the factor's, or a source of [ActivityRule].
	Kind string `json:"kind"`
	ID   string `json:"id"`
}

var activityLabels = [method.ActivityCount]msg.Text{
	method.SourceLabels[0], method.SourceLabels[1], method.SourceLabels[2], msg.T("area", "面积"), msg.T("organic soil", "有机土壤"),
}

// Analyse explains the uncertainty of the total that o.Where selects. o.By and o.Uncertainty are not used.
func (d *Data) Analyse(o Options) (*Analysis, error) {
	a := &Analysis{}
	o.By, o.Uncertainty, o.Correlation = []string{}, "montecarlo", cmp.Or(o.Correlation, "shared")
	if err := o.Check(); err != nil {
		return nil, err
	}
	for i, correlation := range []string{"shared", "rows", "full"} {
		if o.Progress != nil {
			o.Progress(float64(i) / 3)
		}
		if err := d.analyseMode(a, o, correlation); err != nil {
			return nil, localise(err, o.Language)
		}
	}
	return a, nil
}

func (d *Data) analyseMode(a *Analysis, o Options, correlation string) error {
	isChosen := correlation == o.Correlation
	o.Correlation, o.Progress = correlation, nil
	p, err := d.plan(o)
	if err != nil {
		return err
	}
	_, grouping, err := d.grouping(p, inventory.Changed)
	if err != nil || len(grouping.Groups) == 0 {
		return cmp.Or(err, msg.Fail("The method covers nothing in this selection.", "该方法不涵盖所选范围内的任何数据。"))
	}
	total, simulated := grouping.Groups[0], p.intervals()
	mode := Mode{correlation, p.row(total, false), p.row(total, false)}
	simulated.fill(&mode.MonteCarlo, total)
	(&intervals{plan: p}).fill(&mode.Propagation, total)
	a.Modes = append(a.Modes, mode)
	if isChosen {
		const bins = 48
		a.N2ONKg, a.Causes = total.N2ONKg(), causes(total, p)
		a.FromKg, a.ToKg, a.Shares = simulated.simulation.Histogram(simulated.simulation.Draw(total.Entries), bins)
		a.FromKg, a.ToKg = a.FromKg/float64(total.Periods), a.ToKg/float64(total.Periods)
	}
	return nil
}

func causes(total *inventory.Group, p *plan) []Cause {
	var causes []Cause
	variance := 0.0
	for _, c := range uncertainty.Causes(total.AnnualEntries(), p.model) {
		name, kind, id := msg.T("Activity: %s", "活动数据：%s", activityLabels[c.Activity]), "activity", method.ActivityNames[c.Activity]
		if c.Factor != nil {
			name, kind, id = msg.T("Factor: %s", "因子：%s", c.Factor.Name), "factor", c.Factor.ID
		}
		if width := c.Below + c.Above; width > 0 {
			causes, variance = append(causes, Cause{name.In(p.Language), c.Below, c.Above, width * width, kind, id}), variance+width*width
		}
	}
	for i := range causes {
		causes[i].VariancePct *= 100 / variance
	}
	slices.SortStableFunc(causes, func(a, b Cause) int { return cmp.Compare(b.VariancePct, a.VariancePct) })
	return causes
}
