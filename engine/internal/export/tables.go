// Package export writes the tables that package input reads: activity rows, factors and templates.
package export

import (
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// FormatVersion is written in every row of an exported table, where sorting or cutting rows cannot lose it.
// Raise it only when an older release would misread a table, and keep reading all earlier versions.
const FormatVersion = 2

// sinceFormat2 are the columns that a release which reads only format 1 would ignore, and so misread the table.
// A table without them is written as format 1. They follow the version's column, which once was the last.
var sinceFormat2 = strings.Fields("irrigated term background_basis estimate background_correlation")

func trueOrBlank(yes bool) string {
	if yes {
		return "true"
	}
	return ""
}

// Activity writes an activity table that Read gives back unchanged.
func Activity(rows []activity.Row) []byte {
	const header = "region period land water_regime crop climate fertilizer soil_texture area_ha synthetic_n_kg organic_n_kg residue_n_kg n_kg " +
		"arable_ha organic_soil_ha precipitation_mm soil_ph u_activity_pct irrigated"
	return writeTable(header, "region period land", len(rows), func(i int) []any {
		r := &rows[i]
		synthetic, undivided := r.NKg[activity.Synthetic], math.NaN()
		if r.UndividedN {
			synthetic, undivided = undivided, synthetic
		}
		return []any{
			r.Region.Name, r.Period.String(), string(r.Land), string(r.Regime), r.Crop, string(r.Climate), r.Fertilizer, r.SoilTexture,
			r.AreaHa, synthetic, r.NKg[activity.Organic], r.NKg[activity.Residue], undivided,
			r.ArableHa, r.OrganicSoilHa, r.PrecipitationMm, r.SoilPH, r.UActivityPct, trueOrBlank(r.Irrigated),
		}
	})
}

// Factors writes a factor table that Read gives back unchanged.
func Factors(factors []activity.OwnFactor) []byte {
	const header = "region period land water_regime crop climate fertilizer soil_texture source ef_pct lower_pct upper_pct " +
		"background_kg_ha background_lower_kg_ha background_upper_kg_ha per_m_precipitation reference " +
		"irrigated term background_basis estimate background_correlation"
	return writeTable(header, "ef_pct lower_pct upper_pct", len(factors), func(i int) []any {
		f := &factors[i]
		correlation := f.BackgroundCorrelation
		if correlation == 0 {
			correlation = math.NaN()
		}
		return []any{
			f.Region.Name, f.Period.String(), string(f.Land), string(f.Regime), f.Crop, string(f.Climate), f.Fertilizer, f.SoilTexture, f.Source,
			f.EFPct, f.LowerPct, f.UpperPct, f.BackgroundKgHa, f.BackgroundLowerKgHa, f.BackgroundUpperKgHa, trueOrBlank(f.PerMetrePrecipitation), f.Reference,
			f.Irrigated, string(f.Term), string(f.BackgroundBasis), f.Estimate, correlation,
		}
	})
}

// writeTable leaves out the columns that are empty in every row, except those named in always.
func writeTable(header, always string, count int, row func(int) []any) []byte {
	names := strings.Fields(header)
	keep := make([]bool, len(names))
	for i := range count {
		for at, cell := range row(i) {
			number, isNumber := cell.(float64)
			keep[at] = keep[at] || isNumber && activity.Given(number) || !isNumber && cell != ""
		}
	}
	var kept []string
	for at, name := range names {
		if keep[at] = keep[at] || slices.Contains(strings.Fields(always), name); keep[at] {
			kept = append(kept, name)
		}
	}
	version, versionAt := 1, len(kept)
	if at := slices.IndexFunc(kept, func(name string) bool { return slices.Contains(sinceFormat2, name) }); at >= 0 {
		version, versionAt = FormatVersion, at
	}
	out := table.WriteCSV(slices.Insert(kept, versionAt, string(role.Format)), nil)
	var cells []any
	for i := range count {
		cells = cells[:0]
		for at, cell := range row(i) {
			if keep[at] {
				cells = append(cells, cell)
			}
		}
		cells = slices.Insert(cells, versionAt, any(version))
		out = table.AppendRow(out, cells)
	}
	return out
}
