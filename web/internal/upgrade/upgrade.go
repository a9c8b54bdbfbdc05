// Package upgrade finds out which of the defaults that changed after release 1.0.0 touch a project of that release.
package upgrade

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
)

// Inventory returns the IDs of the changes that touch the inventory.
var Inventory = job.Define("upgrade", func(c *job.Context, o engine.Options) ([]string, error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return nil, err
	}
	e := &evidence{options: o, data: data}
	e.options.Method = cmp.Or(o.Method, "gao2011")
	if e.result, err = e.calc(o.Variant); err != nil {
		return nil, err
	}
	var ids []string
	for _, change := range changes {
		if change.touches != nil && change.touches(e) {
			ids = append(ids, change.id)
		}
	}
	return ids, nil
})

// Field returns the IDs of the changes that touch the analysis of the job's one file.
var Field = job.Define("upgrade-field", func(c *job.Context, o engine.FitOptions) ([]string, error) {
	file, isExample := engine.FieldExample(c.Files[0].Example)
	if !isExample {
		file = c.Open(c.Files[0])
	}
	answer := func(o engine.FitOptions) []string {
		report, err := engine.Fit(file, o)
		if err != nil {
			return nil // a failure is an outcome too
		}
		return report.Answer
	}
	pooled, bridged, present := o, o, answer(o)
	pooled.Pooled, bridged.MaxGapDays = true, cmp.Or(o.MaxGapDays, anyGapDays)
	var ids []string
	if !slices.Equal(present, answer(pooled)) {
		ids = append(ids, mixedModel)
	}
	if !slices.Equal(present, answer(bridged)) {
		ids = append(ids, fieldSeasons)
	}
	return ids, nil
})

// evidence is what a project gives in this release.
type evidence struct {
	options engine.Options
	data    *engine.Data
	result  *engine.Result // the baseline by period, land and water regime
}

func (e *evidence) calc(variant string) (*engine.Result, error) {
	o := e.options
	o.Variant, o.Scenario, o.Uncertainty, o.By = variant, nil, "none", []string{"period", "land", "water_regime"}
	return e.data.Calc(o)
}

func (e *evidence) hasRow(is func(row *engine.Row) bool) bool {
	return slices.ContainsFunc(e.result.Rows, func(row engine.Row) bool { return is(&row) })
}

func (e *evidence) usesFactor(idPrefix string, is func(f engine.Factor) bool) bool {
	return slices.ContainsFunc(e.result.Factors, func(f engine.Factor) bool { return strings.HasPrefix(f.ID, idPrefix) && is(f) })
}

func (e *evidence) hasTable(is func(table engine.Table) bool) bool {
	return slices.ContainsFunc(e.data.Tables(), is)
}

func (e *evidence) hasIntervals() bool { return e.options.Uncertainty != "none" }

func (e *evidence) fillsGaps() bool { return e.result.Filled > 0 }

func (e *evidence) spansYears() bool {
	isOtherPeriod := func(row *engine.Row) bool { return row.Key("period") != e.result.Rows[0].Key("period") }
	return e.hasIntervals() && e.options.YearCorrelation == nil && e.hasRow(isOtherPeriod)
}

func (e *evidence) splitsStatistics() bool {
	return e.hasIntervals() && e.options.Correlation == "rows" && e.hasTable(func(t engine.Table) bool { return t.Kind == "statistics" })
}

func (e *evidence) hasOwnFactorsUnderGao() bool {
	return e.options.Method == "gao2011" && e.usesFactor("own/", func(f engine.Factor) bool { return f.Unit == "%" })
}

// movesABackground knows that in release 1.0.0 the method chose the area: arable for Lu's, and otherwise sown.
func (e *evidence) movesABackground() bool {
	wasAnnual := e.options.Method == "lu2006"
	hasMoved := func(f engine.Factor) bool { return f.Basis != "" && (f.Basis == "annual") != wasAnnual }
	return e.hasRow(func(row *engine.Row) bool { return row.ArableHa != nil }) && (e.usesFactor("own/", hasMoved) || e.usesFactor("zou2005/", hasMoved))
}

func (e *evidence) usesShepherd() bool { return e.options.Method == "shepherd2015" }

func (e *evidence) lacksRegionalFactors() bool {
	if !e.usesShepherd() || e.options.Variant != "" {
		return false
	}
	regional, err := e.calc("regional")
	return err == nil && !slices.EqualFunc(regional.Rows, e.result.Rows, func(a, b engine.Row) bool { return a.N2ONKg == b.N2ONKg })
}

func (e *evidence) mayIrrigateDryLand() bool {
	givesClimate := func(t engine.Table) bool {
		return slices.ContainsFunc(t.Columns, func(c engine.Column) bool { return c.Meaning == "climate" })
	}
	return strings.HasPrefix(e.options.Method, "ipcc2019") && e.options.Indirect && e.hasTable(givesClimate) && e.hasRow(isPaddy)
}

func (e *evidence) usesZousStraw() bool {
	return e.usesFactor("zou2005/", func(f engine.Factor) bool { return strings.Contains(f.ID, "residue") })
}

func (e *evidence) splitsTheBaseline() bool {
	return slices.ContainsFunc(e.options.Scenario, func(c engine.Change) bool { return c.Action == "regime" }) &&
		e.hasRow(func(row *engine.Row) bool { return isPaddy(row) && row.Key("water_regime") == "" })
}

func isPaddy(row *engine.Row) bool { return row.Key("land") == "paddy" }
