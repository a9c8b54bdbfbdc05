package folder

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"io"
	"path"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/engine/internal/charset"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Unzip returns the files of a zip archive as Read does a folder's, or nil for anything else, such as a workbook.
func Unzip(name string, data []byte) ([]File, error) {
	archive := asArchive(data)
	if archive == nil {
		return nil, nil
	}
	return (&unpacker{name: name}).unzip(name, archive)
}

// documentParts give away an office document, which is a zip archive too.
var documentParts = []string{"[content_types].xml", "xl/workbook.xml", "xl/workbook.bin", "word/document.xml", "mimetype", "content.xml"}

func asArchive(data []byte) *zip.Reader {
	if !bytes.HasPrefix(data, []byte("PK")) {
		return nil
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to disk
		return nil
	}
	if slices.ContainsFunc(archive.File, func(f *zip.File) bool { return slices.Contains(documentParts, strings.ToLower(nameOf(f))) }) {
		return nil
	}
	return archive
}

func (u *unpacker) unzip(name string, archive *zip.Reader) ([]File, error) {
	var entries []entry
	for _, file := range archive.File {
		inner := nameOf(file)
		if strings.HasSuffix(file.Name, "/") || file.FileInfo().IsDir() || slices.ContainsFunc(strings.Split(inner, "/"), isHidden) {
			continue
		}
		if strings.HasSuffix(file.Name, `\`) && file.UncompressedSize64 == 0 { // a folder, from Windows
			continue
		}
		e := entry{name: name + "/" + inner}
		if MayHoldTable(inner) {
			e.size, e.load = file.UncompressedSize64, func() ([]byte, error) { return inflate(name, file) }
		}
		entries = append(entries, e)
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.name, b.name) })
	return u.loadAll(entries)
}

// nameOf decodes a name, which Chinese Windows stores in GBK.
func nameOf(file *zip.File) string {
	name := file.Name
	if !utf8.ValidString(name) {
		if chinese, ok := charset.GB18030([]byte(name)); ok && !strings.ContainsRune(chinese, utf8.RuneError) {
			name = chinese
		} else {
			name, _ = charset.Legacy([]byte(name))
		}
	}
	name = strings.Map(func(r rune) rune {
		if r == '\\' {
			return '/'
		} else if unicode.IsControl(r) {
			return utf8.RuneError
		}
		return r
	}, name)
	return path.Clean("/" + name)[1:]
}

// inflate relies on the zip reader, which refuses to unpack more than a file declares.
func inflate(archive string, file *zip.File) ([]byte, error) {
	if file.Flags&1 != 0 {
		return nil, fail(archive, msg.T("The archive has a password. Unpack it, and give its folder.", "压缩包设有密码。请先解压，再提供解压后的文件夹。"))
	}
	content, err := file.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, fail(archive, msg.T("The archive is packed in a way that cannot be read. Unpack it, and give its folder.",
			"无法读取此压缩包的压缩方式。请先解压，再提供解压后的文件夹。"))
	}
	var data bytes.Buffer
	if err == nil {
		// Deflate packs at most about 1000 to 1, so a false size cannot reserve much.
		data.Grow(int(min(file.UncompressedSize64, 1100*min(file.CompressedSize64, MostBytes))) + bytes.MinRead)
		_, err = io.Copy(&data, content)
	}
	if err != nil {
		return nil, fail(archive, msg.T("The archive is damaged at %s. Download or pack it again.", "压缩包在 %s 处损坏。请重新下载或压缩。", msg.Clip(nameOf(file))))
	}
	return data.Bytes(), nil
}
