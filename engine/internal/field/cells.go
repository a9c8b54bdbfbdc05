package field

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/cropn2o/cropn2o/engine/internal/input/vocabulary"
	"github.com/cropn2o/cropn2o/engine/internal/msg"
)

// Outside these sizes a number is no measurement, and its square may not fit a float64.
const (
	largest  = 1e12
	smallest = 1e-100
)

// missingCodes are what data loggers and flux networks write for a missing value. Positive ones could be real fluxes.
var missingCodes = []float64{-999, -999.9, -999.99, -6999, -7999, -9999, -9999.9, -9999.99, -99999, -999999}

// numbers treats a cell such as ">0.5" as missing, and says so: compiled data sets are full of them.
func (s *sheet) numbers(column int) []float64 {
	if s.number[column] != nil {
		return s.number[column]
	}
	values, err := s.frame.Numbers(column)
	problems, failed := errors.AsType[*msg.Problems](err)
	if failed {
		problems = s.readMeans(column, values, problems)
	} else {
		problems = &msg.Problems{}
	}
	for row, value := range values {
		switch size := math.Abs(value); {
		case size > largest || size > 0 && size < smallest:
			problems.Add(s.problemAt(row, column, msg.T("%g cannot be a measurement.", "%g 不可能是观测值。", value)))
		case value < 0 && slices.Contains(missingCodes, value):
			problems.Add(s.problemAt(row, column, msg.T("%g is a usual code for a missing value. If it was measured, change its last digit.", "%g 是常用的缺测代码。若确为实测值，请改动其末位数字。", value)))
		default:
			continue
		}
		values[row] = math.NaN()
	}
	if len(problems.List) > 0 {
		s.cellNotes.Warn(msg.T("Cells that count as missing because they cannot be read: %d. The first is in %s", "因无法读取而视为缺失的单元格：%d 个。第一个位于 %s",
			len(problems.List)+problems.More, problems.List[0].Located()))
	}
	s.number[column] = values
	return values
}

func (s *sheet) problemAt(row, column int, text msg.Text) msg.Problem {
	return msg.Problem{File: s.frame.File, Line: s.frame.Lines[row], Column: s.header(column), Text: text}
}

// readMeans fills in the values that are written as papers print them, and returns the problems of the other cells.
func (s *sheet) readMeans(column int, values []float64, problems *msg.Problems) *msg.Problems {
	left, example := &msg.Problems{}, ""
	for row, cell := range s.texts(column) {
		if cell == "" || !math.IsNaN(values[row]) {
			continue
		}
		if mean, isMean := meanBeforeError(cell); isMean {
			values[row], example = mean, cell
		} else {
			left.Add(s.problemAt(row, column, msg.T("“%s” is not a number. Write digits only, or leave the cell blank.", "“%s”不是数字。请只填写数值，或留空。", msg.Clip(cell))))
		}
	}
	if example == "" {
		return problems
	}
	s.cellNotes.Assume(msg.T("In column %s, cells such as “%s” are read as the number before the ±. The errors are not used.", "%s 列中“%s”这样的单元格只取 ± 之前的数值，误差不参与计算。", s.header(column), msg.Clip(example)))
	return left
}

// meanBeforeError reads "1.70 ± 0.21 ab". It does not choose between the two meanings of the comma in "1,700 ± 210".
func meanBeforeError(cell string) (float64, bool) {
	mean, _, hasError := strings.Cut(strings.Replace(cell, "+/-", "±", 1), "±")
	if !hasError || isPercent(strings.TrimSpace(mean)) || isPercent(cell) {
		return 0, false
	}
	reading := vocabulary.ReadBoth(strings.TrimSpace(mean))
	if reading.ByPoint {
		return reading.Point, !reading.Ambiguous() || !strings.Contains(mean, ",")
	}
	return reading.Comma, reading.ByComma
}

func looksNumeric(cell string) bool {
	if vocabulary.IsNumber(cell) {
		return true
	}
	_, isMean := meanBeforeError(cell)
	return isMean
}

var (
	meanNames = strings.Fields("mean means average avg overall 平均 平均值 均值")
	// spreadNames could be a treatment's code too, so they count only in a column that has a row of means.
	spreadNames = strings.Fields("sd se sem std stdev stderr cv lsd lsd005 标准差 标准误 标准误差 变异系数")
)

// dropSummaryRows leaves out the means and errors that a laboratory's sheet has among its replicates.
func (s *study) dropSummaryRows() {
	for _, column := range s.columnsOf(roleTreatment, rolePlot, roleChamber) {
		cells, isSummary, hasMeans := s.texts(column), map[string]bool{}, false
		for _, cell := range cells {
			if _, seen := isSummary[cell]; !seen {
				key := vocabulary.Key(cell)
				hasMeans = hasMeans || slices.Contains(meanNames, key)
				isSummary[cell] = slices.Contains(meanNames, key) || slices.Contains(spreadNames, key)
			}
		}
		if isPlot := func(row int) bool { return !isSummary[cells[row]] }; hasMeans && slices.ContainsFunc(s.rows, isPlot) {
			s.keep(msg.Assumption, msg.T("%s names a mean or an error, not a plot", "%s 为均值或误差，而非小区", s.header(column)), isPlot)
		}
	}
}
