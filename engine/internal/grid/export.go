package grid

import (
	"fmt"
	"math"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// PlaceOf returns a cell's centre, rounded to a tenth of a metre.
func (l *Lattice) PlaceOf(cell int) geo.Point {
	p := l.Projection.Unproject(l.Centre(cell))
	return geo.Point{LonDeg: math.Round(p.LonDeg*1e6) / 1e6, LatDeg: math.Round(p.LatDeg*1e6) / 1e6}
}

// CSV writes one row for each region's part of each cell.
func (m *Map) CSV() []byte {
	out := table.WriteCSV([]string{
		"lon", "lat", "region", "precipitation_mm", "n_input_kg", "n2o_n_kg", "induced_kg", "background_kg", "area_ha", "land_ha", "station_km",
	}, nil)
	for p := range m.Parts() {
		place := m.PlaceOf(p.Cell)
		out = table.AppendRow(out, []any{
			place.LonDeg, place.LatDeg, p.Area.Region.Name, p.PrecipitationMm, p.NInputKg, p.N2ONKg,
			p.InducedKg, p.BackgroundKg, p.AreaHa, p.LandHa, p.StationKm,
		})
	}
	return out
}

// ASCII writes a layer as an ESRI ASCII grid in metres. Projection.WKT is its .prj file.
func (m *Map) ASCII(layer Layer) []byte {
	// The decimal point makes GDAL read the grid as real numbers even if it begins with whole ones.
	const noData = "-9999.0"
	out := fmt.Appendf(nil, "ncols %d\nnrows %d\nxllcorner %.3f\nyllcorner %.3f\ncellsize %.12g\nNODATA_value %s\n",
		m.Columns, m.Rows, m.WestKm*1000, (m.NorthKm-float64(m.Rows)*m.CellKm)*1000, m.CellKm*1000, noData)
	values := Values[float64](m, []Layer{layer})[0]
	for cell, at := range m.index {
		if at > 0 && activity.Given(values[at-1]) {
			out = strconv.AppendFloat(out, values[at-1], 'g', 9, 64)
		} else {
			out = append(out, noData...)
		}
		if (cell+1)%m.Columns == 0 {
			out = append(out, '\n')
		} else {
			out = append(out, ' ')
		}
	}
	return out
}
