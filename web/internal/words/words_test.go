package words

import (
	"math"
	"testing"
)

// The expected texts are rounded by hand.
func TestNumberHasThreeSignificantDigits(t *testing.T) {
	for value, want := range map[float64]string{
		0: "0", 299.48: "299", 999.6: "1,000", 34.136: "34.1", 40: "40.0", 0.0123456: "0.0123", -8: "−8.00", 1234567: "1,230,000", 1e-9: "1.00e-09", math.Inf(1): "–",
	} {
		if got := Number(value); got != want {
			t.Errorf("%v: got %s, want %s", value, got, want)
		}
	}
}

func TestClipKeepsWholeCharacters(t *testing.T) {
	if got := Clip("黑龙江省", 3) + Clip("河南", 2); got != "黑龙江…河南" {
		t.Errorf("got %s", got)
	}
}
