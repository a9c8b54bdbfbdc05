package figures

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/picker"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// What the results' map can show, other than the chosen period.
const (
	showsPanels = "panels"
	showsChange = "change"
	mostPanels  = 6
)

func (r regional) shows() string {
	if len(r.periods) < 2 {
		return ""
	}
	return r.Project.Figures.MapShows
}

// drawMap draws one period, several as panels, or the change between two.
func (r regional) drawMap(period string, controls []view.Block) view.Block {
	m := mapping{unit: r.metric.Unit, regions: r.regions, measure: r.metric.id, chosen: r.Project.View.Region, moreOptions: r.periodOptions}
	title := r.title()
	var figure *view.Figure
	switch r.shows() {
	case showsChange:
		figure = r.change(&m, title)
	case showsPanels:
		figure = r.panels(&m, title, r.panelPeriods())
	default:
		figure = r.panels(&m, title, []string{period})
	}
	if figure.Controls, figure.OnPick = controls, r.pick; r.shows() != "" && controls != nil {
		figure.Controls = controls[1:] // the slider would move nothing
	}
	return drawMap(r.Session, figure, m)
}

func (r regional) panels(m *mapping, title string, periods []string) *view.Figure {
	m.allValues = make([]float64, len(r.answer.Out.Regions))
	for i := range m.allValues {
		m.allValues[i] = r.metric.of(&r.answer.Out.Regions[i])
	}
	for _, period := range periods {
		panel := chart.Panel{Title: r.Label("period", period)}
		for _, row := range r.rowsOf(period) {
			tip := r.valueText(row)
			if period != "" {
				tip = r.T("%s: %s", "%s：%s", panel.Title, tip)
			}
			panel.Areas = append(panel.Areas, chart.Area{Name: row.Region, Value: r.metric.of(row), Tip: tip, Warning: row.Warning})
		}
		m.panels = append(m.panels, panel)
	}
	figure := r.figure("map", title, periods...)
	figure.Data = func() *view.Table { return r.table(periods) }
	if len(periods) > 1 {
		var keys []string
		for i, panel := range m.panels {
			keys = append(keys, "("+string(rune('a'+i))+") "+panel.Title)
		}
		figure.Title = listed(r.Session, title, periods)
		figure.Period, figure.Caption = strings.Join(periods, "-"), r.Sentences(r.T("%s.", "%s。", r.List(keys)), figure.Caption)
	}
	return figure
}

// table lists the periods' rows one after the other.
func (r regional) table(periods []string) *view.Table {
	var bars []chart.Bar
	var periodOf []string
	for _, period := range periods {
		more, _ := r.bars(period)
		bars, periodOf = append(bars, more...), append(periodOf, slices.Repeat([]string{period}, len(more))...)
	}
	table := BarTable(r.Session, r.KeyTitle("region"), r.metric.Unit, bars)
	if len(periods) > 1 {
		return withPeriods(r.Session, table, periodOf)
	}
	return table
}

// change leaves a region without data if it lacks either period.
func (r regional) change(m *mapping, title string) *view.Figure {
	from, to := r.changePeriods()
	before := map[string]*question.Regional{}
	for _, row := range r.rowsOf(from) {
		before[row.Region] = row
	}
	table := &view.Table{Header: []string{r.KeyTitle("region"), r.T("Change, %s", "变化量（%s）", m.unit), r.T("Change, %%", "变化率（%%）"), r.Label("period", from), r.Label("period", to)}}
	var areas []chart.Area
	for _, row := range r.rowsOf(to) {
		earlier := before[row.Region]
		if earlier == nil {
			continue
		}
		first, second := r.metric.of(earlier), r.metric.of(row)
		change, changePct := second-first, math.NaN()
		if math.Abs(change) < 1e-12*math.Abs(first) { // rounding, which must not get a colour
			change = 0
		}
		tip := words.Signed(change) + " " + m.unit
		if first > 0 {
			changePct = 100 * change / first
			tip += r.T(" (%s %%)", "（%s%%）", words.Signed(changePct))
		}
		tip += "\n" + r.T("%s: %s", "%s：%s", r.Label("period", from), words.Number(first)) + "\n" + r.T("%s: %s", "%s：%s", r.Label("period", to), words.Number(second))
		areas = append(areas, chart.Area{Name: row.Region, Value: change, Tip: tip, Warning: strings.Join(warningsOf(earlier.Warning, row.Warning), " ")})
		m.allValues = append(m.allValues, change)
		table.Add(r.Label("region", row.Region), change, changePct, first, second)
	}
	AddWarnings(r.Session, table, func(row int) string { return areas[row].Warning })
	m.panels, m.aroundZero, m.measure = []chart.Panel{{Areas: areas}}, true, m.measure+" "+showsChange
	figure := r.figure("map", r.T("Change in %s", "%s的变化", title), from, to)
	figure.Variant = showsChange
	figure.Subtitle = r.T("%s; %s minus %s", "%s；%s 减 %s", m.unit, r.Label("period", to), r.Label("period", from))
	figure.Data = func() *view.Table { return table }
	return figure
}

// panelPeriods returns the user's choice, as far as the data have it; otherwise the first, the middle and the last sound period.
func (r regional) panelPeriods() []string {
	chosen := slices.DeleteFunc(slices.Clone(r.periods), func(period string) bool { return !slices.Contains(r.Project.Figures.Panels, period) })
	if len(chosen) < 2 {
		sound := r.soundPeriods()
		return slices.Compact([]string{sound[0], sound[len(sound)/2], sound[len(sound)-1]})
	}
	return chosen[:min(len(chosen), mostPanels)]
}

// soundPeriods lists those whose total rests on no gap in the statistics; all, if fewer than two are left.
func (r regional) soundPeriods() (sound []string) {
	for i := range r.answer.Out.Totals.Rows {
		if row := &r.answer.Out.Totals.Rows[i]; row.Gap == "" {
			sound = append(sound, row.Key("period"))
		}
	}
	if len(sound) < 2 {
		return r.periods
	}
	return sound
}

// changePeriods returns the user's choice, or else the first and the last sound period.
func (r regional) changePeriods() (from, to string) {
	settings, sound := r.Project.Figures, r.soundPeriods()
	from, to = sound[0], sound[len(sound)-1]
	if slices.Contains(r.periods, settings.ChangeFrom) {
		from = settings.ChangeFrom
	}
	if slices.Contains(r.periods, settings.ChangeTo) {
		to = settings.ChangeTo
	}
	return from, to
}

// periodOptions builds the choice between one period, panels and the change.
func (r regional) periodOptions() []view.Block {
	if len(r.periods) < 2 {
		return nil
	}
	settings, choices := &r.Project.Figures, picker.Labelled(r.Session, "period", r.periods)
	row := view.Row(view.Segments("map-shows", r.T("Show", "显示"), &settings.MapShows, view.Options(
		"", r.T("One period", "单个时期"), showsPanels, r.T("Panels", "多时期并列"), showsChange, r.T("Change", "两期变化"))))
	switch r.shows() {
	case showsChange:
		from, to := view.Select("map-from", r.T("From", "从"), &settings.ChangeFrom, choices), view.Select("map-to", r.T("to", "到"), &settings.ChangeTo, choices)
		from.Value, to.Value = r.changePeriods()
		row.Blocks = append(row.Blocks, from, to)
	case showsPanels:
		shown, boxes := r.panelPeriods(), &view.Group{Class: "row periods"}
		for i, period := range r.periods {
			isShown := slices.Contains(shown, period)
			box := view.Checkbox("map-panel-"+strconv.Itoa(i), choices[i].Label, &isShown).Then(func() {
				if settings.Panels = slices.DeleteFunc(shown, func(other string) bool { return other == period }); isShown {
					settings.Panels = append(settings.Panels, period)
				}
			})
			box.Disabled = isShown && len(shown) == 2 || !isShown && len(shown) == mostPanels
			boxes.Blocks = append(boxes.Blocks, box)
		}
		return []view.Block{row, boxes}
	}
	return []view.Block{row}
}
