package geo

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// extent watches coordinates go by and then says whether they are longitudes and latitudes.
type extent struct{ widest, tallest Point }

// add takes one point into account.
func (e *extent) add(p Point) {
	if !(math.Abs(p.LonDeg) <= math.Abs(e.widest.LonDeg)) {
		e.widest = p
	}
	if !(math.Abs(p.LatDeg) <= math.Abs(e.tallest.LatDeg)) {
		e.tallest = p
	}
}

// fault returns what is wrong with the coordinates, or nil.
func (e *extent) fault() *msg.Text {
	const slackDeg = 0.01 // world maps overshoot by rounding
	lon, lat := math.Abs(e.widest.LonDeg), math.Abs(e.tallest.LatDeg)
	switch {
	case lon <= 360+slackDeg && lat <= 90+slackDeg:
		return nil
	case lon <= 90 && lat <= 360:
		return new(msg.T("Longitude and latitude look swapped: (%g, %g) has a latitude beyond 90°. Put longitude first.",
			"经度和纬度似乎写反了：(%g, %g) 的纬度超过 90°。请把经度写在前面。", e.tallest.LonDeg, e.tallest.LatDeg))
	case lon <= 360 && lat <= 360:
		return new(msg.T("(%g, %g) has a latitude beyond 90°. Are its longitude and latitude swapped?",
			"(%g, %g) 的纬度超过 90°。经度和纬度是否写反了？", e.tallest.LonDeg, e.tallest.LatDeg))
	}
	worst := e.widest
	if lat > lon {
		worst = e.tallest
	}
	return new(msg.T("The coordinates look projected: (%.8g, %.8g) is not in degrees. Export them as longitude and latitude (WGS 84, EPSG:4326).",
		"坐标似乎是投影坐标：(%.8g, %.8g) 不是经纬度。请导出为经纬度坐标（WGS 84，EPSG:4326）。", worst.LonDeg, worst.LatDeg))
}
