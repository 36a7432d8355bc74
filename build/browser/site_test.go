package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
)

func sitePages(t *testing.T, pattern string) []string {
	t.Helper()
	paths, err := filepath.Glob(chrome.Root(pattern))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file is %s: %v", pattern, err)
	}
	return paths
}

func TestSitePagesFitAPhoneAndAreAccessible(t *testing.T) {
	p := chrome.New(t).Phone()
	for _, path := range sitePages(t, "dist/*/*.html") {
		if p.Open(chrome.FileURL(path)); chrome.Value[bool](p, "document.documentElement.scrollWidth > 390") {
			t.Errorf("%s is wider than a phone", path)
		}
	}
	p = chrome.New(t)
	for _, page := range []string{"docs/api.html", "lessons/index.html"} {
		p.Media().Open(chrome.Dist(page)).Axe()
		p.Media(chrome.Dark).Axe()
	}
}

func TestSiteWorksOfflineAfterOneVisit(t *testing.T) {
	server := httptest.NewServer(http.StripPrefix("/a/course", http.FileServer(http.Dir(chrome.Root("dist")))))
	defer server.Close()
	site := server.URL + "/a/course/"
	p := chrome.New(t).Open(site + "docs/limits.html")
	p.Wait("navigator.serviceWorker.controller")
	server.Close()

	for _, page := range []string{"", "index.html?from=mail", "embed.html?regex=ab", "lessons/01-dfa.html"} {
		p.Open(site + page).WaitFor("g[data-state]")
	}
	p.Open(site+"docs/").WaitText("h1", "The manual")
}

func TestSiteInstallsNoServiceWorkerAsAGuest(t *testing.T) {
	const noteRegistering = `ServiceWorkerContainer.prototype.register = async (script) => console.error("registered", script)`
	site := chrome.Serve(t, map[string]string{"host.html": `<script src="nerode.js"></script>
		<nerode-automaton bare></nerode-automaton>
		<iframe src="embed.html"></iframe><iframe src="index.html"></iframe>`})
	p := chrome.New(t).Before(noteRegistering).Open(site + "host.html")
	p.Frame("iframe >> nth=0").Ready()
	p.Frame("iframe >> nth=1").Ready()
	p.Open(site + "embed.html")
}

func TestSiteKeepsTheServiceWorkerOfItsFolder(t *testing.T) {
	site := chrome.Serve(t, map[string]string{"theirs.js": "", "host.html": ""})
	p := chrome.New(t).Go(site + "host.html")
	p.Eval(`(await navigator.serviceWorker.register("theirs.js"), navigator.serviceWorker.ready)`, nil)
	p.Before(`ServiceWorkerContainer.prototype.register = async () => console.error("replaced their service worker")`)
	p.Open(site + "index.html")
	p.Wait(`(await navigator.serviceWorker.getRegistration()).active.scriptURL.endsWith("theirs.js")`)
}

// TestSiteSnippets runs the manual's HTML, and its scripts for a page. The rest are run by build/module/manual.test.js.
func TestSiteSnippets(t *testing.T) {
	var (
		snippet = regexp.MustCompile("(?ms)^```(html|js)\n(.*?)^```$")
		forPage = regexp.MustCompile(`\b(document|window|addEventListener)\b`)
		stated  = regexp.MustCompile(`console\.log\(.*\); // (.*)`)
		// The manual's addresses stand for wherever the reader keeps the site.
		example = regexp.MustCompile(`https://[^"' ]*/(nerode\.js|embed\.html)`)
	)
	for _, path := range sitePages(t, "site/docs/*.md") {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for i, match := range snippet.FindAllStringSubmatch(string(text), -1) {
			page := example.ReplaceAllString(match[2], "$1")
			if match[1] == "js" {
				if !forPage.MatchString(page) {
					continue
				}
				page = `<nerode-automaton></nerode-automaton><iframe src="embed.html"></iframe><script type="module">` + page + "</script>"
			}
			t.Run(fmt.Sprintf("%s#%d", filepath.Base(path), i+1), func(t *testing.T) {
				p := runSnippet(t, page)
				for _, line := range stated.FindAllStringSubmatch(page, -1) {
					p.Wait(fmt.Sprintf("logged.includes(%q)", line[1]))
				}
			})
		}
	}
}

func runSnippet(t *testing.T, page string) *chrome.Page {
	t.Helper()
	if !strings.Contains(page, "nerode.js") {
		page = `<script src="nerode.js"></script>` + page
	}
	site := chrome.Serve(t, map[string]string{"snippet.html": "<!doctype html>" + page})
	const keepLog = `window.logged = []; console.log = (...values) => logged.push(values.join(" "))`
	p := chrome.New(t).Before(keepLog).Go(site + "snippet.html")
	p.Eval(`Promise.all($$("nerode-automaton").map((e) => e.ready))`, nil)
	if errors := p.Texts(`[role="alert"]`); len(errors) > 0 {
		t.Errorf("the page shows %q", errors)
	}
	return p
}
