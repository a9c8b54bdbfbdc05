package review

import (
	"math"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/doubt"
	"github.com/cropn2o/cropn2o/engine/internal/ledger"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// wideShare is the relative half-width from which first-order propagation fails for a product: IPCC's coefficient of variation of 0.3.
const wideShare = 0.6

func isWideFactor(f *method.Factor) bool {
	return f != nil && max(f.Upper-f.Value, f.Value-f.Lower) >= wideShare*f.Value
}

func (w *weighing) doubtsOf(e *ledger.Entry, line *ledger.Line) doubt.Set {
	if w.OnlyInput {
		return line.Doubts & doubt.OfStatistics
	}
	isWideActivity := e.HalfWidth >= wideShare
	if !w.IsPropagated || line.Share == nil && !isWideActivity {
		return line.Doubts
	}
	factor, share := isWideFactor(line.Factor), isWideFactor(line.Share)
	if factor && share || isWideActivity && (factor || share) {
		return line.Doubts | doubt.WideProduct
	}
	return line.Doubts
}

// shareDoubted returns how much of an entry's lines that carry a doubt rests on it.
func (w *weighing) shareDoubted(d doubt.Set, e *ledger.Entry) float64 {
	if d == doubt.BeyondLu {
		if share, isGridded := w.BeyondLuShares[e.Class.Region.Name]; isGridded {
			return share
		}
	}
	return 1
}

// finding is one doubt with the rows that it bears on, largest first: those for which it is a warning, or else all.
type finding struct {
	doubt.Doubt
	set     doubt.Set
	weight  msg.Weight
	rows    []rowShare
	regions msg.Text
}

func (w *weighing) weighDoubts() {
	var absent []finding
	for i, rows := range w.doubtedRows() {
		if rows == nil {
			continue
		}
		f := finding{Doubt: doubt.All[i], set: 1 << i, weight: msg.Assumption, rows: rows}
		if heavy := slices.DeleteFunc(slices.Clone(rows), func(r rowShare) bool { return r.share*f.Sway < msg.WarningShare }); len(heavy) > 0 {
			f.weight, f.rows = msg.Warning, heavy
		}
		f.regions = w.regionsOf(f)
		if largestFirst(f.rows); f.Sentence == nil {
			absent = append(absent, f)
			continue
		}
		w.report(f, f.Sentence(f.regions, w.shares(f.rows)), f.Short)
	}
	w.reportAbsent(absent)
}

// doubtedRows returns, for each doubt, the share of each row that rests on it.
func (w *weighing) doubtedRows() (rows [doubt.Count][]rowShare) {
	for _, grouping := range w.Groupings {
		for _, group := range grouping.Groups {
			var kg [doubt.Count]float64
			grossKg := 0.0
			for _, e := range group.Entries {
				for i := range e.Lines {
					lineKg := math.Abs(e.Lines[i].N2ONKg())
					grossKg += lineKg
					for at := range w.doubtsOf(e, &e.Lines[i]).Indices() {
						kg[at] += lineKg * w.shareDoubted(1<<at, e)
					}
				}
			}
			for at := range kg {
				if kg[at] > 0 {
					rows[at] = append(rows[at], rowShare{grouping, group, kg[at] / grossKg})
				}
			}
		}
	}
	return rows
}

// regionsOf names the regions in which most emission rests on the doubt.
func (w *weighing) regionsOf(f finding) msg.Text {
	var regions []ranked[region.Region]
	index, at := map[string]int{}, -1
	for _, row := range f.rows {
		for _, e := range row.group.Entries {
			for i := range e.Lines {
				if w.doubtsOf(e, &e.Lines[i])&f.set == 0 || w.shareDoubted(f.set, e) == 0 {
					continue
				}
				if r := e.Class.Region; at < 0 || regions[at].value.Name != r.Name {
					if at = index[r.Name] - 1; at < 0 {
						at, regions = len(regions), append(regions, ranked[region.Region]{value: r})
						index[r.Name] = len(regions)
					}
				}
				regions[at].size += math.Abs(e.Lines[i].N2ONKg()) * w.shareDoubted(f.set, e)
			}
		}
	}
	sortRanked(regions)
	names := make([]msg.Text, len(regions))
	for i, r := range regions[:min(len(regions), mostNamed)] {
		if names[i] = r.value.Label(); r.value.Name == "" {
			names[i] = msg.T("the data", "数据中")
		}
	}
	if more := len(names) - mostNamed; more > 0 {
		return msg.T("%s and %d more", "%s及另外 %d 个地区", msg.List(names[:mostNamed], mostNamed), more)
	}
	return msg.List(names, mostNamed)
}

func (w *weighing) report(f finding, sentence, short msg.Text) {
	if f.weight != msg.Warning {
		w.Notes.Assume(sentence)
		return
	}
	if f.set == doubt.WideProduct { // it is about the technique, not about certain rows
		w.Notes.Warn(sentence)
		w.TooNarrow = true
		return
	}
	w.warn(sentence, f.rows, func(float64) msg.Text { return short })
	for _, row := range f.rows {
		if mark := w.mark(row.group); f.set == doubt.FilledPrecipitation && mark.Gap == "" {
			mark.Gap = Filled
		}
	}
}

// reportAbsent says in one note what the same regions lack.
func (w *weighing) reportAbsent(findings []finding) {
	for len(findings) > 0 {
		first := findings[0]
		var names []msg.Text
		findings = slices.DeleteFunc(findings, func(f finding) bool {
			isAlike := f.weight == first.weight && f.regions == first.regions && len(f.rows) == len(first.rows)
			if isAlike {
				names = append(names, f.Short)
			}
			return isAlike
		})
		lacking := msg.List(names, len(names))
		w.report(first, msg.T("The result is too low, because the statistics of %s lack %s. Add these tables, or count only the sources of N that you have.",
			"%s的统计数据缺少%s，结果因此偏低。请补充这些表格，或只计入已有的氮源。", first.regions, lacking), msg.T("Too low: it lacks %s.", "偏低：缺少%s。", lacking))
	}
}
