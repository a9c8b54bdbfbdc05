package table

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// The expected rows are those of a cursor that does not read ahead.
func TestReadingAheadChangesNothing(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	random := rand.New(rand.NewPCG(1, 1))
	lines := []string{"河南,2020,1.5\n", "a,\"b\nc\",3\r\n", "\n", ",,\n", "x\r", "1,2,3,4,5\n"}
	var text strings.Builder
	for text.Len() < 2<<20 {
		text.WriteString(lines[random.IntN(len(lines))])
	}
	for _, end := range []string{"", "last", "\"never closed\na,b\n"} {
		sheet := &Sheet{text: text.String() + end, Delimiter: ','}
		plain, ahead := sheet.Rows(), sheet.Rows()
		if ahead.ReadAhead(); ahead.ahead == nil {
			t.Fatal("it does not read ahead")
		}
		for plain.Next() {
			if !ahead.Next() || ahead.Line != plain.Line || !slices.Equal(ahead.Cells, plain.Cells) {
				t.Fatalf("line %d is %q, want line %d, %q", ahead.Line, ahead.Cells, plain.Line, plain.Cells)
			}
			if plain.Line%5000 == 0 {
				if got, want := ahead.Fork(), plain.Fork(); got.Next() != want.Next() || !slices.Equal(got.Cells, want.Cells) {
					t.Fatalf("a fork after line %d has %q, want %q", plain.Line, got.Cells, want.Cells)
				}
			}
		}
		if ahead.Next() || (ahead.Err == nil) != (plain.Err == nil) || ahead.Line != plain.Line {
			t.Errorf("it ends on line %d with %v, want line %d with %v", ahead.Line, ahead.Err, plain.Line, plain.Err)
		}
	}
}
