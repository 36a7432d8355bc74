package bundle

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var checkout = Options{Root: filepath.Join("..", "..", "..")}

func TestLessonsForTheSingleFile(t *testing.T) {
	o := Options{Root: t.TempDir()}
	source := "# *One* & all\n\nSee [two](02-b.md#part), [the manual](../docs/api.md) and [this](https://example.org/a.md).\n\n" +
		"## More\n\n<nerode-automaton regex=\"a*b*\">\n  * q  q\n</nerode-automaton>\n"
	if err := (Site{"site/lessons/01-a.md": []byte(source)}).Write(o.Root); err != nil {
		t.Fatal(err)
	}
	text, err := o.lessonsJSON()
	if err != nil {
		t.Fatal(err)
	}
	type lesson struct{ Name, Title, HTML string }
	var got []lesson
	if err := json.Unmarshal([]byte(text), &got); err != nil {
		t.Fatal(err)
	}
	want := []lesson{{"01-a", "One & all",
		`<p>See <a href="#lesson-02-b">two</a>, the manual and <a href="https://example.org/a.md">this</a>.</p>
<h2>More</h2>
<nerode-automaton regex="a*b*">
  * q  q
</nerode-automaton>
`}}
	if !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestTheManualStatesTheLimitsInForce(t *testing.T) {
	page, err := os.ReadFile(checkout.source("docs/limits.md"))
	if err != nil {
		t.Fatal(err)
	}
	rows := regexp.MustCompile("\\| ([0-9,]+) \\| `(\\w+)\\.(\\w+)` \\|").FindAllStringSubmatch(string(page), -1)
	if len(rows) == 0 {
		t.Fatal("no limits found")
	}
	for _, row := range rows {
		if got := constant(t, row[2], row[3]); got != strings.ReplaceAll(row[1], ",", "") {
			t.Errorf("%s.%s is %s, but the manual says %s", row[2], row[3], got, row[1])
		}
	}
}

// constant reads a constant from the source, since internal packages of wasm/ cannot be imported here.
func constant(t *testing.T, pkg, name string) string {
	t.Helper()
	for _, parent := range []string{"engine", "engine/format/internal", "wasm/internal", "wasm/internal/ui"} {
		paths, _ := filepath.Glob(filepath.Join(checkout.Root, parent, pkg, "*.go"))
		for _, path := range paths {
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
			if err != nil {
				t.Fatal(err)
			}
			for node := range ast.Preorder(file) {
				spec, ok := node.(*ast.ValueSpec)
				if !ok {
					continue
				}
				if i := slices.IndexFunc(spec.Names, func(id *ast.Ident) bool { return id.Name == name }); i >= 0 {
					value, err := types.Eval(token.NewFileSet(), nil, token.NoPos, types.ExprString(spec.Values[i]))
					if err != nil {
						t.Fatal(err)
					}
					return fmt.Sprint(value.Value)
				}
			}
		}
	}
	return "not declared"
}
