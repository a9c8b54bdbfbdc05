package join

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// tally is a total with the parts found for it.
type tally struct {
	total *group
	parts []*group
	// straddled is a smaller place's group that may share the total's land without lying inside it.
	straddled *group
}

// totals sets aside the groups that are totals of others, and gathers what is to be said of them.
type totals struct {
	*joiner
	wider  map[*records.Place][]*records.Place // the places that contain each
	isWide map[*records.Place]bool

	singleCount int             // the places that are no aggregates
	provinces   map[string]bool // those that have a place in them

	agreed, unchecked records.Names
	uncovered         records.Names // groups that were left out, although their parts may be lacking
	allAgreed         bool          // a total of everything shows that none are
	uncoveredIn       records.Concern
	differences       []difference
}

// difference is a total that does not match its parts.
type difference struct {
	share  float64 // of the larger
	weight msg.Weight
	about  records.Subject
	text   func() msg.Text // only a few of thousands are told
}

// newTotals prepares for groups in the given places.
func (j *joiner) newTotals(present map[*records.Place]bool) *totals {
	t := &totals{joiner: j, wider: j.widerPlaces(present), isWide: map[*records.Place]bool{}, provinces: map[string]bool{}}
	for p := range present {
		if t.provinces[p.Province] = true; p.Scope == records.Single {
			t.singleCount++
		}
	}
	for _, places := range t.wider {
		for _, p := range places {
			t.isWide[p] = true
		}
	}
	return t
}

// drop marks each total that has parts among the groups, after checking it against them.
func (t *totals) drop(groups []*group) {
	tallies := t.find(groups)
	isTotal := map[*group]bool{}
	for _, one := range tallies {
		isTotal[one.total] = true
	}
	for _, one := range tallies {
		t.judge(one, isTotal)
	}
}

func (t *totals) judge(one *tally, isTotal map[*group]bool) {
	total := one.total
	if total.Place.Scope == records.Group {
		t.dropGroup(one, isTotal)
		return
	}
	if len(one.parts) == 0 && !total.isNamedTotal() {
		t.problems.Add(msg.Problem{File: total.file, Line: int(total.line), Text: msg.T(
			"%s includes land of line %d of %s (%s), but their keys differ, so they cannot be checked against each other. Remove one, or give both the same keys.",
			"%[1]s 包含了 %[3]s 第 %[2]d 行（%[4]s）的土地，但两者的键不同，无法相互核对。请删除其一，或使两者的键一致。", total.Describe(), one.straddled.line, one.straddled.file, one.straddled.Describe())})
		return
	}
	at, sum := one.compare(isTotal)
	agrees := at >= 0 && records.Near(sum, total.sums[at], records.TotalTolerance)
	switch {
	case total.Place.Scope == records.Unlabelled && (!agrees || len(one.parts) < 2):
		return
	case agrees:
		t.agreed.Add(total.totalName())
		t.allAgreed = t.allAgreed || total.Place.Scope == records.Everything
	case at < 0:
		t.unchecked.Add(total.totalName())
	default:
		t.settleDifference(one, at, sum)
		return
	}
	total.dropped = true
	if lost := one.onlyInTotal(); lost >= 0 {
		whole := *total
		t.differences = append(t.differences, difference{1, msg.Warning, total.Subject, func() msg.Text {
			return in(whole.file, int(whole.line), msg.T("%s gives %s %s, but none of its parts gives that quantity. It is left out with the total.",
				"%s 给出了 %s %s，但其各分项均未给出该量。该量随合计一并未计入。", whole.Describe(), grouped(whole.sums[lost]), whole.unitAt(lost)))
		}})
	}
}

// settleDifference chooses between a total and the parts that add up to something else.
func (t *totals) settleDifference(one *tally, at int, sum float64) {
	total, stated := one.total, one.total.sums[at]
	share, weight := math.Abs(sum-stated)/max(sum, stated), msg.Warning
	toldApart := slices.ContainsFunc(one.parts, func(part *group) bool { return part.Place.Name != total.Place.Name || part.Use.Crop != total.Use.Crop })
	outcome := partsUsed
	switch {
	case !total.isNamedTotal() && sum > 1.1*stated:
		outcome = totalAdded
	case !total.isNamedTotal() && sum < stated && !toldApart:
		// The result cannot tell these parts from their total, which is the more complete.
		if outcome = totalUsed; one.parts[0].file == total.file {
			weight = msg.Assumption
		}
		for _, part := range one.parts {
			part.dropped = true
		}
	default:
		total.dropped = true
	}
	if share < msg.WarningShare {
		weight = msg.Detail
	}
	whole := *total
	t.differences = append(t.differences, difference{share, weight, total.Subject, func() msg.Text {
		return in(whole.file, int(whole.line), msg.T("%[1]s is %[2]s %[4]s, but its parts add up to %[3]s %[4]s. %[5]s", "%[1]s 为 %[2]s %[4]s，但各分项之和为 %[3]s %[4]s。%[5]s",
			whole.Describe(), grouped(stated), grouped(sum), whole.unitAt(at), outcome))
	}})
}

var (
	partsUsed  = msg.T("The parts are used. Check that none is missing or given twice.", "计算采用分项。请检查分项有无缺漏或重复。")
	totalUsed  = msg.T("The total is used.", "计算采用合计。")
	totalAdded = msg.T("It cannot be their total, so it is added to them.", "它不可能是这些分项的合计，因此与分项相加。")
)

// note tells of the totals, and of the largest differences.
func (t *totals) note() {
	if t.allAgreed {
		t.unchecked.Add(t.uncovered.List...)
		t.uncovered = records.Names{}
	}
	if len(t.agreed.List) > 0 {
		t.Notes.Detail(msg.T("Totals that agree with their parts are not added to them: %s.", "与分项一致的合计未重复计入：%s。", msg.Names(t.agreed.List, 6)))
	}
	if len(t.unchecked.List) > 0 {
		t.Notes.Assume(msg.T("Totals left out without a check against their parts: %s.", "以下合计未计入，也未与分项核对：%s。", msg.Names(t.unchecked.List, 6)))
	}
	if len(t.uncovered.List) > 0 {
		t.Notes.Add(t.uncoveredIn.Note(msg.Warning, msg.T(
			"Left out, because they may include other regions of the table: %s. Not all their parts seem to be given, so the result may not cover them. To count one, remove its parts or give it another name.",
			"以下地区可能包含表中的其他地区，未计入：%s。其分项似乎不全，结果可能未完整覆盖这些地区。如需计入，请删除其分项或改用其他名称。", msg.Names(t.uncovered.List, 6))))
	}
	slices.SortStableFunc(t.differences, func(a, b difference) int { return cmp.Compare(b.share, a.share) })
	for _, weight := range []msg.Weight{msg.Warning, msg.Assumption, msg.Detail} {
		var text msg.Text
		var concern records.Concern
		count := 0
		for _, d := range t.differences {
			if d.weight != weight {
				continue
			}
			if count++; count == 1 {
				text = d.text()
			}
			concern.AddPlace(d.about.Place, d.about.Period)
		}
		if count > 1 {
			text = msg.T("%s %d more totals differ from their parts, by no more than this one.", "%s另有 %d 个合计与其分项不符，相对差异不大于此例。", text, count-1)
		}
		if count > 0 {
			t.Notes.Add(concern.Note(weight, text))
		}
	}
}

func (g *group) isNamedTotal() bool {
	return g.Use.Total || g.Place.Scope != records.Single || g.Place.Level == region.Nation
}

func (g *group) totalName() string {
	switch {
	case g.Use.Crop != "" && g.Place.Level != region.Nation:
		return g.Use.Crop
	case g.Use.Total || g.Place.Name == "":
		return "Total"
	case g.Place.Part != "":
		return g.Place.Part
	}
	return g.Place.Name
}

func (g *group) unitAt(at int) msg.Text {
	if g.Use.Item != "" {
		return msg.Plain(string(activity.Items[g.Use.Item]))
	}
	return msg.T("%s (%s)", "%s（%s）", role.OfRow[at].Dimension(), role.OfRow[at].Name())
}

// onlyInTotal returns a source of N that the total has and no part does; -1 if there is none.
func (t tally) onlyInTotal() int {
	for at, stated := range t.total.sums[:records.AtUndivided] {
		if stated > 0 && len(t.parts) > 0 && !slices.ContainsFunc(t.parts, func(part *group) bool {
			return activity.Given(part.sums[at]) || activity.Given(part.sums[records.AtUndivided])
		}) {
			return at
		}
	}
	return -1
}

// compare returns the quantity in which the smallest parts are furthest from the total; -1 if they share none.
func (t tally) compare(isTotal map[*group]bool) (at int, sum float64) {
	at, worst := -1, -1.0
	for i, stated := range t.total.sums {
		parts := absent
		for _, part := range t.parts {
			if !isTotal[part] {
				parts = records.Plus(parts, part.sums[i])
			}
		}
		if gap := math.Abs(parts-stated) / max(parts, stated, math.SmallestNonzeroFloat64); gap > worst {
			at, sum, worst = i, parts, gap
		}
	}
	return at, sum
}
