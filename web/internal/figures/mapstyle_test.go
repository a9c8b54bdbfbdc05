package figures

import (
	"slices"
	"strings"
	"testing"
)

func TestOwnLimitsAsPeopleTypeThem(t *testing.T) {
	for typed, want := range map[string][]float64{
		"2, 5, 10": {2, 5, 10}, "100,200,500": {100, 200, 500}, "0.5 1 2": {0.5, 1, 2}, "2，5、10；20": {2, 5, 10, 20},
		"−5, 0, +5": {-5, 0, 5}, "500, 1,000, 20,000": {500, 1000, 20000},
	} {
		if got, problem := parseLimits("en", typed); !slices.Equal(got, want) {
			t.Errorf("%q gives %v %s", typed, got, problem)
		}
	}
	for typed, want := range map[string]string{
		"2, five": "“five” is not a number", "1, NaN": "“NaN”", "5, 2": "2 follows 5", "2, 2": "must rise", ",": "from 1 to 10", "1 2 3 4 5 6 7 8 9 10 11": "from 1 to 10",
	} {
		if _, problem := parseLimits("en", typed); !strings.Contains(problem, want) {
			t.Errorf("%q gives the message %q", typed, problem)
		}
	}
}
