package bundle

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// addLicences adds the licences of Go, of each module that the engine links, and of the data that it learnt from.
func (o Options) addLicences(site Site) error {
	goLicence, err := o.goLicence()
	if err != nil {
		return err
	}
	notices := "Nerode's script and pages contain the following, each under its own licence.\n" +
		notice("Go", goLicence)
	modules, err := o.toolchain.command(forWasm, "list", "-deps", "-f",
		"{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}\n{{end}}{{end}}", "./wasm")
	if err != nil {
		return err
	}
	for _, module := range slices.Compact(slices.Sorted(strings.Lines(string(modules)))) {
		name, dir, _ := strings.Cut(strings.TrimSpace(module), "\t")
		if name == "" {
			continue
		}
		licence, err := os.ReadFile(filepath.Join(dir, "LICENSE"))
		if err != nil {
			return fmt.Errorf("the licence of %s: %w", name, err)
		}
		notices += notice(name, licence)
	}
	credit, err := os.ReadFile(filepath.Join(o.Root, "wasm/handwriting/NOTICE"))
	if err != nil {
		return err
	}
	site["THIRD-PARTY-LICENSES.txt"] = []byte(notices + notice("Handwriting data", credit))
	return nil
}

// goLicence allows for packagers who move the file out of GOROOT. The vendored packages have the same one.
func (o Options) goLicence() ([]byte, error) {
	if licence, err := o.toolchain.readFile("LICENSE"); err == nil {
		return licence, nil
	}
	return o.toolchain.readFile("src/vendor/golang.org/x/text/LICENSE")
}

func notice(name string, licence []byte) string {
	return fmt.Sprintf("\n\n%s\n%s\n\n%s", name, strings.Repeat("=", len(name)), licence)
}
