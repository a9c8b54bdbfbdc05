package main

import (
	"bytes"
	"encoding/csv"
	"flag"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
)

func budgetCommand(s *session) func([]string) error {
	options := &engine.Options{}
	s.declareLayoutFlags()
	s.declareBudgetFlags(options)
	s.flags.Lookup("format").Usage = "form of the output: `csv|table|json` (default csv, which calc reads back)"
	list := s.flags.Bool("list", false, "list the budget's parameters instead")
	return func(files []string) error {
		if *list {
			return s.listParameters()
		}
		data, err := s.read(files, options)
		if err != nil {
			return err
		}
		table, notes, err := data.Budget(*options)
		if err != nil {
			return err
		}
		weighed, _ := data.BudgetNotes(*options) // Budget has reported any error
		warnings := []string{}
		for _, note := range weighed {
			if note.Weight == "warning" {
				warnings = append(warnings, note.Text)
			}
		}
		s.printNotes(notes, warnings...)
		hasFormat := false
		s.flags.Visit(func(f *flag.Flag) { hasFormat = hasFormat || f.Name == "format" })
		if !hasFormat || s.format == "csv" {
			return s.writeCSV(table)
		}
		return s.rewrite(table, notes, warnings)
	}
}

// rewrite prints an activity table as text or JSON.
func (s *session) rewrite(table []byte, notes, warnings []string) error {
	records, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(table, []byte("\uFEFF")))).ReadAll()
	if err != nil {
		return err
	}
	keys := []string{"region", "year", "period", "land", "crop", "water_regime", "climate", "fertilizer", "soil_texture", "irrigated"}
	var rows [][]any
	var objects []map[string]any
	for _, record := range records[1:] {
		row, object := make([]any, len(record)), map[string]any{}
		for column, text := range record {
			if slices.Contains(keys, records[0][column]) {
				row[column] = text
			} else if number, err := strconv.ParseFloat(text, 64); err == nil {
				row[column] = number
			}
			object[records[0][column]] = row[column]
		}
		rows, objects = append(rows, row), append(objects, object)
	}
	return s.write(map[string]any{"rows": objects, "notes": notes, "warnings": warnings, "version": engine.Version}, records[0], rows)
}

func (s *session) listParameters() error {
	parameters := engine.Describe(s.language).Parameters
	var rows [][]any
	for _, p := range parameters {
		rows = append(rows, []any{p.ID, p.Default, p.Unit, p.Name, p.Source})
	}
	return s.write(map[string]any{"rows": parameters, "notes": []string{}, "warnings": []string{}}, []string{"id", "default", "unit", "name", "source"}, rows)
}
