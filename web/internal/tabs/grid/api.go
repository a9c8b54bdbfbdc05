package grid

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
)

// apiGrid is what `cropn2o grid --format json` prints: Rows holds the cells, or the sums if the options have keys.
type apiGrid struct {
	Rows any `json:"rows"`
	*engine.Grid
}

// The job behind the page's cropn2o.grid.
var _ = job.Define("api-grid", func(c *job.Context, o engine.GridOptions) (apiGrid, error) {
	grid, err := makeGrid(c, o)
	switch {
	case err != nil:
		return apiGrid{}, err
	case o.By != nil:
		return apiGrid{grid.Sums, grid}, nil
	}
	return apiGrid{slices.Collect(grid.Rows()), grid}, nil
})
