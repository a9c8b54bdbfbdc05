package field

import (
	"slices"

	"github.com/cropn2o/cropn2o/engine/internal/stats"
)

// guessFromCells offers columns for the N applied and for what was measured, where no header names them.
// N rates are few and round, and measurements are neither.
func (s *sheet) guessFromCells(found recognition) {
	lacks := func(roles ...string) bool {
		return !slices.ContainsFunc(roles, func(role string) bool {
			_, guessed := found.guesses[role]
			return guessed || found.sure[role] != nil
		})
	}
	measured := roleEmission
	if !lacks(roleDate) {
		measured = roleFlux
	}
	if !lacks(roleFactor, roleFlux) || !lacks(roleN) && !lacks(roleEmission) {
		return
	}
	const leastTopRate, highestRate = 30, 1500 // kg N/ha
	lacksMeasurement := lacks(roleEmission)
	for column, m := range s.meanings {
		if m.Role != "" || m.Foreign || !s.numeric(column) {
			continue
		}
		values := completeCases(sequence(len(s.frame.Lines)), s.numbers(column))[0]
		if stats.Constant(values) {
			continue
		}
		top, whole := slices.Max(values), count(values, func(value float64) bool { return value == float64(int64(value)) })
		if lacks(roleN, roleDate) && slices.Min(values) >= 0 && top >= leastTopRate && top <= highestRate && whole*2 > len(values) {
			found.guesses[roleN] = column
		} else if lacksMeasurement {
			found.guesses[measured] = column // results tend to stand last
		}
	}
}
