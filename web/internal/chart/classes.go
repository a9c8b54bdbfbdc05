package chart

import (
	"cmp"
	"math"
	"slices"
	"strconv"
)

// The ways to divide a map's values. Round is the default.
const (
	Round      = ""
	EqualSteps = "equal"
	Quantiles  = "quantiles"
	Continuous = "continuous"
	OwnLimits  = "own"
)

// Limits returns the rising limits of five to seven classes that hold all the values, or nil if no value is known.
// A class includes its lower limit. Around zero, zero is a limit, and the two sides mirror each other.
func Limits(numbers []float64, way string, aroundZero bool) []float64 {
	sorted := slices.DeleteFunc(slices.Clone(numbers), func(v float64) bool { return Value(v) == nil || aroundZero && v == 0 })
	if len(sorted) == 0 {
		return nil
	}
	slices.Sort(sorted)
	if !aroundZero {
		return divide(sorted, way, 5, 7, false)
	}
	hasFalls, hasRises := sorted[0] < 0, sorted[len(sorted)-1] > 0
	for i, value := range sorted {
		sorted[i] = math.Abs(value)
	}
	slices.Sort(sorted)
	if hasFalls && hasRises {
		rises := divide(sorted, way, 3, 3, true)
		return append(mirrored(rises), rises[1:]...)
	}
	limits := divide(sorted, way, 5, 7, true)
	if hasFalls {
		return mirrored(limits)
	}
	return limits
}

func mirrored(limits []float64) []float64 {
	mirror := make([]float64, len(limits))
	for i, limit := range limits {
		mirror[len(limits)-1-i] = 0 - limit // not −0
	}
	return mirror
}

func divide(sorted []float64, way string, fewest, most int, fromZero bool) []float64 {
	equal := equalSteps(sorted, fewest, most, fromZero)
	var byRank []float64
	switch {
	case way == Quantiles && fewest == 3:
		byRank = atRanks(sorted, []float64{1. / 3, 2. / 3}, 0.04, fromZero)
	case way == Quantiles:
		byRank = atRanks(sorted, []float64{0.2, 0.4, 0.6, 0.8}, 0.04, fromZero)
	case way != Round || spreadsWell(sorted, equal):
	case fewest == 3:
		byRank = atRanks(sorted, []float64{0.45, 0.85}, 0.45, fromZero)
	default:
		// The top class is the smallest, so that the largest values stand out.
		byRank = withoutSliver(atRanks(sorted, []float64{0.18, 0.38, 0.58, 0.78, 0.92}, 0.45, fromZero), fewest)
	}
	if len(byRank) > fewest {
		return byRank
	}
	return equal
}

// withoutSliver replaces a class that is far narrower than the one before by a single limit, if a class can be spared.
func withoutSliver(limits []float64, fewest int) []float64 {
	for i := 2; i < len(limits)-1 && len(limits)-1 > fewest; i++ {
		if from, to := limits[i-1], limits[i]; to-from < (from-limits[i-2])/3 {
			return slices.Replace(limits, i-1, i+1, roundest(from, (from+to)/2, to))
		}
	}
	return limits
}

// spreadsWell reports whether no class holds much more than its share of the values.
// Values that are all alike may crowd more, since uneven classes would make much of small differences.
func spreadsWell(sorted, limits []float64) bool {
	counts := make([]int, len(limits)-1)
	for _, value := range sorted {
		counts[classOf(limits, value)]++
	}
	most := max(2, 7*len(sorted)/(4*len(counts)))
	if sorted[len(sorted)-1] < 2*sorted[0] {
		most = max(most, 2*len(sorted)/3)
	}
	return slices.Max(counts) <= most
}

func classOf(limits []float64, value float64) int {
	class := 0
	for class < len(limits)-2 && value >= limits[class+1] {
		class++
	}
	return class
}

// equalSteps takes the roundest step that gives a number of classes in the range.
func equalSteps(sorted []float64, fewest, most int, fromZero bool) []float64 {
	low, high := sorted[0], sorted[len(sorted)-1]
	if isAlike := high-low <= 1e-6*math.Abs(high); fromZero || isAlike {
		low, high = min(low, 0), max(high, 0)
	}
	if high == low {
		high = 1
	}
	power := math.Pow(10, math.Floor(math.Log10((high-low)/float64(most))))
	cover := func(step float64) (first float64, count int) {
		first = math.Floor(low/step + 1e-9)
		return first, int(math.Ceil(high/step-1e-9) - first)
	}
	find := func(leastCount int, multiples ...float64) float64 {
		for _, multiple := range multiples {
			if _, count := cover(multiple * power); count >= leastCount && count <= most {
				return multiple * power
			}
		}
		return 0
	}
	// A round step is worth an empty last class.
	step := cmp.Or(find(fewest, 1, 10, 5, 2, 20, 2.5), find(max(fewest-1, 3), 1, 10, 5, 2, 20), find(fewest, 4, 3, 1.5, 15, 6, 8), NiceCeiling((high-low)/float64(fewest)))
	first, count := cover(step)
	limits := make([]float64, max(count, fewest)+1)
	for i := range limits {
		limits[i] = tidy((first + float64(i)) * step)
	}
	return limits
}

// atRanks puts a limit near each rank: the roundest number within a share, the slack, of the way to its neighbours.
// Ties give fewer limits.
func atRanks(sorted, ranks []float64, slack float64, fromZero bool) []float64 {
	targets := []float64{sorted[0]}
	for _, rank := range ranks {
		whole, part := math.Modf(rank * float64(len(sorted)-1))
		below, above := sorted[int(whole)], sorted[min(int(whole)+1, len(sorted)-1)]
		targets = append(targets, below+part*(above-below))
	}
	targets = slices.CompactFunc(append(targets, sorted[len(sorted)-1]), func(a, b float64) bool { return math.Abs(a-b) <= 1e-6*math.Abs(b) })
	last := len(targets) - 1
	if last < 2 {
		return nil
	}
	limits := []float64{roundest(targets[0]-(targets[1]-targets[0]), targets[0], targets[0])}
	if fromZero {
		limits[0] = 0
	}
	for i := 1; i < last; i++ {
		below, above := targets[i]-targets[i-1], targets[i+1]-targets[i]
		limits = append(limits, roundest(targets[i]-slack*below, targets[i], targets[i]+slack*min(above, 2*below)))
	}
	return append(limits, limitAbove(targets[last], limits[last-1]))
}

// limitAbove closes the top class, which starts at below, without widening it by more than half.
func limitAbove(largest, below float64) float64 {
	most := largest + (largest-below)/2
	if nice := NiceCeiling(largest); nice >= largest && nice <= most && largest > 0 {
		return nice
	}
	return roundest(largest, largest, most)
}

// roundest returns the number from low to high with the fewest digits, and of those the nearest to the target.
func roundest(low, target, high float64) float64 {
	if low <= 0 && high >= 0 {
		return 0
	}
	power := math.Pow(10, math.Ceil(math.Log10(max(-low, high))))
	for range 12 {
		for _, step := range []float64{power, power / 2} {
			if first, last := math.Ceil(low/step), math.Floor(high/step); first <= last {
				return tidy(min(max(math.Round(target/step), first), last) * step)
			}
		}
		power /= 10
	}
	return target
}

// tidy removes what binary arithmetic has added to a round number.
func tidy(value float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', 11, 64), 64) // its own output
	return rounded + 0
}

// Enclose extends a user's rising limits, where needed, to hold all the values; around zero, zero becomes a limit.
func Enclose(limits, numbers []float64, aroundZero bool) []float64 {
	if limits = slices.Clone(limits); aroundZero && !slices.Contains(limits, 0) {
		limits = append(limits, 0)
		slices.Sort(limits)
	}
	first, last := limits[0], limits[len(limits)-1]
	low, high := first, last
	for _, value := range numbers {
		if Value(value) != nil {
			low, high = min(low, value), max(high, value)
		}
	}
	if low < first {
		limits = slices.Insert(limits, 0, roundest(low-(first-low), low, low))
	}
	if high > last {
		limits = append(limits, limitAbove(high, last))
	}
	if len(limits) == 1 {
		limits = append(limits, last+NiceCeiling(math.Abs(last)))
	}
	return limits
}
