//go:build !js

package element

import (
	"time"

	"nerode/wasm/internal/workspace"
)

// Prerender returns the HTML of the workbench as index.html first shows it.
func Prerender() string {
	in := New(staticPage{}, nil)
	in.Configure(Attributes{"page": "", "theme": "auto"})
	in.Load(Beginning{}, nil)
	return in.String()
}

// A staticPage is rendered once and takes no input, so it needs only a few methods of a [Page].
type staticPage struct{ Page }

func (staticPage) Fragment() string                   { return "" }
func (staticPage) SetTitle(string)                    {}
func (staticPage) Invalidate()                        {}
func (staticPage) After(time.Duration, func()) func() { return func() {} }
func (staticPage) Environment() workspace.Environment { return workspace.Environment{} }
