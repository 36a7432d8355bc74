package workspace

import "slices"

// The parts that an element can show, as its attributes name them.
const (
	EditorPane  = "editor"
	MinimalPane = "minimal"

	DrawTab  = "draw"
	TableTab = "table"
	RegexTab = "regex"

	WhyPanel      = "why"
	WordsPanel    = "words"
	ComparePanel  = "compare"
	LanguagePanel = "language"
	PracticePanel = "practice"
	TeachPanel    = "teach"

	Toolbar = "toolbar"
)

// Options are the choices of the page's author. The zero value is the whole workbench, embedded in someone else's
// page.
type Options struct {
	// Hidden lists the parts that are left out.
	Hidden   []string
	ReadOnly bool
	// Bare leaves out all but the drawings: no frames, bars or status lines.
	Bare bool
	// Page says that the element is the whole page, so it may take the wheel and the keys at any time.
	Page bool
	// Assigned says that the exercise is the page's own, so there is no leaving it.
	Assigned bool
	// Resume is the work that a course system kept, if the element has that attribute.
	Resume *string
	// Words are the first lines of the Test words panel.
	Words string
	// Language opens that panel on the table of prefixes: for the drawing, or for the classic language of this name.
	Language string
	// Defaults are the settings until the user changes them.
	Defaults map[string]string
}

// Shows reports whether a part is on show. An exercise hides those that would answer it,
// and a machine those that are about a language.
func (w *Workspace) Shows(part string) bool {
	revealing := []string{MinimalPane, RegexTab, WhyPanel, ComparePanel, LanguagePanel, PracticePanel, TeachPanel}
	if w.Concealed && slices.Contains(revealing, part) {
		return false
	}
	if isAboutLanguage := part == RegexTab || part == LanguagePanel; isAboutLanguage && w.IsMachine() {
		return false
	}
	return !slices.Contains(w.Options.Hidden, part) && !slices.Contains(w.Withheld, part)
}
