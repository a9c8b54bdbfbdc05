// Package factors is the Factors tab.
package factors

import (
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab shows the method's numbers, and lets the user replace them and the budget's.
var Tab = session.Tab{ID: "factors", Title: func(l words.Language) string { return l.T("Factors", "因子") }, View: show}

func show(s *session.Session) []view.Block {
	o := s.Project.Options
	method := s.Method(o.Method)
	factors := method.Factors
	for _, v := range method.Variants {
		if v.ID == o.Variant {
			factors = v.Factors
		}
	}
	if o.Indirect {
		factors = slices.Concat(factors, method.Indirect)
	}
	published := view.Section(method.Name, view.Paragraph("N₂O-N = "+method.Equation), Table(s, "method-factors", factors), view.Hint(method.Reference))
	if method.Caveat != "" {
		published.Blocks = append(published.Blocks, view.Hint(method.Caveat))
	}
	return []view.Block{published, ownFactors(s), runningTotal(s), budgetParameters(s)}
}

// Table lists factors with their sources.
func Table(s *session.Session, id string, factors []engine.Factor) *view.Table {
	table := &view.Table{ID: id, Label: s.T("Factors", "因子"), Header: []string{s.T("Factor", "因子"), s.T("Value", "数值"), s.T("Unit", "单位"), s.T("95 %% interval", "95%% 区间"), s.T("Source", "出处")}}
	for _, f := range factors {
		limits := s.Range(f.Lower, f.Upper)
		if f.Lower == f.Upper {
			limits = s.T("none given", "未给出")
		}
		table.Add(f.Name, view.Cell{Text: words.Exact(f.Value), IsNumber: true, Number: f.Value}, f.Unit, limits, phrase.FactorSource(s, f))
	}
	return table
}

// runningTotal shows at once what an edit does, or what is wrong with it.
func runningTotal(s *session.Session) view.Block {
	if len(s.Project.WithRole("")) == 0 {
		return nil
	}
	answer := session.AskAbout(s, "running-total", question.Totals, s.Project.Inputs(), question.Baseline(s))
	return answer.Blocks(s, "factors", func() []view.Block {
		period := picker.Choose(s.Project.View.Period, question.KeysOf(answer.Out.Rows, "period"))
		for _, row := range answer.Out.Rows {
			if scale := s.Scale(row.N2ONKg); row.Key("period") == period {
				return []view.Block{
					view.Headline("headline", s.T("With these numbers, the emission%s is ", "按这些数值，%s排放为 ", phrase.Within(s, period)), scale.Text(row.N2ONKg), phrase.Interval(s, scale, row.LowerKg, row.UpperKg)),
					s.Notes("notes", slices.DeleteFunc(slices.Clone(answer.Out.Notes), func(note string) bool { return !strings.Contains(note, project.OwnFactorFile) })),
				}
			}
		}
		return phrase.NothingCovered(s, answer.Out.Notes)
	})
}

func ownFactors(s *session.Session) view.Block {
	p := s.Project
	table := &view.Table{ID: "own-factors", Label: s.T("Your own factors", "自定义因子"), PageSize: 50, Header: []string{
		s.T("Line", "行"), s.KeyTitle("region"), s.KeyTitle("land"), s.KeyTitle("water_regime"), s.KeyTitle("crop"), s.KeyTitle("source"),
		s.T("Factor, %%", "因子，%%"), s.T("Lower, %%", "下限，%%"), s.T("Upper, %%", "上限，%%"), s.T("Background, kg/ha", "背景排放，kg/ha"), s.T("Reference", "文献"), s.T("Remove", "删除"),
	}}
	for i := range p.OwnFactors {
		f, id := &p.OwnFactors[i], "own-"+strconv.Itoa(i)+"-"
		field := func(column int, name string, value *string) *view.Control {
			return view.Input(id+name, table.Header[column], value).Unlabelled()
		}
		choice := func(column int, key string, value *string, values ...string) *view.Control {
			return view.Select(id+key, table.Header[column], value, picker.AnyOf(s, key, values, *value)).Unlabelled()
		}
		table.Add(i+2, field(1, "region", &f.Region), choice(2, "land", &f.Land, "upland", "paddy"), choice(3, "water_regime", &f.WaterRegime, "F", "F-D-F", "F-D-F-M"),
			field(4, "crop", &f.Crop), choice(5, "source", &f.Source, picker.Sources...), field(6, "ef", &f.EFPct), field(7, "lower", &f.LowerPct), field(8, "upper", &f.UpperPct),
			field(9, "background", &f.BackgroundKgHa), field(10, "reference", &f.Reference),
			view.Button(id+"remove", s.T("Remove", "删除"), func() { p.OwnFactors = slices.Delete(p.OwnFactors, i, i+1) }).Quiet())
	}
	section := view.Section(s.T("Your own factors", "自定义因子"), view.Hint(s.T(
		"The most specific line that matches a row replaces the method's factor. A blank key matches everything. You can also drop a factor table on the page.",
		"与数据行匹配的最具体的一行将取代方法自带的因子。留空的键匹配所有行。也可以把因子表拖放到页面上。")))
	buttons := view.Row(view.Button("add-factor", s.T("Add a factor", "添加因子"), func() { p.OwnFactors = append(p.OwnFactors, project.OwnFactor{}) }))
	if len(p.OwnFactors) > 0 {
		section.Blocks = append(section.Blocks, table)
	}
	if typed := p.OwnFactorTable(); typed != nil {
		buttons.Blocks = append(buttons.Blocks, view.Button("download-factors", s.T("Download CSV", "下载 CSV"), func() { s.Download(project.OwnFactorFile, typed) }))
	}
	section.Blocks = append(section.Blocks, buttons)
	return section
}

func budgetParameters(s *session.Session) view.Block {
	o := &s.Project.Options
	table := &view.Table{ID: "parameters", Label: s.T("Nitrogen budget", "氮收支"), Header: []string{s.T("Parameter", "参数"), s.T("Value", "数值"), s.T("Unit", "单位"), s.T("Default", "默认值"), s.T("Source", "出处")}}
	for _, p := range s.Catalogue.Parameters {
		value, isChanged := o.Parameters[p.ID]
		var fallback any = words.Exact(p.Default)
		if isChanged {
			fallback = view.Button("reset-"+p.ID, s.T("Reset to %s", "恢复为 %s", fallback), func() { delete(o.Parameters, p.ID) }).Quiet()
		} else {
			value = p.Default
		}
		table.Add(p.Name, view.Number("parameter-"+p.ID, p.Name, value, func(value float64) {
			if o.Parameters == nil {
				o.Parameters = map[string]float64{}
			}
			if o.Parameters[p.ID] = value; value == p.Default {
				delete(o.Parameters, p.ID)
			}
		}).Unlabelled(), p.Unit, fallback, p.Source)
	}
	reset := view.Button("reset-parameters", phrase.Counting(s.T("Reset all", "全部恢复默认"), len(o.Parameters)), func() { o.Parameters = nil })
	reset.Disabled = len(o.Parameters) == 0
	return view.Section(s.T("Nitrogen budget", "氮收支"), view.Hint(s.T("These turn statistics into N applied. Activity tables do not use them.", "这些参数用于由统计数据算出施氮量，不影响活动数据表。")), table, view.Row(reset))
}
