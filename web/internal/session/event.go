package session

import (
	"encoding/json"
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/project"
)

// event is something that the user did outside the Vugu tree.
type event struct {
	Files         []project.File `json:"files"`
	AddsToExample bool           `json:"addsToExample"`
	// Restored holds the page's own project and the work kept since. Projects come from a link or a file, and may be undone.
	Restored []json.RawMessage `json:"restored"`
	Projects []json.RawMessage `json:"projects"`
	Failure  string            `json:"failure"`
	NotKept  bool              `json:"notKept"`
	// StoreChanged says that another browser tab has kept or removed work.
	StoreChanged bool `json:"storeChanged"`
	// Followed says that the address has changed. Tab is the one that it names, with "" for the first.
	Followed bool    `json:"followed"`
	Tab      *string `json:"tab"`
}

func (s *Session) listen() {
	s.Call("nextEvent", nil, func(reply Reply) {
		var e event
		_ = json.Unmarshal(reply.Value, &e) // the page's own script wrote it
		s.handle(e)
		s.listen()
	})
}

func (s *Session) handle(e event) {
	for i, encoded := range slices.Concat(e.Restored, e.Projects) {
		switch p, err := project.Decode(encoded, s.Language); {
		case err != nil:
			e.Failure = err.Error()
		case i >= len(e.Restored) && !s.Project.IsPlainExample():
			s.Replace(p, s.T("This project has taken the place of your earlier work in this browser.", "该项目已替换您此前在此浏览器中的工作。"))
		default:
			s.Open(p)
		}
	}
	if e.Tab != nil {
		s.Show(s.tabWithID(*e.Tab).ID)
	}
	if e.Followed {
		s.recordedTab = ""
	}
	if e.StoreChanged {
		s.listOtherWork()
	}
	if e.NotKept {
		s.Stored = false
		s.Tell(s.T("The browser could not keep your work. Save a project file before you leave.", "浏览器未能保存您的工作。离开前请保存项目文件。"))
	}
	if e.Failure != "" {
		s.message = s.Problem("message", s.T("That could not be opened. Your present work is unchanged.", "无法打开。当前工作未受影响。"), e.Failure)
		s.Reveal("message")
	}
	if len(e.Files) > 0 {
		s.receive(e.Files, e.AddsToExample)
	}
}

// recordTab puts the open tab into the address and the browser's history.
func (s *Session) recordTab() {
	id := s.tab().ID
	if id == s.recordedTab {
		return
	}
	if s.recordedTab = id; id == s.tabs[0].ID {
		id = ""
	}
	s.bridge("recordTab", []byte(`"`+id+`"`), nil)
}
