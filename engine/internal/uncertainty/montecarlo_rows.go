package uncertainty

import (
	"math"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
)

func (s *Simulation) poolOf(chains []chain, weight weights) *pool {
	p := &pool{}
	for _, c := range chains {
		if c.isPoolable() {
			p.addChain(c, weight, s.model)
		}
	}
	return p
}

func (p *pool) addChain(c chain, weight weights, model Model) {
	var earlier, current sums[product] // the deviations that persist: of the periods so far, and of this one
	for period, l := range c.links() {
		w := weight(period)
		if w == 0 {
			continue
		}
		_, _, share := l.errors()
		current.reset()
		for _, e := range l {
			deviation := w * e.HalfWidth / method.Z95
			eachProduct(e, func(i int, a product, amount float64) {
				if p.amounts.add(a, w*amount); len(c) > 1 {
					current.add(a, share*deviation*amount)
				}
				eachProduct(e, func(j int, b product, _ float64) {
					if j == i {
						p.addVariance(a, b, deviation*deviation*e.Cross(i, j))
					} else if j < i {
						p.addVariance(a, b, 2*deviation*deviation*e.Cross(i, j))
					}
				})
			})
		}
		p.addCovariances(&current, &earlier, 2*model.Years)
		for i, a := range current.keys {
			earlier.add(a, current.values[i])
		}
	}
}

func (s *Simulation) drawRows(chains []chain) {
	s.drawWide(s.total, chains, unweighted)
	s.drawPool(s.total, s.poolOf(chains, unweighted))
}

// drawWide draws row by row the chains whose errors are too wide to pool. The nth row of one period goes with the nth of another.
func (s *Simulation) drawWide(total []float64, chains []chain, weight weights) {
	for n, c := range chains {
		if c.isPoolable() {
			continue
		}
		for period, l := range c.links() {
			w := weight(period)
			for nth := 0; nth < len(l) && w != 0; nth++ {
				name := "row " + strconv.Itoa(n)
				if len(c) == 1 {
					s.fillNormal(s.more, name)
				} else {
					name += "/" + strconv.Itoa(nth)
					mix(s.fillNormal(s.more, name+" "+period.String()), s.fillNormal(s.work, name), math.Sqrt(s.model.Years))
				}
				_, _, share := l[nth : nth+1].errors()
				eachProduct(l[nth], func(_ int, p product, amount float64) {
					addUncertain(total, w*amount, s.rate(p), share*l[nth].HalfWidth, s.more)
				})
			}
		}
	}
}

// drawRowsOfBoth draws two sums of the same chains. Given the factors, their pooled errors are one bivariate normal.
func (s *Simulation) drawRowsOfBoth(first, second []float64, chains []chain, firstWeight, secondWeight weights) {
	s.drawWide(first, chains, firstWeight)
	s.drawWide(second, chains, secondWeight)
	firstPool, secondPool := s.poolOf(chains, firstWeight), s.poolOf(chains, secondWeight)
	bothPool := s.poolOf(chains, func(p activity.Period) float64 { return firstWeight(p) + secondWeight(p) })
	s.addMeans(first, firstPool)
	s.addMeans(second, secondPool)
	firstVariance, secondVariance := s.fillVariances(s.work, firstPool), s.fillVariances(s.more, secondPool)
	bothVariance := s.fillVariances(make([]float64, s.draws), bothPool)
	y, z := s.normal("rows base "), s.normal("rows end ")
	for i := range first {
		deviation, common := math.Sqrt(max(0, firstVariance[i])), 0.0
		if deviation > 0 {
			common = (bothVariance[i] - firstVariance[i] - secondVariance[i]) / 2 / deviation
		}
		first[i] += deviation * y[i]
		second[i] += common*y[i] + math.Sqrt(max(0, secondVariance[i]-common*common))*z[i]
	}
}
