package chart

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/words"
)

// The maps' colours, after ColorBrewer. Each darkens steadily, so that its order survives grey print.
var (
	Sequential = []string{"#fff8d2", "#fee597", "#fdc562", "#f79c3c", "#df6c20", "#93360d"}
	Blues      = []string{"#eaf3fb", "#c6dbef", "#85bcdb", "#4292c6", "#1761a8", "#08306b"}
	Greens     = []string{"#f7fcc9", "#d3eda0", "#93d284", "#4fb163", "#207f41", "#004529"}
	rises      = []string{"#faefd0", "#ebce8e", "#d19a48", "#96570f"}
	falls      = []string{"#dcf2ee", "#9fd9cf", "#52aea4", "#0d6f66"}
)

// neutral is the colour of exactly zero.
const neutral = "#ffffff"

// Scale turns values into colours.
type Scale struct {
	Limits []float64 `json:"limits"`
	Labels []string  `json:"labels"` // of the limits
	// Colours holds one for each class or, on a continuous scale, for each limit.
	Colours    []string `json:"colours"`
	Continuous bool     `json:"continuous,omitempty"`
	// Stippled says that falls are dotted, since in grey they would look like rises.
	Stippled bool `json:"stippled,omitempty"`
	// OpenTop says that values may exceed the last limit.
	OpenTop bool `json:"open_top,omitempty"`

	aroundZero bool
}

// NewScale colours the classes between limits. Around zero the colours diverge, and the ramp is not used.
func NewScale(limits []float64, ramp []string, aroundZero, continuous bool) Scale {
	scale := Scale{Limits: limits, Continuous: continuous, aroundZero: aroundZero, Labels: []string{}, Colours: []string{}}
	if len(limits) == 0 {
		scale.Limits = []float64{}
		return scale
	}
	for _, limit := range limits {
		scale.Labels = append(scale.Labels, limitText(limit, aroundZero))
	}
	classes, zero := len(limits)-1, slices.Index(limits, 0)
	switch {
	case !aroundZero && continuous:
		scale.Colours = shades(ramp, classes+1)
	case !aroundZero:
		scale.Colours = shades(ramp, classes)
	default:
		steps := max(zero, classes-zero, 3)
		below := shades(falls, steps)[:zero]
		if slices.Reverse(below); continuous {
			below = append(below, neutral)
		}
		scale.Colours, scale.Stippled = append(below, shades(rises, steps)[:classes-zero]...), zero > 0 && zero < classes
	}
	return scale
}

func limitText(limit float64, isSigned bool) string {
	digits := words.Exact(math.Abs(limit))
	if math.Abs(limit) >= 1e4 && math.Abs(limit) < 1e15 && limit == math.Trunc(limit) {
		digits = words.Count(int(math.Abs(limit)))
	}
	switch {
	case limit < 0:
		return "−" + digits
	case limit > 0 && isSigned:
		return "+" + digits
	}
	return digits
}

// Colour returns a known value's colour.
func (s Scale) Colour(value float64) string {
	if s.aroundZero && value == 0 || len(s.Limits) == 0 {
		return neutral
	}
	class := classOf(s.Limits, value)
	if !s.Continuous {
		return s.Colours[class]
	}
	return blend(s.Colours[class], s.Colours[class+1], min(1, max(0, (value-s.Limits[class])/(s.Limits[class+1]-s.Limits[class]))))
}

// shades returns colours at equal distances along a ramp.
func shades(ramp []string, count int) []string {
	colours := make([]string, count)
	for i := range colours {
		along := float64(i*(len(ramp)-1)) / float64(max(1, count-1))
		from := min(int(along), len(ramp)-2)
		colours[i] = blend(ramp[from], ramp[from+1], along-float64(from))
	}
	return colours
}

func blend(from, to string, share float64) string {
	var mixed strings.Builder
	mixed.WriteByte('#')
	for at := 1; at < len("#rrggbb"); at += 2 {
		a, _ := strconv.ParseUint(from[at:at+2], 16, 8) // our own colours
		b, _ := strconv.ParseUint(to[at:at+2], 16, 8)
		fmt.Fprintf(&mixed, "%02x", int(math.Round(float64(a)+share*(float64(b)-float64(a)))))
	}
	return mixed.String()
}
