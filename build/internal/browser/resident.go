package browser

import (
	"fmt"
	"os"
	"strings"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/systeminfo"
	"github.com/chromedp/chromedp"
)

// PeakMB returns the most memory that the page's process has held, with its worker and
// Chromium's own code. It is 0 on systems other than Linux.
func (p *Page) PeakMB() float64 {
	p.t.Helper()
	info, err := chromedp.CallBrowser(p.Context, systeminfo.GetProcessInfo, cdp.Empty{})
	p.Check(err)
	mostKiB := 0
	for _, process := range info.ProcessInfo {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.ID))
		_, line, _ := strings.Cut(string(status), "VmHWM:")
		var kiB int
		if _, err := fmt.Sscan(line, &kiB); err == nil && process.Type == "renderer" {
			mostKiB = max(mostKiB, kiB)
		}
	}
	return float64(mostKiB) * 1024 / 1e6
}
