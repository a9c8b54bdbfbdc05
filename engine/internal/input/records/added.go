package records

import (
	"cmp"
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/schema"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// mostRowsCompared is the most rows with the same keys that are compared in pairs. Among more, some are equal by chance.
const mostRowsCompared = 50

// sameKeys describes the rows of a table that have one subject.
type sameKeys struct {
	count          int
	sumKg, mostKg  float64
	first, largest int32 // rows
	second         int32
}

// suspects gathers the groups of rows that seem to count something twice, with two rows of the first.
type suspects struct {
	count int
	rows  [2]int32
	Concern
}

func (s *suspects) add(rows []activity.Row, one, other int32) {
	if s.count++; s.count == 1 {
		s.rows = [2]int32{one, other}
	}
	s.Add(rows[one].Region, rows[one].Period)
}

// checkAddedRows tells of the rows that add up because they have the same keys, and warns if
// they are equal or one is the sum of the others.
func (r *reader) checkAddedRows() {
	if len(r.Rows) <= len(r.Subjects) || r.Problems.Count() > 0 || r.schema.Has(role.Format) {
		return
	}
	groups := r.groupRows()
	var added, sums suspects
	severalParts := 0
	for _, g := range groups {
		if g.count < 2 {
			continue
		}
		added.add(r.Rows, g.first, g.second)
		if g.count < 3 {
			continue
		}
		if severalParts++; g.mostKg > 0 && Near(2*g.mostKg, g.sumKg, TotalTolerance/2) {
			other := g.first
			if other == g.largest {
				other = g.second
			}
			sums.add(r.Rows, g.largest, other)
		}
	}
	if equal := r.findEqualRows(groups); equal.count > 0 {
		r.warnOfRows(equal, msg.T("have the same keys and the same figures, and were added up. If they are one figure given twice, the result is too high: remove one",
			"的键和数值都相同，已相加。若属重复填报，结果会偏高：请删除其中一行"))
	}
	// Among many groups, one row in a hundred is the sum of the others by chance.
	if sums.count > 0 && 10*sums.count >= severalParts {
		r.warnOfRows(sums, msg.T("have the same keys and were added up, but the first is the sum of all the others with those keys. If it is their total, the result is doubled: remove it",
			"的键相同，已相加，但前者恰为同键其余各行之和。若它是合计，结果会多出一倍：请删除该行"))
	}
	r.noteAdded(added)
}

func (r *reader) groupRows() []sameKeys {
	groups := make([]sameKeys, len(r.Subjects))
	for i, subject := range r.RowSubjects {
		g, kg := &groups[subject], r.Rows[i].TotalNKg()
		if g.count++; g.count == 1 {
			g.first = int32(i)
		} else if g.count == 2 {
			g.second = int32(i)
		}
		if g.sumKg += kg; kg > g.mostKg {
			g.mostKg, g.largest = kg, int32(i)
		}
	}
	return groups
}

func (r *reader) findEqualRows(groups []sameKeys) (equal suspects) {
	type figures struct {
		subject int32
		bits    [4]uint64 // NaN is not equal to itself
	}
	seen := map[figures]int32{}
	for i, subject := range r.RowSubjects {
		g := &groups[subject]
		if g.count < 2 || g.count > mostRowsCompared {
			continue
		}
		row := &r.Rows[i]
		key := figures{subject, [4]uint64{math.Float64bits(row.NKg[0]), math.Float64bits(row.NKg[1]), math.Float64bits(row.NKg[2]), math.Float64bits(row.AreaHa)}}
		if first, ok := seen[key]; !ok {
			seen[key] = int32(i)
		} else if kg := row.TotalNKg(); kg > 0 && kg >= msg.WarningShare*g.sumKg {
			equal.add(r.Rows, first, int32(i))
		}
	}
	return equal
}

func (r *reader) warnOfRows(found suspects, what msg.Text) {
	lines := r.linesOf(found)
	text := msg.T("Lines %d and %d %s.", "第 %d 行与第 %d 行%s。", lines[0], lines[1], what)
	if c := differingColumn(r.schema, lines); c != nil {
		text = msg.T("%s They differ only in “%s”, which is ignored.", "%s两行只在被忽略的“%s”列上不同。", text, msg.Clip(c.Label()))
	}
	if found.count > 1 {
		text = msg.T("%s There are %d such cases.", "%s此类情况共有 %d 处。", text, found.count)
	}
	r.Notes.Add(found.Note(msg.Warning, text))
}

func (r *reader) noteAdded(added suspects) {
	if added.count == 0 {
		return
	}
	lines := r.linesOf(added)
	c := differingColumn(r.schema, lines)
	if c == nil {
		return
	}
	text := msg.T("Rows whose keys differ only in “%s”, which is ignored, were added up, such as lines %d and %d.",
		"仅在被忽略的“%s”列上不同的行已相加，如第 %d 行与第 %d 行。", msg.Clip(c.Label()), lines[0], lines[1])
	if isMonth := vocabulary.RoleNamed(c.Header) == role.Month || c.Dated; isMonth && r.Rows[added.rows[1]].AreaHa > 0 {
		r.Notes.Add(added.Note(msg.Warning, msg.T("%s So were their areas: if the months share their land, give its area once.", "%s其面积也已相加：若各月是同一片土地，面积请只填一次。", text)))
		return
	}
	if vocabulary.NamesAlternatives(c.Header) {
		r.Notes.Add(added.Note(msg.Warning, msg.T("%s If they are alternatives and not parts, the result is too high: keep one of them.", "%s若它们是不同的方案或估计而非分项，结果会偏高：请只保留一种。", text)))
		return
	}
	r.Notes.Add(added.Note(msg.Assumption, text))
}

func (r *reader) linesOf(found suspects) [2]int {
	return [2]int{int(r.Rows[found.rows[0]].Line), int(r.Rows[found.rows[1]].Line)}
}

// keepIgnoredColumns lets the joining of statistics explain two figures for one thing.
func (r *reader) keepIgnoredColumns() {
	s := r.schema
	if r.Kind != schema.Statistics || !slices.ContainsFunc(s.Columns, isIgnored) {
		return
	}
	r.DifferIn = func(lines [2]int) string {
		if c := differingColumn(s, lines); c != nil && !c.Dated {
			return c.Label()
		}
		return ""
	}
}

func isIgnored(c *schema.Column) bool { return (!c.Used() || c.Dated) && !c.Constant }

// differingColumn reads two lines again, for the ignored column that tells them apart. Text is preferred to numbers.
func differingColumn(s *schema.Schema, lines [2]int) (found *schema.Column) {
	ignored := slices.DeleteFunc(slices.Clone(s.Columns), func(c *schema.Column) bool { return !isIgnored(c) })
	if len(ignored) == 0 {
		return nil
	}
	var rows [][]string
	for body := s.Table.Body(s.Shape()); len(rows) < 2 && body.Next(); {
		if slices.Contains(lines[:], body.Line) {
			rows = append(rows, slices.Clone(body.Cells))
		}
	}
	for _, c := range ignored {
		if len(rows) < 2 || rows[0][c.Index] == rows[1][c.Index] {
			continue
		}
		if !vocabulary.IsNumber(rows[0][c.Index]) || vocabulary.RoleNamed(c.Header) == role.Month {
			return c
		}
		found = cmp.Or(found, c)
	}
	return found
}
