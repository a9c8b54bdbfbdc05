package stats

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Correlation is Pearson's r with the p value of its t test.
type Correlation struct {
	R, P float64
	N    int
}

// Correlate returns the correlation of x and y after adjusting both for the other
// variables, if any. R is NaN when there are too few points or either has no variation left.
func Correlate(x, y []float64, others ...[]float64) Correlation {
	result := Correlation{math.NaN(), math.NaN(), len(x)}
	columns := append([][]float64{Ones(len(x))}, others...)
	onX, err := Regress(x, columns...)
	if err != nil || onX.DF < 2 {
		return result
	}
	onY, err := Regress(y, columns...)
	if err != nil || onX.ResidualSS == 0 || onY.ResidualSS == 0 {
		return result
	}
	r := floats.Dot(onX.Residuals, onY.Residuals) / math.Sqrt(onX.ResidualSS*onY.ResidualSS)
	r = max(-1, min(1, r))
	df := onX.DF - 1
	result.R, result.P = r, FisherP(r*r*float64(df)/(1-r*r), 1, df)
	return result
}
