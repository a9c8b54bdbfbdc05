package session

import (
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
)

// receive finds out what new files are, and adds them.
func (s *Session) receive(files []project.File) {
	Do(s, recognise, files, struct{}{}, func(kinds []string, _ string) { s.add(files, kinds) })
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
