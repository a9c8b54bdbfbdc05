package method

import (
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// report gathers what a Calculator must tell the user. It holds flags and sums, so that a million rows stay cheap.
type report struct {
	problems msg.Problems
	gaps     []*gap

	// N that the method does not cover, and N that the user chose not to count, over all periods.
	LeftOutKg [2][3]float64 // upland, paddy; by source
	IgnoredKg [3]float64

	withoutN int
	assumed  []*msg.Text

	splitRegime, splitOutsideTable, undivided, usedPublished bool
	backgroundOnSown, backgroundOnArable, organicSoilLeftOut bool
}

// gap is a column that rows of one file lack.
type gap struct {
	file, column string
	rows         int
	first, last  activity.Row
}

func (r *report) lacks(row *activity.Row, column string) {
	for _, g := range r.gaps {
		if g.file == row.File && g.column == column {
			if g.last.Line != row.Line || g.last.Region != row.Region || g.last.Period != row.Period {
				g.rows, g.last = g.rows+1, *row
			}
			return
		}
	}
	r.gaps = append(r.gaps, &gap{row.File, column, 1, *row, *row})
}

func (r *report) leaveOut(row *activity.Row, source int) {
	land := 0
	if row.Land == activity.Paddy {
		land = 1
	}
	r.LeftOutKg[land][source] += row.NKg[source]
}

var statisticOf = map[string]string{"area_ha": "sown_area", "precipitation_mm": "precipitation", "water_regime": "year"}

func (r *report) failure(methodID string) error {
	for _, g := range r.gaps {
		text := msg.T("method %s needs %s, which %d row(s) lack, this one first. Add the values, or choose a method that does without them.",
			"方法 %s 需要 %s，但有 %d 行缺少（此为第一行）。请补上数值，或改用不需要它的方法。", methodID, g.column, g.rows)
		if g.first.Line == 0 {
			text = msg.T("method %s needs %s, which is missing for %s %s. Add %s to the statistics, or choose a method that does without it.",
				"方法 %s 需要 %s，但 %s %s 缺少该项。请在统计表中加入 %s，或改用不需要它的方法。",
				methodID, g.column, g.first.Region.Label(), g.first.Period.String(), statisticOf[g.column])
		}
		r.problems.Add(msg.Problem{File: g.file, Line: int(g.first.Line), Column: g.column, Text: text})
	}
	r.gaps = nil
	return r.problems.Err()
}

// SourceLabels names the sources of N.
var SourceLabels = [3]msg.Text{msg.T("synthetic N", "化肥氮"), msg.T("organic N", "有机氮"), msg.T("residue N", "秸秆氮")}

func kilograms(kg float64) string {
	switch {
	case kg >= 1e9:
		return strconv.FormatFloat(kg/1e9, 'f', 2, 64) + " Tg"
	case kg >= 1e6:
		return strconv.FormatFloat(kg/1e6, 'f', 2, 64) + " Gg"
	}
	return strconv.FormatFloat(kg, 'f', 0, 64) + " kg"
}

// leftOut names the N that the method does not cover.
func (r *report) leftOut() (parts []msg.Text) {
	for land, name := range []msg.Text{uplandName, paddyName} {
		for source, kg := range r.LeftOutKg[land] {
			if kg > 0 {
				parts = append(parts, msg.T("%s of %s on %s", "%[3]s%[2]s %[1]s", kilograms(kg), SourceLabels[source], name))
			}
		}
	}
	return parts
}

func (r *report) notes(s Settings) (notes msg.Notes) {
	note := func(applies bool, text msg.Text) {
		if applies {
			notes.Assume(text)
		}
	}
	leftOut := r.leftOut()
	note(leftOut != nil, msg.T("Left out, because %s does not cover it: %s (summed over all periods). It is not counted as zero.",
		"因 %s 不涵盖而未计入：%s（各时期之和）。这部分并非按零计。", s.Method.ID, msg.List(leftOut, 6)))
	for source, kg := range r.IgnoredKg {
		note(kg > 0, msg.T("Not counted, as you chose: %s of %s (summed over all periods).", "按您的选择未计入：%[2]s %[1]s（各时期之和）。", kilograms(kg), SourceLabels[source]))
	}
	note(r.withoutN > 0, msg.T("%d row(s) give no N, so their fertilizer-induced emission is missing from the result.", "有 %d 行未给出施氮量，结果中缺少其施肥引起的排放。", r.withoutN))
	note(r.undivided && (s.Method.TellsSourcesApart || s.Indirect || s.Ignore != [3]bool{}),
		msg.T("N of unstated source (n_kg) is counted as synthetic.", "未注明来源的氮（n_kg）按化肥氮计。"))
	note(r.splitRegime, msg.T("Paddy without a water regime is split by the shares of its decade in Zou 2009, Table 3, scaled to 100 %%.",
		"未给出水分管理方式的稻田，按 Zou 2009 表 3 中所在年代的比例（归一到 100%%）划分。"))
	note(r.splitOutsideTable, msg.T("Those shares cover the 1950s to the 1990s; other periods take the nearest decade's.", "该比例涵盖 1950 至 1990 年代；其他时期采用最接近的年代。"))
	note(r.backgroundOnSown, msg.T("Background emission uses sown area, which multiple cropping inflates. Give arable_ha to count each hectare once.",
		"背景排放按播种面积计算，复种会使其偏高。提供 arable_ha 可使每公顷只计一次。"))
	note(r.backgroundOnArable, msg.T("Background emission uses arable area where it is given.", "给出耕地面积时，背景排放按耕地面积计算。"))
	note(r.organicSoilLeftOut, msg.T("Organic soil is left out: %s has no factor for it. The IPCC and Gao methods do.", "有机土壤未计入：%s 没有相应因子，IPCC 和 Gao 方法则有。", s.Method.ID))
	note(s.Indirect, msg.T("Indirect emissions (%s) are part of the total and have their own line.", "间接排放（%s）已计入总量，并单独列出。", s.Method.IndirectFactors().Water.Source))
	for _, assumption := range r.assumed {
		notes.Assume(*assumption)
	}
	note(s.Method.Caveat.EN != "" && r.usedPublished, s.Method.Caveat)
	return notes
}
