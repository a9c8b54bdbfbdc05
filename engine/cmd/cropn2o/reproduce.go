package main

import "github.com/cropn2o/cropn2o/engine"

func reproduceCommand(s *session) func([]string) error {
	return func(files []string) error {
		if len(files) > 0 {
			return misuse("reproduce takes no files: its inputs are built in.")
		}
		cases := engine.Reproduce(s.language)
		if s.format == "table" {
			s.printCases(cases)
			return nil
		}
		var rows [][]any
		for _, c := range cases {
			for _, v := range c.Values {
				rows = append(rows, []any{c.ID, c.Paper, c.Title, v.Label, cell(v.Ours), cell(v.Paper), v.Unit, c.Reason, c.Verdict, c.Difference})
			}
		}
		return s.write(map[string]any{"rows": cases, "notes": []string{}, "warnings": []string{}, "version": engine.Version},
			[]string{"case", "source", "title", "label", "ours", "paper", "unit", "reason", "verdict", "difference"}, rows)
	}
}

// printCases gives one line for each case, and then their tables.
func (s *session) printCases(cases []engine.Case) {
	var verdicts [][]any
	for _, c := range cases {
		verdicts = append(verdicts, []any{c.ID, c.VerdictText, c.Difference})
	}
	s.writeTable([]string{"case", "verdict", "difference"}, verdicts)
	for _, c := range cases {
		var rows [][]any
		for _, v := range c.Values {
			rows = append(rows, []any{"  " + v.Label, cell(v.Ours), cell(v.Paper), v.Unit})
		}
		s.printf("\n%s: %s [%s]\n", c.Paper, c.Title, c.ID)
		s.writeTable([]string{"", "ours", "paper", ""}, rows)
		s.printf("  %s\n", c.Reason)
	}
}
