package table

import (
	"bytes"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding/simplifiedchinese"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

const byteOrderMark = "\uFEFF"

// decode returns the file as UTF-8. A legacy encoding is not marked in the file, so it gets a note.
func decode(data []byte) (text string, notes msg.Notes, err error) {
	if bigEndian, ok := looksUTF16(data); ok {
		text = fromUTF16(data, bigEndian)
	} else {
		// No copy: a large file would otherwise be held twice.
		text = unsafe.String(unsafe.SliceData(data), len(data))
	}
	// Some exporters pad with NUL, and DOS tools end with Ctrl-Z.
	text = strings.TrimRight(text, "\x00\x1a")
	if strings.IndexByte(text, 0) >= 0 {
		return "", nil, notTable(msg.T("a binary file", "二进制文件"))
	}
	if !utf8.ValidString(text) {
		if line, damaged := damagedUTF8(text); damaged {
			return "", nil, fail(line, "The file is UTF-8 but this line is not. Retype the line, or save the file again as CSV UTF-8.",
				"文件为 UTF-8 编码，但此行不是。请重新输入此行，或将文件另存为 CSV UTF-8。")
		}
		name := "GBK/GB18030"
		if chinese, ok := fromGB18030(text); ok {
			text = chinese
		} else {
			name, text = "Windows-1252", fromWindows1252(text)
		}
		notes.Assume(msg.T("The text is not UTF-8 and was read as %s.", "文本不是 UTF-8 编码，已按 %s 读取。", name))
	}
	return strings.TrimLeft(text, byteOrderMark), notes, nil
}

// looksUTF16 trusts a byte-order mark, or else the zero bytes that digits and delimiters leave on one side.
func looksUTF16(data []byte) (bigEndian, ok bool) {
	if bytes.HasPrefix(data, []byte("\xff\xfe")) || bytes.HasPrefix(data, []byte("\xfe\xff")) {
		return data[0] == 0xfe, true
	}
	sample := data[:min(len(data), 2000)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	most, least := max(zeros[0], zeros[1]), min(zeros[0], zeros[1])
	return zeros[0] > zeros[1], most > len(sample)/8 && most > 8*least
}

func fromUTF16(data []byte, bigEndian bool) string {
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

// damagedUTF8 tells UTF-8 with a few bad bytes from another encoding, and finds the first bad line.
func damagedUTF8(text string) (line int, damaged bool) {
	good, bad, first := 0, 0, 0
	for i, r := range text {
		switch {
		case r == utf8.RuneError && !strings.HasPrefix(text[i:], "\uFFFD"):
			if bad++; bad == 1 {
				first = i
			}
		// Two-byte sequences arise by chance in GBK, but seldom after a Latin letter.
		case r >= 0x800 || r >= 0x80 && i > 0 && text[i-1] >= 'A' && text[i-1] <= 'z':
			good++
		}
	}
	return 1 + strings.Count(text[:first], "\n"), good >= 2*bad || strings.HasPrefix(text, byteOrderMark)
}

// fromGB18030 accepts text whose characters are mostly the common ones, with both bytes high.
// An accented Latin letter followed by a plain one is valid GBK too, but a rare character.
func fromGB18030(text string) (string, bool) {
	common, rare := 0, 0
	for i := 0; i+1 < len(text); i++ {
		if text[i] < 0x81 {
			continue
		}
		if text[i] >= 0xa1 && text[i+1] >= 0xa1 {
			common++
		} else {
			rare++
		}
		i++
	}
	if common <= rare && !strings.HasPrefix(text, "\x84\x31\x95\x33") {
		return "", false
	}
	decoded, err := simplifiedchinese.GB18030.NewDecoder().String(text)
	return decoded, err == nil && strings.Count(decoded, "\uFFFD")*20 <= common
}

// windows1252 holds the characters 0x80 to 0x9f; the others are those of Latin-1.
var windows1252 = []rune("€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ")

func fromWindows1252(text string) string {
	var decoded strings.Builder
	decoded.Grow(len(text))
	for i := range len(text) {
		r := rune(text[i])
		if r >= 0x80 && r < 0xa0 {
			r = windows1252[r-0x80]
		}
		decoded.WriteRune(r)
	}
	return decoded.String()
}
