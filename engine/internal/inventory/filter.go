package inventory

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Filter keeps the terms that have all the given values.
type Filter []Condition

// Condition is one key's value.
type Condition struct {
	Key   Key
	Value string
}

func (f Filter) keeps(class *activity.Class, kind method.Kind, of method.Activity) bool {
	for _, c := range f {
		if c.Key.of(class, kind, of) != c.Value {
			return false
		}
	}
	return true
}

// KeepsRow applies a filter that has no condition on the source.
func (f Filter) KeepsRow(row *activity.Row) bool { return f.keeps(row.Class, 0, 0) }

// On returns the conditions on the given keys.
func (f Filter) On(keys ...Key) Filter {
	return slices.DeleteFunc(slices.Clone(f), func(c Condition) bool { return !slices.Contains(keys, c.Key) })
}

// Selection is the part of the data that a question is about.
type Selection struct {
	Filter Filter
	// Periods, if not nil, keeps only what one of them covers.
	Periods []activity.Period
}

// HasPlace reports whether the selection has the region and the period.
func (s Selection) HasPlace(r region.Region, period activity.Period) bool {
	return s.HasRegion(r) && s.HasPeriod(period)
}

// HasRegion looks at the conditions on region and zone.
func (s Selection) HasRegion(r region.Region) bool {
	for _, c := range s.Filter {
		if c.Key == Region && r.Name != c.Value || c.Key == Zone && r.Zone != c.Value {
			return false
		}
	}
	return true
}

// HasPeriod looks at the conditions on time.
func (s Selection) HasPeriod(period activity.Period) bool {
	for _, c := range s.Filter {
		if c.Key == Period && period.String() != c.Value || c.Key == Decade && period.Decade().String() != c.Value {
			return false
		}
	}
	return s.Spans(period)
}

// Spans looks at Periods alone.
func (s Selection) Spans(period activity.Period) bool {
	return s.Periods == nil || slices.ContainsFunc(s.Periods, func(p activity.Period) bool { return p == period || p == period.Decade() })
}

// hasLand looks at the conditions on land and crop. With those on the place, they are all that neither a scenario nor a method changes.
func (s Selection) hasLand(class *activity.Class) bool {
	for _, c := range s.Filter {
		if c.Key == Land && string(class.Land) != c.Value || c.Key == Crop && class.Crop != c.Value {
			return false
		}
	}
	return true
}

func (s *Selection) hasRow(row *activity.Row) bool {
	return len(s.Filter) == 0 && s.Periods == nil || s.HasPlace(row.Region, row.Period) && s.hasLand(row.Class)
}

// narrow hands the conditions on water regime and source to the method, which makes those keys.
func (s Selection) narrow(settings method.Settings) method.Settings {
	for _, c := range s.Filter {
		switch c.Key {
		case WaterRegime:
			settings.OnlyRegime = new(activity.Regime(c.Value))
		case Source:
			settings.OnlySource = c.Value
		}
	}
	return settings
}
