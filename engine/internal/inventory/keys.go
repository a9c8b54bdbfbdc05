package inventory

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// Key is something that results can be grouped by.
type Key uint8

// The keys.
const (
	Region Key = iota
	Zone
	Period
	Decade
	Land
	WaterRegime
	Crop
	Source
	keyCount
)

// KeyNames holds each key's name in flags and tables.
var KeyNames = [keyCount]string{"region", "zone", "period", "decade", "land", "water_regime", "crop", "source"}

// ParseKeys finds keys by name; "year" and "province" are understood too.
func ParseKeys(names []string) ([]Key, error) {
	var keys []Key
	for _, name := range names {
		at := slices.Index(KeyNames[:], cmp.Or(map[string]string{"year": "period", "province": "region"}[name], name))
		if at < 0 {
			return nil, msg.Misuse("Results cannot be grouped by %q. Choose from %s.", "结果无法按 %q 分组。请从 %s 中选择。", msg.Clip(name), msg.Names(KeyNames[:], len(KeyNames)))
		}
		if !slices.Contains(keys, Key(at)) {
			keys = append(keys, Key(at))
		}
	}
	return keys, nil
}

func (k Key) of(class *activity.Class, kind method.Kind, of method.Activity) string {
	switch k {
	case Region:
		return class.Region.Name
	case Zone:
		return class.Region.Zone
	case Period:
		return class.Period.String()
	case Decade:
		return class.Period.Decade().String()
	case Land:
		return string(class.Land)
	case WaterRegime:
		return string(class.Regime)
	case Crop:
		return class.Crop
	}
	return method.SourceName(kind, of)
}

var naturalOrder = map[Key][]string{
	Zone:   region.Zones,
	Region: region.Zones,
	Source: {"synthetic", "organic", "residue", "background", "organic_soil", "indirect"},
}

func (k Key) compare(a, b string) int {
	if a == b {
		return 0
	}
	if i, j := slices.Index(naturalOrder[k], a), slices.Index(naturalOrder[k], b); i != j {
		return cmp.Compare(uint(i), uint(j)) // what has no place in the order comes last
	}
	return cmp.Compare(a, b)
}

// isOfPlace reports a key of region or time, as against one of land or source.
func (k Key) isOfPlace() bool { return k <= Decade }
