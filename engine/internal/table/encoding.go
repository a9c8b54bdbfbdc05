package table

import (
	"bytes"
	"strings"
	"unicode/utf8"
	"unsafe"

	"github.com/cropn2o/cropn2o/engine/internal/charset"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

const byteOrderMark = "\uFEFF"

// decode returns the file as UTF-8. A legacy encoding is not marked in the file, so it gets a note.
func decode(data []byte) (text string, notes msg.Notes, err error) {
	if bigEndian, ok := looksUTF16(data); ok {
		if countLinesOfUTF16(data, bigEndian) > MostRows {
			return "", nil, tooManyRows()
		}
		text = charset.UTF16(data, bigEndian)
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
		// Decoding is slow, and the ends of lines are the same in every legacy encoding.
		if countLines(text) > MostRows && !isMarkup(text) {
			return "", nil, tooManyRows()
		}
		if line, damaged := damagedUTF8(text); damaged {
			return "", nil, fail(line, "The file is UTF-8 but this line is not. Retype the line, or save the file again as CSV UTF-8.",
				"文件为 UTF-8 编码，但此行不是。请重新输入此行，或将文件另存为 CSV UTF-8。")
		}
		var name string
		text, name = charset.Legacy(data[:len(text)])
		notes.Detail(msg.T("The text is not UTF-8 and was read as %s.", "文本不是 UTF-8 编码，已按 %s 读取。", name))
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
