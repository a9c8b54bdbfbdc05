package field

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// example is a paper's table with the analysis that the paper made of it.
type example struct {
	id, name string
	options  engine.FitOptions
}

func examples(s *session.Session) []example {
	return []example{
		{"zou2005-table1", s.T("Zou 2005, Table 1: one experiment", "Zou 2005 表 1：单个试验"), engine.FitOptions{By: []string{"crop"}}},
		{"zou2005-table2", s.T("Zou 2005, Table 2: three sites", "Zou 2005 表 2：三个站点"), engine.FitOptions{By: []string{"crop"}}},
		{"zou2009-table1", s.T("Zou 2009, Table 1: paddies", "Zou 2009 表 1：稻田"), engine.FitOptions{Model: "validation", Method: "zou2009", By: []string{"water_regime"}}},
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
	row := view.Row(
		view.Select("field-data", t.T("Measurements", "观测数据"), &chosen, choices).Then(func() {
			t.Project.Field = &project.Field{}
			if at := slices.IndexFunc(all, func(e example) bool { return e.id == chosen }); at >= 0 {
				t.Project.Field = all[at].settings()
			}
		}),
		view.FileChooser("field-file", t.T("Choose your own file", "选择自己的文件")))
	if file, isExample := engine.FieldExample(t.settings.Example); isExample {
		row.Blocks = append(row.Blocks, view.Button("field-download", t.T("Download this table", "下载此表"), func() { t.Download(file.Name, file.Data) }).Quiet())
	} else {
		row.Blocks = append(row.Blocks, view.Button("field-remove", t.T("Remove this file", "移除此文件"), func() {
			t.Project.Files, t.Project.Field = slices.DeleteFunc(t.Project.Files, func(f project.File) bool { return f.Role == tabID }), nil
		}).Quiet())
	}
	return row
}

// header returns the column that plays a role; "" if none does.
func (t *tab) header(role string) string {
	if header, isChosen := t.options.Columns[role]; isChosen {
		return header
	}
	if at := slices.IndexFunc(t.table.Roles, func(r engine.FieldRole) bool { return r.Key == role }); at >= 0 {
		return t.table.Roles[at].Header
	}
	return ""
}

func (t *tab) hasMeasurements() bool {
	return t.header("n2o_n_kg_ha")+t.header("ef_pct")+t.header("flux_ug_n_m2_h") != ""
}

// headers lists the columns that have any value and pass a test.
func (t *tab) headers(passes func(engine.FieldColumn) bool) []string {
	var headers []string
	for _, column := range t.table.Columns {
		if column.Filled > 0 && passes(column) {
			headers = append(headers, column.Header)
		}
	}
	return headers
}

func anyColumn(engine.FieldColumn) bool { return true }

func numericColumn(c engine.FieldColumn) bool { return c.Numeric }

// choicesOf offers nothing, the headers, and the present value even if it is not among them.
func choicesOf(nothing string, headers []string, present string) []view.Option {
	if present != "" && !slices.Contains(headers, present) {
		headers = append(slices.Clone(headers), present)
	}
	return append(view.Options("", nothing), view.Plain(headers)...)
}

// columnChooser starts open for a table whose columns were not all recognised.
func (t *tab) columnChooser() view.Block {
	title := t.T("Columns (%s rows)", "列的含义（%s 行）", words.Count(t.table.Rows))
	lacksN := t.header("n_kg_ha")+t.header("ef_pct")+t.header("flux_ug_n_m2_h") == ""
	if t.hasMeasurements() && !lacksN && len(t.options.Columns) == 0 {
		return t.Fold("field-columns", title, t.roleControls)
	}
	fold := t.Fold("field-own-columns", title, func() []view.Block { return nil })
	if fold.Open = !fold.Open || !t.hasMeasurements(); fold.Open {
		fold.Blocks = t.roleControls()
	}
	return fold
}

func (t *tab) roleControls() []view.Block {
	row := view.Row()
	for _, role := range t.table.Roles {
		header, passes := t.header(role.Key), anyColumn
		if role.Numeric {
			passes = numericColumn
		}
		set := func() {
			if t.options.Columns == nil {
				t.options.Columns = map[string]string{}
			}
			t.options.Columns[role.Key] = header
		}
		if role.Key == "experiment" {
			row.Blocks = append(row.Blocks, t.experimentControls(role.Label, &header, set)...)
			continue
		}
		row.Blocks = append(row.Blocks, view.Select("field-column-"+role.Key, role.Label, &header, choicesOf("–", t.headers(passes), header)).Then(set))
	}
	hint := view.Hint(t.T("One row is one plot and season; for chamber fluxes, one plot and date. Numbers must be in the units shown. Plots of one experiment share its zero-N control.",
		"每行是一个小区的一个生长季；箱法通量则每行是一个小区的一个日期。数值须采用所示单位。同一试验的小区共用不施氮对照。"))
	if !t.hasMeasurements() {
		return []view.Block{view.Headline("field-headline", t.T("Say which columns hold the N applied and the emission, or the factor.", "请指明哪些列是施氮量和排放量，或排放因子。"), "", ""), hint, row}
	}
	return []view.Block{&view.Group{}, hint, row} // the empty group keeps the lists in their place, and with them the focus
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
