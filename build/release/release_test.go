package release

import (
	"archive/zip"
	"html"
	"io/fs"
	"net/url"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"nerode/build/internal/bundle"
	"nerode/build/internal/chrome"
)

func TestMain(m *testing.M) { chrome.Main(m) }

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func packaged(t *testing.T, extension string) string {
	t.Helper()
	paths, _ := filepath.Glob(chrome.Root("dist/packages/*" + extension))
	if len(paths) != 1 {
		t.Fatalf("dist/packages has %d %s files: run make clean package", len(paths), extension)
	}
	return paths[0]
}

// unzipped returns the folder of the site, unpacked from its zip.
func unzipped(t *testing.T) string {
	t.Helper()
	archive, err := zip.OpenReader(packaged(t, ".zip"))
	check(t, err)
	defer archive.Close()
	dir := t.TempDir()
	check(t, os.CopyFS(dir, archive))
	return filepath.Join(dir, "nerode")
}

func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir = dir
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", cmd, err, out)
	}
	return strings.TrimSpace(string(out))
}

func TestTheZipWorksFromDisk(t *testing.T) {
	site := chrome.FileURL(unzipped(t))
	p := chrome.New(t).Open(site + "/index.html")
	p.WaitFor(`[data-pane="minimal"] g[data-state]`)
	p.Open(site + "/docs/index.html").Click("text=Lessons")
	p.Click(".cards a")
	p.WaitFor("figure >> g[data-state]")
}

// The page has to pass as an e-mail attachment, and load over a school's network.
func TestThePageIsUnder3MiB(t *testing.T) {
	page, err := os.Stat(filepath.Join(unzipped(t), "index.html"))
	check(t, err)
	if page.Size() >= 3<<20 {
		t.Errorf("index.html has %d bytes, and must stay under %d; did make say that the engine is not slimmed?",
			page.Size(), 3<<20)
	}
}

func TestEveryLinkLeadsSomewhere(t *testing.T) {
	site := os.DirFS(unzipped(t))
	pages, err := fs.Glob(site, "*/*.html")
	if len(pages) == 0 {
		t.Fatal("the site has no articles", err)
	}
	link := regexp.MustCompile(`<[a-z]+ [^>]*\b(?:href|src)="([^"]*)"`)
	for _, page := range pages {
		text, err := fs.ReadFile(site, page)
		check(t, err)
		for _, match := range link.FindAllSubmatch(text, -1) {
			if fault := follow(site, page, html.UnescapeString(string(match[1]))); fault != "" {
				t.Errorf("%s links to %s, %s", page, match[1], fault)
			}
		}
	}
}

// follow says what is wrong with a link, if anything.
func follow(site fs.FS, page, link string) string {
	u, err := url.Parse(link)
	switch {
	case err != nil || strings.HasPrefix(link, "/"):
		return "which is not a relative address"
	case u.IsAbs():
		return ""
	case u.Path != "":
		page = path.Join(path.Dir(page), u.Path)
	}
	target, err := fs.ReadFile(site, page)
	if err != nil {
		return "which is not there"
	}
	// The fragment of the workbench or of a frame is its content.
	if u.Fragment != "" && path.Dir(page) != "." && !strings.Contains(string(target), ` id="`+u.Fragment+`"`) {
		return "which has no such heading"
	}
	return ""
}

func TestTheTarballInstallsWithItsTypes(t *testing.T) {
	const use = `load().then(async (n) => console.log(String((await n.minimize(await n.fromRegex("(a|b)*abb"))).automaton.states.length)));`
	dir := t.TempDir()
	check(t, bundle.Site{
		"package.json": []byte("{}"),
		"old.cjs":      []byte(`const { load } = require("nerode");` + use),
		"new.mjs":      []byte(`import { load } from "nerode";` + use),
		"typed.mts": []byte(`import { load } from "nerode";` + use + `
			document.querySelector("nerode-automaton")?.minimal?.states;
			// @ts-expect-error
			load().then((n) => n.minimize("not an automaton"));`),
	}.Write(dir))
	run(t, dir, "npm", "install", "--offline", "--no-audit", "--no-fund", "--no-update-notifier", "--cache",
		t.TempDir(), packaged(t, ".tgz"))
	for _, script := range []string{"old.cjs", "new.mjs"} {
		if got := run(t, dir, "node", script); got != "4" {
			t.Errorf("%s printed %q, want 4", script, got)
		}
	}
	run(t, dir, chrome.Root("build/node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "node16",
		"--skipDefaultLibCheck", "typed.mts")
}

func TestACloneBuildsWithOnlyGo(t *testing.T) {
	if _, err := os.Stat(chrome.Root(".git")); err != nil {
		t.Skip("this is not a git checkout")
	}
	clone, bin := t.TempDir(), t.TempDir()
	run(t, clone, "git", "clone", "--quiet", chrome.Root("."), ".")
	check(t, os.Symlink(filepath.Join(run(t, clone, "go", "env", "GOROOT"), "bin", "go"), filepath.Join(bin, "go")))
	maker, err := exec.LookPath("make")
	check(t, err)
	run(t, clone, "env", "PATH="+bin, "MAKEFLAGS=", maker)
	if changed := run(t, clone, "git", "status", "--porcelain"); changed != "" {
		t.Errorf("make changed the checkout:\n%s", changed)
	}
	chrome.New(t).Open(chrome.FileURL(clone) + "/dist/index.html").WaitFor(`[data-pane="minimal"] g[data-state]`)
}

func TestTheManualsGoProgramRunsAgainstACheckout(t *testing.T) {
	page, err := os.ReadFile(chrome.Root("site/docs/go.md"))
	check(t, err)
	program := regexp.MustCompile("(?s)```go\n(.*?)```").FindSubmatch(page)
	sums, err := os.ReadFile(chrome.Root("go.sum"))
	check(t, err)
	dir := t.TempDir()
	check(t, bundle.Site{"main.go": program[1], "go.sum": sums, "ring.csv": []byte(",a\n>*p,q\n*q,p\n")}.Write(dir))
	run(t, dir, "go", "mod", "init", "example")
	run(t, dir, "go", "mod", "edit", "-require", "nerode@v0.0.0", "-replace", "nerode="+chrome.Root("."))
	got := run(t, dir, "sh", "-c", "go run -trimpath -mod=mod . <ring.csv")
	if !strings.Contains(got, `"p,q" -> "p,q"`) {
		t.Errorf("the program printed\n%s", got)
	}
}
