package join

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// checkOverlaps looks for N of one place and period that two files give under different keys, such as paddy in one and rice in the other.
func (j *joiner) checkOverlaps(files []*rowFile) {
	if len(files) < 2 {
		return
	}
	type where struct {
		place  *records.Place
		period activity.Period
	}
	const mostCompared = 200 // keeps the search linear
	together := map[where][]*group{}
	counts := func(g *group) bool { return !g.dropped && g.nitrogen() > 0 }
	for _, f := range files {
		for _, g := range f.kept() {
			if key := (where{g.Place, g.Period}); counts(g) && len(together[key]) < mostCompared {
				together[key] = append(together[key], g)
			}
		}
	}
	type doubt struct {
		text msg.Text
		records.Concern
	}
	var doubts []*doubt
	noted, refused := map[[2]string]*doubt{}, map[[2]string]bool{} // once for each pair of files
	for _, f := range files {
		for _, g := range f.kept() {
			var first *group
			partsKg := 0.0
			for _, part := range together[where{g.Place, g.Period}] {
				if counts(g) && part.file != g.file && overlaps(g.Use, part.Use) && g.sharesSource(part) {
					if first == nil {
						first = part
					}
					partsKg += part.nitrogen()
				}
			}
			if first == nil {
				continue
			}
			pair := [2]string{min(g.file, first.file), max(g.file, first.file)}
			if refused[pair] {
				continue
			}
			if records.Near(partsKg, g.nitrogen(), records.TotalTolerance) {
				refused[pair] = true
				j.problems.Add(msg.Problem{File: g.file, Line: int(g.line), Text: msg.T(
					"The N of %s seems to be in %s too, from line %d, under other keys. It would count twice: remove one, or give both the same keys.",
					"%s 的氮似乎也出现在 %s 第 %d 行起，只是键不同。这会被重复计算：请删除其一，或使两者的键一致。", g.Describe(), first.file, first.line)})
				continue
			}
			if noted[pair] == nil {
				noted[pair] = &doubt{text: msg.Problem{File: g.file, Line: int(g.line), Text: msg.T(
					"%s may be the same land as line %d of %s (%s). Rows like these were added up: check that they are different land.",
					"%[1]s 可能与 %[3]s 第 %[2]d 行（%[4]s）是同一片土地。此类数据行已相加：请确认它们是不同的土地。", g.Describe(), first.line, first.file, first.Describe())}.Located()}
				doubts = append(doubts, noted[pair])
			}
			noted[pair].AddPlace(g.Place, g.Period)
		}
	}
	for _, d := range doubts {
		j.Notes.Add(d.Note(msg.Warning, d.text))
	}
}
