// Package report is the Report tab.
package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/figures"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/tabs/factors"
	"github.com/cropn2o/cropn2o/web/internal/tabs/results"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab lays the results out for print, with all that a reader needs to repeat them.
var Tab = session.Tab{ID: "report", Title: func(l words.Language) string { return l.T("Report", "报告") }, View: show, InHeader: true}

func show(s *session.Session) []view.Block {
	if len(s.Project.WithRole("")) == 0 {
		return phrase.NoData(s)
	}
	answer := question.AskOverview(s)
	return []view.Block{answer.Blocks(s, "report", func() []view.Block {
		result, o := answer.Out.Totals, answer.In.Options
		periods := question.KeysOf(result.Rows, "period")
		if len(periods) == 0 {
			return phrase.NothingCovered(s, result.Notes)
		}
		period := picker.Choose(s.Project.View.Period, periods)
		o.By = []string{"period"}
		byPeriod, used := results.RowsTable(s, o, result.Rows), factors.Table(s, "report-factors", result.Factors)
		byPeriod.Header, byPeriod.PageSize, used.PageSize = byPeriod.Header[:len(byPeriod.Header)-1], len(result.Rows), len(result.Factors)
		for i, row := range byPeriod.Rows {
			byPeriod.Rows[i] = row[:len(row)-1] // without its button
		}
		var hashes []string
		for _, input := range result.Inputs {
			hashes = append(hashes, words.Clip(input.Name, 100)+": "+input.SHA256)
		}
		fromStatistics := slices.ContainsFunc(session.Ask(s, question.Reading, struct{}{}).Out, func(t engine.Table) bool { return t.Kind == "statistics" })
		return []view.Block{
			view.Row(view.Button("print", s.T("Print, or save as PDF", "打印或另存为 PDF"), func() { s.Call("print", nil, nil) }).Primary()),
			results.Headline(s, answer, period), figures.Regions(s, answer, period, periods), figures.Series(s, answer),
			view.Section(s.T("Totals", "总量"), byPeriod),
			view.Section(s.T("Methods", "方法"), &view.Text{ID: "methods-paragraph", Text: methodsParagraph(s, answer.In.Options, result, fromStatistics)}, used),
			s.Notes("notes", result.Notes),
			&view.List{ID: "references", Title: s.T("References", "参考文献"), Items: references(s, answer, fromStatistics)},
			&view.List{ID: "hashes", Title: s.T("Inputs (SHA-256), computed by CropN2O %s", "输入文件（SHA-256），由 CropN2O %s 计算", result.Version), Items: hashes},
		}
	})}
}

func methodsParagraph(s *session.Session, o engine.Options, result *engine.Result, fromStatistics bool) string {
	method := s.Method(o.Method)
	sentences := []string{s.T("N₂O emissions from cropland were computed with CropN2O %s by method %s, as N₂O-N = %s, with the factors listed below.",
		"农田 N₂O 排放用 CropN2O %s 按方法 %s 计算，即 N₂O-N = %s，所用因子列于下表。", result.Version, s.MethodTitle(o), method.Equation)}
	add := func(applies bool, sentence string) {
		if applies {
			sentences = append(sentences, sentence)
		}
	}
	add(slices.ContainsFunc(result.Factors, func(f engine.Factor) bool { return strings.HasPrefix(f.ID, "own/") }), s.T("Factors of our own replaced the method's where they matched.", "在匹配之处，以自定义因子取代了方法自带的因子。"))
	add(fromStatistics, s.T("Where the input was statistics, N applied came from the nitrogen budget of Gao et al. (2011).", "输入为统计数据时，施氮量按 Gao 等（2011）的氮收支算得。"))
	add(fromStatistics && len(o.Parameters) > 0, s.T("%d of its parameters were changed, as the notes list.", "其中 %d 个参数作了修改，见说明。", len(o.Parameters)))
	add(o.Indirect, s.T("Indirect emissions from volatilisation and leaching are included.", "结果包含挥发和淋溶引起的间接排放。"))
	add(!o.Indirect, s.T("Only direct emissions are counted.", "结果仅含直接排放。"))
	add(result.Uncertainty == "propagation", s.T("95 %% intervals come from first-order error propagation.", "95%% 区间由一阶误差传递得到。"))
	add(result.Uncertainty == "montecarlo", s.T("95 %% intervals come from %s Monte Carlo draws (seed %d).", "95%% 区间由 %s 次蒙特卡洛抽样得到（种子 %d）。", words.Count(result.Draws), *cmp.Or(result.Seed, new(int64))))
	if result.Uncertainty != "none" {
		var rules []string
		for _, rule := range o.Activities {
			rules = append(rules, strings.TrimSpace(fmt.Sprintf("%s %s ±%g %%", rule.Source, rule.Period, rule.Pct)))
		}
		_, meaning := phrase.Correlation(s, result.Correlation)
		add(true, s.T("Each factor is one random quantity wherever it is used. Activity data have a 95 %% half-width of %g %%, unless a row gives its own.",
			"每个因子无论用于何处均视为同一随机量。活动数据的 95%% 区间半宽为 %g%%（数据行另有给定者除外）。", *cmp.Or(o.ActivityPct, new(25.0))))
		add(rules != nil, s.T("Exceptions: %s.", "例外：%s。", s.List(rules)))
		add(true, meaning)
	}
	add(true, s.T("N₂O is N₂O-N × 44/28, and CO₂ equivalents use a 100-year GWP of %g (IPCC %s).", "N₂O = N₂O-N × 44/28；CO₂ 当量采用 100 年 GWP %g（IPCC %s）。", s.GWP().Value, s.GWP().Report))
	if s.Language == "zh" {
		return strings.Join(sentences, "")
	}
	return strings.Join(sentences, " ")
}

// references cites the method, the budget, and every paper that lent a factor.
func references(s *session.Session, answer *question.OverviewAnswer, fromStatistics bool) []string {
	cited := []string{s.Method(answer.In.Options.Method).Reference}
	if fromStatistics {
		cited = append(cited, s.Method("gao2011").Reference)
	}
	for _, f := range answer.Out.Totals.Factors {
		owner, _, _ := strings.Cut(f.ID, "/")
		if reference := s.Method(owner).Reference; reference != "" && !strings.HasPrefix(answer.In.Options.Method, owner) {
			cited = append(cited, reference)
		}
	}
	return append(question.Distinct(cited), s.T("Data: %s.", "数据：%s。", s.DataCredit(answer.Files)))
}
