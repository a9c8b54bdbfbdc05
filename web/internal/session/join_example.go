package session

import (
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
)

// The examples that hold statistics, the longest first.
var (
	provincialExamples = []string{"provinces-2024", "provinces"}
	nationalExamples   = []string{"national-2023", "national"}
)

// statisticsRegionsJob gives no regions for files that cannot be read.
var statisticsRegionsJob = job.Define("statistics-regions", func(c *job.Context, _ struct{}) (regions []string, _ error) {
	if data, err := c.Data(); err == nil {
		for _, table := range data.Tables() {
			if table.Kind == "statistics" {
				regions = append(regions, table.Regions...)
			}
		}
	}
	return slices.Compact(regions), nil
})

// JoinExample puts the built-in statistics under the user's files: those that they replaced if they fit, and else the longest.
func (s *Session) JoinExample() {
	Do(s, statisticsRegionsJob, s.Project.Inputs(), struct{}{}, func(regions []string, _ string) {
		if slices.ContainsFunc(s.Project.Files, project.File.IsExample) {
			return
		}
		fitting := provincialExamples
		if slices.Equal(regions, []string{"China"}) {
			fitting = nationalExamples
		}
		example := s.Example(fitting[max(0, slices.Index(fitting, s.Intake.displaced))])
		s.Undoably(s.T("Your figures have been added to the example “%s”.", "已将您的数据补充到示例“%s”中。", example.Name), func() {
			s.Project.Files = slices.Concat(project.OfExample(example).Files, s.Project.Files)
			s.Project.Files[0].Supplemented, s.Project.View.Period = true, ""
		})
	})
}

// BringBackExample restores the example that the user's files replaced, if none of their tables is left.
func (s *Session) BringBackExample() {
	isInUse := func(f project.File) bool { return f.IsExample() || f.IsOwnTable() }
	if s.Intake.displaced != "" && !slices.ContainsFunc(s.Project.Files, isInUse) {
		s.Project.Files = slices.Concat(project.OfExample(s.Example(s.Intake.displaced)).Files, s.Project.Files)
	}
}
