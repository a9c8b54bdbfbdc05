package session

import (
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Page builds what the screen should show now, and starts whatever work that needs.
func (s *Session) Page() *view.Page {
	s.waiting = false
	page := &view.Page{Embedded: s.Embed != ""}
	if page.Embedded {
		page.Main = append(s.embedded(), s.upgradeNotice())
	} else {
		s.frame(page)
		page.Main = []view.Block{s.messageBlock(), s.upgradeNotice(), &view.Group{ID: "tab-" + s.tab().ID, Blocks: s.tab().View(s)}}
		if !s.tab().OwnData {
			page.Steps = s.steps(s)
		}
		s.autosave()
		s.recordTab()
	}
	s.complete(page.Steps)
	s.complete(page.Main)
	page.Busy = s.waiting
	return page
}

// KeepsFirstView reports whether the view that the build drew should stay on the screen: until the first answers are in, it says more than Page.
func (s *Session) KeepsFirstView() bool {
	s.onFirstView = s.onFirstView && (s.waiting || s.AwaitsAnswer())
	return s.onFirstView
}

func (s *Session) frame(page *view.Page) {
	page.Tagline = s.T("Nitrous oxide from cropland", "农田氧化亚氮排放")
	page.StepsLabel, page.TabsLabel, page.SkipLabel = s.T("Settings", "设置"), s.T("Views", "视图"), s.T("Skip to the results", "跳至结果")
	page.Tabs = &view.Control{ID: "show", Value: s.tab().ID, OnChange: s.Show}
	for _, tab := range s.tabs {
		if tab.InHeader {
			page.Actions = append(page.Actions, view.Button("show-"+tab.ID, tab.Title(s.Language), func() {
				s.Show(tab.ID)
				s.Reveal("main")
			}))
		} else {
			page.Tabs.Options = append(page.Tabs.Options, view.Option{Value: tab.ID, Label: tab.Title(s.Language)})
		}
	}
	other, name := words.Language("zh"), "中文"
	if s.Language == "zh" {
		other, name = "en", "English"
	}
	page.Actions = append(page.Actions, view.Button("language", name, func() {
		s.SetLanguage(other)
		s.Call("setLanguage", other, func(Reply) { s.listOtherWork() }) // for its dates
	}))
	about := view.Hint(s.T("CropN2O %s. Everything is computed on this device; no data leaves it.", "CropN2O %s。全部计算在本机完成，数据不会外传。", engine.Version))
	page.Footer = append([]view.Block{about}, s.keptBlocks()...)
}

func (s *Session) messageBlock() view.Block {
	if s.message == nil {
		return &view.Group{}
	}
	buttons := view.Row(view.Button("dismiss", s.T("Dismiss", "关闭"), func() { s.message = nil }).Quiet())
	if s.undo != nil && !s.message.Alert {
		buttons.Blocks = append(buttons.Blocks, s.undoButton())
	}
	buttons.Blocks = append(s.offered(), buttons.Blocks...)
	return &view.Group{Class: "message", Blocks: []view.Block{s.message, buttons}}
}

// embedded returns one figure of its tab, or the reasons why it is not there.
func (s *Session) embedded() []view.Block {
	if s.message != nil && s.message.Alert { // the example must not pass for the author's project
		s.message.Title = s.T("This figure's project could not be opened", "无法打开此图的项目")
		return []view.Block{s.message}
	}
	s.Project.View.Tab, _, _ = strings.Cut(s.Embed, "-")
	var figures, problems []view.Block
	view.Walk(s.tab().View(s), func(block view.Block) {
		if figure, ok := block.(*view.Figure); ok && figure.ID == s.Embed {
			figures = append(figures, figure)
		} else if list, ok := block.(*view.List); ok && list.Alert {
			problems = append(problems, list)
		}
	})
	switch {
	case problems != nil:
		return problems
	case figures != nil:
		return figures
	case s.waiting:
		return []view.Block{&view.Text{Class: "waiting", Text: s.T("Computing…", "正在计算…")}}
	}
	return []view.Block{s.Problem("message", s.T("There is no such figure", "没有该图"), s.Embed)}
}

func (s *Session) complete(blocks []view.Block) {
	view.Walk(blocks, func(block view.Block) {
		switch b := block.(type) {
		case *view.Figure:
			s.completeFigure(b)
		case *view.Table:
			s.completeTable(b)
		}
	})
}
