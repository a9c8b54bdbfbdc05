package method

import (
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// report gathers what a Calculator must tell the user. It holds flags and sums, so that a million rows stay cheap.
type report struct {
	Scope Scope

	problems msg.Problems
	gaps     []*gap
	withoutN rowCount
	assumed  []*msg.Text

	undivided, usedPublished, dryWithoutLeaching bool
	annualOnSown, seasonalOnArable               bool
}

// rowCount counts rows, however many parts and terms each has.
type rowCount struct {
	rows        int
	first, last activity.Row
}

func (c *rowCount) add(row *activity.Row) {
	if c.rows == 0 {
		c.first = *row
	} else if c.last.Line == row.Line && c.last.Region == row.Region && c.last.Period == row.Period {
		return
	}
	c.rows, c.last = c.rows+1, *row
}

// text names the first row, and counts the others.
func (c *rowCount) text(first msg.Text) msg.Text {
	if c.rows == 1 {
		return first
	}
	return msg.T("%s and %d more", "%s及另外 %d 行", first, c.rows-1)
}

// gap is a column that rows of one file lack.
type gap struct {
	file, column string
	rowCount
}

func (r *report) lacks(row *activity.Row, column string) {
	for _, g := range r.gaps {
		if g.file == row.File && g.column == column {
			g.add(row)
			return
		}
	}
	r.gaps = append(r.gaps, &gap{row.File, column, rowCount{1, *row, *row}})
}

func neededInput(column string) msg.Text {
	switch column {
	case "area_ha":
		return msg.T("the sown area", "播种面积")
	case "precipitation_mm":
		return msg.T("precipitation", "降水量")
	}
	return msg.T("a water regime or a period", "水分管理方式或时期")
}

func (r *report) failure(m *Method) error {
	for _, g := range r.gaps {
		column, text := g.column, msg.T("%s needs %s, which is missing in %s. Add the values, or choose a method that does without them.",
			"%s 需要%s，但%s缺少该项。请补上数值，或改用不需要它的方法。", m.ShortName(), neededInput(g.column), g.text(msg.T("this row", "此行")))
		if g.first.Line == 0 { // made from statistics, which have no such column
			column, text = "", msg.T("%s needs %s, which is missing for %s %s. Add it to the statistics, select other regions or periods, or choose a method that does without it.",
				"%s 需要%s，但%s %s 缺少该项。请在统计表中补充，选择其他地区或时期，或改用不需要它的方法。",
				m.ShortName(), neededInput(g.column), g.first.Region.Label(), g.first.Period.String())
		}
		r.problems.Add(msg.Problem{File: g.file, Line: int(g.first.Line), Column: column, Text: text})
	}
	r.gaps = nil
	return r.problems.Err()
}

func kilograms(kg float64) string {
	switch {
	case kg >= 1e9:
		return strconv.FormatFloat(kg/1e9, 'f', 2, 64) + " Tg"
	case kg >= 1e6:
		return strconv.FormatFloat(kg/1e6, 'f', 2, 64) + " Gg"
	}
	return strconv.FormatFloat(kg, 'f', 0, 64) + " kg"
}

func weightOf(part, whole float64) msg.Weight {
	if part >= msg.WarningShare*whole {
		return msg.Warning
	}
	return msg.Assumption
}

// leftOutNotes weighs what the method does not cover against the N of the rows.
func (s *Scope) leftOutNotes(m *Method) (notes msg.Notes) {
	var parts []msg.Text
	var leftOutKg, countedKg float64
	for land, name := range landLabels {
		for source, kg := range s.LeftOutKg[land] {
			if leftOutKg, countedKg = leftOutKg+kg, countedKg+s.CountedKg[land][source]; kg > 0 {
				parts = append(parts, msg.T("%s of %s on %s", "%[3]s%[2]s %[1]s", kilograms(kg), SourceLabels[source], name))
			}
		}
	}
	if parts != nil {
		notes.Add(msg.Note{Weight: weightOf(leftOutKg, leftOutKg+countedKg), Text: msg.T(
			"%s leaves out %s %% of the N, so the result is not that of all cropland. Left out, and not counted as zero: %s in all the selected rows. Other methods cover it.",
			"%s 不涵盖 %s%% 的氮投入，结果不代表全部农田。未计入（并非按零计）：%s（所选各行之和）。其他方法可涵盖这部分。",
			m.ShortName(), msg.Percent(leftOutKg/(leftOutKg+countedKg)), msg.List(parts, 6))})
	}
	if s.OrganicSoilLeftOutHa > 0 {
		notes.Add(msg.Note{Weight: weightOf(s.OrganicSoilLeftOutHa*ipccOrganicSoil.Value, countedKg*ipcc2006Upland.Value), Text: msg.T(
			"Organic soil is left out, so the result is too low: the method has no factor for it. Give an own factor, or use an IPCC or Gao method.",
			"该方法没有有机土壤的因子，有机土壤未计入，结果偏低。请提供自定义因子，或改用 IPCC 或 Gao 方法。")})
	}
	for source, kg := range s.IgnoredKg {
		if kg > 0 {
			notes.Assume(msg.T("Not counted, as you chose: %s of %s in all the selected rows.", "按您的选择未计入：%[2]s %[1]s（所选各行之和）。", kilograms(kg), SourceLabels[source]))
		}
	}
	return notes
}

func (r *report) notes(s Settings) msg.Notes {
	notes := r.Scope.leftOutNotes(s.Method)
	assume := func(applies bool, text msg.Text) {
		if applies {
			notes.Assume(text)
		}
	}
	if first := r.withoutN.first; r.withoutN.rows > 0 {
		notes.Warn(msg.T("No N is given on %s, so the result lacks the emission from that fertilizer. Add the N, or 0 if none was applied.",
			"%s未给出施氮量，结果中缺少相应的施肥排放。请补上施氮量；未施氮的填 0。", r.withoutN.text(msg.T("line %d of %s", "%[2]s 第 %[1]d 行", first.Line, first.File))))
	}
	assume(r.undivided && (s.Method.TellsSourcesApart || s.Indirect || s.Ignore != [3]bool{}),
		msg.T("N of unstated source is counted as synthetic.", "未注明来源的氮按化肥氮计。"))
	assume(r.annualOnSown, msg.T("The annual background emission uses sown area, which multiple cropping inflates. Give the arable area to count each hectare once.",
		"全年背景排放按播种面积计算，复种会使其偏高。提供耕地面积可使每公顷只计一次。"))
	assume(r.seasonalOnArable, msg.T("A season's background emission uses arable area where no sown area is given, and so counts one season a year.",
		"未给出播种面积时，每季的背景排放按耕地面积计算，即每年只计一季。"))
	assume(r.Scope.backgroundOnArable(), msg.T("Background emission uses arable area where it is given.", "给出耕地面积时，背景排放按耕地面积计算。"))
	assume(r.Scope.Indirect, msg.T("Indirect emissions (%s) are part of the total and have their own line.", "间接排放（%s）已计入总量，并单独列出。", s.Method.IndirectFactors().Water.Source))
	assume(r.dryWithoutLeaching, msg.T("In a dry climate nothing leaches, unless the land is paddy or is marked as irrigated.", "干燥气候下不计淋溶，稻田和注明有灌溉的土地除外。"))
	assume(s.Method.Omitted.EN != "", msg.T("The result leaves out %s, which IPCC also counts as N added to the soil.", "IPCC 方法还应计入%s，本结果未包含这些项。", s.Method.Omitted))
	for _, assumption := range r.assumed {
		notes.Assume(*assumption)
	}
	assume(s.Method.Caveat.EN != "" && r.usedPublished, s.Method.Caveat)
	return notes
}
