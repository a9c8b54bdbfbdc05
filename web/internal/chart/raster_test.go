package chart

import (
	"math"
	"slices"
	"testing"
)

func TestTheColourScaleIgnoresSliversAndEmptyCells(t *testing.T) {
	// 999 cells of 4 kg on 2 ha among many empty ones, and a sliver with 4 kg on a square metre.
	amounts, landHa := make([]float32, 5000), make([]float32, 5000)
	for i := range 1000 {
		amounts[i], landHa[i] = 4, 2
	}
	landHa[7] = 1e-4
	if top := slices.Max(Sample(amounts, landHa)); top != 2 {
		t.Errorf("the scale ends at %v, want 2", top)
	}
	if Sample([]float32{0}, nil) == nil {
		t.Error("a layer of zeros has values")
	}
	if Sample([]float32{float32(math.NaN())}, nil) != nil {
		t.Error("a layer of unknowns has none")
	}
}
