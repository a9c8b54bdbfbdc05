package records

import (
	"github.com/cropn2o/cropn2o/engine/internal/input/layout"
	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// year collects the monthly figures of one thing.
type year[K comparable] struct {
	key    K
	first  Figure
	values [12]float64
	lines  [12]int32
}

// years keeps years in the order in which they were met.
type years[K comparable] struct {
	list []*year[K]
	by   map[K]*year[K]
}

// add returns the earlier figure if the month has another already.
func (y *years[K]) add(key K, month int, figure Figure) (earlier Stated, differs bool) {
	own := y.by[key]
	if own == nil {
		if y.by == nil {
			y.by = map[K]*year[K]{}
		}
		own = &year[K]{key: key, first: figure}
		y.by[key], y.list = own, append(y.list, own)
	}
	if line := own.lines[month-1]; line != 0 {
		return Stated{Value: own.values[month-1], Line: int(line)}, !Near(own.values[month-1], figure.Value, SameFigure)
	}
	own.values[month-1], own.lines[month-1] = figure.Value, figure.Line
	return earlier, false
}

func (y *year[K]) sum() (sum float64, months int) {
	for month, line := range y.lines {
		if line != 0 {
			sum, months = sum+y.values[month], months+1
		}
	}
	return sum, months
}

func (r *reader) monthTwice(line int32, earlier Stated) {
	r.problem(int(line), nil, msg.T("Line %d gives another figure for the same month. Give one figure for each month, or one for the year.",
		"第 %d 行已给出同一月份的另一个数值。请每月只给一个数值，或给出全年数值。", earlier.Line))
}

var monthsAdded = msg.T("The twelve months of a year were added up.", "各年 12 个月的数值已相加为全年值。")

func incompleteYears(lines layout.Lines) msg.Text {
	return msg.T("Years that lack a month are taken as not given: %d, from %s. Give all twelve months, or the figure for the year.",
		"缺少部分月份的年份视为未提供：共 %d 个，见%s。请给出全部 12 个月，或全年数值。", lines.Count, lines.Text())
}

// monthly is what the months of one statistic have in common.
type monthly struct {
	subject        int32
	item, leftover string
	part           vocabulary.Part
}

func (f *figureReader) monthlyOf(figure Figure) monthly {
	s := f.Series[figure.Series]
	return monthly{figure.Subject, s.Item, s.Leftover, s.Part}
}

// addMonth leaves stocks and areas as they are: they do not add up over a year.
func (f *figureReader) addMonth(figure Figure, month int) {
	key := f.monthlyOf(figure)
	if !vocabulary.Accumulates(key.item) {
		f.add(figure)
	} else if earlier, differs := f.months.add(key, month, figure); differs {
		f.monthTwice(figure.Line, earlier)
	} else if len(f.months.list) > MostSubjects {
		f.exceed(tooManySubjects)
	}
}

// addYears adds the sum of each complete year, unless the table gives the year's own figure too.
func (f *figureReader) addYears() {
	if len(f.months.list) == 0 {
		return
	}
	stated := map[monthly]bool{}
	for _, figure := range f.Figures {
		stated[f.monthlyOf(figure)] = true
	}
	var incomplete layout.Lines
	var lacking Concern
	for _, y := range f.months.list {
		switch sum, months := y.sum(); {
		case stated[y.key]:
		case months < len(y.values):
			about := f.Subjects[y.key.subject]
			incomplete.Add(int(y.first.Line))
			lacking.Add(about.Place.Region, about.Period)
		default:
			y.first.Value = sum
			f.add(y.first)
			f.Notes.Detail(monthsAdded)
		}
	}
	if incomplete.Count > 0 {
		f.Notes.Add(lacking.Note(msg.Warning, incompleteYears(incomplete)))
	}
}
