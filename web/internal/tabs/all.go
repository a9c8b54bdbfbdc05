package tabs

import (
	"github.com/cropn2o/cropn2o/web/internal/fieldtab"
	"github.com/cropn2o/cropn2o/web/internal/session"
)

// All lists the tabs in the page's order. The page opens on the first.
var All = []session.Tab{Results, Uncertainty, Compare, Scenarios, Grid, Factors, fieldtab.Tab, Papers, Report, Share}
