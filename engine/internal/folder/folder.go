// Package folder takes the files out of folders and zip archives, within limits.
// It judges files by their names and sizes, and knows nothing of what tables hold.
package folder

import (
	"errors"
	"io/fs"
	"path"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/msg"
	"github.com/cropn2o/cropn2o/engine/internal/table"
)

// The limits of one folder or archive. static/src/folders.ts has them too.
const (
	MostFiles = 2_000
	MostBytes = table.MostFileBytes // of the files that are loaded, together
)

// File is one file of a folder or archive.
type File struct {
	Name string // with slashes, behind the folder's own name
	Data []byte // nil if the name rules out a table that can be read
}

// entry is a file that is not loaded yet.
type entry struct {
	name string
	size uint64
	load func() ([]byte, error)
}

// Read returns the files of a folder and of the folders within it, in the order of their names.
func Read(name string, folder fs.FS) ([]File, error) {
	var entries []entry
	err := fs.WalkDir(folder, ".", func(inner string, found fs.DirEntry, err error) error {
		full := path.Join(name, inner)
		switch {
		case err != nil:
			return unreadable(full, err)
		case inner != "." && isHidden(found.Name()) && found.IsDir():
			return fs.SkipDir
		case found.IsDir() || isHidden(found.Name()):
			return nil
		case len(entries) == MostFiles:
			return tooManyFiles(name)
		case !MayHoldTable(inner):
			entries = append(entries, entry{name: full})
			return nil
		}
		info, err := fs.Stat(folder, inner) // follows a link
		if err == nil && !info.Mode().IsRegular() {
			err = errors.New("not a regular file")
		}
		if err != nil {
			return unreadable(full, err)
		}
		entries = append(entries, entry{full, uint64(info.Size()), func() ([]byte, error) {
			data, err := fs.ReadFile(folder, inner)
			return data, unreadable(full, err)
		}})
		return nil
	})
	if err != nil {
		return nil, err
	}
	return (&unpacker{name: name}).loadAll(entries)
}

// unpacker counts what one folder or archive has given, with the archives within it.
type unpacker struct {
	name         string
	files, depth int
	bytes        uint64
}

func (u *unpacker) loadAll(entries []entry) ([]File, error) {
	if u.files += len(entries); u.files > MostFiles {
		return nil, tooManyFiles(u.name)
	}
	for _, e := range entries {
		if u.bytes += min(e.size, MostBytes+1); u.bytes > MostBytes {
			return nil, fail(u.name, msg.T("The tables in it come to more than %d MB. Give only those that you need.",
				"其中的表格合计超过 %d MB。请只提供需要的文件。", MostBytes>>20))
		}
	}
	var files []File
	for _, e := range entries {
		loaded, err := u.load(e)
		if err != nil {
			return nil, err
		}
		files = append(files, loaded...)
	}
	if len(files) == 0 && u.depth == 0 {
		return nil, fail(u.name, msg.T("There are no files in it.", "其中没有文件。"))
	}
	return files, nil
}

func (u *unpacker) load(e entry) ([]File, error) {
	if e.load == nil {
		return []File{{Name: e.name}}, nil
	}
	data, err := e.load()
	if err != nil {
		return nil, err
	}
	archive := asArchive(data)
	if archive == nil {
		return []File{{e.name, data}}, nil
	}
	const mostDepth = 4
	if u.depth++; u.depth > mostDepth {
		return nil, fail(e.name, msg.T("Archives lie too deep within each other here. Unpack them first.", "压缩包嵌套层数过多。请先解压。"))
	}
	defer func() { u.depth-- }()
	return u.unzip(e.name, archive)
}

// isHidden reports whether a file or folder within a folder is one that users do not see as theirs.
func isHidden(name string) bool {
	return strings.HasPrefix(name, ".") && name != "." && name != ".." || name == "__MACOSX" || name == "$RECYCLE.BIN" || IsLitter(name)
}

func fail(name string, text msg.Text) error { return msg.At(name, 0, "", text) }

func tooManyFiles(name string) error {
	return fail(name, msg.T("There are more than %d files in it. Give only the folders or files that you need.",
		"其中的文件超过 %d 个。请只提供需要的文件夹或文件。", MostFiles))
}

func unreadable(name string, err error) error {
	if err == nil {
		return nil
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fail(name, msg.T("cannot be read: %s", "无法读取：%s", err))
}
