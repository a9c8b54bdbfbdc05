package timeline

import (
	"reflect"
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// keepOpening holds the periods still while the files stay the same. Which gaps weigh depends on the method and the factors,
// and a number for another year would pass for the effect of the new setting.
func (t Timeline) keepOpening(files []project.File) {
	now := session.Opening{Period: t.latestSound(), Files: slices.DeleteFunc(slices.Clone(files), func(f project.File) bool { return f.Name == project.OwnFactorFile })}
	now.From, now.To = t.soundSpan()
	first, v := t.session.Opening, &t.session.Project.View
	if !reflect.DeepEqual(first.Files, now.Files) {
		t.session.Opening = now
		return
	}
	// It becomes the project's choice, so that a link or a reload shows the same.
	keep := func(chosen *string, before, after string) {
		if *chosen == "" && before != after && slices.Contains(t.Periods, before) {
			*chosen = before
		}
	}
	keep(&v.Period, first.Period, now.Period)
	keep(&v.TrendFrom, first.From, now.From)
	keep(&v.TrendTo, first.To, now.To)
}

// LaterPeriods says why the page has not opened on the end of the user's own data.
func (t Timeline) LaterPeriods() view.Block {
	s, last := t.session, t.Periods[len(t.Periods)-1]
	if s.Project.View.Period != "" || t.Period == last || !slices.ContainsFunc(s.Project.Files, project.File.IsOwnTable) {
		return &view.Group{}
	}
	name := phrase.Period(s, last)
	return view.Line(&view.Text{ID: "later-periods", Class: "hint", Text: s.T("The data go on to %s, but with gaps. ", "数据截至 %s，但靠后的时期有缺项。", name)},
		view.Button("show-latest", s.T("Show %s", "查看 %s", name), func() { s.Project.View.Period = last }).Quiet())
}
