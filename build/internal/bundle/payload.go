package bundle

import (
	"log"
	"strings"

	"nerode/build/internal/pack"
	"nerode/build/internal/slim"
	"nerode/build/internal/wasmfile"
)

// payload compiles a main package and packs it as the text that unpack.js takes.
// A development build is left whole, so that tracebacks have lines and profiles have names.
func (o Options) payload(pkg string) (string, error) {
	file, err := o.compile(pkg)
	if err != nil {
		return "", err
	}
	if o.Dev {
		return pack.Loose(file), nil
	}
	module, err := wasmfile.Parse(file)
	if err != nil {
		return "", err
	}
	if err := o.slim(module); err != nil {
		return "", err
	}
	return pack.Tight(module)
}

func (o Options) slim(module *wasmfile.Module) error {
	version, err := o.goCommand(nil, "env", "GOVERSION")
	if err != nil {
		return err
	}
	if toolchain := strings.TrimSpace(string(version)); !slim.Knows(toolchain) {
		log.Printf("the page is heavier when built by %s: GOTOOLCHAIN=%s.0 make gives the light one", toolchain, slim.Release)
		return nil
	}
	slim.Code(module)
	return slim.Positions(module)
}
