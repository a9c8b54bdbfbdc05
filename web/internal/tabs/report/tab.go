// Package report is the Report tab.
package report

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/tabs/compare"
	"github.com/cropn2o/cropn2o/web/internal/tabs/factors"
	"github.com/cropn2o/cropn2o/web/internal/tabs/results"
	"github.com/cropn2o/cropn2o/web/internal/tabs/scenarios"
	"github.com/cropn2o/cropn2o/web/internal/tabs/uncertainty"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab lays out for print what the other tabs show, with all that a reader needs to repeat it.
var Tab = session.Tab{ID: "report", Title: func(l words.Language) string { return l.T("Report", "报告") }, View: show, InHeader: true}

func show(s *session.Session) []view.Block {
	return results.Build(s, "report", func(p results.Page) []view.Block {
		r := report{Page: p, options: p.Answer.In.Options, tables: session.Ask(s, question.Reading, struct{}{}).Out}
		printButton := view.Button("print", s.T("Print, or save as PDF", "打印或另存为 PDF"), func() { s.Call("print", nil, nil) }).Primary()
		printButton.Disabled = !p.IsCurrent()
		return []view.Block{view.Row(printButton), &view.Group{Class: "report", Blocks: r.chapters()}}
	})
}

type report struct {
	results.Page
	options engine.Options
	tables  []engine.Table
}

func (r report) hasTable(kind string) bool {
	return slices.ContainsFunc(r.tables, func(table engine.Table) bool { return table.Kind == kind })
}

// chapter takes the blocks of another tab, without what only works on a screen.
func chapter(id, title string, blocks ...view.Block) view.Block {
	return &view.Group{ID: "report-" + id, Class: "chapter", Title: title, Blocks: forPrint(id+"-", blocks)}
}

func (r report) chapters() []view.Block {
	s := r.Session
	chapters := []view.Block{
		&view.Text{Class: "title", Text: phrase.Title(s, r.T("Nitrous oxide from cropland", "农田氧化亚氮排放报告"), r.Period)},
		view.Lead(forPrint("", []view.Block{r.Headline()})...),
		chapter("regions", r.T("Where", "空间分布"), append([]view.Block{r.Map()}, r.Tables()...)...),
	}
	if len(r.Periods) > 1 {
		chapters = append(chapters, chapter("series", r.T("Over time", "时间变化"), r.Series(), r.Drivers(), view.Section(r.T("Totals by period", "各时期排放总量"),
			results.RowsTable(s, "period-table", engine.Options{By: []string{"period"}}, r.Totals.Rows, nil))))
	}
	if r.IsCurrent() {
		if r.options.Uncertainty != "none" {
			chapters = append(chapters, chapter("uncertainty", r.T("Uncertainty", "不确定性"), withTables(s, uncertainty.ForReport(s, r.Timeline))))
		}
		chapters = append(chapters, chapter("compare", r.T("Other methods", "方法比较"), withTables(s, compare.ForReport(s, r.Period))))
		if blocks, more := scenarios.ForReport(s, r.Timeline); blocks != nil {
			chapters = append(chapters, chapter("scenarios", r.T("Scenarios", "情景分析"), append(blocks, r.scenarioNotes(more))...))
		}
	}
	return append(chapters,
		chapter("methods", r.T("Methods", "方法"), &view.Text{ID: "paragraph", Text: r.methodsParagraph()}, factors.Table(s, "report-factors", factors.Sorted(s, r.options, r.Totals.Factors))),
		r.notes(slices.Concat(r.Totals.WeighedNotes, phrase.Caveats(s, r.Answer.Files))),
		chapter("sources", r.T("References and inputs", "参考文献与输入文件"), &view.List{ID: "references", Items: r.references()}, r.hashes()))
}

// scenarioNotes keeps what is said only of the scenarios in their chapter, where it cannot pass for a note on the baseline.
func (r report) scenarioNotes(notes []engine.Note) view.Block {
	items := phrase.Without(slices.Concat(phrase.Weighing(notes, "warning"), phrase.Weighing(notes, "assumption"), phrase.Weighing(notes, "detail")), r.Totals.Notes...)
	if len(items) == 0 {
		return nil
	}
	return &view.List{ID: "notes", Title: r.T("Notes on the scenarios", "关于情景的说明"), Items: items}
}

// notes holds those of every period, since the report shows them all.
func (r report) notes(notes []engine.Note) view.Block {
	var lists []view.Block
	for _, list := range []struct{ weight, title string }{
		{"warning", r.T("Further warnings", "其他警告")}, {"assumption", r.T("Assumptions", "假设")}, {"detail", r.T("Details", "其他细节")},
	} {
		if items := phrase.Without(phrase.Weighing(notes, list.weight), r.Warnings()...); len(items) > 0 {
			lists = append(lists, &view.List{ID: list.weight, Title: list.title, Items: items})
		}
	}
	if lists == nil {
		return nil
	}
	return chapter("notes", r.T("Notes", "说明"), lists...)
}

// references cites the method, the budget, and every paper that lent a factor.
func (r report) references() []string {
	method := r.Method(r.options.Method)
	cited := []string{method.Reference}
	if r.hasTable("statistics") {
		cited = append(cited, r.Method("gao2011").Reference)
	}
	for _, f := range r.Totals.Factors {
		owner, _, _ := strings.Cut(f.ID, "/")
		if reference := r.Method(owner).Reference; reference != "" && !strings.HasPrefix(method.ID, owner) {
			cited = append(cited, reference)
		}
	}
	return append(question.Distinct(cited), r.T("Data: %s.", "数据来源：%s。", r.DataCredit(r.Answer.Files)))
}

func (r report) hashes() view.Block {
	list := &view.List{ID: "hashes", Title: r.T("SHA-256 of the inputs to CropN2O %s", "CropN2O %s 所用输入文件的 SHA-256", r.Totals.Version)}
	for _, input := range r.Totals.Inputs {
		list.Items = append(list.Items, words.Clip(input.Name, 100)+": "+input.SHA256)
	}
	return list
}
