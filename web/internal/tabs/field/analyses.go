package field

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/web/internal/view"
)

// The roles that the tab itself has to know.
const (
	roleN             = "n_kg_ha"
	roleEmission      = "n2o_n_kg_ha"
	roleFactor        = "ef_pct"
	roleFlux          = "flux_ug_n_m2_h"
	roleDate          = "date"
	roleExperiment    = "experiment"
	roleTreatment     = "treatment"
	rolePlot          = "plot"
	roleResidueN      = "residue_n_kg_ha"
	rolePrecipitation = "precipitation_mm"
	roleModelled      = "modelled_kg_ha"
	roleControl       = "control_kg_ha"
)

// analyses lists the analyses. Those that the table cannot feed come last, with the reason.
func (t *tab) analyses() []view.Option {
	var available, unavailable []view.Option
	for _, option := range view.Options(
		"linear", t.T("Emission against N (Zou 2005)", "排放量对施氮量回归（Zou 2005）"),
		"plots", t.T("Plots against controls (Zou 2005)", "扣除对照求因子（Zou 2005）"),
		"residue", t.T("Residue factor (Zou 2005)", "秸秆排放因子（Zou 2005）"),
		"chambers", t.T("Chamber fluxes to totals (Zou 2005)", "由通量求累积排放（Zou 2005）"),
		"precipitation", t.T("Precipitation model (Lu 2006)", "降水模型（Lu 2006）"),
		"correlation", t.T("Correlations (Lu 2006)", "相关分析（Lu 2006）"),
		"validation", t.T("Validate a method (Zou 2009)", "验证估算方法（Zou 2009）"),
		"distribution", t.T("Distribution of factors (Gao 2011)", "排放因子的分布（Gao 2011）"),
		"means", t.T("Means by group (Shepherd 2015)", "分组均值（Shepherd 2015）"),
		"anova", t.T("Analysis of variance (Shepherd 2015)", "方差分析（Shepherd 2015）"),
		"regression", t.T("Several factors (Shepherd 2015)", "多因素回归（Shepherd 2015）"),
		"clusters", t.T("Dendrogram (Shepherd 2015)", "聚类分析（Shepherd 2015）")) {
		if reason := t.whyUnavailable(option.Value); reason != "" {
			option.Label = t.T("Unavailable: %s, %s", "不可用：%s，%s", option.Label, reason)
			unavailable = append(unavailable, option)
		} else {
			available = append(available, option)
		}
	}
	return append(available, unavailable...)
}

// model returns the chosen analysis, or else the one that suits the table.
func (t *tab) model() string {
	switch {
	case t.options.Model != "":
		return t.options.Model
	case !t.settings.ShowsColumns:
	case t.isChamberData():
		return "chambers"
	case t.header(roleFactor) != "" && (t.header(roleN) == "" || t.header(roleEmission) == ""):
		return "means"
	}
	return "linear"
}

func (t *tab) is(models ...string) bool { return slices.Contains(models, t.model()) }

func (t *tab) isChamberData() bool {
	if t.header(roleEmission) != "" {
		return false
	}
	return t.header(roleFlux) != "" || t.offered(roleFlux) != "" && (t.offered(roleDate) != "" || t.offered(roleEmission) == "")
}

// needs returns the roles without which an analysis cannot run on this table.
func (t *tab) needs(model string) []string {
	emission := []string{roleEmission}
	if t.isChamberData() {
		emission = []string{roleDate, roleFlux}
	}
	plots := append([]string{roleN}, emission...)
	controlled := plots
	if t.offered(roleControl) != "" && !t.hasPlotWithoutN() {
		controlled = append(slices.Clone(plots), roleControl)
	}
	factors := controlled
	if t.header(roleFactor) != "" || t.offered(roleFactor) != "" && t.offered(emission[0]) == "" {
		factors = []string{roleFactor}
	}
	switch model {
	case "chambers":
		return []string{roleDate, roleFlux}
	case "plots":
		return controlled
	case "residue":
		return append(plots, roleResidueN)
	case "precipitation":
		return append(plots, rolePrecipitation)
	case "distribution", "means":
		return factors
	case "validation":
		if t.options.Method == "" && t.offered(roleModelled) != "" {
			return append(emission, roleModelled)
		}
	case "correlation", "anova", "regression", "clusters":
		if t.options.Response == "factor" || t.header(roleFactor) != "" && t.header(emission[len(emission)-1]) == "" {
			return factors
		}
		return emission
	}
	return plots
}

func (t *tab) hasPlotWithoutN() bool { return number(t.column(t.offered(roleN)).Least) <= 0 }

// number reads a column's Least or Most; 0 if it has none.
func number(limit string) float64 {
	value, _ := strconv.ParseFloat(limit, 64)
	return value
}

// whyUnavailable says what the table lacks for an analysis; "" if nothing.
func (t *tab) whyUnavailable(model string) string {
	var lacking []string
	for _, role := range t.needs(model) {
		if t.offered(role) == "" {
			lacking = append(lacking, t.T("“%s”", "“%s”", t.role(role).Name))
		}
	}
	hasControls := t.hasPlotWithoutN() || t.offered(roleControl)+t.header(roleExperiment) != ""
	switch {
	case lacking != nil:
		return t.T("no column of %s", "缺少%s列", t.List(lacking))
	case model == "plots" && !hasControls:
		return t.T("no plot without N", "没有不施氮的对照")
	case model == "residue" && t.column(t.offered(roleResidueN)).Most == "0":
		return t.T("no plot with residue", "没有添加秸秆的小区")
	case (model == "anova" || model == "clusters") && t.headers(groupable) == nil:
		return t.T("no column to group by", "没有可用于分组的列")
	case (model == "correlation" || model == "regression") && len(t.table.Columns) < 2:
		return t.T("only one column", "表中只有一列")
	}
	return ""
}

// fillSettings gives a newly chosen analysis the settings without which it has no result.
func (t *tab) fillSettings() {
	o := t.options
	o.ThroughOrigin = false
	measured := []string{t.header(roleEmission), t.header(roleFactor), t.header(roleFlux)}
	others := func(headers []string) []string {
		return slices.DeleteFunc(headers, func(header string) bool { return header == "" || slices.Contains(measured, header) })
	}
	switch {
	case t.is("validation") && t.header(roleModelled) == "":
		o.Method = cmp.Or(o.Method, t.Method(t.Project.Options.Method).ID)
	case t.is("anova", "clusters") && len(o.By) == 0:
		usual := []string{t.header("crop"), t.header("fertilizer"), t.header(roleTreatment), t.header("water_regime")}
		usual = slices.DeleteFunc(usual, func(header string) bool { return !groupable(t.column(header)) })
		if choices := others(append(usual, t.headers(groupable)...)); len(choices) > 0 {
			o.By = choices[:1:1]
		}
	case t.is("correlation", "regression") && len(o.Variables) == 0 && t.header(roleN) == "":
		if choices := others(t.headers(numericColumn)); len(choices) > 0 {
			o.Variables = choices[:1:1]
		}
	}
}
