package records

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Station is the precipitation measured at one place in one year.
type Station struct {
	Name            string
	LonDeg, LatDeg  float64
	Year            int // 0 if the table has no years
	PrecipitationMm float64
	File            string
	Line            int
}

// Weight is the cropland around one point.
type Weight struct {
	LonDeg, LatDeg, CroplandHa float64
	PaddyHa                    float64 // a weight of its own, such as harvested rice; NaN if not given
}

// coordinates reads longitude and latitude. A fault of the whole table is reported once.
type coordinates struct {
	*reader
	lon, lat *schema.Column
	reported bool
}

func (r *reader) newCoordinates() *coordinates {
	return &coordinates{reader: r, lon: r.schema.Find(role.Lon), lat: r.schema.Find(role.Lat)}
}

func (c *coordinates) read(cells []string, line int) (lonDeg, latDeg float64, ok bool) {
	before := c.Problems.Count()
	lonDeg, latDeg = c.degrees(c.lon, cells[c.lon.Index], line), c.degrees(c.lat, cells[c.lat.Index], line)
	var fault msg.Text
	switch lon, lat := math.Abs(lonDeg), math.Abs(latDeg); {
	case c.Problems.Count() > before:
		return 0, 0, false
	case math.IsNaN(lon + lat):
		c.problem(line, c.lon, msg.T("A coordinate is missing. Fill it in, or remove the row.", "缺少坐标。请填写，或删除此行。"))
		return 0, 0, false
	case lon > 360 || lat > 360:
		fault = msg.T("%v, %v are not degrees; they seem to be projected coordinates. Convert them to longitude and latitude in decimal degrees (WGS 84).",
			"%v, %v 不是经纬度，似乎是投影坐标。请转换为十进制经纬度（WGS 84）。", FigureText(lonDeg), FigureText(latDeg))
	case lat > 90 && lon <= 90:
		fault = msg.T("A latitude of %v is not possible; longitude and latitude seem to be swapped. Exchange the two headers.",
			"纬度不可能为 %v，经度和纬度似乎颠倒了。请对调这两个表头。", latDeg)
	case lat > 90 || lonDeg < -180:
		fault = msg.T("%v, %v is not on the globe. Give longitude and latitude in decimal degrees.", "%v, %v 不在地球范围内。请以十进制度给出经纬度。", lonDeg, latDeg)
	case lonDeg > 180:
		return lonDeg - 360, latDeg, true
	default:
		return lonDeg, latDeg, true
	}
	if !c.reported {
		c.reported = true
		c.problem(line, c.lat, fault)
	}
	return 0, 0, false
}

// degrees also reads 116.4°E and 39°54′N.
func (c *coordinates) degrees(in *schema.Column, cell string, line int) float64 {
	if cell == "" || vocabulary.IsDigit(cell[len(cell)-1]) || vocabulary.IsMissing(cell) {
		// A coordinate has no thousands, so 116.283 is never ambiguous.
		if r := vocabulary.ReadBoth(cell); r.Ambiguous() {
			return math.Copysign(min(math.Abs(r.Point), math.Abs(r.Comma)), r.Point)
		}
		return c.Number(in, cell, line)
	}
	text := vocabulary.Fold(cell)
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune("°º度′'分″\"秒 nsew", r) })
	value := 0.0
	for i, part := range parts {
		number, err := strconv.ParseFloat(part, 64)
		if err != nil || i > 2 || !vocabulary.IsNumber(part) || i > 0 && (number < 0 || number >= 60) {
			parts = nil
			break
		}
		value += math.Abs(number) / math.Pow(60, float64(i))
	}
	if len(parts) == 0 {
		return c.Number(in, cell, line)
	}
	if strings.ContainsAny(text, "-sw") {
		return -value
	}
	return value
}

func (r *reader) readStations() {
	where, keys, name := r.newCoordinates(), r.newKeyCells(), r.schema.Find(role.Station)
	figures := slices.DeleteFunc(slices.Clone(r.schema.Columns), func(c *schema.Column) bool { return c.Role != role.Precipitation })
	var months years[Station]
	for r.next() {
		cells, line, taken := r.body.Cells, r.body.Line, false
		for _, c := range figures {
			mm := r.amount(c, cells[c.Index], line) * c.Unit.Scale
			if !activity.Given(mm) {
				continue
			}
			taken = true
			s, month, ok := r.readStation(where, keys, name)
			if !ok {
				break
			}
			s.Year = max(s.Year, c.Period.Year)
			if month = max(month, c.Month); month == 0 {
				r.addStation(s, mm, line)
			} else if earlier, differs := months.add(s, month, Figure{Value: mm, Line: int32(line)}); differs {
				r.monthTwice(int32(line), earlier)
			}
		}
		if taken {
			r.RowsRead++
		} else {
			r.skip(line, NoFigure)
		}
	}
	r.addStationYears(months)
}

// readStation returns a station with no precipitation yet. It is not ok for a row that was reported or skipped.
func (r *reader) readStation(where *coordinates, keys *keyCells, name *schema.Column) (s Station, month int, ok bool) {
	cells, line := r.body.Cells, r.body.Line
	period, dated := keys.period(cells, line)
	month, hasMonth := keys.month(cells, line)
	s.LonDeg, s.LatDeg, ok = where.read(cells, line)
	if period.IsDecade {
		r.problem(line, keys.periodColumn, msg.T("A station's precipitation is given by year, not by decade.", "站点降水量须按年给出，不能按年代。"))
	}
	if s.Year = period.Year; name != nil {
		s.Name = vocabulary.Tidy(cells[name.Index])
	}
	return s, month, ok && dated && hasMonth
}

func (r *reader) addStation(s Station, mm float64, line int) {
	s.PrecipitationMm, s.File, s.Line = mm, r.Label, line
	r.Stations = append(r.Stations, s)
	r.saw("", activity.Period{Year: s.Year})
}

// addStationYears adds the sum of each complete year, unless the table gives the year's own figure too.
func (r *reader) addStationYears(months years[Station]) {
	stated := map[Station]bool{}
	for _, s := range r.Stations {
		stated[s.Identity()] = true
	}
	var incomplete layout.Lines
	for _, y := range months.list {
		switch mm, count := y.sum(); {
		case stated[y.key]:
		case count < len(y.values) || slices.ContainsFunc(y.values[:], IsMissingCode):
			incomplete.Add(int(y.first.Line))
		default:
			r.addStation(y.key, mm, int(y.first.Line))
			r.Notes.Detail(monthsAdded)
		}
	}
	if incomplete.Count > 0 {
		r.Notes.Warn(incompleteYears(incomplete))
	}
}

// Identity returns the station and its year alone.
func (s Station) Identity() Station {
	return Station{Name: s.Name, LonDeg: s.LonDeg, LatDeg: s.LatDeg, Year: s.Year}
}

// IsMissingCode reports whether a precipitation is what weather services write for no value, in mm or in tenths:
// 32766 and its neighbours in China, and rows of nines elsewhere.
func IsMissingCode(mm float64) bool {
	return mm >= 30_000 || slices.Contains([]float64{3276.6, 3276.7, 3274.4, 9999, 9999.9}, mm)
}

func (r *reader) readWeights() {
	where, cropland, paddy := r.newCoordinates(), r.schema.Find(role.Cropland), r.schema.Find(role.Paddy)
	for r.next() {
		cells, line := r.body.Cells, r.body.Line
		w := Weight{CroplandHa: r.amount(cropland, cells[cropland.Index], line) * cropland.Unit.Scale, PaddyHa: absent}
		if paddy != nil {
			w.PaddyHa = r.amount(paddy, cells[paddy.Index], line) * paddy.Unit.Scale
		}
		var ok bool
		if !activity.Given(w.CroplandHa) && !activity.Given(w.PaddyHa) {
			r.skip(line, NoFigure)
		} else if w.LonDeg, w.LatDeg, ok = where.read(cells, line); ok {
			r.Weights = append(r.Weights, w)
			r.RowsRead++
		}
	}
}
