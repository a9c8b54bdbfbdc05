package input

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
	"github.com/cropn2o/cropn2o/engine/internal/spell"
)

// mostFilesApart is the most files whose details are told one by one. Those of more are merged.
const mostFilesApart = 3

// notesOf tells what was assumed or left out in reading each file. A note that several files have is given once.
func notesOf(files []*readFile) (notes msg.Notes) {
	var said fileNotes
	var used, setAside []*readFile
	for _, f := range files {
		if f.isSetAside() {
			setAside = append(setAside, f)
			continue
		}
		used = append(used, f)
		said.add(f, f.notes)
		for _, r := range f.rejected {
			notes.Add(msg.Note{Text: msg.T("Passed over: %s", "已略过：%s", r.Located()), Weight: r.weight})
		}
	}
	all := &records.Report{}
	for _, f := range used {
		kinds, reports := f.reports()
		for i, r := range reports {
			said.add(f, slices.Concat(suggestNames(r, kinds[i]), raggedRows(r)))
			if all.Merge(r); len(used) <= mostFilesApart {
				said.add(f, leftOut(r, layout.Lines.Text))
			}
		}
	}
	notes = slices.Concat(notesOfSetAside(setAside), said.located(), notesOfTitlePlaces(used), notes)
	if len(used) > mostFilesApart {
		notes.Add(leftOut(all, func(rows layout.Lines) msg.Text { return msg.T("%d rows", "%d 行", rows.Count) })...)
	}
	return notes
}

// fileNotes keeps each note with the files that have it.
type fileNotes struct {
	notes msg.Notes
	files map[msg.Text]*records.Names
}

// add takes a note that names no regions or periods to concern those of its file.
func (n *fileNotes) add(f *readFile, notes msg.Notes) {
	for _, note := range notes {
		if note.Regions == nil {
			note.Regions = f.provinces()
		}
		if note.Periods == nil {
			note.Periods = f.activityPeriods()
		}
		if n.files == nil {
			n.files = map[msg.Text]*records.Names{}
		}
		n.files[note.Text] = cmp.Or(n.files[note.Text], &records.Names{})
		n.files[note.Text].Add(f.Name)
		n.notes.Add(note)
	}
}

func (n *fileNotes) located() msg.Notes {
	for i, note := range n.notes {
		n.notes[i].Text = msg.T("%s: %s", "%s：%s", fileNames(n.files[note.Text].List), note.Text)
	}
	return n.notes
}

// fileNames does not clip a name, whose end tells it from the others in its folder.
func fileNames(names []string) msg.Text {
	texts := make([]msg.Text, len(names))
	for i, name := range names {
		texts[i] = msg.Plain(name)
	}
	return msg.List(texts, mostFilesApart+1)
}

// provinces returns nil unless all that the file holds is about single provinces.
func (f *readFile) provinces() []string {
	var names records.Names
	for _, t := range f.tables {
		isElsewhere := func(about records.Subject) bool { return about.Place.Level != region.Province }
		if !t.Kind.IsInventory() || slices.ContainsFunc(t.Subjects, isElsewhere) {
			return nil
		}
		names.Add(t.Regions.List...)
	}
	return names.List
}

// activityPeriods returns nil unless the file holds only dated activity rows. Statistics and conditions may serve other periods.
func (f *readFile) activityPeriods() []string {
	var periods []string
	for _, t := range f.tables {
		isUndated := func(about records.Subject) bool { return about.Period.Year == 0 }
		if t.Kind != Activity || len(t.Conditions) > 0 || slices.ContainsFunc(t.Subjects, isUndated) {
			return nil
		}
		for period := range t.Periods {
			periods = append(periods, period.String())
		}
	}
	slices.Sort(periods)
	return slices.Compact(periods)
}

// notesOfSetAside warns of the files that may hold N, and only names the others.
func notesOfSetAside(files []*readFile) (notes msg.Notes) {
	var reasons fileNotes
	var unneeded []string
	for _, f := range files {
		why := f.mainRejection()
		note := msg.Note{Text: why.Text, Weight: msg.Detail}
		if why.weight == msg.Warning {
			note = msg.Note{Text: msg.T("Set aside and not used. %s", "已搁置，未使用。%s", why.Text), Weight: msg.Warning}
		} else {
			unneeded = append(unneeded, f.Name)
		}
		reasons.add(f, msg.Notes{note})
	}
	if len(unneeded) > 0 {
		notes.Assume(msg.T("Set aside and not used, as the calculation needs nothing in them: %s.", "以下文件不含计算所需的数据，已搁置，未使用：%s。", fileNames(unneeded)))
	}
	return append(notes, reasons.located()...)
}

func notesOfTitlePlaces(files []*readFile) msg.Notes {
	var names records.Names
	var concern records.Concern
	var places []msg.Text
	for _, f := range files {
		for _, name := range f.titlePlaces.List {
			place, _ := region.Find(name)
			if names.Add(f.Name); !slices.Contains(places, place.Label()) {
				places = append(places, place.Label())
			}
			concern.Add(place, activity.Period{})
		}
	}
	switch len(places) {
	case 0:
		return nil
	case 1:
		return msg.Notes{concern.Note(msg.Assumption, msg.T("%s: The region, %s, is taken from the title or the file's name.", "%s：地区（%s）取自标题或文件名。", fileNames(names.List), places[0]))}
	}
	return msg.Notes{concern.Note(msg.Assumption, msg.T("The regions of %d files are taken from their titles or names: %s.", "%d 个文件的地区取自标题或文件名：%s。", len(names.List), msg.List(places, 6)))}
}

// leftOut lists the columns, items and rows that were not read.
func leftOut(r *records.Report, tell func(layout.Lines) msg.Text) (notes msg.Notes) {
	if len(r.Ignored.List) > 0 {
		notes.Detail(msg.T("Ignored columns: %s.", "已忽略的列：%s。", msg.Names(r.Ignored.List, 12)))
	}
	if len(r.Unused.List) > 0 {
		notes.Detail(msg.T("Items not used: %s.", "未使用的指标：%s。", msg.Names(r.Unused.List, 8)))
	}
	var skipped []msg.Text
	for why, rows := range r.Skipped {
		if rows.Count > 0 {
			skipped = append(skipped, msg.T("%s (%s)", "%s（%s）", tell(rows), records.Reason(why).Text()))
		}
	}
	if len(skipped) > 0 {
		notes.Detail(msg.T("Skipped: %s.", "已跳过：%s。", msg.List(skipped, len(skipped))))
	}
	return notes
}

func raggedRows(r *records.Report) (notes msg.Notes) {
	if r.Short.Count > 0 {
		notes.Add(r.Ragged.Note(msg.Assumption, msg.T("Fewer cells than the header on %s; the last columns are taken as not given.", "%s的单元格少于表头，末尾各列视为未提供。", r.Short.Text())))
	}
	if r.Long.Count > 0 {
		notes.Add(r.Ragged.Note(msg.Assumption, msg.T("Cells to the right of the header are ignored on %s.", "%s中位于表头右侧的单元格已忽略。", r.Long.Text())))
	}
	return notes
}

// suggestNames warns of the unused headers and items that are one slip away from one of ours.
func suggestNames(r *records.Report, kind Kind) (notes msg.Notes) {
	const mostTried, mostNoted = 200, 10
	ours := slices.Concat(HintsFor(kind)[1:], slices.Sorted(maps.Keys(activity.Items)))
	for _, label := range slices.Concat(r.Ignored.List, r.Unused.List[:min(len(r.Unused.List), mostTried)]) {
		written := vocabulary.Key(label)
		if len(written) < 6 || len(written) > 40 || len(notes) == mostNoted || vocabulary.RoleNamed(label) != "" {
			continue
		}
		if at := slices.IndexFunc(ours, func(name string) bool { return spell.OneSlipApart(written, strings.ReplaceAll(name, "_", "")) }); at >= 0 {
			notes.Warn(msg.T("“%s” is not used. Did you mean %s?", "未使用“%s”。您是否指 %s？", label, ours[at]))
		}
	}
	return notes
}
