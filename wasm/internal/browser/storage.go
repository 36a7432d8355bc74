//go:build js && wasm

package browser

import (
	"errors"

	"nerode/wasm/internal/store"
)

type storage struct {
	page *Page
	area string
}

// Storage returns the storage that lasts, and the tab's own.
func (p *Page) Storage() (lasting, tab store.Storage) {
	return storage{p, "localStorage"}, storage{p, "sessionStorage"}
}

func (s storage) List(prefix string) map[string]string {
	list, items := s.page.call("listItems", s.area, prefix), map[string]string{}
	for i := range orReport(list.Length()) {
		item := orReport(list.Index(i))
		items[text(item, "key")] = text(item, "value")
	}
	return items
}

func (s storage) Set(key, value string) error {
	switch StringOf(s.page.call("setItem", s.area, key, value)) {
	case "":
		return nil
	case "QuotaExceededError":
		return store.ErrFull
	}
	return errors.New("this browser does not let the page store anything")
}

// Fragment returns what follows "#" in the page's address.
func (p *Page) Fragment() string { return StringOf(p.call("fragment")) }

// DropFragment takes the fragment out of the page's address.
func (p *Page) DropFragment() { p.call("dropFragment") }

// SetTitle names the page's tab.
func (p *Page) SetTitle(title string) { p.call("setTitle", title) }
