// Package phrase holds the wording that several tabs use.
package phrase

import (
	"math"
	"strconv"
	"strings"

	"github.com/cropn2o/cropn2o/engine"
	"github.com/cropn2o/cropn2o/web/internal/project"
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/view"
	"github.com/cropn2o/cropn2o/web/internal/words"
)

// Within returns " in 2007" for a sentence, or nothing for rows without a period. The Chinese form opens its clause.
func Within(s *session.Session, period string) string {
	switch len(period) {
	case 0:
		return ""
	case len("2007"):
		return s.T(" in %s", "%s 年", period)
	}
	return s.T(" in an average year of %s", "%s的年均", Period(s, period))
}

// Period names a period for a sentence: "2007", "the 1990s".
func Period(s *session.Session, period string) string {
	if len(period) == len("2007") {
		return s.T("%s", "%s 年", period)
	}
	return s.T("the %ss", "%s 年代", strings.TrimSuffix(period, "s"))
}

// During returns ", 2007" for a title, or nothing for rows without a period.
func During(s *session.Session, period string) string {
	if period == "" {
		return ""
	}
	return s.T(", %s", "（%s）", s.Label("period", period))
}

// Title says what and when, in the order of the language: "Emission, 2007", "2007 年排放量".
func Title(s *session.Session, what, period string) string {
	if period == "" {
		return what
	}
	if s.Language == "zh" {
		return Period(s, period) + what
	}
	return what + ", " + period
}

// NoData stands in for a tab while there are no files.
func NoData(s *session.Session) []view.Block {
	return []view.Block{view.Headline("headline", s.T("Choose files, paste cells or pick an example to begin.", "请选择文件、粘贴表格或选用示例数据。"), "", "")}
}

// NothingCovered stands in for a result without rows.
func NothingCovered(s *session.Session, notes []string) []view.Block {
	return []view.Block{view.Headline("headline", s.T("This method covers none of these rows.", "该方法不适用于当前数据。"), "", ""), s.Notes("notes", notes)}
}

// Interval returns " (95 % interval 1–2)", or nothing without limits.
func Interval(s *session.Session, scale words.Scale, lowerKg, upperKg *float64) string {
	if lowerKg == nil || upperKg == nil {
		return ""
	}
	return s.T(" (95 %% interval %s)", "（95%% 区间 %s）", s.Range(scale.Of(*lowerKg), scale.Of(*upperKg)))
}

// Change writes a change in % with its sign and one decimal, or more where it would round to nothing.
func Change(s *session.Session, pct float64) string {
	switch size := math.Abs(pct); {
	case size < 1e-9:
		return s.Percent("0")
	case size < 0.1 || size >= 99.95 || math.IsNaN(pct):
		return s.Percent(words.Signed(pct))
	case pct < 0:
		return s.Percent("−" + strconv.FormatFloat(size, 'f', 1, 64))
	}
	return s.Percent("+" + strconv.FormatFloat(pct, 'f', 1, 64))
}

// LeavesOut says in a sentence what a result leaves out; "" if that is nothing.
func LeavesOut(s *session.Session, leftOut string) string {
	if leftOut == "" {
		return ""
	}
	return s.T("It leaves out %s.", "未计入%s。", InProse(leftOut))
}

// Equation writes a result's equation, which may have a part for each kind of land.
func Equation(s *session.Session, equation string) string {
	if strings.ContainsAny(equation, ":：") {
		return s.T("N₂O-N is the sum of these parts (%s)", "N₂O-N 为以下各项之和（%s）", equation)
	}
	return "N₂O-N = " + equation
}

// InProse fits one of the engine's sentences, such as "Background emission.", into another.
func InProse(sentence string) string { return words.Uncapitalised(strings.TrimRight(sentence, ".。")) }

// Correlation names and explains a way in which the errors of activity data hang together.
func Correlation(s *session.Session, mode string) (name, meaning string) {
	switch mode {
	case "rows":
		return s.T("Independent", "相互独立"), s.T("Each reported figure errs by itself, so errors partly cancel in a total.", "各项数据的误差相互独立，汇总时部分抵消。")
	case "full":
		return s.T("Added up", "线性叠加"), s.T("Every term errs in the same direction at once: an upper bound, and what the papers' totals did.", "所有误差同向叠加，所得区间最宽；原论文的总量即按此计算。")
	}
	return s.T("Shared", "各地区相同"), s.T("All regions share one error for each source of N, as when one survey counts them all.", "同一氮源在各地区的相对误差相同，相当于数据出自同一项调查。")
}

// Regime explains the code of a water regime.
func Regime(s *session.Session, code string) string {
	switch code {
	case "F":
		return s.T("always flooded (F)", "持续淹水（F）")
	case "F-D-F":
		return s.T("drained in mid-season (F-D-F)", "中期晒田（F-D-F）")
	case "F-D-F-M":
		return s.T("drained, then kept moist (F-D-F-M)", "晒田后湿润灌溉（F-D-F-M）")
	}
	return code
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
		return s.T("%s (from a transcription)", "%s（转引）", f.Source)
	}
	return f.Source
}

// Caveats returns what the reader must know of the built-in tables among the files.
func Caveats(s *session.Session, files []project.File) (caveats []engine.Note) {
	for _, file := range files {
		if file.Example == "" {
			continue
		}
		for caveat := range strings.Lines(s.Example(file.Example).Caveats) {
			caveats = append(caveats, engine.Note{Text: strings.TrimSpace(caveat), Weight: "assumption"})
		}
	}
	return caveats
}
