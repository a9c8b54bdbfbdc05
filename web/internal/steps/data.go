package steps

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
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
	blocks := []view.Block{&view.Group{Class: "drop", Blocks: []view.Block{
		view.FileChooser("files", s.T("Choose files", "选择文件")),
		view.Hint(s.T("or drop them anywhere: CSV, Excel, GeoJSON or a project.", "或拖放到页面任意位置：CSV、Excel、GeoJSON 或项目文件。")),
	}}}
	var tables []engine.Table
	if len(s.Project.WithRole("")) > 0 {
		if answer := session.Ask(s, question.Reading, struct{}{}); answer.Failure == "" {
			tables = answer.Out
		}
	}
	files := &view.Group{ID: "inputs"}
	for i, file := range s.Project.Files {
		if file.Role == "" {
			files.Blocks = append(files.Blocks, fileCard(s, i, file, tables))
		}
	}
	examples := view.Row(view.Hint(s.T("Examples:", "示例：")))
	for _, e := range s.Catalogue.Examples {
		examples.Blocks = append(examples.Blocks, view.Button("example-"+e.ID, e.Name, func() { s.UseExample(e) }).Quiet())
	}
	examples.Class = "row tight"
	return append(blocks, files, examples,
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
		}))
}

// DownloadTemplate saves an empty table of a kind.
func DownloadTemplate(s *session.Session, kind string) {
	s.Download("cropn2o-"+kind+"-"+string(s.Language)+".csv", engine.Template(kind, string(s.Language)))
}

// tablesOf picks one file's tables. A sheet's name follows its workbook's, and files of one name come in order.
func tablesOf(files []project.File, index int, tables []engine.Table) []engine.Table {
	name, namesakes, place := files[index].Name, 0, 0
	for i, file := range files {
		if i == index {
			place = namesakes
		}
		if file.Name == name && file.Role == "" {
			namesakes++
		}
	}
	tables = slices.DeleteFunc(slices.Clone(tables), func(t engine.Table) bool { return t.File != name && !strings.HasPrefix(t.File, name+" [") })
	if len(tables) == namesakes {
		return tables[place : place+1]
	}
	return tables
}

func fileCard(s *session.Session, index int, file project.File, tables []engine.Table) view.Block {
	id := "file-" + strconv.Itoa(index)
	card := &view.Group{ID: id, Class: "card file", Blocks: []view.Block{&view.Text{Strong: words.Clip(file.Name, 80)}}}
	if session.IsBoundaries(file) {
		card.Blocks, tables = append(card.Blocks, boundariesCard(s, &s.Project.Files[index])...), nil
	}
	var details []string
	for _, t := range tablesOf(s.Project.Files, index, tables) {
		parts := []string{s.Label("kind", t.Kind), s.T("%s rows", "%s 行", words.Count(t.Rows))}
		if len(t.Regions) == 1 {
			parts = append(parts, words.Clip(s.Label("region", t.Regions[0]), 30))
		} else if len(t.Regions) > 1 {
			parts = append(parts, s.T("%s regions", "%s 个地区", words.Count(len(t.Regions))))
		}
		if periods := question.Distinct(slices.Clone(t.Periods)); len(periods) == 1 {
			parts = append(parts, s.Label("period", periods[0]))
		} else if len(periods) > 1 {
			parts = append(parts, s.Label("period", periods[0])+"–"+s.Label("period", periods[len(periods)-1]))
		}
		if t.SkippedRows > 0 {
			parts = append(parts, s.T("%s rows skipped", "跳过 %s 行", words.Count(t.SkippedRows)))
		}
		card.Blocks = append(card.Blocks, view.Hint(s.List(parts)))
		for _, c := range t.Columns {
			detail := words.Clip(c.Header, 40) + " → " + c.Meaning
			if c.Unit != "" {
				detail += " (" + c.Unit + ")"
			}
			details = append(details, detail)
		}
		for _, header := range t.Ignored {
			details = append(details, s.T("%s: ignored", "%s：已忽略", words.Clip(header, 40)))
		}
	}
	buttons := view.Row(view.Button(id+"-remove", s.T("Remove", "移除"), func() { s.Project.Files = slices.Delete(s.Project.Files, index, index+1) }).Quiet())
	if file.Example == "" && !session.IsBoundaries(file) {
		buttons.Blocks = append(buttons.Blocks, view.Button(id+"-layout", s.T("Set its columns", "指定各列"), func() { editLayout(s, file) }).Quiet())
	}
	if details != nil {
		card.Blocks = append(card.Blocks, s.Fold(id+"-columns", s.T("Columns and units", "列与单位"), func() []view.Block {
			return []view.Block{&view.List{Items: details[:min(len(details), 100)]}}
		}))
	}
	card.Blocks = append(card.Blocks, buttons)
	return card
}
