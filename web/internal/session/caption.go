package session

import (
	"strings"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// How many letters warnings may take; a Chinese character counts as two.
const (
	embeddedWarningLetters = 160
	pictureWarningLetters  = 260 // four lines of a single column
	captionWarningLetters  = 1500
)

// caption says all that a picture without title and source leaves out.
func (s *Session) caption(f *view.Figure) string {
	heading := s.Sentences(s.sentence(f.Heading()), s.sentence(f.Subtitle))
	if more, hasUnit := strings.CutPrefix(f.Subtitle, f.Chart.Unit); hasUnit && f.Chart.Unit != "" {
		heading = s.sentence(s.T("%s (%s)", "%s（%s）", f.Heading(), f.Chart.Unit) + more)
	}
	return s.Sentences(heading, f.Caption, f.Source, s.warningsWithin(f.Warnings, captionWarningLetters))
}

// sentence ends a text with a full stop.
func (s *Session) sentence(text string) string {
	if text = strings.TrimRight(text, ".。 "); text == "" {
		return ""
	}
	return s.T("%s.", "%s。", text)
}

// warningsWithin writes as many warnings as fit, and counts the rest. The first always stands, if need be without its last sentences.
func (s *Session) warningsWithin(warnings []string, mostLetters int) string {
	if len(warnings) == 0 {
		return ""
	}
	fits := func(text string) bool { return (len(text)+utf8.RuneCountInString(text))/2 <= mostLetters }
	first := words.SplitSentences(s.sentence(warnings[0]))
	for len(first) > 1 && !fits(s.Sentences(first...)) {
		first = first[:len(first)-1]
	}
	text := s.Sentences(first...)
	for i, warning := range warnings[1:] {
		longer := s.Sentences(text, s.sentence(warning))
		if !fits(longer) {
			text = s.Sentences(text, s.T("Further warnings: %d.", "另有 %d 条警告。", len(warnings)-1-i))
			break
		}
		text = longer
	}
	return s.T("Warning: %s", "注意：%s", text)
}

// journalUnit writes one of the page's English units as journals do: "kg N/ha a year" becomes "kg N ha⁻¹ yr⁻¹".
func journalUnit(unit string) string {
	return strings.ReplaceAll(strings.ReplaceAll(unit, "/ha a year", " ha⁻¹ a year"), " a year", " yr⁻¹")
}

// inJournalUnits rewrites the figure's unit, and nothing else, wherever a text has it.
func inJournalUnits(f *view.Figure, text string) string {
	if f.Chart.Unit == "" {
		return text
	}
	return strings.ReplaceAll(text, f.Chart.Unit, journalUnit(f.Chart.Unit))
}
