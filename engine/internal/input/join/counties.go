package join

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// dropTotals sets aside the figures of the places whose parts are given too. One period at a time keeps the groups few.
func (s *statistics) dropTotals() {
	present := map[*records.Place]bool{}
	for _, at := range s.sites {
		present[at.place] = true
	}
	totals := s.newTotals(present)
	if len(totals.isWide) == 0 {
		return
	}
	var periods []activity.Period
	byPeriod := map[activity.Period][][]records.Figure{}
	for figures := range s.bySite() {
		at := s.sites[figures[0].Subject]
		if !totals.isWide[at.place] && len(totals.wider[at.place]) == 0 {
			continue
		}
		if byPeriod[at.period] == nil {
			periods = append(periods, at.period)
		}
		byPeriod[at.period] = append(byPeriod[at.period], figures)
	}
	for _, period := range periods {
		s.dropTotalsAmong(byPeriod[period], totals)
	}
	totals.note()
	s.figures = slices.DeleteFunc(s.figures, isDropped)
}

// dropTotalsAmong takes the figures of one period, by site.
func (s *statistics) dropTotalsAmong(sites [][]records.Figure, totals *totals) {
	uses, addsUp := make([]*records.Use, len(s.items)), make([]bool, len(s.items))
	for i, item := range s.items {
		uses[i], addsUp[i] = s.keys.Use(records.Use{Item: item}), vocabulary.AddsUp(item)
	}
	nationStays, count := s.isNationalBudget(sites), 0
	for _, figures := range sites {
		count += len(figures)
	}
	groups, of := make([]group, 0, count), make([]*records.Figure, 0, count)
	summed := make([]*group, 0, count)
	for _, figures := range sites {
		at := s.sites[figures[0].Subject]
		for i, f := range figures {
			if own := &s.series[f.Series]; addsUp[own.item] && (!nationStays || at.place.Level != region.Nation) {
				g := group{Subject: records.Subject{Place: at.place, Period: at.period, Use: uses[own.item]}, file: own.table.Label, line: f.Line, sums: noAmounts}
				g.sums[0] = f.Value
				groups, of = append(groups, g), append(of, &figures[i])
				summed = append(summed, &groups[len(groups)-1])
			}
		}
	}
	totals.drop(summed)
	for i := range groups {
		if groups[i].dropped {
			of[i].Value = absent
		}
	}
	s.dropCountyConditions(sites, addsUp)
}

// isNationalBudget reports whether only China as a whole has nitrogen fertilizer. It then needs its national areas,
// even beside a few provinces' areas.
func (s *statistics) isNationalBudget(sites [][]records.Figure) bool {
	national := false
	for _, figures := range sites {
		place := s.sites[figures[0].Subject].place
		hasNitrogen := slices.ContainsFunc(figures, func(f records.Figure) bool { return s.series[f.Series].Item == "nitrogen_fertilizer" })
		if place.Scope != records.Single || hasNitrogen && inChina(place) {
			return false
		}
		national = national || hasNitrogen && place.Level == region.Nation
	}
	return national
}

// dropCountyConditions lets a region's own precipitation or rate stand for those of its counties.
func (s *statistics) dropCountyConditions(sites [][]records.Figure, addsUp []bool) {
	type regionItem struct {
		region string
		item   int
	}
	stated := map[regionItem]bool{}
	for _, ofParts := range []bool{false, true} {
		for _, figures := range sites {
			place := s.sites[figures[0].Subject].place
			for i := 0; i < len(figures) && ofParts == (place.Part != ""); i++ {
				switch key := (regionItem{place.Name, s.series[figures[i].Series].item}); {
				case addsUp[key.item]:
				case !ofParts:
					stated[key] = true
				case stated[key]:
					figures[i].Value = absent
				}
			}
		}
	}
}

// rollUpOverlaps adds up a province's figures for an item that is given for a city in one year and for its counties in
// another. Filling the gaps of each would count the same land twice.
func (s *statistics) rollUpOverlaps() {
	overlapping := s.overlappingItems()
	if len(overlapping) == 0 {
		return
	}
	for figures := range s.bySite() {
		at := s.sites[figures[0].Subject]
		items := overlapping[at.place.Region]
		if items == nil || at.place.Part == "" {
			continue
		}
		whole := s.siteIndex(site{s.keys.Place(records.Place{Region: at.place.Region}), at.period})
		for i := range figures {
			if items[s.series[figures[i].Series].item] {
				figures[i].Subject = whole
			}
		}
	}
	// After addParts, a part stands for its whole.
	for i := range s.series {
		s.series[i].Part = vocabulary.Whole
	}
	s.sortBySite(s.figures)
	s.mergeRepeats(func(first, again *records.Figure) { first.Value += again.Value })
}

// overlappingItems returns, for each province, the items that some place has and a place within it too.
func (s *statistics) overlappingItems() map[region.Region][]bool {
	has := map[*records.Place][]bool{}
	for figures := range s.bySite() {
		place := s.sites[figures[0].Subject].place
		items := has[place]
		if items == nil {
			items = make([]bool, len(s.items))
			has[place] = items
		}
		for _, f := range figures {
			items[s.series[f.Series].item] = true
		}
	}
	overlapping := map[region.Region][]bool{}
	for place, items := range has {
		for _, outer := range within(place) {
			for item, shared := range has[s.keys.Met(outer)] {
				if !shared || !items[item] || outer.Region != place.Region || !vocabulary.AddsUp(s.items[item]) {
					continue
				}
				if overlapping[place.Region] == nil {
					overlapping[place.Region] = make([]bool, len(s.items))
				}
				overlapping[place.Region][item] = true
			}
		}
	}
	return overlapping
}
