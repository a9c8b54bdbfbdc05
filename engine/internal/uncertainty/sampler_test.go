package uncertainty

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"gonum.org/v1/gonum/stat"
)

// Expected shares are the normal distribution's, from math.Erfc; the tolerance is four binomial standard errors.
func TestNormalTails(t *testing.T) {
	const n = 2_000_000
	draws := NewSimulation(Model{Mode: Shared}, 1, 1).fillNormal(make([]float64, n), "tails")
	for _, z := range []float64{-4, -3, -method.Z95, -1, 0, 1, method.Z95, 3, 4} {
		below := 0.0
		for _, x := range draws {
			if x < z {
				below++
			}
		}
		if p := math.Erfc(-z/math.Sqrt2) / 2; math.Abs(below-n*p) > 4*math.Sqrt(n*p*(1-p)) {
			t.Errorf("%v draws below %v, want %v", below, z, n*p)
		}
	}
}

func TestStreamsAreIndependent(t *testing.T) {
	const n = 100_000
	s := NewSimulation(Model{Mode: Shared}, n, 1)
	first := s.normal("synthetic 2007")
	lagged := append(slices.Clone(first[1:]), 0)
	streams := [][]float64{first, lagged, s.normal("synthetic 2008"), s.normal("organic 2007"), s.normal("rows "), NewSimulation(Model{Mode: Shared}, n, 2).normal("synthetic 2007")}
	squared := func(draws []float64) []float64 {
		squares := make([]float64, n)
		addProduct(squares, 1, draws, draws)
		return squares
	}
	for i := range streams {
		for j := range i {
			for _, r := range []float64{stat.Correlation(streams[i], streams[j], nil), stat.Correlation(squared(streams[i]), squared(streams[j]), nil)} {
				if math.Abs(r) > 4/math.Sqrt(n) {
					t.Errorf("streams %d and %d correlate by %v", i, j, r)
				}
			}
		}
	}
}

// The expected values are the published ones; a negative limit stops at zero.
func TestEveryFactorKeepsItsPublishedLimits(t *testing.T) {
	s := NewSimulation(Model{Mode: Shared}, 50_000, 1)
	for _, m := range method.All {
		for _, f := range slices.Concat(m.Factors, m.IndirectFactors().Factors()) {
			draws := s.rate(product{factor: f})
			got, slack := s.Summarise(draws), 0.012*(f.Upper-f.Lower)
			if slices.Min(draws) < 0 || math.Abs(got.Median-f.Value) > slack ||
				math.Abs(got.Lower-max(f.Lower, 0)) > max(slack, 4*got.LowerError) || math.Abs(got.Upper-f.Upper) > max(slack, 4*got.UpperError) {
				t.Errorf("%s (%v, %v–%v) gave %+v", f.ID, f.Value, f.Lower, f.Upper, got)
			}
		}
	}
}

// The expected values come from a full sort.
func TestQuantilesMatchSorting(t *testing.T) {
	random, s := rand.New(rand.NewPCG(1, 2)), selector{}
	for _, n := range []int{1, 2, 3, 41, 1000, 10_000} {
		for _, draw := range []func() float64{
			random.NormFloat64, func() float64 { return math.Exp(6 * random.NormFloat64()) }, func() float64 { return max(0, random.NormFloat64()) }, func() float64 { return 7 },
		} {
			draws := make([]float64, n)
			for i := range draws {
				draws[i] = draw()
			}
			got, sorted := s.Summarise(draws), slices.Sorted(slices.Values(draws))
			for p, quantile := range map[float64]float64{0.025: got.Lower, 0.5: got.Median, 0.975: got.Upper} {
				rank, fraction := math.Modf(p * float64(n-1))
				if want := sorted[int(rank)] + fraction*(sorted[min(int(rank)+1, n-1)]-sorted[int(rank)]); math.Abs(quantile-want) > 1e-12*math.Abs(want) {
					t.Errorf("n = %d, p = %v: got %v, want %v", n, p, quantile, want)
				}
			}
		}
	}
}

// The expected values come from drawing every row's error by itself, with the standard library's generator.
func TestPoolingRowsKeepsTheDistribution(t *testing.T) {
	const n, halfWidth = 200_000, 0.4
	skewed, other := &method.Factor{ID: "a", Value: 0.01, Lower: 0.005, Upper: 0.02}, &method.Factor{ID: "b", Value: 0.004, Lower: 0.003, Upper: 0.005}
	amounts, class := [][2]float64{{100, 900}, {700, 0}, {30, 400}}, &activity.Class{}
	var book ledger.Ledger
	for _, a := range amounts {
		book.Add(class, &[method.ActivityCount]float64{halfWidth}, []method.Term{{Class: class, Factor: skewed, Amount: a[0]}, {Class: class, Factor: other, Amount: a[1]}})
	}
	s, random, plain := NewSimulation(Model{Mode: Rows}, n, 1), rand.New(rand.NewPCG(3, 4)), make([]float64, n)
	first, second := s.rate(product{factor: skewed}), s.rate(product{factor: other})
	for i := range plain {
		for _, a := range amounts {
			plain[i] += (a[0]*first[i] + a[1]*second[i]) * max(0, 1+halfWidth/method.Z95*random.NormFloat64())
		}
	}
	got, want := s.Summarise(s.Draw(book.Entries)), s.Summarise(plain)
	if len(book.Entries) != 1 || math.Abs(got.Lower-want.Lower) > 6*want.LowerError || math.Abs(got.Upper-want.Upper) > 6*want.UpperError {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

// For a standard normal, the 97.5th percentile's standard error is √(p(1−p)/n) / φ(1.96) = 2.671/√n.
func TestSamplingErrorOfTheLimits(t *testing.T) {
	s := NewSimulation(Model{Mode: Shared}, 1_000_000, 1)
	if got := s.Summarise(s.normal("z")); math.Abs(got.UpperError/2.671e-3-1) > 0.2 || math.Abs(got.LowerError/2.671e-3-1) > 0.2 {
		t.Errorf("got %+v", got)
	}
}
