package grid

import (
	"cmp"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Input is what a grid needs besides its Ground.
type Input struct {
	Rows     []activity.Row  // at least one, all of one period
	Period   activity.Period // chooses the stations if the rows have no period
	Stations []input.Station
	Filter   Filter
	Method   method.Settings
	// Wetter holds for each row what a scenario multiplies precipitation by. Nil means 1.
	Wetter []float64
}

func (in *Input) wetter(row int) float64 {
	if in.Wetter == nil {
		return 1
	}
	return in.Wetter[row]
}

// Map is a gridded inventory.
type Map struct {
	*Ground
	Areas []*Area // one for each site
	// Activity holds the input's rows that are on the map, each with the mean precipitation
	// of the cells that hold it. The method gives for them what the cells add up to.
	Activity []activity.Row
	// BeyondLuShares holds, for each region whose precipitation varies, the share of its upland's emission by
	// precipitation that comes from cells outside the range of Lu's measurements. A mean would hide them.
	BeyondLuShares map[string]float64

	Gauges    []Gauge // empty without stations
	FarCells  int     // more than FarKm from any gauge
	Own, Best Score   // of the filter in use, and of the one that predicts the stations best

	// Notes are about the grid; the method's own come from applying it to Activity.
	Notes msg.Notes

	stationKm []float32 // from each used cell to the nearest gauge
}

// Build makes the grid. The ground's places must be the rows' regions.
func Build(ground *Ground, in Input) (*Map, error) {
	if err := in.Filter.check(); err != nil {
		return nil, err
	}
	m := &Map{Ground: ground}
	for _, site := range ground.Sites {
		m.Areas = append(m.Areas, &Area{Site: site})
	}
	if err := m.addPrecipitation(in); err != nil {
		return nil, err
	}
	if err := m.applyMethod(in); err != nil {
		return nil, err
	}
	m.noteCoverage(in.Rows)
	m.noteWeights()
	m.notePrecipitation(in)
	return m, nil
}

// UsesNormals reports whether the built-in precipitation is in use.
func (m *Map) UsesNormals() bool { return m.normalMm != nil && len(m.Gauges) == 0 }

func (m *Map) addPrecipitation(in Input) (err error) {
	if len(in.Stations) == 0 {
		for _, area := range m.Areas {
			if area.inLayers() {
				area.followPattern(m.normalMm, m.index)
			}
		}
		return nil
	}
	if m.Gauges, err = gaugesOf(in.Stations, cmp.Or(in.Rows[0].Period, in.Period), m.Lattice, &m.Notes); err != nil {
		return err
	}
	measured := in.Filter.interpolate(m.Lattice, m.footprint, m.Gauges)
	for _, area := range m.Areas {
		area.followPattern(measured.precipitationMm, m.index)
		area.rain.measured = true
	}
	m.stationKm = measured.stationKm
	for _, km := range m.stationKm {
		if km > FarKm {
			m.FarCells++
		}
	}
	// The error should be that of this map: stations of other places only help to predict.
	m.Own, m.Best = leaveOneOut(m.Gauges, func(g Gauge) bool { return m.distanceKm(g.XY) <= FarKm }, in.Filter)
	return nil
}

// applyMethod fills in what each region emits, and the rows that stand for its cells.
func (m *Map) applyMethod(in Input) error {
	calculator, err := method.NewCalculator(in.Method)
	if err != nil {
		return err
	}
	areas := map[string]*Area{}
	for _, area := range m.Areas {
		areas[area.Region.Name] = area
	}
	for i := range in.Rows {
		row := &in.Rows[i]
		if area := areas[row.Region.Name]; area != nil && activity.Given(row.PrecipitationMm) && in.wetter(i) > 0 {
			area.rain.own.add(row.PrecipitationMm/in.wetter(i), row.TotalNKg())
		}
	}
	var terms []method.Term
	m.Activity = make([]activity.Row, 0, len(in.Rows))
	for i := range in.Rows {
		area := areas[in.Rows[i].Region.Name]
		if area == nil {
			continue
		}
		m.Activity = append(m.Activity, in.Rows[i])
		row := &m.Activity[len(m.Activity)-1]
		row.PrecipitationMm = area.precipitationOf(row, in.wetter(i))
		of := landOf(row)
		area.appliedKg[of] += row.TotalNKg()
		area.hasRows[of] = true
		if of == upland {
			area.rain.onUpland.add(row.PrecipitationMm, row.TotalNKg())
		}
		terms = calculator.Terms(terms[:0], row)
		for t := range terms {
			area.addTerm(&terms[t], of)
		}
	}
	for _, area := range m.Areas {
		area.finishRain()
	}
	m.markBeyondLu()
	_, err = calculator.Finish()
	return err
}

func (m *Map) markBeyondLu() {
	m.BeyondLuShares = map[string]float64{}
	for _, area := range m.Areas {
		if area.rain.patternMm != nil && area.usesPrecipitation() {
			m.BeyondLuShares[area.Region.Name] = area.shareBeyondLu(m.index)
		}
	}
	for i := range m.Activity {
		if row := &m.Activity[i]; m.BeyondLuShares[row.Region.Name] > 0 {
			row.Doubts |= doubt.BeyondLu
		}
	}
}
