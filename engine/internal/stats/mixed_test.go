package stats

import (
	"errors"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
)

// unbalanced returns eight made-up experiments of one to seven plots. In R, d <- read.csv("testdata/unbalanced.csv").
func unbalanced(t *testing.T) (n, y []float64, clusters [][]int) {
	t.Helper()
	text, err := os.ReadFile("testdata/unbalanced.csv")
	if err != nil {
		t.Fatal(err)
	}
	clusters = make([][]int, 8)
	for i, line := range strings.Fields(string(text))[1:] {
		var experiment int
		n, y = append(n, 0), append(y, 0)
		if _, err := fmt.Sscanf(line, "%d,%g,%g", &experiment, &n[i], &y[i]); err != nil {
			t.Fatal(err)
		}
		clusters[experiment-1] = append(clusters[experiment-1], i)
	}
	return n, y, clusters
}

func mixed(t *testing.T, y []float64, clusters [][]int, columns ...[]float64) *Mixed {
	t.Helper()
	m, err := Mix(y, clusters, columns...)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// agree is near for the results of two searches.
func agree(t *testing.T, pairs ...float64) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got, want := pairs[i], pairs[i+1]; !(math.Abs(got-want) <= 1e-4*math.Abs(want)) {
			t.Errorf("pair %d: got %.8g, want %.8g", i/2+1, got, want)
		}
	}
}

// m <- nlme::lme(y ~ n, d, random = ~ n | experiment, method = "REML", control = lmeControl(niterEM = 500))
// fixef(m); sqrt(diag(vcov(m))); cov2cor(vcov(m)); diag(getVarCov(m)); m$sigma^2; ranef(m)[1, ]; resid(m)[1]; qt(0.975, 6)
func TestMixedLineAgreesWithNlme(t *testing.T) {
	n, y, clusters := unbalanced(t)
	m := mixed(t, y, clusters, Ones(len(n)), n)
	intercept, slope := m.Coefficients[0], m.Coefficients[1]
	agree(t, intercept.Value, 1.8661881695, slope.Value, 0.0112951012, intercept.SE, 0.214169643762, slope.SE, 0.001107904092,
		m.Correlation(), -0.3484211078, m.Between[0], 0.2985953419, m.Between[1], 8.097206755e-06, m.Within, 0.03474725927,
		m.Departures[0][0], 0.07714607992, m.Departures[0][1], -0.002163843054, m.Residuals[0], 0.02666575059,
		slope.Upper, 0.0112951012+2.446912*0.001107904092)
	if m.DF != 6 || m.Varied != 7 {
		t.Errorf("%d degrees of freedom, and %d experiments with a slope", m.DF, m.Varied)
	}
}

// nlme::lme(y ~ 1, d, random = ~ 1 | experiment), and the same for log(y).
func TestMixedMeanAgreesWithNlme(t *testing.T) {
	_, y, clusters := unbalanced(t)
	m := mixed(t, y, clusters, Ones(len(y)))
	agree(t, m.Coefficients[0].Value, 3.641043908, m.Coefficients[0].SE, 0.310588781, m.Between[0], 0.08730866526, m.Within, 2.499852916)
	agree(t, mixed(t, Logs(y), clusters, Ones(len(y))).LogNormalMean(clusters).Value, math.Exp(1.199762585+(0.02579081009+0.2045703203)/2))
}

// nlme::lme(y ~ 0 + n, d, random = ~ 0 + n | experiment) finds no variance between experiments.
func TestAVarianceCanBeZero(t *testing.T) {
	n, y, clusters := unbalanced(t)
	m := mixed(t, y, clusters, n)
	agree(t, m.Coefficients[0].Value, 0.01791618976, m.Coefficients[0].SE, 0.001054342075, m.Within, 1.476254203)
	if m.Between[0] > 1e-12 {
		t.Errorf("the variance is %g", m.Between[0])
	}
}

// By hand: the means 1, 4 and 7 give a mean square of 18 between and 2 within, so G = 8. The variance of the mean is 18/6,
// and that of G + σ² = (18 + 2)/2 is (2 × 18²/2 + 2 × 2²/3)/4.
func TestLogNormalMeanOfBalancedClusters(t *testing.T) {
	clusters := [][]int{{0, 1}, {2, 3}, {4, 5}}
	e := mixed(t, []float64{0, 2, 3, 5, 6, 8}, clusters, Ones(6)).LogNormalMean(clusters)
	agree(t, math.Log(e.Value), 9, math.Log(e.Upper), 9+4.302653*math.Sqrt(3+(324+8.0/3)/16))
}

// With no scatter about each cluster's line, the model is the mean of their slopes and its standard error.
func TestClustersOnExactLines(t *testing.T) {
	n, clusters := []float64{0, 50, 100, 0, 300, 600, 0, 75, 150}, [][]int{{0, 1, 2}, {3, 4, 5}, {6, 7, 8}}
	for _, c := range []struct{ intercepts, slopes []float64 }{
		{[]float64{0.5, 3, 0.3}, []float64{0.01, 0.01, 0.01}},
		{[]float64{1, 1, 1}, []float64{0.005, 0.02, 0.011}},
		{[]float64{0.5, 3, 2}, []float64{0.005, 0.007, 0.02}},
	} {
		y := make([]float64, len(n))
		for i := range y {
			y[i] = c.intercepts[i/3] + c.slopes[i/3]*n[i]
		}
		got, want := mixed(t, y, clusters, Ones(len(n)), n).Coefficients[1], Mean(c.slopes)
		if math.Abs(got.Value-want.Value) > 1e-6 || math.Abs(got.SE-want.SE) > 1e-5 {
			t.Errorf("%v: got %v, want %v", c, got.Estimate, want)
		}
	}
}

func TestMixSaysWhyItHasNoResult(t *testing.T) {
	n, y, clusters := unbalanced(t)
	if _, err := mix(y, clusters, [][]float64{Ones(len(n)), n}, 2); !errors.Is(err, ErrNotConverged) {
		t.Errorf("two steps: %v", err)
	}
	if _, err := Mix(y[:9], clusters[:2], Ones(9)); !errors.Is(err, ErrFewClusters) {
		t.Errorf("two clusters: %v", err)
	}
	if _, err := Mix(y[:3], [][]int{{0}, {1}, {2}}, Ones(3)); !errors.Is(err, ErrNotNeeded) {
		t.Errorf("clusters of one: %v", err)
	}
}
