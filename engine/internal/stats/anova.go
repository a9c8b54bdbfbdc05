package stats

import (
	"math"
	"slices"
)

// ANOVA is a one-way analysis of variance.
type ANOVA struct {
	BetweenSS, WithinSS float64
	BetweenDF, WithinDF int
	F, P                float64 // NaN when nothing varies within the groups

	means, sizes []float64
}

// OneWay tests whether the groups, none of them empty, have the same mean.
func OneWay(groups [][]float64) (*ANOVA, error) {
	all := slices.Concat(groups...)
	a := &ANOVA{BetweenDF: len(groups) - 1, WithinDF: len(all) - len(groups), F: math.NaN()}
	if a.BetweenDF < 1 || a.WithinDF < 1 {
		return nil, ErrTooFew
	}
	grand := Average(all)
	for _, group := range groups {
		mean, size := Average(group), float64(len(group))
		a.means, a.sizes = append(a.means, mean), append(a.sizes, size)
		a.BetweenSS += size * (mean - grand) * (mean - grand)
		a.WithinSS += sumSquares(group)
	}
	if a.WithinSS > 0 {
		a.F = a.BetweenSS / float64(a.BetweenDF) / (a.WithinSS / float64(a.WithinDF))
	}
	a.P = FisherP(a.F, a.BetweenDF, a.WithinDF)
	return a, nil
}

// Pairs returns the number of pairwise comparisons.
func (a *ANOVA) Pairs() int { return a.BetweenDF * (a.BetweenDF + 1) / 2 }

// Difference returns group i's mean minus group j's, and its standard error from the pooled variance.
func (a *ANOVA) Difference(i, j int) (difference, se float64) {
	return a.means[i] - a.means[j], math.Sqrt(a.WithinSS / float64(a.WithinDF) * (1/a.sizes[i] + 1/a.sizes[j]))
}

// Bonferroni returns the p value of a difference's t, multiplied by the number of pairs.
func (a *ANOVA) Bonferroni(t float64) float64 {
	return min(1, StudentP(t, a.WithinDF)*float64(a.Pairs()))
}
