package bundle

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"nerode/build/internal/slim"
)

// forWasm is the environment that makes the go command build for the browser.
var forWasm = []string{"GOOS=js", "GOARCH=wasm"}

// downloadLimit is how long Go may take to fetch a toolchain. A network that drops packets would never answer.
const downloadLimit = 3 * time.Minute

// A toolchain is one version of the go command.
type toolchain struct {
	dir             string   // where it runs
	env             []string // what selects it, if it is not the installed one
	version, goroot string
	setting         string // GOTOOLCHAIN
}

// chooseToolchain returns the Go that is to compile the engine. That is one that
// slim knows, if it is installed or Go may download it, and otherwise the installed one.
func chooseToolchain(dir string) (toolchain, error) {
	installed, err := findToolchain(dir)
	if err != nil || slim.Knows(installed.version) || installed.setting == "local" {
		return installed, err
	}
	wanted := slim.Toolchain
	if strings.HasSuffix(installed.setting, "path") { // Toolchains come only from the PATH.
		wanted += "+path"
	}
	if known, err := findToolchain(dir, "GOTOOLCHAIN="+wanted); err == nil {
		return known, nil
	}
	return installed, nil
}

func findToolchain(dir string, env ...string) (toolchain, error) {
	ctx, cancel := context.WithTimeout(context.Background(), downloadLimit)
	defer cancel()
	t := toolchain{dir: dir, env: env}
	out, err := t.run(ctx, nil, "env", "GOVERSION", "GOROOT", "GOTOOLCHAIN")
	if err != nil {
		return t, err
	}
	_, rest, _ := strings.Cut(string(out), "\n")
	t.goroot, t.setting, _ = strings.Cut(strings.TrimSpace(rest), "\n")
	t.version = strings.Fields(string(out))[0] // Experiments are listed after it.
	return t, nil
}

// command runs the go command and returns what it prints.
func (t toolchain) command(env []string, args ...string) ([]byte, error) {
	return t.run(context.Background(), env, args...)
}

func (t toolchain) run(ctx context.Context, env []string, args ...string) ([]byte, error) {
	var stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir, cmd.Env, cmd.Stderr = t.dir, slices.Concat(os.Environ(), t.env, env), &stderr
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("go %s: %w\n%s", strings.Join(args, " "), err, &stderr)
	}
	return out, nil
}

// compile builds a main package for WebAssembly, with nothing in it that
// depends on where or when it was built.
func (t toolchain) compile(pkg string, flags ...string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "nerode-build")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	out := filepath.Join(dir, "main.wasm")
	always := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-w -buildid=", "-o", out}
	if _, err := t.command(forWasm, slices.Concat(always, flags, []string{pkg})...); err != nil {
		return nil, err
	}
	return os.ReadFile(out)
}

// readFile reads a file under GOROOT.
func (t toolchain) readFile(name string) ([]byte, error) {
	return os.ReadFile(filepath.Join(t.goroot, filepath.FromSlash(name)))
}
