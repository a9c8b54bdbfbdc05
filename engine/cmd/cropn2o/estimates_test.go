package main

import (
	"bytes"
	"strings"
	"testing"
)

func TestCompareListsPublishedEstimates(t *testing.T) {
	const china = "region,year,land,n_kg\nChina,2007,upland,1000\nChina,2008,upland,1000\n"
	for _, c := range []struct {
		flags string
		code  int
		lists bool
	}{
		{"--where period=2007", 0, true},
		{"--format json", 0, true},
		{"--format csv", 0, false}, // its rows are methods, and programs rely on that
		{"--format csv --estimates", 0, true},
		{"--where land=upland --format json", 0, false},
		{"--where land=upland --estimates", 2, false},
	} {
		var out, notes bytes.Buffer
		code := run(strings.Fields("compare - "+c.flags), strings.NewReader(china), &out, &notes)
		if lists := strings.Contains(out.String(), "377900000"); code != c.code || lists != c.lists { // FAOSTAT in 2007
			t.Errorf("%s: exit %d:\n%.600s%s", c.flags, code, out.String(), notes.String())
		}
	}
}
