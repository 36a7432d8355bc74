package bundle

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// forWasm is the environment that makes the go command build for the browser.
var forWasm = []string{"GOOS=js", "GOARCH=wasm"}

// goCommand runs the go command in the checkout and returns what it prints.
func (o Options) goCommand(env []string, args ...string) ([]byte, error) {
	var stderr bytes.Buffer
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env, cmd.Stderr = o.Root, append(os.Environ(), env...), &stderr
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("go %s: %w\n%s", strings.Join(args, " "), err, &stderr)
	}
	return out, nil
}

// compile builds a main package for WebAssembly, with nothing in it that
// depends on where or when it was built.
func (o Options) compile(pkg string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "nerode-build")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	out := filepath.Join(dir, "main.wasm")
	if _, err := o.goCommand(forWasm, "build", "-trimpath", "-buildvcs=false", "-ldflags=-w -buildid=", "-o", out, pkg); err != nil {
		return nil, err
	}
	return os.ReadFile(out)
}

// readGoroot reads a file of the toolchain that compiles the engine.
func (o Options) readGoroot(name string) ([]byte, error) {
	goroot, err := o.goCommand(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(string(bytes.TrimSpace(goroot)), filepath.FromSlash(name)))
}
