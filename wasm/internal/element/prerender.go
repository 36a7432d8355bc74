//go:build !js

package element

import (
	"time"

	"nerode/wasm/internal/workspace"
)

// Prerender returns the HTML of the workbench as index.html first shows it.
func Prerender() string {
	in := New(still{}, nil)
	in.Configure(Attributes{"page": "", "theme": "auto"})
	in.Load(Beginning{}, nil)
	return in.String()
}

// still is the host of a page that nobody can touch, so that most of a host is never called.
type still struct{ Page }

func (still) Fragment() string                   { return "" }
func (still) SetTitle(string)                    {}
func (still) Invalidate()                        {}
func (still) After(time.Duration, func()) func() { return func() {} }
func (still) Environment() workspace.Environment { return workspace.Environment{} }
