package words

import (
	"strings"
	"testing"
)

func TestSplitSentences(t *testing.T) {
	got := strings.Join(SplitSentences("See Gao et al. (2011). It is 1.5 %. So 偏高。 偏低。End"), "|")
	if want := "See Gao et al. (2011).|It is 1.5 %.|So 偏高。|偏低。|End"; got != want {
		t.Errorf("got %q", got)
	}
}
