package papers

import (
	"math"
	"slices"
	"testing"
)

// Expected values are from SciPy on the papers' tables: stats.linregress(n, emission);
// (emission - intercept - slope*n) / residue_n; observed @ modelled / (observed @ observed); special.kolmogorov(z).
func TestFittedCases(t *testing.T) {
	all := All()
	for id, want := range map[string][]float64{
		"zou2005-table1":     {1.0760, 1.2440, 1.4900, 3.1100, 1.2548, 4.8070},
		"zou2005-residue":    {0.3111, 0.6944, 0.1389, 0.5876, 0.3969, 0.9092},
		"zou2005-table2":     {0.9266, 0.6616, 1.9547, 3.3925, 1.3140, 4.3856},
		"zou2009-validation": {0.9833, 0.9886, 0.8536, 0.8688},
		"gao2011-normality":  {0.9103, 0.9903},
	} {
		at := slices.IndexFunc(all, func(c Case) bool { return c.ID == id })
		if at < 0 {
			t.Fatalf("%s is not listed", id)
		}
		if got := all[at].Compute(); !slices.EqualFunc(got, want, func(v Value, want float64) bool { return math.Abs(v.Ours-want) < 1e-4 }) {
			t.Errorf("%s: got %v, want %v", id, got, want)
		}
	}
}
