package stats

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Estimate is a value with its standard error and 95 % interval.
type Estimate struct{ Value, SE, Lower, Upper float64 }

func around(value, se, t95 float64) Estimate {
	return Estimate{value, se, value - t95*se, value + t95*se}
}

// Back undoes a transformation. A standard error does not carry over.
func (e Estimate) Back(inverse func(float64) float64) Estimate {
	return Estimate{inverse(e.Value), math.NaN(), inverse(e.Lower), inverse(e.Upper)}
}

// Average returns the arithmetic mean.
func Average(x []float64) float64 { return floats.Sum(x) / float64(len(x)) }

// Constant reports whether x has fewer than two distinct values.
func Constant(x []float64) bool { return len(x) == 0 || floats.Min(x) == floats.Max(x) }

func sumSquares(x []float64) float64 {
	if Constant(x) {
		return 0
	}
	mean, sum := Average(x), 0.0
	for _, value := range x {
		sum += (value - mean) * (value - mean)
	}
	return sum
}

// SD returns the sample standard deviation.
func SD(x []float64) float64 {
	if len(x) < 2 {
		return math.NaN()
	}
	return math.Sqrt(sumSquares(x) / float64(len(x)-1))
}

// Mean returns the arithmetic mean with Student's interval.
func Mean(x []float64) Estimate {
	return around(Average(x), SD(x)/math.Sqrt(float64(len(x))), Student95(len(x)-1))
}

// Logs returns the natural logarithms of the positive values and leaves out the rest.
func Logs(x []float64) []float64 {
	var logs []float64
	for _, value := range x {
		if value > 0 {
			logs = append(logs, math.Log(value))
		}
	}
	return logs
}

// CubeRoots returns the cube roots, negative ones included.
func CubeRoots(x []float64) []float64 {
	roots := make([]float64, len(x))
	for i, value := range x {
		roots[i] = math.Cbrt(value)
	}
	return roots
}

// Cube undoes a cube root.
func Cube(x float64) float64 { return x * x * x }

// GeometricMean returns exp(mean ln x) of the positive values.
func GeometricMean(x []float64) Estimate { return Mean(Logs(x)).Back(math.Exp) }

// CorrectedGeometricMean returns exp(mean ln x + s²/2) of the positive values, the mean of a
// log-normal variable. The interval is Cox's, with Student's t on the variance s²/n + s⁴/(2(n−1)).
func CorrectedGeometricMean(x []float64) Estimate {
	logs := Logs(x)
	n, s2 := float64(len(logs)), SD(logs)*SD(logs)
	se := math.Sqrt(s2/n + s2*s2/(2*(n-1)))
	return around(Average(logs)+s2/2, se, Student95(len(logs)-1)).Back(math.Exp)
}

// CubeRootMean returns (mean ∛x)³.
func CubeRootMean(x []float64) Estimate { return Mean(CubeRoots(x)).Back(Cube) }

// Trapezoid returns the area under y over increasing x.
func Trapezoid(x, y []float64) float64 {
	area := 0.0
	for i := 1; i < len(x); i++ {
		area += (x[i] - x[i-1]) * (y[i] + y[i-1]) / 2
	}
	return area
}
