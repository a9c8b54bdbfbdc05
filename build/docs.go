package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
)

//go:generate go run . docs

const generatedMark = "<!-- The rest is written by `make generate`, from the code. -->\n"

// writeMethodTables replaces the end of docs/methods.md with the engine's own catalogue.
func writeMethodTables(root string) error {
	path := filepath.Join(root, "docs", "methods.md")
	old, err := os.ReadFile(path)
	prose, _, isMarked := strings.Cut(string(old), generatedMark)
	if err != nil || !isMarked {
		return errors.Join(err, errors.New("docs/methods.md lacks its mark"))
	}
	text, catalogue := prose+generatedMark, engine.Describe("en")
	var indirect []engine.Factor
	for _, m := range catalogue.Methods {
		text += fmt.Sprintf("\n## `%s`\n\n%s\n\n- **N2O-N** = %s\n- **Needs:** %s\n- **Covers:** %s\n- **Leaves out:** %s\n", m.ID, m.Reference, m.Equation, m.Needs, m.Covers, m.LeavesOut)
		if m.Caveat != "" {
			text += "- " + m.Caveat + "\n"
		}
		text += factorTable(m.Factors)
		listed := m.Factors
		for _, v := range m.Variants {
			text += fmt.Sprintf("\nVariant `%s`: %s.\n", v.ID, v.Name) + factorTable(without(v.Factors, listed))
			listed = slices.Concat(listed, v.Factors)
		}
		indirect = append(indirect, without(m.Indirect, indirect)...)
	}
	text += "\n## Factors of indirect emissions\n" + factorTable(indirect)
	text += "\n## Parameters of the nitrogen budget\n\n| ID | meaning | default | unit | source |\n|---|---|--:|---|---|\n"
	for _, p := range catalogue.Parameters {
		text += fmt.Sprintf("| `%s` | %s | %g | %s | %s |\n", p.ID, p.Name, p.Default, p.Unit, p.Source)
	}
	return os.WriteFile(path, []byte(text), 0o644)
}

func without(factors, listed []engine.Factor) []engine.Factor {
	return slices.DeleteFunc(slices.Clone(factors), func(f engine.Factor) bool { return slices.Contains(listed, f) })
}

func factorTable(factors []engine.Factor) string {
	if len(factors) == 0 {
		return ""
	}
	table := "\n| factor | value | 95 % limits | unit | source |\n|---|--:|---|---|---|\n"
	for _, f := range factors {
		limits := fmt.Sprintf("%.4g to %.4g", f.Lower, f.Upper)
		if f.Lower == f.Upper {
			limits = "none given"
		}
		if f.Transcribed {
			f.Source += " †"
		}
		table += fmt.Sprintf("| %s | %g | %s | %s | %s |\n", f.Name, f.Value, limits, f.Unit, f.Source)
	}
	return table
}
