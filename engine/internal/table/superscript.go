package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Readers put these around text in superscript, and the builder takes them out.
const (
	raise = "\x0e"
	lower = "\x0f"
)

const typedSuperscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"

// flatten writes superscripts on the line. Powers and the like stay; footnote marks are left out.
func flatten(text string) (flat string, hadFootnote bool) {
	// A footnote mark that is typed as a character, as in 180¹.
	if number := strings.TrimRight(text, typedSuperscripts); number != text && isPlainNumber(number) && number != "10" {
		return number, true
	}
	if !strings.ContainsAny(text, raise+lower) {
		return text, false
	}
	var line strings.Builder
	for rest := strings.ReplaceAll(text, lower+raise, ""); rest != ""; {
		var plain, raised string
		plain, rest, _ = strings.Cut(rest, raise)
		raised, rest, _ = strings.Cut(rest, lower)
		line.WriteString(strings.ReplaceAll(plain, lower, ""))
		raised = strings.ReplaceAll(raised, raise, "")
		before, mark := line.String(), strings.TrimSpace(raised)
		switch {
		case isPowerOfTen(before, mark, rest):
			line.WriteString("^" + strings.ReplaceAll(raised, "−", "-"))
		case mark == "" || strings.TrimSpace(before+rest) == "" || belongsToWord(before, mark, rest):
			line.WriteString(raised)
		case utf8.RuneCountInString(mark) > 6: // words, which must not run into a figure
			line.WriteString(" (" + mark + ")")
		default:
			line.WriteString(raised[len(strings.TrimRight(raised, " ")):])
			hadFootnote = true
		}
	}
	return strings.TrimSpace(line.String()), hadFootnote
}

func isPlainNumber(text string) bool {
	return text != "" && isDigit(text[len(text)-1]) && strings.Trim(text, "0123456789.,- ") == ""
}

// exponent reports whether a mark is a whole number, and whether it has a minus sign.
func exponent(mark string) (ok, negative bool) {
	digits := strings.TrimLeft(mark, "-−–‐－")
	return digits != "" && len(digits) <= 2 && strings.Trim(digits, "0123456789") == "", digits != mark
}

// isPowerOfTen leaves a lone 10² a power, though it may be 10 with a footnote: it is then refused as a number, not misread.
func isPowerOfTen(before, mark, after string) bool {
	stem, endsInTen := strings.CutSuffix(before, "10")
	if ok, _ := exponent(mark); !ok || !endsInTen || stem == "" && after == "" && mark == "1" {
		return false
	}
	return stem == "" || !isDigit(stem[len(stem)-1]) && !strings.ContainsAny(stem[len(stem)-1:], ".,")
}

// belongsToWord knows the exponents of units, isotopes, charges and ordinals.
func belongsToWord(before, mark, after string) bool {
	before = strings.TrimRight(before, " ")
	word := strings.ToLower(before[len(strings.TrimRightFunc(before, isLatinLetter)):])
	last, _ := utf8.DecodeLastRuneInString(before)
	isExponent, negative := exponent(mark)
	switch {
	case isExponent && negative:
		return !isPlainNumber(before)
	case isExponent && strings.ContainsRune("-−–", last): // the minus sign was left on the line
		return strings.ContainsFunc(before, unicode.IsLetter)
	case mark == "2" || mark == "3":
		return slices.Contains([]string{"m", "km", "hm", "dm", "cm", "mm", "khm", "mhm", "kghm", "r"}, word) || last == '米' || last == '里'
	case slices.Contains([]string{"st", "nd", "rd", "th"}, mark):
		return true
	case mark == "15":
		return strings.HasPrefix(after, "N")
	}
	return slices.Contains([]string{"-", "−", "–", "+"}, mark) && !isPlainNumber(before)
}

func isLatinLetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
