// Package factors is the Factors tab.
package factors

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/question"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/steps"
	"github.com/cropn2o/cropn2o/web/internal/timeline"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Tab shows the numbers that the result rests on, and lets the user replace them.
var Tab = session.Tab{ID: "factors", Title: func(l words.Language) string { return l.T("Factors", "排放因子") }, View: show}

type page struct {
	*session.Session
	Totals *engine.Result // by period; nil while there is no result
}

func show(s *session.Session) []view.Block {
	p, lead, inUse := page{Session: s}, view.Block(view.Lead(phrase.NoData(s)...)), view.Block(&view.Group{})
	if len(s.Project.WithRole("")) > 0 {
		answer := session.AskAbout(s, "running-total", question.Totals, s.Project.Inputs(), question.Baseline(s))
		lead = answer.Blocks(s, "factors", func() []view.Block { return headline(s, answer) }, steps.WayToRemedies(s))
		// After a failure the last good factors are not those of the present settings.
		if answer.Ready && answer.Failure == "" {
			p.Totals = answer.Out
			inUse = p.inUse()
		}
	}
	search := view.Search("factor-search", s.T("Search", "搜索"), &s.FactorSearch)
	return []view.Block{
		&view.Group{Class: "opening", Blocks: []view.Block{lead, view.Toolbar(search, view.Hint(s.T("by name or source, such as paddy, pigs or IPCC", "可按名称或出处查找，如：稻田、猪、IPCC")))}},
		inUse, p.ownFactors(), p.parameters(), p.unusedFactors(),
	}
}

// headline shows at once what an edit does.
func headline(s *session.Session, answer *session.Answer[engine.Options, *engine.Result]) []view.Block {
	o, totals := answer.In, answer.Out
	if len(totals.Rows) == 0 {
		return phrase.NothingCovered(s, totals.Notes)
	}
	t := timeline.Of(s, answer, totals)
	scale := s.Scale(t.Total.N2ONKg)
	return []view.Block{view.Lead(
		view.Headline("headline", s.T("With these factors, the emission%s is ", "按下列因子，%s排放量为 ", phrase.Within(s, t.Period)), scale.Text(t.Total.N2ONKg),
			phrase.Interval(s, scale, t.Total.LowerKg, t.Total.UpperKg)+s.T(".", "。")),
		&view.Text{ID: "equation", Class: "hint", Text: s.T("%s. %s.", "%s。%s。", s.List(append([]string{s.MethodName(o)}, s.Departures(o, totals.Factors)...)), phrase.Equation(s, totals.Equation))},
		phrase.Warnings("warnings", t.Warnings()), phrase.MonteCarloOffer(s, totals.TooNarrow),
	)}
}

func (p page) isSearching() bool { return strings.TrimSpace(p.FactorSearch) != "" }

// matches reports whether the texts hold every word of the search.
func (p page) matches(texts ...string) bool {
	text := strings.ToLower(strings.Join(texts, " "))
	return !slices.ContainsFunc(strings.Fields(strings.ToLower(p.FactorSearch)), func(word string) bool { return !strings.Contains(text, word) })
}

func (p page) orNothingFound(table *view.Table) view.Block {
	if len(table.Rows) == 0 {
		return view.Hint(p.T("None matches the search.", "没有符合搜索条件的项。"))
	}
	return table
}

// unlessSearching folds blocks away, but not from a search.
func (p page) unlessSearching(id, title string, blocks func() []view.Block) view.Block {
	if p.isSearching() {
		return &view.Group{ID: id, Class: "section", Title: title, Blocks: blocks()}
	}
	return p.Fold(id, title, blocks)
}
