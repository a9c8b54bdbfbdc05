package field

import (
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

func (t *tab) role(key string) engine.FieldRole {
	return t.table.Roles[slices.IndexFunc(t.table.Roles, func(r engine.FieldRole) bool { return r.Key == key })]
}

// column returns the zero value for a header that the table does not have.
func (t *tab) column(header string) engine.FieldColumn {
	if at := slices.IndexFunc(t.table.Columns, func(c engine.FieldColumn) bool { return c.Header == header }); at >= 0 {
		return t.table.Columns[at]
	}
	return engine.FieldColumn{}
}

// header returns the column that plays a role; "" if none does.
func (t *tab) header(role string) string {
	if header, isChosen := t.options.Columns[role]; isChosen {
		return header
	}
	return t.role(role).Header
}

// offered is header, or else a guess that the user has not yet accepted or turned down.
func (t *tab) offered(role string) string {
	if _, isChosen := t.options.Columns[role]; isChosen || t.header(role) != "" {
		return t.header(role)
	}
	return t.role(role).Guess
}

// headers lists the columns that have any value and pass a test.
func (t *tab) headers(passes func(engine.FieldColumn) bool) []string {
	var headers []string
	for _, column := range t.table.Columns {
		if column.Filled > 0 && passes(column) {
			headers = append(headers, column.Header)
		}
	}
	return headers
}

func anyColumn(engine.FieldColumn) bool { return true }

func numericColumn(c engine.FieldColumn) bool { return c.Numeric }

// groupable is true for a column that has several values, and repeats some.
func groupable(c engine.FieldColumn) bool {
	return len(c.Levels) > 1 && len(c.Levels) < c.Filled || c.Levels == nil && c.Filled > 0 && !c.Numeric
}

// choicesOf offers nothing, the values, and the present one even if it is not among them.
func choicesOf(nothing string, values []string, present string) []view.Option {
	if present != "" && !slices.Contains(values, present) {
		values = append(slices.Clone(values), present)
	}
	return append(view.Options("", nothing), view.Plain(values)...)
}

// list is a list of columns or values to edit.
type list struct {
	id            string
	label, more   string // of the first drop-down and of the others
	nothing       string
	chosen, among []string
	most          int
	set           func([]string)
}

// controls returns a drop-down for each of the chosen, and one more to add another.
func (l list) controls() []view.Block {
	var blocks []view.Block
	slots := append(slices.Clone(l.chosen), "")
	for i := range min(len(slots), l.most) {
		if i > 0 {
			l.label, l.nothing = l.more, "–"
		}
		blocks = append(blocks, view.Select(l.id+"-"+strconv.Itoa(i), l.label, &slots[i], choicesOf(l.nothing, l.among, slots[i])).Then(func() {
			l.set(slices.DeleteFunc(slices.Clone(slots), func(value string) bool { return value == "" }))
		}))
	}
	return blocks
}

// inWords names, in drop-downs of columns, those whose header is only the key of a role.
func (t *tab) inWords(lists ...view.Block) []view.Block {
	for _, block := range lists {
		options := block.(*view.Control).Options
		for _, role := range t.table.Roles {
			if at := slices.IndexFunc(options, func(o view.Option) bool { return o.Value == role.Key }); at >= 0 {
				options[at].Label = role.Label
			}
		}
	}
	return lists
}

// put sets a map's entry, making the map if need be.
func put[V any](m *map[string]V, key string, value V) {
	if *m == nil {
		*m = map[string]V{}
	}
	(*m)[key] = value
}
