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
		estimates := s.estimatesBeside(data, *options)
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

// comparisonNotes says each note once, warnings first. One that is not about all methods names those that it is about.
func comparisonNotes(comparisons []engine.Comparison) (notes, warnings []string) {
	type note struct {
		text                string
		isWarning, isReason bool
	}
	var inOrder []note
	concerns, usable := map[note][]string{}, 0
	add := func(n note, method string) {
		if concerns[n] = append(concerns[n], method); len(concerns[n]) == 1 {
			inOrder = append(inOrder, n)
		}
	}
	for _, c := range comparisons {
		if c.Total == nil {
			add(note{text: strings.ReplaceAll(c.Reason, "\n", " "), isReason: true}, c.Name)
			continue
		}
		usable++
		for _, text := range c.Notes {
			add(note{text: text, isWarning: slices.Contains(c.Warnings, text)}, c.Name)
		}
	}
	warnings = []string{}
	for _, n := range inOrder {
		text, names := n.text, concerns[n]
		if len(names) < usable || n.isReason && len(names) < len(comparisons) {
			text = named(names, text)
		}
		if n.isWarning || usable == 0 {
			warnings = append(warnings, text)
		} else {
			notes = append(notes, text)
		}
	}
	return slices.Concat(warnings, notes), warnings
}

// named puts the methods before a text, unless it names them itself.
func named(methods []string, text string) string {
	if !slices.ContainsFunc(methods, func(name string) bool { return !strings.Contains(text, name) }) {
		return text
	}
	return "[" + strings.Join(methods, "; ") + "] " + text
}
