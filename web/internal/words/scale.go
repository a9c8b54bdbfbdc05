package words

import "math"

// Scale converts a mass in kg to the unit that it is shown in.
type Scale struct {
	PerKg float64
	Unit  string
}

// MassScale picks the unit that suits the largest value. Each kg of the input is perKg kg of substance.
func MassScale(largestKg, perKg float64, substance string) Scale {
	switch kg := math.Abs(largestKg * perKg); {
	case kg >= 2e9:
		return Scale{perKg / 1e9, "Tg " + substance}
	case kg >= 1e6:
		return Scale{perKg / 1e6, "Gg " + substance}
	case kg >= 1e4:
		return Scale{perKg / 1e3, "t " + substance}
	}
	return Scale{perKg, "kg " + substance}
}

// ChineseMassScale is MassScale in the units of Chinese statistics, which count in ten thousands.
func ChineseMassScale(largestKg, perKg float64, substance string) Scale {
	switch kg := math.Abs(largestKg * perKg); {
	case kg >= 1e11:
		return Scale{perKg / 1e11, "亿吨 " + substance}
	case kg >= 1e7:
		return Scale{perKg / 1e7, "万吨 " + substance}
	case kg >= 1e3:
		return Scale{perKg / 1e3, "吨 " + substance}
	}
	return Scale{perKg, "千克 " + substance}
}

// Of converts a mass.
func (s Scale) Of(kg float64) float64 { return kg * s.PerKg }

// OfOptional converts a mass that may be unknown, which gives NaN.
func (s Scale) OfOptional(kg *float64) float64 {
	if kg == nil {
		return math.NaN()
	}
	return s.Of(*kg)
}

// Text writes a mass with its unit.
func (s Scale) Text(kg float64) string { return Number(s.Of(kg)) + " " + s.Unit }
