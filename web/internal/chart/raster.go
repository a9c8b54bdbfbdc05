package chart

import "slices"

// Raster is a layer of square cells under a map's outlines, which static/src/grid paints.
type Raster struct {
	Blob   string        `json:"blob"`   // the stored cells
	Layers []RasterLayer `json:"layers"` // all appear under the pointer
	Shown  int           `json:"shown"`

	ShowStations bool    `json:"show_stations"`
	FarKm        float64 `json:"far_km"` // cells farther from any station are cross-hatched; 0 for none
}

// RasterLayer is one of the stored arrays, multiplied by Times and, if Per is set, divided by another.
type RasterLayer struct {
	Name    string   `json:"name"`
	Label   string   `json:"label"`
	Unit    string   `json:"unit"`
	Times   float64  `json:"times"`
	Per     string   `json:"per,omitempty"`
	Colours []string `json:"-"`
}

// Sample returns zero and the percentiles of the positive cells, from which to make classes. It returns nil if no cell is known.
// It stops short of the largest, so that a few slivers do not pale the map.
func Sample(amounts, per []float32) []float64 {
	positive, isKnown := make([]float32, 0, len(amounts)), false
	for i, amount := range amounts {
		if isKnown = isKnown || amount >= 0; amount > 0 {
			if per != nil {
				amount /= per[i]
			}
			positive = append(positive, amount)
		}
	}
	if !isKnown {
		return nil
	}
	some := make([]float32, min(len(positive), 4000))
	for i := range some {
		some[i] = positive[i*len(positive)/len(some)]
	}
	slices.Sort(some)
	sample := []float64{0}
	for permille := 5; permille < 1000 && len(some) > 0; permille += 10 {
		if value := float64(some[len(some)*permille/1000]); Value(value) != nil {
			sample = append(sample, value)
		}
	}
	return sample
}
