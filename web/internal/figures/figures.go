// Package figures draws results as maps, rankings and series.
package figures

import (
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// RowBar draws a result with its interval.
func RowBar(s *session.Session, label, colour string, scale words.Scale, row *engine.Row) chart.Bar {
	return chart.Bar{
		Label: label, Colour: colour, Value: scale.Of(row.N2ONKg), Tip: label + "\n" + scale.Text(row.N2ONKg) + phrase.Interval(s, scale, row.LowerKg, row.UpperKg),
		Interval: chart.Interval{Lower: scale.OfOptional(row.LowerKg), Upper: scale.OfOptional(row.UpperKg)}, Warning: row.Warning,
	}
}

// BarTable is the table of a bar chart. It has no columns for limits if no bar has any.
func BarTable(s *session.Session, keyTitle, unit string, bars []chart.Bar) *view.Table {
	table := &view.Table{Header: []string{keyTitle, unit, s.T("Lower limit", "下限"), s.T("Upper limit", "上限")}}
	if !slices.ContainsFunc(bars, func(b chart.Bar) bool { return !math.IsNaN(b.Lower) }) {
		table.Header = table.Header[:2]
	}
	for _, b := range bars {
		table.Rows = append(table.Rows, view.Cells(b.Label, b.Value, b.Lower, b.Upper)[:len(table.Header)])
	}
	AddWarnings(s, table, func(row int) string { return bars[row].Warning })
	return table
}

// AddWarnings gives the table a last column, if any row has a warning.
func AddWarnings(s *session.Session, table *view.Table, warningOf func(row int) string) {
	hasAny := false
	for row := range table.Rows {
		hasAny = hasAny || warningOf(row) != ""
	}
	if !hasAny {
		return
	}
	table.Header = append(table.Header, s.T("Warning", "警告"))
	for row := range table.Rows {
		table.Rows[row] = append(table.Rows[row], view.Cell{Text: warningOf(row)})
	}
}

// ByWhat says how a title divides the regions: "by province", "各省".
func ByWhat(s *session.Session, regions []string) string {
	noun := s.RegionNoun(regions)
	return s.T("by %s", "各%s", strings.TrimSuffix(noun, "份"))
}

// dated puts a period or a span into a title: after it in English, and before it in Chinese.
func dated(s *session.Session, title string, periods ...string) string {
	if len(periods) == 0 || periods[0] == "" {
		return title
	}
	first, last := periods[0], periods[len(periods)-1]
	switch {
	case first == last:
		return phrase.Title(s, title, last)
	case s.Language == "zh":
		return strings.TrimSuffix(first, "s") + "–" + phrase.Title(s, title, last)
	}
	return phrase.Title(s, title, first+"–"+last)
}

// span names the periods for Figure.Period.
func span(periods []string) string {
	if len(periods) == 0 {
		return ""
	}
	return strings.Join(slices.Compact([]string{periods[0], periods[len(periods)-1]}), "-")
}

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

// subjectWarnings words the rows' warnings to stand alone: each once, after the rows that it is about.
type subjectWarnings struct {
	texts    []string
	subjects map[string][]string
}

func (w *subjectWarnings) add(subject, warning string) {
	if warning == "" {
		return
	}
	if w.subjects[warning] == nil {
		w.texts = append(w.texts, warning)
	}
	session.Put(&w.subjects, warning, append(w.subjects[warning], subject))
}

func (w *subjectWarnings) list(s *session.Session) (warnings []string) {
	const mostNamed = 4
	for _, text := range w.texts {
		subjects := w.subjects[text]
		named := s.List(subjects[:min(len(subjects), mostNamed)])
		if len(subjects) > mostNamed {
			named = s.T("%s and %d more", "%s等（另有 %d 项）", named, len(subjects)-mostNamed)
		}
		if named != "" {
			text = s.T("(%s) %s", "（%s）%s", named, text)
		}
		warnings = append(warnings, text)
	}
	return warnings
}

// methodCaption says what a caption should of the method.
func methodCaption(s *session.Session, o engine.Options, hasIntervals bool) string {
	method := s.Method(o.Method)
	caption := s.T("The method follows %s.", "方法依据 %s。", strings.TrimSuffix(method.Reference, "."))
	if hasIntervals {
		return s.Sentences(caption, method.Caveat)
	}
	return caption
}
