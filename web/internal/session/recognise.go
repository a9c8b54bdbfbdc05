package session

import (
	"bytes"
	"encoding/json"
	"slices"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/job"
	"github.com/cropn2o/cropn2o/web/internal/project"
)

// arrival is a new file, or one out of a new archive.
type arrival struct {
	File project.File
	Kind string // "" if it was not recognised
	// UnzippedBytes is its part of the job's attachment.
	UnzippedBytes int
	// IsRepeat is true if the project has it already, with this name and content.
	IsRepeat bool
}

// recogniseJob opens archives and finds each file's kind. The first so many files are those that the project has already.
var recogniseJob = job.Define("recognise", func(c *job.Context, earlierCount int) (arrivals []arrival, err error) {
	earlier, language := slices.Clone(c.Files[:earlierCount]), string(c.Language)
	var starts []engine.File
	for _, file := range c.Files[earlierCount:] {
		start := c.OpenStart(file)
		unzipped, err := start.Unzip(language)
		if err != nil {
			return nil, err
		}
		for _, inner := range unzipped {
			isRepeat := repeats(c, earlier, inner.Name, func() []byte { return inner.Data })
			arrivals = append(arrivals, arrival{project.File{Name: inner.Name}, inner.Kind(), len(inner.Data), isRepeat})
			c.Attachment, starts = append(c.Attachment, inner.Data...), append(starts, inner)
		}
		if unzipped == nil {
			isRepeat := repeats(c, earlier, file.Name, func() []byte { return c.Open(file).Data })
			arrivals = append(arrivals, arrival{File: file, Kind: start.Kind(), IsRepeat: isRepeat})
			earlier, starts = append(earlier, file), append(starts, start)
		}
	}
	if slices.ContainsFunc(arrivals, func(a arrival) bool { return a.Kind != "" }) || slices.ContainsFunc(starts, hasCells) {
		return arrivals, nil
	}
	// With no table among them, the reader can only say what they are instead.
	_, err = engine.Read(starts, engine.ReadOptions{Language: language})
	return arrivals, err
})

func repeats(c *job.Context, earlier []project.File, name string, content func() []byte) bool {
	return slices.ContainsFunc(earlier, func(f project.File) bool { return f.Name == name && bytes.Equal(c.Open(f).Data, content()) })
}

func hasCells(file engine.File) bool {
	_, err := file.Preview("")
	return err == nil
}

// recognise calls done once the files, and those in archives, are stored and their kinds known.
func (s *Session) recognise(files []project.File, done func([]arrival)) {
	earlier := s.Project.WithRole("")
	Do(s, recogniseJob, slices.Concat(earlier, files), len(earlier), func(arrivals []arrival, attachment string) {
		if attachment == "" {
			done(arrivals)
			return
		}
		sizes := make([]int, len(arrivals))
		for i, a := range arrivals {
			sizes[i] = a.UnzippedBytes
		}
		s.Call("storeUnzipped", map[string]any{"blob": attachment, "sizes": sizes}, func(reply Reply) {
			var blobs []string
			_ = json.Unmarshal(reply.Value, &blobs) // the page's own script wrote it
			for i, blob := range blobs {
				if blob != "" {
					arrivals[i].File.Blob = blob
				}
			}
			done(arrivals)
		})
	})
}
