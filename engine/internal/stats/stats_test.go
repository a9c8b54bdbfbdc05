package stats

import (
	"errors"
	"math"
	"slices"
	"testing"
)

// Expected values are from SciPy 1.10.1, by the call in each test's comment, on these data.
var (
	x = []float64{0, 50, 100, 150, 200, 250, 300, 350, 120, 180}
	y = []float64{.8, 1.1, 2.4, 1.9, 3.8, 3.1, 5.6, 4.2, -.2, 2.9}
	w = []float64{.6, .5, 1.1, .7, 1.2, .6, 1.3, .8, .4, .9}
)

// near takes pairs of got and want, and allows a relative error of 1e-8.
func near(t *testing.T, pairs ...float64) {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got, want := pairs[i], pairs[i+1]; !(math.Abs(got-want) <= 1e-8*math.Abs(want)) {
			t.Errorf("pair %d: got %.12g, want %.12g", i/2+1, got, want)
		}
	}
}

func regress(t *testing.T, y []float64, columns ...[]float64) *Regression {
	t.Helper()
	fit, err := Regress(y, columns...)
	if err != nil {
		t.Fatal(err)
	}
	return fit
}

// 2*stats.t.sf(2.3, 7); stats.f.sf(3.1, 3, 12); stats.t.ppf(.975, [1, 8, 5000]); special.kolmogorov([.2, .562, .44, 1.5])
func TestDistributions(t *testing.T) {
	near(t, StudentP(-2.3, 7), 0.05499109520437154, FisherP(3.1, 3, 12), 0.06728696967909113)
	near(t, Student95(1), 12.706204736432, Student95(8), 2.306004135033, Student95(5000), 1.960438551707)
	near(t, KolmogorovP(0), 1, KolmogorovP(.2), 0.999999999999, KolmogorovP(.562), 0.910261195728,
		KolmogorovP(.44), 0.990269608155, KolmogorovP(1.5), 0.022217962617)
}

// stats.linregress(x, y); the band at v = [1, 275] is ± stats.t.ppf(.975, 8) * sqrt(s2 * v @ linalg.inv(X.T @ X) @ v)
func TestRegressLine(t *testing.T) {
	fit := regress(t, y, Ones(10), x)
	intercept, slope := fit.Coefficients[0], fit.Coefficients[1]
	near(t, slope.Value, 0.013089053803339516, slope.SE, 0.003178980909617186, slope.P, 0.0033563287941980246,
		intercept.Value, 0.3348608534322821, intercept.SE, 0.6332478903785097, math.Sqrt(fit.R2()), 0.824253789654534)
	near(t, Slope(x, y), 0.013089053803339516)
	band := fit.Predict(1, 275)
	near(t, band.Lower, 2.851855280247, band.Upper, 5.016846018455)
}

// X = np.c_[w, w*x]; b, ss = linalg.lstsq(X, y)[:2]; sqrt(diag(linalg.inv(X.T @ X)) * ss/8); 1 - ss/y.var()/10
func TestRegressWithoutIntercept(t *testing.T) {
	wx := make([]float64, len(x))
	for i := range wx {
		wx[i] = w[i] * x[i]
	}
	fit := regress(t, y, w, wx)
	c := fit.Coefficients
	near(t, c[0].Value, 1.007513296298, c[1].Value, 0.011562678241, c[0].SE, 0.446070954162, c[1].SE, 0.002015676171, fit.R2(), 0.920010974269661)
}

// linalg.lstsq(np.c_[ones, x], y)[1] - linalg.lstsq(np.c_[ones, x, w], y)[1]
func TestRegressSkipsCollinearColumn(t *testing.T) {
	fit := regress(t, y, Ones(10), x, x, w)
	if !fit.Coefficients[2].Collinear || fit.FullRank() || fit.DF != 7 {
		t.Errorf("the repeated column was used: %+v", fit)
	}
	near(t, fit.Coefficients[3].SumSquares, 6.51973770090124, fit.Predict(1, x[4], x[4], w[4]).Value, y[4]-fit.Residuals[4])
}

func TestRegressNeedsADegreeOfFreedom(t *testing.T) {
	if _, err := Regress(y[:2], Ones(2), x[:2]); !errors.Is(err, ErrTooFew) {
		t.Errorf("got %v", err)
	}
}

// stats.pearsonr(x, y); I = linalg.inv(np.corrcoef([x, y, w])); r = -I[0,1]/sqrt(I[0,0]*I[1,1]); 2*stats.t.sf(r*sqrt(7/(1-r*r)), 7)
func TestCorrelate(t *testing.T) {
	pairwise, partial := Correlate(x, y), Correlate(x, y, w)
	near(t, pairwise.R, 0.8242537896545341, pairwise.P, 0.003356328794198018, partial.R, 0.8794259858422216, partial.P, 0.0017778098380161484)
	if got := Correlate(x, Ones(10)); !math.IsNaN(got.R) {
		t.Errorf("a constant has r = %g", got.R)
	}
}

// ci(v) = v.mean(), stats.t.interval(.95, len(v)-1, v.mean(), stats.sem(v)); l = log(y[y>0]); s2 = l.var(ddof=1)
// ci(y); exp(ci(l)); ci(cbrt(y))**3; stats.lognorm(sqrt(s2), scale=exp(l.mean())).mean()
// exp(stats.t.interval(.95, 8, l.mean()+s2/2, sqrt(s2/9+s2**2/16)))
func TestMeans(t *testing.T) {
	am, gm, cube, corrected := Mean(y), GeometricMean(y), CubeRootMean(y), CorrectedGeometricMean(y)
	near(t, am.Value, 2.56, am.Lower, 1.316750766443, am.Upper, 3.803249233557)
	near(t, gm.Value, 2.453721943107, gm.Lower, 1.507947582762, gm.Upper, 3.992679482303)
	near(t, cube.Value, 1.637646319563, cube.Lower, 0.340954196393, cube.Upper, 4.56449072585)
	near(t, corrected.Value, 2.99873079527194, corrected.Lower, 1.749261057952, corrected.Upper, 5.140677168588)
}

// integrate.trapezoid(y[:8], x[:8])
func TestTrapezoid(t *testing.T) { near(t, Trapezoid(x[:8], y[:8]), 1020) }

// stats.f_oneway(y[:3], y[3:8], y[8:]); t from the pooled variance; 3 * 2*stats.t.sf(abs(t), 7)
func TestOneWay(t *testing.T) {
	a, err := OneWay([][]float64{y[:3], y[3:8], y[8:]})
	if err != nil {
		t.Fatal(err)
	}
	difference, se := a.Difference(0, 1)
	near(t, a.F, 3.4348623630311694, a.P, 0.09132836740138714, difference/se, -2.2365609457521503, a.Bonferroni(difference/se), 0.1811504564608388)
}

// stats.kstest(w, 'norm', (w.mean(), w.std(ddof=1)), method='asymp'); stats.norm.ppf((arange(3)+.5)/3); np.histogram(y, 4)
func TestNormality(t *testing.T) {
	ks := NormalKS(w)
	near(t, ks.D, 0.15292819039044375, ks.P, 0.9734762661678601, NormalScores(3)[0], -0.967421566102)
	if _, counts := Histogram(y, 4); !slices.Equal(counts, []int{3, 2, 3, 2}) {
		t.Errorf("counts %v", counts)
	}
}

// c, e = np.histogram(y, 4); z = stats.norm.ppf(clip(r_[0, c.cumsum()], .5, 9.5)/10); f = c/diff(z); t = (z[1:]+z[:-1])/2
// m = average(t, weights=f); s = sqrt((f*(t-m)**2).sum()/(f.sum()-1)); interp([m, m-s, m+s], z, e)
func TestNormalise(t *testing.T) {
	n := Normalise(y, 4)
	near(t, n.Centre, 2.794961883494, n.Low, 0.932638329532, n.High, 4.219049383813)
}

// Z = hierarchy.linkage(sort(y)[:, None], 'average'); Z[:, 2]; hierarchy.fcluster(Z, 1, 'distance')
func TestAverageLinkage(t *testing.T) {
	tree := AverageLinkage(slices.Sorted(slices.Values(y)))
	near(t, tree.Distance, 3.377777777778, tree.Left.Distance, 2.483333333333, tree.Left.Left.Distance, 1.15, tree.Left.Right.Distance, 1.425)
	var sizes []float64
	for _, cluster := range tree.Cut(1) {
		sizes = append(sizes, cluster.size())
	}
	if !slices.Equal(sizes, []float64{1, 2, 4, 2, 1}) {
		t.Errorf("sizes %v", sizes)
	}
}
