package review

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/inventory"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// placeInputNotes keeps the reader's notes that concern the selection, and puts a warning about certain regions or periods beside their rows.
func (w *weighing) placeInputNotes() {
	for _, note := range w.InputNotes {
		if !w.concernsSelection(note) {
			continue
		}
		for _, grouping := range w.Groupings {
			for _, group := range grouping.Groups {
				if note.Weight == msg.Warning && namesRow(note, grouping, group) {
					mark := w.mark(group)
					mark.Warnings, note.IsOnRows = append(mark.Warnings, note.Text), true
				}
			}
		}
		w.Notes.Add(note)
	}
}

func (w *weighing) concernsSelection(note msg.Note) bool {
	inv := w.inventory
	hasRegion := len(note.Regions) == 0 || slices.ContainsFunc(note.Regions, func(name string) bool {
		r, isKnown := inv.Panel.Region(name)
		if !isKnown { // it may lie in any zone
			return inventory.Selection{Filter: inv.Filter.On(inventory.Region)}.HasRegion(region.Region{Name: name})
		}
		return inv.HasRegion(r)
	})
	return hasRegion && (len(note.Periods) == 0 || slices.ContainsFunc(note.Periods, func(text string) bool {
		period, isPeriod := vocabulary.ParsePeriod(text)
		return !isPeriod || inv.HasPeriod(period)
	}))
}

// namesRow is true if the note names the row's region or period, and no other in place of either.
func namesRow(note msg.Note, grouping *inventory.Grouping, group *inventory.Group) (named bool) {
	for key, values := range [...][]string{inventory.Region: note.Regions, inventory.Period: note.Periods} {
		if len(values) == 0 || !slices.Contains(grouping.Keys, inventory.Key(key)) {
			continue
		}
		if named = slices.Contains(values, group.Values[key]); !named {
			return false
		}
	}
	return named
}
