package chart

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// The expected limits are worked out by hand from the rules in docs/figures.md.
func TestLimits(t *testing.T) {
	even := []float64{3, 11, 19, 27, 35, 43, 51, 58}
	for name, c := range map[string]struct {
		values     []float64
		way        string
		aroundZero bool
		want       []float64
	}{
		"even values get equal steps":     {even, Round, false, []float64{0, 10, 20, 30, 40, 50, 60}},
		"a narrow range starts near it":   {[]float64{0.81, 0.9, 0.95, 1.04}, EqualSteps, false, []float64{0.8, 0.85, 0.9, 0.95, 1, 1.05}},
		"one value":                       {[]float64{9.45}, Round, false, []float64{0, 2, 4, 6, 8, 10}},
		"only zeros":                      {[]float64{0, 0}, Round, false, []float64{0, 0.2, 0.4, 0.6, 0.8, 1}},
		"quantiles":                       {[]float64{1, 2, 4, 8, 16, 32}, Quantiles, false, []float64{0, 2, 4, 8, 16, 40}},
		"both signs mirror each other":    {[]float64{-29, 4, 12}, EqualSteps, true, []float64{-30, -20, -10, 0, 10, 20, 30}},
		"falls alone end at zero":         {[]float64{-4.5, -1, 0}, EqualSteps, true, []float64{-5, -4, -3, -2, -1, 0}},
		"nothing known":                   {[]float64{math.NaN(), math.Inf(1)}, Round, false, nil},
		"no difference anywhere has none": {[]float64{0, 0}, Round, true, nil},
	} {
		if got := Limits(c.values, c.way, c.aroundZero); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestAnOutlierDoesNotWashOutTheRest(t *testing.T) {
	numbers := []float64{5000}
	for i := range 30 {
		numbers = append(numbers, float64(i+1))
	}
	limits := Limits(numbers, Round, false)
	counts := make([]int, len(limits)-1)
	for _, value := range numbers {
		counts[classOf(limits, value)]++
	}
	if slices.Min(counts) == 0 || slices.Max(counts) > 10 {
		t.Errorf("the limits %v hold %v values", limits, counts)
	}
}

func TestASliverOfAClassBecomesOneLimit(t *testing.T) {
	if got, want := withoutSliver([]float64{0, 2, 5, 10, 14, 15, 40}, 5), []float64{0, 2, 5, 10, 15, 40}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestClassesHoldAnyValues(t *testing.T) {
	random := rand.New(rand.NewPCG(17, 1))
	for range 4000 {
		numbers, aroundZero := make([]float64, 1+random.IntN(60)), random.IntN(3) == 0
		size, spread, hasTies := math.Pow(10, 14*random.Float64()-6), 3*random.Float64(), random.IntN(4) == 0
		for i := range numbers {
			if numbers[i] = size * math.Exp(spread*random.NormFloat64()); hasTies && i > 0 && random.IntN(3) > 0 {
				numbers[i] = numbers[0]
			} else if aroundZero && random.IntN(2) == 0 {
				numbers[i] = -numbers[i]
			}
		}
		way := []string{Round, EqualSteps, Quantiles, Continuous}[random.IntN(4)]
		limits := Limits(numbers, way, aroundZero)
		last := len(limits) - 1
		isRising := slices.IsSorted(limits) && len(slices.Compact(slices.Clone(limits))) == len(limits)
		if last < 5 || last > 7 || !isRising || limits[0] > slices.Min(numbers) || limits[last] < slices.Max(numbers) || aroundZero && !slices.Contains(limits, 0) {
			t.Fatalf("%q gives %v for %v", way, limits, numbers)
		}
		scale := NewScale(limits, Sequential, aroundZero, way == Continuous)
		if colours := slices.Compact(slices.Clone(scale.Colours)); len(colours) != len(scale.Colours) || slices.Contains(scale.Labels, "−0") {
			t.Fatalf("the scale of %v is %+v", limits, scale)
		}
		for _, value := range numbers {
			if !strings.HasPrefix(scale.Colour(value), "#") {
				t.Fatalf("%v has no colour on %+v", value, scale)
			}
		}
	}
}

func TestOwnLimitsAreExtendedToHoldTheValues(t *testing.T) {
	if got, want := Enclose([]float64{2, 5, 10}, []float64{0.3, 34, math.NaN()}, false), []float64{0, 2, 5, 10, 40}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got, want := Enclose([]float64{-5, 5}, []float64{-1, 2}, true), []float64{-5, 0, 5}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// Grey is the luma of ITU-R BT.601.
func TestSevenClassesDifferInGreyPrint(t *testing.T) {
	for _, ramp := range [][]string{Sequential, Blues, Greens} {
		last := 255.0 // the paper
		for i, colour := range shades(ramp, 7) {
			rgb, _ := strconv.ParseUint(colour[1:], 16, 24)
			grey := 0.299*float64(rgb>>16) + 0.587*float64(rgb>>8&255) + 0.114*float64(rgb&255)
			if least := min(15, 8+7*float64(i)); last-grey < least {
				t.Errorf("%s is only %.0f darker than the class before", colour, last-grey)
			}
			last = grey
		}
	}
}
