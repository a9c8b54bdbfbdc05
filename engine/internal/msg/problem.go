package msg

import "strings"

// MostProblems is how many problems are reported together; the rest are counted.
const MostProblems = 20

// Problem is one fault in the input: where it is, and what to do about it.
type Problem struct {
	File   string
	Line   int    // from 1; 0 when the fault is not on one line
	Column string // the header as the user wrote it
	Text   Text
	// Contradicts names the other file, if the fault is that two files give different figures for one thing.
	Contradicts string
	// Mappable is true if the user can mend it by saying what the columns are.
	Mappable bool
}

// Located returns the message behind its file, line and column.
func (p Problem) Located() Text {
	var place []Text
	if p.File != "" {
		place = append(place, Plain(p.File))
	}
	if p.Line > 0 {
		place = append(place, T("line %d", "第 %d 行", p.Line))
	}
	if p.Column != "" {
		place = append(place, T("column %s", "%s 列", Clip(p.Column)))
	}
	if len(place) == 0 {
		return p.Text
	}
	where := Text{strings.Join(Lines(place, "en"), ", "), strings.Join(Lines(place, "zh"), " ")}
	return T("%s: %s", "%s：%s", where, p.Text)
}

// Problems is the error for bad input. Its zero value is an empty collection.
type Problems struct {
	List []Problem
	More int // problems beyond MostProblems
}

// Fail returns an error with one problem that belongs to no file.
func Fail(en, zh string, args ...any) error { return At("", 0, "", T(en, zh, args...)) }

// At returns an error with one located problem.
func At(file string, line int, column string, text Text) error {
	return &Problems{List: []Problem{{File: file, Line: line, Column: column, Text: text}}}
}

// Add records a problem, or only counts it once the list is full.
func (p *Problems) Add(problem Problem) {
	if p.Full() {
		p.More++
		return
	}
	p.List = append(p.List, problem)
}

// Merge adds the problems of another collection.
func (p *Problems) Merge(other Problems) {
	for _, problem := range other.List {
		p.Add(problem)
	}
	p.More += other.More
}

// Count includes the problems that were only counted.
func (p *Problems) Count() int { return len(p.List) + p.More }

// Full reports whether further problems would only be counted.
func (p *Problems) Full() bool { return len(p.List) >= MostProblems }

// Err returns nil when there is no problem.
func (p *Problems) Err() error {
	if len(p.List) == 0 {
		return nil
	}
	return p
}

// In returns one line for each problem.
func (p *Problems) In(language string) string {
	var lines []string
	for _, problem := range p.List {
		lines = append(lines, problem.Located().In(language))
	}
	if p.More > 0 {
		lines = append(lines, T("… and %d more problems.", "……另有 %d 处问题。", p.More).In(language))
	}
	return strings.Join(lines, "\n")
}

func (p *Problems) Error() string { return p.In("en") }

// Usage is the error for a setting that cannot be used, whatever the files hold.
type Usage struct{ Text Text }

// Misuse returns a Usage error.
func Misuse(en, zh string, args ...any) error { return &Usage{T(en, zh, args...)} }

func (u *Usage) Error() string { return u.Text.EN }
