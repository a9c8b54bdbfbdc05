package session

import (
	"encoding/json"
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
)

// event is something that the user did outside the Vugu tree.
type event struct {
	Files []project.File `json:"files"`
	// Restored holds the page's own project and the work kept since. Projects come from a link or a file, and may be undone.
	Restored []json.RawMessage `json:"restored"`
	Projects []json.RawMessage `json:"projects"`
	Failure  string            `json:"failure"`
	NotKept  bool              `json:"notKept"`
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
		case i >= len(e.Restored) && s.hasOwnWork():
			s.Replace(p, s.T("This project has taken the place of your earlier work in this browser.", "该项目已替换您此前在此浏览器中的工作。"))
		default:
			s.Open(p)
		}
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
		Do(s, recognise, e.Files, struct{}{}, func(kinds []string, _ string) { s.add(e.Files, kinds) })
	}
}

// recognise returns each file's kind, or "" if it has none.
var recognise = job.Define("recognise", func(c *job.Context, _ struct{}) ([]string, error) {
	kinds := make([]string, len(c.Files))
	for i, file := range c.Files {
		kinds[i] = c.OpenStart(file).Kind()
	}
	return kinds, nil
})

// add offers each file to the open tab, then to the others, and otherwise gives it to the inventory.
func (s *Session) add(files []project.File, kinds []string) {
	s.message = nil
	s.Reveal("main")
	earlier, before := len(s.Project.Files), s.Project.Encode()
	var replaced []string
	for i, file := range files {
		file.Geography = slices.Contains([]string{"stations", "weights", BoundariesKind}, kinds[i])
		takes := func(t Tab) bool { return t.Receive != nil && t.Receive(s, file, kinds[i]) }
		if takes(s.tab()) || slices.ContainsFunc(s.tabs, takes) {
			earlier = min(earlier, len(s.Project.Files))
			continue
		}
		if !file.Geography && kinds[i] != "factors" {
			earlier -= s.dropExample()
			if s.tab().OwnData {
				s.Show("")
			}
		}
		// A corrected file replaces its namesake from an earlier drop. Namesakes of one drop are different files.
		at := slices.IndexFunc(s.Project.Files[:max(earlier, 0)], func(f project.File) bool { return f.Role == "" && f.Name == file.Name })
		if at >= 0 {
			s.Project.Files, earlier = slices.Delete(s.Project.Files, at, at+1), earlier-1
			replaced = append(replaced, file.Name)
		}
		s.Project.Files = append(s.Project.Files, file)
	}
	if replaced != nil {
		s.offerBack(before, s.T("Earlier files of the same name were replaced: %s. To use both, choose them together or rename one.", "已替换此前的同名文件：%s。若两者都要用，请一起选择或重命名其一。", s.List(replaced)))
	}
}

// dropExample makes way for the user's own data, and returns how many files it removed.
func (s *Session) dropExample() int {
	p := s.Project
	for _, e := range s.Catalogue.Examples {
		if at := slices.IndexFunc(p.Files, func(f project.File) bool { return f.Role == "" && f.Example == e.ID }); at >= 0 {
			p.Files, p.View.Period, p.View.Region, s.Working = slices.Delete(p.Files, at, at+1), "", "", nil
			if p.Options.Method == e.Method {
				p.Options.Method = s.Catalogue.Examples[0].Method
			}
			return 1
		}
	}
	return 0
}
