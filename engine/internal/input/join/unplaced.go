package join

import (
	"cmp"
	"maps"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// doubtUnplaced warns where regions may overlap, although their names do not tell which lies in which.
func (j *joiner) doubtUnplaced(places []*records.Place) {
	if len(places) < 2 || !slices.ContainsFunc(places, isForeign) {
		return
	}
	if total := cmp.Or(namedAsTotal(places), j.sumOfTheOthers()); total.EN != "" {
		j.Notes.Warn(msg.T("“%s” seems to be a total, but is added to the other regions. If they are its parts, the result is too high: remove it, or name it Total.",
			"“%s”似乎是合计，但已与其他地区相加。若其他地区是它的分项，结果会偏高：请删除它，或将其改名为“合计”。", total))
		return
	}
	if inner, outer := mayLieWithin(places); len(inner) > 0 {
		j.Notes.Warn(msg.T("These are not placed in a province, and are added to %[2]s: %[1]s. If they lie within, the result is too high: give their province or code in a column, or remove the rows that overlap.",
			"以下地区无法归入省份，已与%[2]s相加：%[1]s。若彼此存在包含关系，结果会偏高：请用一列注明其省份或代码，或删除重叠的行。", msg.Names(inner, 4), msg.List(outer, 3)))
	}
}

func namedAsTotal(places []*records.Place) msg.Text {
	var totals []*records.Place
	for _, p := range places {
		if _, found := vocabulary.CutTotal(p.Name); found && p.Scope == records.Single && !vocabulary.IsRemainder(p.Name) {
			totals = append(totals, p)
		}
	}
	if len(totals) == 0 || len(totals) == len(places) {
		return msg.Text{}
	}
	return totals[0].Label()
}

// sumOfTheOthers names the region whose N is that of all others together in at least half of the periods.
func (j *joiner) sumOfTheOthers() msg.Text {
	const fewestParts = 3 // the sum of two is met by chance in round figures
	type shares struct {
		count         int
		sumKg, mostKg float64
		largest       region.Region
	}
	periods := map[activity.Period]*shares{}
	add := func(in region.Region, period activity.Period, kg float64) {
		s := periods[period]
		if s == nil {
			s = &shares{}
			periods[period] = s
		}
		if s.count, s.sumKg = s.count+1, s.sumKg+kg; kg > s.mostKg {
			s.mostKg, s.largest = kg, in
		}
	}
	for _, s := range j.Statistics {
		if s.Item == "nitrogen_fertilizer" && s.Value > 0 {
			add(s.Region, s.Period, s.Value)
		}
	}
	if len(periods) == 0 {
		j.eachRegionsNitrogen(add)
	}
	times := map[msg.Text]int{}
	for _, s := range periods {
		if s.count > fewestParts && records.Near(2*s.mostKg, s.sumKg, records.TotalTolerance/2) {
			times[s.largest.Label()]++
		}
	}
	for _, name := range slices.SortedFunc(maps.Keys(times), func(a, b msg.Text) int { return cmp.Compare(a.EN, b.EN) }) {
		if 2*times[name] >= len(periods) {
			return name
		}
	}
	return msg.Text{}
}

// eachRegionsNitrogen visits the N of the activity rows, added up by region and period.
func (j *joiner) eachRegionsNitrogen(visit func(in region.Region, period activity.Period, kg float64)) {
	type sum struct {
		*activity.Class
		kg float64
	}
	var index records.Index[string]
	var sums []sum
	for i := range j.Rows {
		if row := &j.Rows[i]; row.TotalNKg() > 0 {
			at, isNew := index.Number(row.Region.Name, row.Period)
			if isNew {
				sums = append(sums, sum{Class: row.Class})
			}
			sums[at].kg += row.TotalNKg()
		}
	}
	for _, s := range sums {
		visit(s.Region, s.Period, s.kg)
	}
}

// mayLieWithin returns the unplaced names that stand beside a whole province or China, and those wholes.
// Beside nearly all provinces any name may overlap them; beside a few, only that of a Chinese city or county.
func mayLieWithin(places []*records.Place) (inner []string, outer []msg.Text) {
	const nearlyAllProvinces = 28
	municipalities := []string{"Beijing", "Tianjin", "Shanghai", "Chongqing", "Hong Kong", "Macao"} // which lists of cities include
	provinces := 0
	for _, p := range places {
		isProvince := p.Level == region.Province && p.Part == ""
		if isProvince {
			provinces++
		}
		if p.Level == region.Nation || isProvince && !slices.Contains(municipalities, p.Name) {
			outer = append(outer, p.Label())
		}
	}
	if len(outer) == 0 {
		return nil, nil
	}
	for _, p := range places {
		mayOverlap := region.IsLocalName(p.Name) || provinces >= nearlyAllProvinces && p.Name != "" && !vocabulary.IsRemainder(p.Name)
		if isForeign(p) && p.Scope == records.Single && mayOverlap && (len(inner) > 10 || len(region.Suggest(p.Name)) == 0) {
			inner = append(inner, p.Name)
		}
	}
	return inner, outer
}
