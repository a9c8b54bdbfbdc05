package field

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// question returns what the user has to say before the analysis can run, and whether accepting the guesses answers it.
func (t *tab) question() (text string, hasGuesses bool) {
	needs := t.needs(t.model())
	for _, role := range needs {
		switch header := t.offered(role); {
		case header == "":
			return t.T("This analysis needs a column of “%s”. Choose it, or choose another analysis.", "此分析需要“%s”列。请选择该列，或改用其他分析。", t.role(role).Name), false
		case t.lacksUnit(role):
			return t.T("Column %s states no unit. Choose it.", "%s 列未注明单位，请选择。", header), false
		case role == roleDate && t.column(header).UnsureDates && t.options.Dates == "":
			return t.T("The dates in column %s, such as %s, could be read in more than one way. Say how they are written.",
				"%s 列的日期（如 %s）有多种读法，请指明其写法。", header, t.column(header).Sample[0]), false
		}
	}
	if slices.ContainsFunc(needs, func(role string) bool { return t.header(role) == "" }) {
		return t.T("Are these the right columns and units?", "请确认以下各列及其单位。"), true
	}
	return "", false
}

// lacksUnit is true for a new file's column of unknown unit, if no default is safe: fluxes come in too many,
// and factors that never exceed 1 may be fractions.
func (t *tab) lacksUnit(role string) bool {
	isNew := t.settings.ShowsColumns || t.header(role) == ""
	column := t.column(t.offered(role))
	hasPercentSigns := slices.ContainsFunc(column.Sample, func(cell string) bool { return strings.ContainsAny(cell, "%％") })
	mayBeFractions := role == roleFactor && column.Most != "" && number(column.Most) <= 1 && !hasPercentSigns
	return (role == roleFlux || mayBeFractions) && isNew && t.options.Units[role] == "" && column.Units[role] == ""
}

// columnsCard shows the table's first rows and the columns that the analysis uses.
func (t *tab) columnsCard(question string, hasGuesses bool) view.Block {
	needs := t.needs(t.model())
	roles := append(slices.Clone(needs), roleExperiment)
	if t.is("chambers") {
		roles = append(slices.Clone(needs), roleTreatment, rolePlot)
	}
	choices := &view.Group{Class: "field-roles"}
	for _, role := range roles {
		choices.Blocks = append(choices.Blocks, t.roleControls(t.role(role), slices.Contains(needs, role)))
	}
	done := view.Button("field-done", t.T("Done", "完成"), func() {
		t.options.Model, t.settings.ShowsColumns = t.model(), false
		for _, role := range needs {
			if header := t.offered(role); t.header(role) == "" {
				put(&t.options.Columns, role, header)
				if unit := t.unit(role, header); unit != t.column(header).Units[role] {
					put(&t.options.Units, role, unit)
				}
			}
		}
	})
	done.Disabled = question != "" && !hasGuesses
	if question != "" {
		done.Primary().Label = t.T("Analyse", "开始分析")
	}
	others := t.Fold("field-columns", t.T("Other columns", "其他列"), func() []view.Block { return t.otherRoles(roles) })
	heading := cmp.Or(question, t.T("The table is read like this.", "表格按如下方式读取。"))
	return &view.Group{ID: "field-setup", Class: "card", Blocks: []view.Block{
		&view.Text{ID: "field-question", Class: "field-question", Text: heading}, choices, t.preview(roles), view.Row(done), others}}
}

// preview puts the columns in use first.
func (t *tab) preview(roles []string) view.Block {
	const mostColumns = 12
	var headers []string
	for _, role := range roles {
		headers = append(headers, t.parts(t.offered(role))...)
	}
	table := &view.Table{ID: "field-preview", Label: t.T("The first rows", "前几行")}
	var columns []engine.FieldColumn
	for _, header := range append(headers, t.headers(anyColumn)...) {
		if column := t.column(header); column.Filled > 0 && !slices.Contains(table.Header, header) && len(columns) < mostColumns {
			table.Header, columns = append(table.Header, header), append(columns, column)
		}
	}
	for row := range min(len(t.table.Columns[0].Sample), 4) {
		cells := make([]any, len(columns))
		for i, column := range columns {
			cells[i] = column.Sample[row]
		}
		table.Add(cells...)
	}
	size := t.T("Rows: %s. Columns: %d. One row is one plot and season; for fluxes, one chamber and date.", "共 %s 行、%d 列。每行是一个小区一季的结果；通量数据则每行是一次采样。", words.Count(t.table.Rows), len(t.table.Columns))
	return &view.Group{Class: "lead field-preview", Blocks: []view.Block{table, view.Hint(size)}}
}

// parts splits the headers that are joined by "+".
func (t *tab) parts(header string) []string {
	if t.column(header).Header == header && header != "" {
		return []string{header}
	}
	return strings.FieldsFunc(header, func(r rune) bool { return r == '+' })
}

func (t *tab) choose(role string, headers ...string) {
	t.options.Model = t.model() // the columns must not change the analysis
	put(&t.options.Columns, role, strings.Join(headers, "+"))
	delete(t.options.Units, role)
	if role == roleDate {
		t.options.Dates = ""
	}
}

// roleControls chooses a role's column and, beside it, its unit.
func (t *tab) roleControls(role engine.FieldRole, isNeeded bool) view.Block {
	id, header, among, nothing := "field-column-"+role.Key, t.header(role.Key), t.headers(anyColumn), t.T("None", "无")
	if isNeeded {
		header, nothing = t.offered(role.Key), t.T("Choose…", "请选择…")
	}
	if role.Numeric {
		among = t.headers(numericColumn)
	}
	parts := t.parts(header)
	if role.Joins && !role.Numeric {
		return view.Row(list{id: id, label: role.Name, more: t.T("Together with", "并结合"), nothing: nothing, chosen: parts, among: among, most: 4,
			set: func(headers []string) { t.choose(role.Key, headers...) }}.controls()...)
	}
	first, added := header, []string(nil)
	if len(parts) > 1 {
		first, added = parts[0], parts[1:]
	}
	row := view.Row(view.Select(id, role.Name, &first, choicesOf(nothing, among, first)).Then(func() {
		if first == "" {
			added = nil
		}
		t.choose(role.Key, append([]string{first}, added...)...)
	}))
	switch {
	case first == "":
	case role.Key == roleDate:
		row.Blocks = append(row.Blocks, view.Select("field-dates", t.T("Written as", "写法"), &t.options.Dates, view.Options(
			"", t.T("Automatic", "自动判断"), "dmy", t.T("Day, month, year", "日、月、年"), "mdy", t.T("Month, day, year", "月、日、年"),
			"ymd", t.T("Year, month, day", "年、月、日"), "days", t.T("Day numbers", "天数序号"))))
	case t.table.Units[role.Key] != nil:
		row.Blocks = append(row.Blocks, t.unitControl(role, first))
	}
	return row
}

// unit returns the unit in which a column is read: the user's, its header's or the role's usual one.
func (t *tab) unit(role, header string) string {
	unit := cmp.Or(t.options.Units[role], t.column(header).Units[role])
	if usual := t.table.Units[role]; unit == "" && usual != nil && !t.lacksUnit(role) {
		return usual[0].ID
	}
	return unit
}

func (t *tab) unitControl(role engine.FieldRole, header string) view.Block {
	unit := t.unit(role.Key, header)
	var choices []view.Option
	if !slices.ContainsFunc(t.table.Units[role.Key], func(u engine.FieldUnit) bool { return u.ID == unit }) {
		choices = view.Options(unit, cmp.Or(unit, t.T("Choose…", "请选择…")))
	}
	for _, usual := range t.table.Units[role.Key] {
		choices = append(choices, view.Option{Value: usual.ID, Label: usual.Label})
	}
	return view.Select("field-unit-"+role.Key, t.T("Unit", "单位"), &unit, choices).Then(func() {
		t.options.Model = t.model()
		put(&t.options.Columns, role.Key, t.offered(role.Key))
		put(&t.options.Units, role.Key, unit)
	})
}

func (t *tab) otherRoles(shown []string) []view.Block {
	choices := &view.Group{Class: "field-roles"}
	if parts := t.parts(t.offered(roleN)); len(parts) > 0 {
		label := t.T("More N, to be added", "另加的施氮量")
		choices.Blocks = append(choices.Blocks, view.Row(list{id: "field-more-n", label: label, more: label, nothing: t.T("None", "无"), chosen: parts[1:], among: t.headers(numericColumn), most: 3,
			set: func(more []string) { t.choose(roleN, append(parts[:1:1], more...)...) }}.controls()...))
	}
	for _, role := range t.table.Roles {
		if !slices.Contains(shown, role.Key) {
			choices.Blocks = append(choices.Blocks, t.roleControls(role, false))
		}
	}
	return []view.Block{choices}
}
