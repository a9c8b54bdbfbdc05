package e2e

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// driver does the main job in a frame and posts the headline, since chromedp cannot drive Firefox.
const driver = `<iframe src="index.html#lang=en" width="1400" height="900"></iframe><script type="module">
	const $ = selector => frames[0].document.querySelector(selector);
	const until = async isDone => { while (!isDone()) await new Promise(r => setTimeout(r, 20)); };
	await until(() => $("#app")?.dataset.busy === "false");
	const transfer = new DataTransfer();
	transfer.items.add(new File([%s], "n.csv"));
	$("#files").files = transfer.files;
	$("#files").dispatchEvent(new Event("change", {bubbles: true}));
	await until(() => $("#ranking svg")?.textContent.includes("Hunan") && !$("#ranking svg").textContent.includes("Tibet") && $("#map svg path"));
	fetch("headline", {method: "POST", body: $("#headline").textContent});
</script>`

func TestMainJobInFirefox(t *testing.T) {
	firefox, err := exec.LookPath("firefox-esr")
	if err != nil {
		t.Skip("firefox-esr is not installed")
	}
	table, _ := json.Marshal(twoProvinces) // a string
	headlines, routes := make(chan string, 1), http.NewServeMux()
	routes.Handle("/", built(t).Handler("/"))
	routes.HandleFunc("/driver", func(w http.ResponseWriter, _ *http.Request) { _, _ = fmt.Fprintf(w, driver, table) })
	routes.HandleFunc("/headline", func(_ http.ResponseWriter, r *http.Request) {
		headline, _ := io.ReadAll(r.Body) // a part fails the test
		headlines <- string(headline)
	})
	server := httptest.NewServer(routes)
	defer server.Close()

	profile := t.TempDir()
	// Without names, Firefox's own services reach nobody.
	if err := os.WriteFile(filepath.Join(profile, "user.js"), []byte(`user_pref("network.dns.disabled", true);`), 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithTimeout(t.Context(), 3*time.Minute)
	defer stop()
	command := exec.CommandContext(ctx, firefox, "--headless", "--no-remote", "--profile", profile, server.URL+"/driver")
	command.Env = append(os.Environ(), "HOME="+profile)
	// With a pipe, Wait also waits for the child processes, which still use the profile.
	command.Stderr, command.WaitDelay = io.Discard, 20*time.Second
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	select {
	case headline := <-headlines:
		if !strings.Contains(headline, "22.6 Gg") { // worked out by hand beside twoProvinces
			t.Errorf("Firefox says %q", headline)
		}
	case <-ctx.Done():
		t.Error("Firefox showed no result")
	}
	stop()
	_ = command.Wait() // it was killed
}
