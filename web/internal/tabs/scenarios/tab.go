// Package scenarios is the Scenarios tab.
package scenarios

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab answers "what if".
var Tab = session.Tab{ID: "scenarios", Title: func(l words.Language) string { return l.T("Scenarios", "情景分析") }, View: show}

// page works on copies of the project's scenarios, which save puts back.
type page struct {
	*session.Session
	all    []project.Scenario
	chosen int
	// isExample is true while the project has no scenario. The example joins it only when the user edits it.
	isExample bool
}

// starters are the changes that new scenarios begin with. The first is the example.
var starters = []engine.Change{
	{Action: "n", Value: -20, Source: "synthetic"},
	{Action: "cap", Value: 200, Source: "synthetic"},
	{Action: "n", Value: -10, Source: "synthetic"},
	{Action: "n", Value: -30, Source: "synthetic"},
}

func newPage(s *session.Session) *page {
	p := &page{Session: s, all: s.Project.AllScenarios()}
	if p.isExample = len(p.all) == 0; p.isExample {
		p.all = []project.Scenario{{Changes: []engine.Change{starters[0]}}}
	}
	p.chosen = max(0, min(s.Project.Scenarios.Chosen, len(p.all)-1))
	return p
}

func (p *page) save() { p.Project.SetScenarios(p.all, p.chosen) }

func (p *page) addScenario() {
	at := slices.IndexFunc(starters, func(starter engine.Change) bool {
		return !slices.ContainsFunc(p.all, func(s project.Scenario) bool { return slices.Equal(s.Changes, []engine.Change{starter}) })
	})
	p.all, p.chosen = append(p.all, project.Scenario{Changes: []engine.Change{starters[at]}}), len(p.all)
	p.save()
}

func show(s *session.Session) []view.Block {
	return timeline.Build(s, "scenario", func(t timeline.Timeline) []view.Block {
		p := newPage(s)
		r := p.ask(t)
		// The editor stands outside the answers, so that the change that made one fail can be mended.
		return []view.Block{
			&view.Group{Class: "opening", Blocks: []view.Block{r.headline(), r.controls(), r.cards(), p.editor(), r.notes()}},
			r.whereAndWhence(p.chosen, ""), view.Pair(r.overTime(), r.sideBySide()), r.download(),
		}
	})
}

// ForReport returns the user's scenarios with their notes; nil if there are none.
func ForReport(s *session.Session, t timeline.Timeline) (blocks []view.Block, notes []engine.Note) {
	p := newPage(s)
	if p.isExample {
		return nil, nil
	}
	r := p.ask(t)
	blocks = []view.Block{r.summary(), r.overTime()}
	for i, answer := range r.answers {
		blocks = append(blocks, r.whereAndWhence(i, letter(i)+"-"))
		if answer.Ready {
			notes = append(notes, answer.Out.Totals.WeighedNotes...)
		}
	}
	return blocks, notes
}
