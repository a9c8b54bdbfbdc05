package field

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

func (t *tab) analyses() []view.Option {
	return view.Options(
		"linear", t.T("Emission against N (Zou 2005)", "排放量对施氮量回归（Zou 2005）"),
		"plots", t.T("Plots against controls (Zou 2005)", "小区相对于对照（Zou 2005）"),
		"residue", t.T("Residue factor (Zou 2005)", "秸秆排放因子（Zou 2005）"),
		"chambers", t.T("Chamber fluxes to totals (Zou 2005)", "箱法通量累加（Zou 2005）"),
		"precipitation", t.T("Precipitation model (Lu 2006)", "降水模型（Lu 2006）"),
		"correlation", t.T("Correlations (Lu 2006)", "相关分析（Lu 2006）"),
		"validation", t.T("Validate a method (Zou 2009)", "验证方法（Zou 2009）"),
		"distribution", t.T("Distribution of factors (Gao 2011)", "因子的分布（Gao 2011）"),
		"means", t.T("Means by group (Shepherd 2015)", "分组均值（Shepherd 2015）"),
		"anova", t.T("Analysis of variance (Shepherd 2015)", "方差分析（Shepherd 2015）"),
		"regression", t.T("Several factors (Shepherd 2015)", "多因素回归（Shepherd 2015）"),
		"clusters", t.T("Dendrogram (Shepherd 2015)", "聚类树状图（Shepherd 2015）"))
}

// analysisControls shows only the settings that the chosen analysis reads.
func (t *tab) analysisControls() view.Block {
	o := t.options
	is := func(models ...string) bool { return slices.Contains(models, cmp.Or(o.Model, "linear")) }
	row := view.Row(view.Select("field-model", t.T("Analysis", "分析"), &o.Model, t.analyses()).Then(func() {
		if o.ThroughOrigin = false; is("validation") && t.header("modelled_kg_ha") == "" {
			o.Method = cmp.Or(o.Method, t.Method(t.Project.Options.Method).ID)
		}
	}))
	add := func(blocks ...view.Block) { row.Blocks = append(row.Blocks, blocks...) }
	switch {
	case is("correlation"):
		add(t.listControls("field-variable", t.T("Variables", "变量"), t.T("The usual ones", "常用变量"), &o.Variables, t.headers(numericColumn), 12)...)
	case is("regression"):
		add(t.listControls("field-variable", t.T("Variables", "变量"), t.T("The usual ones", "常用变量"), &o.Variables, t.headers(anyColumn), 12)...)
	default:
		add(t.listControls("field-by", t.T("Group by", "分组"), t.T("No groups", "不分组"), &o.By, t.headers(anyColumn), 4)...)
	}
	if is("correlation", "anova", "regression", "clusters") {
		add(view.Select("field-response", t.T("Explain", "因变量"), &o.Response, t.responses()))
	}
	if is("distribution", "means", "plots", "clusters") {
		add(view.Select("field-mean", t.T("Mean", "均值"), &o.Mean, view.Options("", t.T("The analysis's usual one", "该分析的常用均值"), "am", t.T("Arithmetic", "算术平均"),
			"gm", t.T("Geometric", "几何平均"), "gm_corrected", t.T("Bias-corrected geometric", "偏差校正几何平均"), "cube_root_mean", t.T("Cube-root", "立方根平均"))))
	}
	if is("clusters") {
		add(view.Number("field-similarity", t.T("Similarity, %%", "相似度，%%"), cmp.Or(o.SimilarityPct, 95), func(pct float64) { o.SimilarityPct = pct }))
	}
	if is("validation") {
		methods := view.Options("", t.T("The table's modelled column", "表中的模拟值列"))
		for _, m := range t.Catalogue.Methods {
			methods = append(methods, view.Option{Value: m.ID, Label: m.Name})
		}
		add(view.Select("field-method", t.T("Method", "方法"), &o.Method, methods), t.landControl(t.T("Land, where not stated", "未注明时的地类")))
	} else if !is("chambers", "correlation", "anova", "regression") {
		add(t.landControl(t.T("Factors apply to", "因子适用于")))
	}
	if is("linear") {
		add(view.Checkbox("field-origin", t.T("No background", "不计背景排放"), &o.ThroughOrigin))
	}
	return row
}

func (t *tab) responses() []view.Option {
	if t.header("n2o_n_kg_ha")+t.header("flux_ug_n_m2_h") == "" {
		return view.Options("", t.T("The factor", "排放因子"))
	}
	return view.Options("", t.T("The emission", "排放量"), "factor", t.T("The factor", "排放因子"))
}

func (t *tab) landControl(label string) view.Block {
	return view.Select("field-land", label, &t.options.Land, view.Options("", t.T("As in the table", "按表中所列"), "upland", t.Label("land", "upland"), "paddy", t.Label("land", "paddy")))
}

// listControls edits a list of columns: a drop-down for each, and one more to add another.
func (t *tab) listControls(id, label, nothing string, list *[]string, headers []string, most int) []view.Block {
	var blocks []view.Block
	slots := append(slices.Clone(*list), "")
	for i := range min(len(slots), most) {
		if i > 0 {
			label, nothing = t.T("and", "以及"), "–"
		}
		blocks = append(blocks, view.Select(id+"-"+strconv.Itoa(i), label, &slots[i], choicesOf(nothing, headers, slots[i])).Then(func() {
			*list = slices.DeleteFunc(slices.Clone(slots), func(header string) bool { return header == "" })
		}))
	}
	return blocks
}

// experimentControls lets several columns name an experiment together, such as its site and year.
func (t *tab) experimentControls(label string, header *string, changed func()) []view.Block {
	headers, parts := t.headers(anyColumn), strings.FieldsFunc(*header, func(r rune) bool { return r == '+' })
	if slices.Contains(headers, *header) {
		parts = []string{*header}
	}
	blocks := t.listControls("field-column-experiment", label, "–", &parts, headers, 4)
	for _, block := range blocks {
		block.(*view.Control).Then(func() {
			*header = strings.Join(parts, "+")
			changed()
		})
	}
	return blocks
}

func (t *tab) filters() view.Block {
	o := t.options
	count := len(o.Where)
	for _, isOn := range []bool{o.RequireControl, o.MinDays > 0, o.NoInhibitor} {
		if isOn {
			count++
		}
	}
	title := t.T("Filters", "筛选")
	if count > 0 {
		title = t.T("Filters (%d in use)", "筛选（已启用 %d 项）", count)
	}
	return t.Fold("field-filters", title, func() []view.Block {
		blocks := []view.Block{view.Row(
			view.Number("field-days", t.T("Minimum days", "最短观测天数"), o.MinDays, func(days float64) { o.MinDays = days }),
			view.Checkbox("field-control", t.T("The experiment has a control", "试验设有对照"), &o.RequireControl),
			view.Checkbox("field-inhibitor", t.T("No inhibitor", "未使用抑制剂"), &o.NoInhibitor)),
			view.Hint(t.T("Shepherd et al. required 120 days for rice and 200 for other crops.", "Shepherd 等要求水稻观测 120 天、其他作物 200 天。"))}
		for i, header := range slices.Sorted(maps.Keys(o.Where)) {
			blocks = append(blocks, t.valueFilter("field-where-"+strconv.Itoa(i), header))
		}
		var added string
		unfiltered := t.headers(func(c engine.FieldColumn) bool { return c.Levels != nil && o.Where[c.Header] == nil })
		return append(blocks, view.Row(view.Select("field-where", t.T("Select rows by", "按列筛选"), &added, choicesOf("–", unfiltered, "")).Then(func() {
			if o.Where == nil {
				o.Where = map[string][]string{}
			}
			if levels := t.levels(added); levels != nil {
				o.Where[added] = levels[:1:1]
			}
		})))
	})
}

func (t *tab) levels(header string) []string {
	if at := slices.IndexFunc(t.table.Columns, func(c engine.FieldColumn) bool { return c.Header == header }); at >= 0 {
		return t.table.Columns[at].Levels
	}
	return nil
}

// valueFilter edits the values that a column must have. Without any, the filter goes.
func (t *tab) valueFilter(id, header string) view.Block {
	where := t.options.Where
	values := where[header]
	row := view.Row(t.listControls(id, t.T("Keep %s", "保留 %s", header), t.T("All", "全部"), &values, t.levels(header), 8)...)
	for _, block := range row.Blocks {
		block.(*view.Control).Then(func() {
			if where[header] = values; len(values) == 0 {
				delete(where, header)
			}
		})
	}
	return row
}
