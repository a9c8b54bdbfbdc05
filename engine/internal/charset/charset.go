// Package charset decodes the encodings other than UTF-8 that users' files come in.
package charset

import (
	"bytes"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// GB18030 decodes Chinese text, GBK and GB2312 included. Bytes that are not valid become U+FFFD.
func GB18030(data []byte) (text string, ok bool) { return decodeGB18030(data) }

// Legacy decodes text that is not UTF-8 as Chinese if it looks so, and else as Western. It names its choice.
func Legacy(data []byte) (text, encoding string) {
	if text, ok := likelyChinese(data); ok {
		return text, "GBK/GB18030"
	}
	return fromWindows1252(data), "Windows-1252"
}

// likelyChinese accepts text whose characters are mostly the common ones, with both bytes high.
// An accented Latin letter followed by a plain one is valid GBK too, but a rare character.
func likelyChinese(data []byte) (string, bool) {
	common, rare := 0, 0
	for i := 0; i+1 < len(data); i++ {
		if data[i] < 0x81 {
			continue
		}
		if data[i] >= 0xa1 && data[i+1] >= 0xa1 {
			common++
		} else {
			rare++
		}
		i++
	}
	if common <= rare && !bytes.HasPrefix(data, []byte("\x84\x31\x95\x33")) {
		return "", false
	}
	decoded, ok := GB18030(data)
	return decoded, ok && strings.Count(decoded, "\uFFFD")*20 <= common
}

// windows1252 holds the characters 0x80 to 0x9f; the others are those of Latin-1.
var windows1252 = []rune("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ")

func fromWindows1252(data []byte) string {
	var decoded strings.Builder
	decoded.Grow(len(data))
	for i := range len(data) {
		r := rune(data[i])
		if r >= 0x80 && r < 0xa0 {
			r = windows1252[r-0x80]
		}
		decoded.WriteRune(r)
	}
	return decoded.String()
}

// UTF16 decodes text of either byte order.
func UTF16(data []byte, bigEndian bool) string {
	high := 1
	if bigEndian {
		high = 0
	}
	unit := func(i int) rune { return rune(data[i+high])<<8 | rune(data[i+1-high]) }
	var text strings.Builder
	text.Grow(len(data) / 2)
	for i := 0; i+1 < len(data); i += 2 {
		r := unit(i)
		if utf16.IsSurrogate(r) && i+3 < len(data) {
			if pair := utf16.DecodeRune(r, unit(i+2)); pair != utf8.RuneError {
				r, i = pair, i+2
			}
		}
		text.WriteRune(r)
	}
	return text.String()
}
