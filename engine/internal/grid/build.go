package grid

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/atlas"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Input is everything that a grid is made from.
type Input struct {
	Atlas    *atlas.Atlas
	Rows     []activity.Row  // at least one, all of one period
	Period   activity.Period // chooses the stations if the rows have no period
	Stations []input.Station
	Weights  []input.Weight
	CellKm   float64
	Filter   Filter
	Method   method.Settings
	// Wetter holds for each row what a scenario multiplies the stations' precipitation by. Nil means 1.
	Wetter []float64
}

// Map is a gridded inventory.
type Map struct {
	*Lattice
	Areas []*Area // in the order of the table
	// Activity holds the input's rows that are on the map, each with its region's precipitation
	// from the stations. The method gives for them what the region's cells add up to.
	Activity []activity.Row
	Mismatch atlas.Mismatch

	Gauges    []Gauge // empty without stations
	FarCells  int     // more than FarKm from any gauge
	Own, Best Score   // of the filter in use, and of the one that predicts the stations best

	// Notes are about the grid; the method's own come from applying it to Activity.
	Notes msg.Notes

	footprint
	surface
}

// Build makes the grid.
func Build(in Input) (*Map, error) {
	if err := in.check(); err != nil {
		return nil, err
	}
	lattice, err := NewLattice(in.Atlas.Features, in.CellKm)
	if err != nil {
		return nil, err
	}
	m := &Map{Lattice: lattice}
	if len(in.Stations) > 0 {
		if m.Gauges, err = gaugesOf(in.Stations, cmp.Or(in.Rows[0].Period, in.Period), lattice, &m.Notes); err != nil {
			return nil, err
		}
	}
	if err := m.layOut(in); err != nil {
		return nil, err
	}
	if m.footprint = m.findFootprint(); len(m.Gauges) > 0 {
		m.addPrecipitation(in.Filter)
	}
	if err := m.applyMethod(in); err != nil {
		return nil, err
	}
	return m, nil
}

func (in Input) check() error {
	switch {
	case !(in.CellKm >= 0.001 && in.CellKm <= 5000):
		return msg.Misuse("The cell size must be between 0.001 and 5000 km, not %g.", "网格边长须在 0.001 到 5000 km 之间，而不是 %g。", in.CellKm)
	case in.Filter.Stations < 1 || in.Filter.Stations > 200:
		return msg.Misuse("The number of stations in the filter must be between 1 and 200, not %d.", "参与插值的站点数须在 1 到 200 之间，而不是 %d。", in.Filter.Stations)
	case !(in.Filter.Alpha >= 0.01 && in.Filter.Alpha <= 100):
		return msg.Misuse("The filter's alpha must be between 0.01 and 100, not %g.", "插值参数 α 须在 0.01 到 100 之间，而不是 %g。", in.Filter.Alpha)
	}
	return nil
}

// layOut cuts each region into pieces and gives them their shares.
func (m *Map) layOut(in Input) (err error) {
	places := atlas.RegionsOf(in.Rows)
	m.Mismatch = in.Atlas.Match(places)
	if len(m.Mismatch.Regions) == len(places) {
		return msg.At(in.Atlas.File, 0, "", msg.T(
			"No row matches a feature. The rows name %s; by the property %q the features are %s. The properties to choose from are %s.",
			"没有任何行与要素匹配。表中的地区为 %s；按属性 %q，要素为 %s。可选的属性有 %s。",
			atlas.Labels(places), msg.Clip(in.Atlas.NameProperty), atlas.Labels(m.Mismatch.Features), msg.Names(in.Atlas.Properties, 20)))
	}
	m.Notes.Add(m.Mismatch.Notes(in.Atlas.File)...)

	c := &coverer{Lattice: m.Lattice}
	var land *cropland
	if len(in.Weights) == 0 {
		m.Notes.Assume(msg.T("There are no cropland weights, so each region's N and area are spread evenly over it.", "没有耕地权重，各地区的氮和面积在其范围内均匀分配。"))
	} else if land, err = newCropland(c, in.Weights, &m.Notes); err != nil {
		return err
	}
	var unweighted []region.Region
	var buffer []Piece
	for _, place := range places {
		shape := in.Atlas.Shape(place)
		if len(shape.Polygons) == 0 {
			continue
		}
		area, err := newArea(c, place, shape, &buffer)
		if err != nil {
			return err
		}
		if land != nil && land.describes(shape, area.Pieces) {
			area.spread(land.ha)
		} else {
			area.spread(nil)
			unweighted = append(unweighted, place)
		}
		m.Areas = append(m.Areas, area)
	}
	if land != nil && len(unweighted) > 0 {
		m.Notes.Assume(msg.T("Regions whose weights are all zero or absent are spread evenly: %s.", "以下地区的权重全为零或缺失，改为均匀分配：%s。", atlas.Labels(unweighted)))
	}
	return nil
}

// addPrecipitation interpolates the gauges and says how far the result can be trusted.
func (m *Map) addPrecipitation(filter Filter) {
	m.surface = filter.interpolate(m.Lattice, m.footprint, m.Gauges)
	for _, area := range m.Areas {
		area.PrecipitationMm = area.meanMm(func(cell int32) float64 { return m.precipitationMm[m.index[cell]-1] })
	}

	// The error should be that of this map: stations of other places only help to predict.
	m.Own, m.Best = leaveOneOut(m.Gauges, func(g Gauge) bool { return m.distanceKm(g.XY) <= FarKm }, filter)
	if m.Own.Tested == 0 {
		m.Notes.Assume(msg.T("Precipitation comes from %d station(s), too few near the map for a leave-one-out error.",
			"降水量来自 %d 个站点，地图附近的站点太少，无法计算留一法误差。", len(m.Gauges)))
	} else {
		m.Notes.Assume(msg.T("Precipitation is interpolated from %d stations (%d for each cell, alpha %g). Leave-one-out error: RMSE %.0f mm, mean absolute %.0f mm, bias %+.0f mm.",
			"降水量由 %d 个站点插值得到（每个网格 %d 个，α = %g）。留一法误差：均方根 %.0f mm，平均绝对误差 %.0f mm，偏差 %+.0f mm。",
			len(m.Gauges), min(filter.Stations, len(m.Gauges)), filter.Alpha, m.Own.RMSEMm, m.Own.MAEMm, m.Own.BiasMm))
	}
	if m.Best.RMSEMm < 0.95*m.Own.RMSEMm {
		m.Notes.Assume(msg.T("A filter of %d stations with alpha %g predicts them better: RMSE %.0f mm.", "改用 %d 个站点、α = %g 的插值更准确：均方根误差 %.0f mm。",
			m.Best.Stations, m.Best.Alpha, m.Best.RMSEMm))
	}
	for _, km := range m.stationKm {
		if km > FarKm {
			m.FarCells++
		}
	}
	if m.FarCells > 0 {
		m.Notes.Assume(msg.T("%d of %d cells are more than %d km from any station; their precipitation is less certain.",
			"%[2]d 个网格中有 %[1]d 个距最近站点超过 %[3]d km，其降水量较不可靠。", m.FarCells, len(m.Used), FarKm))
	}
}

// applyMethod fills in what each region emits, and the rows that stand for its cells.
func (m *Map) applyMethod(in Input) error {
	calculator, err := method.NewCalculator(in.Method)
	if err != nil {
		return err
	}
	type tally struct {
		*Area
		weights, meanMm float64
	}
	tallies := map[string]*tally{}
	for _, area := range m.Areas {
		tallies[area.Region.Name] = &tally{Area: area}
	}
	var terms []method.Term
	offMapKg, interpolated := 0.0, len(m.Gauges) > 0
	m.Activity = make([]activity.Row, 0, len(in.Rows))
	for at, row := range in.Rows {
		t := tallies[row.Region.Name]
		if t == nil {
			offMapKg += row.TotalNKg()
			continue
		}
		m.Activity = append(m.Activity, row)
		if interpolated {
			times := 1.0
			if in.Wetter != nil {
				times = in.Wetter[at]
			}
			m.Activity[len(m.Activity)-1].PrecipitationMm, row.PrecipitationMm = times*t.PrecipitationMm, times*1000
		} else if activity.Given(row.PrecipitationMm) {
			weight := max(row.TotalNKg(), 1e-9) // rows without N count only among themselves
			t.weights += weight
			t.meanMm += (row.PrecipitationMm - t.meanMm) * (weight / t.weights)
		}
		terms = calculator.Terms(terms[:0], &row)
		for i := range terms {
			t.addTerm(&terms[i], interpolated)
		}
	}
	if _, err := calculator.Finish(); err != nil {
		return err
	}

	if offMapKg > 0 {
		m.Notes.Assume(msg.T("The rows that are not on the map hold %.0f kg of N, which the grid's total leaves out.", "未绘入地图的行共有 %.0f kg 氮，未计入网格总量。", offMapKg))
	}
	if interpolated {
		if !slices.ContainsFunc(m.Areas, func(a *Area) bool { return a.perMetre != Amounts{} }) {
			m.Notes.Assume(msg.T("The stations do not change the emission: %s uses no precipitation for these rows.", "站点数据不影响排放量：%s 对这些行不使用降水量。", in.Method.Method.ID))
		}
		return nil
	}
	m.Notes.Assume(msg.T("There are no stations, so every cell has its region's own precipitation, if the table gives one.", "没有站点数据，各网格采用表中所在地区的降水量（如有）。"))
	for _, t := range tallies {
		if t.PrecipitationMm = t.meanMm; t.weights == 0 {
			t.PrecipitationMm = math.NaN()
		}
	}
	return nil
}
