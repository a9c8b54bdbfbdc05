package chart

import (
	"math"

	"github.com/cropn2o/cropn2o/web/internal/words"
	"github.com/go-echarts/go-echarts/v2/charts"
)

// Outlines names the boundaries that a map is drawn on.
type Outlines struct {
	Source string `json:"source"` // "china", or the ID of stored GeoJSON
	// Albers holds the projection's central meridian and standard parallels.
	Albers [3]float64 `json:"albers"`
	// Names gives the region, as results name it, of each feature that the GeoJSON names otherwise.
	Names map[string]string `json:"names,omitempty"`
	// Groups gives the zone of each feature that is drawn as part of one.
	Groups map[string]string `json:"groups,omitempty"`
}

// MapLayout is what static/src/figure/map needs beside the regions' values.
type MapLayout struct {
	Outlines
	Scale Scale  `json:"scale"`
	Unit  string `json:"unit"`
	// Labels holds the regions' names for the reader, where they differ from the results'.
	Labels     map[string]string `json:"labels,omitempty"`
	ShowNames  bool              `json:"show_names,omitempty"`
	ShowValues bool              `json:"show_values,omitempty"`
	// MayDropNames lets a map that is too small for its names go without.
	MayDropNames bool   `json:"may_drop_names,omitempty"`
	Chosen       string `json:"chosen,omitempty"`
	// WithRows lists the regions that have rows in any period.
	WithRows []string `json:"with_rows"`
	// Fit is "data" or "whole"; otherwise the map fits the data if they cover little of it.
	Fit      string  `json:"fit,omitempty"`
	ZeroName string  `json:"zero_name,omitempty"` // the key of exactly zero, if it has a colour of its own
	Raster   *Raster `json:"raster,omitempty"`
}

// Map is one or more panels on one scale.
type Map struct {
	MapLayout
	Panels []Panel
	Tips   map[string]string
}

// Panel is the regions' values for one period.
type Panel struct {
	Title string
	Areas []Area
}

// Area is one region's value; NaN is no data.
type Area struct {
	Name, Tip, Warning string
	Value              float64
}

// region is a datum of the series that static/src/figure/map draws.
type region struct {
	Name   string `json:"name"`
	Value  any    `json:"value"`
	Colour string `json:"colour"`
	Text   string `json:"text,omitempty"`
}

// Spec draws the map.
func (m Map) Spec() Spec {
	custom, tips, hasZero := charts.NewCustom(), map[string]string{}, m.Raster != nil
	for name, tip := range m.Tips {
		tips[name] = tip
	}
	for _, panel := range m.Panels {
		data := make([]region, 0, len(panel.Areas))
		for _, area := range panel.Areas {
			if tip := Warned(area.Tip, area.Warning); tips[area.Name] == "" {
				tips[area.Name] = tip
			} else {
				tips[area.Name] += "\n" + tip
			}
			if Value(area.Value) == nil {
				continue
			}
			datum := region{Name: area.Name, Value: Value(area.Value), Colour: m.Scale.Colour(area.Value)}
			if m.ShowValues || area.Name == m.Chosen {
				datum.Text = m.Scale.text(area.Value)
			}
			data, hasZero = append(data, datum), hasZero || area.Value == 0
		}
		custom.AddSeries(panel.Title, nil, charts.WithSeriesOpts(func(series *charts.SingleSeries) { series.Data = data }))
	}
	if !hasZero {
		m.ZeroName = ""
	}
	option := Object{}
	setSeries(option, custom.MultiSeries)
	return Spec{Option: option, Tips: tips, HeightPx: 540, Map: &m.MapLayout, Unit: m.Unit}
}

func (s Scale) text(value float64) string {
	if math.Abs(value) < 0.1 { // three digits after the zeros would crowd the map
		power := math.Pow(10, math.Floor(math.Log10(math.Abs(value)))-1)
		if value != 0 {
			return limitText(tidy(math.Round(value/power)*power), s.aroundZero)
		}
	}
	if s.aroundZero {
		return words.Signed(value)
	}
	return words.Number(value)
}
