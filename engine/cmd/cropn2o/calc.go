package main

import (
	"fmt"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
)

const mostExplainedTerms = 20_000

func calcCommand(s *session) func([]string) error {
	options := s.declareOptions("gao2011")
	s.list(&options.By, "by", "group by a `LIST` of region, zone, period, decade, land, water_regime, crop, source\n(default period); without period, a value is the annual mean")
	s.flags.BoolVar(&options.PerGrain, "per-grain", false, "add the emission for each tonne of grain")
	explain := s.flags.Bool("explain", false, "show every term: its input line, equation, factor and source")
	return func(files []string) error {
		data, err := s.read(files, options)
		if err != nil {
			return err
		}
		result, err := data.Calc(*options)
		if err != nil {
			return err
		}
		s.printNotes(result.Notes, result.Warnings...)
		if *explain {
			return s.explain(data, *options, result)
		}
		header, rows := result.Cells()
		return s.write(result, header, rows)
	}
}

func (s *session) explain(data *engine.Data, options engine.Options, result *engine.Result) error {
	working, err := data.Explain(options, mostExplainedTerms)
	if err != nil {
		return err
	}
	if working.MoreTerms > 0 {
		s.note("note: %d more terms are not shown. Narrow the selection with --where.", working.MoreTerms)
	}
	var terms, steps [][]any
	for _, t := range working.Terms {
		var factors []string
		for _, f := range t.Factors {
			factors = append(factors, fmt.Sprintf("%s: %.4g %s (%.4g to %.4g), %s", f.Name, f.Value, f.Unit, f.Lower, f.Upper, f.Source))
		}
		terms = append(terms, []any{place(t.File, t.Line), t.Region, t.Period, t.Land, t.WaterRegime, t.Crop, t.Source, t.N2ONKg, t.Equation, strings.Join(factors, "; ")})
	}
	for _, b := range working.Budget {
		steps = append(steps, []any{place(b.File, b.Line), b.Region, b.Period, b.Source, b.Name, b.Equation, b.Filled})
	}
	if s.format == "table" {
		s.writeTable(result.Cells())
		if s.printf("\n"); steps != nil {
			s.writeTable([]string{"input", "region", "period", "source", "item", "nitrogen budget", "gap"}, steps)
			s.printf("\n")
		}
		if working.Filled != nil {
			s.printf("%s\n\n", strings.Join(working.Filled, "\n"))
		}
	}
	whole := struct {
		*engine.Result
		*engine.Working
	}{result, working}
	return s.write(whole, []string{"input", "region", "period", "land", "water_regime", "crop", "source", "n2o_n_kg", "equation", "factor"}, terms)
}

func place(file string, line int) string {
	if line == 0 {
		return "budget"
	}
	return fmt.Sprintf("%s:%d", file, line)
}
