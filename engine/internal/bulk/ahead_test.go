package bulk

import (
	"runtime"
	"testing"
)

func TestAheadHandsOnItsResultOrItsPanic(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	if got := Ahead(func() int { return 7 })(); got != 7 {
		t.Errorf("got %d", got)
	}
	wait := Ahead(func() int { panic("fault") })
	defer func() {
		if got := recover(); got != "fault" {
			t.Errorf("got %v", got)
		}
	}()
	wait()
}
