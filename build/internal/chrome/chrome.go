// Package chrome drives the built site in Chromium as a person would.
//
// A [Page] fails its test where a step cannot be done, and also on any console
// error, dialog or network request, so tests read as a list of steps with no
// error handling. Steps wait for what they need, never for a fixed time. Input
// goes through the browser's own pipeline; events made by a script would skip
// hit testing, focus and pointer capture, which is where the faults are.
//
// # Selectors
//
// A selector is CSS, looked up in the document and in every open shadow root.
// Parts joined by " >> " each look inside what the part before found, and a
// part may also be one of these:
//
//	text=Undo   the innermost elements whose whole text, or aria-label, is this
//	has=merge   those of the elements so far whose text contains this
//	nth=2       the third of the elements so far
//
// Only visible elements are found.
package chrome

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// stepTimeout bounds each step. It is only ever used up by a failing test, so it
// can allow for a machine that is busy with much else.
const stepTimeout = 45 * time.Second

// Find returns the path of Chromium: $CHROMIUM, or else the first on PATH.
func Find() (string, error) {
	if path := os.Getenv("CHROMIUM"); path != "" {
		return exec.LookPath(path)
	}
	for _, name := range []string{
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("no Chromium on PATH: set CHROMIUM to its path, or run: sudo apt-get install chromium")
}

// stop ends the browser, if one was started.
var stop = func() {}

// shared starts the one browser that all pages share.
var shared = sync.OnceValues(func() (context.Context, error) {
	path, err := Find()
	if err != nil {
		return nil, err
	}
	options := append(slices.Clone(chromedp.DefaultExecAllocatorOptions[:]),
		chromedp.ExecPath(path),
		chromedp.WSURLReadTimeout(3*stepTimeout),       // The first start on a machine reads all its fonts.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // Chromium's sandbox refuses to run as root.
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"),
		// Frames stay in their page's process, so that one session sees their errors too.
		chromedp.Flag("disable-site-isolation-trials", true),
		chromedp.Flag("disable-features", "Translate,IsolateSandboxedIframes"),
	)
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, cancel := chromedp.NewContext(allocator)
	stop = func() { cancel(); release() }
	if err := chromedp.Do(ctx); err != nil {
		return nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return ctx, nil
})

// Main runs a package's tests and then ends the browser. Call it from TestMain.
func Main(m *testing.M) {
	defer func() { stop() }()
	m.Run()
}

// Root returns the path of a file in the checkout.
func Root(name string) string {
	dir, _ := os.Getwd() // Tests run somewhere inside the checkout.
	for dir != filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			break
		}
		dir = filepath.Dir(dir)
	}
	return filepath.Join(dir, filepath.FromSlash(name))
}

// Dist returns the file:// address of a file of the built site. It may end in a query or a fragment.
func Dist(name string) string { return FileURL(Root("dist")) + "/" + name }

// FileURL returns the address of an absolute path.
func FileURL(path string) string {
	if runtime.GOOS == "windows" {
		path = "/" + filepath.ToSlash(path)
	}
	return "file://" + path
}
