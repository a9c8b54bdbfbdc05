// Package words writes text and numbers for people. Every sentence stands in
// English and Chinese at the place that says it, so neither can go missing.
package words

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Language is "en" or "zh".
type Language string

// T formats the sentence of this language. The Chinese format may reorder its arguments with %[n]s.
func (l Language) T(en, zh string, args ...any) string {
	if l == "zh" {
		en = zh
	}
	if len(args) == 0 {
		return strings.ReplaceAll(en, "%%", "%")
	}
	return fmt.Sprintf(en, args...)
}

// List joins items with the language's comma.
func (l Language) List(items []string) string {
	if l == "zh" {
		return strings.Join(items, "、")
	}
	return strings.Join(items, ", ")
}

// And joins items for a sentence: "a, b and c".
func (l Language) And(items []string) string {
	last := len(items) - 1
	if last < 1 {
		return l.List(items)
	}
	return l.T("%s and %s", "%s和%s", l.List(items[:last]), items[last])
}

// Sentences joins sentences, with a space between them where the language has one. Empty ones are left out.
func (l Language) Sentences(sentences ...string) string {
	sentences = slices.DeleteFunc(slices.Clone(sentences), func(sentence string) bool { return sentence == "" })
	if l == "zh" {
		return strings.Join(sentences, "")
	}
	return strings.Join(sentences, " ")
}

// Percent writes a number with its sign %, spaced as the language has it.
func (l Language) Percent(number string) string { return l.T("%s %%", "%s%%", number) }

// Number writes three significant digits with grouped thousands, and a dash for NaN.
func Number(value float64) string {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return "–"
	}
	if value == 0 {
		return "0"
	}
	scientific := strconv.FormatFloat(math.Abs(value), 'e', 2, 64)
	rounded, _ := strconv.ParseFloat(scientific, 64) // its own output
	exponent, _ := strconv.Atoi(scientific[5:])
	text := scientific
	if exponent > -7 && exponent < 15 {
		text = group(strconv.FormatFloat(rounded, 'f', max(0, 2-exponent), 64))
	}
	if value < 0 {
		return "−" + text
	}
	return text
}

// Signed is Number with a plus sign where the value is positive.
func Signed(value float64) string {
	if value > 0 {
		return "+" + Number(value)
	}
	return Number(value)
}

// Count writes a whole number with grouped thousands.
func Count(n int) string { return group(strconv.Itoa(n)) }

// Exact writes a setting or a published value as it is.
func Exact(value float64) string { return strconv.FormatFloat(value, 'f', -1, 64) }

func group(digits string) string {
	for at := strings.IndexByte(digits+".", '.') - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

// Range writes an interval. A dash between negative numbers would be misread.
func (l Language) Range(lower, upper float64) string {
	if lower < 0 {
		return l.T("%s to %s", "%s 至 %s", Number(lower), Number(upper))
	}
	return Number(lower) + "–" + Number(upper)
}

// Clip shortens text to a number of characters.
func Clip(text string, most int) string {
	if len(text) <= most {
		return text
	}
	for offset := range text {
		if most--; most < 0 {
			return text[:offset] + "…"
		}
	}
	return text
}

// Uncapitalised fits a sentence into another. An abbreviation at its start, such as N or IPCC, stays as it is.
func Uncapitalised(sentence string) string {
	if len(sentence) < 2 || sentence[0] >= utf8.RuneSelf || sentence[1] < 'a' || sentence[1] > 'z' {
		return sentence
	}
	return strings.ToLower(sentence[:1]) + sentence[1:]
}

// Capitalised lets words start a sentence or a cell.
func Capitalised(text string) string {
	if text == "" || text[0] >= utf8.RuneSelf {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}
