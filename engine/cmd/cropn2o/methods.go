package main

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
)

func methodsCommand(s *session) func([]string) error {
	return func(ids []string) error {
		for _, id := range ids {
			if err := (engine.Options{Method: id, Language: s.language}).Check(); err != nil {
				return err
			}
		}
		methods := slices.DeleteFunc(engine.Describe(s.language).Methods, func(m engine.Method) bool { return len(ids) > 0 && !slices.Contains(ids, m.ID) })
		var rows [][]any
		for _, m := range methods {
			if len(ids) > 0 && s.format == "table" {
				s.describe(m)
			}
			rows = append(rows, []any{m.ID, m.Name, m.Needs, m.Covers, m.LeavesOut, m.Reference})
		}
		header := []string{"id", "name", "needs", "covers", "leaves_out", "reference"}
		if s.format != "table" {
			return s.write(map[string]any{"rows": methods, "notes": []string{}, "warnings": []string{}, "version": engine.Version}, header, rows)
		}
		if len(ids) == 0 {
			for i := range rows {
				rows[i] = rows[i][:3]
			}
			s.writeTable(header[:3], rows)
			s.note("`cropn2o methods ID` gives a method's equation, factors and sources.")
		}
		return nil
	}
}

func (s *session) describe(m engine.Method) {
	s.printf("%s\n%s\n\nEquation:   %s\nNeeds:      %s\nCovers:     %s\nLeaves out: %s\n", m.Name, m.Reference, m.Equation, m.Needs, m.Covers, m.LeavesOut)
	if m.Caveat != "" {
		s.printf("Note:       %s\n", m.Caveat)
	}
	for _, v := range m.Variants {
		s.printf("Variant:    %s (%s)\n", v.ID, v.Name)
	}
	var rows [][]any
	for _, f := range m.Factors {
		if f.Transcribed {
			f.Source += " (transcribed)"
		}
		rows = append(rows, []any{f.Name, f.Value, f.Lower, f.Upper, f.Unit, f.Source})
	}
	s.printf("\n")
	s.writeTable([]string{"factor", "value", "lower", "upper", "unit", "source"}, rows)
	s.printf("\n")
}

func templateCommand(s *session) func([]string) error {
	return func(kinds []string) error {
		if len(kinds) == 1 {
			if table := engine.Template(kinds[0], s.language); table != nil {
				return s.writeCSV(table)
			}
		}
		return misuse("Name one kind of table: activity, statistics, factors, field, stations or weights.")
	}
}
