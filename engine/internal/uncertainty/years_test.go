package uncertainty

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// figure is one region's N in one year, part of it under each of two factors.
type figure struct {
	region, year int
	halfWidth    float64
	nKg          [2]float64
}

var twoFactors = [2]*method.Factor{{ID: "a", Value: 0.01, Lower: 0.007, Upper: 0.013}, {ID: "b", Value: 0.004, Lower: 0.003, Upper: 0.005}}

func entriesOf(figures []figure, keeps func(year int) bool) []*ledger.Entry {
	var book ledger.Ledger
	for _, f := range figures {
		class := &activity.Class{Region: region.Region{Name: fmt.Sprint(f.region)}, Period: activity.Period{Year: f.year}}
		if keeps(f.year) {
			book.AddApart(class, &[method.ActivityCount]float64{f.halfWidth},
				[]method.Term{{Class: class, Factor: twoFactors[0], Amount: f.nKg[0]}, {Class: class, Factor: twoFactors[1], Amount: f.nKg[1]}})
		}
	}
	return book.Entries
}

// drawPlainly is the model as the documentation states it, drawn figure by figure with no pooling. It returns each year's emission.
func drawPlainly(random *rand.Rand, figures []figure, model Model) (kg [4]float64) {
	var rates [2]float64
	for i, f := range twoFactors {
		rates[i] = f.Value + (f.Upper-f.Value)/method.Z95*random.NormFloat64()
	}
	var lasting [3]float64
	var yearly [3][4]float64
	for r := range lasting {
		lasting[r] = random.NormFloat64()
		yearly[r] = [4]float64{random.NormFloat64(), random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}
	}
	for _, f := range figures {
		r := f.region
		if model.Mode == Shared {
			r = 0
		}
		z := math.Sqrt(model.Years)*lasting[r] + math.Sqrt(1-model.Years)*yearly[r][f.year-2000]
		kg[f.year-2000] += (f.nKg[0]*rates[0] + f.nKg[1]*rates[1]) * max(0, 1+f.halfWidth/method.Z95*z)
	}
	return kg
}

func TestSeriesAgreeWithAPlainSimulation(t *testing.T) {
	const draws = 40_000
	random := rand.New(rand.NewPCG(5, 6))
	var figures []figure
	for i := range 12 {
		figures = append(figures, figure{i / 4, 2000 + i%4, []float64{0.3, 0.15}[i%4/2], [2]float64{1000 * random.Float64(), 3000 * random.Float64()}})
	}
	for i, model := range []Model{{Shared, 0.3}, {Rows, 0.3}, {Shared, 0.96}, {Shared, 0.3}, {Rows, 0.96}, {Rows, 0.3}, {Rows, 0}} {
		if i == 2 {
			figures[0].halfWidth = 0.6 // too wide to pool
		}
		var sums, trends []float64
		for range draws {
			kg := drawPlainly(random, figures, model)
			sums, trends = append(sums, kg[0]+kg[1]+kg[2]+kg[3]), append(trends, 100*((kg[2]+kg[3])/(kg[0]+kg[1])-1))
		}
		all := entriesOf(figures, func(int) bool { return true })
		trend := NewTrend(Mean{entriesOf(figures, func(year int) bool { return year < 2002 }), 2}, Mean{entriesOf(figures, func(year int) bool { return year >= 2002 }), 2})
		s := NewSimulation(model, draws, 1)
		for _, c := range []struct {
			what       string
			plain      []float64
			simulated  Summary
			propagated Spread
			firstOrder float64 // how far off that may be, as a share of the width
		}{
			{"sum", sums, s.Summarise(s.Draw(all)), Propagate(all, model), 0.03},
			{"trend", trends, s.Summarise(s.DrawTrend(trend)), trend.Propagate(model), 0.15}, // a ratio is skewed
		} {
			slices.Sort(c.plain)
			lower, upper := c.plain[draws/40], c.plain[draws-draws/40]
			if width := upper - lower; math.Abs(c.simulated.Lower-lower) > 0.025*width || math.Abs(c.simulated.Upper-upper) > 0.025*width ||
				math.Abs(c.propagated.Below+c.propagated.Above-width) > c.firstOrder*width {
				t.Errorf("%v, %s: %v to %v, but simulated %+v and propagated %+v", model, c.what, lower, upper, c.simulated, c.propagated)
			}
		}
	}
}
