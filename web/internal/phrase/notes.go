package phrase

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// NotesOf returns the notes that concern a period.
func NotesOf(notes []engine.Note, period string) []engine.Note {
	return slices.DeleteFunc(slices.Clone(notes), func(note engine.Note) bool {
		return len(note.Periods) > 0 && !slices.Contains(note.Periods, period)
	})
}

var warningsJob = job.Define("warnings", func(c *job.Context, o engine.Options) ([]string, error) {
	result, err := question.Calculate(c, o)
	if err != nil {
		return nil, err
	}
	return result.Warnings, nil
})

// WarningsOf returns the warnings about one period's total, given the options' result by period.
// Where those speak of other periods too, it asks in the slot for this period's alone.
func WarningsOf(s *session.Session, slot string, o engine.Options, totals *engine.Result, period string) []string {
	notes := NotesOf(totals.WeighedNotes, period)
	isAboutSeveral := func(note engine.Note) bool { return note.Weight == "warning" && len(note.Periods) != 1 }
	if len(totals.Rows) > 1 && slices.ContainsFunc(notes, isAboutSeveral) {
		if answer := session.AskAbout(s, slot, warningsJob, s.Project.Inputs(), question.InPeriod(o, period)); answer.Ready && answer.Failure == "" {
			return answer.Out
		}
	}
	return Weighing(notes, "warning")
}

// Without leaves out what the page has said already.
func Without(texts []string, said ...string) []string {
	return slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return slices.Contains(said, text) })
}

// Warnings stands under the number that the warnings are about. Without any it is empty, and keeps its place.
func Warnings(id string, warnings []string) view.Block {
	box := &view.Group{Class: "warnings"}
	if len(warnings) > 0 {
		box.Blocks = []view.Block{&view.List{ID: id, Items: warnings}}
	}
	return box
}

// Weighing returns the texts of the notes of one weight.
func Weighing(notes []engine.Note, weight string) (texts []string) {
	for _, note := range notes {
		if note.Weight == weight && !slices.Contains(texts, note.Text) {
			texts = append(texts, note.Text)
		}
	}
	return texts
}

// Notes ends a tab: the warnings that it has not said yet, the assumptions, and the details folded away.
func Notes(s *session.Session, id string, notes []engine.Note, said ...string) view.Block {
	unsaid := func(weight string) []string { return Without(Weighing(notes, weight), said...) }
	warnings, assumptions, details := unsaid("warning"), unsaid("assumption"), unsaid("detail")
	if len(warnings)+len(assumptions)+len(details) == 0 {
		return &view.Group{}
	}
	section := view.Section(s.T("Notes", "说明"), Warnings(id+"-warnings", warnings), &view.List{Items: assumptions})
	if section.ID = id; len(details) > 0 {
		section.Blocks = append(section.Blocks, s.Fold(id+"-details", s.T("Details (%d)", "其他细节（%d 条）", len(details)), func() []view.Block {
			return []view.Block{&view.List{Items: details}}
		}))
	}
	return section
}

// MonteCarloOffer follows a warning that propagation is too narrow. It is nil without one.
func MonteCarloOffer(s *session.Session, isTooNarrow bool) view.Block {
	if !isTooNarrow {
		return nil
	}
	return view.Row(view.Button("use-montecarlo", s.T("Use Monte Carlo for the intervals", "改用蒙特卡洛法计算区间"), func() { s.Project.Options.Uncertainty = "montecarlo" }).Quiet())
}
