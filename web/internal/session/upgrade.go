package session

import (
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/upgrade"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// changedDefaults returns the IDs of the changes that touch a project of release 1.0.0. If none does, it stops asking.
func (s *Session) changedDefaults() []string {
	p := s.Project
	if p.UpgradedFrom == 0 {
		return nil
	}
	inventory := Ask(s, upgrade.Inventory, p.Options)
	ids, isKnown := inventory.Out, !inventory.Pending && inventory.Failure == ""
	if files := fieldFiles(p); len(files) > 0 {
		field := AskAbout(s, upgrade.Field.Name, upgrade.Field, files, p.Field.Options)
		ids, isKnown = slices.Concat(ids, field.Out), isKnown && !field.Pending && field.Failure == ""
	}
	if isKnown && len(ids) == 0 {
		p.UpgradedFrom = 0
	}
	return ids
}

func fieldFiles(p *project.Project) []project.File {
	switch {
	case p.Field == nil:
		return nil
	case p.Field.Example != "":
		return []project.File{{Example: p.Field.Example}}
	}
	return p.WithRole("field")
}

// upgradeNotice says, until it is dismissed, how an older project's results have changed.
func (s *Session) upgradeNotice() view.Block {
	ids := s.changedDefaults()
	if s.Embed != "" && !strings.HasPrefix(s.Embed, "uncertainty") && s.Project.View.Step != "decade" {
		ids = slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return id == upgrade.AcrossYears })
	}
	sentences, canRestore := upgrade.Describe(ids, s.Language)
	if len(sentences) == 0 {
		return &view.Group{}
	}
	notice := &view.List{ID: "upgrade", Items: sentences, Title: s.T(
		"This project comes from CropN2O 1.0.0, which computed some things differently", "该项目来自 CropN2O 1.0.0，以下计算方式已有变化")}
	buttons := view.Row(view.Button("upgrade-dismiss", s.T("Dismiss", "关闭"), func() { s.Project.UpgradedFrom = 0 }).Quiet())
	if canRestore {
		buttons.Blocks = append(buttons.Blocks, view.Button("upgrade-restore", s.T("Use the old settings", "使用原设置"), func() { upgrade.Restore(ids, s.Project) }).Quiet())
	}
	return &view.Group{Class: "message", Blocks: []view.Block{notice, buttons}}
}
