package grid

import (
	"encoding/binary"
	"encoding/json"
	"maps"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
)

func samplesOf(raster *engine.Raster) map[string][]float64 {
	samples := map[string][]float64{}
	for _, layer := range gridLayers {
		if sample := chart.Sample(raster.Layers[layer.name], raster.Layers[layer.per]); sample != nil {
			samples[layer.name] = sample
		}
	}
	return samples
}

// packRaster writes what static/src/grid/raster.ts reads: the length of a JSON header,
// the header padded to whole float32s, and the arrays that it lists. Numbers are little-endian.
func packRaster(r *engine.Raster) ([]byte, error) {
	type array struct {
		Name   string `json:"name"`
		Length int    `json:"length"`
	}
	var arrays []array
	floats := 0
	for _, name := range slices.Sorted(maps.Keys(r.Layers)) {
		arrays, floats = append(arrays, array{name, len(r.Layers[name])}), floats+len(r.Layers[name])
	}
	header, err := json.Marshal(struct {
		*engine.Raster
		Arrays []array `json:"arrays"`
	}{r, arrays})
	header = append(header, "   "[:-len(header)&3]...)
	packed := append(binary.LittleEndian.AppendUint32(make([]byte, 0, 4+len(header)+4*floats), uint32(len(header))), header...)
	for _, a := range arrays {
		for _, value := range r.Layers[a.Name] {
			packed = binary.LittleEndian.AppendUint32(packed, math.Float32bits(value))
		}
	}
	return packed, err
}
