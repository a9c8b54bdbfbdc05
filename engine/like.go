package engine

import (
	"encoding/json"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// MethodRange holds the least and the most kg N2O-N that other methods give for one period.
type MethodRange struct {
	Period  string   `json:"period"`
	LeastKg float64  `json:"least_kg"`
	MostKg  float64  `json:"most_kg"`
	Methods []string `json:"methods"` // IDs
}

// LikeMethods returns, for each period that o.Where selects, the range of the other methods of like scope: those that leave out
// the same parts of these data, and that have a background emission if the result has one. They use their published factors.
// It is empty if there is no such method.
func (d *Data) LikeMethods(o Options) ([]MethodRange, error) {
	ranges, err := d.methodRanges(o)
	return ranges, localise(err, o.Language)
}

func (d *Data) methodRanges(o Options) ([]MethodRange, error) {
	o.By = []string{"period"}
	p, err := d.plan(o)
	if err != nil {
		return nil, err
	}
	inv, grouping, err := d.grouping(p, inventory.Changed)
	if err != nil {
		return nil, err
	}
	others := slices.DeleteFunc(slices.Clone(d.methodTotals(p)), func(t methodTotal) bool { return t.id == p.Method || !t.scope.IsLike(&inv.Scope) })
	ranges := []MethodRange{}
	for _, g := range grouping.Groups {
		r := MethodRange{Period: g.Values[inventory.Period], LeastKg: math.Inf(1), MostKg: math.Inf(-1)}
		for _, other := range others {
			if kg, hasPeriod := other.byPeriodKg[r.Period]; hasPeriod {
				r.LeastKg, r.MostKg, r.Methods = min(r.LeastKg, kg), max(r.MostKg, kg), append(r.Methods, other.id)
			}
		}
		if r.Methods != nil {
			ranges = append(ranges, r)
		}
	}
	return ranges, nil
}

type methodTotal struct {
	id         string
	scope      method.Scope
	byPeriodKg map[string]float64
}

// cachedMethodTotals does not depend on the chosen method, so a change of method finds it ready.
type cachedMethodTotals struct {
	key    string
	totals []methodTotal
}

// methodTotals returns the series under each method that the data can feed.
func (d *Data) methodTotals(p *plan) []methodTotal {
	s := p.settings
	key, _ := json.Marshal([]any{s.Ignore, p.Indirect, p.Parameters, p.Gaps, s.Selection, p.Scenario}) // an inventory has taken these values
	if d.likeMethods.key == string(key) {
		return d.likeMethods.totals
	}
	d.likeMethods = cachedMethodTotals{key: string(key)}
	published := d.withoutOwnFactors()
	for _, m := range method.All {
		s.Method, s.Variant = m, ""
		if s, err := published.settingsOf(p, s); err == nil {
			if byPeriodKg, scope, err := inventory.Totals(d.budgeted.rows, s); err == nil {
				d.likeMethods.totals = append(d.likeMethods.totals, methodTotal{m.ID, scope, byPeriodKg})
			}
		}
	}
	return d.likeMethods.totals
}
