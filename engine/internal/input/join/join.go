// Package join makes one data set of the records of all files. It finds repeats and contradictions, adds parts up,
// sets totals aside and doubts what is implausible. It knows nothing of cells.
package join

import (
	"cmp"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/activity"
	"github.com/cropn2o/cropn2o/engine/internal/input/records"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// File holds the tables of one file. Rows with the same keys add up within a file, and count once between files.
type File struct {
	Name   string
	Tables []*records.Table
}

// Dataset is what all files hold together.
type Dataset struct {
	Rows       []activity.Row
	Statistics []activity.Statistic
	Factors    []activity.OwnFactor
	Stations   []records.Station
	Weights    []records.Weight
	Notes      msg.Notes
}

// Options hold what joining needs besides the records.
type Options struct {
	Keys *records.Keys // that the tables were read with
	// Feature looks a name up in the user's own boundaries. It may be nil.
	Feature func(name string) (canonical string, ok bool)
}

type joiner struct {
	Dataset
	keys     *records.Keys
	problems msg.Problems
	groups   [][]group // of each file's activity rows
	renamed  bool      // some places were found to be one
}

// Files joins the records, which it uses up. Its error is a *msg.Problems.
func Files(files []File, options Options) (*Dataset, error) {
	j := &joiner{keys: options.Keys}
	var tables []*records.Table
	for _, file := range files {
		tables = append(tables, file.Tables...)
	}
	j.unitePlaces(tables)
	j.joinStatistics(tables)
	j.joinActivity(files)
	j.joinPoints(tables)
	if err := j.problems.Err(); err != nil {
		return nil, err
	}
	j.notePlaces(tables, options.Feature)
	j.doubtAmounts()
	j.doubtFactors()
	j.doubtStations()
	return &j.Dataset, nil
}

func (j *joiner) joinPoints(tables []*records.Table) {
	seen := map[records.Station]records.Station{}
	for _, t := range tables {
		j.Factors, j.Weights = append(j.Factors, t.Factors...), append(j.Weights, t.Weights...)
		for _, s := range t.Stations {
			switch first, ok := seen[s.Identity()]; {
			case !ok:
				seen[s.Identity()], j.Stations = s, append(j.Stations, s)
			case records.Near(first.PrecipitationMm, s.PrecipitationMm, records.SameFigure):
				j.Notes.Detail(in(s.File, 0, records.CountedOnce(first.File)))
			default:
				j.problems.Add(conflict(msg.T("The annual precipitation at %s", "%s 的年降水量", msg.Clip(s.Name)), "mm",
					records.Stated{Value: s.PrecipitationMm, File: s.File, Line: s.Line}, records.Stated{Value: first.PrecipitationMm, File: first.File, Line: first.Line}))
			}
		}
	}
}

// in puts a file and a line, unless that is 0, before a text.
func in(file string, line int, text msg.Text) msg.Text {
	return msg.Problem{File: file, Line: line, Text: text}.Located()
}

// conflict is the problem of two figures for one thing.
func conflict(what msg.Text, unit string, here, there records.Stated) msg.Problem {
	problem := twoFigures(what, unit, here, there)
	problem.Text = removeOne(problem.Text)
	return problem
}

func removeOne(text msg.Text) msg.Text {
	return msg.T("%s Remove one of the two.", "%s请删除其中之一。", text)
}

// twoFigures is conflict without advice.
func twoFigures(what msg.Text, unit string, here, there records.Stated) msg.Problem {
	const kgInTonne, mostKg = 1000, 100_000
	if unit == string(activity.Kg) && max(here.Value, there.Value) >= mostKg {
		unit, here.Value, there.Value = "t", here.Value/kgInTonne, there.Value/kgInTonne
	}
	return msg.Problem{File: here.File, Line: here.Line, Text: msg.T(
		"%[1]s is %[2]s %[4]s here, but %[3]s %[4]s in %[5]s, line %[6]d.",
		"%[1]s在此处为 %[2]s %[4]s，但在 %[5]s 第 %[6]d 行为 %[3]s %[4]s。", what, grouped(here.Value), grouped(there.Value), unit, there.File, there.Line)}
}

// grouped writes an amount of five digits or more with commas between its thousands.
func grouped(amount float64) string {
	text := records.FigureText(amount)
	whole, _, _ := strings.Cut(text, ".")
	for at := len(whole) - 3; at > 0 && len(whole) > 4; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// contradiction is a conflict that the user can settle by letting one file prevail.
func contradiction(problem msg.Problem, otherFile string) msg.Problem {
	problem.Text = msg.T("%s Or let one file prevail.", "%s也可指定以某个文件为准。", problem.Text)
	problem.Contradicts = otherFile
	return problem
}

// replacements counts the figures that a prevailing file puts in the place of others.
type replacements struct {
	count int
	file  string
	named []msg.Text
	records.Concern
}

func (r *replacements) add(file string, about records.Subject) {
	if r.count++; r.count <= 3 {
		r.file, r.named = cmp.Or(r.file, file), append(r.named, msg.T("(%s)", "（%s）", about.Describe()))
	}
	r.Add(about.Place.Region, about.Period)
}

func (r *replacements) noteIn(notes *msg.Notes) {
	if r.count > 0 {
		notes.Add(r.Note(msg.Assumption, msg.T("Figures of %s that replace those of other files: %d, such as %s.", "以 %s 为准，替换了其他文件中的 %d 个数值，如%s。",
			r.file, r.count, msg.List(r.named, len(r.named)))))
	}
}
