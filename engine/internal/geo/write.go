package geo

import (
	"encoding/json"
	"math"
	"slices"
	"strconv"
)

// AppendGeoJSON writes features as plain GeoJSON for drawing, with coordinates rounded
// to about a metre. A feature's lines are a feature of their own.
func AppendGeoJSON(out []byte, features []Feature) []byte {
	out = append(out, `{"type":"FeatureCollection","features":[`...)
	open := func(name, geometry string) {
		quoted, _ := json.Marshal(name) // a string always marshals
		out = append(comma(out), `{"type":"Feature","properties":{"name":`+string(quoted)+`},"geometry":{"type":"`+geometry+`","coordinates":[`...)
	}
	for _, feature := range features {
		if len(feature.Polygons) > 0 {
			open(feature.Name, "MultiPolygon")
			for _, polygon := range feature.Polygons {
				out = append(comma(out), '[')
				for i, ring := range polygon {
					// ECharts fills a hole that runs the same way as its outer ring.
					if isHole := i > 0; (ring.signedDeg2() < 0) != isHole {
						ring = slices.Clone(ring)
						slices.Reverse(ring)
					}
					out = append(appendPoint(appendPoints(out, ring), ring[0]), ']')
				}
				out = append(out, ']')
			}
			out = append(out, "]}}"...)
		}
		if len(feature.Lines) > 0 {
			open("", "MultiLineString")
			for _, line := range feature.Lines {
				out = append(appendPoints(out, line), ']')
			}
			out = append(out, "]}}"...)
		}
	}
	return append(out, "]}"...)
}

// comma separates the next item of a list from the one before, if there is one.
func comma(out []byte) []byte {
	if out[len(out)-1] == '[' {
		return out
	}
	return append(out, ',')
}

// appendPoints leaves the list open.
func appendPoints(out []byte, points []Point) []byte {
	out = append(comma(out), '[')
	for _, point := range points {
		out = appendPoint(out, point)
	}
	return out
}

func appendPoint(out []byte, p Point) []byte {
	out = strconv.AppendFloat(append(comma(out), '['), math.Round(p.LonDeg*1e5)/1e5, 'f', -1, 64)
	out = strconv.AppendFloat(append(out, ','), math.Round(p.LatDeg*1e5)/1e5, 'f', -1, 64)
	return append(out, ']')
}
