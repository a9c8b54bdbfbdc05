package uncertainty

import (
	"math"
	"slices"
)

// Summary describes draws.
type Summary struct {
	Mean, Median, Lower, Upper float64
	LowerError, UpperError     float64 // standard errors of the limits, due to the finite number of draws
}

// selector finds order statistics without sorting everything: it counts the draws
// into bins, then sorts only the bins that hold a wanted rank.
type selector struct {
	bins   []uint16
	chosen []float64
}

const binCount = 1024

// Summarise returns the mean, the median and the 95 % limits of draws.
func (s *selector) Summarise(draws []float64) Summary {
	// A sample quantile's rank has a binomial standard deviation; that many ranks either way span two standard errors.
	step := math.Sqrt(0.025 * 0.975 / float64(len(draws)))
	probabilities := [...]float64{0.025 - step, 0.025, 0.025 + step, 0.5, 0.975 - step, 0.975, 0.975 + step}
	var q [len(probabilities)]float64
	mean := s.quantiles(q[:], draws, probabilities[:])
	return Summary{Mean: mean, Median: q[3], Lower: q[1], Upper: q[5], LowerError: (q[2] - q[0]) / 2, UpperError: (q[6] - q[4]) / 2}
}

// quantiles interpolates between order statistics, as R and NumPy do by default. It returns the mean.
func (s *selector) quantiles(result, draws, probabilities []float64) float64 {
	// The range of a sample serves: any range gives the same quantiles, and a good one gives them sooner.
	least, most := draws[0], draws[len(draws)-1]
	for i := 0; i < len(draws); i += 1 + len(draws)/400 {
		least, most = min(least, most, draws[i]), max(least, most, draws[i])
	}
	scale := (binCount - 1) / (most - least)
	if math.IsInf(scale, 0) || math.IsNaN(scale) {
		scale = 0
	}
	s.bins = slices.Grow(s.bins[:0], len(draws))[:len(draws)]
	var counts [binCount]int32
	sum := countIntoBins(&counts, s.bins, draws, least, scale)

	var wanted [binCount]bool
	var skipped [binCount]int32 // draws in unwanted bins below each bin
	last := len(draws) - 1
	ranks := make([][2]int, 0, 16) // rank and bin
	bin, below := 0, 0
	for _, p := range probabilities {
		rank := int(min(max(p, 0), 1) * float64(last))
		for _, rank := range [2]int{rank, min(rank+1, last)} {
			for rank < below {
				bin--
				below -= int(counts[bin])
			}
			for rank >= below+int(counts[bin]) {
				below += int(counts[bin])
				bin++
			}
			wanted[bin], ranks = true, append(ranks, [2]int{rank, bin})
		}
	}
	for bin := 1; bin < binCount; bin++ {
		if skipped[bin] = skipped[bin-1]; !wanted[bin-1] {
			skipped[bin] += counts[bin-1]
		}
	}
	s.chosen = gather(s.chosen[:0], draws, s.bins, &wanted)
	slices.Sort(s.chosen)
	value := func(at [2]int) float64 { return s.chosen[at[0]-int(skipped[at[1]])] }
	for i, p := range probabilities {
		low, high := value(ranks[2*i]), value(ranks[2*i+1])
		result[i] = low + (high-low)*(min(max(p, 0), 1)*float64(last)-float64(ranks[2*i][0]))
	}
	return sum / float64(len(draws))
}

// countIntoBins puts draws beyond the range into the end bins, and returns the draws' sum.
func countIntoBins(counts *[binCount]int32, bins []uint16, draws []float64, least, scale float64) (sum float64) {
	bins = bins[:len(draws)]
	for i, x := range draws {
		sum += x
		position := (x - least) * scale
		if position < 0 {
			position = 0
		} else if position > binCount-1 {
			position = binCount - 1
		}
		// Adding 2⁵² leaves the nearest integer in the low bits, without WebAssembly's slow checked conversion.
		bin := math.Float64bits(position+(1<<52)) % binCount
		bins[i] = uint16(bin)
		counts[bin]++
	}
	return sum
}

func gather(chosen, draws []float64, bins []uint16, wanted *[binCount]bool) []float64 {
	draws = draws[:len(bins)]
	for i, bin := range bins {
		if wanted[bin%binCount] {
			chosen = append(chosen, draws[i])
		}
	}
	return chosen
}

// Histogram counts draws into equal bins between their 0.1th and 99.9th percentiles, and returns each bin's share.
func (s *selector) Histogram(draws []float64, bins int) (from, to float64, shares []float64) {
	var ends [2]float64
	s.quantiles(ends[:], draws, []float64{0.001, 0.999})
	from, to = ends[0], ends[1]
	if to <= from {
		return from, to, []float64{1}
	}
	shares = make([]float64, bins)
	for _, x := range draws {
		if x >= from && x <= to {
			shares[min(int((x-from)/(to-from)*float64(bins)), bins-1)] += 1 / float64(len(draws))
		}
	}
	return from, to, shares
}
