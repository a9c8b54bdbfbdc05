package layout

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

// sideStarts returns the columns at which a table starts, between the limits of one that was taken for the whole sheet.
func (t *Table) sideStarts() []int {
	starts := []int{t.from}
	key, width := "", 0
	for _, row := range t.top {
		if r := vocabulary.RoleNamed(row[0]); key == "" && (slices.Contains(role.Places, r) || r == role.Period || r == role.Item) {
			key = vocabulary.Key(row[0])
		}
		width = max(width, len(row))
	}
	for at := 2; at < width-1 && key != ""; at++ {
		if t.from+at-starts[len(starts)-1] >= 2 && (t.repeatsKey(at, key) || t.repeatsPlaces(at)) {
			starts = append(starts, t.from+at)
		}
	}
	return append(starts, t.to)
}

// repeatsKey reports whether the header of the first column comes again.
func (t *Table) repeatsKey(at int, key string) bool {
	return slices.ContainsFunc(t.top, func(row []string) bool {
		return at < len(row) && vocabulary.Key(row[at]) == key && !HasFigure(row[at:])
	})
}

// repeatsPlaces finds a continued table whose places have no header: they come after an empty column, or below 续表.
func (t *Table) repeatsPlaces(at int) bool {
	isName := func(cell string) bool { return !vocabulary.IsNumber(cell) && vocabulary.IsPlaceName(cell) }
	hasHeader := func(column int) bool {
		return slices.ContainsFunc(t.Header, func(row []string) bool { return column < len(row) && vocabulary.RoleNamed(row[column]) != "" })
	}
	if !t.Mostly(at, isName) || !t.Mostly(0, isName) || hasHeader(at) {
		return false
	}
	return !t.HasCells(at-1) || slices.ContainsFunc(t.top, func(row []string) bool { return at < len(row) && saysContinued(row[at]) })
}

func saysContinued(text string) bool {
	return vocabulary.ContainsAny(vocabulary.Fold(text), "续", "contin", "cont'd")
}
