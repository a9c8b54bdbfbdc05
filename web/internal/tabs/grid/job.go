package grid

import (
	"encoding/binary"
	"encoding/json"
	"maps"
	"math"
	"runtime"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
)

// gridded is a grid without its cells, which go to the browser as the attachment.
type gridded struct {
	*engine.Grid
	// Tops holds where each layer's colour scale should end; it lacks the layers that have no values.
	Tops map[string]float64 `json:"tops"`
}

func makeGrid(c *job.Context, o engine.GridOptions) (*engine.Grid, error) {
	data, err := c.Prepare(&o.Options)
	if err != nil {
		return nil, err
	}
	// WebAssembly never gives memory back, so the last grid should go before the next is made.
	runtime.GC()
	return data.Grid(o)
}

var gridJob = job.Define("grid", func(c *job.Context, o engine.GridOptions) (gridded, error) {
	grid, err := makeGrid(c, o)
	if err != nil {
		return gridded{}, err
	}
	raster, tops := grid.Raster(), map[string]float64{}
	for _, layer := range gridLayers {
		if top, known := scaleTop(raster.Layers[layer.name], raster.Layers[layer.per]); known {
			tops[layer.name] = top
		}
	}
	c.Attachment, err = packRaster(raster)
	return gridded{grid, tops}, err
})

// scaleTop returns the 99.5th percentile of a sample of the positive values, so that a few slivers do not pale the map.
func scaleTop(amounts, per []float32) (top float64, known bool) {
	positive := make([]float32, 0, len(amounts))
	for i, amount := range amounts {
		if known = known || amount >= 0; amount > 0 {
			if per != nil {
				amount /= per[i]
			}
			positive = append(positive, amount)
		}
	}
	if len(positive) == 0 {
		return 0, known
	}
	sample := make([]float32, min(len(positive), 4000))
	for i := range sample {
		sample[i] = positive[i*len(positive)/len(sample)]
	}
	slices.Sort(sample)
	return float64(min(sample[len(sample)*995/1000], math.MaxFloat32)), true
}

// packRaster writes what static/src/grid/raster.ts reads: the length of a JSON header,
// the header padded to whole float32s, and the arrays that it lists. Numbers are little-endian.
func packRaster(r *engine.Raster) ([]byte, error) {
	type array struct {
		Name   string `json:"name"`
		Length int    `json:"length"`
	}
	r.Layers["outlines"], r.Layers["lines"] = r.Outlines, r.Lines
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

// gridExport asks for a layer as an ASCII grid, or without one for the cells as CSV.
type gridExport struct {
	Options engine.GridOptions
	Layer   string
}

// gridExportJob attaches the file, and returns the .prj that goes with an ASCII grid.
var gridExportJob = job.Define("grid-export", func(c *job.Context, q gridExport) (prj []byte, err error) {
	q.Options.Uncertainty = "none"
	grid, err := makeGrid(c, q.Options)
	switch {
	case err != nil:
	case q.Layer == "":
		c.Attachment = grid.CSV()
	default:
		c.Attachment, prj, err = grid.ASCII(q.Layer, string(c.Language))
	}
	return prj, err
})
