// Package estimates is the part of the Compare tab that sets our total for China beside published ones.
package estimates

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

var estimatesJob = job.Define("estimates", func(c *job.Context, o engine.Options) (*engine.Estimates, error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return nil, err
	}
	// Data that cannot feed the method have no estimate to show, and the methods' own list says why.
	if _, err := data.Calc(question.WithoutIntervals(o)); err != nil {
		return nil, nil
	}
	return data.Estimates(o)
})

var lackJob = job.Define("estimates-lack", func(c *job.Context, o engine.Options) (string, error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return "", err
	}
	return data.EstimatesLack(o), nil
})

type answer = session.Answer[engine.Options, *engine.Estimates]

// inScope holds what can be set side by side.
type inScope struct {
	view.Option
	ours      []engine.OwnEstimate
	published []engine.PublishedEstimate
	scale     words.Scale
}

// Section returns the section for the tab's period. It is empty unless the data cover China, or nearly do.
func Section(s *session.Session, period string) view.Block {
	a := session.Ask(s, estimatesJob, question.Baseline(s))
	if a.Out == nil && a.Failure == "" {
		return whyNone(s, a)
	}
	return a.Blocks(s, "compare-estimates", func() []view.Block {
		if a.Out == nil {
			return nil
		}
		shown, control := chooseScope(s, a)
		rows := shown.nearest(period)
		section := view.Section(s.T("Beside others' estimates for China", "与其他研究的全国估算比较"),
			lead(s, shown, period, a.Out.Warnings), figure(s, a, shown, control), differences(s, shown, rows), remarks(s, a.Out))
		section.ID = "estimates"
		return []view.Block{section}
	})
}

func whyNone(s *session.Session, a *answer) view.Block {
	if !a.Ready {
		return &view.Group{}
	}
	if lack := session.Ask(s, lackJob, question.Baseline(s)).Out; lack != "" {
		return view.Lead(view.Hint(lack))
	}
	return &view.Group{}
}

// chooseScope offers the scopes that our method has. It starts on the one that the user counts.
func chooseScope(s *session.Session, a *answer) (inScope, view.Block) {
	scopes := slices.DeleteFunc(view.Options(
		"direct", s.T("Direct", "直接排放"), "direct+indirect", s.T("With indirect", "含间接排放"), "direct+background", s.T("With background", "含背景排放"),
	), func(scope view.Option) bool {
		return !slices.ContainsFunc(a.Out.Ours, func(own engine.OwnEstimate) bool { return own.Scope == scope.Value })
	})
	control := view.Segments("estimate-scope", s.T("Scope", "核算范围"), &s.Project.View.EstimateScope, scopes).Unlabelled()
	if control.Value == "" && a.In.Indirect {
		control.Value = "direct+indirect"
	}
	shown := inScope{Option: scopes[control.Chosen()]}
	shown.ours = slices.DeleteFunc(slices.Clone(a.Out.Ours), func(own engine.OwnEstimate) bool { return own.Scope != shown.Value })
	shown.published = slices.DeleteFunc(slices.Clone(a.Out.Published), func(e engine.PublishedEstimate) bool { return e.Scope != shown.Value })
	largestKg := 0.0
	for _, e := range shown.published {
		largestKg = max(largestKg, e.N2ONKg)
	}
	shown.scale = s.Scale(largestKg)
	return shown, control
}

func (in inScope) noun(s *session.Session) string {
	switch in.Value {
	case "direct+indirect":
		return s.T("direct and indirect", "直接与间接")
	case "direct+background":
		return s.T("direct and background", "直接与背景")
	}
	return s.T("direct", "直接")
}

// nearest returns one estimate of each source: the nearest to the period, of those that we have too if there are any.
func (in inScope) nearest(period string) (rows []engine.PublishedEstimate) {
	distance := func(e engine.PublishedEstimate) float64 {
		years := math.Abs(float64(middleYear(e.Period) - middleYear(period)))
		if e.OursKg == nil {
			return years + 1000
		}
		return years
	}
	for _, e := range in.published {
		if last := len(rows) - 1; last < 0 || rows[last].Source != e.Source {
			rows = append(rows, e)
		} else if distance(e) < distance(rows[last]) {
			rows[last] = e
		}
	}
	return rows
}

// lead gives the estimates of the period, or of the nearest period that we share with any.
func lead(s *session.Session, in inScope, period string, warnings []string) view.Block {
	shared := slices.DeleteFunc(slices.Clone(in.published), func(e engine.PublishedEstimate) bool { return e.OursKg == nil })
	if len(shared) == 0 {
		return &view.Text{ID: "estimates-lead", Text: s.T("None of the others has a period of these data in this scope.", "在此核算范围内，其他估算与当前数据没有相同的时期。")}
	}
	nearest := slices.MinFunc(shared, func(a, b engine.PublishedEstimate) int {
		return cmp.Compare(math.Abs(float64(middleYear(a.Period)-middleYear(period))), math.Abs(float64(middleYear(b.Period)-middleYear(period))))
	})
	var others []string
	for _, e := range shared {
		if e.Period == nearest.Period {
			others = append(others, s.T("%s gives %s", "%s 为 %s", e.Source, words.Number(in.scale.Of(e.N2ONKg))))
		}
	}
	if nearest.Warning != "" {
		warnings = append([]string{nearest.Warning}, warnings...)
	}
	return view.Lead(&view.Text{
		ID: "estimates-lead", Text: s.T("For %s emission%s, ours is ", "%[2]s的%[1]s排放：本结果为 ", in.noun(s), phrase.Within(s, nearest.Period)),
		Strong: in.scale.Text(*nearest.OursKg), After: s.T("; %s.", "；%s。", s.List(others)),
	}, phrase.Warnings("estimates-warnings", warnings))
}

func remarks(s *session.Session, e *engine.Estimates) view.Block {
	return view.Hint(s.Sentences(append([]string{s.T("Only estimates of one scope are shown together. They overlap, so never add them.", "这里只并列核算范围相同的估算；各估算相互重叠，不可相加。")},
		e.Notes[len(e.Warnings):]...)...))
}

func differences(s *session.Session, in inScope, rows []engine.PublishedEstimate) view.Block {
	table := &view.Table{ID: "estimates-table", Label: s.T("How each estimate differs", "各估算的差别"), Header: []string{
		s.T("Source", "来源"), s.KeyTitle("period"), s.T("Theirs (%s)", "该估算（%s）", in.scale.Unit), s.T("Ours", "本结果"), s.T("How it differs", "与本结果的差别"),
	}}
	for _, e := range rows {
		table.Add(e.Source, s.Label("period", e.Period), in.scale.Of(e.N2ONKg), in.scale.OfOptional(e.OursKg), e.Differs)
	}
	return table
}
