package session

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// Open replaces the user's work.
func (s *Session) Open(p *project.Project) {
	s.Project, s.message, s.Working, s.Opening = p, nil, nil, Opening{}
	clear(s.slots)
}

// Replace opens another project, and offers the present one back with the message.
func (s *Session) Replace(p *project.Project, message string) {
	before := s.Project.Encode()
	s.Open(p)
	s.offerBack(before, message)
	s.Reveal("main")
}

// Undoably makes a change to the project, and shows the message with a button that takes it back.
func (s *Session) Undoably(message string, change func()) {
	before := s.Project.Encode()
	change()
	s.offerBack(before, message)
}

func (s *Session) offerBack(before []byte, message string) {
	s.Tell(message)
	s.undo, s.isRedo = before, false
}

// undoButton can itself be taken back, since the user may have gone on working after the change that it undoes.
func (s *Session) undoButton() view.Block {
	id, label, message := "undo", s.T("Undo", "撤销"), s.T("The project is as it was before that change.", "项目已恢复到该操作之前的状态。")
	wasRedo := s.isRedo
	if wasRedo {
		id, label, message = "redo", s.T("Redo", "重做"), s.T("The project is as it was before you pressed Undo.", "项目已恢复到撤销之前的状态。")
	}
	return view.Button(id, label, func() {
		if p, err := project.Decode(s.undo, s.Language); err == nil {
			s.Replace(p, message)
			s.isRedo = !wasRedo
		}
	}).Quiet()
}

// hasOwnWork reports whether the project holds more than an example and a choice of method.
func (s *Session) hasOwnWork() bool {
	p := s.Project
	o := p.Options
	return slices.ContainsFunc(p.Files, func(f project.File) bool { return f.Example == "" }) || o.Indirect || o.Gaps == "none" ||
		len(p.OwnFactors)+len(o.Sources)+len(o.Parameters)+len(o.Scenario)+len(o.Activities) > 0
}

// UseExample shows an example as published: whatever would change its estimate goes, and a message offers that back.
func (s *Session) UseExample(e engine.Example) {
	p, before, hadOwnWork := s.Project, s.Project.Encode(), s.hasOwnWork()
	p.Files = append(slices.DeleteFunc(p.Files, func(f project.File) bool { return f.Role == "" && (!f.Geography || IsBoundaries(f)) }), project.OfExample(e).Files...)
	o := &p.Options
	o.Method, o.Variant, o.Sources, o.Indirect, o.Parameters, p.OwnFactors = e.Method, "", nil, false, nil, nil
	o.Gaps, p.UpgradedFrom = "", 0
	p.View.Period, p.View.Region, s.Working, s.message, s.Opening = "", "", nil, nil, Opening{}
	if hadOwnWork {
		s.offerBack(before, s.T("The example has taken the place of your tables, map, factors and choices of what to count.", "示例已替换您的表格、地图、因子和计算范围设置。"))
	}
}
