package msg

import "slices"

// Weight says how much a note matters.
type Weight uint8

// The weights, heaviest first.
const (
	// Warning may change a row of the result by WarningShare or more, or says that the input looks wrong.
	Warning Weight = iota
	// Assumption is a choice that the user might make otherwise.
	Assumption
	// Detail is too small to matter.
	Detail
)

// WarningShare is the part of a result from which a doubt about it is a warning.
const WarningShare = 0.02

func (w Weight) String() string { return [...]string{"warning", "assumption", "detail"}[w] }

// Note is a remark that does not stop the work.
type Note struct {
	Text
	Weight Weight
	// Regions and Periods are those that it concerns, written as in results. Empty means all.
	Regions, Periods []string
	// IsOnRows is true if the rows of the result that it concerns carry it, in full or in short.
	IsOnRows bool
}

// Notes collects notes, each text once.
type Notes []Note

// Add appends the notes. One whose text is there already only widens that note's weight and scope.
func (n *Notes) Add(notes ...Note) {
	for _, note := range notes {
		at := slices.IndexFunc(*n, func(known Note) bool { return known.Text == note.Text })
		if at < 0 {
			*n = append(*n, note)
			continue
		}
		known := &(*n)[at]
		known.Weight, known.Regions, known.Periods = min(known.Weight, note.Weight), widen(known.Regions, note.Regions), widen(known.Periods, note.Periods)
	}
}

func widen(scope, other []string) []string {
	if len(scope) == 0 || len(other) == 0 {
		return nil
	}
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(scope, other))))
}

// Warn adds warnings about the whole result.
func (n *Notes) Warn(texts ...Text) { n.addAll(Warning, texts) }

// Assume adds assumptions about the whole result.
func (n *Notes) Assume(texts ...Text) { n.addAll(Assumption, texts) }

// Detail adds details about the whole result.
func (n *Notes) Detail(texts ...Text) { n.addAll(Detail, texts) }

func (n *Notes) addAll(weight Weight, texts []Text) {
	for _, text := range texts {
		n.Add(Note{Text: text, Weight: weight})
	}
}

// HeaviestFirst returns a sorted copy. Notes of one weight keep their order.
func (n Notes) HeaviestFirst() Notes {
	return slices.SortedStableFunc(slices.Values(n), func(a, b Note) int { return int(a.Weight) - int(b.Weight) })
}

// In returns the notes in one language, heaviest first; never nil, so that JSON has an empty list.
func (n Notes) In(language string) []string {
	lines := make([]string, len(n))
	for i, note := range n.HeaviestFirst() {
		lines[i] = note.In(language)
	}
	return lines
}

// Warnings is In for the warnings alone.
func (n Notes) Warnings(language string) []string {
	return slices.DeleteFunc(slices.Clone(n), func(note Note) bool { return note.Weight != Warning }).In(language)
}
