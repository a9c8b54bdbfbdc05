package stats

import (
	"cmp"
	"math"
	"slices"
)

// vertex is a point of a search and the function's value there. Coordinates past the search's dimensions stay zero.
type vertex struct {
	at    [3]float64
	value float64
}

// minimise searches from a point by the simplex method of Nelder and Mead, in up to three dimensions. It reports
// whether the values at the corners came to agree. Gonum's version would bring its matrix packages into the page.
func minimise(f func([3]float64) float64, start [3]float64, dimensions int, step, tolerance float64, mostSteps int) (vertex, bool) {
	try := func(at [3]float64) vertex {
		value := f(at)
		if math.IsNaN(value) {
			value = math.Inf(1)
		}
		return vertex{at, value}
	}
	// along returns the point that lies the given part of the way from one point to another.
	along := func(from, to [3]float64, part float64) vertex {
		for i := range from {
			from[i] += part * (to[i] - from[i])
		}
		return try(from)
	}
	corners := []vertex{try(start)}
	for i := range dimensions {
		at := start
		at[i] += step
		corners = append(corners, try(at))
	}
	for range mostSteps {
		slices.SortFunc(corners, func(a, b vertex) int { return cmp.Compare(a.value, b.value) })
		best, worst := corners[0], &corners[dimensions]
		// Two corners may lie level on either side of the minimum, so the point between them must agree too.
		if worst.value-best.value <= tolerance && best.value-along(best.at, worst.at, 0.5).value <= tolerance {
			return best, true
		}
		var centre [3]float64
		for _, corner := range corners[:dimensions] {
			for i := range centre {
				centre[i] += corner.at[i] / float64(dimensions)
			}
		}
		next := along(centre, worst.at, -1)
		switch {
		case next.value < best.value:
			if further := along(centre, worst.at, -2); further.value < next.value {
				next = further
			}
		case next.value < corners[dimensions-1].value:
		case next.value < worst.value:
			next = along(centre, worst.at, -0.5)
		default:
			next = along(centre, worst.at, 0.5)
		}
		if next.value < worst.value {
			*worst = next
			continue
		}
		for i := 1; i <= dimensions; i++ {
			corners[i] = along(best.at, corners[i].at, 0.5)
		}
	}
	return corners[0], false
}
