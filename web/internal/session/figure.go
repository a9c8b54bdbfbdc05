package session

import (
	"encoding/json"
	"hash/fnv"
	"strconv"

	"github.com/cropn2o/cropn2o/web/internal/view"
)

// figureState is what the session keeps of figures beyond the project.
type figureState struct {
	exporting string // the ID of the figure whose dialog is open
	remark    string // what the dialog says of the last action
	samples   map[string]keptSample
}

type keptSample struct {
	about  string
	values []float64
}

// completeFigure hands the chart to the browser and adds the figure's tools.
func (s *Session) completeFigure(f *view.Figure) {
	var err error
	if f.Key, err = s.setFigure(f.ID, f.Chart); err != nil {
		f.Subtitle = s.T("This figure could not be drawn: %s", "无法绘制此图：%s", err)
		return
	}
	if f.Tools = nil; f.IsPrinted {
		return
	}
	toggle := func(id, closed, opened string) (isOpen bool) {
		if s.open[id] {
			closed = opened
		}
		f.Tools = append(f.Tools, view.Button(id, closed, func() { s.open[id] = !s.open[id] }).Quiet())
		return s.open[id]
	}
	if f.Options != nil && s.Embed == "" && toggle(f.ID+"-options", s.T("Map options", "地图选项"), s.T("Hide options", "收起选项")) {
		f.Opened = f.Options()
	}
	if toggle(f.ID+"-table", s.T("Table", "表格"), s.T("Hide table", "收起表格")) {
		f.Table = f.Data()
		f.Table.ID, f.Table.Label = f.ID+"-data", f.Title
	}
	if s.Embed != "" { // it has no page around it to say these
		f.Title, f.Source = f.Heading(), s.Sentences(f.Source, s.warningsWithin(f.Warnings, embeddedWarningLetters))
		return
	}
	f.Tools = append(f.Tools,
		view.Button(f.ID+"-export", s.T("Export…", "导出…"), func() { s.figures.exporting, s.figures.remark = f.ID, "" }).Quiet(),
		view.Button(f.ID+"-embed", s.T("Embed", "嵌入"), func() {
			s.Show("share")
			s.ToEmbed = view.Option{Value: f.ID, Label: f.Title}
			s.Reveal("embedding")
		}).Quiet())
	if s.figures.exporting == f.ID {
		f.Export = s.exportDialog(f)
	}
}

// setFigure sends what has changed to the browser, outside Vugu's small buffer, and returns the key under which it is found.
func (s *Session) setFigure(id string, figure any) (key string, err error) {
	encoded, err := json.Marshal(figure)
	if err != nil {
		return "", err
	}
	hash := fnv.New64a()
	_, _ = hash.Write(encoded) // never fails
	if key = id + " " + strconv.FormatUint(hash.Sum64(), 36); s.drawn[id] != key {
		s.drawn[id] = key
		s.bridge("setFigure", []byte(`{"id":`+strconv.Quote(id)+`,"figure":`+string(encoded)+`}`), nil)
	}
	return key, nil
}

// FirstSample returns the first values given under a name since what they are about last changed.
func (s *Session) FirstSample(name string, about any, values []float64) []float64 {
	encoded, _ := json.Marshal(about) // plain data
	if s.figures.samples[name].about != string(encoded) {
		Put(&s.figures.samples, name, keptSample{string(encoded), values})
	}
	return s.figures.samples[name].values
}

// Put sets an entry of a map that may still be nil.
func Put[V any](entries *map[string]V, key string, value V) {
	if *entries == nil {
		*entries = map[string]V{}
	}
	(*entries)[key] = value
}
