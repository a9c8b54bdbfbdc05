package join

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// statistics holds the figures of all tables, sorted by site. A figure's Subject is an index into sites.
type statistics struct {
	*joiner
	sites   []site
	siteAt  records.Index[*records.Place]
	series  []series
	items   []string // those that occur
	figures []records.Figure

	replaced  replacements
	doubtful  []*doubtfulRepeats
	explained map[*records.Table]bool    // those whose ignored columns were searched for the cause of a conflict
	repeats   map[[2]*records.Table]bool // which table repeats which, once told
}

// series is one of a table's, with what joining needs at hand.
type series struct {
	*records.Series
	table  *records.Table
	item   int // an index into items
	shared *activity.Series
}

// joinStatistics leaves one figure for each item of a site, and no total beside its parts.
func (j *joiner) joinStatistics(tables []*records.Table) {
	s := &statistics{joiner: j, repeats: map[[2]*records.Table]bool{}, explained: map[*records.Table]bool{}}
	var lists [][]records.Figure
	for _, t := range tables {
		if len(t.Figures) > 0 {
			lists, t.Figures = append(lists, s.renumber(t)), nil
		}
	}
	if len(lists) == 0 {
		return
	}
	s.sortBySite(lists...)
	s.dropRepeats()
	s.noteDoubtfulRepeats()
	s.addParts()
	s.dropTotals()
	s.rollUpOverlaps()
	s.replaced.noteIn(&j.Notes)
	s.keep()
}

func (s *statistics) siteIndex(at site) int32 {
	index, isNew := s.siteAt.Number(at.place, at.period)
	if isNew {
		s.sites = append(s.sites, at)
	}
	return index
}

// renumber makes a table's figures refer to the sites and series of all tables.
func (s *statistics) renumber(t *records.Table) []records.Figure {
	s.sites = slices.Grow(s.sites, len(t.Subjects))
	sites, firstSeries := make([]int32, len(t.Subjects)), int32(len(s.series))
	for i, about := range t.Subjects {
		sites[i] = s.siteIndex(site{about.Place, about.Period})
	}
	shared := map[string]*activity.Series{}
	for _, own := range t.Series {
		if !slices.Contains(s.items, own.Item) {
			s.items = append(s.items, own.Item)
		}
		if shared[own.Item] == nil {
			shared[own.Item] = &activity.Series{Item: own.Item, File: t.Label}
		}
		s.series = append(s.series, series{own, t, slices.Index(s.items, own.Item), shared[own.Item]})
	}
	for i := range t.Figures {
		f := &t.Figures[i]
		f.Subject, f.Series = sites[f.Subject], f.Series+firstSeries
	}
	return t.Figures
}

// sortBySite keeps the order of each site's figures.
func (s *statistics) sortBySite(lists ...[]records.Figure) {
	if len(lists) == 1 && slices.IsSortedFunc(lists[0], func(a, b records.Figure) int { return int(a.Subject - b.Subject) }) {
		s.figures = lists[0]
		return
	}
	starts := make([]int, len(s.sites)+1)
	for _, list := range lists {
		for i := range list {
			starts[list[i].Subject+1]++
		}
	}
	for i := range s.sites {
		starts[i+1] += starts[i]
	}
	count := starts[len(s.sites)]
	s.figures = bulk.Grow([]records.Figure(nil), count)[:count]
	for _, list := range lists {
		for _, f := range list {
			s.figures[starts[f.Subject]] = f
			starts[f.Subject]++
		}
	}
}

// bySite yields the figures of each site.
func (s *statistics) bySite() iter.Seq[[]records.Figure] {
	return func(yield func([]records.Figure) bool) {
		for rest := s.figures; len(rest) > 0; {
			count := 1
			for count < len(rest) && rest[count].Subject == rest[0].Subject {
				count++
			}
			if !yield(rest[:count]) {
				return
			}
			rest = rest[count:]
		}
	}
}

// A figure is dropped by making it absent.
func isDropped(f records.Figure) bool { return !activity.Given(f.Value) }

func (s *statistics) subjectOf(f *records.Figure) records.Subject {
	at := s.sites[f.Subject]
	return records.Subject{Place: at.place, Period: at.period, Use: &records.Use{Item: s.series[f.Series].Item}}
}

// mergeRepeats calls merge for each figure that is for the same site, item and part as an earlier one, and drops it.
func (s *statistics) mergeRepeats(merge func(first, again *records.Figure)) {
	const parts = 8
	repeated := false
	firsts := make([]*records.Figure, parts*len(s.items))
	for i := range s.figures {
		f := &s.figures[i]
		own := &s.series[f.Series]
		if first := &firsts[parts*own.item+int(own.Part)]; *first == nil || (*first).Subject != f.Subject {
			*first = f
		} else {
			merge(*first, f)
			f.Value, repeated = absent, true
		}
	}
	if repeated {
		s.figures = slices.DeleteFunc(s.figures, isDropped)
	}
}

func (s *statistics) dropRepeats() { s.mergeRepeats(s.chooseBetween) }

// chooseBetween leaves the figure that counts in first, or reports that the two contradict each other.
func (s *statistics) chooseBetween(first, again *records.Figure) {
	a, b := s.series[first.Series], s.series[again.Series]
	rounding := float64(max(first.Rounding, again.Rounding)) * (1 + 1e-6)
	var takeAgain bool
	switch {
	case a.Yields != b.Yields && (a.Leftover != "" || b.Leftover != ""):
		takeAgain = a.Yields
		s.noteYielded(a, b)
	case math.Abs(first.Value-again.Value) <= rounding+records.SameFigure*again.Value:
		takeAgain = !a.table.Prevails && (b.table.Prevails || again.Rounding < first.Rounding)
		if pair := [2]*records.Table{b.table, a.table}; !s.repeats[pair] {
			s.repeats[pair] = true
			s.Notes.Detail(records.CountedOnce(a.table.Label))
		}
		if a.table == b.table && a.Text == b.Text && again.Value > 0 {
			s.doubtRepeat(first, again)
		}
	case a.table.Prevails != b.table.Prevails:
		if takeAgain = b.table.Prevails; takeAgain {
			a = b
		}
		s.replaced.add(a.table.Label, s.subjectOf(first))
	default:
		s.reportConflict(first, again)
	}
	if takeAgain {
		*first = *again
	}
}

func (s *statistics) noteYielded(a, b series) {
	if b.Yields {
		a = b
	}
	if pair := [2]*records.Table{a.table}; !s.repeats[pair] {
		s.repeats[pair] = true
		note := msg.Note{Text: in(a.table.Label, 0, schema.LeftoverUnused(a.Text, a.Meaning)), Weight: msg.Detail}
		if a.IsNitrogen() {
			note.Weight = msg.Warning
		}
		s.Notes.Add(note)
	}
}

func (s *statistics) reportConflict(first, again *records.Figure) {
	if s.problems.Full() {
		s.problems.More++
		return
	}
	a, b := s.series[first.Series], s.series[again.Series]
	problem := twoFigures(s.subjectOf(first).Describe(), string(activity.Items[a.Item]),
		records.Stated{Value: again.Value, File: b.table.Label, Line: int(again.Line)}, records.Stated{Value: first.Value, File: a.table.Label, Line: int(first.Line)})
	switch problem.Column = b.Column; {
	case a.table == b.table && first.Line != again.Line:
		s.explainConflict(&problem, first, again)
	case a.table.File != b.table.File:
		problem.Text = removeOne(problem.Text)
		problem = contradiction(problem, a.table.Label)
	default:
		problem.Text = removeOne(problem.Text)
	}
	s.problems.Add(problem)
}

// keep hands the figures to the dataset, and warns of those whose label was not understood whole.
func (s *statistics) keep() {
	s.Statistics = bulk.Grow(s.Statistics, len(s.figures))
	sites := make([]activity.Site, len(s.sites))
	unplaced := map[string]bool{}
	guessed := make([]*records.Concern, len(s.series))
	for figures := range s.bySite() {
		at, shared := s.sites[figures[0].Subject], &sites[figures[0].Subject]
		*shared = activity.Site{Region: at.place.Region, Part: at.place.Part, Period: at.period}
		for _, f := range figures {
			own := &s.series[f.Series]
			s.Statistics = append(s.Statistics, activity.Statistic{Site: shared, Series: own.shared, Value: f.Value, Line: int(f.Line)})
			if at.place.Scope == records.Unlabelled && !unplaced[own.table.Label] {
				unplaced[own.table.Label] = true
				var line layout.Lines
				line.Add(int(f.Line))
				s.noteUnplaced(own.table.Label, line)
			}
			if own.Leftover != "" {
				guessed[f.Series] = cmp.Or(guessed[f.Series], &records.Concern{})
				guessed[f.Series].AddPlace(at.place, activity.Period{})
			}
		}
	}
	for i, concern := range guessed {
		if own := s.series[i]; concern != nil {
			s.Notes.Add(concern.Note(msg.Warning, schema.LeftoverUsed(own.BareText(), own.Meaning)))
		}
	}
}
