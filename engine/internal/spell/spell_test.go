package spell

import "testing"

func TestOneSlipApart(t *testing.T) {
	for word, want := range map[string]bool{"whet": true, "wheatt": true, "wheot": true, "whaet": true, "wheat": false, "what?": false, "": false} {
		if OneSlipApart(word, "wheat") != want {
			t.Errorf("%q: want %v", word, want)
		}
	}
}
