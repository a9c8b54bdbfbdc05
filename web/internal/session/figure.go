package session

import (
	"encoding/json"
	"hash/fnv"
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// completeFigure hands the chart to the browser, outside Vugu's small buffer, and adds the figure's tools.
func (s *Session) completeFigure(f *view.Figure) {
	encoded, err := json.Marshal(struct {
		chart.Spec
		Title    string `json:"title"`
		Subtitle string `json:"subtitle"`
		Source   string `json:"source"`
	}{f.Chart, f.Title, f.Subtitle, f.Source})
	if err != nil {
		f.Subtitle = s.T("This figure could not be drawn: %s", "无法绘制此图：%s", err)
		return
	}
	hash := fnv.New64a()
	_, _ = hash.Write(encoded) // never fails
	if f.Key = f.ID + " " + strconv.FormatUint(hash.Sum64(), 36); s.drawn[f.ID] != f.Key {
		s.drawn[f.ID] = f.Key
		s.bridge("setFigure", []byte(`{"id":`+strconv.Quote(f.ID)+`,"figure":`+string(encoded)+`}`), nil)
	}
	tableID := f.ID + "-table"
	label := s.T("Table", "表格")
	if s.open[tableID] {
		f.Table, label = f.Data(), s.T("Hide table", "收起表格")
		f.Table.ID, f.Table.Label = f.ID+"-data", f.Title
	}
	f.Tools = []view.Block{view.Button(tableID, label, func() { s.open[tableID] = !s.open[tableID] }).Quiet()}
	if s.Embed != "" {
		return
	}
	formats := []string{"SVG", "PNG"}
	if f.Chart.Drawer != "" {
		formats = formats[1:]
	}
	for _, format := range formats {
		f.Tools = append(f.Tools, view.Button(f.ID+"-"+format, format, func() { s.Call("saveFigure", map[string]string{"id": f.ID, "format": format}, nil) }).Quiet())
	}
	f.Tools = append(f.Tools,
		view.Button(f.ID+"-CSV", "CSV", func() {
			table := f.Data()
			s.Download("cropn2o-"+f.ID+".csv", engine.CSV(table.Header, table.Values()))
		}).Quiet(),
		view.Button(f.ID+"-embed", s.T("Embed", "嵌入"), func() {
			s.Show("share")
			s.ToEmbed = view.Option{Value: f.ID, Label: f.Title}
			s.Reveal("embedding")
		}).Quiet())
}
