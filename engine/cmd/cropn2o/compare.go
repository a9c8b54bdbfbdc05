package main

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
)

func compareCommand(s *session) func([]string) error {
	options := s.declareOptions("gao2011")
	onlyEstimates := s.flags.Bool("estimates", false, "list the published estimates for China beside ours by --method, instead of the methods")
	return func(files []string) error {
		data, err := s.read(files, options)
		if err != nil {
			return err
		}
		if *onlyEstimates {
			return s.writeEstimatesAlone(data, *options)
		}
		comparisons, err := data.Compare(*options)
		if err != nil {
			return err
		}
		notes, warnings := comparisonNotes(comparisons)
		s.printNotes(notes, warnings...)
		estimates := estimatesBeside(data, *options)
		defer s.printEstimates(estimates)
		header, rows := comparisonCells(comparisons, options.GWP != "")
		return s.write(map[string]any{"rows": comparisons, "notes": notes, "warnings": warnings, "estimates": estimates}, header, rows)
	}
}

func comparisonCells(comparisons []engine.Comparison, withGWP bool) (header []string, rows [][]any) {
	header = []string{"method", "n2o_n_kg", "lower_kg", "upper_kg", "background_kg", "covered_pct", "leaves_out"}
	if withGWP {
		header = append(header, "n2o_kg", "co2e_kg")
	}
	for _, c := range comparisons {
		t := c.Total
		if t == nil {
			continue
		}
		row := []any{c.Method, t.N2ONKg, cell(t.LowerKg), cell(t.UpperKg), t.BackgroundKg, c.CoveredPct, strings.Join(c.LeavesOut, ", ")}
		if withGWP {
			row = append(row, cell(t.N2OKg), cell(t.CO2eKg))
		}
		rows = append(rows, append(row, strings.Join(c.Warnings, " ")))
	}
	return append(header, warningColumn), rows
}

// comparisonNotes says each note once, warnings first. A warning that is not about all methods names those that it is about.
func comparisonNotes(comparisons []engine.Comparison) (notes, warnings []string) {
	var texts, others []string
	concerns, usable := map[string][]string{}, 0
	for _, c := range comparisons {
		if c.Total == nil {
			others = append(others, c.Method+": "+c.Reason)
			continue
		}
		usable++
		for _, note := range c.Notes {
			if !slices.Contains(c.Warnings, note) {
				if !slices.Contains(others, note) {
					others = append(others, note)
				}
			} else if concerns[note] = append(concerns[note], c.Name); len(concerns[note]) == 1 {
				texts = append(texts, note)
			}
		}
	}
	warnings = []string{}
	for _, text := range texts {
		if names := concerns[text]; len(names) < usable && !strings.Contains(text, names[0]) {
			text = strings.Join(names, "; ") + ": " + text
		}
		warnings = append(warnings, text)
	}
	return append(slices.Clone(warnings), others...), warnings
}
