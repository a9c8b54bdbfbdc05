// Package browser drives real Chromium for the tests and benchmarks.
package browser

import (
	"context"
	"errors"
	"os"
	"os/exec"

	"github.com/chromedp/chromedp"
)

// Find returns the browser named by CROPN2O_CHROMIUM, or else one on the PATH.
func Find() (string, error) {
	if path := os.Getenv("CROPN2O_CHROMIUM"); path != "" {
		return path, nil
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "/Applications/Chromium.app/Contents/MacOS/Chromium", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("the browser tests need Chromium: install it, or set CROPN2O_CHROMIUM to its path")
}

// start opens a browser with a fresh profile.
func start(language string) (context.Context, func(), error) {
	path, err := Find()
	if err != nil {
		return nil, nil, err
	}
	options := []chromedp.ExecAllocatorOption{chromedp.ExecPath(path), chromedp.Flag("accept-lang", language)}
	for _, flag := range []string{
		"headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking", "disable-component-update", "disable-sync",
		"disable-default-apps", "disable-extensions", "disable-dev-shm-usage", "hide-scrollbars", "enable-precise-memory-info",
		"disable-popup-blocking", "disable-background-timer-throttling", "disable-renderer-backgrounding",
	} {
		options = append(options, chromedp.Flag(flag, true))
	}
	// A sandboxed frame then stays in its page's process, where the tests can reach it.
	// The rest are pages of Chromium's own window, which would take most of the work of starting it.
	options = append(options, chromedp.Flag("disable-features", "IsolateSandboxedIframes,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton"))
	if os.Geteuid() == 0 { // Chromium refuses to run as root with its sandbox
		options = append(options, chromedp.NoSandbox)
	}
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, stop := chromedp.NewContext(allocator)
	return ctx, func() {
		_ = chromedp.Cancel(ctx) // lets Chromium remove its profile; stop ends it anyway
		stop()
		stopAllocator()
	}, nil
}
