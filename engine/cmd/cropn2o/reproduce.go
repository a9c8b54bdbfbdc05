package main

import "github.com/cropn2o/cropn2o/engine"

func reproduceCommand(s *session) func([]string) error {
	return func(files []string) error {
		if len(files) > 0 {
			return misuse("reproduce takes no files: its inputs are built in.")
		}
		cases := engine.Reproduce(s.language)
		var all [][]any
		for _, c := range cases {
			var rows [][]any
			for _, v := range c.Values {
				rows = append(rows, []any{"  " + v.Label, cell(v.Ours), cell(v.Paper), v.Unit})
				all = append(all, []any{c.ID, c.Paper, c.Title, v.Label, cell(v.Ours), cell(v.Paper), v.Unit, c.Reason})
			}
			if s.format == "table" {
				s.printf("%s: %s\n", c.Paper, c.Title)
				s.writeTable([]string{"", "ours", "paper", ""}, rows)
				s.printf("  %s\n\n", c.Reason)
			}
		}
		if s.format == "table" {
			return nil
		}
		return s.write(map[string]any{"rows": cases, "notes": []string{}, "version": engine.Version},
			[]string{"case", "source", "title", "label", "ours", "paper", "unit", "reason"}, all)
	}
}
