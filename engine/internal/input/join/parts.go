package join

import (
	"math/bits"
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// placeItem is one item of one place, in all periods.
type placeItem struct {
	place *records.Place
	item  int
}

// partsSeen says what the tables give of an item.
type partsSeen struct {
	parts    vocabulary.Part
	hasWhole bool
}

// addParts makes an absent whole the sum of its parts: seasons of rice, sheep and goats. Beside the whole they are dropped.
func (s *statistics) addParts() {
	offered := make([]vocabulary.Part, len(s.items)) // the parts that have a label, with or without figures
	for _, own := range s.series {
		offered[own.item] |= own.Part
	}
	if !slices.ContainsFunc(offered, func(parts vocabulary.Part) bool { return parts != vocabulary.Whole }) {
		return
	}
	seen := map[placeItem]partsSeen{}
	for _, f := range s.figures {
		if own := &s.series[f.Series]; offered[own.item] != vocabulary.Whole {
			key := placeItem{s.sites[f.Subject].place, own.item}
			seen[key] = partsSeen{seen[key].parts | own.Part, seen[key].hasWhole || own.Part == vocabulary.Whole}
		}
	}
	said := make([]partsSaid, len(s.items))
	for figures := range s.bySite() {
		for item, parts := range offered {
			if parts == vocabulary.Whole {
				continue
			}
			ever := seen[placeItem{s.sites[figures[0].Subject].place, item}]
			// A part that has a label and never a figure is not grown or kept there.
			ever.parts |= vocabulary.PartsOf(s.items[item]) &^ parts
			s.addPartsOf(figures, item, ever, &said[item])
		}
	}
	s.figures = slices.DeleteFunc(s.figures, isDropped)
	for item := range said {
		said[item].noteIn(&s.Notes, s.items[item])
	}
}

// addPartsOf leaves at most one of a site's figures for an item. The sum needs all the parts that are expected.
func (s *statistics) addPartsOf(figures []records.Figure, item int, expected partsSeen, said *partsSaid) {
	var whole *records.Figure
	var parts []*records.Figure
	for i := range figures {
		if own := &s.series[figures[i].Series]; own.item == item && own.Part == vocabulary.Whole {
			whole = &figures[i]
		} else if own.item == item {
			parts = append(parts, &figures[i])
		}
	}
	if len(parts) == 0 {
		return
	}
	sum, given := s.takeSum(parts)
	at, lacking := s.sites[sum.Subject], expected.parts&^given
	switch from := s.series[sum.Series].table; {
	case whole != nil && lacking == 0 && from.Prevails && !s.series[whole.Series].table.Prevails:
		*whole = sum
		s.replaced.add(from.Label, s.subjectOf(whole))
	case whole != nil, lacking != 0 && expected.hasWhole: // other years tell more of the whole than a part of it does
		said.unused |= given
		said.unusedIn.AddPlace(at.place, activity.Period{})
	case lacking != 0:
		*parts[0] = sum
		said.lacking |= lacking
		said.incomplete.AddPlace(at.place, at.period)
		said.sites = append(said.sites, at)
	default:
		*parts[0] = sum
		said.added |= given
		said.addedIn.AddPlace(at.place, activity.Period{})
	}
}

// takeSum drops the parts and returns their sum. Double-season rice takes in early and late rice.
func (s *statistics) takeSum(parts []*records.Figure) (sum records.Figure, given vocabulary.Part) {
	size := func(f *records.Figure) int { return bits.OnesCount8(uint8(s.series[f.Series].Part)) }
	slices.SortStableFunc(parts, func(a, b *records.Figure) int { return size(b) - size(a) })
	sum = *parts[0]
	sum.Value = 0
	for _, f := range parts {
		if part := s.series[f.Series].Part; given&part == 0 {
			sum.Value, given = sum.Value+f.Value, given|part
		}
		f.Value = absent
	}
	return sum, given
}

// partsSaid gathers what became of the parts of one item.
type partsSaid struct {
	added, unused, lacking vocabulary.Part
	incomplete             records.Concern
	addedIn, unusedIn      records.Concern // of all periods, since a sum may fill another year's gap
	sites                  []site          // that are incomplete
}

func (p *partsSaid) noteIn(notes *msg.Notes, item string) {
	name := vocabulary.ItemName(item)
	if p.lacking != 0 {
		const mostNamed = 3
		sites := make([]msg.Text, len(p.sites))
		for i, at := range p.sites[:min(mostNamed, len(sites))] {
			sites[i] = msg.T("%s %s", "%s %s", at.place.Label(), at.period.String())
		}
		notes.Add(p.incomplete.Note(msg.Warning, msg.T("The %s is added up from its parts, but the figures lack %s in %s, so it may be too low there. Give the whole, or 0 for a part that does not exist.",
			"%[1]s由各分项相加得到，但缺少%[2]s（%[3]s），可能偏低。请给出总量，或将不存在的分项填为 0。", name, vocabulary.PartNames(item, p.lacking), msg.List(sites, mostNamed))))
	}
	if p.added != 0 {
		notes.Add(p.addedIn.Note(msg.Assumption, msg.T("Where it is not given, the %s is the sum of %s.", "未给出%s时，取%s之和。", name, vocabulary.PartNames(item, p.added))))
	}
	if p.unused != 0 {
		notes.Add(p.unusedIn.Note(msg.Detail, msg.T("Parts are not added to the %s that includes them: %s.", "已包含在%s中的分项未重复计入：%s。", name, vocabulary.PartNames(item, p.unused))))
	}
}
