package engine

import (
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/uncertainty"
)

// intervals finds the 95 % limits of groups in the way that a plan asks for.
type intervals struct {
	*plan
	simulation *uncertainty.Simulation // nil unless Monte Carlo
	propagator uncertainty.Propagator
}

func (p *plan) intervals() *intervals {
	in := &intervals{plan: p}
	if p.Uncertainty == "montecarlo" {
		in.simulation = uncertainty.NewSimulation(p.model, p.draws, uint64(p.seed))
	}
	return in
}

// of returns the limits of the group's annual mean, and the summary of its draws if there are any. An emission's limits stop at zero.
func (in *intervals) of(g *inventory.Group) (lowerKg, upperKg *float64, draws *uncertainty.Summary) {
	if lowerKg, upperKg, draws = in.limits(g); lowerKg != nil && g.N2ONKg() >= 0 {
		*lowerKg = max(*lowerKg, 0)
	}
	return lowerKg, upperKg, draws
}

// ofDifference keeps the limits on the side of zero that all the terms are on: less N cannot emit more.
func (in *intervals) ofDifference(g *inventory.Group) (lowerKg, upperKg *float64) {
	if lowerKg, upperKg, _ = in.limits(g); lowerKg == nil {
		return nil, nil
	}
	negative, positive := uncertainty.Signs(g.Entries)
	if !negative {
		*lowerKg, *upperKg = max(*lowerKg, 0), max(*upperKg, 0)
	}
	if !positive {
		*lowerKg, *upperKg = min(*lowerKg, 0), min(*upperKg, 0)
	}
	return lowerKg, upperKg
}

func (in *intervals) limits(g *inventory.Group) (lowerKg, upperKg *float64, draws *uncertainty.Summary) {
	if in.Uncertainty == "none" {
		return nil, nil, nil
	}
	periods := float64(g.Periods)
	var lower, upper float64
	if in.simulation == nil {
		spread := in.propagator.Spread(g.Entries, in.model)
		lower, upper = g.N2ONKg()-spread.Below/periods, g.N2ONKg()+spread.Above/periods
	} else {
		s := in.simulation.Summarise(in.simulation.Draw(g.Entries))
		for _, kg := range []*float64{&s.Mean, &s.Median, &s.Lower, &s.Upper, &s.LowerError, &s.UpperError} {
			*kg /= periods
		}
		lower, upper, draws = s.Lower, s.Upper, &s
	}
	return &lower, &upper, draws
}

func (in *intervals) fill(row *Row, g *inventory.Group) {
	var s *uncertainty.Summary
	if row.LowerKg, row.UpperKg, s = in.of(g); s != nil {
		row.MeanKg, row.MedianKg, row.LowerSEKg, row.UpperSEKg = &s.Mean, &s.Median, &s.LowerError, &s.UpperError
	}
}

func (p *plan) intervalNotes(factors []*method.Factor) (notes msg.Notes) {
	if p.Uncertainty == "none" {
		return nil
	}
	var exact []msg.Text
	for _, f := range factors {
		if f.Lower == f.Upper && f.Value != 0 {
			exact = append(exact, f.Name)
		}
	}
	if exact != nil {
		notes.Assume(msg.T("These factors have no limits and count as exact, so the intervals are too narrow: %s.", "以下因子没有区间，按精确值处理，因此结果区间偏窄：%s。", msg.List(exact, 6)))
	}
	if p.Uncertainty == "montecarlo" && p.draws < 1000 {
		notes.Warn(msg.T("%d draws are too few for steady 95 %% limits. Use at least 1000.", "%d 次抽样不足以得到稳定的 95%% 区间。请至少使用 1000 次。", p.draws))
	}
	return notes
}
