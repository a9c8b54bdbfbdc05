package steps

import (
	"errors"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// faultJob gives the error of reading as a value. A failure would carry only its message.
var faultJob = job.Define("fault", func(c *job.Context, _ struct{}) (engine.Error, error) {
	_, err := c.Data()
	if fault, ok := errors.AsType[*engine.Error](err); ok {
		return *fault, nil
	}
	return engine.Error{}, nil
})

// LayoutOffer is what the data step shows in a tab: ways on when the files cannot be read, and the cards too wide for the step.
func LayoutOffer(s *session.Session) view.Block {
	inputs := readInputs(s)
	named := func(name string) int { return slices.IndexFunc(inputs, func(in input) bool { return in.name == name }) }
	fault := presentFault(s)
	atFault, other := named(fault.File), named(fault.Contradicts)
	if named(s.Intake.Mapping) < 0 && atFault >= 0 && fault.Mappable && inputs[atFault].Example == "" {
		startMapping(s, inputs[atFault], true)
	}
	switch mapped := named(s.Intake.Mapping); {
	case mapped >= 0:
		return mappingCard(s, inputs[mapped], fault.File != inputs[mapped].name)
	case atFault >= 0 && other >= 0 && other != atFault:
		return contradiction(s, inputs, inputs[max(atFault, other)], inputs[min(atFault, other)])
	case atFault >= 0 && !inputs[atFault].IsExample():
		return unreadable(s, inputs[atFault])
	case s.Project.View.Tab == "report":
		return &view.Group{}
	case s.Intake.ShowsCoverage && slices.ContainsFunc(inputs, input.hasStatistics):
		return coverageCard(s)
	case atFault < 0 && session.Ask(s, question.Reading, struct{}{}).Failure == "":
		return withoutResult(s, inputs)
	}
	return &view.Group{}
}

// IsUnreadable reports whether a file is at fault, for which LayoutOffer has a way on.
func IsUnreadable(s *session.Session) bool { return presentFault(s).File != "" }

// WayToRemedies leads from another tab to Results, where LayoutOffer stands.
func WayToRemedies(s *session.Session) view.Block {
	if !IsUnreadable(s) {
		return &view.Group{}
	}
	return view.Row(view.Button("to-remedies", s.T("Mend this under Results", "前往“结果”页处理"), func() { s.Show("results") }).Primary())
}

// withoutResult offers ways on when the files were read but give nothing: their N may be in an ignored column, or lacking.
func withoutResult(s *session.Session, inputs []input) view.Block {
	ways := &view.Group{ID: "ways-on", Class: "row"}
	if slices.ContainsFunc(s.Project.Files, project.File.IsExample) {
		return ways
	}
	if answer := question.AskOverview(s); answer.Pending || answer.Cancelled || answer.Failure == "" && len(answer.Out.Totals.Rows) > 0 {
		return ways
	}
	if slices.ContainsFunc(inputs, input.hasStatistics) {
		ways.Blocks = append(ways.Blocks, view.Button("complete-by-example", s.T("Take the rest from the example", "其余数据取自示例"), s.JoinExample))
	}
	if at := slices.IndexFunc(inputs, input.hasIgnoredColumns); at >= 0 {
		button := mappingButton(s, "map-overlooked", inputs[at])
		button.Class, button.Label = "", s.T("Set the columns of %s", "指定 %s 的各列", words.Clip(inputs[at].title(s), 60))
		ways.Blocks = append(ways.Blocks, button)
	}
	return ways
}

// presentFault is empty while the files are being read, and after the user has cancelled that.
func presentFault(s *session.Session) engine.Error {
	if reading := session.Ask(s, question.Reading, struct{}{}); reading.Failure == "" || reading.Pending || reading.Cancelled {
		return engine.Error{}
	}
	if answer := session.Ask(s, faultJob, struct{}{}); !answer.Pending && answer.Failure == "" {
		return answer.Out
	}
	return engine.Error{}
}

func unreadable(s *session.Session, in input) view.Block {
	name := words.Clip(in.title(s), 60)
	return &view.Group{ID: "ways-on", Class: "row", Blocks: []view.Block{
		view.Button("leave-out", s.T("Go on without %s", "不使用 %s", name), func() { withdraw(s, in) }),
	}}
}

// withdraw takes a file out, and with the last one brings back the example that it replaced.
func withdraw(s *session.Session, in input) {
	s.Intake.Mapping = ""
	remove(s, s.T("%s is not used.", "未使用 %s。", words.Clip(in.title(s), 80)), in)
	s.BringBackExample()
}

// contradiction lets the user say whose figures count. Against the example, all their files stand together.
func contradiction(s *session.Session, inputs []input, later, earlier input) view.Block {
	prefer := func(id string, winner, loser input) *view.Control {
		label := s.T("Use the figures of %s", "以 %s 为准", words.Clip(winner.name, 60))
		if winner.IsExample() {
			label = s.T("Keep the example's figures", "以示例为准")
		} else if loser.IsExample() {
			label = s.T("Use my figures", "以我的数据为准")
		}
		return view.Button(id, label, func() {
			for _, in := range inputs {
				if in.IsOwnTable() && (winner.IsExample() || loser.IsExample()) {
					in.Layout.Prevails = loser.IsExample()
				}
			}
			winner.Layout.Prevails, loser.Layout.Prevails = true, false
		})
	}
	return &view.Group{ID: "ways-on", Class: "row", Blocks: []view.Block{
		view.Paragraph(s.T("Where they differ:", "数值不一致时：")), prefer("prefer-later", later, earlier).Primary(), prefer("prefer-earlier", earlier, later),
	}}
}
