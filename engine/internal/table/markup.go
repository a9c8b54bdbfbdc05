package table

import (
	"strconv"
	"strings"
)

// markup steps through the tags of XML or HTML. It checks nothing and expands only the
// common entities, which is all that tables need and far smaller than encoding/xml.
type markup struct {
	rest string

	before     string // the raw text between the previous tag and this one
	name       string // without its namespace prefix
	attributes string
	closing    bool // </name>
	empty      bool // <name/>
}

const cdataStart, cdataEnd = "<![CDATA[", "]]>"

// text is before as it is meant: with its entities expanded, except in CDATA sections.
func (m *markup) text() string {
	if !strings.Contains(m.before, cdataStart) {
		return unescape(m.before)
	}
	var text strings.Builder
	for rest := m.before; rest != ""; {
		var escaped, literal string
		escaped, rest, _ = strings.Cut(rest, cdataStart)
		literal, rest, _ = strings.Cut(rest, cdataEnd)
		text.WriteString(unescape(escaped) + literal)
	}
	return text.String()
}

func (m *markup) next() bool {
	text, at := m.rest, 0
	for {
		open := strings.IndexByte(text[at:], '<')
		if at += open + 1; open < 0 || at == len(text) {
			m.rest = ""
			return false
		}
		if strings.HasPrefix(text[at:], cdataStart[1:]) {
			if end := strings.Index(text[at:], cdataEnd); end >= 0 {
				at += end
				continue
			}
			m.rest = ""
			return false
		}
		if c := text[at]; c == '/' || c == '!' || c == '?' || c|0x20 >= 'a' && c|0x20 <= 'z' {
			break
		}
	}
	m.before, text = text[:at-1], text[at:]
	ending := ">"
	if strings.HasPrefix(text, "!--") {
		ending = "-->"
	}
	tag, rest, ok := strings.Cut(text, ending)
	// An attribute's value may hold a ">".
	for ok && ending == ">" && len(tag) < 4096 && strings.Count(tag, `"`)%2 == 1 {
		more := strings.IndexByte(rest, '>')
		if more < 0 || strings.Contains(rest[:more], "<") {
			break
		}
		tag, rest = text[:len(tag)+1+more], rest[more+1:]
	}
	m.rest = rest
	tag, m.closing = strings.CutPrefix(tag, "/")
	tag, m.empty = strings.CutSuffix(tag, "/")
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' '; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	m.name, m.attributes = tag[start:end], tag[end:]
	return ok
}

// opens reports whether the tag starts the named element.
func (m *markup) opens(name string) bool { return !m.closing && m.name == name }

// attribute finds a value by its name without prefix, in any case.
func (m *markup) attribute(name string) string {
	for rest := m.attributes; ; {
		key, after, ok := strings.Cut(rest, "=")
		if after = strings.TrimLeft(after, " \t\r\n"); !ok || after == "" {
			return ""
		}
		var value string
		if after[0] == '"' || after[0] == '\'' {
			value, rest, _ = strings.Cut(after[1:], after[:1])
		} else {
			value, rest, _ = strings.Cut(after, " ")
		}
		key = strings.TrimRight(key, " ")
		start := len(key)
		for start > 0 && key[start-1] > ' ' && key[start-1] != ':' {
			start--
		}
		if strings.EqualFold(key[start:], name) {
			return unescape(value)
		}
	}
}

// isSet reads an attribute that is true or false.
func (m *markup) isSet(name string) bool {
	value := m.attribute(name)
	return value == "1" || value == "true"
}

// isZero reports whether a height or width is given as nothing.
func (m *markup) isZero(name string) bool {
	size, err := strconv.ParseFloat(m.attribute(name), 64)
	return err == nil && size == 0
}

// number reads a count or an index, and keeps it small enough to add to.
func (m *markup) number(name string) int {
	value, _ := strconv.Atoi(m.attribute(name))
	return min(max(value, 0), 1<<24)
}

var entities = map[string]string{
	"amp": "&", "lt": "<", "gt": ">", "quot": `"`, "apos": "'", "nbsp": " ", "ensp": " ", "emsp": " ", "thinsp": " ",
	"ndash": "–", "mdash": "—", "minus": "−", "hellip": "…", "times": "×", "middot": "·", "sup1": "¹", "sup2": "²", "sup3": "³", "micro": "µ", "mu": "μ", "plusmn": "±", "deg": "°",
}

func unescape(text string) string {
	if !strings.Contains(text, "&") {
		return text
	}
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if plain.WriteString(before); !found {
			return plain.String()
		}
		name, _, closed := strings.Cut(after[:min(len(after), 12)], ";")
		value := entities[name]
		if digits, ok := strings.CutPrefix(name, "#"); ok {
			base := 10
			if hex := strings.TrimLeft(digits, "xX"); hex != digits {
				digits, base = hex, 16
			}
			if code, err := strconv.ParseInt(digits, base, 32); err == nil {
				value = string(rune(code))
			}
		}
		if text = after; closed && value != "" {
			text = after[len(name)+1:]
		} else {
			value = "&"
		}
		plain.WriteString(value)
	}
}

// hasFlag finds an attribute that HTML lets stand without a value.
func (m *markup) hasFlag(name string) bool {
	inQuotes := false
	for word := range strings.FieldsSeq(m.attributes) {
		if key, _, _ := strings.Cut(word, "="); !inQuotes && strings.EqualFold(key, name) {
			return true
		}
		inQuotes = inQuotes != ((strings.Count(word, `"`)+strings.Count(word, "'"))%2 == 1)
	}
	return false
}
