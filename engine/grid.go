package engine

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/grid"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

const defaultCellKm = 10 // Lu et al. (2006)

// GridOptions holds the settings of a grid. Its zero value means the defaults,
// which differ from those of [Options] in the method, lu2006, and in By, region.
type GridOptions struct {
	Options
	// Period may be left out if the data, or Where, have only one.
	Period string   `json:"period,omitempty"`
	CellKm *float64 `json:"cell_km,omitempty"` // default 10
	// Neighbours is how many stations take part in a cell's precipitation, and Alpha how fast their weights fall.
	Neighbours *int     `json:"neighbours,omitempty"` // default 20
	Alpha      *float64 `json:"alpha,omitempty"`      // default 6.25
	// Layers is "china" for the built-in cropland, paddy and precipitation, which serve where [Read] was given no
	// weights or no stations; "auto" for the same, if any region lies in China; or "none", the default.
	Layers string `json:"layers,omitempty"`
	// DefaultBoundaries is GeoJSON for the case that [Read] was given none. Without either, China's provinces serve.
	DefaultBoundaries *File `json:"-"`
}

// Grid is an inventory of one period on square cells of equal area.
type Grid struct {
	Period     string  `json:"period"`
	CellKm     float64 `json:"cell_km"`
	CellCount  int     `json:"cell_count"` // with data
	Boundaries string  `json:"boundaries"` // the file's name
	Weighted   bool    `json:"weighted"`   // false if regions are spread evenly for lack of weights
	// Layers lists the built-in layers in use: any of "cropland", "paddy" and "precipitation".
	Layers []string `json:"layers"`
	// UsesPrecipitation is true if any of the emission depends on it. Only then can the sums differ from [Data.Calc].
	UsesPrecipitation bool `json:"uses_precipitation"`

	Total         GridSum        `json:"total"`
	Sums          []GridSum      `json:"sums"` // by the keys of By
	By            []string       `json:"by"`
	Interpolation *Interpolation `json:"interpolation"` // nil without stations
	// TotalWarnings holds the warnings about the total and the whole map. Those of Provenance are about the rows of Sums.
	TotalWarnings []string `json:"total_warnings"`
	Provenance

	cells *grid.Map
	atlas *atlas.Atlas
}

// GridSum is what a group's cells add up to, beside the result for the same rows without a grid.
// That is nil if the method needs a precipitation that the rows lack.
type GridSum struct {
	Row
	PlainKg      *float64 `json:"plain_kg"`
	PlainLowerKg *float64 `json:"plain_lower_kg"`
	PlainUpperKg *float64 `json:"plain_upper_kg"`
	// PrecipitationMm is a region's mean, weighted by where its N is.
	PrecipitationMm *float64 `json:"precipitation_mm,omitempty"`
}

// Interpolation says how well the stations' precipitation can be mapped.
type Interpolation struct {
	Stations int     `json:"stations"`
	FarKm    float64 `json:"far_km"`
	FarCells int     `json:"far_cells"` // more than FarKm from any station
	// Used scores the filter in use and Best the one with the least RMSE. Both are nil with too few stations.
	Used *FilterScore `json:"used"`
	Best *FilterScore `json:"best"`
}

// FilterScore is a filter's error in predicting each station from the others.
type FilterScore struct {
	Neighbours int     `json:"neighbours"`
	Alpha      float64 `json:"alpha"`
	RMSEMm     float64 `json:"rmse_mm"`
	MAEMm      float64 `json:"mae_mm"`
	BiasMm     float64 `json:"bias_mm"`
}

// Grid spreads each region's activity over cells by weights, gives each cell
// its precipitation, and applies the method (Lu et al. 2006, §2.5).
func (d *Data) Grid(o GridOptions) (*Grid, error) {
	g, err := d.grid(o)
	return g, localise(err, o.Language)
}

func (d *Data) grid(o GridOptions) (*Grid, error) {
	o.Method = cmp.Or(o.Method, "lu2006")
	if o.By == nil {
		o.By = []string{"region"}
	}
	p, err := d.plan(o.Options)
	if err != nil {
		return nil, err
	}
	o.Layers = cmp.Or(o.Layers, string(grid.NoLayers))
	if err := oneOf("layers", o.Layers, string(grid.ChinaLayers), string(grid.AutoLayers), string(grid.NoLayers)); err != nil {
		return nil, err
	}
	in := grid.Input{
		Stations: d.set.Stations, Method: p.settings.Settings,
		Filter: grid.Filter{Stations: valueOr(o.Neighbours, grid.DefaultFilter.Stations), Alpha: valueOr(o.Alpha, grid.DefaultFilter.Alpha)},
	}
	notes, err := d.selectGridRows(&in, p, o.Period)
	if err != nil {
		return nil, err
	}
	ground, err := d.ground(o, atlas.RegionsOf(in.Rows))
	if err != nil {
		return nil, err
	}
	m, err := grid.Build(ground.Ground, in)
	if err != nil {
		return nil, err
	}

	g := &Grid{
		Period: cmp.Or(in.Rows[0].Period, in.Period).String(), CellKm: m.CellKm, CellCount: len(m.Used), Boundaries: ground.atlas.File,
		Weighted: m.OwnWeights || m.BuiltInWeights, Layers: []string{}, UsesPrecipitation: m.UsesPrecipitation(), cells: m, atlas: ground.atlas,
	}
	if m.BuiltInWeights {
		g.Layers = append(g.Layers, "cropland", "paddy")
	}
	if m.UsesNormals() {
		g.Layers = append(g.Layers, "precipitation")
	}
	if len(m.Gauges) > 0 {
		g.Interpolation = &Interpolation{len(m.Gauges), grid.FarKm, m.FarCells, publicScore(m.Own), publicScore(m.Best)}
	}
	return g, d.sumCells(g, p, in.Rows, notes)
}

func publicScore(s grid.Score) *FilterScore {
	if s.Tested == 0 {
		return nil
	}
	return &FilterScore{s.Stations, s.Alpha, s.RMSEMm, s.MAEMm, s.BiasMm}
}

// selectGridRows gives the input the rows of one period, as the scenario leaves them.
func (d *Data) selectGridRows(in *grid.Input, p *plan, periodText string) (msg.Notes, error) {
	if slices.ContainsFunc(p.settings.Filter, func(c inventory.Condition) bool { return c.Key == inventory.Source || c.Key == inventory.WaterRegime }) {
		return nil, msg.Misuse("A grid cannot be narrowed to a source or a water regime. Choose the sources of N instead.", "网格不能按来源或水分管理方式筛选。请改为选择氮源。")
	}
	cached, err := d.rows(p)
	if err != nil {
		return nil, err
	}
	rows := cached.rows
	if in.Period, err = parsePeriod(periodText); err != nil {
		return nil, err
	}
	period, err := gridPeriod(rows, p.settings.Filter, in.Period)
	if err != nil {
		return nil, err
	}
	var notes msg.Notes
	changes, err := d.scenario(p.Scenario, cached.budget)
	if err != nil {
		return nil, err
	}
	if changes != nil {
		notes.Assume(msg.T("The grid shows the scenario's emissions.", "网格显示的是情景下的排放。"))
		if len(in.Stations) > 0 {
			notes.Assume(msg.T("Precipitation from stations is shown as it was measured.", "站点降水量仍按实测值显示。"))
		}
	}
	var probes []activity.Row
	for _, row := range rows {
		if row.Period != period || !p.settings.Filter.KeepsRow(&row) {
			continue
		}
		if in.Rows, err = changes.Apply(in.Rows, &row); err != nil {
			return nil, err
		}
		if changes != nil {
			// What becomes of 1 mm is what the scenario multiplies precipitation by.
			row.PrecipitationMm = 1
			probes, _ = changes.Apply(probes, &row)
		}
	}
	for i := range probes {
		in.Wetter = append(in.Wetter, probes[i].PrecipitationMm)
	}
	notes.Add(changes.Notes(p.settings.Method)...)
	return notes, nil
}

// gridPeriod returns a period that has rows: the one asked for, or else the only one.
func gridPeriod(rows []activity.Row, filter inventory.Filter, asked activity.Period) (activity.Period, error) {
	present := map[activity.Period]bool{}
	for i := range rows {
		if filter.KeepsRow(&rows[i]) {
			present[rows[i].Period] = true
		}
	}
	var names []string
	for period := range present {
		if period == asked && asked.Year != 0 || len(present) == 1 && (asked.Year == 0 || period.Year == 0) {
			return period, nil
		}
		names = append(names, period.String())
	}
	slices.Sort(names)
	switch {
	case len(present) == 0:
		return asked, msg.Fail("Nothing matches the selection.", "没有符合所选条件的数据。")
	case asked.Year == 0:
		return asked, msg.Misuse("A grid is for one period. Choose one of %s.", "网格只针对一个时期。请从 %s 中选择。", msg.Names(names, 60))
	}
	return asked, msg.Fail("There are no rows for %s. The periods present are %s.", "没有 %s 的数据。现有时期为 %s。", asked.String(), msg.Names(names, 60))
}
