package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
)

// Class is one class of a grouped normalisation.
type Class struct {
	From, To   float64 // on the data's scale
	Count      int
	ZFrom, ZTo float64 // on the probability scale
}

// Score returns the class's value t, the middle of its limits on the probability scale.
func (c Class) Score() float64 { return (c.ZFrom + c.ZTo) / 2 }

// Frequency returns the normalised frequency f, the count over the width on the probability scale.
func (c Class) Frequency() float64 { return float64(c.Count) / (c.ZTo - c.ZFrom) }

// Normalised is the result of a grouped normalisation.
type Normalised struct {
	Classes           []Class
	Centre, Low, High float64 // the data's values at the mean score, and one standard deviation either side
}

// Normalise follows the outline in Gao et al. (2011), section 2.2 and Eq. 1–2:
//
//	t̄ = Σtf / n,  δt = √((n Σt²f − (Σtf)²) / (n (n−1))),  n = Σf
//
// The outline leaves four things open. Here the classes are equally wide; an empty class joins
// the next; the outer limits, which would be infinite, lie at the cumulative frequencies
// 1/(2N) and 1 − 1/(2N); and scores go back to values by linear interpolation within a class.
// x must not be constant.
func Normalise(x []float64, classes int) Normalised {
	edges, counts := Histogram(x, classes)
	total := float64(len(x))
	score := func(below int) float64 {
		return mathext.NormalQuantile(max(0.5, min(total-0.5, float64(below))) / total)
	}
	var result Normalised
	var n, sumTF, sumT2F float64
	from, below := edges[0], 0
	for i, count := range counts {
		if count == 0 {
			continue
		}
		class := Class{from, edges[i+1], count, score(below), score(below + count)}
		result.Classes = append(result.Classes, class)
		t, f := class.Score(), class.Frequency()
		n, sumTF, sumT2F = n+f, sumTF+t*f, sumT2F+t*t*f
		from, below = class.To, below+count
	}
	mean, sd := sumTF/n, math.Sqrt((n*sumT2F-sumTF*sumTF)/(n*(n-1)))
	result.Centre, result.Low, result.High = result.valueAt(mean), result.valueAt(mean-sd), result.valueAt(mean+sd)
	return result
}

func (n Normalised) valueAt(z float64) float64 {
	i := slices.IndexFunc(n.Classes, func(c Class) bool { return z <= c.ZTo })
	if i < 0 {
		i = len(n.Classes) - 1
	}
	c := n.Classes[i]
	return c.From + (c.To-c.From)*max(0, min(1, (z-c.ZFrom)/(c.ZTo-c.ZFrom)))
}
