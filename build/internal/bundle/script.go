package bundle

import (
	"errors"
	"fmt"
	"os"
	"strings"

	esbuild "github.com/evanw/esbuild/pkg/api"
)

// A program is the script, which is a function, and the packed engine that it takes.
type program struct {
	function string
	pieces   []string
}

func (o Options) program() (program, error) {
	pieces, err := o.payload()
	if err != nil {
		return program{}, err
	}
	script, err := o.javaScript("js/main.js")
	// The function has a name so that the script can read its own text; see source in engine.js.
	return program{"(function nerodeScript(nerodePieces){" + script + "})", pieces}, err
}

// script returns the text of nerode.js.
func (p program) script() string {
	return p.function + `(["` + strings.Join(p.pieces, `","`) + "\"]);\n"
}

// html returns the program as it stands in index.html; see payload.js. Tools that tidy HTML leave a pre alone.
func (p program) html() string {
	const begin, end = "<template><pre>", "</pre></template>"
	return "<script>" + p.function + "()</script>" + begin + strings.Join(p.pieces, end+begin) + end
}

// javaScript bundles an ES module under site/ as ASCII that can stand in a script element.
func (o Options) javaScript(entry string) (string, error) {
	script, err := o.esbuild(esbuild.BuildOptions{
		EntryPoints: []string{o.source(entry)},
		Format:      esbuild.FormatIIFE,
		Target:      esbuild.ES2019, // so that a browser that is too old can still parse it, and say so
		External:    []string{"node:fs", "node:worker_threads"},
		Banner:      map[string]string{"js": `"use strict";`},
		LogOverride: map[string]esbuild.LogLevel{"commonjs-variable-in-esm": esbuild.LogLevelSilent},
		Plugins:     []esbuild.Plugin{{Name: "nerode", Setup: o.offerModules}},
	})
	// esbuild sees to "</script". After "<!--", HTML would overlook the element's real end.
	return strings.ReplaceAll(script, "<!--", `\x3c!--`), err
}

// esbuild runs one build, and treats its warnings as errors.
func (o Options) esbuild(build esbuild.BuildOptions) (string, error) {
	build.AbsWorkingDir, build.Bundle, build.LegalComments = o.Root, true, esbuild.LegalCommentsNone
	build.MinifyWhitespace, build.MinifySyntax, build.MinifyIdentifiers = true, true, !o.Dev
	result := esbuild.Build(build)
	if problems := append(result.Errors, result.Warnings...); len(problems) > 0 {
		return "", errors.New(strings.Join(esbuild.FormatMessages(problems, esbuild.FormatMessagesOptions{}), ""))
	}
	return string(result.OutputFiles[0].Contents), nil
}

// offerModules lets the sources import "nerode:…"; site/js/modules.d.ts lists what there is.
func (o Options) offerModules(build esbuild.PluginBuild) {
	resolve := func(args esbuild.OnResolveArgs) (esbuild.OnResolveResult, error) {
		return esbuild.OnResolveResult{Namespace: "nerode", Path: strings.TrimPrefix(args.Path, "nerode:")}, nil
	}
	load := func(args esbuild.OnLoadArgs) (esbuild.OnLoadResult, error) {
		content, err := o.module(args.Path)
		if args.Path == "go" {
			return esbuild.OnLoadResult{Contents: &content, Loader: esbuild.LoaderJS}, err
		}
		return esbuild.OnLoadResult{Contents: &content, Loader: esbuild.LoaderText}, err
	}
	build.OnResolve(esbuild.OnResolveOptions{Filter: "^nerode:"}, resolve)
	build.OnLoad(esbuild.OnLoadOptions{Filter: ".", Namespace: "nerode"}, load)
}

func (o Options) module(name string) (string, error) {
	switch name {
	case "worker", "expander":
		return o.javaScript("js/" + name + ".js")
	case "css":
		return o.styles()
	case "shell":
		shell, err := os.ReadFile(o.source("index.html"))
		return string(shell), err
	case "go":
		// Go's glue sets globals. Parameters of the same names keep them from the host page.
		glue, err := o.toolchain.readFile("lib/wasm/wasm_exec.js")
		return fmt.Sprintf("export default (globalThis, fs, setTimeout, TextDecoder, console) => {\n%s\nreturn new globalThis.Go();\n};", glue), err
	}
	return "", fmt.Errorf("there is no module nerode:%s", name)
}
