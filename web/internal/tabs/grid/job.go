package grid

import (
	"runtime"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
)

// gridded is a grid without its cells, which go to the browser as the attachment.
type gridded struct {
	*engine.Grid
	// Samples holds values from which to make each layer's classes; it lacks the layers that have none.
	Samples map[string][]float64 `json:"samples"`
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
	raster := grid.Raster()
	c.Attachment, err = packRaster(raster)
	return gridded{grid, samplesOf(raster)}, err
})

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
