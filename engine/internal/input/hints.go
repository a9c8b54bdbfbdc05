package input

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

const ignore = "ignore"

// Choices lists what Hints.Columns can map a header to. Any other unit that a header may have is accepted too.
func Choices(kind Kind) []string {
	choices := []string{ignore}
	add := func(names string, units ...string) {
		for name := range strings.FieldsSeq(names) {
			if len(units) == 0 {
				choices = append(choices, name)
			}
			for _, unit := range units {
				choices = append(choices, name+"_"+unit)
			}
		}
	}
	const keys = "region year land water_regime crop climate fertilizer soil_texture irrigated"
	switch kind {
	case Statistics:
		add("region year item value unit")
		units := map[activity.BaseUnit][]string{
			activity.Kg: {"t", "10^4_t"}, activity.Ha: {"ha", "kha"}, activity.Head: {"head", "10^4_head"},
			activity.Persons: {"persons", "10^4_persons"}, activity.Mm: {"mm"}, activity.KgPerHa: {"kg_ha"},
		}
		for _, item := range slices.Sorted(maps.Keys(activity.Items)) {
			add(item, units[activity.Items[item]]...)
		}
	case Factors:
		add(keys + " zone source ef_pct ef_fraction lower_pct upper_pct")
		add("background background_lower background_upper", "kg_ha")
		add("per_m_precipitation reference term background_basis estimate background_correlation")
	case Field:
		add("experiment n_kg_ha n2o_n_kg_ha ef_pct precipitation_mm residue_n_kg_ha days")
	case StationTable:
		add("station lon lat year precipitation_mm")
	case WeightTable:
		add("lon lat cropland_ha cropland_km2 paddy_ha paddy_km2")
	default:
		add(keys)
		add("area", "ha", "kha", "km2", "mu", "10^4_mu")
		add("synthetic_n organic_n residue_n n", "kg", "t", "kt", "10^4_t", "Tg", "kg_ha", "kg_mu")
		add("arable organic_soil", "ha", "kha")
		add("precipitation_mm soil_ph u_activity_pct")
	}
	return choices
}

func (s *source) checkHints() bool {
	before := s.problemCount()
	if kind := s.Hints.Kind; kind != "" && !slices.Contains(Kinds, kind) {
		s.fail(msg.T("“%s” is not a kind of table. Use activity, statistics, factors, field, stations or weights.",
			"“%s”不是表格类型。请使用 activity、statistics、factors、field、stations 或 weights。", msg.Clip(string(kind))))
	}
	if mark := s.Hints.Decimal; mark != "" && mark != "." && mark != "," {
		s.fail(msg.T("The decimal mark must be a point or a comma.", "小数点符号只能是句点或逗号。"))
	}
	if s.Hints.HeaderLine < 0 {
		s.fail(msg.T("The header's line is counted from 1.", "表头行号从 1 开始。"))
	}
	for _, name := range append(slices.Sorted(maps.Values(s.Hints.Columns)), slices.Sorted(maps.Keys(s.Hints.Set))...) {
		if m := vocabulary.Understand(name, ""); name != ignore && m.Role == "" && m.Item == "" && s.Hints.Kind != Field {
			s.fail(msg.T("“%s” is not a column that can be read. Use a name such as region, year, land, area_ha or synthetic_n_kg.",
				"“%s”不是可读取的列。请使用 region、year、land、area_ha、synthetic_n_kg 等名称。", msg.Clip(name)))
		}
	}
	return s.problemCount() == before
}

// hintFor returns the key of Hints.Columns that names a header or a label.
func (s *source) hintFor(text string) (key string, ok bool) {
	if len(s.Hints.Columns) == 0 || text == "" {
		return "", false
	}
	if _, ok := s.Hints.Columns[text]; ok {
		return text, true
	}
	for _, key := range slices.Sorted(maps.Keys(s.Hints.Columns)) {
		if vocabulary.Fold(vocabulary.Tidy(key)) == vocabulary.Fold(vocabulary.Tidy(text)) {
			return key, true
		}
	}
	return "", false
}

// hint returns what the user says that the first of the texts to have a hint means.
func (s *source) hint(texts ...string) (target string, ok bool) {
	for _, text := range texts {
		if key, ok := s.hintFor(text); ok {
			s.hinted[strings.Clone(key)] = true
			return s.Hints.Columns[key], true
		}
	}
	return "", false
}

func (c *column) number() string { return "#" + strconv.Itoa(c.index+1) }

// label is the header, or the column's number if it has none.
func (c *column) label() string {
	if c.header == "" {
		return c.number()
	}
	return c.header
}

// applyHints lets a column that the user has named displace one that was recognised as the same.
func (b *block) applyHints() {
	var named []*column
	for _, c := range b.columns {
		if target, ok := b.hint(c.header, c.number()); ok {
			c.Meaning, c.hinted, c.ignored = vocabulary.Understand(target, ""), true, target == ignore
			named = append(named, c)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(b.Hints.Set)) {
		named = append(named, b.addConstant(name, vocabulary.Understand(name, ""), b.Hints.Set[name]))
	}
	for _, c := range b.columns {
		if !slices.Contains(named, c) && slices.ContainsFunc(named, func(other *column) bool {
			return other.used() && other.Role == c.Role && (c.Role != "" || other.Item == c.Item) && other.across == c.across
		}) {
			c.drop()
			c.hinted, c.ignored = true, true
		}
	}
}

func (b *block) addConstant(header string, m vocabulary.Meaning, value string) *column {
	c := &column{Meaning: m, index: len(b.columns), header: header, constant: true, value: strings.TrimSpace(value)}
	b.columns = append(b.columns, c)
	return c
}

func (s *source) checkHintsUsed() {
	for _, key := range slices.Sorted(maps.Keys(s.Hints.Columns)) {
		if !s.hinted[key] {
			s.note(s.Name, msg.T("No column is called “%s”, so what was said about it was not used.", "没有名为“%s”的列，对它的指定未被使用。", msg.Clip(key)))
		}
	}
}
