// Package session holds the page's state and its dealings with the browser and the worker.
// It is plain Go: tests give it a Bridge of their own.
package session

import (
	"encoding/json"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Bridge asks the browser for one of the actions in static/src/actions.ts. Done, which may be nil, is called later and never inside the call.
type Bridge func(action string, argument []byte, done func(Reply))

// Reply is the outcome of an action.
type Reply struct {
	Value   []byte // JSON
	Blob    string // the ID of stored bytes
	Failure string
}

// Tab is one view of the page.
type Tab struct {
	ID    string
	Title func(l words.Language) string
	View  func(s *Session) []view.Block
	// Receive, if set, may take a new file that was recognised as the given kind ("" if it was not).
	Receive func(s *Session, file project.File, kind string) (taken bool)
	// OwnData hides the steps, for a tab that does not use the inventory's data.
	OwnData bool
	// InHeader puts the tab among the header's buttons.
	InHeader bool
}

// Opening is the period and the ends of the trend that the page first showed for some files.
type Opening struct {
	Files            []project.File
	Period, From, To string
}

// Session is the state of one open page.
type Session struct {
	words.Language
	Project   *project.Project
	Catalogue engine.Catalogue
	// Embed is the ID of the only figure to show, if the page is embedded.
	Embed string
	// Stored is true if the browser keeps the work between visits.
	Stored bool
	// ToEmbed is the figure that the user last chose to embed elsewhere.
	ToEmbed view.Option
	// LastTab is the tab from which the user went to one in the header.
	LastTab string
	// Intake is the state of the data step.
	Intake Intake
	// FactorSearch is what the user looks for in the Factors tab.
	FactorSearch string
	// Opening is what the page chose to show of the present data.
	Opening Opening
	// Working selects the result whose working is open.
	Working map[string]string

	bridge  Bridge
	tabs    []Tab
	steps   func(*Session) []view.Block
	slots   map[string]*slot
	open    map[string]bool
	tables  map[string]*tableState
	drawn   map[string]string // figure ID → its latest chart key
	figures figureState
	message *view.List
	undo    []byte // the project that the message offers back
	isRedo  bool   // undo is the project from before an Undo
	asked   int    // questions not yet answered
	saved   string
	waiting bool // an answer that the latest view asked for is still to come
	narrow  bool

	otherWork   []otherWork
	recordedTab string // the one that the address names
	onFirstView bool   // the browser still shows the view that the build drew
}

// New starts a session on the provincial example, or on what the browser has for it.
func New(bridge Bridge, start []byte, tabs []Tab, steps func(*Session) []view.Block) *Session {
	s := &Session{bridge: bridge, tabs: tabs, steps: steps, slots: map[string]*slot{}, open: map[string]bool{}, tables: map[string]*tableState{}, drawn: map[string]string{}}
	var first struct {
		event
		Language    words.Language `json:"language"`
		Embed       string         `json:"embed"`
		Stored      bool           `json:"stored"`
		Narrow      bool           `json:"narrow"`
		OtherWork   []otherWork    `json:"otherWork"`
		OnFirstView bool           `json:"onFirstView"`
	}
	_ = json.Unmarshal(start, &first) // the boot script wrote it; without it, the defaults hold
	s.Embed, s.Stored, s.narrow, s.onFirstView = first.Embed, first.Stored, first.Narrow, first.OnFirstView
	s.otherWork = first.OtherWork
	s.SetLanguage(first.Language)
	s.Project = project.OfExample(s.Catalogue.Examples[0])
	s.handle(first.event)
	s.saved = string(s.Project.Encode())
	s.listen()
	return s
}

// SetLanguage switches the page's language.
func (s *Session) SetLanguage(language words.Language) {
	s.Language, s.Catalogue = language, engine.Describe(string(language))
}

// Call asks the browser for an action. A failure is shown; otherwise done, if not nil, gets the reply.
func (s *Session) Call(action string, argument any, done func(Reply)) {
	encoded, _ := json.Marshal(argument) // plain data
	s.bridge(action, encoded, func(reply Reply) {
		switch {
		case reply.Failure == cancelled:
			s.Tell(s.cancelledText())
		case reply.Failure != "":
			s.Alert(reply.Failure)
		case done != nil:
			done(reply)
		}
	})
}

// Tell shows a message above the current tab until the user dismisses it.
func (s *Session) Tell(text string) { s.message, s.undo = &view.List{ID: "message", Title: text}, nil }

// Alert is Tell for something that went wrong.
func (s *Session) Alert(text string) {
	s.message = s.Problem("message", s.T("That did not work", "操作未成功"), text)
}

// Show switches to a tab.
func (s *Session) Show(tabID string) {
	if !s.tab().InHeader {
		s.LastTab = s.Project.View.Tab
	}
	if s.Project.View.Tab = tabID; s.undo == nil || s.message != nil && s.message.Alert {
		s.message = nil
	}
}

// Reveal scrolls to an element and gives it the focus, once it is on the page.
func (s *Session) Reveal(id string) { s.Call("reveal", id, nil) }

func (s *Session) tab() Tab { return s.tabWithID(s.Project.View.Tab) }

// tabWithID returns the first tab if none has the ID.
func (s *Session) tabWithID(id string) Tab {
	return s.tabs[max(0, slices.IndexFunc(s.tabs, func(t Tab) bool { return t.ID == id }))]
}

// Fold returns a group that starts closed, and builds its blocks only while it is open.
func (s *Session) Fold(id, title string, blocks func() []view.Block) *view.Group {
	return s.fold(id, "fold", title, false, blocks)
}

// Step is Fold for one of the steps. It starts open beside the results, and closed above them on a phone.
func (s *Session) Step(id, title string, blocks func(*Session) []view.Block) *view.Group {
	return s.fold(id, "step", title, !s.narrow, func() []view.Block { return blocks(s) })
}

func (s *Session) fold(id, class, title string, startsOpen bool, blocks func() []view.Block) *view.Group {
	isOpen, wasToggled := s.open[id]
	if !wasToggled {
		isOpen = startsOpen
	}
	group := &view.Group{ID: id, Class: class, Title: title, Open: isOpen, Toggle: func() { s.open[id] = !isOpen }}
	if group.Open {
		group.Blocks = blocks()
	}
	return group
}

// Download saves bytes as a file.
func (s *Session) Download(name string, data []byte) {
	s.Call("download", map[string]any{"name": name, "base64": data}, nil)
}
