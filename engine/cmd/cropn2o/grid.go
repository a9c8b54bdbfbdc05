package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
)

func gridCommand(s *session) func([]string) error {
	options := s.declareOptions("lu2006")
	s.list(&options.By, "by", "print the cells' sums by a `LIST` of keys, as in calc, instead of the cells;\nthe table format always does, by region unless told otherwise")
	var o engine.GridOptions
	s.flags.StringVar(&o.Period, "period", "", "the `PERIOD` to map, such as 2007; needed if the files have several")
	o.CellKm = s.flags.Float64("cell-km", 10, "the side of a cell in `KM`")
	o.Neighbours = s.flags.Int("neighbours", 20, "the `NUMBER` of stations that take part in a cell's precipitation")
	o.Alpha = s.flags.Float64("alpha", 6.25, "the shape of the Gaussian filter, a `NUMBER`: the higher, the more the nearest stations count")
	s.flags.StringVar(&o.Layers, "layers", "none", "`NAME`: china for the built-in cropland, paddy and precipitation, where no weights or stations are given;\nauto for the same wherever the map lies in China; or none")
	s.fileOfKind("boundaries", "a GeoJSON `FILE` with a name for each feature; without it, a schematic map of China's provinces")
	s.fileOfKind("stations", "a `FILE` of station, lon, lat, year, precipitation_mm; without it or --layers, each region's own precipitation")
	s.fileOfKind("weights", "a `FILE` of lon, lat, cropland_ha and, if known, paddy_ha; without it or --layers, each region is spread evenly")
	ascii := s.flags.String("ascii", "", "also write an ESRI ASCII grid to `NAME`.asc, with NAME.prj")
	layer := s.flags.String("layer", "n2o_n_kg", "the `COLUMN` that the ASCII grid holds")
	return func(files []string) error {
		data, err := s.read(files, options)
		if err != nil {
			return err
		}
		o.Options = *options
		grid, err := data.Grid(o)
		if err != nil {
			return err
		}
		s.printNotes(grid.Notes, grid.Warnings...)
		if *ascii != "" {
			if err := s.saveASCII(grid, *layer, strings.TrimSuffix(*ascii, ".asc")); err != nil {
				return err
			}
		}
		return s.writeGrid(grid, options.By != nil)
	}
}

func (s *session) saveASCII(grid *engine.Grid, layer, name string) error {
	asc, prj, err := grid.ASCII(layer, s.language)
	if err != nil {
		return err
	}
	return errors.Join(os.WriteFile(name+".asc", asc, 0o666), os.WriteFile(name+".prj", prj, 0o666))
}

func (s *session) writeGrid(grid *engine.Grid, sumsOnly bool) error {
	header, sums := grid.Cells()
	switch {
	case s.format == "table":
		s.writeTable(header, sums)
		s.printf("\n%s kg N2O-N a year (%s to %s) in %d cells of %g km. --format csv or json lists the cells.\n",
			cellText(grid.Total.N2ONKg), cellText(cell(grid.Total.LowerKg)), cellText(cell(grid.Total.UpperKg)), grid.CellCount, grid.CellKm)
		return nil
	case sumsOnly:
		return s.write(struct {
			Rows []engine.GridSum `json:"rows"`
			*engine.Grid
		}{grid.Sums, grid}, header, sums)
	case s.format == "csv":
		return s.writeCSV(grid.CSV())
	}
	return s.writeGridJSON(grid)
}

// writeGridJSON puts each cell on one line and never holds them all.
func (s *session) writeGridJSON(grid *engine.Grid) error {
	before := "{\n  \"rows\": ["
	for row := range grid.Rows() {
		line, err := json.Marshal(row)
		if err != nil {
			return err
		}
		s.printf("%s\n    %s", before, line)
		before = ","
	}
	rest, err := json.MarshalIndent(grid, "", "  ")
	s.printf("\n  ],%s\n", bytes.TrimPrefix(rest, []byte("{")))
	return err
}
