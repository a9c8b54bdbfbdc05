// Package papers is the Papers tab.
package papers

import (
	"math"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/tabs/scenarios"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab sets our numbers and figures beside the published ones.
var Tab = session.Tab{ID: "papers", Title: func(l words.Language) string { return l.T("Papers", "论文复现") }, View: show, OwnData: true}

var reproduceJob = job.Define("reproduce", func(c *job.Context, _ struct{}) ([]engine.Case, error) {
	return engine.Reproduce(string(c.Language)), nil
})

func show(s *session.Session) []view.Block {
	drawn := paperFigures(s)
	answer := session.AskAbout(s, "reproduce", reproduceJob, nil, struct{}{})
	return []view.Block{
		view.Headline("headline", s.T("Each of our numbers here was computed just now, from the papers' own inputs. No input was adjusted to close a gap.",
			"这里本工具的每个数值都是刚刚根据论文自身的输入算出的；没有为缩小差距而调整任何输入。"), "", ""),
		answer.Blocks(s, "papers", func() (sections []view.Block) {
			var cards *view.Group
			for i, c := range answer.Out {
				if i == 0 || c.Paper != answer.Out[i-1].Paper {
					cards = &view.Group{Class: "cards"}
					sections = append(sections, &view.Group{Class: "paper", Title: c.Paper, Blocks: []view.Block{cards, drawn[c.Paper]}})
				}
				cards.Blocks = append(cards.Blocks, caseCard(s, c))
			}
			return sections
		}),
	}
}

func caseCard(s *session.Session, c engine.Case) view.Block {
	table := &view.Table{ID: "values-" + c.ID, Label: c.Title, Header: []string{s.T("Value", "数值"), s.T("Ours", "本工具"), s.T("Paper", "论文"), s.T("Unit", "单位")}}
	number := func(value *float64, digits int) view.Cell {
		if value == nil {
			return view.Cell{IsNumber: true, Number: math.NaN()}
		}
		return view.Cell{IsNumber: true, Number: *value, Text: strconv.FormatFloat(*value, 'g', digits, 64)}
	}
	for _, v := range c.Values {
		table.Add(v.Label, number(v.Ours, 4), number(v.Paper, -1), v.Unit)
	}
	card := &view.Group{ID: "case-" + c.ID, Class: "card", Blocks: []view.Block{&view.Text{Strong: c.Title}, table, view.Hint(c.Reason)}}
	if c.Setup != nil {
		card.Blocks = append(card.Blocks, view.Button("open-"+c.ID, s.T("Open in the calculator", "在计算器中打开"), func() { openAnyCase(s, c.Setup) }).Quiet())
	}
	return card
}

func openCase(s *session.Session, setup *engine.CaseSetup) {
	p := project.OfExample(s.Example(setup.Example))
	if setup.Table != "" {
		p.Files = []project.File{{Name: setup.File, Text: setup.Table}}
	}
	p.Options, p.View.Period = setup.Options, setup.Period
	if setup.Options.Indirect { // FAOSTAT gives N2O
		p.View.Quantity = "n2o"
	}
	if len(p.Options.Scenario) > 0 {
		p.View.Tab = scenarios.Tab.ID
	}
	s.Replace(p, s.T("The case has taken the place of your data and settings.", "该算例已替换您的数据和设置。"))
}
