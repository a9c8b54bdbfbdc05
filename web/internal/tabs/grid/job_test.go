package grid

import (
	"math"
	"testing"
)

func TestTheColourScaleIgnoresSliversAndEmptyCells(t *testing.T) {
	// 999 cells of 4 kg on 2 ha among many empty ones, and a sliver with 4 kg on a square metre.
	amounts, landHa := make([]float32, 5000), make([]float32, 5000)
	for i := range 1000 {
		amounts[i], landHa[i] = 4, 2
	}
	landHa[7] = 1e-4
	if top, known := scaleTop(amounts, landHa); top != 2 || !known {
		t.Errorf("the scale ends at %v, want 2", top)
	}
	if _, known := scaleTop([]float32{0}, nil); !known {
		t.Error("a layer of zeros has values")
	}
	if _, known := scaleTop([]float32{float32(math.NaN())}, nil); known {
		t.Error("a layer of unknowns has none")
	}
}
