package main

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine"
)

func trendCommand(s *session) func([]string) error {
	options := s.declareOptions("gao2011")
	from := s.flags.String("from", "", "the first `PERIOD`, such as 2007 or 1990s")
	to := s.flags.String("to", "", "the second `PERIOD`")
	worksheet := s.flags.Bool("worksheet", false, "print the IPCC Approach 1 worksheet as CSV instead")
	return func(files []string) error {
		if *from == "" || *to == "" {
			return misuse("Give both periods: cropn2o trend FILE... --from 2007 --to 2020")
		}
		data, err := s.read(files, options)
		if err != nil {
			return err
		}
		t, err := data.Trend(*options, *from, *to)
		if err != nil {
			return err
		}
		s.printNotes(t.Notes, t.Warnings...)
		if *worksheet {
			table, err := data.Worksheet(*options, *from, *to)
			if err != nil {
				return err
			}
			return s.writeCSV(table)
		}
		var differs any
		if t.DiffersFromZero != nil {
			differs = map[bool]string{true: "yes", false: "no"}[*t.DiffersFromZero]
		}
		header := []string{"from", "to", "from_kg", "to_kg", "change_pct", "lower_pct", "upper_pct", "differs_from_zero", "annual_change_pct", "annual_growth_pct"}
		row := []any{t.From, t.To, t.FromKg, t.ToKg, t.ChangePct, cell(t.LowerPct), cell(t.UpperPct), differs, cell(t.AnnualChangePct), cell(t.AnnualGrowthPct)}
		if t.LowerSEPct != nil {
			header, row = append(header, "lower_se_pct", "upper_se_pct"), append(row, *t.LowerSEPct, *t.UpperSEPct)
		}
		header, row = appendOptionalColumns(header, row, t)
		return s.write(t, header, [][]any{row})
	}
}

// appendOptionalColumns adds to the end, so that no other column moves.
func appendOptionalColumns(header []string, row []any, t *engine.Trend) ([]string, []any) {
	if d := t.Drivers; d != nil {
		header, row = append(header, "area_kg", "n_rate_kg", "per_n_kg"), append(row, d.AreaKg, d.NRateKg, d.PerNKg)
	}
	if t.GWP != "" {
		header = append(header, "from_n2o_kg", "to_n2o_kg", "from_co2e_kg", "to_co2e_kg")
		row = append(row, cell(t.FromN2OKg), cell(t.ToN2OKg), cell(t.FromCO2eKg), cell(t.ToCO2eKg))
	}
	if len(t.Warnings) > 0 {
		header, row = append(header, warningColumn), append(row, strings.Join(t.Warnings, " "))
	}
	return header, row
}
