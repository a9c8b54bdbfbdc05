package session

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// otherWork is what another browser tab, open or closed, has kept.
type otherWork struct {
	ID      string          `json:"id"`
	Project json.RawMessage `json:"project"`
	Changed string          `json:"changed"`
}

func (s *Session) autosave() {
	encoded := s.Project.Encode()
	if !s.Stored || string(encoded) == s.saved {
		return
	}
	s.saved = string(encoded)
	s.bridge("keep", fmt.Appendf(nil, `{"project":%s,"isOwn":%t}`, encoded, !s.Project.IsPlainExample()), nil)
}

func (s *Session) clearWork() {
	s.Replace(project.OfExample(s.Catalogue.Examples[0]), s.T("Your work has been removed from this browser.", "您的工作已从此浏览器中清除。"))
	s.saved = string(s.Project.Encode())
	s.Call("forget", nil, func(Reply) { s.listOtherWork() })
}

func (s *Session) listOtherWork() {
	s.Call("otherWork", nil, func(reply Reply) {
		s.otherWork = nil
		_ = json.Unmarshal(reply.Value, &s.otherWork) // the page's own script wrote it
	})
}

// keptBlocks says what the browser keeps.
func (s *Session) keptBlocks() []view.Block {
	if !s.Stored {
		return []view.Block{view.Row(view.Hint(s.T("This browser does not let the page keep your work. Save a project file before you leave.", "此浏览器不允许页面保存您的工作。离开前请保存项目文件。")))}
	}
	blocks := []view.Block{view.Row(view.Hint(s.T("Your work is kept in this browser.", "您的工作保存在此浏览器中。")), view.Button("clear", s.T("Clear it", "清除"), s.clearWork).Quiet())}
	if len(s.otherWork) == 0 {
		return blocks
	}
	return append(blocks, s.Fold("other-work", s.T("Work from other browser tabs and earlier visits (%d)", "其他标签页和以往保存的工作（%d）", len(s.otherWork)), func() (rows []view.Block) {
		for i, work := range s.otherWork {
			rows = append(rows, s.otherWorkRow("other-work-"+strconv.Itoa(i), work))
		}
		return rows
	}))
}

func (s *Session) otherWorkRow(id string, work otherWork) view.Block {
	remove := view.Button(id+"-remove", s.T("Remove", "删除"), func() { s.removeOtherWork(work.ID) }).Quiet()
	p, err := project.Decode(work.Project, s.Language)
	if err != nil {
		return view.Row(view.Hint(err.Error()), remove)
	}
	open := view.Button(id+"-open", s.T("Open here", "在此打开"), func() {
		s.Call("loadFiles", work.Project, func(Reply) {
			s.Replace(p, s.T("That work has taken the place of this tab's.", "已用所选的工作替换本标签页的工作。"))
		})
	}).Quiet()
	label := s.List(s.fileNames(p))
	if work.Changed != "" {
		label += " · " + work.Changed
	}
	return view.Row(view.Hint(label), open, remove)
}

func (s *Session) removeOtherWork(id string) {
	s.Call("forget", id, func(Reply) {
		s.listOtherWork()
		s.Tell(s.T("That work has been removed from this browser.", "已从此浏览器中删除该项工作。"))
		s.offer(view.Button("restore-work", s.T("Undo", "撤销"), func() {
			s.message = nil
			s.Call("restore", nil, func(Reply) { s.listOtherWork() })
		}))
		s.Reveal("message")
	})
}

func (s *Session) fileNames(p *project.Project) (names []string) {
	for _, file := range p.Files {
		if at := slices.IndexFunc(s.Catalogue.Examples, func(e engine.Example) bool { return e.ID == file.Example }); at >= 0 {
			file.Name = s.Catalogue.Examples[at].Name
		}
		names = append(names, file.Name)
	}
	return names
}
