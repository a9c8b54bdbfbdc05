package steps

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

const ignored = "ignore"

// reading is a value of Layout.Columns, taken apart.
type reading struct {
	engine.Meaning
	unit string
}

// readingOf adds a meaning or a unit that the lists lack, as a guess or a project from elsewhere may have.
func readingOf(value string, meanings []engine.Meaning) reading {
	found := reading{Meaning: engine.Meaning{ID: value, Name: value}}
	for _, meaning := range meanings {
		unit, hasUnit := strings.CutPrefix(value, meaning.ID+"_")
		if value == meaning.ID {
			return reading{Meaning: meaning}
		} else if hasUnit && len(meaning.Units) > 0 && (found.unit == "" || len(unit) < len(found.unit)) {
			found = reading{meaning, unit}
		}
	}
	if found.withUnit(found.unit).unit != found.unit {
		found.Units = append(slices.Clone(found.Units), engine.Unit{ID: found.unit, Name: strings.ReplaceAll(found.unit, "_", " ")})
	}
	return found
}

// withUnit gives no unit if the meaning cannot have that one. A unit is never picked for the user.
func (r reading) withUnit(unit string) reading {
	if r.unit = ""; slices.ContainsFunc(r.Units, func(u engine.Unit) bool { return u.ID == unit }) {
		r.unit = unit
	}
	return r
}

func (r reading) value() string {
	if r.unit == "" {
		return r.ID
	}
	return r.ID + "_" + r.unit
}

func columnTable(s *session.Session, preview *engine.Preview, layout *engine.Layout) *view.Table {
	table := &view.Table{ID: "layout-columns", Label: s.T("Columns", "各列"), PageSize: 10,
		Header: []string{s.T("Column", "列"), s.T("First rows", "前几行"), s.T("Meaning", "含义"), s.T("Unit", "单位")}}
	for column, header := range preview.Header {
		var samples []string
		for _, row := range preview.Rows[:min(3, len(preview.Rows))] {
			if column < len(row) && row[column] != "" {
				samples = append(samples, words.Clip(row[column], 20))
			}
		}
		meaning, unit := columnLists(s, preview, layout, column)
		table.Add(words.Clip(header, 60), strings.Join(samples, " · "), meaning, unit)
	}
	return table
}

// columnLists returns the list of meanings, and that of units or else nothing.
func columnLists(s *session.Session, preview *engine.Preview, layout *engine.Layout, column int) (meaning *view.Control, unit any) {
	key, guess := columnKey(preview.Header, column), ""
	if column < len(preview.Guesses) {
		guess = preview.Guesses[column]
	}
	guessed, present := readingOf(guess, preview.Meanings), readingOf(cmp.Or(layout.Columns[key], guess), preview.Meanings)
	choices := view.Options("", s.T("Not recognised", "未识别"), ignored, s.T("Ignore it", "忽略此列"))
	if guess == ignored {
		choices[0].Label = s.T("Not used", "未使用")
	} else if guess != "" {
		choices[0].Label = s.T("%s (guessed)", "%s（自动识别）", guessed.Name)
	}
	for _, m := range preview.Meanings {
		choices = append(choices, view.Option{Value: m.ID, Label: m.Name})
	}
	chosen := ""
	if layout.Columns[key] != "" {
		chosen = present.ID
	}
	if !slices.ContainsFunc(choices, func(o view.Option) bool { return o.Value == chosen }) {
		choices = append(choices, view.Option{Value: chosen, Label: present.Name})
	}
	id := strconv.Itoa(column)
	meaning = view.Select("layout-column-"+id, s.T("Meaning of column %d", "第 %d 列的含义", column+1), &chosen, choices).Unlabelled().Then(func() {
		setEntry(&layout.Columns, key, readingOf(chosen, preview.Meanings).withUnit(present.unit).value())
	})
	if len(present.Units) == 0 {
		return meaning, ""
	}
	units := view.Options("", s.T("Choose…", "请选择…"))
	for _, u := range present.Units {
		units = append(units, view.Option{Value: u.ID, Label: u.Name})
	}
	chosenUnit := present.unit
	return meaning, view.Select("layout-unit-"+id, s.T("Unit of column %d", "第 %d 列的单位", column+1), &chosenUnit, units).Unlabelled().Then(func() {
		setEntry(&layout.Columns, key, present.withUnit(chosenUnit).value())
	})
}

// columnKey is the header, or the column's number if the header does not tell it from the others.
func columnKey(headers []string, column int) string {
	header := headers[column]
	if header == "" || slices.Index(headers, header) != column || slices.Contains(headers[column+1:], header) {
		return "#" + strconv.Itoa(column+1)
	}
	return header
}
