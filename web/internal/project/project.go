// Package project defines the user's work as it is stored in project files, share
// links, saved pages and the browser. Fields may be added; none may be renamed,
// removed or given a new meaning without a new Version and a migration in Decode.
package project

import (
	"bytes"
	"encoding/json"
	"errors"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// The format's name and its latest version.
const (
	Format  = "cropn2o-project"
	Version = 2
)

// Project is everything that a user has set. The browser stores the files' bytes beside it, under "blobs".
type Project struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	SavedBy string `json:"saved_by"` // the release
	// UpgradedFrom is the version that the project was read from, until the user has seen what that changes.
	UpgradedFrom int `json:"upgraded_from,omitempty"`

	Files      []File         `json:"files"`
	Options    engine.Options `json:"options"`
	OwnFactors []OwnFactor    `json:"own_factors,omitempty"`
	Grid       Grid           `json:"grid,omitzero"`
	Field      *Field         `json:"field,omitempty"`
	Figures    Figures        `json:"figures,omitzero"`
	Scenarios  Scenarios      `json:"scenarios,omitzero"`
	View       View           `json:"view"`
}

// OfExample returns a project that holds one example with the method that suits it.
func OfExample(e engine.Example) *Project {
	return &Project{
		Format: Format, Version: Version, Files: []File{{Name: e.File, Example: e.ID}},
		Options: engine.Options{Method: e.Method}, View: View{TableBy: []string{"region", "period"}},
	}
}

// IsPlainExample reports whether the project holds no more than an example, a choice of method and a view.
func (p *Project) IsPlainExample() bool {
	rest := *p
	rest.Files = slices.DeleteFunc(slices.Clone(p.Files), func(f File) bool { return f.Example != "" })
	rest.Options.Method, rest.View, rest.Grid.Layers, rest.UpgradedFrom = "", View{}, "", 0
	if p.Field != nil && p.Field.Example != "" {
		rest.Field = nil
	}
	return len(rest.Files) == 0 && bytes.Equal(rest.Encode(), (&Project{Format: Format, Version: Version, Files: rest.Files}).Encode())
}

// Inputs returns the files that the inventory reads, with the factors typed into the page as one of them.
func (p *Project) Inputs() []File {
	files := p.WithRole("")
	if table := p.OwnFactorTable(); table != nil {
		files = append(files, File{Name: OwnFactorFile, Text: string(table), Layout: engine.Layout{Kind: "factors"}})
	}
	return files
}

// WithRole returns the files of one role.
func (p *Project) WithRole(role string) []File {
	return slices.DeleteFunc(slices.Clone(p.Files), func(f File) bool { return f.Role != role })
}

// Encode returns the project as JSON.
func (p *Project) Encode() []byte {
	p.SavedBy = engine.Version
	encoded, _ := json.Marshal(p) // plain data; the controls admit no NaN
	return encoded
}

// migrate brings a project up to the latest version, saying outright what its own version left unsaid.
func (p *Project) migrate() {
	if p.Version == 1 {
		p.UpgradedFrom, p.Grid.Layers = 1, NoLayers
	}
	p.Version = Version
}

// Decode reads a project of any released version.
func Decode(encoded []byte, l words.Language) (*Project, error) {
	var head struct {
		Format  string `json:"format"`
		Version int    `json:"version"`
	}
	if json.Unmarshal(encoded, &head) != nil || head.Format != Format || head.Version < 1 {
		return nil, errors.New(l.T("This is not a CropN2O project, or it is damaged.", "这不是 CropN2O 项目，或已损坏。"))
	}
	if head.Version > Version {
		return nil, errors.New(l.T("This project comes from a newer version of CropN2O (format %d; this page reads up to %d). Open it in the latest release.",
			"该项目来自更新版本的 CropN2O（格式 %d；本页面最高支持 %d）。请用最新版本打开。", head.Version, Version))
	}
	p := &Project{}
	if err := json.Unmarshal(encoded, p); err != nil {
		return nil, errors.New(l.T("This project is damaged: %s", "该项目已损坏：%s", err))
	}
	p.migrate()
	for _, file := range p.Files {
		isNamed := func(e engine.Example) bool { return e.ID == file.Example }
		if file.Example != "" && file.Role == "" && !slices.ContainsFunc(engine.Describe(string(l)).Examples, isNamed) {
			return nil, errors.New(l.T("This project uses an example that this version lacks. Open it in the latest release.", "该项目使用了本版本没有的示例。请用最新版本打开。"))
		}
	}
	return p, nil
}
