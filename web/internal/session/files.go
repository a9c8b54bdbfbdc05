package session

import (
	"cmp"
	"encoding/json"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
)

// event is something that the user did outside the Vugu tree.
type event struct {
	Files []project.File `json:"files"`
	// Projects are opened in order, so that a damaged link leaves the stored work before it.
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
	for _, encoded := range e.Projects {
		if p, err := project.Decode(encoded, s.Language); err != nil {
			e.Failure = err.Error()
		} else {
			s.Open(p)
		}
	}
	if e.NotKept {
		s.Stored = false
		s.Tell(s.T("The browser could not keep your work. Save a project file before you leave.", "浏览器未能保存您的工作。离开前请保存项目文件。"))
	}
	if e.Failure != "" {
		s.message = s.Problem("message", s.T("That could not be opened. Your present work is unchanged.", "无法打开。当前工作未受影响。"), e.Failure)
	}
	if len(e.Files) > 0 {
		Do(s, recognise, e.Files, struct{}{}, func(kinds []string, _ string) { s.add(e.Files, kinds) })
	}
}

// Open replaces the user's work.
func (s *Session) Open(p *project.Project) {
	s.Project, s.message, s.Working = p, nil, nil
	clear(s.slots)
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
	earlier := len(s.Project.Files)
	for i, file := range files {
		takes := func(t Tab) bool { return t.Receive != nil && t.Receive(s, file, kinds[i]) }
		if takes(s.tab()) || slices.ContainsFunc(s.tabs, takes) {
			earlier = min(earlier, len(s.Project.Files))
			continue
		}
		if !slices.Contains([]string{"factors", "stations", "weights", "boundaries"}, kinds[i]) {
			earlier -= s.dropExample()
			if s.tab().OwnData {
				s.Show("")
			}
		}
		// A corrected file replaces its namesake from an earlier drop. Namesakes of one drop are different files.
		at := slices.IndexFunc(s.Project.Files[:max(earlier, 0)], func(f project.File) bool { return f.Role == "" && f.Name == file.Name })
		if at >= 0 {
			s.Project.Files, earlier = slices.Delete(s.Project.Files, at, at+1), earlier-1
			s.Tell(s.T("%s replaced the earlier file of that name. To use both, choose them together or rename one.", "%s 已替换此前的同名文件。若两者都要用，请一起选择或重命名其一。", file.Name))
		}
		s.Project.Files = append(s.Project.Files, file)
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

// UseExample shows an example in place of the inventory's files. If those are the user's own, a message offers them back.
func (s *Session) UseExample(e engine.Example) {
	p, before := s.Project, s.Project.Encode()
	hadOwnFiles := slices.ContainsFunc(p.WithRole(""), func(f project.File) bool { return f.Example == "" })
	p.Files = append(slices.DeleteFunc(p.Files, func(f project.File) bool { return f.Role == "" }), project.OfExample(e).Files...)
	p.Options.Method, p.Options.Variant, p.View.Period, p.View.Region, s.Working, s.message = e.Method, "", "", "", nil, nil
	if hadOwnFiles {
		s.Tell(s.T("The example has taken the place of your files.", "示例已替换您的文件。"))
		s.undo = before
	}
}

// Method describes a method; the default one for "".
func (s *Session) Method(id string) engine.Method {
	id = cmp.Or(id, "gao2011")
	if at := slices.IndexFunc(s.Catalogue.Methods, func(m engine.Method) bool { return m.ID == id }); at >= 0 {
		return s.Catalogue.Methods[at]
	}
	return engine.Method{ID: id, Name: id}
}

// Example describes a built-in table; the first for an unknown ID.
func (s *Session) Example(id string) engine.Example {
	return s.Catalogue.Examples[max(0, slices.IndexFunc(s.Catalogue.Examples, func(e engine.Example) bool { return e.ID == id }))]
}

// Replace opens another project, and offers the present one back with the message.
func (s *Session) Replace(p *project.Project, message string) {
	before := s.Project.Encode()
	s.Open(p)
	s.Tell(message)
	s.undo = before
	s.Reveal("main")
}
