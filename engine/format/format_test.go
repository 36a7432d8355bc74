package format

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func projectFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile("../../" + path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// namesOf returns the sorted names of the formats that pass a test.
func namesOf(test func(Info) bool) (names []string) {
	for _, f := range Formats() {
		if test(f) {
			names = append(names, string(f.Name))
		}
	}
	slices.Sort(names)
	return names
}

func readable(f Info) bool { return f.Readable }
func writable(f Info) bool { return f.Writable }

// matches returns, in sorted order, what the group of a pattern matches in text.
func matches(pattern, text string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	slices.Sort(found)
	return slices.Compact(found)
}

func TestTheTypesListEveryFormat(t *testing.T) {
	types := projectFile(t, "site/nerode.d.ts")
	for name, test := range map[string]func(Info) bool{"ReadFormat": readable, "WriteFormat": writable} {
		_, union, _ := strings.Cut(types, "export type "+name+" =")
		union, _, _ = strings.Cut(union, ";")
		if got, want := matches(`"([^"]+)"`, union), namesOf(test); !slices.Equal(got, want) {
			t.Errorf("%s has %q, want %q", name, got, want)
		}
	}
}

func TestTheManualListsEveryFormat(t *testing.T) {
	var want strings.Builder
	for _, f := range Formats() {
		want.WriteString("| " + f.Title + " | `" + string(f.Name) + "` | `." + strings.Join(f.Extensions,
			"`, `.") + "` | ")
		want.WriteString(when(entryOf(f.Name).read != nil, "yes ") + "| " + when(f.Writable, "yes ") + "|\n")
	}
	if !strings.Contains(projectFile(t, "site/docs/formats.md"), "---|\n"+want.String()+"\n") {
		t.Errorf("formats.md needs a table with just these rows:\n%s", &want)
	}
}

func TestEveryReaderHasAFuzzTarget(t *testing.T) {
	targets := strings.ToLower(projectFile(t, "engine/format/fuzz_test.go"))
	for _, name := range namesOf(readable) {
		if !strings.Contains(targets, "func fuzz"+strings.ReplaceAll(name, "-", "")+"(") {
			t.Errorf("%s has no fuzz target", name)
		}
	}
}

func TestEveryEntryIsWhole(t *testing.T) {
	for _, e := range entries {
		if e.title == "" || e.extensions == "" || (e.write != nil) != (e.mediaType != "") {
			t.Errorf("%s lacks its title, its extensions or its media type", e.name)
		}
		if e.kind != KindTable && (e.read != nil) != (e.is != nil) {
			t.Errorf("%s must be both recognised and read, or neither", e.name)
		}
	}
}
