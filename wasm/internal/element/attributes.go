package element

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"nerode/engine/automaton"
	"nerode/engine/explain"
	"nerode/engine/regex"
	"nerode/wasm/internal/ui/expression"
	"nerode/wasm/internal/ui/notes"
	"nerode/wasm/internal/ui/prefixes"
	"nerode/wasm/internal/workspace"
)

// Attributes are an element's HTML attributes. site/docs/embedding.md says what each means.
type Attributes map[string]string

// ParseAttributes reads names and values that take turns, separated by NUL, which HTML cannot hold.
func ParseAttributes(list string) Attributes {
	attributes, fields := Attributes{}, strings.Split(list, "\x00")
	for ; len(fields) >= 2; fields = fields[2:] {
		attributes[fields[0]] = fields[1]
	}
	return attributes
}

// flag also understands "false", which HTML does not, but which people write.
func (a Attributes) flag(name string) bool {
	value, present := a[name]
	return present && value != "false"
}

// An attributeParser turns attributes into options, and collects what it could not understand.
type attributeParser struct {
	Attributes
	options  workspace.Options
	mistakes []workspace.Notice
}

func (a Attributes) read() (workspace.Options, []workspace.Notice) {
	r := attributeParser{Attributes: a, options: workspace.Options{
		ReadOnly: a.flag("readonly"), Bare: a.flag("bare"), Page: a.flag("page"),
		Words: strings.ReplaceAll(a["words"], ";", "\n"), Defaults: map[string]string{},
	}}
	if work, ok := a["resume"]; ok {
		r.options.Resume = &work
	}
	r.parts("panes", 1, workspace.EditorPane, workspace.MinimalPane)
	r.parts("tabs", 1, workspace.DrawTab, workspace.TableTab, workspace.RegexTab)
	r.parts("panels", 0, workspace.WhyPanel, workspace.WordsPanel, workspace.ComparePanel,
		workspace.LanguagePanel, workspace.PracticePanel, workspace.TeachPanel)
	if toolbar := a["toolbar"]; toolbar == "none" || toolbar == "false" || r.options.Bare {
		r.options.Hidden = append(r.options.Hidden, workspace.Toolbar)
	}
	var methods []string
	for _, m := range explain.MethodsFor(automaton.Acceptor, automaton.Mealy) {
		methods = append(methods, string(m))
	}
	r.setting(workspace.MethodSetting, methods...)
	for _, n := range notes.Notations() {
		r.setting(n.Setting, n.Values()...)
	}
	r.setting(workspace.ThemeSetting, "light", "dark", "auto")
	r.setting(workspace.EpsilonSetting, "ε", "λ", "Λ")
	r.setting(workspace.DeadSetting, "shown", "hidden")
	r.check("syntax", a["syntax"], string(regex.Textbook), string(regex.POSIX))
	languages := []string{"drawing"}
	for _, c := range prefixes.Classics {
		languages = append(languages, c.Name)
	}
	if r.check("language", a["language"], languages...) {
		r.options.Language = a["language"]
	}
	return r.options, r.mistakes
}

// parts hides those that an attribute does not list. Without it, a bare figure keeps the first few.
func (r *attributeParser) parts(attribute string, keptIfBare int, all ...string) {
	shown := all
	if list, ok := r.Attributes[attribute]; ok {
		shown = strings.FieldsFunc(strings.ToLower(list), func(c rune) bool { return c == ',' || unicode.IsSpace(c) })
	} else if r.options.Bare {
		shown = all[:keptIfBare]
	}
	for _, part := range shown {
		r.check(attribute, part, append(slices.Clip(all), "none")...)
	}
	for _, part := range all {
		if !slices.Contains(shown, part) {
			r.options.Hidden = append(r.options.Hidden, part)
		}
	}
}

func (r *attributeParser) setting(name string, values ...string) {
	if value := r.Attributes[name]; r.check(name, value, values...) {
		r.options.Defaults[name] = value
	}
}

func (r *attributeParser) check(attribute, value string, allowed ...string) bool {
	if value == "" || slices.Contains(allowed, value) {
		return true
	}
	r.mistakes = append(r.mistakes, workspace.Notice{
		Error: true,
		Text: fmt.Sprintf("The attribute “%s” has %s, which is not one of: %s.",
			attribute, automaton.Quote(value), strings.Join(allowed, ", ")),
	})
	return false
}

func (a Attributes) regex() expression.Request {
	return expression.Request{
		Text: a["regex"], Syntax: regex.Syntax(a["syntax"]), Alphabet: a["alphabet"], Epsilon: a["epsilon"],
	}
}
