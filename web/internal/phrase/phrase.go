// Package phrase holds the wording that several tabs use.
package phrase

import (
	"strconv"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Within returns " in 2007" for a sentence, or nothing for rows without a period.
func Within(s *session.Session, period string) string {
	switch len(period) {
	case 0:
		return ""
	case len("2007"):
		return s.T(" in %s", " %s 年", period)
	}
	return s.T(" in an average year of the %s", " %s年均", s.Label("period", period))
}

// During returns ", 2007" for a title, or nothing for rows without a period.
func During(s *session.Session, period string) string {
	if period == "" {
		return ""
	}
	return s.T(", %s", "，%s", s.Label("period", period))
}

// NoData stands in for a tab while there are no files.
func NoData(s *session.Session) []view.Block {
	return []view.Block{view.Headline("headline", s.T("Choose files, paste cells or pick an example to begin.", "请选择文件、粘贴单元格或选用示例。"), "", "")}
}

// NothingCovered stands in for a result without rows.
func NothingCovered(s *session.Session, notes []string) []view.Block {
	return []view.Block{view.Headline("headline", s.T("This method covers none of these rows.", "该方法不涵盖这些数据行。"), "", ""), s.Notes("notes", notes)}
}

// Interval returns " (95 % interval 1–2)", or nothing without limits.
func Interval(s *session.Session, scale words.Scale, lowerKg, upperKg *float64) string {
	if lowerKg == nil || upperKg == nil {
		return ""
	}
	return s.T(" (95 %% interval %s)", "（95%% 区间 %s）", s.Range(scale.Of(*lowerKg), scale.Of(*upperKg)))
}

// Correlation names and explains a way in which the errors of activity data hang together.
func Correlation(s *session.Session, mode string) (name, meaning string) {
	switch mode {
	case "rows":
		return s.T("Independent", "逐行独立"), s.T("Each row errs by itself, so errors partly cancel in a total.", "每一行的误差相互独立，汇总时会部分抵消。")
	case "full":
		return s.T("Added up", "线性相加"), s.T("Every term errs in the same direction at once: an upper bound, and what the papers' totals did.", "所有计算项同时朝同一方向偏离：这是上界，也是各论文总量的实际做法。")
	}
	return s.T("Shared", "共同误差"), s.T("In each period, all regions share one error for each source of N, as when one survey counts them all.", "同一时期内，各地区的每种氮源共用一个误差，如同出自同一项调查。")
}

// Counting adds to a title how many settings lie behind it.
func Counting(title string, n int) string {
	if n == 0 {
		return title
	}
	return title + " (" + strconv.Itoa(n) + ")"
}

// FactorSource says where a factor comes from.
func FactorSource(s *session.Session, f engine.Factor) string {
	if f.Transcribed {
		return s.T("%s (from a transcription)", "%s（据转录资料）", f.Source)
	}
	return f.Source
}
