// Package job carries work from the page to the engine in the Web Worker.
// Both run the same program, so a job is one typed value that both sides know.
package job

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Job is work that takes an In and gives an Out. Both travel as JSON.
type Job[In, Out any] struct {
	Name string
	// IsAside marks work that the page does not wait for: it starts once the other answers have been painted.
	IsAside bool
}

// Aside returns the job with IsAside set.
func (j Job[In, Out]) Aside() Job[In, Out] {
	j.IsAside = true
	return j
}

var registry = map[string]func(*Context, []byte) (any, error){}

// Define registers a job. Call it for a package-level variable.
func Define[In, Out any](name string, work func(c *Context, in In) (Out, error)) Job[In, Out] {
	registry[name] = func(c *Context, encoded []byte) (any, error) {
		var in In
		if err := json.Unmarshal(encoded, &in); err != nil {
			return nil, errors.New(c.Language.T("An option has the wrong type: %s", "某个选项的类型有误：%s", err))
		}
		return work(c, in)
	}
	return Job[In, Out]{Name: name}
}

// Request asks the worker for one job.
type Request struct {
	Job      string          `json:"job"`
	Language words.Language  `json:"language"`
	Files    []project.File  `json:"files"`
	In       json.RawMessage `json:"in"`
}

// Worker serves requests. It keeps the data that it read last.
type Worker struct {
	// Blob returns stored bytes, up to a limit, and their SHA-256 if the browser knows it.
	Blob    func(id string, most int) (data []byte, sha256 string)
	data    *engine.Data
	dataErr error
	dataKey string
}

// Context is what a job has to work with.
type Context struct {
	Language words.Language
	Files    []project.File
	Progress func(fraction float64)
	// Attachment, if a job sets it, goes to the browser's store as it is: a download or a raster.
	Attachment []byte
	worker     *Worker
}

// Serve does one job.
func (w *Worker) Serve(encoded []byte, progress func(float64)) (value, attachment []byte, err error) {
	var request Request
	if err := json.Unmarshal(encoded, &request); err != nil {
		return nil, nil, err
	}
	work := registry[request.Job]
	if work == nil {
		return nil, nil, fmt.Errorf("no job %q", request.Job)
	}
	c := &Context{Language: request.Language, Files: request.Files, Progress: progress, worker: w}
	out, err := work(c, request.In)
	if err != nil {
		return nil, nil, err
	}
	value, err = json.Marshal(out)
	return value, c.Attachment, err
}

// Open returns a file with its bytes.
func (c *Context) Open(file project.File) engine.File { return c.open(file, math.MaxInt32) }

// OpenStart returns enough of a file to recognise it: the first lines of a text, or a whole workbook.
func (c *Context) OpenStart(file project.File) engine.File {
	const enoughBytes = 256 << 10
	start := c.open(file, enoughBytes)
	if len(start.Data) < enoughBytes {
		return start
	}
	if end := bytes.LastIndexByte(start.Data, '\n'); end > 0 && bytes.IndexByte(start.Data, 0) < 0 {
		start.Data = start.Data[:end+1]
		return start
	}
	return c.Open(file)
}

func (c *Context) open(file project.File, mostBytes int) engine.File {
	opened := engine.File{Name: file.Name, Data: []byte(file.Text), Layout: file.Layout}
	if example, ok := engine.ExampleFile(file.Example); ok {
		opened.Data = example.Data
	} else if file.Blob != "" {
		opened.Data, opened.SHA256 = c.worker.Blob(file.Blob, mostBytes)
	}
	return opened
}

// Data reads the request's files, unless they are those that it read last.
func (c *Context) Data() (*engine.Data, error) {
	w := c.worker
	key, _ := json.Marshal([]any{c.Files, c.Language}) // plain data
	if string(key) != w.dataKey {
		w.data = nil // let it go before the next takes its memory
		var files []engine.File
		for _, file := range c.Files {
			files = append(files, c.Open(file))
		}
		w.data, w.dataErr = engine.Read(files, engine.ReadOptions{Language: string(c.Language), Progress: c.Progress})
		w.dataKey = string(key)
	}
	return w.data, w.dataErr
}

// Prepare returns the data, and sets the options' language and progress.
func (c *Context) Prepare(options *engine.Options) (*engine.Data, error) {
	options.Language, options.Progress = string(c.Language), c.Progress
	if err := options.Check(); err != nil {
		return nil, err
	}
	return c.Data()
}

// Calc is the job behind the page's cropn2o.calc.
var Calc = Define("calc", func(c *Context, options engine.Options) (*engine.Result, error) {
	data, err := c.Prepare(&options)
	if err != nil {
		return nil, err
	}
	return data.Calc(options)
})

type trendOptions struct {
	engine.Options
	From string `json:"from"`
	To   string `json:"to"`
}

// The job behind the page's cropn2o.trend.
var _ = Define("api-trend", func(c *Context, o trendOptions) (*engine.Trend, error) {
	data, err := c.Prepare(&o.Options)
	if err != nil {
		return nil, err
	}
	return data.Trend(o.Options, o.From, o.To)
})
