package uncertainty

// pool draws a sum at once, by using that, given the factors, normal errors add up to one normal,
// whose variance is a quadratic form in the factors.
type pool struct {
	amounts   sums[product]
	variances sums[[2]product]
}

// addVariance keeps a pair in one order, so that it is drawn once.
func (p *pool) addVariance(a, b product, variance float64) {
	if a != b && p.amounts.at(a) < p.amounts.at(b) {
		a, b = b, a
	}
	p.variances.add([2]product{a, b}, variance)
}

func (s *Simulation) addMeans(total []float64, p *pool) {
	for i, a := range p.amounts.keys {
		addScaled(total, p.amounts.values[i], s.rate(a))
	}
}

func (s *Simulation) fillVariances(variance []float64, p *pool) []float64 {
	clear(variance)
	for i, pair := range p.variances.keys {
		addProduct(variance, p.variances.values[i], s.rate(pair[0]), s.rate(pair[1]))
	}
	return variance
}

// addCovariances adds the product of two deviations, each a sum over products, times a weight.
func (p *pool) addCovariances(first, second *sums[product], weight float64) {
	for i, a := range first.keys {
		for j, b := range second.keys {
			p.addVariance(a, b, weight*first.values[i]*second.values[j])
		}
	}
}

func (s *Simulation) drawPool(total []float64, p *pool) {
	if len(p.amounts.keys) == 2 && len(p.variances.keys) <= 3 { // the usual case, paddy and upland, in one pass
		a, b := p.amounts.keys[0], p.amounts.keys[1]
		var variances [3]float64
		for i, pair := range [3][2]product{{a, a}, {b, a}, {b, b}} {
			at := p.variances.at(pair)
			variances[i] = p.variances.values[at]
		}
		addTwoPooled(total, s.rate(a), s.rate(b), [2]float64(p.amounts.values), variances, s.normal("rows "))
		return
	}
	s.addMeans(total, p)
	addNoise(total, s.fillVariances(s.work, p), s.normal("rows "))
}
