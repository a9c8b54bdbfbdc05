package records

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// Subject is what a row or a figure is about.
type Subject struct {
	Place  *Place
	Period activity.Period
	Use    *Use
}

// Use holds the keys other than place and period.
type Use struct {
	Land        activity.Land // stated or implied; "" if neither
	Regime      activity.Regime
	Climate     activity.Climate
	Crop        string
	CropPart    string // "early" for early rice
	Fertilizer  string
	SoilTexture string
	Irrigated   string // "true", "false" or ""
	Total       bool   // one of the keys says "total"
	Item        string // of a statistic
}

// Keys hands out one pointer for each distinct place and use, so that subjects are quick to compare.
// Tables that are to be joined share one. Its zero value is ready.
type Keys struct {
	Places []*Place // in the order in which they were met
	places map[Place]*Place
	uses   map[Use]*Use
}

// Place returns the shared copy of p.
func (k *Keys) Place(p Place) *Place {
	shared := k.places[p]
	if shared == nil {
		if k.places == nil {
			k.places = map[Place]*Place{}
		}
		shared = new(p)
		k.places[p], k.Places = shared, append(k.Places, shared)
	}
	return shared
}

// Met returns nil for a place that no table names.
func (k *Keys) Met(p Place) *Place { return k.places[p] }

// Use returns the shared copy of u.
func (k *Keys) Use(u Use) *Use {
	shared := k.uses[u]
	if shared == nil {
		if k.uses == nil {
			k.uses = map[Use]*Use{}
		}
		shared = new(u)
		k.uses[u] = shared
	}
	return shared
}

func (u *Use) set(f role.Role, cell string) msg.Text {
	if vocabulary.IsMissing(cell) {
		return msg.Text{}
	}
	if cell == table.UncomputedText {
		return table.UncomputedAdvice
	}
	if vocabulary.IsTotalOfKey(cell) {
		u.Total = true
		return msg.Text{}
	}
	ok, allowed := true, ""
	switch f {
	case role.Land:
		u.Land, ok = vocabulary.ParseLand(cell)
		allowed = "upland (旱地), paddy (水田)"
	case role.Regime:
		u.Regime, ok = vocabulary.ParseRegime(cell)
		ok, allowed = ok || strings.EqualFold(cell, "unknown") || strings.EqualFold(cell, "none"), "F, F-D-F, F-D-F-M"
	case role.Climate:
		u.Climate, ok = vocabulary.ParseClimate(cell)
		allowed = "wet (湿润), dry (干旱)"
	case role.Irrigated:
		u.Irrigated, ok = vocabulary.ParseIrrigated(cell)
		allowed = "true (是), false (否)"
	case role.Crop:
		if rest, isTotal := vocabulary.CutTotal(cell); isTotal && vocabulary.IsKnownCrop(rest) {
			cell = rest
		}
		u.Crop, u.CropPart = vocabulary.ParseCropPart(cell)
	case role.Fertilizer:
		u.Fertilizer = vocabulary.ParseFertilizer(cell)
	case role.SoilTexture:
		u.SoilTexture = vocabulary.ParseSoilTexture(cell)
	}
	if !ok {
		return msg.T("“%s” is not a known value of %s. Use one of: %s.", "“%s”不是%s的可用取值。请使用：%s。", msg.Clip(cell), f.Name(), allowed)
	}
	return msg.Text{}
}

var landNames = map[activity.Land]msg.Text{activity.Upland: msg.T("upland", "旱地"), activity.Paddy: msg.T("paddy", "水田")}

// Describe names a subject in a message.
func (s Subject) Describe() msg.Text {
	var parts []msg.Text
	if s.Place.Name != "" {
		parts = append(parts, s.Place.Label())
	}
	plain := func(key string) msg.Text { return msg.Plain(msg.Clip(key)) }
	parts = append(parts, plain(s.Place.Part), plain(s.Period.String()), landNames[s.Use.Land], plain(string(s.Use.Regime)), plain(s.Use.Crop), vocabulary.ItemName(s.Use.Item))
	parts = slices.DeleteFunc(parts, func(part msg.Text) bool { return part.EN == "" })
	return msg.List(parts, len(parts))
}

// Note returns a note about the subject's region and period.
func (s Subject) Note(weight msg.Weight, text msg.Text) msg.Note {
	var concern Concern
	concern.AddPlace(s.Place, s.Period)
	return concern.Note(weight, text)
}

// Concern gathers the regions and periods that a note concerns.
type Concern struct {
	regions, periods       Names
	hasPeriod              map[activity.Period]bool // spares writing each out again
	allRegions, allPeriods bool
}

// Add widens the concern. A zone, the nation or a blank widens it to all regions.
func (s *Concern) Add(in region.Region, period activity.Period) {
	s.allRegions = s.allRegions || in.Name == "" || in.Level == region.Nation || in.Level == region.Zone
	s.allPeriods = s.allPeriods || period.Year == 0
	s.regions.Add(in.Name)
	if !s.hasPeriod[period] {
		if s.hasPeriod == nil {
			s.hasPeriod = map[activity.Period]bool{}
		}
		s.hasPeriod[period] = true
		s.periods.Add(period.String())
	}
}

func (s *Concern) merge(other *Concern) {
	s.regions.Add(other.regions.List...)
	s.periods.Add(other.periods.List...)
	s.allRegions, s.allPeriods = s.allRegions || other.allRegions, s.allPeriods || other.allPeriods
}

// Note returns a note about the concern.
func (s *Concern) Note(weight msg.Weight, text msg.Text) msg.Note {
	note := msg.Note{Text: text, Weight: weight}
	if !s.allRegions {
		note.Regions = s.regions.List
	}
	if !s.allPeriods {
		note.Periods = s.periods.List
	}
	return note
}

// AddPlace is Add for a place that may stand for several regions.
func (s *Concern) AddPlace(p *Place, period activity.Period) {
	s.Add(p.Region, period)
	s.allRegions = s.allRegions || p.Scope != Single
}
