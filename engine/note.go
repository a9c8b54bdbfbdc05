package engine

import "github.com/cropn2o/cropn2o/engine/internal/msg"

// Note is one of a result's notes, with how much it matters and what it concerns.
type Note struct {
	Text string `json:"text"`
	// Weight is "warning" (may change a row by 2 % or more, or the input looks wrong),
	// "assumption" (a choice that the user might make otherwise) or "detail".
	Weight string `json:"weight"`
	// Regions and Periods are written as in results. Empty means all.
	Regions []string `json:"regions,omitempty"`
	Periods []string `json:"periods,omitempty"`
	// OnRows is true for a warning that the rows which it concerns repeat in [Row.Warning]. Any other concerns all rows.
	OnRows bool `json:"on_rows,omitempty"`
}

// publicNotes returns the notes heaviest first; never nil.
func publicNotes(notes msg.Notes, language string) []Note {
	public := make([]Note, len(notes))
	for i, note := range notes.HeaviestFirst() {
		public[i] = Note{note.In(language), note.Weight.String(), note.Regions, note.Periods, note.IsOnRows}
	}
	return public
}
