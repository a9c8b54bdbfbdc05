package factors

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// usedParametersJob lists the IDs of the parameters that the statistics meet.
var usedParametersJob = job.Define("used-parameters", func(c *job.Context, _ struct{}) ([]string, error) {
	o := engine.Options{Method: question.MethodForAnyData}
	data, err := c.Prepare(&o)
	if err != nil || !question.HasStatistics(data.Tables()) {
		return nil, err
	}
	const mostTerms = 8000 // more than twenty years of all provinces
	working, err := data.Explain(o, mostTerms)
	if err != nil {
		return nil, err
	}
	return working.Parameters, nil
}).Aside()

// parameters lists the budget's, first those that the data use.
func (p page) parameters() view.Block {
	o := &p.Project.Options
	var usedIDs []string
	isKnown := false
	if len(p.Project.WithRole("")) > 0 {
		answer := session.Ask(p.Session, usedParametersJob, struct{}{})
		usedIDs, isKnown = answer.Out, answer.Ready && answer.Failure == ""
	}
	var used, unused []engine.Parameter
	for _, parameter := range p.Catalogue.Parameters {
		if slices.Contains(usedIDs, parameter.ID) {
			used = append(used, parameter)
		} else {
			unused = append(unused, parameter)
		}
	}
	section := view.Section(p.T("Nitrogen budget", "氮投入核算参数"), view.Hint(p.T("These turn statistics into N applied. Activity tables do not use them.", "这些参数用于由统计数据推算施氮量，对活动数据表不起作用。")))
	inUse := &view.Group{}
	if used != nil {
		inUse.Blocks = []view.Block{p.parameterTable("parameters", used)}
	}
	title := p.T("Parameters that these data do not use (%d)", "当前数据未用到的参数（%d 项）", len(unused))
	if !isKnown {
		title = p.T("Parameters (%d)", "参数（%d 项）", len(unused))
	}
	others := p.unlessSearching("unused-parameters", title, func() []view.Block {
		return []view.Block{p.parameterTable("other-parameters", unused)}
	})
	if section.Blocks = append(section.Blocks, inUse, others); len(o.Parameters) > 0 {
		section.Blocks = append(section.Blocks, view.Row(view.Button("reset-parameters", phrase.Counting(p.T("Reset all", "全部恢复默认"), len(o.Parameters)), func() {
			p.Undoably(p.T("The budget has its default parameters again.", "氮投入核算参数已恢复默认值。"), func() { o.Parameters = nil })
		})))
	}
	return section
}

func (p page) parameterTable(id string, parameters []engine.Parameter) view.Block {
	o := &p.Project.Options
	table := &view.Table{ID: id, Label: p.T("Nitrogen budget", "氮投入核算参数"), Header: []string{p.T("Parameter", "参数"), p.T("Value", "数值"), p.T("Unit", "单位"), p.T("Default", "默认值"), p.T("Source", "出处")}}
	for _, parameter := range parameters {
		if !p.matches(parameter.Name, parameter.Source) {
			continue
		}
		value, isChanged := o.Parameters[parameter.ID]
		var fallback any = words.Exact(parameter.Default)
		if isChanged {
			fallback = view.Button("reset-"+parameter.ID, p.T("Reset to %s", "恢复为 %s", fallback), func() { delete(o.Parameters, parameter.ID) }).Quiet()
		} else {
			value = parameter.Default
		}
		field := view.Number("parameter-"+parameter.ID, parameter.Name, value, func(value float64) {
			if o.Parameters == nil {
				o.Parameters = map[string]float64{}
			}
			if o.Parameters[parameter.ID] = value; value == parameter.Default {
				delete(o.Parameters, parameter.ID)
			}
		})
		table.Add(words.Capitalised(parameter.Name), field.Unlabelled(), parameter.Unit, fallback, parameter.Source)
	}
	return p.orNothingFound(table)
}
