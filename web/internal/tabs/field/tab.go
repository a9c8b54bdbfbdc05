// Package field is the Field data tab: it derives factors from measurements and hands them to the inventory.
package field

import (
	"errors"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

const tabID = "field"

// Tab is the Field data tab.
var Tab = session.Tab{
	ID: tabID, Title: func(l words.Language) string { return l.T("Field data", "田间数据") },
	View: show, Receive: receive, OwnData: true,
}

var describeJob = job.Define("field-columns", func(c *job.Context, _ struct{}) (*engine.FieldTable, error) {
	file, err := open(c)
	if err != nil {
		return nil, err
	}
	return file.FieldTable(string(c.Language))
})

var fitJob = job.Define("fit", func(c *job.Context, options engine.FitOptions) (*engine.FitReport, error) {
	file, err := open(c)
	if err != nil {
		return nil, err
	}
	options.Language = string(c.Language)
	return engine.Fit(file, options)
})

func open(c *job.Context) (engine.File, error) {
	if len(c.Files) != 1 {
		return engine.File{}, errors.New(c.Language.T("Give one file.", "请提供一个文件。"))
	}
	if example, exists := engine.FieldExample(c.Files[0].Example); exists {
		return example, nil
	}
	return c.Open(c.Files[0]), nil
}

// receive takes field tables, and while the tab is open also any table that could be one with its columns chosen.
func receive(s *session.Session, file project.File, kind string) bool {
	p := s.Project
	if kind != "field" && (p.View.Tab != tabID || kind == "boundaries" || kind == "statistics") {
		return false
	}
	earlier := p.WithRole(tabID)
	if p.Field == nil || p.Field.Example != "" || len(earlier) == 0 || earlier[0].Name != file.Name {
		p.Field = &project.Field{ShowsColumns: true} // only a corrected file keeps its settings
	}
	file.Role = tabID
	p.Files = append(slices.DeleteFunc(p.Files, func(f project.File) bool { return f.Role == tabID }), file)
	s.Show(tabID)
	if len(earlier) > 0 {
		s.Tell(s.T("%s has taken the place of %s: this tab analyses one table at a time.", "%s 已替换 %s：本页一次只分析一张表。", file.Name, earlier[0].Name))
	}
	return true
}

// tab is what one building of the view works with.
type tab struct {
	*session.Session
	settings *project.Field
	options  *engine.FitOptions
	table    *engine.FieldTable
}

// show puts the controls beside the result, where the other tabs have their steps.
func show(s *session.Session) []view.Block {
	return []view.Block{&view.Group{Class: "split", Blocks: controlsAndResult(s)}}
}

func controlsAndResult(s *session.Session) []view.Block {
	t := &tab{Session: s, settings: s.Project.Field}
	files := s.Project.WithRole(tabID)
	if t.settings == nil || t.settings.Example == "" && len(files) == 0 {
		t.settings = examples(s)[0].settings()
	}
	if t.options = &t.settings.Options; t.settings.Example != "" {
		files = []project.File{{Name: t.settings.Example + ".csv", Example: t.settings.Example}}
	}
	described := session.AskAbout(s, describeJob.Name, describeJob, files, struct{}{})
	if !described.Ready || described.Failure != "" || !described.Files[0].IsSame(files[0]) {
		failed := *described
		failed.Ready = false
		return []view.Block{t.steps(), failed.Blocks(s, tabID, nil)}
	}
	t.table = described.Out
	controls := t.steps()
	question, hasGuesses := t.question()
	var card view.Block = &view.Group{} // it keeps the result in its place, and with it the charts
	if question != "" || t.settings.ShowsColumns {
		card = t.remembered(t.columnsCard(question, hasGuesses))
	}
	if question != "" {
		return []view.Block{controls, &view.Group{Blocks: []view.Block{card}}}
	}
	options := *t.options
	options.Model = t.model()
	answer := *session.AskAbout(s, fitJob.Name, fitJob, files, options)
	answer.Ready = answer.Ready && answer.Files[0].IsSame(files[0]) // another table's result would only mislead
	answer.Failure = withoutFlags(answer.Failure)
	return []view.Block{controls, &view.Group{Blocks: []view.Block{card, answer.Blocks(s, tabID, func() []view.Block { return t.result(&answer) })}}}
}

// steps holds the controls. On a phone they start closed, so that the answer comes first.
func (t *tab) steps() view.Block {
	steps := &view.Group{Class: "field-steps", Blocks: []view.Block{
		t.Step("field-step-data", t.T("Measurements", "观测数据"), func(*session.Session) []view.Block { return []view.Block{t.dataControls()} })}}
	if t.table != nil {
		steps.Blocks = append(steps.Blocks, t.Step("field-step-analysis", t.T("Analysis", "分析方法"), func(*session.Session) []view.Block {
			return []view.Block{t.analysisControls(), t.filters(), t.spellings(), t.moreSettings()}
		}))
	}
	return t.remembered(steps)
}

// remembered puts the settings into the project at the first change, so that a mere visit changes nothing.
func (t *tab) remembered(controls view.Block) view.Block {
	view.Walk([]view.Block{controls}, func(block view.Block) {
		if control, ok := block.(*view.Control); ok && control.OnChange != nil {
			change := control.OnChange
			control.OnChange = func(value string) {
				t.Project.Field = t.settings
				change(value)
			}
		}
	})
	return controls
}
