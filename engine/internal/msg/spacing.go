package msg

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// seam marks both ends of a text inside a Chinese sentence. It is a noncharacter, which no text holds.
const seam = "\uFDD0"

// closeSeams spaces the seams as Chinese is set: a space between a character and a Latin word or a number, and none between characters.
// A format cannot know which of these an argument begins and ends with.
func closeSeams(text string) string {
	before, rest, found := strings.Cut(text, seam)
	for found {
		var after string
		after, rest, found = strings.Cut(rest, seam)
		left, right := strings.TrimSuffix(before, " "), strings.TrimPrefix(after, " ")
		last, _ := utf8.DecodeLastRuneInString(left)
		first, _ := utf8.DecodeRuneInString(right)
		switch {
		case isHan(last) && isHan(first):
			before = left + right
		case isHan(last) && isLatin(first), isLatin(last) && isHan(first):
			before = left + " " + right
		default:
			before += after
		}
	}
	return before
}

func isHan(r rune) bool { return r >= 0x4E00 && r <= 0x9FFF }

func isLatin(r rune) bool {
	return r <= unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r) || r == '%')
}
