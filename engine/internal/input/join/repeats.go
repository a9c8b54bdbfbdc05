package join

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// joinRowFiles makes one group of those that several files have for a subject.
func (j *joiner) joinRowFiles(files []*rowFile) {
	var replaced replacements
	for i, f := range files {
		for _, earlier := range files[:i] {
			if f.prevails && !earlier.prevails {
				j.joinTo(earlier, f, &replaced)
			} else {
				j.joinTo(f, earlier, &replaced)
			}
		}
	}
	replaced.noteIn(&j.Notes)
}

func (f *rowFile) rowsByGroup(wanted map[*group]*group) map[*group][]*activity.Row {
	rows := map[*group][]*activity.Row{}
	for i := range f.rows {
		if g := f.groupOf(i); wanted[g] != nil {
			rows[g] = append(rows[g], &f.rows[i])
		}
	}
	return rows
}

// joinTo moves what f adds about a subject into the rows of another file, and checks what both give.
func (j *joiner) joinTo(f, into *rowFile, replaced *replacements) {
	partner := map[*group]*group{}
	for _, g := range f.kept() {
		if first := into.find(g.Subject); first != nil && !first.dropped {
			partner[g], partner[first] = first, g
		}
	}
	if len(partner) == 0 {
		return
	}
	own, others := f.rowsByGroup(partner), into.rowsByGroup(partner)
	var repeatedIn records.Concern
	repeated := false
	for _, g := range f.kept() {
		first := partner[g]
		if first == nil {
			continue
		}
		p := pair{joiner: j, extra: g, kept: first, keptPrevails: into.prevails && !f.prevails}
		p.join(own[g], others[first])
		if p.repeated {
			repeated = true
			repeatedIn.AddPlace(g.Place, g.Period)
		}
		if p.replaced {
			replaced.add(first.file, g.Subject)
		}
	}
	if repeated {
		j.Notes.Add(repeatedIn.Note(msg.Detail, in(f.name, 0, records.CountedOnce(into.name))))
	}
}

// pair is two files' groups for one subject.
type pair struct {
	*joiner
	extra, kept        *group
	keptPrevails       bool
	repeated, replaced bool
}

// contradict reports two figures that differ, unless the kept one prevails.
func (p *pair) contradict(quantity role.Role, extra, kept float64) bool {
	switch {
	case !activity.Given(extra) || !activity.Given(kept):
	case records.Near(extra, kept, records.SameFigure):
		p.repeated = true
	case p.keptPrevails:
		p.replaced = true
	default:
		what := msg.T("The %s of %s", "%[2]s的%[1]s", quantity.Name(), p.extra.Describe())
		p.problems.Add(contradiction(conflict(what, string(quantity.Dimension()), p.extra.stated(extra), p.kept.stated(kept)), p.kept.file))
		return true
	}
	return false
}

func (p *pair) join(extraRows, keptRows []*activity.Row) {
	extra, kept := p.extra, p.kept
	extra.dropped = true
	undivided := activity.Given(extra.sums[records.AtUndivided]) || activity.Given(kept.sums[records.AtUndivided])
	if undivided && p.contradict(role.Undivided, extra.nitrogen(), kept.nitrogen()) {
		return
	}
	var adds []int
	for at, sum := range extra.sums {
		if at < records.AtArea && undivided && activity.Given(kept.nitrogen()) {
			continue
		}
		if p.contradict(role.Amounts[at], sum, kept.sums[at]) {
			return
		}
		if activity.Given(sum) && !activity.Given(kept.sums[at]) {
			adds = append(adds, at)
		}
	}
	if len(adds) > 0 && len(keptRows) > 1 {
		p.problems.Add(msg.Problem{File: extra.file, Line: int(extra.line), Text: msg.T(
			"%s has %d rows for %s, so it is not clear which of them this row's %s belongs to. Put the columns in one table.",
			"%s 中有 %d 行属于%s，无法确定此行的%s对应其中哪一行。请将这些列放入同一张表。", kept.file, len(keptRows), extra.Describe(), role.Amounts[adds[0]].Name())})
		return
	}
	var none float64
	for _, at := range adds {
		keptRows[0].UndividedN = keptRows[0].UndividedN || at == records.AtUndivided
		*amountsOf(keptRows[0], &none)[at], kept.sums[at] = extra.sums[at], extra.sums[at]
	}
	if len(extraRows) == 1 || len(extraRows) == len(keptRows) {
		p.joinConditions(extraRows, keptRows)
	}
}

func (p *pair) joinConditions(extraRows, keptRows []*activity.Row) {
	for i, row := range keptRows {
		for at, value := range conditionsOf(extraRows[i%len(extraRows)]) {
			if known := conditionsOf(row)[at]; !activity.Given(*known) {
				*known = *value
			} else if len(keptRows) == 1 {
				p.contradict(role.OfRow[records.AtPrecipitation+at], *value, *known)
			}
		}
	}
}
