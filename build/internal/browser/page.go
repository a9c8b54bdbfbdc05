package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// patience is how long a step may take before the test fails. It guards against hanging and measures nothing.
const patience = 2 * time.Minute

// Page is one tab of a browser with a fresh profile. Its methods fail the test on any error.
type Page struct {
	Context   context.Context
	t         testing.TB
	downloads string
	frame     runtime.ExecutionContextID // 0 for the top one

	mutex             sync.Mutex
	errors, addresses []string
}

// New starts a browser that prefers the given language. At the test's end, it must have logged no error.
func New(t testing.TB, language string) *Page {
	t.Helper()
	ctx, stop, err := start(language)
	if err != nil {
		t.Fatal(err)
	}
	return watch(ctx, t, stop, t.TempDir())
}

// NewTab opens another tab in the same browser.
func (p *Page) NewTab() *Page {
	p.t.Helper()
	ctx, stop := chromedp.NewContext(p.Context)
	return watch(ctx, p.t, stop, p.downloads)
}

func watch(ctx context.Context, t testing.TB, stop func(), downloads string) *Page {
	t.Helper()
	p := &Page{Context: ctx, t: t, downloads: downloads}
	t.Cleanup(func() {
		for _, message := range p.TakeErrors() {
			t.Errorf("console: %s", message)
		}
		stop()
	})
	p.Check(chromedp.Do(ctx, chromedp.EmulateViewport(1400, 900)))
	_, err := chromedp.CallBrowser(ctx, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: p.downloads})
	p.Check(err)
	console, requests := chromedp.Console(ctx), chromedp.Events(ctx, network.RequestWillBeSent)
	go func() {
		for message, err := range console {
			if err == nil && (message.Type == chromedp.ConsoleError || message.Type == chromedp.ConsoleException || strings.Contains(message.Text, "panic")) {
				p.record(&p.errors, message.Text)
			}
		}
	}()
	go func() {
		for request, err := range requests {
			if err == nil {
				p.record(&p.addresses, request.Request.URL)
			}
		}
	}()
	return p
}

func (p *Page) record(list *[]string, text string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	*list = append(*list, text)
}

func (p *Page) take(list *[]string) (taken []string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	taken, *list = *list, nil
	return taken
}

// TakeErrors returns the console's errors so far, which then no longer fail the test.
func (p *Page) TakeErrors() []string { return p.take(&p.errors) }

// TakeRequests returns the addresses that the page has asked for.
func (p *Page) TakeRequests() []string { return p.take(&p.addresses) }

// Check fails the test if there is an error.
func (p *Page) Check(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

// Do runs chromedp actions.
func (p *Page) Do(actions ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	ctx, cancel := context.WithTimeout(p.Context, patience)
	defer cancel()
	p.Check(chromedp.Do(ctx, actions...))
}

// Eval runs the body of an async function, which finds the arguments in args and $ as querySelector.
func Eval[T any](p *Page, body string, args ...any) T {
	p.t.Helper()
	encoded, err := json.Marshal(args)
	p.Check(err)
	ctx, cancel := context.WithTimeout(p.Context, patience)
	defer cancel()
	script := fmt.Sprintf("(async (args, $) => {%s})(%s, s => document.querySelector(s)).then(v => JSON.stringify(v ?? null))", body, encoded)
	text, err := chromedp.Run(ctx, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise, func(e *runtime.EvaluateParams) { e.ContextID = p.frame }))
	if err != nil {
		p.t.Fatalf("%v\nin: %s\nwith: %.300s", err, body, encoded)
	}
	var value T
	p.Check(json.Unmarshal([]byte(text), &value))
	return value
}

// Open goes to an address and waits for the result.
func (p *Page) Open(address string) {
	p.t.Helper()
	p.Do(chromedp.Navigate(address))
	p.Settle()
}

// Reload loads the page again and waits for the result.
func (p *Page) Reload() {
	p.t.Helper()
	p.Do(chromedp.Reload())
	p.Settle()
}

// Enter makes all that follows happen inside a frame.
func (p *Page) Enter(frame cdp.FrameID) {
	p.t.Helper()
	world, err := chromedp.Call(p.Context, page.CreateIsolatedWorld, page.CreateIsolatedWorldParams{FrameID: frame})
	p.Check(err)
	p.frame = world.ExecutionContextID
}

// Until waits for a JavaScript condition.
func (p *Page) Until(condition string, args ...any) {
	p.t.Helper()
	Eval[any](p, `for (const end = Date.now() + 45000; !(`+condition+`); await new Promise(r => setTimeout(r, 10)))
		if (Date.now() > end) throw new Error("still waiting; the page says: " + document.body.innerText.slice(0, 2500))`, args...)
}

// Settle waits until nothing is being computed.
func (p *Page) Settle() {
	p.t.Helper()
	for range 2 { // an answer may raise the next question
		Eval[any](p, `await new Promise(r => setTimeout(r, 40))`)
		p.Until(`$("#app")?.dataset.busy === "false"`)
	}
}

// Resize sets the width of the window.
func (p *Page) Resize(widthPx int) {
	p.t.Helper()
	p.Do(chromedp.EmulateViewport(int64(widthPx), 900))
}

// Click presses the element with the given ID.
func (p *Page) Click(id string) {
	p.t.Helper()
	Eval[any](p, `document.getElementById(args[0]).click()`, id)
	p.Settle()
}

// SetScript enters args[1] into the field with the ID args[0]; for a list, that is the value of a choice.
const SetScript = `const field = document.getElementById(args[0]);
	field.value = field.options ? [...field.options].find(o => o.dataset.choice === args[1]).value : args[1];
	for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, {bubbles: true}));`

// Set enters a value into a field, or chooses it from a list.
func (p *Page) Set(id, value string) {
	p.t.Helper()
	Eval[any](p, SetScript, id, value)
	p.Settle()
}

// Text returns the text of the first element that matches; "" if there is none.
func (p *Page) Text(selector string) string {
	p.t.Helper()
	return Eval[string](p, `return $(args[0])?.textContent ?? ""`, selector)
}

// Expect waits until the element holds each of the texts.
func (p *Page) Expect(selector string, texts ...string) {
	p.t.Helper()
	p.Until(`$(args[0]) && (args[1] ?? []).every(text => $(args[0]).textContent.includes(text))`, selector, texts)
	p.Settle()
}

// Count returns how many elements match.
func (p *Page) Count(selector string) int {
	p.t.Helper()
	return Eval[int](p, `return document.querySelectorAll(args[0]).length`, selector)
}

// Upload chooses files in the file field with the given ID. Follow it with Expect: reading starts a moment later.
func (p *Page) Upload(id string, paths ...string) {
	p.t.Helper()
	p.Do(chromedp.SetUploadFiles(chromedp.CSS("#"+id), paths))
	p.Settle()
}

// File writes a temporary file and returns its path.
func (p *Page) File(name, content string) string {
	p.t.Helper()
	path := filepath.Join(p.t.TempDir(), name)
	p.Check(os.WriteFile(path, []byte(content), 0o600))
	return path
}

// Download presses a button and returns the content of the file that it saves.
func (p *Page) Download(id, name string) []byte {
	p.t.Helper()
	p.Click(id)
	path := filepath.Join(p.downloads, name)
	for end := time.Now().Add(patience); time.Now().Before(end); time.Sleep(20 * time.Millisecond) {
		if content, err := os.ReadFile(path); err == nil && len(content) > 0 {
			p.Check(os.Remove(path))
			return content
		}
	}
	p.t.Fatalf("%s saved no %s", id, name)
	return nil
}

// Screenshot saves the whole page as NAME.png in the folder CROPN2O_SCREENSHOTS, if that is set.
func (p *Page) Screenshot(name string) {
	p.t.Helper()
	if folder := os.Getenv("CROPN2O_SCREENSHOTS"); folder != "" {
		picture, err := chromedp.Run(p.Context, chromedp.FullScreenshot(100))
		p.Check(err)
		p.Check(os.MkdirAll(folder, 0o755))
		p.Check(os.WriteFile(filepath.Join(folder, name+".png"), picture, 0o644))
	}
}
