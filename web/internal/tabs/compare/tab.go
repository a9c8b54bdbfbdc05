// Package compare is the Compare tab.
package compare

import (
	"slices"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/tabs/compare/estimates"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab sets the methods side by side.
var Tab = session.Tab{ID: "compare", Title: func(l words.Language) string { return l.T("Compare", "方法比较") }, View: show}

// ownID stands for the user's estimate where a method's ID would.
const ownID = "own"

type comparison struct {
	// Methods starts with the user's own estimate, if that is no method's as published.
	Methods []engine.Comparison
	Like    engine.MethodRange
	// OwnLeavesOut is what the user's estimate leaves out, in a sentence.
	OwnLeavesOut  string
	HasOwnFactors bool
	TooNarrow     bool
}

var compareJob = job.Define("compare", func(c *job.Context, o engine.Options) (all comparison, err error) {
	data, err := c.Prepare(&o)
	if err != nil {
		return all, err
	}
	if all.Methods, err = data.Compare(o); err != nil {
		return all, err
	}
	// The user's method may fail on these data, which the list of unusable methods then says.
	if own, failure := data.Calc(o); failure == nil && len(own.Rows) > 0 {
		if like, _ := data.LikeMethods(question.WithoutIntervals(o)); len(like) > 0 {
			all.Like = like[0]
		}
		all.OwnLeavesOut, all.TooNarrow, all.HasOwnFactors = own.LeavesOut, own.TooNarrow, slices.ContainsFunc(own.Factors, session.IsOwn)
		if o.Variant != "" || all.HasOwnFactors {
			estimate, err := ownEstimate(data, o, own)
			all.Methods = slices.Insert(all.Methods, 0, estimate)
			return all, err
		}
	}
	return all, nil
})

func ownEstimate(data *engine.Data, o engine.Options, total *engine.Result) (engine.Comparison, error) {
	estimate := engine.Comparison{Method: ownID, Total: &total.Rows[0], Warnings: total.Warnings, ByRegionKg: map[string]float64{}}
	o.By = []string{"region"}
	byRegion, err := data.Calc(question.WithoutIntervals(o))
	if err != nil {
		return estimate, err
	}
	for _, row := range byRegion.Rows {
		estimate.ByRegionKg[row.Key("region")] = row.N2ONKg
	}
	return estimate, nil
}

// page builds the tab's parts from one answer.
type page struct {
	*session.Session
	comparison
	answer  *session.Answer[engine.Options, comparison]
	period  string
	fed     []engine.Comparison // those that have a total
	current string              // the ID of the estimate that the other tabs show
	scale   words.Scale
}

func build(s *session.Session, period string, parts func(*page) []view.Block) view.Block {
	answer := session.Ask(s, compareJob, question.InPeriod(question.Baseline(s), period))
	return answer.Blocks(s, "compare", func() []view.Block {
		p := &page{Session: s, comparison: answer.Out, answer: answer, period: answer.In.Where["period"], current: s.Method(answer.In.Method).ID}
		largestKg := 0.0
		for _, c := range p.Methods {
			if c.Total != nil {
				p.fed, largestKg = append(p.fed, c), max(largestKg, c.Total.N2ONKg)
			}
		}
		if len(p.fed) == 0 {
			return phrase.NothingCovered(s, nil)
		}
		if p.scale = s.Scale(largestKg); p.fed[0].Method == ownID {
			p.current = ownID
		}
		return parts(p)
	})
}

func show(s *session.Session) []view.Block {
	// The chosen method's failure must not hide the others.
	anyData := question.Baseline(s)
	anyData.Method, anyData.Variant = question.MethodForAnyData, ""
	return timeline.BuildFor(s, "compare", anyData, func(t timeline.Timeline) []view.Block {
		return []view.Block{build(s, t.Period, func(p *page) []view.Block {
			lead := p.headline()
			lead.Blocks = append(lead.Blocks, phrase.Warnings("warnings", p.warnings()), phrase.MonteCarloOffer(s, p.TooNarrow))
			return []view.Block{
				&view.Group{Class: "opening", Blocks: []view.Block{lead, view.Toolbar(timeline.Slider(s, "period", t.Period, t.Periods)), p.bars(), view.Lead(p.remarks(), p.foldedWarnings(), p.caveat())}},
				estimates.Section(s, t.Period),
				p.differenceMap(),
			}
		})}
	})
}

// ForReport returns the tab's answer and its main figure.
func ForReport(s *session.Session, period string) view.Block {
	return build(s, period, func(p *page) []view.Block {
		blocks := []view.Block{p.headline(), p.bars(), p.remarks()}
		if warnings := p.otherWarnings(); warnings != nil {
			blocks = append(blocks, warnings)
		}
		return blocks
	})
}

func (p *page) find(id string) (engine.Comparison, bool) {
	at := slices.IndexFunc(p.fed, func(c engine.Comparison) bool { return c.Method == id })
	return p.fed[max(at, 0)], at >= 0
}

func (p *page) name(c engine.Comparison) string {
	if c.Method == ownID {
		return p.T("Your estimate", "您的估算")
	}
	return p.Method(c.Method).ShortName
}

// warnings returns those about the current estimate.
func (p *page) warnings() []string {
	if current, ok := p.find(p.current); ok {
		return current.Warnings
	}
	return nil
}

func (p *page) headline() *view.Group {
	within := phrase.Within(p.Session, p.period)
	current, ok := p.find(p.current)
	if !ok {
		return view.Lead(view.Headline("headline", p.T("These data are not enough for %s. The methods below give the emission%s.", "当前数据不适用于 %s。下列方法可算出%s排放量。", p.Method(p.current).ShortName, within), "", ""))
	}
	others := p.T("; no other method has the same scope.", "；没有核算范围相同的其他方法。")
	if n := len(p.Like.Methods); n == 1 {
		others = p.T("; the one other method of like scope gives %s.", "；核算范围相同的另一种方法得出 %s。", words.Number(p.scale.Of(p.Like.LeastKg)))
	} else if n > 1 {
		others = p.T("; %d other methods of like scope give %s.", "；核算范围相同的其他 %d 种方法得出 %s。", n, p.Range(p.scale.Of(p.Like.LeastKg), p.scale.Of(p.Like.MostKg)))
	}
	lead := view.Lead(view.Headline("headline", p.T("%s puts the emission%s at ", "按%s，%s排放量为 ", p.spaced(p.name(current)), within), p.scale.Text(current.Total.N2ONKg), others))
	if p.current == ownID {
		lead.Blocks = append(lead.Blocks, view.Hint(p.Sentences(p.ownSettings(), phrase.LeavesOut(p.Session, p.OwnLeavesOut))))
	}
	return lead
}

// spaced parts a Latin name from the Chinese before it.
func (p *page) spaced(name string) string {
	if p.Language == "zh" && name[0] < utf8.RuneSelf {
		return " " + name
	}
	return name
}

func (p *page) ownSettings() string {
	o := p.answer.In
	if !p.HasOwnFactors {
		return p.T("Your estimate is by %s.", "您的估算采用 %s。", p.MethodName(o))
	}
	return p.T("Your estimate is by %s, with your own factors.", "您的估算采用 %s，并使用了自定义因子。", p.MethodName(o))
}
