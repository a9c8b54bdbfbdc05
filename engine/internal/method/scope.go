package method

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Scope records what the terms of a run cover and leave out, so that what a result says of itself agrees with them.
// Its amounts are summed over all periods. Its arrays of two are for upland and paddy.
type Scope struct {
	CountedKg, LeftOutKg  [2][3]float64 // N by source
	Counted               [3]bool       // by source, even if its N is zero
	IgnoredKg             [3]float64    // by the user's choice
	Indirect, OrganicSoil bool
	Precipitation         bool // some term depends on it
	OrganicSoilLeftOutHa  float64

	// Each bit is a form that has occurred.
	induced    [2][3]uint8
	background [2]uint8
}

// form says how a factor was applied.
type form uint8

const (
	deducted form = 1 << iota // for a background: on arable area
	timesPrecipitation
	byOwnFactor
	formCount

	onArable = deducted
)

func formOf(c *Coefficient, first bool) (f form) {
	if first {
		f |= deducted
	}
	if c.TimesPrecipitation {
		f |= timesPrecipitation
	}
	if c.Factor.IsOwn {
		f |= byOwnFactor
	}
	return f
}

func landIndex(row *activity.Row) int {
	if row.Land == activity.Paddy {
		return 1
	}
	return 0
}

func (s *Scope) addInduced(land int, of Activity, c *Coefficient) {
	s.induced[land][of] |= 1 << formOf(c, c.Deduction != 0)
}

func (s *Scope) addBackground(land int, isArable bool, c *Coefficient) {
	s.background[land] |= 1 << formOf(c, isArable)
}

// HasBackground reports whether any land has a background emission.
func (s *Scope) HasBackground() bool { return s.background != [2]uint8{} }

// IsLike reports whether two runs over the same rows leave out the same, and both have a background or neither.
func (s *Scope) IsLike(other *Scope) bool {
	return s.HasBackground() == other.HasBackground() && slices.Equal(s.Uncovered(), other.Uncovered())
}

func (s *Scope) hasLand(land int) bool {
	return s.induced[land] != [3]uint8{} || s.background[land] != 0 || s.CountedKg[land] != [3]float64{}
}

// LeavesOutLand reports whether the rows have N on the land, and the method covers none of that land.
func (s *Scope) LeavesOutLand(land activity.Land) bool {
	at := landIndex(&activity.Row{Class: &activity.Class{Land: land}})
	return !s.hasLand(at) && s.LeftOutKg[at] != [3]float64{}
}

// LeavesOutPartOfLand reports whether the method covers some of a land's synthetic N, but not all.
func (s *Scope) LeavesOutPartOfLand() bool {
	return s.hasLand(0) && s.LeftOutKg[0][0] > 0 || s.hasLand(1) && s.LeftOutKg[1][0] > 0
}

// Uncovered names what the rows hold and the method does not cover.
func (s *Scope) Uncovered() (names []msg.Text) {
	add := func(name msg.Text) {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	for land, landName := range landLabels {
		for source, kg := range s.LeftOutKg[land] {
			switch {
			case kg == 0:
			case !s.hasLand(land):
				add(landName)
			case s.CountedKg[land][source] > 0:
				add(msg.T("part of the %s on %s", "%[2]s的部分%[1]s", SourceLabels[source], landName))
			case s.CountedKg[1-land][source] > 0:
				add(msg.T("%s on %s", "%[2]s的%[1]s", SourceLabels[source], landName))
			default:
				add(SourceLabels[source])
			}
		}
	}
	if s.OrganicSoilLeftOutHa > 0 {
		add(organicSoilName)
	}
	return names
}

var (
	backgroundEmission = msg.T("background emission", "背景排放")
	indirectEmission   = msg.T("indirect emission", "间接排放")
)

// Covers says in a sentence what the terms are for.
func (s *Scope) Covers() msg.Text {
	var lands, sources, more []msg.Text
	for land, name := range landLabels {
		if s.hasLand(land) {
			lands = append(lands, name)
		}
	}
	for source, name := range SourceLabels {
		if s.induced[0][source]|s.induced[1][source] != 0 {
			sources = append(sources, name)
		}
	}
	if land, isPartial := s.landWithoutBackground(); isPartial {
		more = append(more, backgroundOf(1-land))
	} else if s.HasBackground() {
		more = append(more, backgroundEmission)
	}
	if s.OrganicSoil {
		more = append(more, organicSoilName)
	}
	if s.Indirect {
		more = append(more, indirectEmission)
	}
	switch {
	case sources == nil:
		return sentence(and(more))
	case more == nil:
		return sentence(msg.T("%s on %s", "%[2]s的%[1]s", and(sources), and(lands)))
	}
	return sentence(msg.T("%s on %s, with %s", "%[2]s的%[1]s，以及%[3]s", and(sources), and(lands), and(more)))
}

// and lists names as prose does.
func and(names []msg.Text) msg.Text {
	if len(names) < 2 {
		return msg.List(names, 1)
	}
	last := len(names) - 1
	return msg.T("%s and %s", "%s和%s", msg.List(names[:last], last), names[last])
}

// landWithoutBackground finds the land that has terms but no background, while the other has one.
func (s *Scope) landWithoutBackground() (land int, found bool) {
	for land := range landLabels {
		if s.hasLand(land) && s.background[land] == 0 && s.HasBackground() {
			return land, true
		}
	}
	return 0, false
}

func backgroundOf(land int) msg.Text {
	return msg.T("background emission of %s", "%s的背景排放", landLabels[land])
}

// LeavesOut says in a sentence what the terms are not for.
func (s *Scope) LeavesOut(m *Method) msg.Text {
	parts := s.Uncovered()
	for source, kg := range s.IgnoredKg {
		if kg > 0 {
			parts = append(parts, SourceLabels[source])
		}
	}
	if land, isPartial := s.landWithoutBackground(); isPartial {
		parts = append(parts, backgroundOf(land))
	} else if !s.HasBackground() {
		parts = append(parts, backgroundEmission)
	}
	if !s.Indirect {
		parts = append(parts, indirectEmission)
	}
	if m.Omitted.EN != "" {
		return sentence(msg.List(append(parts, m.Omitted), len(parts)+1))
	}
	return sentence(and(parts))
}

func sentence(text msg.Text) msg.Text {
	if text.EN == "" {
		return text
	}
	return msg.Text{EN: strings.ToUpper(text.EN[:1]) + text.EN[1:] + ".", ZH: text.ZH + "。"}
}

func join(parts []msg.Text, by msg.Text) msg.Text {
	return msg.Text{EN: strings.Join(msg.Lines(parts, "en"), by.EN), ZH: strings.Join(msg.Lines(parts, "zh"), by.ZH)}
}

func (s *Scope) backgroundOnArable() bool {
	return hasForm(s.background[0]|s.background[1], onArable)
}

// hasForm reports whether any of the forms, one bit each, has the given trait.
func hasForm(forms uint8, trait form) bool {
	for f := range formCount {
		if forms&(1<<f) != 0 && f&trait != 0 {
			return true
		}
	}
	return false
}
