package chrome

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/dom"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// A File is one that the page is given, or gives.
type File struct {
	Name string
	Data []byte
}

// Save writes f to a folder that lasts as long as the test, and returns its path.
func (f File) Save(t testing.TB) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), f.Name)
	if err := os.WriteFile(path, f.Data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func (p *Page) save(files []File) []string {
	p.t.Helper()
	paths := make([]string, len(files))
	for i, f := range files {
		paths[i] = f.Save(p.t)
	}
	return paths
}

// Choose answers the file chooser that the last input opened.
func (p *Page) Choose(files ...File) {
	p.t.Helper()
	params := dom.SetFileInputFilesParams{Files: p.save(files)}
	p.until(func() error {
		p.watch.mu.Lock()
		defer p.watch.mu.Unlock()
		if params.BackendNodeID, p.watch.chooser = p.watch.chooser, 0; params.BackendNodeID == 0 {
			return errors.New("no file chooser opened")
		}
		return nil
	})
	call(p, dom.SetFileInputFiles, params)
	p.Settle()
}

// Drop drags files from outside onto the middle of the first match.
func (p *Page) Drop(selector string, files ...File) {
	p.t.Helper()
	at := p.Centre(selector)
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: p.save(files), DragOperationsMask: 1}
	for _, kind := range []input.DispatchDragEventType{
		input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop,
	} {
		call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data})
		p.Settle()
	}
}

// Clipboard returns the text on the clipboard, which all tabs share.
func (p *Page) Clipboard() string {
	p.t.Helper()
	return Value[string](p, "navigator.clipboard.readText()")
}

// Paste puts text on the clipboard, and pastes it from the keyboard.
func (p *Page) Paste(text string) {
	p.t.Helper()
	p.Eval("navigator.clipboard.writeText("+quote(text)+")", nil)
	p.Key("Control+v")
}

// downloads are the files that a profile's tabs have saved.
type downloads struct {
	dir      string
	mu       sync.Mutex
	names    map[string]string // by the browser's id, which names the file in dir
	finished []string
}

func (d *downloads) handleEvent(event any) {
	d.mu.Lock()
	defer d.mu.Unlock()
	switch e := event.(type) {
	case *browser.EventDownloadWillBegin:
		d.names[e.GUID] = e.SuggestedFilename
	case *browser.EventDownloadProgress:
		if e.State == "completed" {
			d.finished = append(d.finished, e.GUID)
		}
	}
}

func (p *Page) catchDownloads() {
	p.t.Helper()
	d := &downloads{dir: p.t.TempDir(), names: map[string]string{}}
	p.profile.downloads = d
	p.check(chromedp.ListenBrowser(p.ctx, d.handleEvent))
	callBrowser(p, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: "allowAndName", BrowserContextID: p.profile.id, DownloadPath: d.dir, EventsEnabled: new(true),
	})
}

// Download waits for the next file that the page saves.
func (p *Page) Download() File {
	p.t.Helper()
	d := p.profile.downloads
	var file File
	p.until(func() error {
		d.mu.Lock()
		defer d.mu.Unlock()
		for len(d.finished) > 0 {
			id := d.finished[0]
			d.finished = d.finished[1:]
			if data, err := os.ReadFile(filepath.Join(d.dir, id)); err == nil { // or else it is another profile's
				file = File{d.names[id], data}
				return nil
			}
		}
		return errors.New("nothing was downloaded")
	})
	return file
}

// Serve serves the built site on a loopback origin of its own, and returns that
// origin with a final slash. The site is at the root, and again under
// course/nerode/; the npm packages are under npm/; pages adds files by their paths.
func Serve(t testing.TB, pages map[string]string) string {
	site := http.FileServer(http.Dir(Root("dist")))
	mux := http.NewServeMux()
	mux.Handle("/", site)
	mux.Handle("/course/nerode/", http.StripPrefix("/course/nerode", site))
	mux.Handle("/npm/", http.StripPrefix("/npm", http.FileServer(http.Dir(Root("build/node_modules")))))
	for path, content := range pages {
		mux.HandleFunc("/"+path, func(w http.ResponseWriter, r *http.Request) {
			http.ServeContent(w, r, path, time.Time{}, strings.NewReader(content))
		})
	}
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	return server.URL + "/"
}

// Host writes a page to disk with nerode.js beside it, and returns its file:// address.
func Host(t testing.TB, html string) string {
	t.Helper()
	path := File{"host.html", []byte(html)}.Save(t)
	if err := os.Symlink(Root("dist/nerode.js"), filepath.Join(filepath.Dir(path), "nerode.js")); err != nil {
		t.Fatal(err)
	}
	return FileURL(path)
}
