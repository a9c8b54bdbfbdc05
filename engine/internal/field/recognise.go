package field

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/role"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
)

// recognition is what the headers and cells of a table say of its columns.
type recognition struct {
	// sure holds the columns that play a role unless the user says otherwise.
	sure map[string][]int
	// rivals holds the other columns that would do as well, and guesses the best column for a role that has no sure one.
	rivals  map[string][]int
	guesses map[string]int
}

// How well a column suits a role, best first.
const (
	named = iota // the header is the role's key
	understood
	fallback
	unitless // a quantity with no unit is only a guess
	partlyUnderstood
	unsuited
)

func (s *sheet) suitability(column int) int {
	m := s.meanings[column]
	r := roleOf(keyOf(m.Role))
	isCategory := slices.Contains(keyRoles, r.Key) && r.Key != roleRegion
	switch {
	case r.Key != "" && vocabulary.Key(s.frame.Headers[column]) == vocabulary.Key(r.Key) && r.Key != roleTime:
		return named
	case m.Role == "", s.firstCell(column) == "", isCategory && s.numeric(column):
		return unsuited
	case m.Vague || m.Leftover != nil || m.OddUnit != "":
		if !s.numeric(column) {
			return unsuited
		}
		return partlyUnderstood
	case r.Unit != "" && !m.Unit.Given() && r.Key != roleDays:
		return unitless
	case m.Fallback:
		return fallback
	}
	return understood
}

func (s *sheet) recognise() recognition {
	candidates, ranks := map[role.Role][]int{}, make([]int, len(s.meanings))
	for column, m := range s.meanings {
		if ranks[column] = s.suitability(column); ranks[column] != unsuited {
			candidates[m.Role] = append(candidates[m.Role], column)
		}
	}
	s.settleTimes(candidates, ranks)
	found := recognition{sure: map[string][]int{}, rivals: map[string][]int{}, guesses: map[string]int{}}
	for _, r := range Roles {
		columns := candidates[r.meaning]
		slices.SortStableFunc(columns, func(a, b int) int {
			if ranks[a] == fallback && ranks[b] == fallback {
				return s.filled(b) - s.filled(a)
			}
			return ranks[a] - ranks[b]
		})
		switch {
		case len(columns) == 0:
		case ranks[columns[0]] >= unitless:
			found.guesses[r.Key] = columns[0]
		case r.Key == roleSite || r.Key == roleSeason:
			found.sure[r.Key] = slices.Sorted(slices.Values(columns))
		default:
			found.sure[r.Key] = columns[:1:1]
			if r.Numeric {
				found.rivals[r.Key] = slices.DeleteFunc(slices.Clone(columns[1:]), func(column int) bool { return ranks[column] >= unitless })
			}
		}
	}
	found.settlePlots(candidates[role.Block], candidates[role.Replicate])
	// Factors are in percent more often than not, and a wrong guess shows in their size.
	if column, guessed := found.guesses[roleFactor]; guessed && ranks[column] == unitless && (found.sure[roleN] == nil || found.sure[roleEmission] == nil) {
		found.sure[roleFactor] = []int{column}
	}
	if days := found.sure[roleDays]; found.sure[roleDate] == nil && days != nil && found.sure[roleFlux] != nil {
		found.guesses[roleDate] = days[0]
	}
	return found
}

// settleTimes looks at the cells of a column named time: it holds the dates if no other does, or the time of day, or neither.
// Beside a flux, a column of full dates is the date whatever its name.
func (s *sheet) settleTimes(candidates map[role.Role][]int, ranks []int) {
	times := candidates[role.Time]
	delete(candidates, role.Time)
	for _, column := range times {
		cell := s.firstCell(column)
		switch {
		case candidates[role.Date] == nil && vocabulary.ReadDate(cell).IsDate():
			candidates[role.Date] = []int{column}
		case vocabulary.ReadClock(cell).Given:
			candidates[role.Time] = append(candidates[role.Time], column)
		}
	}
	if candidates[role.Date] != nil || candidates[role.Flux] == nil {
		return
	}
	for column, m := range s.meanings {
		if cell := s.firstCell(column); m.Role == "" && strings.ContainsAny(cell, "-/年") {
			if date := vocabulary.ReadDate(cell); date.IsDate() && date.HasYear {
				candidates[role.Date], ranks[column] = []int{column}, understood
				return
			}
		}
	}
}

// settlePlots finds what tells replicates apart. Plots may be numbered afresh in each block,
// and the largest unit that is replicated is the plot: anything within it is a chamber.
func (found recognition) settlePlots(blocks, replicates []int) {
	plots, chambers := found.sure[rolePlot], found.sure[roleChamber]
	switch {
	case plots != nil || blocks != nil:
		if plots = slices.Concat(blocks, plots); chambers == nil && len(replicates) > 0 {
			chambers = replicates[:1]
		}
	case replicates != nil:
		plots = replicates[:1]
	default:
		plots, chambers = chambers, nil
	}
	for key, columns := range map[string][]int{rolePlot: plots, roleChamber: chambers} {
		if delete(found.sure, key); columns != nil {
			found.sure[key] = columns
		}
	}
}
