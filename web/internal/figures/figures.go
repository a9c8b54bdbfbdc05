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

// WarningTitle heads the column of warnings.
func WarningTitle(s *session.Session) string { return s.T("Warning", "警告") }

// AddWarnings gives the table a last column, if any row has a warning.
func AddWarnings(s *session.Session, table *view.Table, warningOf func(row int) string) {
	hasAny := false
	for row := range table.Rows {
		hasAny = hasAny || warningOf(row) != ""
	}
	if !hasAny {
		return
	}
	table.Header = append(table.Header, WarningTitle(s))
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

// listed puts each of several periods into a title, where a span would claim the years between them.
func listed(s *session.Session, title string, periods []string) string {
	if s.Language != "zh" {
		return title + ", " + s.And(periods)
	}
	var names []string
	for _, period := range periods {
		names = append(names, phrase.Period(s, period))
	}
	return s.List(names) + title
}

// span names the periods for Figure.Period.
func span(periods []string) string {
	if len(periods) == 0 {
		return ""
	}
	return strings.Join(slices.Compact([]string{periods[0], periods[len(periods)-1]}), "-")
}
