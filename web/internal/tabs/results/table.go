package results

import (
	"cmp"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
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
	Total *engine.Row // nil where the rows are of several periods, and so have no sum
	Count int
}

var tableJob = job.Define("table", func(c *job.Context, o engine.Options) (tableRows, error) {
	result, err := question.Calculate(c, o)
	if err != nil {
		return tableRows{}, err
	}
	rows := result.Rows
	table := tableRows{Count: len(rows)}
	if isOverTime := o.Where == nil && (slices.Contains(o.By, "period") || slices.Contains(o.By, "decade")); !isOverTime && len(rows) > 1 {
		slices.SortStableFunc(rows, func(a, b engine.Row) int { return cmp.Compare(b.N2ONKg, a.N2ONKg) })
		o.By = []string{}
		if result, err = question.Calculate(c, o); err != nil {
			return table, err
		}
		table.Total = &result.Rows[0]
	}
	table.Rows = rows[:min(len(rows), mostTableRows)]
	return table, nil
}).Aside()

// tableOptions returns the question for the table that the user has set up.
func (p Page) tableOptions() engine.Options {
	v, o := &p.Project.View, question.Baseline(p.Session)
	o.By, o.PerGrain = append([]string{}, v.TableBy...), true
	// One year must never pass for its decade, nor a downloaded row lack the year that it is for.
	if !v.AllPeriods && !isByDecade(o.By) {
		if o.Where = map[string]string{"period": p.Period}; !slices.Contains(o.By, "period") {
			o.By = append(o.By, "period")
		}
	}
	return o
}

func isByDecade(keys []string) bool {
	return slices.Contains(keys, "decade") && !slices.Contains(keys, "period")
}

func (p Page) tableSection() view.Block {
	if !p.IsCurrent() {
		return &view.Group{}
	}
	v, o := &p.Project.View, p.tableOptions()
	keys := &view.Group{Class: "row chips", Blocks: []view.Block{view.Hint(p.T("Group by", "分组"))}}
	for _, key := range resultKeys {
		isUsed := slices.Contains(v.TableBy, key)
		keys.Blocks = append(keys.Blocks, view.Checkbox("by-"+key, p.KeyTitle(key), &isUsed).Then(func() {
			v.TableBy = slices.DeleteFunc(slices.Clone(resultKeys), func(k string) bool { return k == key && !isUsed || k != key && !slices.Contains(v.TableBy, k) })
		}))
	}
	allPeriods := view.Checkbox("all-periods", p.T("All periods", "全部时期"), &v.AllPeriods)
	if isByDecade(o.By) {
		allPeriods.Value, allPeriods.Disabled = "true", true
	}
	keys.Blocks = append(keys.Blocks, allPeriods)
	table := p.table("result-table", o)
	table.Blocks = slices.Concat([]view.Block{keys}, table.Blocks, []view.Block{view.Row(
		view.Button("download-table", p.T("Download CSV", "下载 CSV"), func() { session.Save(p.Session, question.TableCSV, p.forDownload(o), "cropn2o-results.csv") }),
		view.Hint(p.T("In kg, at full precision.", "下载的数据以 kg 为单位，保留全部精度。")))})
	return table
}

// forDownload adds the columns of the gas and its CO2 equivalent if the page shows either.
func (p Page) forDownload(o engine.Options) engine.Options {
	if p.Project.View.Quantity != "" {
		o.GWP = p.GWP().ID
	}
	return o
}

// Tables returns the period's table by region, and the user's own grouping if it is another.
func (p Page) Tables() []view.Block {
	if !p.IsCurrent() {
		return nil
	}
	own := p.tableOptions()
	byRegion := own
	byRegion.By, byRegion.Where = []string{"region", "period"}, map[string]string{"period": p.Period}
	tables := []view.Block{p.table("region-table", byRegion)}
	if own.Where == nil || !slices.Equal(own.By, byRegion.By) {
		tables = append(tables, p.table("result-table", own))
	}
	return tables
}

func (p Page) table(id string, o engine.Options) *view.Group {
	answer := session.AskAbout(p.Session, id, tableJob, p.Project.Inputs(), o)
	if answer.Ready {
		o = answer.In
	}
	return view.Section(p.tableTitle(o), answer.Blocks(p.Session, id, func() []view.Block {
		blocks := []view.Block{RowsTable(p.Session, id, o, answer.Out.Rows, answer.Out.Total)}
		if o.Where == nil && !slices.Contains(o.By, "period") {
			blocks = append(blocks, view.Hint(p.T("Each value is the annual mean over the periods present.", "各数值均为现有时期的年均值。")))
		}
		if answer.Out.Count > mostTableRows {
			blocks = append(blocks, view.Hint(p.T("These are the first %s of %s rows. The download has all.", "此处仅显示前 %s 行（共 %s 行），全部数据请下载。", words.Count(mostTableRows), words.Count(answer.Out.Count))))
		}
		return blocks
	}))
}

func (p Page) tableTitle(o engine.Options) string {
	keys, title := shownKeys(o), p.T("Emission", "排放量")
	if len(keys) > 0 && keys[0] == "region" {
		keys, title = keys[1:], p.T("Emission %s", "%s排放量", figures.ByWhat(p.Session, p.Regions()))
	}
	for i, key := range keys {
		keys[i] = strings.ToLower(p.KeyTitle(key))
	}
	if len(keys) > 0 {
		title = p.T("%s, by %s", "%s（按%s）", title, p.And(keys))
	}
	return phrase.Title(p.Session, title, o.Where["period"])
}
