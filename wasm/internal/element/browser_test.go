package element

import (
	"maps"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/wasm/internal/store"
	"nerode/wasm/internal/view/viewtest"
	"nerode/wasm/internal/workspace/workspacetest"
)

type storage struct {
	items   map[string]string
	refusal error
	// room is how many bytes of values it takes, unless that is 0.
	room int
}

func newStorage() *storage { return &storage{items: map[string]string{}} }

func (s *storage) List(prefix string) map[string]string {
	items := maps.Clone(s.items)
	maps.DeleteFunc(items, func(key, _ string) bool { return !strings.HasPrefix(key, prefix) })
	return items
}

func (s *storage) Set(key, value string) error {
	if value == "" {
		delete(s.items, key)
		return nil
	}
	if s.room > 0 && s.used()-len(s.items[key])+len(value) > s.room {
		return store.ErrFull
	}
	if s.refusal == nil {
		s.items[key] = value
	}
	return s.refusal
}

func (s *storage) used() (bytes int) {
	for _, value := range s.items {
		bytes += len(value)
	}
	return bytes
}

// A tab is a browser's tab with one element in it.
type tab struct {
	workspacetest.Host
	*viewtest.Page
	t                *testing.T
	in               *Instance
	lasting, private *storage
	fragment, title  string
	attributes       Attributes
	content          string
}

func (b *tab) Storage() (lasting, private store.Storage) { return b.lasting, b.private }
func (b *tab) Fragment() string                          { return b.fragment }
func (b *tab) DropFragment()                             { b.fragment = "" }
func (b *tab) SetTitle(title string)                     { b.title = title }

func guest(t *testing.T, attributes Attributes, content string) *tab {
	t.Helper()
	return (&tab{t: t, lasting: newStorage(), private: newStorage(), attributes: attributes, content: content}).load()
}

// workbench opens index.html in a new tab of the browser that has the given storage.
func workbench(t *testing.T, lasting *storage, fragment string) *tab {
	t.Helper()
	attributes := Attributes{"page": "", "remember": ""}
	return (&tab{t: t, lasting: lasting, private: newStorage(), fragment: fragment, attributes: attributes}).load()
}

// load loads the tab's page, for the first time or again.
func (b *tab) load() *tab {
	b.Downloads = map[string][]byte{}
	b.in = New(b, nil)
	b.in.Configure(b.attributes)
	b.in.Load(b.beginning(), func() {})
	b.Page = viewtest.Render(b.t, b.in.bench)
	b.in.root = b.Root
	return b
}

func (b *tab) beginning() Beginning { return Beginning{Content: b.content, Markup: "\x00" + b.content} }

// settle ends a frame.
func (b *tab) settle() {
	b.in.Settle()
	b.Refresh()
}

func (b *tab) click(name string) {
	b.t.Helper()
	b.Button(name).Click()
	b.settle()
}

func (b *tab) add(name string) {
	a := b.in.ws.Automaton().Clone()
	a.States = append(a.States, automaton.State{Name: name, Start: len(a.States) == 0})
	b.in.ws.Apply(a)
	b.settle()
}

func (b *tab) want(names string) {
	b.t.Helper()
	var got []string
	for _, s := range b.in.ws.Automaton().States {
		got = append(got, s.Name)
	}
	if strings.Join(got, " ") != names {
		b.t.Fatalf("the states are %q, want %q", got, names)
	}
}
