package stats

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/gonum"
	"gonum.org/v1/gonum/floats"
)

// ErrTooFew means that no degree of freedom is left for the error.
var ErrTooFew = errors.New("stats: too few points")

// A column is collinear when the earlier ones explain all but this share of its length.
const collinearBelow = 1e-9

// Coefficient is one parameter of a regression.
type Coefficient struct {
	Estimate
	T, P float64
	// SumSquares is what the column explains after the earlier ones (type I).
	SumSquares float64
	// Collinear marks a column that the earlier ones determine. It takes no part in the fit.
	Collinear bool
}

// Regression is an ordinary least-squares fit.
type Regression struct {
	Coefficients []Coefficient
	Residuals    []float64
	DF           int
	ResidualSS   float64
	TotalSS      float64 // about the mean, with or without an intercept

	used     []int     // the columns that are not collinear
	rInverse []float64 // of X = QR, row-major
}

// Ones returns the column of an intercept.
func Ones(n int) []float64 { return slices.Repeat([]float64{1}, n) }

// Regress fits y to the columns. It adds no intercept of its own.
//
// The QR factors come from modified Gram–Schmidt, which takes the columns in order:
// that names the collinear ones and gives sequential sums of squares in one pass.
func Regress(y []float64, columns ...[]float64) (*Regression, error) {
	p := len(columns)
	fit := &Regression{Coefficients: make([]Coefficient, p), Residuals: slices.Clone(y), TotalSS: sumSquares(y)}
	var basis [][]float64
	var effects []float64
	r := make([]float64, p*p)
	for j, column := range columns {
		q, k := slices.Clone(column), len(basis)
		for i, earlier := range basis {
			r[i*p+k] = removeProjection(q, earlier)
		}
		length := floats.Norm(q, 2)
		if length <= collinearBelow*floats.Norm(column, 2) {
			fit.Coefficients[j].Collinear = true
			continue
		}
		r[k*p+k] = length
		floats.Scale(1/length, q)
		effect := removeProjection(fit.Residuals, q)
		fit.Coefficients[j].SumSquares = effect * effect
		basis, effects, fit.used = append(basis, q), append(effects, effect), append(fit.used, j)
	}
	rank := len(basis)
	if fit.DF = len(y) - rank; fit.DF < 1 {
		return nil, ErrTooFew
	}
	if floats.Norm(fit.Residuals, 2) < 1e-13*floats.Norm(y, 2) {
		clear(fit.Residuals) // an exact fit; what is left is rounding
	}
	fit.ResidualSS = floats.Dot(fit.Residuals, fit.Residuals)
	fit.rInverse = invertUpper(r, rank, p)

	sigma, t95 := fit.Sigma(), Student95(fit.DF)
	for k, j := range fit.used {
		row, c := fit.rInverse[k*rank:(k+1)*rank], &fit.Coefficients[j]
		c.Estimate = around(floats.Dot(row, effects), sigma*floats.Norm(row, 2), t95)
		c.T = math.NaN()
		if c.SE > 0 {
			c.T = c.Value / c.SE
		}
		c.P = StudentP(c.T, fit.DF)
	}
	return fit, nil
}

// removeProjection takes the part along a unit vector out of v and returns its length.
func removeProjection(v, unit []float64) float64 {
	along := floats.Dot(v, unit)
	floats.AddScaled(v, -along, unit)
	return along
}

func invertUpper(r []float64, n, stride int) []float64 {
	inverse := make([]float64, n*n)
	for i := range n {
		inverse[i*n+i] = 1
	}
	if n > 0 {
		gonum.Implementation{}.Dtrsm(blas.Left, blas.Upper, blas.NoTrans, blas.NonUnit, n, n, 1, r, stride, inverse, n)
	}
	return inverse
}

// FullRank reports whether no column is collinear.
func (r *Regression) FullRank() bool { return len(r.used) == len(r.Coefficients) }

// Sigma returns the residual standard deviation.
func (r *Regression) Sigma() float64 { return math.Sqrt(r.ResidualSS / float64(r.DF)) }

// R2 returns 1 − residual SS / total SS. Without an intercept it can be negative.
func (r *Regression) R2() float64 {
	if r.TotalSS == 0 {
		return math.NaN()
	}
	return 1 - r.ResidualSS/r.TotalSS
}

// Predict returns the fitted mean at x, one value for each column, with its confidence interval.
func (r *Regression) Predict(x ...float64) Estimate {
	rank := len(r.used)
	value, leverage := 0.0, make([]float64, rank)
	for k, j := range r.used {
		value += r.Coefficients[j].Value * x[j]
		floats.AddScaled(leverage, x[j], r.rInverse[k*rank:(k+1)*rank])
	}
	return around(value, r.Sigma()*floats.Norm(leverage, 2), Student95(r.DF))
}

// Slope returns the least-squares slope of y on x. Unlike Regress it accepts two points.
func Slope(x, y []float64) float64 {
	mean, sum := Average(x), 0.0
	for i := range x {
		sum += (x[i] - mean) * y[i]
	}
	return sum / sumSquares(x)
}
