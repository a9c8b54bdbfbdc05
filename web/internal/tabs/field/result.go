package field

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/phrase"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
)

// factorFile is the name that fitted factors have among the inventory's files.
const factorFile = "fitted-factors.csv"

type answer = session.Answer[engine.FitOptions, *engine.FitReport]

func (t *tab) result(a *answer) []view.Block {
	report := a.Out
	sentences := &view.Group{ID: "field-answer", Class: "section"}
	for _, sentence := range report.Answer {
		sentences.Blocks = append(sentences.Blocks, headline(sentence))
	}
	notes := slices.Clone(report.WeighedNotes)
	for i := range notes {
		notes[i].Text = withoutFlags(notes[i].Text)
	}
	warnings := phrase.Weighing(notes, "warning")
	sentences.Blocks = append(sentences.Blocks, phrase.Warnings("field-warnings", warnings), t.factorButtons(a))
	parts := func(detail bool) []view.Block {
		return append([]view.Block{t.figures(a, detail, warnings)}, t.tables(report, detail)...)
	}
	blocks := slices.Concat([]view.Block{sentences}, parts(false), []view.Block{phrase.Notes(t.Session, "field-notes", notes, warnings...)})
	if t.Embed != "" { // an embedded figure may be any of them
		return append(blocks, parts(true)...)
	}
	return append(blocks, t.Fold("field-diagnostics", t.T("Diagnostics", "诊断"), func() []view.Block { return parts(true) }))
}

// withoutFlags takes the command's flags, which stand in brackets, out of a message.
func withoutFlags(text string) string {
	for _, opening := range []string{" (--", "（--"} {
		for start := strings.Index(text, opening); start >= 0; start = strings.Index(text, opening) {
			isQuoted := false
			length := strings.IndexFunc(text[start:], func(r rune) bool {
				isQuoted = isQuoted != (r == '"')
				return !isQuoted && (r == ')' || r == '）')
			})
			if length < 0 {
				break
			}
			_, size := utf8.DecodeRuneInString(text[start+length:])
			text = text[:start] + text[start+length+size:]
		}
	}
	return text
}

// headline emphasises the result: a percentage that stands before a bracket, or a mean that stands before its error.
func headline(sentence string) view.Block {
	sentence = strings.ReplaceAll(sentence, " = ", "\u00a0=\u00a0")
	for _, after := range [][2]string{{" %", " ("}, {"%", "（"}, {"", " ± "}} {
		if end := strings.LastIndex(sentence, after[0]+after[1]); end > 0 {
			start := len(strings.TrimRight(sentence[:end], "0123456789.-+e"))
			end += len(after[0])
			return view.Headline("", sentence[:start], strings.ReplaceAll(sentence[start:end], " ", "\u00a0"), sentence[end:])
		}
	}
	return view.Headline("", sentence, "", "")
}

func (t *tab) factorButtons(a *answer) view.Block {
	table := a.Out.FactorTable
	if a.Out.NoFactorTable != "" {
		return view.Hint(a.Out.NoFactorTable)
	}
	if table == "" {
		return nil
	}
	use := view.Button("field-use", t.T("Use these factors", "使用这些因子"), func() {
		p := t.Project
		p.Files = slices.DeleteFunc(p.Files, func(f project.File) bool { return f.Role == "" && f.Name == factorFile })
		p.Files = append(p.Files, project.File{Name: factorFile, Text: table, Layout: engine.Layout{Kind: "factors"}})
		t.Show("results")
		t.Tell(t.T("The inventory now uses the fitted factors wherever its rows match them; the notes name any that match none. To go back, remove %s under Data.",
			"清单已在匹配的数据行上使用拟合的因子；未匹配的因子见说明。如需还原，请在“数据”中移除 %s。", factorFile))
		t.Reveal("main")
	}).Primary()
	download := view.Button("field-factors", t.T("Download the factor table", "下载因子表"), func() { t.Download(factorFile, []byte(table)) }).Quiet()
	use.Disabled = a.Pending || a.Failure != ""
	download.Disabled = use.Disabled
	return view.Row(use, download)
}

func (t *tab) figures(a *answer, detail bool, warnings []string) view.Block {
	source := a.Files[0].Name
	for _, e := range examples(t.Session) {
		if e.id == a.Files[0].Example {
			source = e.name
		}
	}
	figures := &view.Group{Class: "plots"}
	for i, plot := range a.Out.Plots {
		draw := chart.Plot
		if plot.Dates {
			draw = chart.DatedPlot
		}
		if plot.Detail == detail {
			figures.Blocks = append(figures.Blocks, &view.Figure{
				ID: "field-plot-" + strconv.Itoa(i), Title: plot.Title, Chart: draw(plot), Warnings: warnings,
				Source: t.T("Data: %s. Computed with CropN2O %s.", "数据：%s。由 CropN2O %s 计算。", source, engine.Version),
				Data:   func() *view.Table { return t.pointTable(plot) },
			})
		}
	}
	if figures.Blocks == nil {
		return nil
	}
	return figures
}

func (t *tab) pointTable(plot engine.FitPlot) *view.Table {
	marks := map[string]string{"points": t.T("point", "点"), "trace": t.T("mean", "均值"), "line": t.T("fitted line", "拟合线"), "guide": t.T("reference line", "参考线"),
		"band": t.T("edge of the band", "置信带边界"), "bars": t.T("corner of a bar", "直方图顶点"), "segments": t.T("end of a stroke", "线段端点")}
	table := &view.Table{Header: []string{t.T("Series", "系列"), t.T("Mark", "图形"), plot.X, plot.Y}}
	if plot.Categories != nil {
		table.Header[3] = t.T("Beside", "所在行")
	}
	for _, series := range plot.Series {
		for _, point := range series.Points {
			var y any = point[1]
			if plot.Categories != nil {
				y = plot.Categories[max(0, min(len(plot.Categories)-1, int(math.Round(point[1]))))]
			}
			var x any = point[0]
			if plot.Dates {
				x = strings.TrimSuffix(time.Unix(int64(math.Round(point[0]*86400)), 0).UTC().Format("2006-01-02 15:04"), " 00:00")
			}
			table.Add(series.Name, marks[series.Mark], x, y)
		}
	}
	return table
}

// counts are the columns that hold whole numbers, which must not be rounded.
var counts = []string{"n", "partial_n", "line", "df", "removed", "left", "cluster", "samplings", "experiments"}

func (t *tab) tables(report *engine.FitReport, detail bool) []view.Block {
	var blocks []view.Block
	for i, source := range report.Tables {
		if source.Detail != detail {
			continue
		}
		table := &view.Table{ID: "field-table-" + strconv.Itoa(i), Label: source.Title, Header: source.Labels}
		for _, row := range source.Rows {
			cells := slices.Clone(row)
			for column, cell := range cells {
				if number, isNumber := cell.(float64); isNumber && slices.Contains(counts, source.Header[column]) {
					cells[column] = int(number)
				} else if cell == nil {
					cells[column] = math.NaN()
				}
			}
			table.Add(cells...)
		}
		download := view.Button(table.ID+"-CSV", "CSV", func() { t.Download("cropn2o-"+table.ID+".csv", engine.CSV(source.Header, source.Rows)) }).Quiet()
		blocks = append(blocks, view.Section(source.Title, table, download))
	}
	return blocks
}
