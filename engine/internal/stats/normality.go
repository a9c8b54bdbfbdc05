package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mathext"
)

// KS is a one-sample Kolmogorov–Smirnov test: the largest distance D, Z = D √n, and the asymptotic p.
type KS struct{ D, Z, P float64 }

// NormalKS tests x against the normal distribution with x's own mean and standard deviation.
func NormalKS(x []float64) KS {
	if len(x) < 3 || Constant(x) {
		return KS{math.NaN(), math.NaN(), math.NaN()}
	}
	mean, sd, n, d := Average(x), SD(x), float64(len(x)), 0.0
	for i, value := range slices.Sorted(slices.Values(x)) {
		expected := NormalCDF((value - mean) / sd)
		d = max(d, float64(i+1)/n-expected, expected-float64(i)/n)
	}
	z := d * math.Sqrt(n)
	return KS{d, z, KolmogorovP(z)}
}

// NormalScores returns the normal quantiles of (i − ½)/n, against which sorted values are plotted.
func NormalScores(n int) []float64 {
	scores := make([]float64, n)
	for i := range scores {
		scores[i] = mathext.NormalQuantile((float64(i) + 0.5) / float64(n))
	}
	return scores
}

// Histogram counts x, which must not be constant, in equal classes from its least to its greatest value.
func Histogram(x []float64, classes int) (edges []float64, counts []int) {
	edges, counts = floats.Span(make([]float64, classes+1), floats.Min(x), floats.Max(x)), make([]int, classes)
	for _, value := range x {
		class := int((value - edges[0]) / (edges[classes] - edges[0]) * float64(classes))
		counts[min(class, classes-1)]++
	}
	return edges, counts
}
