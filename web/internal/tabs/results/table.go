package results

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

var resultKeys = []string{"region", "zone", "period", "decade", "land", "water_regime", "crop", "source"}

// mostTableRows keeps the page responsive; the download has every row.
const mostTableRows = 3000

type tableRows struct {
	Rows  []engine.Row
	Count int
}

var tableJob = job.Define("table", func(c *job.Context, o engine.Options) (tableRows, error) {
	result, err := question.Calculate(c, o)
	if err != nil {
		return tableRows{}, err
	}
	return tableRows{result.Rows[:min(len(result.Rows), mostTableRows)], len(result.Rows)}, nil
})

func resultTable(s *session.Session, period string, isCurrent bool) view.Block {
	v, o := &s.Project.View, question.Baseline(s)
	o.By, o.PerGrain = append([]string{}, v.TableBy...), true
	// One year must never pass for its decade, nor a row lack the year that it is for.
	byDecade := slices.Contains(o.By, "decade") && !slices.Contains(o.By, "period")
	allPeriods := view.Checkbox("all-periods", s.T("All periods", "全部时期"), &v.AllPeriods)
	if byDecade {
		allPeriods.Value, allPeriods.Disabled = "true", true
	} else if !v.AllPeriods {
		if o.Where = map[string]string{"period": period}; !slices.Contains(o.By, "period") {
			o.By = append(o.By, "period")
		}
	}
	keys := view.Row(view.Hint(s.T("Group by", "分组")))
	for _, key := range resultKeys {
		isUsed := slices.Contains(v.TableBy, key)
		keys.Blocks = append(keys.Blocks, view.Checkbox("by-"+key, s.KeyTitle(key), &isUsed).Then(func() {
			v.TableBy = slices.DeleteFunc(slices.Clone(resultKeys), func(k string) bool { return k == key && !isUsed || k != key && !slices.Contains(v.TableBy, k) })
		}))
	}
	section := view.Section(s.T("Table", "数据表"), keys, view.Row(
		allPeriods,
		view.Button("download-table", s.T("Download CSV", "下载 CSV"), func() { session.Save(s, question.TableCSV, o, "cropn2o-results.csv") }),
		view.Hint(s.T("The download is in kg N₂O-N at full precision.", "下载文件以 kg N₂O-N 为单位，保留全部精度。"))))
	if !isCurrent {
		return nil
	}
	answer := session.Ask(s, tableJob, o)
	section.Blocks = append(section.Blocks, answer.Blocks(s, "table", func() []view.Block {
		blocks := []view.Block{RowsTable(s, answer.In, answer.Out.Rows)}
		if answer.In.Where == nil && !slices.Contains(answer.In.By, "period") {
			blocks = append(blocks, view.Hint(s.T("Each value is the annual mean over the periods present.", "每个数值均为现有时期的年均值。")))
		}
		if answer.Out.Count > mostTableRows {
			blocks = append(blocks, view.Hint(s.T("These are the first %s of %s rows. The download has all.", "此处为前 %s 行，共 %s 行；下载文件包含全部。", words.Count(mostTableRows), words.Count(answer.Out.Count))))
		}
		return blocks
	}))
	return section
}

// RowsTable lists results, each with a way to its working.
func RowsTable(s *session.Session, o engine.Options, rows []engine.Row) *view.Table {
	largestKg, largestNKg := 0.0, 0.0
	for i := range rows {
		largestKg, largestNKg = max(largestKg, rows[i].N2ONKg), max(largestNKg, rows[i].NInputKg)
	}
	scale, nScale, plain := s.Scale(largestKg), words.MassScale(largestNKg/100, 1, "N"), words.Scale{PerKg: 1}
	substance, perKg := s.Substance(s.Project.View.Quantity)
	type column struct {
		title string
		value func(r *engine.Row) float64
	}
	columns := slices.DeleteFunc([]column{
		{s.T("Applied, %s", "施用量，%s", nScale.Unit), func(r *engine.Row) float64 { return nScale.Of(r.NInputKg) }},
		{s.T("Area, ha", "面积，ha"), func(r *engine.Row) float64 { return plain.OfOptional(r.AreaHa) }},
		{s.PerYear(scale.Unit), func(r *engine.Row) float64 { return scale.Of(r.N2ONKg) }},
		{s.T("Lower limit", "下限"), func(r *engine.Row) float64 { return scale.OfOptional(r.LowerKg) }},
		{s.T("Upper limit", "上限"), func(r *engine.Row) float64 { return scale.OfOptional(r.UpperKg) }},
		{s.T("Of which background", "其中背景排放"), func(r *engine.Row) float64 { return scale.Of(r.BackgroundKg) }},
		{s.T("Of which indirect", "其中间接排放"), func(r *engine.Row) float64 { return scale.OfOptional(r.IndirectKg) }},
		{s.T("Of which organic soil", "其中有机土壤"), func(r *engine.Row) float64 { return scale.OfOptional(r.OrganicSoilKg) }},
		{s.T("Share, %%", "占比，%%"), func(r *engine.Row) float64 { return plain.OfOptional(r.SharePct) }},
		{s.T("kg %s/t grain", "kg %s/t 粮食", substance), func(r *engine.Row) float64 { return perKg * plain.OfOptional(r.KgPerTGrain) }},
	}, func(c column) bool {
		return c.title != s.PerYear(scale.Unit) && !slices.ContainsFunc(rows, func(r engine.Row) bool { return math.Abs(c.value(&r)) > 0 })
	})
	table := &view.Table{ID: "result-table", Label: s.T("Results", "结果")}
	for _, key := range o.By {
		table.Header = append(table.Header, s.KeyTitle(key))
	}
	for _, c := range columns {
		table.Header = append(table.Header, c.title)
	}
	table.Header = append(table.Header, s.T("Working", "计算过程"))
	for i := range rows {
		var cells []any
		where := map[string]string{}
		maps.Copy(where, o.Where)
		for _, key := range o.By {
			cells, where[key] = append(cells, words.Clip(s.Label(key, rows[i].Key(key)), 80)), rows[i].Key(key)
		}
		for _, c := range columns {
			cells = append(cells, c.value(&rows[i]))
		}
		table.Add(append(cells, view.Button("working-"+strconv.Itoa(i), s.T("Show", "查看"), func() { s.ShowWorking(where) }).Quiet())...)
	}
	return table
}

func describeSelection(s *session.Session, where map[string]string) string {
	var labels []string
	for _, key := range resultKeys {
		if value, ok := where[key]; ok {
			labels = append(labels, s.Label(key, value))
		}
	}
	return strings.Join(labels, " · ")
}
