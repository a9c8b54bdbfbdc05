package join

import (
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

var absent = math.NaN()

// amounts are the numbers that add up, by position in role.Amounts. A statistic is in the first.
type amounts [records.AtPrecipitation]float64

var noAmounts = amounts{absent, absent, absent, absent, absent, absent, absent}

// group stands for all of a file's rows about one subject, or for one statistic.
type group struct {
	records.Subject
	file    string
	line    int32 // of its first row
	count   int32
	sums    amounts
	dropped bool
}

func (g *group) stated(value float64) records.Stated {
	return records.Stated{Value: value, File: g.file, Line: int(g.line)}
}

func (g *group) nitrogen() float64 {
	return records.Plus(records.Plus(g.sums[0], g.sums[1]), records.Plus(g.sums[2], g.sums[records.AtUndivided]))
}

func (g *group) sharesSource(other *group) bool {
	for at := range records.AtUndivided {
		if g.sums[at] > 0 && other.sums[at] > 0 {
			return true
		}
	}
	return g.sums[records.AtUndivided] > 0 || other.sums[records.AtUndivided] > 0
}

// covers reports whether u is the same as part, or a total over it.
func covers(u, part *records.Use) bool {
	if u == part {
		return true
	}
	open := func(own, other string) bool { return own == "" || own == other }
	return agrees(u, part, open)
}

// agrees compares two uses key by key. A group of crops agrees with each of its crops.
func agrees(u, part *records.Use, open func(own, other string) bool) bool {
	return u.Item == part.Item && open(string(u.Land), string(part.Land)) && open(string(u.Regime), string(part.Regime)) &&
		open(string(u.Climate), string(part.Climate)) && open(u.Fertilizer, part.Fertilizer) && open(u.SoilTexture, part.SoilTexture) && open(u.Irrigated, part.Irrigated) &&
		(open(u.Crop, part.Crop) && open(u.CropPart, part.CropPart) || vocabulary.InCropGroup(u.Crop, part.Crop))
}

// sumsUp reports whether u is a total over part in one and the same place. There a blank key is
// only unknown, so it takes the word "total", a group of crops, or a crop beside its seasons.
func sumsUp(u, part *records.Use) bool {
	return u != part && covers(u, part) && (u.Total && (!part.Total || !covers(part, u)) ||
		u.Crop != "" && (u.Crop != part.Crop || u.CropPart != part.CropPart))
}

// overlaps reports whether two uses may be the same land: every key is equal, or blank in one of them.
func overlaps(u, other *records.Use) bool {
	open := func(a, b string) bool { return a == b || a == "" || b == "" }
	return agrees(u, other, open) || agrees(other, u, open)
}
