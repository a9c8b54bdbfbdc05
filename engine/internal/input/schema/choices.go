package schema

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Choice is something that a column can be said to mean. Its hint is the ID, or the ID, "_" and one of the units.
type Choice struct {
	ID    string
	Units []string
}

// Name returns the choice in words.
func (c Choice) Name() msg.Text {
	switch {
	case c.ID == Ignore:
		return msg.T("not used", "不使用")
	case activity.Items[c.ID] != "":
		return vocabulary.ItemName(c.ID)
	}
	return cmp.Or(vocabulary.RoleNamed(c.ID), role.Role(c.ID)).Name()
}

var itemUnits = map[activity.BaseUnit][]string{
	activity.Kg: {"t", "10^4_t", "kg"}, activity.Ha: {"ha", "kha", "10^4_mu"}, activity.Head: {"head", "10^4_head"},
	activity.Persons: {"persons", "10^4_persons"}, activity.Mm: {"mm"}, activity.KgPerHa: {"kg_ha"},
}

// Choices lists what Hints.Columns can map a header to. Any other unit that a header may have is accepted too.
func Choices(kind Kind) (choices []Choice) {
	add := func(names string, units ...string) {
		for name := range strings.FieldsSeq(names) {
			choices = append(choices, Choice{name, units})
		}
	}
	add(Ignore)
	const keys = "region year land water_regime crop climate fertilizer soil_texture irrigated"
	const places = "province city county code"
	switch kind {
	case Statistics:
		add("region year item value unit element month " + places)
		for _, item := range slices.Sorted(maps.Keys(activity.Items)) {
			add(item, itemUnits[activity.Items[item]]...)
		}
	case Factors:
		add(keys + " zone source")
		add("ef", "pct", "fraction")
		add("lower upper", "pct", "fraction")
		add("background background_lower background_upper", "kg_ha")
		add("per_m_precipitation reference term background_basis estimate background_correlation")
	case Field:
		add("experiment")
		add("n n2o_n", "kg_ha")
		add("ef", "pct", "fraction")
		add("precipitation", "mm")
		add("residue_n", "kg_ha")
		add("days")
	case Stations:
		add("station lon lat year month")
		add("precipitation", "mm")
	case Weights:
		add("lon lat")
		add("cropland paddy", "ha", "km2")
	default:
		add(keys)
		add("area", "ha", "kha", "km2", "mu", "10^4_mu")
		add("synthetic_n organic_n residue_n n", "kg", "t", "kt", "10^4_t", "Tg", "kg_ha", "kg_mu")
		add("arable organic_soil", "ha", "kha")
		add("precipitation", "mm")
		add("soil_ph")
		add("u_activity", "pct")
		add(places)
	}
	return choices
}

// Hints returns every way of writing the choice.
func (c Choice) Hints() []string {
	if len(c.Units) == 0 {
		return []string{c.ID}
	}
	hints := make([]string, len(c.Units))
	for i, unit := range c.Units {
		hints[i] = c.ID + "_" + unit
	}
	return hints
}

var chineseUnits = strings.NewReplacer("10^4_", "万", "_", "/", "kha", "千公顷", "km2", "平方公里", "kg", "千克", "kt", "千吨", "Tg", "百万吨", "ha", "公顷", "mu", "亩",
	"head", "头（只）", "persons", "人", "mm", "毫米", "pct", "%", "fraction", "小数", "t", "吨")

// UnitName returns one of a Choice's units as people write it.
func UnitName(unit string) msg.Text {
	english := strings.NewReplacer("10^4_", "10,000 ", "_", "/", "kha", "1,000 ha", "km2", "km²", "pct", "%").Replace(unit)
	return msg.Text{EN: english, ZH: chineseUnits.Replace(unit)}
}

// Guess returns the hint that would say of a column what was recognised; "" if there is none.
// It lacks its unit if that is unknown.
func (s *Schema) Guess(c *Column, kind Kind) string {
	id := string(c.Role)
	switch {
	case c.Ignored:
		return Ignore
	case c.Land != "" || c.Measure != "" || c.Part != vocabulary.Whole:
		return ""
	case c.Item != "" && kind == Statistics:
		id = c.Item
	case c.Role == role.Period:
		id = "year"
	case c.Role == role.Country:
		id = string(role.Region)
	}
	choices := Choices(kind)
	at := slices.IndexFunc(choices, func(choice Choice) bool { return choice.ID == id })
	if at < 0 {
		return ""
	}
	unit := c.Unit
	if !unit.Given() && c.IsQuantity() && c.OddUnit == "" {
		m := c.Meaning
		m.Unit = s.context.unit
		unit, _ = checkUnit(m, kind)
	}
	if !unit.Given() || unit.Name == "" || c.Role == role.Value {
		return id
	}
	for _, hint := range choices[at].Hints() {
		if offered := vocabulary.Understand(hint, "").Unit; offered.Scale == unit.Scale && offered.Dimension == unit.Dimension {
			return hint
		}
	}
	return id + "_" + strings.NewReplacer(" ", "_", "²", "2").Replace(unit.Name)
}
