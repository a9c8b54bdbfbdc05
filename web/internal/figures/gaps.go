package figures

import (
	"github.com/cropn2o/cropn2o/web/internal/chart"
	"github.com/cropn2o/cropn2o/web/internal/session"
)

// MarkGaps flags the steps of the first line that have one of the engine's gaps, and says so in their tips.
func MarkGaps(s *session.Session, series *chart.Lines, gaps []string) {
	marks := gapMarks{Session: s}
	for step, gap := range gaps {
		series.Tips[step] = lines(series.Tips[step], marks.mark(gap, step, len(gaps), series.Lines[0].Values[step]))
	}
	series.Flags = marks.flags
}
