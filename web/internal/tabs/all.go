// Package tabs lists the page's tabs. Each has a package below this one, which exports its Tab.
package tabs

import (
	"github.com/cropn2o/cropn2o/web/internal/session"
	"github.com/cropn2o/cropn2o/web/internal/tabs/compare"
	"github.com/cropn2o/cropn2o/web/internal/tabs/factors"
	"github.com/cropn2o/cropn2o/web/internal/tabs/field"
	"github.com/cropn2o/cropn2o/web/internal/tabs/grid"
	"github.com/cropn2o/cropn2o/web/internal/tabs/papers"
	"github.com/cropn2o/cropn2o/web/internal/tabs/report"
	"github.com/cropn2o/cropn2o/web/internal/tabs/results"
	"github.com/cropn2o/cropn2o/web/internal/tabs/scenarios"
	"github.com/cropn2o/cropn2o/web/internal/tabs/share"
	"github.com/cropn2o/cropn2o/web/internal/tabs/uncertainty"
)

// All lists the tabs in the page's order. The page opens on the first.
var All = []session.Tab{
	results.Tab,
	uncertainty.Tab,
	compare.Tab,
	scenarios.Tab,
	grid.Tab,
	factors.Tab,
	field.Tab,
	papers.Tab,
	report.Tab,
	share.Tab,
}
