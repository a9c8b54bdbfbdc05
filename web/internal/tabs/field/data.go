package field

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// example is a built-in table with the analysis that suits it.
type example struct {
	id, name string
	options  engine.FitOptions
}

func examples(s *session.Session) []example {
	return []example{
		{"zou2005-table1", s.T("Zou 2005, Table 1: one experiment", "Zou 2005 表 1：单个试验"), engine.FitOptions{By: []string{"crop"}}},
		{"zou2005-table2", s.T("Zou 2005, Table 2: three sites", "Zou 2005 表 2：三个站点"), engine.FitOptions{By: []string{"crop"}}},
		{"zou2009-table1", s.T("Zou 2009, Table 1: paddies", "Zou 2009 表 1：稻田"), engine.FitOptions{Model: "validation", Method: "zou2009", By: []string{"water_regime"}}},
		{"made-up-chambers", s.T("Chamber fluxes (made up)", "箱法通量示例（虚构数据）"), engine.FitOptions{Model: "chambers"}},
	}
}

func (e example) settings() *project.Field { return &project.Field{Example: e.id, Options: e.options} }

func (t *tab) dataControls() view.Block {
	var choices []view.Option
	own := t.Project.WithRole(tabID)
	if len(own) > 0 {
		choices = view.Options("", own[0].Name)
	}
	all := examples(t.Session)
	for _, e := range all {
		choices = append(choices, view.Option{Value: e.id, Label: e.name})
	}
	chosen := t.settings.Example
	tables := view.Select("field-data", t.T("Measurements", "观测数据"), &chosen, choices).Unlabelled().Then(func() {
		t.Project.Field = &project.Field{ShowsColumns: true}
		if at := slices.IndexFunc(all, func(e example) bool { return e.id == chosen }); at >= 0 {
			t.Project.Field = all[at].settings()
		}
	})
	row := view.Row(view.FileChooser("field-file", t.T("Choose your own file", "导入观测数据")))
	if t.table != nil {
		row.Blocks = append(row.Blocks, view.Button("field-edit", t.T("Columns and units", "列与单位"), func() {
			t.options.Model, t.settings.ShowsColumns = t.model(), !t.settings.ShowsColumns
		}).Quiet())
	}
	if file, isExample := engine.FieldExample(t.settings.Example); isExample {
		row.Blocks = append(row.Blocks, view.Button("field-download", t.T("Download this table", "下载此表"), func() { t.Download(file.Name, file.Data) }).Quiet())
	} else {
		row.Blocks = append(row.Blocks, view.Button("field-remove", t.T("Remove this file", "移除此文件"), func() {
			t.Undoably(t.T("The file has been removed.", "已移除该文件。"), func() {
				t.Project.Files, t.Project.Field = slices.DeleteFunc(t.Project.Files, func(f project.File) bool { return f.Role == tabID }), nil
			})
		}).Quiet())
	}
	return &view.Group{Class: "field-settings", Blocks: []view.Block{tables, row}}
}

// ShowExample opens the tab on one analysis of a paper's table. The inventory and the user's own file stay.
func ShowExample(s *session.Session, id, model string) {
	for _, e := range examples(s) {
		if e.id == id {
			e.options.Model = model
			s.Project.Field = e.settings()
		}
	}
	s.Show(tabID)
	s.Reveal("main")
}
