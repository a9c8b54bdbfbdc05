package input

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Summary tells the user what was understood of a file.
type Summary struct {
	File        string
	Kind        Kind // "" if the file was set aside
	Rows        int
	Regions     []string
	Periods     []string
	Columns     []Column
	Ignored     []string
	SkippedRows int
	Holds       []msg.Text // its quantities, in words
	SetAside    msg.Text   // why
}

// reports merges those of the file's tables of one kind.
func (f *readFile) reports() (kinds []Kind, reports []*records.Report) {
	for _, t := range f.tables {
		at := slices.Index(kinds, t.Kind)
		if at < 0 {
			at, kinds, reports = len(kinds), append(kinds, t.Kind), append(reports, &records.Report{})
		}
		reports[at].Merge(&t.Report)
	}
	return kinds, reports
}

func (f *readFile) summaries() (summaries []Summary) {
	if f.isSetAside() {
		return []Summary{{File: f.Name, SetAside: f.mainRejection().Text}}
	}
	kinds, reports := f.reports()
	for i, r := range reports {
		s := Summary{
			File: f.Name, Kind: kinds[i], Rows: r.RowsRead, Columns: r.Columns, Holds: r.Holds,
			Regions: r.Regions.List, Ignored: slices.Concat(r.Ignored.List, r.Unused.List),
		}
		for period := range r.Periods {
			s.Periods = append(s.Periods, period.String())
		}
		slices.Sort(s.Periods)
		for _, rows := range r.Skipped {
			s.SkippedRows += rows.Count
		}
		summaries = append(summaries, s)
	}
	return summaries
}
