package engine

import (
	"maps"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/budget"
	"github.com/cropn2o/cropn2o/engine/internal/export"
	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/review"
)

// cachedRows holds the activity rows under the latest parameters and rule for gaps.
type cachedRows struct {
	parameters map[string]float64
	gaps       string
	budget     *budget.Budget
	rows       []activity.Row   // the budget's, followed by those that were read
	panel      *inventory.Panel // made by the first inventory
}

func (p *plan) reach() budget.Reach {
	if p.Gaps == "none" {
		return budget.AsGiven
	}
	return budget.Filled
}

func (d *Data) rows(p *plan) (*cachedRows, error) {
	if c := d.budgeted; c != nil && c.gaps == p.Gaps && maps.Equal(c.parameters, p.Parameters) {
		return c, nil
	}
	b, err := budget.New(d.accounts, p.Parameters, p.reach())
	if err != nil {
		return nil, err
	}
	if err := refuseOverlap(b.Rows, d.set.Rows); err != nil {
		return nil, err
	}
	if d.budgeted == nil {
		review.DoubtSharedArable(d.set.Rows)
	}
	rows := d.set.Rows
	if len(b.Rows) > 0 {
		rows = append(slices.Clip(b.Rows), d.set.Rows...)
	}
	if len(rows) == 0 {
		return nil, d.lacksNitrogen()
	}
	d.budgeted = &cachedRows{maps.Clone(p.Parameters), p.Gaps, b, rows, nil}
	return d.budgeted, nil
}

// anyRows returns the rows under whichever settings are at hand; nil if there are none, of which Calc gives the reason.
func (d *Data) anyRows() []activity.Row {
	if d.budgeted == nil {
		if _, err := d.rows(&plan{}); err != nil {
			return nil
		}
	}
	return d.budgeted.rows
}

// refuseOverlap keeps the same land from counting twice, once from statistics and once from an activity table.
func refuseOverlap(budgeted, read []activity.Row) error {
	if len(budgeted) == 0 || len(read) == 0 {
		return nil
	}
	byPeriod := map[activity.Period][]*activity.Class{}
	for i := range budgeted {
		byPeriod[budgeted[i].Period] = append(byPeriod[budgeted[i].Period], budgeted[i].Class)
	}
	checked := map[*activity.Class]bool{}
	for i := range read {
		row := &read[i]
		if checked[row.Class] {
			continue
		}
		checked[row.Class] = true
		for _, other := range byPeriod[row.Period] {
			if other.Region.Contains(row.Region) || row.Region.Contains(other.Region) {
				return msg.At(row.File, int(row.Line), "", msg.T(
					"the N of %s in %s would count twice, because the statistics in %s cover it too. Remove one of the two.",
					"%s %s 的氮将被重复计算，因为 %s 中的统计数据也涵盖了它。请移除其中之一。", row.Region.Label(), row.Period.String(), other.File))
			}
		}
	}
	return nil
}

func (d *Data) lacksNitrogen() error {
	var problems msg.Problems
	for _, s := range d.set.Summaries {
		if s.Kind == "" { // set aside, which a note says
			continue
		}
		text := msg.T("this is a table of %s, which holds no N applied. Add an activity table or statistics with nitrogen fertilizer.",
			"这是 %s 类表格，不含施氮量。请添加活动数据表或含氮肥用量的统计表。", string(s.Kind))
		if s.Kind == input.Statistics {
			text = msg.T("these statistics hold no nitrogen fertilizer (氮肥施用折纯量), which the budget starts from. Add a table that has it.",
				"该统计表不含氮肥施用折纯量，而氮投入核算以它为基础。请添加含该项的表格。")
		}
		problems.Add(msg.Problem{File: s.File, Text: text})
	}
	for _, note := range d.set.Notes {
		problems.Add(msg.Problem{Text: note.Text})
	}
	if problems.Err() == nil {
		return msg.Fail("The files hold no N applied. Add an activity table or statistics.", "文件中没有施氮量。请添加活动数据表或统计表。")
	}
	return &problems
}

// Budget returns the activity rows, made from the statistics or read as they are,
// as a CSV table that [Read] takes back, and the notes on them. Of the options it uses Parameters, Gaps and Language.
func (d *Data) Budget(o Options) (table []byte, notes []string, err error) {
	weighed, err := d.BudgetNotes(o)
	if err != nil {
		return nil, nil, err
	}
	notes = make([]string, len(weighed))
	for i, note := range weighed {
		notes[i] = note.Text
	}
	return export.Activity(d.budgeted.rows), notes, nil
}

// BudgetNotes returns the notes of [Data.Budget] with their weights. Gaps are weighed for each region and period, under the default method.
func (d *Data) BudgetNotes(o Options) ([]Note, error) {
	p, err := d.plan(Options{Parameters: o.Parameters, Gaps: o.Gaps, By: []string{"region", "period"}, Uncertainty: "none"})
	if err != nil {
		return nil, localise(err, o.Language)
	}
	withoutFactors := d.withoutOwnFactors()
	notes, err := withoutFactors.inputNotes(p)
	d.budgeted = withoutFactors.budgeted
	return publicNotes(notes, o.Language), localise(err, o.Language)
}
