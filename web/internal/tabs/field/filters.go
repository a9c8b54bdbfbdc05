package field

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

func (t *tab) filters() view.Block {
	o := t.options
	title := t.inUse(t.T("Filters", "筛选"), len(o.Where), o.RequireControl, o.MinDays > 0, o.NoInhibitor)
	return t.Fold("field-filters", title, func() []view.Block {
		group := &view.Group{Class: "field-settings"}
		add := func(blocks ...view.Block) { group.Blocks = append(group.Blocks, blocks...) }
		for i, header := range slices.Sorted(maps.Keys(o.Where)) {
			add(t.filter("field-where-"+strconv.Itoa(i), header))
		}
		var added string
		unfiltered := t.headers(func(c engine.FieldColumn) bool { return o.Where[c.Header] == nil })
		add(t.inWords(view.Select("field-where", t.T("Add a filter on", "添加筛选列"), &added, choicesOf("–", unfiltered, "")).Then(func() {
			if added != "" {
				put(&o.Where, added, t.firstFilter(added, t.column(added).Least != ""))
			}
		}))...)
		add(view.Checkbox("field-control", t.T("Only plots that have a control", "只保留设有对照的小区"), &o.RequireControl))
		if t.header("inhibitor") != "" || o.NoInhibitor {
			add(view.Checkbox("field-inhibitor", t.T("No inhibitor", "剔除使用抑制剂的小区"), &o.NoInhibitor))
		}
		if t.header("days") != "" || t.isChamberData() || o.MinDays != 0 {
			add(view.Number("field-days", t.T("Minimum days", "最短观测天数"), o.MinDays, func(days float64) { o.MinDays = days }),
				view.Hint(t.T("Shepherd et al. required 120 days for rice and 200 for other crops.", "Shepherd 等要求水稻至少观测 120 天，其他作物 200 天。")))
		}
		return []view.Block{group}
	})
}

// firstFilter is a new filter: the column's whole range, or its first value.
func (t *tab) firstFilter(header string, byRange bool) []string {
	column := t.column(header)
	if byRange {
		return []string{column.Least + ".." + column.Most}
	}
	return []string{append(t.levels(header), slices.Max(column.Sample))[0]}
}

// filter edits what a column must hold.
func (t *tab) filter(id, header string) view.Block {
	where, column := t.options.Where, t.column(header)
	values := where[header]
	set := func(values []string) {
		if where[header] = values; len(values) == 0 {
			delete(where, header)
		}
	}
	from, to, isRange := strings.Cut(strings.Join(values, ""), "..")
	isRange = isRange && len(values) == 1 && column.Least != ""
	title := view.Row(view.Paragraph(header), view.Button(id+"-remove", t.T("Remove", "移除"), func() { set(nil) }).Quiet())
	group := &view.Group{Class: "field-filter", Blocks: []view.Block{title}}
	if column.Least != "" && column.Levels != nil {
		kind := strconv.FormatBool(isRange)
		group.Blocks = append(group.Blocks, view.Segments(id+"-kind", t.T("Filter by", "筛选方式"), &kind, view.Options("true", t.T("Range", "范围"), "false", t.T("Values", "取值"))).
			Unlabelled().Then(func() { set(t.firstFilter(header, kind == "true")) }))
	}
	switch {
	case isRange:
		limit := func() { set([]string{from + ".." + to}) }
		group.Blocks = append(group.Blocks, view.Row(
			view.Input(id+"-from", t.T("From", "下限"), &from).Then(limit), view.Input(id+"-to", t.T("To", "上限"), &to).Then(limit)))
	case column.Levels != nil:
		group.Blocks = append(group.Blocks, list{id: id, label: t.T("Keep", "保留"), more: t.T("Also keep", "同时保留"), nothing: t.T("All", "全部"),
			chosen: values, among: t.levels(header), most: 30, set: set}.controls()...)
	default:
		typed := strings.Join(values, "; ")
		group.Blocks = append(group.Blocks, view.Input(id+"-typed", t.T("Keep these, with ; between them", "保留以下取值（用分号分隔）"), &typed).Then(func() {
			values := strings.FieldsFunc(typed, func(r rune) bool { return r == ';' || r == '；' })
			for i := range values {
				values[i] = strings.TrimSpace(values[i])
			}
			set(values)
		}))
	}
	return group
}

// levels returns a column's values, without the spellings that are merged into others.
func (t *tab) levels(header string) []string {
	return slices.DeleteFunc(slices.Clone(t.column(header).Levels), func(level string) bool { return t.options.Merge[header][level] != "" })
}
