package schema

import (
	"maps"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Hints are what the user says about a file when recognition is not enough.
type Hints struct {
	Kind       Kind
	HeaderLine int
	// Columns maps a header, an item's label or "#3" for the third column to one of Choices.
	Columns map[string]string
	// Set gives one of our columns the same value in every row.
	Set     map[string]string
	Decimal string // "." or ","
	// Prevails lets the file's figures replace those of other files that they contradict.
	Prevails bool
}

// Ignore is the hint for a column that is not to be read.
const Ignore = "ignore"

// Faults says what is wrong with the hints, whatever the file holds.
func (h Hints) Faults() (faults []msg.Text) {
	if kind := h.Kind; kind != "" && !slices.Contains(Kinds, kind) {
		faults = append(faults, msg.T("“%s” is not a kind of table. Use activity, statistics, factors, field, stations or weights.",
			"“%s”不是表格类型。请使用 activity、statistics、factors、field、stations 或 weights。", msg.Clip(string(kind))))
	}
	if mark := h.Decimal; mark != "" && mark != "." && mark != "," {
		faults = append(faults, msg.T("The decimal mark must be a point or a comma.", "小数点符号只能是句点或逗号。"))
	}
	if h.HeaderLine < 0 {
		faults = append(faults, msg.T("The header's line is counted from 1.", "表头行号从 1 开始。"))
	}
	for _, name := range append(slices.Sorted(maps.Values(h.Columns)), slices.Sorted(maps.Keys(h.Set))...) {
		if m := vocabulary.Understand(name, ""); name != Ignore && (m.Role == "" && m.Item == "" || m.Leftover != "") && h.Kind != Field {
			faults = append(faults, msg.T("“%s” is not a column that can be read. Use a name such as region, year, land, area_ha or synthetic_n_kg.",
				"“%s”不是可读取的列。请使用 region、year、land、area_ha、synthetic_n_kg 等名称。", msg.Clip(name)))
		}
	}
	return faults
}

// Names reports whether the user said what a header or a label means.
func (h Hints) Names(text string) bool {
	_, ok := h.keyFor(text)
	return ok
}

// Unused tells of the keys of Columns that are not among those found.
func (h Hints) Unused(found map[string]bool) (notes msg.Notes) {
	for _, key := range slices.Sorted(maps.Keys(h.Columns)) {
		if !found[key] {
			notes.Warn(msg.T("No column is called “%s”, so what was said about it was not used.", "没有名为“%s”的列，对它的指定未被使用。", msg.Clip(key)))
		}
	}
	return notes
}

// keyFor returns the key of Hints.Columns that names a header or a label.
func (h Hints) keyFor(text string) (key string, ok bool) {
	if len(h.Columns) == 0 || text == "" {
		return "", false
	}
	if _, ok := h.Columns[text]; ok {
		return text, true
	}
	for _, key := range slices.Sorted(maps.Keys(h.Columns)) {
		if vocabulary.Fold(vocabulary.Tidy(key)) == vocabulary.Fold(vocabulary.Tidy(text)) {
			return key, true
		}
	}
	return "", false
}

// Hint returns what the user says that the first of the texts to have a hint means.
func (s *Schema) Hint(texts ...string) (target string, ok bool) {
	for _, text := range texts {
		if key, ok := s.Hints.keyFor(text); ok {
			s.HintsUsed[strings.Clone(key)] = true
			return s.Hints.Columns[key], true
		}
	}
	return "", false
}

// applyHints lets a column that the user has named displace one that was recognised as the same.
func (s *Schema) applyHints() {
	var named []*Column
	for _, c := range s.Columns {
		if target, ok := s.Hint(c.Header, c.Number()); ok {
			c.Meaning, c.Hinted, c.Ignored = vocabulary.Understand(target, ""), true, target == Ignore
			named = append(named, c)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(s.Hints.Set)) {
		named = append(named, s.addConstant(name, vocabulary.Understand(name, ""), s.Hints.Set[name]))
	}
	for _, c := range s.Columns {
		if !slices.Contains(named, c) && slices.ContainsFunc(named, func(other *Column) bool {
			return other.Used() && other.Role == c.Role && (c.Role != "" || other.Item == c.Item) && other.Across == c.Across
		}) {
			c.drop()
			c.Hinted, c.Ignored = true, true
		}
	}
}

func (s *Schema) addConstant(header string, m vocabulary.Meaning, value string) *Column {
	c := &Column{Meaning: m, Index: len(s.Columns), Header: header, Constant: true, Value: strings.TrimSpace(value)}
	s.Columns = append(s.Columns, c)
	return c
}
