package steps

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
)

// input is one of the inventory's files, with what the engine made of it.
type input struct {
	*project.File
	index    int    // among the project's files
	name     string // as the engine's tables and messages have it
	tables   []engine.Table
	setAside string // why it is not used
}

// readInputs gives no tables while the files are being read, or cannot be.
func readInputs(s *session.Session) (inputs []input) {
	var names []string
	for i := range s.Project.Files {
		if file := &s.Project.Files[i]; file.Role == "" {
			inputs, names = append(inputs, input{File: file, index: i}), append(names, file.Name)
		}
	}
	if len(inputs) == 0 {
		return nil
	}
	at := map[string]int{}
	for i, name := range engine.DistinctNames(names) {
		inputs[i].name, at[name] = name, i
	}
	answer := session.Ask(s, question.Reading, struct{}{})
	if answer.Failure != "" {
		return inputs
	}
	for _, table := range answer.Out {
		i, found := at[table.File]
		if sheet := strings.LastIndex(table.File, " ["); !found && sheet >= 0 { // "book.xlsx [sheet]"
			i, found = at[table.File[:sheet]]
		}
		switch {
		case !found:
		case table.Kind == "":
			inputs[i].setAside = table.SetAside
		default:
			inputs[i].tables = append(inputs[i].tables, table)
		}
	}
	return inputs
}

func (in input) hasStatistics() bool {
	return slices.ContainsFunc(in.tables, func(t engine.Table) bool { return t.Kind == "statistics" })
}

func (in input) hasIgnoredColumns() bool {
	return in.IsOwnTable() && slices.ContainsFunc(in.tables, func(t engine.Table) bool { return len(t.Ignored) > 0 })
}

func (in input) isSetAside() bool { return in.setAside != "" && len(in.tables) == 0 }

// splitName parts a file's name from its folders.
func (in input) splitName() (folder, base string) {
	slash := strings.LastIndexByte(in.name, '/')
	return in.name[:max(slash, 0)], in.name[slash+1:]
}

// title is what a sentence calls the file.
func (in input) title(s *session.Session) string {
	if in.IsExample() {
		return s.T("the example", "示例")
	}
	_, base := in.splitName()
	return base
}
