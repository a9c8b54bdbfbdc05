package field

import (
	"cmp"

	"github.com/cropn2o/cropn2o/web/internal/view"
)

// analysisControls shows only the settings that the chosen analysis reads.
func (t *tab) analysisControls() view.Block {
	o, model := t.options, t.model()
	group := &view.Group{Class: "field-settings"}
	add := func(blocks ...view.Block) { group.Blocks = append(group.Blocks, blocks...) }
	add(view.Select("field-model", t.T("Analysis", "分析方法"), &model, t.analyses()).Unlabelled().Then(func() {
		o.Model = model
		t.fillSettings()
	}))
	columns := list{id: "field-by", label: t.T("Group by", "分组"), more: t.T("Then by", "再按此分组"), nothing: t.T("No groups", "不分组"),
		chosen: o.By, among: t.headers(anyColumn), most: 4, set: func(headers []string) { o.By = headers }}
	if t.is("correlation", "regression") {
		columns = list{id: "field-variable", label: t.T("Variables", "自变量"), more: t.T("Another variable", "其他自变量"), nothing: t.T("The usual ones", "常用变量"),
			chosen: o.Variables, among: columns.among, most: 12, set: func(headers []string) { o.Variables = headers }}
	}
	if t.is("correlation") {
		columns.among = t.headers(numericColumn)
	}
	add(t.inWords(columns.controls()...)...)
	if t.is("correlation", "anova", "regression", "clusters") && t.header(roleEmission)+t.header(roleFlux) != "" {
		add(view.Select("field-response", t.T("Explain", "因变量"), &o.Response, view.Options("", t.T("The emission", "排放量"), "factor", t.T("The factor", "排放因子"))))
	}
	if t.is("distribution", "means", "plots", "clusters") {
		add(t.meanControl())
	}
	if t.is("clusters") {
		add(view.Number("field-similarity", t.T("Similarity (%%)", "相似度（%%）"), cmp.Or(o.SimilarityPct, 95), func(pct float64) { o.SimilarityPct = pct }))
	}
	if t.is("validation") {
		add(t.methodControl(), t.landControl(t.T("Land, where not stated", "未注明时的地类")))
	}
	if t.is("linear", "plots", "residue", "precipitation", "distribution", "means", "clusters") {
		add(view.Checkbox("field-pooled", t.T("Treat plots as independent", "将各小区视为相互独立"), &o.Pooled))
	}
	return group
}

func (t *tab) meanControl() view.Block {
	mean := cmp.Or(t.options.Mean, map[string]string{"distribution": "cube_root_mean", "means": "gm_corrected"}[t.model()])
	return view.Select("field-mean", t.T("Mean", "均值"), &mean, view.Options("am", t.T("Arithmetic", "算术平均"), "gm", t.T("Geometric", "几何平均"),
		"gm_corrected", t.T("Bias-corrected geometric", "偏差校正几何平均"), "cube_root_mean", t.T("Cube-root", "立方根平均"))).Then(func() { t.options.Mean = mean })
}

func (t *tab) methodControl() view.Block {
	var methods []view.Option
	if t.offered(roleModelled) != "" || t.options.Method == "" {
		methods = view.Options("", t.T("The table's modelled column", "表中的模拟值列"))
	}
	for _, m := range t.Catalogue.Methods {
		methods = append(methods, view.Option{Value: m.ID, Label: m.Name})
	}
	return view.Select("field-method", t.T("Method", "估算方法"), &t.options.Method, methods)
}

func (t *tab) landControl(label string) view.Block {
	return view.Select("field-land", label, &t.options.Land, view.Options("", t.T("As in the table", "按表中所列"), "upland", t.Label("land", "upland"), "paddy", t.Label("land", "paddy")))
}

// moreSettings holds the settings that are seldom changed; nil if the analysis has none.
func (t *tab) moreSettings() view.Block {
	o := t.options
	var blocks []view.Block
	if !t.is("chambers", "correlation", "anova", "regression", "validation") {
		blocks = append(blocks, t.landControl(t.T("Factors apply to", "因子适用的地类")))
	}
	if t.is("linear") {
		blocks = append(blocks, view.Select("field-basis", t.T("The background is for", "背景排放对应的时段"), &o.BackgroundBasis,
			view.Options("", t.T("As the plots suggest", "按小区数据判断"), "seasonal", t.T("A season", "一季"), "annual", t.T("A year", "全年"))),
			view.Checkbox("field-origin", t.T("No background", "不计背景排放"), &o.ThroughOrigin))
	}
	if t.is("chambers") || t.isChamberData() {
		blocks = append(blocks, view.Number("field-gap", t.T("Longest gap to bridge, in days (0: automatic)", "可跨越的最长间隔（天，0 为自动）"), o.MaxGapDays, func(days float64) { o.MaxGapDays = days }))
	}
	if blocks == nil {
		return nil
	}
	title := t.inUse(t.T("More settings", "更多设置"), 0, o.Land != "", o.BackgroundBasis != "", o.ThroughOrigin, o.MaxGapDays != 0)
	return t.Fold("field-more", title, func() []view.Block { return []view.Block{&view.Group{Class: "field-settings", Blocks: blocks}} })
}

// inUse adds to a fold's title how many of its settings are on, so that none acts unseen.
func (t *tab) inUse(title string, count int, others ...bool) string {
	for _, isOn := range others {
		if isOn {
			count++
		}
	}
	if count == 0 {
		return title
	}
	return t.T("%s (%d in use)", "%s（已启用 %d 项）", title, count)
}
