package budget

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/bulk"
	"github.com/cropn2o/cropn2o/engine/internal/region"
)

// history holds the accounts of one region.
type history struct {
	region   region.Region
	accounts []*Account
	lastYear int     // the latest of them
	parts    []*part // the region itself, or its counties, or both
	byName   map[string]*part
}

// part holds the sheets of a region or of one county.
type part struct {
	name   string
	sheets []*sheet
}

// sorter puts statistics into accounts.
type sorter struct {
	*book
	itemOfSeries map[*activity.Series]item
	accounts     []*Account
	histories    []*history
	byRegion     map[region.Region]*history
	latest       *history

	accountSlab bulk.Slab[Account]
	sheetSlab   bulk.Slab[sheet]
	listSlab    bulk.Slab[*sheet]
	cellSlab    bulk.Slab[cell]
}

// Accounts sorts statistics into accounts, in the order in which they first appear, and estimates what their gaps lack.
func Accounts(statistics []activity.Statistic) []*Account {
	s := &sorter{book: &book{statistics: statistics}, itemOfSeries: map[*activity.Series]item{}, byRegion: map[region.Region]*history{}}
	items := s.findItems()
	var site *activity.Site
	var current *sheet
	for at := range statistics {
		if statistics[at].Site != site {
			site = statistics[at].Site
			h := s.history(site.Region)
			current = s.sheet(h.part(site.Part), s.account(h, site.Period))
		}
		c := current.cell(items[at])
		if c.state == absent {
			c.state, c.from = given, int32(at)
		}
		c.value += statistics[at].Value
		current.account.given |= 1 << items[at]
	}
	for _, h := range s.histories {
		for _, p := range h.parts {
			for i := 0; len(p.sheets) < len(h.accounts); i++ { // a county that a year lacks altogether has gaps too
				s.sheet(p, h.accounts[i])
			}
		}
		h.estimateGaps(s.items)
	}
	return s.accounts
}

// findItems gives the book its columns, and returns each statistic's item.
func (s *sorter) findItems() []item {
	items := make([]item, len(s.statistics))
	for at := range s.statistics {
		series := s.statistics[at].Series
		i, isKnown := s.itemOfSeries[series]
		if !isKnown {
			i = itemOf(series.Item)
			s.itemOfSeries[series], s.present = i, s.present|1<<i
		}
		items[at] = i
	}
	s.items = s.present.items()
	for column, i := range s.items {
		s.column[i] = uint8(column)
	}
	return items
}

func (s *sorter) history(r region.Region) *history {
	if s.latest != nil && s.latest.region == r {
		return s.latest
	}
	if s.latest = s.byRegion[r]; s.latest == nil {
		s.latest = &history{region: r, byName: map[string]*part{}}
		s.byRegion[r], s.histories = s.latest, append(s.histories, s.latest)
	}
	return s.latest
}

func (h *history) part(name string) *part {
	p := h.byName[name]
	if p == nil {
		p = &part{name: name}
		h.byName[name], h.parts = p, append(h.parts, p)
	}
	return p
}

func (s *sorter) account(h *history, period activity.Period) *Account {
	if period.Year > h.lastYear {
		h.lastYear = period.Year
	} else if at := slices.IndexFunc(h.accounts, func(a *Account) bool { return a.Period == period }); at >= 0 {
		return h.accounts[at]
	}
	a := &s.accountSlab.Cut(1)[0]
	a.Place, a.book, a.sheets = Place{h.region, period}, s.book, s.listSlab.Cut(1)[:0]
	h.accounts, s.accounts = append(h.accounts, a), append(bulk.Double(s.accounts), a)
	return a
}

func (s *sorter) sheet(p *part, a *Account) *sheet {
	for i := 0; i < len(p.sheets) && len(a.sheets) > 0; i++ {
		if p.sheets[i].account == a {
			return p.sheets[i]
		}
	}
	added := &s.sheetSlab.Cut(1)[0]
	*added = sheet{a, p.name, s.cellSlab.Cut(len(s.items))}
	p.sheets, a.sheets = append(p.sheets, added), append(a.sheets, added)
	return added
}
