package input

import (
	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// overlaps reports whether two uses may be the same land: every key is equal, or blank in one of them.
func (u *use) overlaps(other *use) bool {
	open := func(a, b string) bool { return a == b || a == "" || b == "" }
	return u.agrees(other, open) || other.agrees(u, open)
}

// checkOverlaps looks for N of one place and period that two files give under different keys, such as paddy in one and rice in the other.
func (r *reader) checkOverlaps(sources []*source) {
	if len(sources) < 2 {
		return
	}
	type where struct {
		place  *place
		period activity.Period
	}
	const mostCompared = 200 // keeps the search linear
	together := map[where][]*group{}
	counts := func(g *group) bool { return !g.dropped && g.nitrogen() > 0 }
	for _, s := range sources {
		for _, g := range s.groups.list {
			if key := (where{g.place, g.period}); counts(g) && len(together[key]) < mostCompared {
				together[key] = append(together[key], g)
			}
		}
	}
	noted, refused := map[[2]string]bool{}, map[[2]string]bool{} // once for each pair of files
	for _, s := range sources {
		for _, g := range s.groups.list {
			var first *group
			partsKg := 0.0
			for _, part := range together[where{g.place, g.period}] {
				if counts(g) && part.file != g.file && g.use.overlaps(part.use) && g.sharesSource(part) {
					if first == nil {
						first = part
					}
					partsKg += part.nitrogen()
				}
			}
			if first == nil {
				continue
			}
			files := [2]string{min(g.file, first.file), max(g.file, first.file)}
			if refused[files] {
				continue
			}
			if near(partsKg, g.nitrogen(), totalTolerance) {
				refused[files] = true
				r.problems.Add(msg.Problem{File: g.file, Line: int(g.line), Text: msg.T(
					"The N of %s seems to be in %s too, from line %d, under other keys. It would count twice: remove one, or give both the same keys.",
					"%s 的氮似乎也出现在 %s 第 %d 行起，只是键不同。这会被重复计算：请删除其一，或使两者的键一致。", g.describe(), first.file, first.line)})
			} else if !noted[files] {
				noted[files] = true
				r.data.Notes.Assume(msg.Problem{File: g.file, Line: int(g.line), Text: msg.T(
					"%s may be the same land as line %d of %s (%s). Rows like these were added up: check that they are different land.",
					"%[1]s 可能与 %[3]s 第 %[2]d 行（%[4]s）是同一片土地。此类数据行已相加：请确认它们是不同的土地。", g.describe(), first.line, first.file, first.describe())}.Located())
			}
		}
	}
}

func (g *group) sharesSource(other *group) bool {
	for at := range atUndivided {
		if g.sums[at] > 0 && other.sums[at] > 0 {
			return true
		}
	}
	return g.sums[atUndivided] > 0 || other.sums[atUndivided] > 0
}
