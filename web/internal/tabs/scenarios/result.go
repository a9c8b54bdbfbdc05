package scenarios

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// outcome is one scenario over all periods.
type outcome struct {
	Totals           *engine.Result
	Regions, Sources []part
}

// part is what a scenario does to one region or source in one period. Hundreds travel at once, so its JSON is short.
type part struct {
	Name         string  `json:"n"`
	Period       string  `json:"p"`
	BaselineKg   float64 `json:"b"`
	DifferenceKg float64 `json:"d"`
}

var scenarioJob = job.Define("scenario", func(c *job.Context, o engine.Options) (out outcome, err error) {
	o.By, o.PerGrain = []string{"period"}, false
	if out.Totals, err = question.Calculate(c, o); err != nil {
		return out, err
	}
	if out.Regions, err = partsBy(c, o, "region"); err != nil {
		return out, err
	}
	out.Sources, err = partsBy(c, o, "source")
	return out, err
})

func partsBy(c *job.Context, o engine.Options, key string) (parts []part, err error) {
	o.By = []string{key, "period"}
	result, err := question.Calculate(c, question.WithoutIntervals(o))
	if err != nil {
		return nil, err
	}
	for i := range result.Rows {
		row := &result.Rows[i]
		parts = append(parts, part{row.Key(key), row.Key("period"), *row.BaselineKg, *row.DifferenceKg})
	}
	return parts, nil
}

// results holds what is known of every scenario. Each has a question of its own, so that one's failure spares the others.
type results struct {
	*page
	timeline.Timeline
	answers []*session.Answer[engine.Options, outcome]
}

func (p *page) ask(t timeline.Timeline) results {
	r := results{page: p, Timeline: t}
	for i, scenario := range p.all {
		o := p.Project.Options
		o.Scenario = scenario.Changes
		r.answers = append(r.answers, session.AskAbout(p.Session, "scenario-"+strconv.Itoa(i), scenarioJob, p.Project.Inputs(), o))
	}
	return r
}

// total returns a scenario's row for a period; nil if it has none, or only that of an earlier question that has since failed.
func (r results) total(index int, period string) *engine.Row {
	answer := r.answers[index]
	if !answer.Ready || answer.Failure != "" {
		return nil
	}
	rows := answer.Out.Totals.Rows
	if at := slices.IndexFunc(rows, func(row engine.Row) bool { return row.Key("period") == period }); at >= 0 {
		return &rows[at]
	}
	return nil
}

// name calls a scenario by the changes that its answer is of, unless the user has named it.
func (r results) name(index int) string {
	scenario := r.all[index]
	if answer := r.answers[index]; answer.Ready && answer.Failure == "" {
		scenario.Changes = answer.In.Scenario
	}
	return nameOf(r.Session, scenario)
}

// label tells apart scenarios of the same name.
func (r results) label(index int) string {
	if len(r.all) == 1 {
		return r.name(index)
	}
	return r.T("%s: %s", "%s：%s", letter(index), r.name(index))
}

func letter(index int) string { return string(rune('A' + index)) }

func changePct(differenceKg, baselineKg float64) float64 {
	if baselineKg == 0 {
		return math.NaN()
	}
	return 100 * differenceKg / baselineKg
}

func (r results) change(total *engine.Row) string {
	if *total.BaselineKg == 0 {
		return r.Scale(*total.DifferenceKg).Text(*total.DifferenceKg)
	}
	return phrase.Change(r.Session, changePct(*total.DifferenceKg, *total.BaselineKg))
}

func (r results) warnings(index int) []string {
	if r.total(index, r.Period) != nil {
		return phrase.WarningsOf(r.Session, "warnings-"+letter(index), r.answers[index].In, r.answers[index].Out.Totals, r.Period)
	}
	return nil
}

// withoutStale shows an answer's failure alone: the last good result would be of another scenario.
func (r results) withoutStale(index int, id string, build func() []view.Block) view.Block {
	answer := *r.answers[index]
	answer.Ready = answer.Ready && answer.Failure == ""
	return answer.Blocks(r.Session, id, build)
}

func (r results) headline() view.Block {
	return r.withoutStale(r.chosen, "scenario", func() []view.Block {
		total := r.total(r.chosen, r.Period)
		if total == nil {
			return phrase.NothingCovered(r.Session, nil)
		}
		scale := r.Scale(max(total.N2ONKg, *total.BaselineKg))
		opening := r.T("With %s, the emission%s changes by ", "若%s，%s排放量变化 ", r.name(r.chosen), phrase.Within(r.Session, r.Period))
		if strings.TrimSpace(r.all[r.chosen].Name) != "" {
			opening = r.T("In the scenario %s, the emission%s changes by ", "在“%s”情景下，%s排放量变化 ", r.name(r.chosen), phrase.Within(r.Session, r.Period))
		}
		return []view.Block{view.Lead(
			view.Headline("headline", opening, r.change(total), r.T(".", "。")),
			&view.Text{ID: "difference", Class: "hint", Text: r.T("That is %s %s%s: from %s to %s.", "变化量为 %s %s%s，即由 %s 变为 %s。",
				words.Signed(scale.Of(*total.DifferenceKg)), scale.Unit, phrase.Interval(r.Session, scale, total.DifferenceLowerKg, total.DifferenceUpperKg),
				words.Number(scale.Of(*total.BaselineKg)), words.Number(scale.Of(total.N2ONKg)))},
			phrase.Warnings("warnings", r.warnings(r.chosen)))}
	})
}

func (r results) controls() view.Block {
	add := view.Button("add-scenario", r.T("Add a scenario", "添加对比情景"), r.addScenario)
	add.Disabled = len(r.all) == project.MostScenarios
	return view.Toolbar(timeline.Slider(r.Session, "period", r.Period, r.Periods), add)
}

func (r results) download() view.Block {
	o := r.Project.Options
	o.Scenario, o.By = r.all[r.chosen].Changes, []string{"region", "period"}
	return view.Row(view.Button("download-scenario", r.T("Download CSV", "下载 CSV"), func() { session.Save(r.Session, question.TableCSV, o, "cropn2o-scenario.csv") }),
		view.Hint(r.T("All regions and periods of: %s", "“%s”情景下各地区、各时期的结果", r.name(r.chosen))))
}

// cards sets several scenarios side by side, and chooses among them.
func (r results) cards() view.Block {
	cards := &view.Group{Class: "scenarios"}
	if len(r.all) == 1 {
		return cards
	}
	for i, answer := range r.answers {
		change := "…"
		if total := r.total(i, r.Period); total != nil {
			change = r.change(total)
		} else if answer.Failure != "" {
			change = r.T("No result", "无法计算")
		}
		card := &view.Group{ID: "scenario-" + letter(i), Class: "card", Blocks: []view.Block{
			view.Button("choose-scenario-"+letter(i), r.label(i), func() { r.chosen = i }).Then(r.save).Quiet(), &view.Text{Class: "figure", Text: change},
		}}
		if i == r.chosen {
			card.Class = "card current"
		}
		cards.Blocks = append(cards.Blocks, card)
	}
	return cards
}

// summary lists every scenario with its changes and its result.
func (r results) summary() view.Block {
	scale := r.Scale(r.Total.N2ONKg)
	table := &view.Table{ID: "scenario-table", Label: r.T("Scenarios", "情景"), Header: []string{
		r.T("Scenario", "情景"), r.T("Changes", "情景设定"), r.PerYear(scale.Unit), r.T("Difference", "变化量"), r.T("Its 95 %% interval", "变化量的 95%% 区间"), r.T("Change", "变化率"),
	}}
	table.Add(r.T("Baseline", "基准"), r.Label("period", r.Period), scale.Of(r.Total.N2ONKg), view.Cell{IsNumber: true, Number: math.NaN()}, "", "")
	for i, scenario := range r.all {
		total := r.total(i, r.Period)
		if total == nil {
			continue
		}
		limits := ""
		if total.DifferenceLowerKg != nil {
			limits = r.Range(scale.Of(*total.DifferenceLowerKg), scale.Of(*total.DifferenceUpperKg))
		}
		table.Add(strings.TrimSpace(letter(i)+" "+scenario.Name), describe(r.Session, scenario.Changes), scale.Of(total.N2ONKg), scale.Of(*total.DifferenceKg), limits, r.change(total))
	}
	return table
}

// notes shows those that the scenario adds to the baseline's, such as that a change matches nothing.
func (r results) notes() view.Block {
	hints := view.Lead()
	if r.total(r.chosen, r.Period) == nil {
		return hints
	}
	assumptions := phrase.Weighing(phrase.NotesOf(r.answers[r.chosen].Out.Totals.WeighedNotes, r.Period), "assumption")
	for _, note := range phrase.Without(assumptions, r.Totals.Notes...) {
		hints.Blocks = append(hints.Blocks, view.Hint(note))
	}
	return hints
}
