package method

import "github.com/cropn2o/cropn2o/engine/internal/activity"

// RegimeSharesPct is Table 3 of Zou et al. (2009) as printed: the shares of
// activity.Regimes in China's paddy, by decade. The 1990s add to 100.7 %.
var RegimeSharesPct = map[int][3]float64{
	1950: {24.2, 75.8, 0},
	1960: {20.6, 79.4, 0},
	1970: {19.4, 80.6, 0},
	1980: {15.6, 77.3, 7.1},
	1990: {11.8, 76.9, 12.0},
}

// SplitByRegime appends the row's part in each water regime, by the shares of the nearest decade scaled to 100 %.
func SplitByRegime(parts []activity.Row, row *activity.Row, classes activity.Classes) []activity.Row {
	shares := RegimeSharesPct[min(max(row.Period.Decade().Year, 1950), 1990)]
	for i, pct := range shares {
		if pct > 0 {
			parts = append(parts, InRegime(row, activity.Regimes[i], pct/(shares[0]+shares[1]+shares[2]), classes))
		}
	}
	return parts
}

// InRegime returns a share of the row under the given water regime.
func InRegime(row *activity.Row, regime activity.Regime, share float64, classes activity.Classes) activity.Row {
	part, class := row.Part(share), *row.Class
	class.Regime = regime
	part.Class = classes.Intern(class)
	return part
}
