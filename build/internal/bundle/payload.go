package bundle

import (
	"fmt"
	"log"
	"os"

	"nerode/build/internal/pack"
	"nerode/build/internal/slim"
	"nerode/build/internal/wasmfile"
)

// lessInlining makes the page lighter. Inlining stays on where the time goes: in the runtime, the
// algorithms, and what runs in each frame of a drag. A later pattern overrides an earlier one.
var lessInlining = []string{
	"-gcflags=github.com/goccy/go-json/internal/encoder/...=-l",
	"-gcflags=nerode/engine/exercise/...=-l", "-gcflags=nerode/engine/explain/...=-l",
	"-gcflags=nerode/engine/format/...=-l", "-gcflags=nerode/wasm/...=-l",
	"-gcflags=nerode/wasm/internal/api/...=", "-gcflags=nerode/wasm/internal/browser=",
	"-gcflags=nerode/wasm/internal/editor/...=", "-gcflags=nerode/wasm/internal/job=",
	"-gcflags=nerode/wasm/internal/view=", "-gcflags=nerode/wasm/internal/ui/figure=",
}

// payload compiles the engine and packs it, with the lessons, as the pieces that payload.js takes.
// A development build is left whole, so that tracebacks have lines and profiles have names.
func (o Options) payload() ([]string, error) {
	flags := lessInlining
	if o.Dev {
		flags = nil
	}
	file, err := o.toolchain.compile("./wasm", flags...)
	if err != nil {
		return nil, err
	}
	lessons, err := o.lessonsJSON()
	if err != nil || o.Dev {
		return pack.Loose(file, []byte(lessons)), err
	}
	return o.toolchain.packSmallest(file, []byte(lessons)), nil
}

// packSmallest packs a module in the best way that works for it. The last way looks at nothing, and so cannot fail.
func (t toolchain) packSmallest(file, extra []byte) []string {
	pieces, err := packTight(file, extra, t.slim)
	if err == nil {
		return pieces
	}
	log.Printf("The engine is not slimmed, so the page is heavier and slower: %v.", err)
	if pieces, err = packTight(file, extra, func(*wasmfile.Module) error { return nil }); err == nil {
		return pieces
	}
	return pack.Loose(file, extra)
}

func packTight(file, extra []byte, rewrite func(*wasmfile.Module) error) ([]string, error) {
	module, err := wasmfile.Parse(file)
	if err != nil {
		return nil, err
	}
	if err := rewrite(module); err != nil {
		return nil, err
	}
	return pack.Tight(module, extra)
}

func (t toolchain) slim(module *wasmfile.Module) error {
	if !slim.Knows(t.version) {
		return fmt.Errorf("this is %s, and Go could not or may not fetch %s", t.version, slim.Toolchain)
	}
	return slim.Module(module, os.DirFS(t.goroot))
}
