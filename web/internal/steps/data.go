package steps

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

var tableKinds = []string{"activity", "statistics", "factors", "field", "stations", "weights"}

var budgetCSV = job.Define("budget-csv", func(c *job.Context, o engine.Options) (_ struct{}, err error) {
	data, err := c.Prepare(&o)
	if err == nil {
		c.Attachment, _, err = data.Budget(o)
	}
	return struct{}{}, err
})

func dataStep(s *session.Session) []view.Block {
	drop := &view.Group{Class: "drop", Blocks: []view.Block{
		// static/src/intake.ts knows the folder's field by its ID.
		view.Row(view.FileChooser("files", s.T("Choose files", "选择文件")), view.FileChooser("folder", s.T("or a folder", "或文件夹"))),
		view.Hint(s.T("Or drop them anywhere: CSV, Excel, zip, GeoJSON, a saved project.", "也可直接拖入页面：CSV、Excel、zip、GeoJSON 或已保存的项目。")),
	}}
	inputs := readInputs(s)
	return []view.Block{drop, &view.Group{ID: "inputs", Blocks: cards(s, inputs)}, statisticsOffers(s, inputs), examplePicker(s),
		s.Fold("paste", s.T("Paste cells", "粘贴单元格"), func() []view.Block {
			return []view.Block{
				&view.Control{Kind: "paste", ID: "pasted", Label: s.T("Cells from a spreadsheet, with their headers", "从电子表格复制的单元格（含表头）")},
				view.Row(view.Button("use-pasted", s.T("Use these cells", "使用这些数据"), func() { s.Call("addPasted", "pasted", nil) })),
			}
		}),
		s.Fold("templates", s.T("Templates", "模板"), func() []view.Block {
			links := view.Row()
			for _, kind := range tableKinds {
				links.Blocks = append(links.Blocks, view.Button("template-"+kind, s.Label("kind", kind), func() { DownloadTemplate(s, kind) }).Quiet())
			}
			return []view.Block{links, view.Button("download-activity", s.T("The present data as an activity table", "将当前数据导出为活动数据表"), func() {
				session.Save(s, budgetCSV, question.Baseline(s), "cropn2o-activity.csv")
			}).Quiet()}
		})}
}

// examplePicker keeps the older tables apart: they are there for links and for the papers' cases.
func examplePicker(s *session.Session) view.Block {
	current := &view.Group{Class: "examples", Blocks: []view.Block{view.Hint(s.T("Examples:", "示例："))}}
	older := &view.Group{Class: "examples older", Blocks: []view.Block{view.Hint(s.T("Older:", "旧版："))}}
	for _, e := range s.Catalogue.Examples {
		row := current
		if e.Older {
			row = older
		}
		row.Blocks = append(row.Blocks, view.Button("example-"+e.ID, e.Name, func() { s.UseExample(e) }).Quiet())
	}
	return &view.Group{ID: "examples", Blocks: []view.Block{current, older}}
}

// statisticsOffers leads to the coverage table, and lets the example complete the user's statistics.
func statisticsOffers(s *session.Session, inputs []input) view.Block {
	offers := &view.Group{Class: "row tight"}
	if !slices.ContainsFunc(inputs, input.hasStatistics) {
		return offers
	}
	offers.Blocks = []view.Block{coverageButton(s)}
	if !slices.ContainsFunc(s.Project.Files, project.File.IsExample) {
		offers.Blocks = append(offers.Blocks, view.Button("add-to-example", s.T("Add to the example", "补充到示例中"), s.JoinExample).Quiet())
	}
	return offers
}

// DownloadTemplate saves an empty table of a kind.
func DownloadTemplate(s *session.Session, kind string) {
	s.Download("cropn2o-"+kind+"-"+string(s.Language)+".csv", engine.Template(kind, string(s.Language)))
}
