package records

import (
	"hash/maphash"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

// Understanding a new name is slow, and counting names is quick. So once a table has shown this many,
// its rows are counted ahead, and one that is past a limit is refused without understanding them all.
const (
	subjectsBeforeCount = 20_000
	labelsBeforeCount   = 1_000
)

// hasMoreKeysThan reports whether the rows with figures have more than so many distinct spellings in the columns.
// Found is the number met so far, which tells whether it is worth counting.
func (r *reader) hasMoreKeysThan(most, found int, columns []*schema.Column) bool {
	if float64(found) < r.body.Done()*float64(most)/2 || r.schema.Table.LinesLeft() <= most {
		return false
	}
	figures := slices.DeleteFunc(slices.Clone(r.schema.Columns), func(c *schema.Column) bool { return !c.Numeric() })
	seen, seed := make(map[uint64]bool, most), maphash.MakeSeed()
	var key []byte
	for body := r.schema.Table.Body(r.schema.Shape()); len(seen) <= most && body.Next(); {
		if slices.ContainsFunc(figures, func(c *schema.Column) bool { return !vocabulary.IsMissing(body.Cells[c.Index]) }) {
			key = appendKey(key[:0], body.Cells, columns)
			seen[maphash.Bytes(seed, key)] = true
		}
	}
	return len(seen) > most
}

func (k *keyCells) hasTooManySubjects() bool {
	most := k.options.Room.Subjects
	if len(k.Subjects) != subjectsBeforeCount {
		return len(k.Subjects) > most
	}
	columns := slices.Concat(k.placeColumns, k.useColumns)
	if k.periodColumn != nil && !k.periodColumn.Dated {
		columns = append(columns, k.periodColumn)
	}
	return len(k.Subjects) > most || k.hasMoreKeysThan(most, len(k.Subjects), columns)
}

func (f *figureReader) hasTooManyLabels() bool {
	found := len(f.labels.known)
	return found > MostLabels || found == labelsBeforeCount && f.hasMoreKeysThan(MostLabels, found, f.labelColumns)
}
