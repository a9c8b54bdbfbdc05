package records

import (
	"math"
	"strconv"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// How far figures may be apart, relative to the larger.
const (
	SameFigure     = 1e-9  // through a change of unit
	TotalTolerance = 0.005 // parts and their total, through rounding
)

// Near reports whether two amounts differ by no more than a share of the larger.
func Near(a, b, tolerance float64) bool { return math.Abs(a-b) <= tolerance*max(a, b) }

// Plus adds the values that are given.
func Plus(sum, value float64) float64 {
	switch {
	case math.IsNaN(value):
		return sum
	case math.IsNaN(sum):
		return value
	}
	return sum + value
}

// FigureText hides the noise that a change of unit leaves in the last digits.
func FigureText(value float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 11, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// CountedOnce tells of figures that a file repeats.
func CountedOnce(file string) msg.Text {
	return msg.T("Figures that are already in %s count once.", "与 %s 重复的数值只计一次。", file)
}

// Stated is a figure with the place where it stands.
type Stated struct {
	Value float64
	File  string
	Line  int
}
