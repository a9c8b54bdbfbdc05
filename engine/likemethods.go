package engine

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// MethodRange spans one period's totals, in kg N2O-N, under the other methods of like scope.
type MethodRange struct {
	Period  string   `json:"period"`
	LeastKg float64  `json:"least_kg"`
	MostKg  float64  `json:"most_kg"`
	Methods []string `json:"methods"`
}

// LikeMethods returns a range for each period that o.Where selects. A method is of like scope if, as published,
// it covers the same N as the result of o, and has background emission and organic soil only if that has.
func (d *Data) LikeMethods(o Options) ([]MethodRange, error) {
	o.By, o.Uncertainty, o.PerGrain = []string{"period"}, "none", false
	own, err := d.Calc(o)
	if err != nil {
		return nil, err
	}
	ranges := make([]MethodRange, len(own.Rows))
	for i := range own.Rows {
		ranges[i].Period = own.Rows[i].Key("period")
	}
	published, set := *d, *d.set
	set.Factors, published.set, published.inventories = nil, &set, nil
	for _, m := range method.All {
		o.Method, o.Variant = m.ID, ""
		other, err := published.Calc(o)
		if err != nil || m.ID == own.Method {
			continue
		}
		for _, row := range other.Rows {
			if at := slices.IndexFunc(ranges, func(r MethodRange) bool { return r.Period == row.Key("period") }); at >= 0 && haveLikeScope(&own.Rows[at], &row) {
				ranges[at].add(m.ID, row.N2ONKg)
			}
		}
	}
	return ranges, nil
}

func haveLikeScope(a, b *Row) bool {
	return math.Abs(a.NInputKg-b.NInputKg) <= 1e-6*a.NInputKg && (a.BackgroundKg > 0) == (b.BackgroundKg > 0) && (a.OrganicSoilKg == nil) == (b.OrganicSoilKg == nil)
}

func (r *MethodRange) add(methodID string, kg float64) {
	if len(r.Methods) == 0 {
		r.LeastKg = kg
	}
	r.LeastKg, r.MostKg, r.Methods = min(r.LeastKg, kg), max(r.MostKg, kg), append(r.Methods, methodID)
}
