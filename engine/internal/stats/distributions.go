package stats

import (
	"math"

	"gonum.org/v1/gonum/mathext"
)

// StudentP returns the two-sided p value of Student's t.
func StudentP(t float64, df int) float64 { return FisherP(t*t, 1, df) }

// FisherP returns the upper tail of the F distribution.
func FisherP(f float64, df1, df2 int) float64 {
	if math.IsNaN(f) || df1 < 1 || df2 < 1 {
		return math.NaN()
	}
	d1, d2 := float64(df1), float64(df2)
	return mathext.RegIncBeta(d2/2, d1/2, d2/(d2+d1*max(f, 0)))
}

// Student95 returns the multiple of a standard error that gives a 95 % interval.
func Student95(df int) float64 {
	if df < 1 {
		return math.NaN()
	}
	x := mathext.InvRegIncBeta(float64(df)/2, 0.5, 0.05)
	return math.Sqrt(float64(df) * (1 - x) / x)
}

// NormalCDF returns the standard normal distribution function.
func NormalCDF(z float64) float64 { return math.Erfc(-z/math.Sqrt2) / 2 }

// KolmogorovP returns the asymptotic p value of the Kolmogorov–Smirnov Z:
//
//	p = 2 Σ (−1)^(k−1) exp(−2 k² Z²)
func KolmogorovP(z float64) float64 {
	if z < 0.15 { // p is 1 to machine precision, and the series converges slowly
		return 1
	}
	sum, sign := 0.0, 2.0
	for k := 1.0; k <= 40; k++ {
		sum += sign * math.Exp(-2*k*k*z*z)
		sign = -sign
	}
	return min(sum, 1)
}
