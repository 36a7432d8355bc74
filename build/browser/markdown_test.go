package browser

import (
	"fmt"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"nerode/build/internal/chrome"
	"nerode/engine/automaton"
)

const (
	markdownIt = `import markdownIt from "markdown-it";
		import { readFileSync } from "node:fs";
		console.log(markdownIt({ html: true, typographer: true, linkify: true }).render(readFileSync(0, "utf8")));`
	mdx = `import { evaluate } from "@mdx-js/mdx";
		import { readFileSync } from "node:fs";
		import { renderToStaticMarkup } from "react-dom/server";
		import * as runtime from "react/jsx-runtime";
		console.log(renderToStaticMarkup((await evaluate(readFileSync(0, "utf8"), runtime)).default({})));`
	// Debian installs its Python packages for this interpreter alone.
	python = "/usr/bin/python3"
)

// A generator turns Markdown on its standard input into HTML.
type generator struct {
	name    string
	command []string
}

var generators = []generator{
	{"markdown-it", []string{"node", "--input-type=module", "--eval", markdownIt}},
	{"MDX", []string{"node", "--input-type=module", "--eval", mdx}},
	{"pandoc", []string{"pandoc", "--from=markdown", "--to=html"}},
	{"Python-Markdown", []string{python, "-m", "markdown", "-x", "extra", "-x", "smarty"}},
}

func (g generator) run(markdown string) (string, error) {
	cmd := exec.Command(g.command[0], g.command[1:]...)
	cmd.Dir, cmd.Stdin = chrome.Root("build"), strings.NewReader(markdown)
	html, err := cmd.Output()
	return string(html), err
}

// A heading begins a section of its own, so that an element that is left open takes in no other.
var heading = regexp.MustCompile(`<h1.*?</h1>`)

// forEachGenerator runs a test with a function that publishes Markdown beside nerode.js, and opens it.
func forEachGenerator(t *testing.T, test func(t *testing.T, name string, publish func(string) *chrome.Page)) {
	for _, g := range generators {
		t.Run(g.name, func(t *testing.T) {
			if _, err := g.run("text"); err != nil {
				t.Skipf("no %s (%v): run npm ci in build/, and sudo apt-get install pandoc python3-markdown",
					g.name, err)
			}
			p := chrome.New(t)
			test(t, g.name, func(markdown string) *chrome.Page {
				t.Helper()
				html, err := g.run(markdown)
				if err != nil {
					t.Fatalf("%v, for:\n%s", err, markdown)
				}
				html = "<section>" + heading.ReplaceAllString(html, "</section><section>")
				page := embedPage(`<meta charset="utf-8">`, html)
				p.Go(chrome.Serve(t, map[string]string{"week.html": page}) + "week.html")
				p.Eval(`Promise.all($$("nerode-automaton").map((e) => e.ready))`, nil)
				return p
			})
		})
	}
}

// starryExercise has the stars that Markdown takes as emphasis.
const starryExercise = `{"nerodeExercise": 1, "task": "build", "prompt": "Draw it -- it's a long sentence, so that ` +
	`pandoc breaks its line.", "reference": {"regex": "a*ba*b(a+b)*", "syntax": "textbook"}}`

// wantStarsKept answers the first element's exercise for two b's or more, which must be right.
func wantStarsKept(p *chrome.Page) {
	p.Eval(`element.automaton = (await (await Nerode.load()).read("a b\n>p p q\nq q r\n*r r r")).automaton`, nil)
	p.Eval(`element.addEventListener("result", (event) => (window.result = event.detail))`, nil)
	p.Click("text=Check")
	p.Wait("window.result?.correct")
}

// snippets returns what Share → Embed gives for a file: the script, and the frame.
func snippets(t *testing.T, file string) (script, frame string) {
	p := chrome.Workbench(t)
	p.Paste(file)
	p.Click("text=Share")
	p.Click(".item >> has=Embed")
	script = chrome.Value[string](p, `$(".share-snippet").value`)
	p.Click("text=Frame, where scripts are stripped")
	return script, chrome.Value[string](p, `$(".share-snippet").value`)
}

func TestMarkdownLeavesSnippetsAlone(t *testing.T) {
	const title = "*a* _b_ `c` [d](e) {{f}} $g$ \\h \"i\" -- <j> & λ"
	figure, frame := snippets(t, fmt.Sprintf(`{"nerode": 1, "title": %q, "states": [{"name": %[1]q, "start": true}],
		"transitions": []}`, title))
	exercise, _ := snippets(t, starryExercise)
	forEachGenerator(t, func(t *testing.T, _ string, publish func(string) *chrome.Page) {
		p := publish("# Week 1\n\n" + exercise + "\n\nSome *text*.\n\n" + figure + "\n\n" + frame + "\n\nThe end.\n")
		wantStarsKept(p)
		got := chrome.Value[[]string](p, `[$$("nerode-automaton")[1].automaton.states[0].name, $("iframe").title]`)
		got = append(got, p.Frame("iframe").Ready().Automaton().States[0].Name)
		if got[0] != title || got[1] != title || got[2] != title {
			t.Errorf("the figure's state, the frame's title and its state are %q", got)
		}
	})
}

func inElement(attributes, text string) string {
	return "\n\n<nerode-automaton " + attributes + ">" + text + "</nerode-automaton>\n\nThe end.\n"
}

// markedTable has the signs of a quotation, a list and emphasis.
const markedTable = "      a  b\n>  p  q  r\n*  q  q  r\n\n*r    r  s\n*s    s  s\n"

const markedOutline = ">p *q *r *s; p a q; p b r; q a q; q b r; r a r; r b s; s a s; s b s"

func TestMarkdownFenceIsReadAsTheText(t *testing.T) {
	forEachGenerator(t, func(t *testing.T, _ string, publish func(string) *chrome.Page) {
		p := publish(embedScript + inElement("", "\n\n```json\n"+starryExercise+"\n```\n\n") +
			inElement("bare", "\n\n```\n"+markedTable+"```\n\n") + inElement("bare", ""))
		wantStarsKept(p)
		p.Wait(`$$("nerode-automaton").slice(1).map((e) => e.automaton.states.length).join() === "4,6"`)
		p.WaitCount("body > pre, .sourceCode, .notice", 0)
		p.WaitCount("text=The end.", 3)
	})
}

func TestMarkdownStarsAndQuotesAreRestored(t *testing.T) {
	forEachGenerator(t, func(t *testing.T, name string, publish func(string) *chrome.Page) {
		if name == "MDX" {
			t.Skip("MDX takes JSON for JavaScript, and does not compile it")
		}
		wantStarsKept(publish(embedScript + inElement("", starryExercise)))
	})
}

func TestMarkdownNeverChangesTextInSilence(t *testing.T) {
	const moves = "start: p\nfinal: q r s\n\np a q\np b r\nq a q\nq b r\n\nr a r\nr b s\ns a s\ns b s\n"
	const pipes = "| | a | b |\n|-|-|-|\n| → p | q | r |\n| *q | q | r |\n| *r | r | s |\n| *s | s | s |\n"
	closed := func(text string) string { return strings.ReplaceAll(text, "\n\n", "\n") }
	indented := "    " + strings.ReplaceAll(closed(markedTable), "\n", "\n    ")
	texts := []string{
		"\n" + markedTable, "\n" + closed(markedTable), "\n\n" + markedTable + "\n", "\n\n" + closed(markedTable),
		"\n" + moves, "\n" + closed(moves), "\n\n" + closed(moves), "\n\n" + moves + "\n",
		"\n" + pipes, "\n\n" + pipes + "\n", "\n" + strings.TrimRight(indented, " "),
		"\n```\n" + closed(markedTable) + "```\n",
	}
	forEachGenerator(t, func(t *testing.T, _ string, publish func(string) *chrome.Page) {
		page := embedScript
		for _, text := range texts {
			page += "\n\n# Next" + inElement("bare", text)
		}
		shown := chrome.Value[[]struct {
			Automaton automaton.Document
			Notices   string
		}](publish(page), `$$("nerode-automaton").map((e) => ({
			automaton: e.automaton, notices: e.shadowRoot.querySelector(".notices").textContent,
		}))`)
		if len(shown) != len(texts) {
			t.Fatalf("the page has %d elements", len(shown))
		}
		for i, s := range shown {
			a, err := s.Automaton.Automaton()
			if err != nil {
				t.Fatal(err)
			}
			isRight, isExample := drawOutline(a) == markedOutline && s.Notices == "", len(a.States) == 6
			if isExample || !isRight && !strings.Contains(s.Notices, "Markdown") {
				t.Errorf("%q is read as %q, with the notices %q", texts[i], drawOutline(a), s.Notices)
			}
		}
	})
}
