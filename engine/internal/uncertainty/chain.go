package uncertainty

import (
	"iter"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// chain holds, under Rows, the entries of one reported figure through the periods, in the order of time.
// Chains are independent of each other.
type chain []*ledger.Entry

func spansPeriods(entries []*ledger.Entry) bool {
	return slices.ContainsFunc(entries, func(e *ledger.Entry) bool { return e.Class.Period != entries[0].Class.Period })
}

// chainsOf links entries that differ only in their period. Statistics are reported for the region, whatever they are divided into.
func chainsOf(entries []*ledger.Entry, model Model) []chain {
	if model.Years == 0 || !spansPeriods(entries) {
		chains := make([]chain, len(entries))
		for i := range entries {
			chains[i] = entries[i : i+1]
		}
		return chains
	}
	type key struct {
		class activity.Class
		of    method.Activity
	}
	var chains []chain
	index := map[key]int{}
	for _, e := range entries {
		k := key{*e.Class, e.Activity}
		if k.class.Period, k.class.File = (activity.Period{}), ""; k.class.Budgeted {
			k.class = activity.Class{Region: k.class.Region, Budgeted: true}
		}
		at, isKnown := index[k]
		if !isKnown {
			at, chains = len(chains), append(chains, nil)
			index[k] = at
		}
		chains[at] = append(chains[at], e)
	}
	for _, c := range chains {
		slices.SortStableFunc(c, func(a, b *ledger.Entry) int { return a.Class.Period.Compare(b.Class.Period) })
	}
	return chains
}

// link is the part of a chain that lies in one period. Its rows are independent of each other.
type link []*ledger.Entry

func (c chain) links() iter.Seq2[activity.Period, link] {
	return func(yield func(activity.Period, link) bool) {
		for first, next := 0, 1; first < len(c); next++ {
			if next < len(c) && c[next].Class.Period == c[first].Class.Period {
				continue
			}
			if !yield(c[first].Class.Period, link(c[first:next])) {
				return
			}
			first = next
		}
	}
}

// errors returns the link's variance; its half-width if all its rows were off together, with its sign;
// and the share of that which is left because they are not.
func (l link) errors() (variance, togetherKg, share float64) {
	for _, e := range l {
		variance, togetherKg = variance+e.HalfWidth*e.HalfWidth*e.SumOfSquares(), togetherKg+e.HalfWidth*e.N2ONKg()
	}
	if togetherKg == 0 {
		return variance, 0, 0
	}
	return variance, togetherKg, min(1, math.Sqrt(variance)/math.Abs(togetherKg))
}

func (c chain) variance(weight weights, model Model) float64 {
	var own, sum, squares float64
	for period, l := range c.links() {
		w := weight(period)
		variance, togetherKg, share := l.errors()
		kg := w * share * togetherKg
		own, sum, squares = own+w*w*variance, sum+kg, squares+kg*kg
	}
	return max(0, own+model.Years*(sum*sum-squares))
}

func (c chain) isPoolable() bool {
	return !slices.ContainsFunc(c, func(e *ledger.Entry) bool { return e.HalfWidth > PoolableHalfWidth })
}
