package engine

import (
	"bytes"
	"errors"
	"io/fs"
	"reflect"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/folder"
	"github.com/cropn2o/cropn2o/engine/internal/geo"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// FolderFiles returns the files of a folder, such as os.DirFS(name), for [Read]. Inner folders and zip archives are
// opened, and hidden files are skipped. A file whose name rules out a table, such as report.pdf, comes without Data.
func FolderFiles(name string, content fs.FS, language string) ([]File, error) {
	files, err := folder.Read(name, content)
	return publicFiles(files, Layout{}), localise(err, language)
}

// Unzip is [FolderFiles] for a zip archive, whose files take its Layout. It returns nil for any other file.
// [Read] opens archives by itself; Unzip is for giving their files different layouts.
func (f File) Unzip(language string) ([]File, error) {
	files, err := folder.Unzip(f.Name, f.Data)
	return publicFiles(files, f.Layout), localise(err, language)
}

// DistinctNames returns the names that files go by in tables and messages: a second a.csv is a (2).csv.
func DistinctNames(names []string) []string { return folder.Distinct(names) }

func publicFiles(found []folder.File, layout Layout) (files []File) {
	for _, file := range found {
		files = append(files, File{Name: file.Name, Data: file.Data, Layout: layout})
	}
	return files
}

// gathered holds plain files of distinct names, and those that are not even opened.
type gathered struct {
	files, unopened []File
	notes           msg.Notes
}

// gather opens archives, and drops litter and exact repeats.
func gather(given []File, language string) (g gathered, err error) {
	var all []File
	for _, file := range given {
		inner, err := file.Unzip(language)
		if err != nil {
			return g, err
		}
		if inner == nil {
			inner = []File{file}
		}
		all = append(all, inner...)
	}
	for _, file := range all {
		switch {
		case len(all) > 1 && folder.IsLitter(file.Name):
		case isUnopened(file, len(all) > 1):
			g.unopened = append(g.unopened, file)
		case slices.ContainsFunc(g.files, file.repeats):
			g.notes.Detail(msg.T("%s was given twice, and is read once.", "%s 提供了两次，只读取一次。", file.Name))
		default:
			g.files = append(g.files, file)
		}
	}
	for i, name := range folder.Distinct(fileNames(g.files)) {
		g.files[i].Name = name
	}
	if len(g.files) == 0 {
		return g, localise(g.nothingToRead(), language)
	}
	g.noteUnopened()
	return g, nil
}

func (f File) repeats(other File) bool {
	return f.Name == other.Name && bytes.Equal(f.Data, other.Data) && reflect.DeepEqual(f.Layout, other.Layout)
}

// isUnopened knows the files that a folder gives without content, and the JSON and projects that may lie in one.
func isUnopened(file File, hasCompany bool) bool {
	if len(file.Data) == 0 {
		return strings.Contains(file.Name, "/") && !folder.MayHoldTable(file.Name)
	}
	isOtherJSON := geo.IsGeoJSON(file.Data) && !bytes.Contains(file.Data, []byte(`"coordinates"`)) && !bytes.Contains(file.Data, []byte(`"features"`))
	return hasCompany && isOtherJSON && file.Layout.Kind != boundariesKind && strings.HasSuffix(strings.ToLower(file.Name), ".json")
}

func fileNames(files []File) []string {
	names := make([]string, len(files))
	for i, file := range files {
		names[i] = file.Name
	}
	return names
}

func whyUnopened(name string) msg.Text {
	switch folder.SortOf(name) {
	case folder.Shapefile:
		return table.Shapefile
	case folder.Foreign:
		return msg.T("This format cannot be read. If it holds figures that you need, unpack it or save it as xlsx or CSV.",
			"无法读取这种格式。如其中有需要的数据，请解压或另存为 xlsx 或 CSV。")
	}
	return msg.T("This is not a table.", "不是表格。")
}

func (g *gathered) unopenedTables(language string) (tables []Table) {
	for _, file := range g.unopened {
		tables = append(tables, Table{File: file.Name, SetAside: whyUnopened(file.Name).In(language)})
	}
	return tables
}

// eachSort visits the names of the unopened files of each sort, the weightiest first.
func (g *gathered) eachSort(visit func(names []string, weight msg.Weight)) {
	for weight, sorts := range [...][]folder.Sort{
		msg.Warning: {folder.Foreign}, msg.Assumption: {folder.Shapefile}, msg.Detail: {folder.Other, folder.Readable},
	} {
		names := slices.DeleteFunc(fileNames(g.unopened), func(name string) bool { return !slices.Contains(sorts, folder.SortOf(name)) })
		if len(names) > 0 {
			visit(names, msg.Weight(weight))
		}
	}
}

func (g *gathered) noteUnopened() {
	g.eachSort(func(names []string, weight msg.Weight) {
		g.notes.Add(msg.Note{Weight: weight, Text: msg.T("Not used: %s. %s", "未使用：%s。%s", msg.Names(names, 4), whyUnopened(names[0]))})
	})
}

func (g *gathered) nothingToRead() error {
	var problems msg.Problems
	g.eachSort(func(names []string, weight msg.Weight) {
		if weight != msg.Detail {
			problems.Add(msg.Problem{Text: msg.T("%s: %s", "%s：%s", msg.Names(names, 4), whyUnopened(names[0]))})
		}
	})
	if problems.Err() == nil {
		return msg.Fail("None of the files is a table. Give CSV or Excel files.", "这些文件都不是表格。请提供 CSV 或 Excel 文件。")
	}
	return &problems
}

// blame is localise for an error of reading, which names the files at fault.
func blame(err error, files []File, language string) error {
	problems, ok := errors.AsType[*msg.Problems](err)
	if !ok || len(problems.List) == 0 {
		return localise(err, language)
	}
	// A message names a sheet as "book.xlsx [sheet]".
	fileOf := func(label string) string {
		for _, file := range files {
			if label == file.Name || strings.HasPrefix(label, file.Name+" [") {
				return file.Name
			}
		}
		return ""
	}
	first := problems.List[0]
	return &Error{Message: problems.In(language), File: fileOf(first.File), Contradicts: fileOf(first.Contradicts), Mappable: first.Mappable}
}
