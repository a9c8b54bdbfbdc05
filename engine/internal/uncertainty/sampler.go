package uncertainty

import (
	"hash/fnv"
	"math"
	"math/rand/v2"

	"github.com/cropn2o/cropn2o/engine/internal/method"
)

// mostCachedDraws bounds the draws kept for reuse (128 MB); beyond it they are made again from their seed.
const mostCachedDraws = 16 << 20

// sampler hands out draws by name. A name's draws depend only on the seed and
// the name, so no result depends on the order of rows or on the grouping.
type sampler struct {
	draws int
	seed  uint64
	cache map[string][]float64
}

func (s *sampler) cached(name string, build func() []float64) []float64 {
	if draws, ok := s.cache[name]; ok {
		return draws
	}
	draws := build()
	if (len(s.cache)+1)*s.draws > mostCachedDraws {
		clear(s.cache)
	}
	s.cache[name] = draws
	return draws
}

// fillNormal writes the standard normal draws of the named stream.
func (s *sampler) fillNormal(draws []float64, name string) []float64 {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(name)) // never fails
	random := rand.New(&splitMix{scramble(hash.Sum64()) ^ scramble(s.seed+1)})
	for i := range draws {
		draws[i] = random.NormFloat64()
	}
	return draws
}

func (s *sampler) normal(name string) []float64 {
	return s.cached(name, func() []float64 { return s.fillNormal(make([]float64, s.draws), name) })
}

// splitMix is SplitMix64 (Steele, Lea and Flood 2014). The standard library's
// generators need 128-bit products, which are slow in WebAssembly.
type splitMix struct{ state uint64 }

func (r *splitMix) Uint64() uint64 {
	r.state += 0x9e3779b97f4a7c15
	return scramble(r.state)
}

func scramble(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// product is the one or two factors of a line.
type product struct{ factor, share *method.Factor }

func (p product) name() string {
	if p.share == nil {
		return "factor " + p.factor.ID
	}
	return "factor " + p.factor.ID + " × " + p.share.ID
}

// rate returns draws of the product.
func (s *sampler) rate(p product) []float64 {
	return s.cached(p.name(), func() []float64 {
		draws := make([]float64, s.draws)
		if p.share == nil {
			toFactor(s.fillError(draws, p.factor), p.factor)
			return draws
		}
		factor, share := s.rate(product{factor: p.factor}), s.rate(product{factor: p.share})
		for i := range draws {
			draws[i] = factor[i] * share[i]
		}
		return draws
	})
}

// fillError writes the standard normal draws of the factor's error: its estimate's, mixed with its partner's.
func (s *sampler) fillError(draws []float64, f *method.Factor) []float64 {
	if s.fillNormal(draws, product{factor: f.Estimate()}.name()); f.Partner != nil {
		mix(draws, s.fillNormal(make([]float64, s.draws), product{factor: f.Partner}.name()), f.Correlation)
	}
	return draws
}

// mix turns independent standard normal draws into ones that have the given correlation with common.
func mix(own, common []float64, correlation float64) []float64 {
	rest := math.Sqrt(1 - correlation*correlation)
	common = common[:len(own)]
	for i := range own {
		own[i] = correlation*common[i] + rest*own[i]
	}
	return own
}

// toFactor turns normal draws into draws whose median is the factor's value and whose 2.5th and 97.5th
// percentiles are its limits. Symmetric limits give a normal distribution; otherwise each side is
// log-normal, or normal where it reaches zero. No draw is negative unless the value is, and no share exceeds 1.
func toFactor(draws []float64, f *method.Factor) {
	below, above := f.Value-f.Lower, f.Upper-f.Value
	isNormal := f.Value <= 0 || math.Abs(above-below) <= 1e-9*f.Value
	logBelow, logAbove := math.Log(f.Value/f.Lower), math.Log(f.Upper/f.Value)
	for i, z := range draws {
		z /= method.Z95
		switch {
		case z >= 0 && isNormal:
			z = f.Value + z*above
		case z >= 0:
			z = f.Value * math.Exp(z*logAbove)
		case f.Value < 0:
			z = f.Value + z*below
		case isNormal || f.Lower <= 0:
			z = max(0, f.Value+z*below)
		default:
			z = f.Value * math.Exp(z*logBelow)
		}
		if f.Unit != method.KgPerHa && z > 1 {
			z = 1
		}
		draws[i] = z
	}
}
