package session

import (
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Intake is the state of the data step, which is not saved.
type Intake struct {
	// Mapping names the file whose columns the user is setting, and Unmapped is its layout from before, as JSON.
	Mapping  string
	Unmapped []byte
	// MustMap is true if the page asked for the columns, since the file cannot be read without them.
	MustMap       bool
	ShowsCoverage bool
	// Cards says how many cards each long list shows.
	Cards map[string]int

	displaced string // the ID of the example that the user's files last replaced
	offer     *view.Control
	offeredBy *view.List // the message that the offer belongs to
}

// offer adds a button to the present message.
func (s *Session) offer(button *view.Control) {
	s.Intake.offer, s.Intake.offeredBy = button, s.message
}

func (s *Session) offered() []view.Block {
	if s.Intake.offeredBy != s.message {
		return nil
	}
	return []view.Block{s.Intake.offer}
}

// receive gives the project new files. They replace the example, unless they are to be added to it or others have been.
func (s *Session) receive(files []project.File, addsToExample bool) {
	s.recognise(files, func(arrivals []arrival) {
		s.message = nil
		s.Intake.Mapping = ""
		s.Reveal("main")
		before, earlier := s.Project.Encode(), slices.Clone(s.Project.Files)
		fresh := slices.DeleteFunc(arrivals, func(a arrival) bool { return a.IsRepeat })
		if len(fresh) == 0 {
			s.Tell(s.T("Nothing was added: the project has these files already.", "项目中已有这些文件，未重复添加。"))
			return
		}
		placed := s.place(fresh)
		hasData := slices.ContainsFunc(placed, arrival.isData)
		if hasData && s.tab().OwnData {
			s.Show("")
		}
		if hasData && s.supplementExample(placed, addsToExample) {
			s.offerBack(before, s.T("Your figures have been added to the example.", "已将您的数据补充到示例中。"))
			s.tellNamesakes(earlier, placed)
		} else if hasData && s.dropExample() {
			s.offerBack(before, s.T("Your data have taken the place of the example.", "已用您的数据替换示例。"))
			if slices.ContainsFunc(placed, func(a arrival) bool { return a.Kind == "statistics" }) {
				s.offer(view.Button("add-instead", s.T("Add them to the example instead", "改为补充到示例中"), s.JoinExample))
			}
		} else if slices.ContainsFunc(earlier, func(f project.File) bool { return !slices.ContainsFunc(s.Project.Files, f.IsSame) }) {
			s.offerReplacedBack(before)
		} else {
			s.tellNamesakes(earlier, placed)
		}
	})
}

// supplementExample reports whether the example stays under new data. Rows of N would only repeat what its statistics give.
func (s *Session) supplementExample(placed []arrival, isAsked bool) bool {
	at := slices.IndexFunc(s.Project.Files, project.File.IsExample)
	if at < 0 {
		return false
	}
	example := &s.Project.Files[at]
	example.Supplemented = isAsked || example.Supplemented && !slices.ContainsFunc(placed, func(a arrival) bool { return a.Kind == "activity" })
	return example.Supplemented
}

// offerReplacedBack keeps the words of the tab that replaced a file, if it had any.
func (s *Session) offerReplacedBack(before []byte) {
	message := s.T("The new file has taken the place of an earlier one.", "新文件已替换此前的文件。")
	if s.message != nil {
		message = s.message.Title
	}
	s.offerBack(before, message)
}

func (a arrival) isData() bool { return a.File.IsOwnTable() && a.Kind != "factors" }

// place offers each file to the open tab, then to the others. It returns the rest, which it has given to the inventory.
func (s *Session) place(arrivals []arrival) (placed []arrival) {
	// A field table opens its tab, which would then take the files after it.
	isField := func(a arrival) bool { return a.Kind == "field" }
	for _, a := range slices.Concat(filter(arrivals, isField, false), filter(arrivals, isField, true)) {
		a.File.Geography = slices.Contains([]string{"stations", "weights", BoundariesKind}, a.Kind)
		takes := func(t Tab) bool { return t.Receive != nil && t.Receive(s, a.File, a.Kind) }
		if a.File.IsEmpty() || !takes(s.tab()) && !slices.ContainsFunc(s.tabs, takes) {
			s.Project.Files, placed = append(s.Project.Files, a.File), append(placed, a)
		}
	}
	return placed
}

func filter[T any](all []T, is func(T) bool, wanted bool) []T {
	return slices.DeleteFunc(slices.Clone(all), func(one T) bool { return is(one) != wanted })
}

// tellNamesakes says that an earlier file of the same name stays, since the new one may be meant to correct it.
func (s *Session) tellNamesakes(earlier []project.File, placed []arrival) {
	namesakes := filter(earlier, func(f project.File) bool {
		return f.Role == "" && slices.ContainsFunc(placed, func(a arrival) bool { return a.File.Name == f.Name })
	}, true)
	if len(namesakes) == 0 {
		return
	}
	name := words.Clip(namesakes[0].Name, 60)
	if len(namesakes) == 1 {
		s.Tell(s.T("There are two files called %s, with different content. Both are used.", "有两个名为 %s 的文件，内容不同，均已采用。", name))
	} else {
		s.Tell(s.T("%d earlier files, such as %s, have the names of new ones but different content. All are used.", "%[2]s 等 %[1]d 个文件与新文件同名但内容不同，均已采用。", len(namesakes), name))
	}
	s.offer(view.Button("keep-newer", s.T("Keep only the new", "只保留新文件"), func() {
		s.Undoably(s.T("The new files have taken the place of those with the same names.", "已用新文件替换同名文件。"), func() { s.dropNamesakes(namesakes) })
	}))
}

// dropNamesakes hands each file's layout on to its successor, which likely has the same columns.
func (s *Session) dropNamesakes(namesakes []project.File) {
	for _, old := range namesakes {
		s.Project.Files = slices.DeleteFunc(s.Project.Files, old.IsSame)
		if at := slices.IndexFunc(s.Project.Files, func(f project.File) bool { return f.Role == "" && f.Name == old.Name }); at >= 0 {
			s.Project.Files[at].Layout = old.Layout
		}
	}
}

// dropExample makes way for the user's own data, and reports whether there was an example.
func (s *Session) dropExample() bool {
	p := s.Project
	at := slices.IndexFunc(p.Files, project.File.IsExample)
	if at < 0 {
		return false
	}
	example := s.Example(p.Files[at].Example)
	p.Files, p.View.Period, p.View.Region, s.Working = slices.Delete(p.Files, at, at+1), "", "", nil
	if s.Intake.displaced = example.ID; p.Options.Method == example.Method {
		p.Options.Method = s.Catalogue.Examples[0].Method
	}
	return true
}
