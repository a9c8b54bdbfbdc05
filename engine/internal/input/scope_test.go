package input

import (
	"slices"
	"strings"
	"testing"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Each note is caused by the rows of Henan 2020 alone.
func TestNotesNameWhatTheyConcern(t *testing.T) {
	const header, others = "region,year,land,synthetic_n_kg,organic_n_kg\n", "Hebei,2020,upland,5,1\nHenan,2021,upland,6,1\n"
	var long strings.Builder // enough rows for the shortcut
	for range 300 {
		long.WriteString(others + "Henan,2020,upland,7,1\n")
	}
	for _, e := range []struct {
		note  string
		files []File
	}{
		{"has no value", one(header + others + "Henan,2020,upland,5,")},
		{"has no value", one(header + long.String() + "Henan,2020,upland,5,\n" + others)},
		{"Fewer cells", one(header + others + "Henan,2020,upland,5")},
		{"The land is not given", one(header + others + "Henan,2020,,5,1")},
		{"all land is taken", []File{csv(header + others), named("b.csv", "region,year,n_kg\nHenan,2020,5")}},
		{"Ignored columns", []File{csv(header + others), named("b.csv", "region,year,n_kg,by\nHenan,2020,5,me")}},
		{"count once", []File{csv(header + others + "Henan,2020,upland,5,1"), named("b.csv", header+"Henan,2020,upland,5,1")}},
		{"may be the same land", []File{csv(header + others + "Henan,2020,paddy,5,1"), named("b.csv", "region,year,crop,synthetic_n_kg\nHenan,2020,rice,9")}},
		{"applies to its whole province", one("region,year,ef_pct\nHebei,2021,1\n410102,2020,2")},
	} {
		notes := mustRead(t, e.files...).Notes
		at := slices.IndexFunc(notes, func(note msg.Note) bool { return strings.Contains(note.EN, e.note) })
		if at < 0 || !slices.Equal(notes[at].Regions, []string{"Henan"}) || !slices.Equal(notes[at].Periods, []string{"2020"}) {
			t.Errorf("%s: %+v", e.note, notes)
		}
	}
}
