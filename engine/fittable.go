package engine

import (
	"github.com/cropn2o/cropn2o/engine/internal/field"
	"github.com/cropn2o/cropn2o/engine/internal/input"
)

// FieldTable lists a table's columns and the roles that they can play, for a user to match them.
type FieldTable struct {
	Rows    int           `json:"rows"`
	Columns []FieldColumn `json:"columns"`
	Roles   []FieldRole   `json:"roles"`
	// Units lists the usual units of each role that has any, for [FitOptions.Units].
	Units map[string][]FieldUnit `json:"units"`
}

// FieldColumn is one column of a field table.
type FieldColumn struct {
	Header  string   `json:"header"`
	Filled  int      `json:"filled"` // cells
	Numeric bool     `json:"numeric"`
	Levels  []string `json:"levels,omitempty"` // its distinct values, if they are few
	Sample  []string `json:"sample"`           // its first cells
	// Least and Most are the ends of a column of numbers or dates, written as the limits of a range.
	Least string `json:"least,omitempty"`
	Most  string `json:"most,omitempty"`
	// Units gives the header's unit, for each role that it suits.
	Units map[string]string `json:"units,omitempty"`
	// UnsureDates says that its cells are dates only once [FitOptions.Dates] says how they are written.
	UnsureDates bool `json:"unsure_dates,omitempty"`
}

// FieldRole is something that a column can mean.
type FieldRole struct {
	Key     string `json:"key"`
	Label   string `json:"label"`
	Numeric bool   `json:"numeric"`
	Header  string `json:"header,omitempty"` // of the column that is recognised for it
	Name    string `json:"name"`             // the label without its unit
	Guess   string `json:"guess,omitempty"`  // a likely column, if none is recognised; it is used only if chosen
	Joins   bool   `json:"joins,omitempty"`  // several columns can play it together
}

// FieldUnit is a unit that a column can have.
type FieldUnit struct {
	ID    string `json:"id"`
	Label string `json:"label"`
}

// FieldTable reads the file as field measurements and describes it.
func (f File) FieldTable(language string) (*FieldTable, error) {
	frame, err := input.ReadFrame(f.internal())
	if err != nil {
		return nil, localise(err, language)
	}
	table, described := &FieldTable{Rows: len(frame.Lines), Units: map[string][]FieldUnit{}}, field.Describe(frame)
	for _, column := range described.Columns {
		table.Columns = append(table.Columns, FieldColumn(column))
	}
	for _, role := range field.Roles {
		table.Roles = append(table.Roles, FieldRole{Key: role.Key, Label: role.Label().In(language), Name: role.Name.In(language),
			Numeric: role.Numeric, Joins: role.Joins, Header: described.Recognised[role.Key], Guess: described.Guessed[role.Key]})
		for _, unit := range role.Units() {
			table.Units[role.Key] = append(table.Units[role.Key], FieldUnit{unit, field.UnitLabel(unit).In(language)})
		}
	}
	return table, nil
}
