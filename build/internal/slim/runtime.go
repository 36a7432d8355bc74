package slim

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"strings"
)

// assumed lists the declarations of Go's runtime that positions.go mirrors. Each
// has the beginning of what [summarize] must say of it.
var assumed = []struct{ file, name, summary string }{
	{"runtime/symtab.go", "moduledata", "sys.NotInHeap, pcHeader *pcHeader, funcnametab []byte, cutab []uint32, " +
		"filetab pctab pclntable []byte, ftab []functab, findfunctab minpc maxpc text etext " +
		"noptrdata enoptrdata data edata bss ebss noptrbss enoptrbss covctrs ecovctrs end gcdata gcbss types etypes " +
		"rodata gofunc epclntab uintptr,"},
	{"runtime/symtab.go", "functab", "entryoff funcoff uint32."},
	{"runtime/runtime2.go", "_func", "sys.NotInHeap, entryOff uint32, nameOff args int32, " +
		"deferreturn pcsp pcfile pcln npcdata cuOffset uint32, startLine int32, funcID abi.FuncID, " +
		"flag abi.FuncFlag, _ [1]byte, nfuncdata uint8."},
	{"runtime/symtabinl.go", "inlinedCall", "funcID abi.FuncID, _ [3]byte, nameOff parentPc startLine int32."},
	{"internal/abi/symtab.go", "PCDATA_UnsafePoint", "PCDATA_UnsafePoint=0, PCDATA_StackMapIndex=1, " +
		"PCDATA_InlTreeIndex=2, PCDATA_ArgLiveIndex=3, PCDATA_PanicBounds=4, FUNCDATA_ArgsPointerMaps=0, " +
		"FUNCDATA_LocalsPointerMaps=1, FUNCDATA_StackObjects=2, FUNCDATA_InlTree=3, FUNCDATA_OpenCodedDeferInfo=4, " +
		"FUNCDATA_ArgInfo=5, FUNCDATA_ArgLiveInfo=6,"},
}

// checkRuntime compares the assumed declarations with the source of a toolchain.
func checkRuntime(goroot fs.FS) error {
	for _, want := range assumed {
		source, err := fs.ReadFile(goroot, "src/"+want.file)
		if err != nil {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), want.file, source, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		if !strings.HasPrefix(summarize(file, want.name), want.summary) {
			return fmt.Errorf("%s in %s has changed", want.name, want.file)
		}
	}
	return nil
}

// summarize describes the struct that has this name, or the group of constants that begins with it.
func summarize(file *ast.File, name string) string {
	for _, declaration := range file.Decls {
		group, ok := declaration.(*ast.GenDecl)
		if !ok || len(group.Specs) == 0 {
			continue
		}
		switch first := group.Specs[0].(type) {
		case *ast.TypeSpec:
			if fields, ok := first.Type.(*ast.StructType); ok && first.Name.Name == name {
				return summarizeFields(fields.Fields.List)
			}
		case *ast.ValueSpec:
			if first.Names[0].Name == name {
				return summarizeConstants(group.Specs)
			}
		}
	}
	return ""
}

// summarizeFields names a type once for each run of fields that have it: "a b int, c bool."
func summarizeFields(fields []*ast.Field) string {
	var summary string
	for i, field := range fields {
		for _, name := range field.Names {
			summary += name.Name + " "
		}
		if t := types.ExprString(field.Type); i == len(fields)-1 {
			summary += t + "."
		} else if t != types.ExprString(fields[i+1].Type) {
			summary += t + ", "
		}
	}
	return summary
}

func summarizeConstants(specs []ast.Spec) string {
	var summary string
	for _, spec := range specs {
		constant := spec.(*ast.ValueSpec)
		for i, value := range constant.Values {
			summary += constant.Names[i].Name + "=" + types.ExprString(value) + ", "
		}
	}
	return summary
}
