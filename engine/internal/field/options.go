package field

import (
	"cmp"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Options chooses an analysis. A column is named by its header or by its role.
type Options struct {
	Model      string
	Columns    map[string]string            // role → header; "" turns a recognised column off
	Units      map[string]string            // column → its unit, whatever its header says
	Dates      string                       // one of dateOrders, or asDayNumbers; "" to let the column decide
	MaxGapDays float64                      // the longest gap that a chamber total bridges; 0 to go by the sampling interval
	Merge      map[string]map[string]string // column → spelling → the value that it counts as
	By         []string                     // the columns whose values form groups
	Variables  []string                     // for correlation and regression

	Where          map[string][]string // column → the values and ranges to keep
	RequireControl bool
	MinDays        float64
	NoInhibitor    bool

	Pooled          bool    // treat plots as independent, whatever their experiments
	ThroughOrigin   bool    // linear: no background
	Mean            string  // a key of averages
	Response        string  // anova, regression, clusters: "emission" or "factor"
	SimilarityPct   float64 // clusters
	Method          string  // validation
	Land            string  // the land that the factors are for, if the table does not say
	BackgroundBasis string  // "annual" or "seasonal"; "" to go by the plots
}

type analysis struct {
	name string
	run  func(*study) error
}

var analyses = []analysis{
	{"linear", fitLinear}, {"precipitation", fitPrecipitation}, {"distribution", describeDistribution},
	{"means", compareMeans}, {"plots", listPlotFactors}, {"residue", deriveResidueFactors},
	{"chambers", summariseChambers}, {"correlation", correlate}, {"anova", analyseVariance},
	{"regression", regressOnSeveral}, {"clusters", cluster}, {"validation", validate},
}

// models lists the analyses; the first is the default.
func models() []string {
	names := make([]string, len(analyses))
	for i, a := range analyses {
		names[i] = a.name
	}
	return names
}

func (o *Options) check() error {
	switch {
	case !slices.Contains(models(), o.Model):
		return msg.Misuse("There is no analysis %q. Choose from %s.", "没有名为 %q 的分析。可选：%s。", msg.Clip(o.Model), msg.Names(models(), len(analyses)))
	case o.Mean != "" && !slices.ContainsFunc(averages, func(a average) bool { return a.key == o.Mean }):
		return msg.Misuse("The mean must be am, gm, gm_corrected or cube_root_mean.", "均值须为 am、gm、gm_corrected 或 cube_root_mean。")
	case !slices.Contains([]string{"", "emission", "factor"}, o.Response):
		return msg.Misuse("The response must be emission or factor.", "因变量须为 emission 或 factor。")
	case !slices.Contains([]string{"", "upland", "paddy"}, o.Land):
		return msg.Misuse("The land must be upland or paddy.", "地类须为 upland 或 paddy。")
	case !(o.SimilarityPct > 0 && o.SimilarityPct <= 100):
		return msg.Misuse("The similarity must be above 0 and at most 100 %%.", "相似度须大于 0 且不超过 100%%。")
	case o.Dates != "" && o.Dates != asDayNumbers && !slices.Contains(dateOrders, o.Dates):
		return msg.Misuse("The dates must be ymd, dmy, mdy or days.", "日期写法须为 ymd、dmy、mdy 或 days。")
	case !slices.Contains([]string{"", "annual", "seasonal"}, o.BackgroundBasis):
		return msg.Misuse("The background's basis must be annual or seasonal.", "背景排放的时段须为 annual 或 seasonal。")
	case !(o.MaxGapDays >= 0):
		return msg.Misuse("The longest gap cannot be negative.", "最长间隔不能为负。")
	case !(o.MinDays >= 0):
		return msg.Misuse("The minimum duration cannot be negative.", "最短观测天数不能为负。")
	}
	return nil
}

// Analyse runs one analysis on a table.
func Analyse(frame *input.Frame, options Options) (*Report, error) {
	options.Model = cmp.Or(options.Model, analyses[0].name)
	options.SimilarityPct = cmp.Or(options.SimilarityPct, 95)
	if err := options.check(); err != nil {
		return nil, err
	}
	s, err := newStudy(frame, options)
	if err != nil {
		return nil, err
	}
	if err := analyses[slices.Index(models(), options.Model)].run(s); err != nil {
		return nil, s.explain(err)
	}
	s.finish()
	return s.Report, nil
}
