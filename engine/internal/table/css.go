package table

import (
	"strings"
)

// look is what a web page's style does to the meaning of text.
type look struct{ hidden, raised bool }

func lookOf(declarations string) look {
	bare := strings.ToLower(strings.Join(strings.Fields(declarations), ""))
	return look{
		hidden: strings.Contains(bare, "display:none") || strings.Contains(bare, "visibility:hidden") || strings.Contains(bare, "visibility:collapse"),
		raised: strings.Contains(bare, "vertical-align:super"),
	}
}

// styleSheet knows the rules whose selector is one class, as in ".xl24" or "tr.old".
type styleSheet map[string]look

func (s styleSheet) read(css string) {
	depth := 0 // rules within @media hold only at times
	for rule := range strings.SplitSeq(strings.NewReplacer("<!--", "", "-->", "").Replace(css), "}") {
		selectors, declarations, _ := strings.Cut(rule, "{")
		opened := strings.Count(rule, "{")
		if style := lookOf(declarations); style != (look{}) && depth == 0 && opened == 1 {
			for selector := range strings.SplitSeq(selectors, ",") {
				s[strings.TrimSpace(selector)] = style
			}
		}
		depth = max(0, depth+opened-1)
	}
}

// of returns the look of an opening tag.
func (s styleSheet) of(tag string, m *markup) look {
	style := look{raised: tag == "sup"}
	if m.attributes == "" {
		return style
	}
	add := func(more look) { style = look{style.hidden || more.hidden, style.raised || more.raised} }
	add(lookOf(m.attribute("style")))
	for class := range strings.FieldsSeq(m.attribute("class")) {
		add(s["."+class])
		add(s[tag+"."+class])
	}
	add(look{hidden: m.hasFlag("hidden")})
	return style
}
