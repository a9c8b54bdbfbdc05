package steps

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

var coverageJob = job.Define("coverage", func(c *job.Context, o engine.Options) (*engine.Coverage, error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return nil, err
	}
	return data.Coverage(o)
})

func coverageButton(s *session.Session) view.Block {
	return view.Button("show-coverage", s.T("What is missing?", "查看缺项"), func() {
		s.Show("results")
		s.Intake.ShowsCoverage = true
		s.Reveal("coverage")
	}).Quiet()
}

// coverageCard shows what is still worth fetching.
func coverageCard(s *session.Session) view.Block {
	answer := session.Ask(s, coverageJob, question.Baseline(s))
	return &view.Group{ID: "coverage", Class: "card", Title: s.T("Which statistics are there, by period", "各时期统计数据的完整情况"), Blocks: []view.Block{
		view.Hint(s.T("● given   ○ filled from other periods   × absent. A number says in how many regions, if not in all. The Chinese names are those of the national statistics portal, data.stats.gov.cn.",
			"● 有数据　○ 由其他时期填补　× 缺失。只涉及部分地区时，数字为地区个数。指标名称与“国家数据”网站（data.stats.gov.cn）一致。")),
		answer.Blocks(s, "coverage", func() []view.Block { return []view.Block{coverageTable(s, answer.Out)} }),
		view.Row(view.Button("coverage-close", s.T("Close", "关闭"), func() { s.Intake.ShowsCoverage = false })),
	}}
}

// coverageTable puts the latest period first, as the portal does: that is where figures are wanting.
func coverageTable(s *session.Session, coverage *engine.Coverage) *view.Table {
	table := &view.Table{ID: "coverage-table", Label: s.T("Statistics by period", "各时期的统计数据"), PageSize: 50, Header: []string{s.T("Item", "指标")}}
	for _, period := range slices.Backward(coverage.Periods) {
		table.Header = append(table.Header, s.Label("period", period))
	}
	for _, item := range coverage.Items {
		row := []any{itemTitle(s, item)}
		for _, cell := range slices.Backward(item.Cells) {
			row = append(row, coverageMark(cell))
		}
		table.Add(row...)
	}
	return table
}

func itemTitle(s *session.Session, item engine.CoverageItem) string {
	switch {
	case item.PortalName == "":
		return item.Name
	case s.Language == "zh":
		return item.PortalName
	}
	return item.Name + "\n" + item.PortalName
}

func coverageMark(cell engine.CoverageCell) string {
	regions := cell.Given + cell.Filled + cell.Absent
	switch regions {
	case 0:
		return ""
	case cell.Given:
		return "●"
	case cell.Filled:
		return "○"
	case cell.Absent:
		return "×"
	}
	var marks []string
	if cell.Filled > 0 {
		marks = append(marks, "○ "+strconv.Itoa(cell.Filled))
	}
	if cell.Absent > 0 {
		marks = append(marks, "× "+strconv.Itoa(cell.Absent))
	}
	return strings.Join(marks, "\n")
}
