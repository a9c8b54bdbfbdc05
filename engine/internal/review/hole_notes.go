package review

import (
	"cmp"
	"math"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/method"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// holeEffect is what one hole would add to each row that it bears on.
type holeEffect struct {
	hole
	rows []ranked[*rowGaps] // in kg, with its sign
}

func (w *weighing) warnOfHoles(rows []rowShare, all *gapRows) {
	w.warn(w.holeSentence(rows, all), rows, func(share float64) msg.Text {
		return msg.T("It lacks figures that other periods have, and is off by about %s.", "缺少其他时期有的数据，约%s。", tooLowOrHigh(share))
	})
}

func (w *weighing) holeSentence(rows []rowShare, all *gapRows) msg.Text {
	concerned := groupsOf(rows)
	var holes []ranked[hole]
	for _, e := range all.holes {
		kg := 0.0
		for _, row := range e.rows {
			if concerned[row.value.group] {
				kg += math.Abs(row.size)
			}
		}
		holes = appendRanked(holes, e.hole, kg)
	}
	sortRanked(holes)
	cases := make([]msg.Text, len(holes))
	for i, h := range holes[:min(len(holes), mostNamed)] {
		cases[i] = h.value.text()
	}
	return msg.T("Some periods lack what others have, so they cannot be compared as they are: %s. Judged by the nearest periods, the result is off by %s. Add the figures, or 0 where there was none, or select what all periods have.",
		"各时期数据的覆盖范围不一致，不宜直接比较：%s。参照最近的时期，%s。请补充数据（确实没有的填 0），或只选各时期都有的部分。", msg.List(cases, mostNamed), w.changes(rows))
}

var amountLabels = [...]msg.Text{
	method.SourceLabels[0], method.SourceLabels[1], method.SourceLabels[2],
	activity.SownArea: msg.T("sown area", "播种面积"), activity.ArableArea: msg.T("arable area", "耕地面积"),
	activity.OrganicSoilArea: msg.T("organic soil", "有机土壤面积"), everything: msg.T("N", "施氮量"),
}

func (h hole) text() msg.Text {
	var names []msg.Text
	if h.piece.County != "" {
		names = append(names, msg.Plain(msg.Clip(h.piece.County)))
	}
	if isWholeCounty := h.piece.County != "" && h.piece.Crop == "" && h.piece.Land == activity.Upland; h.piece.Land != "" && !isWholeCounty {
		names = append(names, method.KeyLabel(cmp.Or(h.piece.Crop, string(h.piece.Land))))
	}
	where := h.Region.Label()
	if h.Region.Name == "" {
		where = msg.T("the table", "表中")
	}
	if names != nil {
		where = msg.T("%s (%s)", "%s（%s）", where, msg.List(names, len(names)))
	}
	if h.Period.Year == 0 {
		return msg.T("%s has no %s in the rows without a period", "%s未注明时期的行缺少%s数据", where, amountLabels[h.amount])
	}
	return msg.T("%s has no %s in %s", "%[1]s缺少 %[3]s%[2]s数据", where, amountLabels[h.amount], timeLabel(h.Period.String()))
}
