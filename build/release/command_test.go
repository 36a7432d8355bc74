package release

import (
	"archive/zip"
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"nerode/build/internal/bundle"
	"nerode/build/internal/chrome"
)

func TestTheTarballInstallsTheCommand(t *testing.T) {
	const endsInA = "start: p\nfinal: q\np a q\np b r\nq a q\nq b p\nr a q\nr b p\n"
	sample := func(kind string) []byte {
		data, err := os.ReadFile(chrome.Root("wasm/internal/assignment/testdata/week-3." + kind + ".json"))
		check(t, err)
		return data
	}
	var class bytes.Buffer
	z := zip.NewWriter(&class)
	check(t, z.AddFS(bundle.Site{"a.json": sample("answers")}.In("Иванов_4711_assignsubmission_file")))
	check(t, z.Close())
	dir := t.TempDir()
	check(t, bundle.Site{
		"package.json": []byte("{}"), "ends in a.txt": []byte(endsInA), "week.json": sample("teacher"),
		"class.zip": class.Bytes(), "submission/a.json": sample("answers"),
		"loads.cjs": []byte(`require("nerode"); console.log("loaded");`),
	}.Write(dir))
	run(t, dir, "npm", "install", "--offline", "--no-audit", "--no-fund", "--no-update-notifier",
		"--cache", t.TempDir(), packaged(t, ".tgz"))

	version := strings.TrimSuffix(strings.TrimPrefix(filepath.Base(packaged(t, ".tgz")), "nerode-"), ".tgz")
	for _, c := range []struct {
		line          string
		status        int
		output, notes string
	}{
		{`nerode --version`, 0, version + "\n", ""},
		{`node loads.cjs --help`, 0, "loaded\n", ""},
		{`nerode minimize --to jflap <"ends in a.txt" | nerode compare - "ends in a.txt"`, 0, "Equivalent.", ""},
		{`printf 'start: p\np a p' | nerode compare "ends in a.txt" -`, 1, "accepts “a”", "standard input: "},
		{`nerode convert missing.jff --to dot`, 2, "", "nerode: missing.jff: no such file or directory\n"},
		{`nerode snippet week.json`, 0, `<script src="nerode.js">`, ""},
		{`nerode mark week.json class.zip --to moodle`, 0, `Participant 4711,"Иванов",2.5,`, "Students: 1."},
		{`nerode mark week.json submission --to gradescope -o r.json && cat r.json`, 0, `"score": 2.5`, "Students: 1."},
	} {
		var output, notes strings.Builder
		cmd := exec.CommandContext(t.Context(), "sh", "-c", `PATH="$PWD/node_modules/.bin:$PATH"; `+c.line)
		cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &output, &notes
		if err := cmd.Run(); !errors.As(err, new(*exec.ExitError)) {
			check(t, err)
		}
		holds := func(got, want string) bool { return strings.Contains(got, want) && (got == "") == (want == "") }
		status := cmd.ProcessState.ExitCode()
		if status != c.status || !holds(output.String(), c.output) || !holds(notes.String(), c.notes) {
			t.Errorf("%s: status %d, output %q, notes %q", c.line, status, &output, &notes)
		}
	}
}
