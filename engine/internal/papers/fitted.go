package papers

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/field"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

func analyse(example string, options field.Options) *field.Report {
	frame := must(input.ReadFrame(input.File{Name: example, Data: []byte(field.Examples[example])}))
	options.Pooled = true // as the papers fitted
	return must(field.Analyse(frame, options))
}

// seasons follows the order of the groups in Zou 2005's tables.
var seasons = [3]msg.Text{msg.T("rice", "水稻季"), msg.T("wheat", "小麦季"), msg.T("annual", "周年")}

// seasonalLines sets each season's factor and background beside the printed ones.
func seasonalLines(example string, printed [3][2]float64) (values []Value) {
	for i, g := range analyse(example, field.Options{By: []string{"crop"}}).Groups {
		values = append(values,
			Value{msg.T("%s, factor", "%s，排放因子", seasons[i]), "%", 100 * g.Values["ef"], printed[i][0]},
			Value{msg.T("%s, background", "%s，背景排放", seasons[i]), "kg N2O-N/ha", g.Values["background"], printed[i][1]})
	}
	return values
}

var zou2005Cases = []Case{{
	ID: "zou2005-table1", Paper: "Zou 2005", Verdict: Agrees, Setup: &Setup{FieldExample: "zou2005-table1", FieldModel: "linear"},
	Title:  msg.T("Emission against N in Table 1, treatments N0 to N3", "表 1 中 N0 至 N3 处理的排放量对施氮量回归"),
	Reason: msg.T("They agree to within one in the last digit, as the table's rounded means allow.", "末位相差不超过 1，在表中均值的舍入误差之内。"),
	Compute: func() []Value {
		return seasonalLines("zou2005-table1", [3][2]float64{{1.08, 1.245}, {1.49, 3.109}, {1.26, 4.807}})
	},
}, {
	ID: "zou2005-residue", Paper: "Zou 2005", Verdict: Differs, Setup: &Setup{FieldExample: "zou2005-table1", FieldModel: "residue"},
	Title: msg.T("Residue-induced factors", "秸秆还田引起的排放因子"),
	Reason: msg.T("The seasons agree. The annual values do not follow from the paper's equation and its annual line; its 0.64 %% equals the mean of the two seasons.",
		"各生长季的结果一致。周年数值无法由论文的公式及其周年回归线得出；其 0.64%% 等于两季的平均值。"),
	Compute: func() (values []Value) {
		table := analyse("zou2005-table1", field.Options{Model: "residue", By: []string{"crop"}}).Tables[0]
		factor := slices.IndexFunc(table.Headings, func(h field.Heading) bool { return h.Key == "ef_pct" })
		for i, printed := range []float64{0.31, 0.69, 0.15, 0.59, 0.27, 0.64} {
			label := msg.T("%s, %g t/ha a season", "%s，每季 %g t/ha", seasons[i/2], [2]float64{4.5, 2.25}[i%2])
			values = append(values, Value{label, "%", table.Rows[i][factor].(float64), printed})
		}
		return values
	},
}, {
	ID: "zou2005-table2", Paper: "Zou 2005", Verdict: Unrepeatable, Setup: &Setup{FieldExample: "zou2005-table2", FieldModel: "linear"},
	Title: msg.T("Table 2's three sites pooled, against Table 3", "表 2 三个站点合并拟合，与表 3 比较"),
	Reason: msg.T("Ours fits all 19 printed rows. The paper's r² and p values imply about 12 points, so it averaged or selected rows in a way that it does not state.",
		"此处拟合了表中全部 19 行。论文的 r² 和 p 值对应约 12 个点，可见其对数据作了未说明的平均或取舍。"),
	Compute: func() []Value {
		return seasonalLines("zou2005-table2", [3][2]float64{{1.02, 0.792}, {1.65, 3.438}, {1.25, 4.247}})
	},
}}

var zou2009Validation = Case{
	ID: "zou2009-validation", Paper: "Zou 2009", Verdict: Agrees, Setup: &Setup{FieldExample: "zou2009-table1", FieldModel: "validation"},
	Title: msg.T("Table 1: slope of modelled on observed, through the origin", "表 1：模拟值对实测值过原点回归的斜率"),
	Reason: msg.T("The table's printed model values give the paper's slopes. Its equations give less, chiefly because the table has 3.20 kg/ha for 300 kg N/ha under F-D-F-M, where Eq. 3 gives 2.98.",
		"用表中所列的模拟值可得到论文的斜率。按其公式计算则略低，主要因为 F-D-F-M 下施氮 300 kg N/ha 时表中为 3.20 kg/ha，而式 3 得 2.98。"),
	Compute: func() (values []Value) {
		options := field.Options{Model: "validation", By: []string{"water_regime"}, Columns: map[string]string{"modelled_kg_ha": "printed_model_kg_ha"}}
		fromTable := analyse("zou2009-table1", options).Groups
		options.Method = "zou2009"
		for i, g := range analyse("zou2009-table1", options).Groups {
			printed := [2]float64{0.99, 0.87}[i]
			values = append(values,
				Value{msg.T("%s, by the equation", "%s，按公式", g.Name), "", g.Values["slope"], printed},
				Value{msg.T("%s, by the printed values", "%s，按表中模拟值", g.Name), "", fromTable[i].Values["slope"], printed})
		}
		return values
	},
}

var gao2011Normality = Case{
	ID: "gao2011-normality", Paper: "Gao 2011", Verdict: Agrees,
	Title: msg.T("Table 4: Kolmogorov–Smirnov p from the printed Z", "表 4：由所列 Z 值求 Kolmogorov–Smirnov 检验的 p 值"),
	Reason: msg.T("They agree within the rounding of Z. The test is of ten normalised frequencies, not of the factors, which the paper does not print.",
		"在 Z 值的舍入误差内一致。检验对象是十个正态化频数，而非排放因子本身；论文未列出这些因子。"),
	Compute: func() []Value {
		return []Value{
			{msg.T("paddy, Z = 0.562", "稻田，Z = 0.562"), "", stats.KolmogorovP(0.562), 0.911},
			{msg.T("upland, Z = 0.440", "旱地，Z = 0.440"), "", stats.KolmogorovP(0.440), 0.990},
		}
	},
}
