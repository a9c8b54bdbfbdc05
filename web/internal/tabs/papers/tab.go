// Package papers is the Papers tab.
package papers

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab sets our numbers and figures beside the published ones.
var Tab = session.Tab{ID: "papers", Title: func(l words.Language) string { return l.T("Papers", "论文复现") }, View: show, OwnData: true}

var reproduceJob = job.Define("reproduce", func(c *job.Context, _ struct{}) ([]engine.Case, error) {
	return engine.Reproduce(string(c.Language)), nil
})

func show(s *session.Session) []view.Block {
	if s.Embed != "" { // the figure must be found without opening its fold
		return slices.Concat(gaoFigures(s), zouFigures(s))
	}
	answer := session.AskAbout(s, "reproduce", reproduceJob, nil, struct{}{})
	return []view.Block{answer.Blocks(s, "papers", func() []view.Block {
		blocks := []view.Block{lead(s, answer.Out)}
		for cases := answer.Out; len(cases) > 0; {
			count := 1
			for count < len(cases) && cases[count].Paper == cases[0].Paper {
				count++
			}
			blocks, cases = append(blocks, paper(s, cases[:count])), cases[count:]
		}
		return blocks
	})}
}

func lead(s *session.Session, cases []engine.Case) view.Block {
	count := map[string]int{}
	for _, c := range cases {
		count[c.Verdict]++
	}
	return view.Lead(
		view.Headline("headline", s.T("Of %d cases from the papers, ", "论文中的 %d 个算例，", len(cases)), s.T("%d agree", "%d 个一致", count["agrees"]),
			s.T(", %d differ for a known reason, and %d cannot be repeated.", "，%d 个有差异但原因已知，%d 个无法复现。", count["differs"], count["unrepeatable"])),
		view.Hint(s.T("Our numbers stand first. They are computed here from published inputs, and no input was adjusted to close a gap. Where a paper's own inputs are not published, ours come from the nearest that are.",
			"下列数值均按公开的原始数据实时计算，未为缩小差距而调整任何输入。论文未公开所用数据的，以最接近的公开数据代替。")))
}

// paper gives each of a paper's cases one line, which opens on its table.
func paper(s *session.Session, cases []engine.Case) view.Block {
	group := &view.Group{Class: "paper", Title: cases[0].Paper}
	for _, c := range cases {
		group.Blocks = append(group.Blocks, &view.Group{ID: "line-" + c.ID, Class: "case", Blocks: []view.Block{
			s.Fold("case-"+c.ID, c.Title, func() []view.Block { return details(s, c) }),
			&view.Text{Class: "verdict " + c.Verdict, Strong: c.VerdictText},
			&view.Text{Class: "difference", Text: subscripted(c.Difference)},
		}})
	}
	fold := func(id string, figures func(*session.Session) []view.Block) {
		group.Blocks = append(group.Blocks, s.Fold(id, s.T("Our versions of its figures", "对应的图（本工具绘制）"), func() []view.Block { return figures(s) }))
	}
	switch group.Title {
	case "Gao 2011":
		fold("figures-gao", gaoFigures)
	case "Zou 2009":
		fold("figures-zou", zouFigures)
	}
	return group
}

func subscripted(text string) string { return strings.ReplaceAll(text, "N2O", "N₂O") }

func details(s *session.Session, c engine.Case) []view.Block {
	table := &view.Table{ID: "values-" + c.ID, Label: c.Title, Header: []string{s.T("Value", "项目"), s.T("Ours", "本工具"), s.T("Paper", "论文"), s.T("Unit", "单位")}}
	number := func(value *float64, digits int) view.Cell {
		if value == nil {
			return view.Cell{IsNumber: true, Number: math.NaN()}
		}
		return view.Cell{IsNumber: true, Number: *value, Text: strconv.FormatFloat(*value, 'g', digits, 64)}
	}
	for _, v := range c.Values {
		table.Add(v.Label, number(v.Ours, 4), number(v.Paper, -1), subscripted(v.Unit))
	}
	blocks := []view.Block{view.Paragraph(c.Reason), table}
	if c.Setup != nil {
		blocks = append(blocks, view.Button("open-"+c.ID, s.T("Open in the calculator", "在计算器中打开"), func() { openCase(s, c.Setup) }).Quiet())
	}
	return blocks
}
