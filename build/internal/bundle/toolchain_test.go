package bundle

import (
	"bytes"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nerode/build/internal/pack"
	"nerode/build/internal/slim"
	"nerode/build/internal/wasmfile/wasmtest"
)

// fakeGo answers `go env` as the version in INSTALLED does, and can switch to another only if ONLINE is set.
const fakeGo = `#!/bin/sh
case "$GOTOOLCHAIN" in
go*+path) exit 1 ;;
go*) [ -n "$ONLINE" ] && version=$GOTOOLCHAIN || exit 1 ;;
*) version=$INSTALLED ;;
esac
printf '%s\n' "$version" "/root of $version" "$GOTOOLCHAIN"
`

func TestTheEngineIsCompiledByAKnownGoWhereOneCanBeHad(t *testing.T) {
	bin := t.TempDir()
	if err := os.WriteFile(filepath.Join(bin, "go"), []byte(fakeGo), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", bin)
	for _, c := range []struct{ installed, setting, online, want string }{
		{"go1.26.1", "auto", "yes", "go1.26.1"},
		{"go1.27.0", "auto", "yes", slim.Toolchain},
		{"go1.27.0", "auto", "", "go1.27.0"},
		{"go1.27.0", "local", "yes", "go1.27.0"},
		{"go1.27.0", "path", "yes", "go1.27.0"},
	} {
		t.Setenv("INSTALLED", c.installed)
		t.Setenv("GOTOOLCHAIN", c.setting)
		t.Setenv("ONLINE", c.online)
		if got, err := chooseToolchain("."); err != nil || got.version != c.want || got.goroot != "/root of "+c.want {
			t.Errorf("%+v: got %+v, %v", c, got, err)
		}
	}
}

func TestWhatCannotBeSlimmedIsPackedWholeWithOneLine(t *testing.T) {
	file, module := wasmtest.Workout(t)
	whole, err := pack.Tight(module, nil)
	if err != nil {
		t.Fatal(err)
	}
	unreadable := []byte("a module of a later WebAssembly")
	var said bytes.Buffer
	log.SetOutput(&said)
	defer log.SetOutput(os.Stderr)
	for name, c := range map[string]struct {
		toolchain toolchain
		file      []byte
		want      []string
	}{
		"a later release": {toolchain{version: "go1.99.0"}, file, whole},
		"a failed check":  {toolchain{version: slim.Toolchain, goroot: t.TempDir()}, file, whole},
		"unknown code":    {toolchain{version: slim.Toolchain}, unreadable, pack.Loose(unreadable, nil)},
	} {
		said.Reset()
		if !slices.Equal(c.toolchain.packSmallest(c.file, nil), c.want) || strings.Count(said.String(), "\n") != 1 {
			t.Errorf("%s was packed in another way, with the message %q", name, &said)
		}
	}
}
