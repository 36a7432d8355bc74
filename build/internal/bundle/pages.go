package bundle

import (
	"fmt"
	"os"
	"strings"
	"unicode/utf8"
)

// starting says that the workbench cannot take input yet. Both go when the engine renders.
const starting = `<div class="nerode theme-auto starting" role="status">Starting…</div>`

// firstScreen are the style sheets that the workbench needs before the script brings them all.
var firstScreen = strings.Fields(
	"draw.css element.css figure.css minimal.css notes.css statusline.css why.css workbench.css")

// addPages fills in the pages' templates. The workbench is rendered natively
// by the same components, so the example shows before the engine has started.
func (o Options) addPages(site Site, p program) error {
	workbench, err := o.toolchain.command(nil, "run", "-trimpath", "./wasm")
	if err != nil {
		return err
	}
	styles, err := o.styles(firstScreen...)
	if err != nil {
		return err
	}
	shadow := "<style>" + styles + "</style>" + asASCII(starting+string(workbench))
	placeholders := strings.NewReplacer(
		"<!--nerode:prerender-->", `<template shadowrootmode="open">`+shadow+"</template>",
		"<!--nerode:script-->", p.html(),
	)
	for _, name := range []string{"index.html", "embed.html"} {
		template, err := os.ReadFile(o.source(name))
		if err != nil {
			return err
		}
		site[name] = []byte(placeholders.Replace(string(template)))
	}
	return nil
}

// asASCII writes other characters as references, since a browser reads a page of plain ASCII faster.
func asASCII(html string) string {
	var b strings.Builder
	for _, r := range html {
		if r < utf8.RuneSelf {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "&#%d;", r)
		}
	}
	return b.String()
}
