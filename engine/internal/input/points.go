package input

import (
	"math"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// coordinates reads longitude and latitude. A fault of the whole table is reported once.
type coordinates struct {
	*block
	lon, lat *column
	reported bool
}

func (b *block) newCoordinates() *coordinates {
	return &coordinates{block: b, lon: b.find(role.Lon), lat: b.find(role.Lat)}
}

func (c *coordinates) read(cells []string, line int) (lonDeg, latDeg float64, ok bool) {
	before := c.problemCount()
	lonDeg, latDeg = c.degrees(c.lon, cells[c.lon.index], line), c.degrees(c.lat, cells[c.lat.index], line)
	var fault msg.Text
	switch lon, lat := math.Abs(lonDeg), math.Abs(latDeg); {
	case c.problemCount() > before:
		return 0, 0, false
	case math.IsNaN(lon + lat):
		c.problem(line, c.lon, msg.T("A coordinate is missing. Fill it in, or remove the row.", "缺少坐标。请填写，或删除此行。"))
		return 0, 0, false
	case lon > 360 || lat > 360:
		fault = msg.T("%v, %v are not degrees; they seem to be projected coordinates. Convert them to longitude and latitude in decimal degrees (WGS 84).",
			"%v, %v 不是经纬度，似乎是投影坐标。请转换为十进制经纬度（WGS 84）。", figureText(lonDeg), figureText(latDeg))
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
func (c *coordinates) degrees(in *column, cell string, line int) float64 {
	if cell == "" || vocabulary.IsDigit(cell[len(cell)-1]) || vocabulary.IsMissing(cell) {
		// A coordinate has no thousands, so 116.283 is never ambiguous.
		if r := vocabulary.ReadBoth(cell); r.Ambiguous() {
			return math.Copysign(min(math.Abs(r.Point), math.Abs(r.Comma)), r.Point)
		}
		return c.number(in, cell, line)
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
		return c.number(in, cell, line)
	}
	if strings.ContainsAny(text, "-sw") {
		return -value
	}
	return value
}

func (b *block) readStations() {
	where, keys := b.newCoordinates(), b.newKeys()
	name, rain := b.find(role.Station), b.find(role.Precipitation)
	type identity struct {
		name           string
		lonDeg, latDeg float64
		year           int
	}
	seen := map[identity]Station{}
	for _, s := range b.data.Stations {
		seen[identity{s.Name, s.LonDeg, s.LatDeg, s.Year}] = s
	}
	var figures []*column // several if the years are across
	for _, c := range b.columns {
		if c.Role == rain.Role {
			figures = append(figures, c)
		}
	}
	b.walk(func(cells []string, line int) {
		taken := false
		for _, c := range figures {
			s := Station{PrecipitationMm: b.amount(c, cells[c.index], line) * c.Unit.Scale, File: b.sheet.label, Line: line}
			if !activity.Given(s.PrecipitationMm) {
				continue
			}
			period, dated := keys.period(cells, line)
			var located bool
			if s.LonDeg, s.LatDeg, located = where.read(cells, line); !located || !dated {
				return
			}
			if period.IsDecade {
				b.problem(line, keys.periodColumn, msg.T("A station's precipitation is given by year, not by decade.", "站点降水量须按年给出，不能按年代。"))
			}
			if s.Year, taken = max(period.Year, c.period.Year), true; name != nil {
				s.Name = vocabulary.Tidy(cells[name.index])
			}
			id := identity{s.Name, s.LonDeg, s.LatDeg, s.Year}
			if first, ok := seen[id]; !ok {
				seen[id], b.data.Stations = s, append(b.data.Stations, s)
				b.report.saw("", activity.Period{Year: s.Year})
			} else if near(first.PrecipitationMm, s.PrecipitationMm, sameFigure) {
				b.report.notes.Assume(countedOnce(first.File))
			} else {
				b.problem(line, c, conflict(msg.T("The annual precipitation at %s", "%s 的年降水量", msg.Clip(s.Name)),
					s.PrecipitationMm, first.PrecipitationMm, "mm", first.File, first.Line))
			}
		}
		if taken {
			b.report.rows++
		} else {
			b.report.skip(line, noFigure)
		}
	})
}

func (b *block) readWeights() {
	where, cropland := b.newCoordinates(), b.find(role.Cropland)
	b.walk(func(cells []string, line int) {
		w := Weight{CroplandHa: b.amount(cropland, cells[cropland.index], line) * cropland.Unit.Scale, PaddyHa: absent}
		if paddy := b.find(role.Paddy); paddy != nil {
			w.PaddyHa = b.amount(paddy, cells[paddy.index], line) * paddy.Unit.Scale
		}
		if !activity.Given(w.CroplandHa) && !activity.Given(w.PaddyHa) {
			b.report.skip(line, noFigure)
			return
		}
		var ok bool
		if w.LonDeg, w.LatDeg, ok = where.read(cells, line); ok {
			b.data.Weights = append(b.data.Weights, w)
			b.report.rows++
		}
	})
}
