package api

import (
	"flag"
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const listFile = "engine.txt"

var add = flag.Bool("add", false, "add the new exported names to "+listFile)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestTheEngineExportsWhatIsListed(t *testing.T) {
	list, err := os.ReadFile(listFile)
	check(t, err)
	listed := strings.FieldsFunc(string(list), func(r rune) bool { return r == '\n' || r == '\r' })
	var exported []string
	for _, pkg := range publicPackages(t) {
		exported = append(exported, describe(pkg)...)
	}

	for _, line := range missingFrom(exported, listed) {
		t.Errorf("this has gone or changed, and programs rely on it:\n\t%s", line)
	}
	unlisted := missingFrom(listed, exported)
	if *add {
		all := slices.Sorted(slices.Values(append(listed, unlisted...)))
		check(t, os.WriteFile(listFile, []byte(strings.Join(all, "\n")+"\n"), 0o644))
		return
	}
	for _, line := range unlisted {
		t.Errorf("this is not listed; unexport it, or run go test ./build/api -add:\n\t%s", line)
	}
}

func TestEveryKindOfDeclarationIsDescribed(t *testing.T) {
	const source = `package p
		const Limit = 3
		var Default Table
		type Table struct { Rows []int ` + "`json:\"rows\"`" + `; hidden int; inner }
		type inner struct { Promoted bool }
		func (inner) Close() {}
		func (t *Table) Grow(by int, more ...string) (size int, err error) { return }
		type Monitor interface { Stop() bool }
		type Name = string
		func First[T any](all []T) T { return all[0] }
		func hidden() {}`
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "p.go", source, 0)
	check(t, err)
	pkg, err := new(types.Config).Check("nerode/engine/p", files, []*ast.File{file}, nil)
	check(t, err)
	want := []string{
		"p: const Limit untyped int = 3",
		"p: field Table.Promoted bool",
		`p: field Table.Rows []int json:"rows"`,
		"p: func First[T any]([]T) T",
		"p: method (*Table) Grow(int, ...string) (int, error)",
		"p: method (Table) Close()",
		"p: type Monitor interface{Stop() bool}",
		"p: type Name = string",
		"p: type Table struct",
		"p: var Default Table",
	}
	if got := slices.Sorted(slices.Values(describe(pkg))); !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func missingFrom(have, want []string) []string {
	return slices.DeleteFunc(slices.Clone(want), func(line string) bool { return slices.Contains(have, line) })
}

// publicPackages loads the packages of the engine that are not internal, from the compiler's export data.
func publicPackages(t *testing.T) []*types.Package {
	list := exec.CommandContext(t.Context(), "go", "list", "-trimpath", "-export",
		"-f", "{{.ImportPath}} {{.Export}}", "nerode/engine/...")
	list.Stderr = os.Stderr
	out, err := list.Output()
	check(t, err)
	exportData := map[string]string{}
	for line := range strings.Lines(string(out)) {
		if path, file, _ := strings.Cut(strings.TrimSpace(line), " "); !strings.Contains(path, "/internal") {
			exportData[path] = file
		}
	}
	open := func(path string) (io.ReadCloser, error) { return os.Open(exportData[path]) }
	loader := importer.ForCompiler(token.NewFileSet(), "gc", open)
	var packages []*types.Package
	for _, path := range slices.Sorted(maps.Keys(exportData)) {
		pkg, err := loader.Import(path)
		check(t, err)
		packages = append(packages, pkg)
	}
	return packages
}

// A description is the lines for one package.
type description struct {
	pkg   *types.Package
	lines []string
}

// describe returns a line for each exported name of a package, fields and methods included.
func describe(pkg *types.Package) []string {
	d := &description{pkg: pkg}
	for _, name := range slices.DeleteFunc(pkg.Scope().Names(),
		func(name string) bool { return !token.IsExported(name) }) {
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			d.add("const %s %s = %s", name, d.spell(object.Type()), object.Val())
		case *types.Var:
			d.add("var %s %s", name, d.spell(object.Type()))
		case *types.Func:
			d.add("func %s%s", name, strings.TrimPrefix(d.spell(object.Type()), "func"))
		case *types.TypeName:
			d.addType(object)
		}
	}
	return d.lines
}

func (d *description) add(format string, args ...any) {
	line := strings.TrimPrefix(d.pkg.Path(), "nerode/engine/") + ": " + fmt.Sprintf(format, args...)
	d.lines = append(d.lines, strings.TrimSpace(line))
}

func (d *description) addType(object *types.TypeName) {
	name, t := object.Name(), object.Type()
	fields, isStruct := t.Underlying().(*types.Struct)
	switch {
	case object.IsAlias():
		d.add("type %s = %s", name, d.spell(types.Unalias(t)))
	case isStruct:
		d.add("type %s struct", name)
	default:
		d.add("type %s %s", name, d.spell(t.Underlying()))
	}
	if isStruct {
		d.addFields(name, fields)
	}
	onValue := types.NewMethodSet(t)
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		receiver := name
		if onValue.Lookup(d.pkg, method.Obj().Name()) == nil {
			receiver = "*" + name
		}
		if method.Obj().Exported() {
			signature := strings.TrimPrefix(d.spell(method.Type()), "func")
			d.add("method (%s) %s%s", receiver, method.Obj().Name(), signature)
		}
	}
}

func (d *description) addFields(owner string, fields *types.Struct) {
	for i := range fields.NumFields() {
		field := fields.Field(i)
		if field.Exported() {
			d.add("field %s.%s %s %s", owner, field.Name(), d.spell(field.Type()), fields.Tag(i))
		} else if inner, ok := field.Type().Underlying().(*types.Struct); ok && field.Embedded() {
			d.addFields(owner, inner)
		}
	}
}

// spell writes a type without the names of its parameters, which no caller depends on.
func (d *description) spell(t types.Type) string {
	signature, ok := t.(*types.Signature)
	if !ok {
		return types.TypeString(t, func(pkg *types.Package) string {
			if pkg == d.pkg {
				return ""
			}
			return pkg.Name()
		})
	}
	text := "func"
	if signature.TypeParams().Len() > 0 {
		var parameters []string
		for p := range signature.TypeParams().TypeParams() {
			parameters = append(parameters, d.spell(p)+" "+d.spell(p.Constraint()))
		}
		text += "[" + strings.Join(parameters, ", ") + "]"
	}
	parameters, results := d.spellEach(signature.Params()), d.spellEach(signature.Results())
	if last := len(parameters) - 1; signature.Variadic() {
		parameters[last] = "..." + strings.TrimPrefix(parameters[last], "[]")
	}
	text += "(" + strings.Join(parameters, ", ") + ") "
	if len(results) > 1 {
		return text + "(" + strings.Join(results, ", ") + ")"
	}
	return strings.TrimSpace(text + strings.Join(results, ""))
}

func (d *description) spellEach(variables *types.Tuple) []string {
	var spelled []string
	for v := range variables.Variables() {
		spelled = append(spelled, d.spell(v.Type()))
	}
	return spelled
}
