package figures

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// warningsOf drops empty and repeated warnings.
func warningsOf(texts ...string) (warnings []string) {
	for _, text := range texts {
		if text != "" && !slices.Contains(warnings, text) {
			warnings = append(warnings, text)
		}
	}
	return warnings
}

// generalWarnings returns those of a result's warnings that no row repeats, as far as they concern the periods.
func generalWarnings(result *engine.Result, periods []string) (warnings []string) {
	for _, note := range result.WeighedNotes {
		isConcerned := len(note.Periods) == 0 || slices.ContainsFunc(periods, func(period string) bool { return slices.Contains(note.Periods, period) })
		if note.Weight == "warning" && !note.OnRows && isConcerned {
			warnings = append(warnings, note.Text)
		}
	}
	return warnings
}

// subjectWarnings words the rows' warnings to stand alone. Sentences that differ only in their percentage become one, with its range.
type subjectWarnings struct{ kinds []*warningKind }

// warningKind is a sentence, cut where its percentage stands, and the rows that have it.
type warningKind struct {
	before, after string
	cases         []warningCase
}

type warningCase struct {
	subject string
	period  string // as a sentence names it; "" if the figure has only one
	written string // the percentage as the sentence has it; "" if it has none
	pct     float64
}

// percentageIn finds the first percentage, such as "−6 %" or "6%".
func percentageIn(sentence string) (written string, pct float64) {
	head, _, hasSign := strings.Cut(sentence, "%")
	number := head[len(strings.TrimRight(strings.TrimRightFunc(head, unicode.IsSpace), "+−.0123456789")):]
	pct, err := strconv.ParseFloat(strings.TrimSpace(strings.Replace(number, "−", "-", 1)), 64)
	if !hasSign || err != nil {
		return "", 0
	}
	return number + "%", pct
}

func (w *subjectWarnings) add(subject, warning string) { w.addIn(subject, "", warning) }

func (w *subjectWarnings) addIn(subject, period, warning string) {
	for _, sentence := range words.SplitSentences(warning) {
		before, after, one := sentence, "", warningCase{subject: subject, period: period}
		if one.written, one.pct = percentageIn(sentence); one.written != "" {
			before, after, _ = strings.Cut(sentence, one.written)
		}
		at := slices.IndexFunc(w.kinds, func(kind *warningKind) bool { return kind.before == before && kind.after == after })
		if at < 0 {
			at, w.kinds = len(w.kinds), append(w.kinds, &warningKind{before: before, after: after})
		}
		w.kinds[at].cases = append(w.kinds[at].cases, one)
	}
}

func largestFirst(a, b warningCase) int { return cmp.Compare(math.Abs(b.pct), math.Abs(a.pct)) }

// list returns a sentence for each kind. The largest cases come first, within a sentence and among them.
func (w *subjectWarnings) list(l words.Language) (warnings []string) {
	for _, kind := range w.kinds {
		slices.SortStableFunc(kind.cases, largestFirst)
	}
	slices.SortStableFunc(w.kinds, func(a, b *warningKind) int { return largestFirst(a.cases[0], b.cases[0]) })
	for _, kind := range w.kinds {
		warnings = append(warnings, kind.sentence(l))
	}
	return warnings
}

func (k *warningKind) sentence(l words.Language) string {
	subjects, count := k.subjects(l)
	subjects += k.when(l)
	text := k.before + k.percentages(l) + k.after
	predicate, isAboutIt := strings.CutPrefix(text, "It ")
	switch {
	case subjects == "":
		return text
	case isAboutIt && count == 1:
		return words.Capitalised(subjects) + " " + predicate
	case isAboutIt:
		return "Each of " + subjects + " " + predicate
	case count == 1:
		return l.T("For %s, %s", "%s：%s", subjects, continued(text))
	}
	return l.T("For each of %s, %s", "%s：%s", subjects, continued(text))
}

// continued fits a sentence after a comma.
func continued(sentence string) string {
	if rest, hasArticle := strings.CutPrefix(sentence, "A "); hasArticle {
		return "a " + rest
	}
	return words.Uncapitalised(sentence)
}

// subjects names the first few, and counts all.
func (k *warningKind) subjects(l words.Language) (named string, count int) {
	const mostNamed = 3
	var names []string
	seen := map[string]bool{}
	for _, one := range k.cases {
		if !seen[one.subject] {
			seen[one.subject], names = true, append(names, one.subject)
		}
	}
	if len(names) <= mostNamed+1 {
		return l.And(names), len(names)
	}
	return l.T("%s and %d more", "%s及另外 %d 项", l.List(names[:mostNamed]), len(names)-mostNamed), len(names)
}

func (k *warningKind) when(l words.Language) string {
	period := k.cases[0].period
	switch {
	case slices.ContainsFunc(k.cases, func(one warningCase) bool { return one.period != period }):
		return l.T(" (in one period or more)", "（至少一个时期）")
	case period == "":
		return ""
	}
	return l.T(" in %s", "（%s）", period)
}

func (k *warningKind) percentages(l words.Language) string {
	bySign := func(a, b warningCase) int { return cmp.Compare(a.pct, b.pct) }
	from, to := slices.MinFunc(k.cases, bySign), slices.MaxFunc(k.cases, bySign)
	if from.written == to.written {
		return from.written
	}
	if to.pct < 0 { // from the smaller fall to the larger
		from, to = to, from
	}
	return l.T("%s to %s", "%s 至 %s", from.written, to.written)
}
