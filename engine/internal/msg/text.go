// Package msg holds what the engine says to people. Every sentence is written
// in English and Chinese at the place that says it, so neither can go missing.
package msg

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Text is one message in both languages.
type Text struct{ EN, ZH string }

// T formats a message. An argument that is a Text is put in each language's version.
// The Chinese format may reorder its arguments with %[n]s.
func T(en, zh string, args ...any) Text {
	if len(args) == 0 {
		return Text{strings.ReplaceAll(en, "%%", "%"), strings.ReplaceAll(zh, "%%", "%")}
	}
	return Text{format(en, "en", args), closeSeams(format(zh, "zh", args))}
}

func format(pattern, language string, args []any) string {
	localised := make([]any, len(args))
	for i, arg := range args {
		if text, ok := arg.(Text); ok {
			if arg = text.In(language); language == "zh" && text.ZH != "" {
				arg = seam + text.ZH + seam
			}
		}
		localised[i] = arg
	}
	return fmt.Sprintf(pattern, localised...)
}

// Plain wraps text that is the same in both languages, such as a user's own words.
func Plain(text string) Text { return Text{text, text} }

// In returns the Chinese version for "zh" and the English one otherwise.
func (t Text) In(language string) string {
	if language == "zh" {
		return t.ZH
	}
	return t.EN
}

// List joins the first most items and says how many more there are.
func List(items []Text, most int) Text {
	var en, zh []string
	for _, item := range items[:min(most, len(items))] {
		en, zh = append(en, item.EN), append(zh, item.ZH)
	}
	joined := Text{strings.Join(en, ", "), strings.Join(zh, "、")}
	if len(items) > most {
		// Chinese counts the whole list, which also reads well in the middle of a sentence.
		return Text{fmt.Sprintf("%s and %d more", joined.EN, len(items)-most), fmt.Sprintf("%s等 %d 项", joined.ZH, len(items))}
	}
	return joined
}

// Names is List for words that need no translation.
func Names(names []string, most int) Text {
	items := make([]Text, len(names))
	for i, name := range names {
		items[i] = Plain(Clip(name))
	}
	return List(items, most)
}

// Percent writes a share in %, without the sign "%": in whole numbers, but to one digit below 2 %.
func Percent(share float64) string {
	if pct := math.Abs(100 * share); pct < 1.95 {
		return strconv.FormatFloat(100*share, 'g', 1+min(1, int(pct)), 64)
	}
	return strconv.FormatFloat(100*share, 'f', 0, 64)
}

// Clip shortens a user's text so that it can be quoted in a message, on one line and without driving a terminal.
func Clip(text string) string {
	const mostRunes = 60
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return '\uFFFD'
		}
		return r
	}, text)
	count := 0
	for offset := range text {
		if count++; count > mostRunes {
			return text[:offset] + "…"
		}
	}
	return text
}

// Lines returns the texts in one language; never nil, so that JSON has an empty list.
func Lines(texts []Text, language string) []string {
	lines := make([]string, len(texts))
	for i, text := range texts {
		lines[i] = text.In(language)
	}
	return lines
}
