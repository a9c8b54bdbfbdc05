package scenarios

import (
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

type action struct {
	first       engine.Change
	name, value string
}

func actions(s *session.Session) []action {
	return []action{
		{starters[0], s.T("Change N", "增减施氮量"), s.T("Change N by, %%", "施氮量增减（%%）")},
		{starters[1], s.T("Cap the N rate", "设定施氮上限"), s.T("Cap N at, kg/ha", "施氮上限（kg/ha）")},
		{engine.Change{Action: "regime", Value: 100, To: "F-D-F-M"}, s.T("Shift water regime", "改变稻田水分管理"), s.T("Paddy moved, %%", "转换比例（%%）")},
		{engine.Change{Action: "precipitation", Value: 10}, s.T("Change precipitation", "增减降水量"), s.T("Precipitation by, %%", "降水量增减（%%）")},
		{engine.Change{Action: "straw", Value: 80}, s.T("Return straw", "秸秆还田"), s.T("Straw returned, %%", "秸秆还田比例（%%）")},
	}
}

func (p *page) editor() view.Block {
	scenario := &p.all[p.chosen]
	changes := view.Lead()
	for i := range scenario.Changes {
		changes.Blocks = append(changes.Blocks, p.changeControls(i))
	}
	invitation := p.T("Then also:", "继续叠加：")
	if p.isExample {
		invitation = p.T("This is an example. Edit it, or start your own:", "以上为示例，可直接修改，也可另选：")
	}
	adders := &view.Group{Class: "row tight", Blocks: []view.Block{view.Hint(invitation)}}
	for _, a := range actions(p.Session) {
		adders.Blocks = append(adders.Blocks, view.Button("add-"+a.first.Action, a.name, func() {
			if p.isExample {
				scenario.Changes = nil
			}
			scenario.Changes = append(scenario.Changes, a.first)
		}).Then(p.save).Quiet())
	}
	return &view.Group{ID: "scenario-editor", Class: "panel", Blocks: []view.Block{changes, adders, p.naming()}}
}

func (p *page) naming() view.Block {
	if p.isExample {
		return &view.Group{}
	}
	return view.Toolbar(
		view.Input("scenario-name", p.T("Name", "名称"), &p.all[p.chosen].Name).Then(p.save),
		view.Button("remove-scenario", p.T("Remove this scenario", "删除此情景"), func() { p.removeChanges(0, len(p.all[p.chosen].Changes)) }).Quiet(),
		view.Hint(p.T("The other tabs keep showing the baseline.", "其他页面仍显示基准结果。")))
}

// removeChanges takes the scenario too if it leaves none, and then offers it back.
func (p *page) removeChanges(first, end int) {
	scenario := &p.all[p.chosen]
	if scenario.Changes = slices.Delete(scenario.Changes, first, end); len(scenario.Changes) > 0 {
		p.save()
		return
	}
	p.Undoably(p.T("The scenario has been removed.", "已删除该情景。"), p.save)
}

func (p *page) changeControls(index int) view.Block {
	id, all, c := "change-"+strconv.Itoa(index), actions(p.Session), &p.all[p.chosen].Changes[index]
	a := all[max(0, slices.IndexFunc(all, func(a action) bool { return a.first.Action == c.Action }))]
	controls := view.Row(view.Number(id+"-value", a.value, c.Value, func(value float64) { c.Value = value }).Then(p.save))
	add := func(key, label string, value *string, choices []view.Option) {
		controls.Blocks = append(controls.Blocks, view.Select(id+"-"+key, label, value, choices).Then(p.save))
	}
	switch c.Action {
	case "regime":
		var regimes []view.Option
		for _, code := range picker.Regimes {
			regimes = append(regimes, view.Option{Value: code, Label: phrase.Regime(p.Session, code)})
		}
		add("from", p.T("From", "原方式"), &c.From, append(view.Options("", p.T("All", "全部")), regimes...))
		add("to", p.T("To", "改为"), &c.To, regimes)
	case "n", "cap":
		add("source", p.T("Source", "氮源"), &c.Source, picker.AnyOf(p.Session, "source", picker.Sources, c.Source))
		add("land", p.KeyTitle("land"), &c.Land, picker.AnyOf(p.Session, "land", picker.Lands, c.Land))
	}
	const mostChoices = 400
	if regions, _ := question.Coverage(p.Session); len(regions) > mostChoices {
		controls.Blocks = append(controls.Blocks, view.Input(id+"-region", p.KeyTitle("region"), &c.Region).Then(p.save))
	} else {
		add("region", p.KeyTitle("region"), &c.Region, picker.AnyOf(p.Session, "region", regions, c.Region))
	}
	add("period", p.KeyTitle("period"), &c.Period, picker.AnyOf(p.Session, "period", picker.PeriodsAndDecades(p.Session), c.Period))
	if !p.isExample {
		controls.Blocks = append(controls.Blocks, view.Button(id+"-remove", p.T("Remove", "删除"), func() { p.removeChanges(index, index+1) }).Quiet())
	}
	return controls
}
