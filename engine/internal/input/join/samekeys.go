package join

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// doubtfulRepeats are the equal figures that one table of statistics has on several rows.
// They count once, but may be townships or quarters that a column which is not read tells apart.
type doubtfulRepeats struct {
	table *records.Table
	lines [2]int // of the first pair
	records.Concern
}

func (s *statistics) doubtRepeat(first, again *records.Figure) {
	t := s.series[first.Series].table
	if t.DifferIn == nil || first.Line == again.Line || !vocabulary.AddsUp(s.series[first.Series].Item) {
		return
	}
	at := slices.IndexFunc(s.doubtful, func(d *doubtfulRepeats) bool { return d.table == t })
	if at < 0 {
		at, s.doubtful = len(s.doubtful), append(s.doubtful, &doubtfulRepeats{table: t, lines: linesOf(first, again)})
	}
	s.doubtful[at].AddPlace(s.sites[first.Subject].place, activity.Period{})
}

func linesOf(first, again *records.Figure) [2]int { return [2]int{int(first.Line), int(again.Line)} }

func (s *statistics) noteDoubtfulRepeats() {
	for _, d := range s.doubtful {
		if column := d.table.DifferIn(d.lines); column != "" && !vocabulary.IsRemarkHeader(column) && !vocabulary.NamesAlternatives(column) {
			s.Notes.Add(d.Note(msg.Warning, in(d.table.Label, 0, msg.T(
				"Rows with the same figure that differ only in “%s”, which is ignored, count once, such as lines %d and %d. If they are parts of a place or a year, the result is too low: give one figure for the whole.",
				"数值相同、仅在被忽略的“%s”列上不同的行只计一次，如第 %d 行与第 %d 行。若它们是同一地区或年份的分项，结果会偏低：请给出整体的数值。", msg.Clip(column), d.lines[0], d.lines[1]))))
		}
	}
}

// explainConflict advises on two rows of one table. Removing one would be wrong for two counties of one name, or two quarters.
func (s *statistics) explainConflict(problem *msg.Problem, first, again *records.Figure) {
	column := ""
	if t := s.series[first.Series].table; t.DifferIn != nil && !s.explained[t] {
		s.explained[t], column = true, t.DifferIn(linesOf(first, again))
	}
	if problem.Mappable = true; column != "" {
		problem.Text = msg.T("%s The rows differ in “%s”, which is ignored. If it names places, say that it is the region or the county. Otherwise give one figure for the whole place and year.",
			"%s两行在被忽略的“%s”列上不同。若该列是地名，请将其指定为地区或县；否则每个地区每年请只给出一个整体数值。", problem.Text, msg.Clip(column))
		return
	}
	problem.Text = msg.T("%s If these are different places, tell them apart by a column of names or codes. Otherwise give one figure for the whole place and year.",
		"%s若两行是不同的地区，请用地名列或代码列加以区分；否则每个地区每年请只给出一个整体数值。", problem.Text)
}
