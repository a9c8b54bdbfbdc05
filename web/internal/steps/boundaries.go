package steps

import (
	"slices"

	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// UseBoundaries puts a GeoJSON file in the place of the map in use.
func UseBoundaries(s *session.Session, file project.File) {
	file.Layout.Kind = session.BoundariesKind
	if at := slices.IndexFunc(s.Project.Files, session.IsBoundaries); at >= 0 {
		s.Tell(s.T("%s replaced the boundaries of %s.", "%s 已替换 %s 的边界。", file.Name, s.Project.Files[at].Name))
		s.Project.Files[at] = file
		return
	}
	s.Project.Files = append(s.Project.Files, file)
}

// boundariesCard lets the user choose what names a feature, and shows what then fails to match.
func boundariesCard(s *session.Session, file *project.File) []view.Block {
	answer := s.OwnBoundaries()
	if !answer.Ready || answer.Out == nil {
		return nil
	}
	b := answer.Out
	property := view.Select("name-property", s.T("Name features by", "要素名称取自"), &file.Layout.NameProperty, view.Plain(b.Properties))
	if property.Value == "" {
		property.Value = b.NameProperty
	}
	blocks := []view.Block{view.Hint(s.T("boundaries, %s features", "边界，%s 个要素", words.Count(len(b.Features)))), property}
	list := func(id, title string, names []string) {
		if len(names) == 0 {
			return
		}
		blocks = append(blocks, s.Fold(id, title, func() []view.Block {
			table := &view.Table{ID: id + "-names", Label: title, Header: []string{s.KeyTitle("region")}}
			for _, name := range names {
				table.Add(words.Clip(s.Label("region", name), 80))
			}
			return []view.Block{table}
		}))
	}
	list("unmatched", s.T("Regions with no feature: %s", "没有对应要素的地区：%s 个", words.Count(len(b.Unmatched))), b.Unmatched)
	list("rowless", s.T("Features with no row: %s", "没有数据的要素：%s 个", words.Count(len(b.Empty))), b.Empty)
	return blocks
}
