package field

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// How much of a table Describe lists.
const (
	mostLevels  = 200
	previewRows = 5
)

// Column describes a column, for a user who has to choose among them.
type Column struct {
	Header  string
	Filled  int // cells
	Numeric bool
	Levels  []string // its distinct values, if they are few
	Sample  []string // its first cells
	// Least and Most are the ends of a column of numbers or dates, as a range filter takes them.
	Least, Most string
	// Units gives, for each role that the header's unit suits, that unit.
	Units map[string]string
	// UnsureDates says that as dates its cells could be read in more than one way.
	UnsureDates bool
}

// Description is a table as a user meets it.
type Description struct {
	Columns []Column
	// Recognised gives the header that each role takes if the user chooses none, and Guessed a likely one for some others.
	Recognised, Guessed map[string]string
}

// Describe lists a table's columns and what they seem to be.
func Describe(frame *input.Frame) Description {
	s := newSheet(frame)
	found := s.recognise()
	s.guessFromCells(found)
	d := Description{Recognised: map[string]string{}, Guessed: map[string]string{}}
	for key, columns := range found.sure {
		headers := make([]string, len(columns))
		for i, column := range columns {
			headers[i] = frame.Headers[column]
		}
		d.Recognised[key] = strings.Join(headers, "+")
	}
	for key, column := range found.guesses {
		if found.sure[key] == nil {
			d.Guessed[key] = frame.Headers[column]
		}
	}
	for column := range frame.Headers {
		d.Columns = append(d.Columns, s.describe(column, slices.Contains(found.sure[roleDate], column)))
	}
	return d
}

func (s *sheet) describe(column int, isDate bool) Column {
	cells := s.texts(column)
	c, seen := Column{Header: s.frame.Headers[column], Numeric: s.numeric(column), Units: map[string]string{}}, map[string]bool{}
	for _, cell := range cells {
		if cell == "" {
			continue
		}
		if c.Filled++; len(c.Levels) <= mostLevels && !seen[cell] {
			seen[cell], c.Levels = true, append(c.Levels, cell)
		}
	}
	if len(c.Levels) > mostLevels {
		c.Levels = nil
	}
	for _, cell := range cells[:min(previewRows, len(cells))] {
		c.Sample = append(c.Sample, msg.Clip(cell))
	}
	for _, r := range Roles {
		if unit, suits := s.statedUnit(r, column); r.Unit != "" && suits {
			c.Units[r.Key] = spell(unit, r)
		}
	}
	scale := dates{}
	if isDate || !c.Numeric && vocabulary.ReadDate(s.firstCell(column)).IsDate() {
		reader := s.dateColumn(column, sequence(len(cells)))
		if d := reader.read(""); reader.problems.Err() == nil && d.hasYears {
			scale = d
		}
		c.UnsureDates = reader.isUnsure
	}
	if scale.days == nil && c.Numeric {
		scale.days = s.numbers(column)
	}
	if known := slices.DeleteFunc(slices.Clone(scale.days), math.IsNaN); len(known) > 0 {
		c.Least, c.Most = scale.formatExactly(slices.Min(known)), scale.formatExactly(slices.Max(known))
	}
	return c
}

func (d dates) formatExactly(value float64) string {
	if d.isCalendar {
		return d.format(value)
	}
	return strconv.FormatFloat(value, 'g', -1, 64)
}
