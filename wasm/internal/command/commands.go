package command

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/explain"
	"nerode/engine/format"
	"nerode/engine/language"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/snippet"
)

// commands is a function, so that the page does not build the list as it starts.
func commands() []command {
	from := option{name: "from", placeholder: "FORMAT", summary: "The format of the input, if it is not recognised:"}
	to := option{name: "to", placeholder: "FORMAT", summary: "The format of the output:"}
	for _, f := range format.Formats() {
		if f.Readable {
			from.choices = append(from.choices, string(f.Name))
		}
		if f.Writable {
			to.choices = append(to.choices, string(f.Name))
		}
	}
	method := option{name: "method", placeholder: "METHOD", summary: "The method that --explain follows:"}
	for _, m := range explain.MethodsFor(automaton.Acceptor, automaton.Mealy) {
		method.choices = append(method.choices, string(m))
	}
	return []command{{
		name: "convert", operands: "FILE --to FORMAT", most: 1, run: (*run).convert,
		summary: "Prints an automaton in another format.",
		options: []option{to, from, epsilonOption, outputOption},
	}, {
		name: "minimize", operands: "FILE", most: 1, run: (*run).minimize,
		summary: "Prints the minimal DFA or the reduced machine, as Nerode’s JSON unless --to says otherwise.",
		options: []option{
			to, {name: "partial", summary: "Leave out the dead state."},
			{name: "explain", summary: "Print the working as Markdown. With --to, it goes to standard error."},
			method, from, epsilonOption, outputOption,
		},
	}, {
		name: "compare", operands: "FILE FILE", fewest: 2, most: 2, run: (*run).compare,
		summary: "Exits with 0 if the two are equivalent, 1 if they are not, and 2 on an error.",
		options: []option{from, epsilonOption},
	}, {
		name: "snippet", operands: "FILE", most: 1, run: (*run).snippet,
		summary: "Prints the HTML that puts an automaton, an exercise or an assignment in a page.",
		options: []option{
			{name: "site", placeholder: "ADDRESS", summary: "The folder of nerode.js, if it is not beside the page."},
			from, outputOption,
		},
	}, {
		name: "mark", operands: "ASSIGNMENT FILES…", fewest: 2, most: math.MaxInt, run: (*run).mark,
		summary: "Marks files, folders and zips by an assignment or an exercise, and prints a gradebook.",
		options: []option{
			{"to", "FORMAT", "The gradebook’s format. For gradescope, all the files are one student’s:",
				[]string{"csv", "moodle", "canvas", "gradescope"}},
			epsilonOption, outputOption,
		},
	}}
}

func (r *run) epsilon() string { return cmp.Or(r.values[epsilonOption.name], "ε") }

// write returns a in the format that --to names.
func (r *run) write(a *automaton.Automaton) (string, error) {
	to := cmp.Or(format.Format(r.values["to"]), format.Nerode)
	out, err := format.Write(a, format.WriteOptions{Format: to, Epsilon: r.epsilon()}, r.monitor)
	if err != nil {
		return "", err
	}
	for _, note := range out.Notes {
		r.note("%s", note)
	}
	return out.Text, nil
}

func (r *run) convert() (string, error) {
	if !r.has("to") {
		return "", usage("convert needs --to, as in --to dot. See nerode convert --help.")
	}
	a, err := r.automaton(r.file())
	if err != nil {
		return "", err
	}
	return r.write(a)
}

func (r *run) minimize() (string, error) {
	a, err := r.automaton(r.file())
	if err != nil {
		return "", err
	}
	if r.has("explain") {
		working, err := r.working(a)
		if err != nil || !r.has("to") {
			return working, aboutFile(r.file(), err)
		}
		r.clearProgress()
		r.Note(working)
	}
	minimal, err := language.Minimize(a, !r.has("partial"), r.monitor)
	if err != nil {
		return "", aboutFile(r.file(), err)
	}
	if minimal.Incomplete {
		r.note("Some moves or outputs are not specified. Only safe merges were made, so a smaller cover may exist.")
	}
	return r.write(minimal.Automaton)
}

func (r *run) working(a *automaton.Automaton) (string, error) {
	w, err := explain.Work(a, explain.Options{Method: explain.Method(r.values["method"])}, r.monitor)
	if err != nil {
		return "", err
	}
	sheet, err := w.Sheet(r.monitor)
	if err != nil {
		return "", err
	}
	return sheet.Markdown(r.epsilon()), nil
}

func (r *run) compare() (string, error) {
	var sides [2]*automaton.Automaton
	for i, path := range r.operands {
		var err error
		if sides[i], err = r.automaton(path); err != nil {
			return "", err
		}
	}
	witness, err := language.Compare(sides[0], sides[1], r.monitor)
	if err != nil || witness == nil {
		return "Equivalent.\n", err
	}
	r.status = different
	if sides[0].IsMachine() {
		return fmt.Sprintf("Not equivalent: on “%s”, %s gives “%s”, and %s gives “%s”.\n",
			witness.Word.Format(r.epsilon()), displayName(r.operands[0]), showOutputs(witness.Outputs[0]),
			displayName(r.operands[1]), showOutputs(witness.Outputs[1])), nil
	}
	accepts, rejects := r.operands[0], r.operands[1]
	if !witness.First {
		accepts, rejects = rejects, accepts
	}
	return fmt.Sprintf("Not equivalent: %s accepts “%s”, and %s does not.\n",
		displayName(accepts), witness.Word.Format(r.epsilon()), displayName(rejects)), nil
}

func showOutputs(outputs []string) string {
	shown := make([]string, len(outputs))
	for i, output := range outputs {
		shown[i] = automaton.ShowOutput(output)
	}
	return strings.Join(shown, " ")
}

func (r *run) snippet() (string, error) {
	data, err := r.load(r.file())
	if err != nil {
		return "", err
	}
	options := snippet.Options{Attributes: snippet.Exercise}
	if r.has("site") {
		options.Site = strings.TrimSuffix(r.values["site"], "/") + "/"
	}
	if exercise.Is(data) || assignment.Is(data) {
		data, err = r.forStudents(data)
		err = aboutFile(r.file(), err)
	} else {
		options.Attributes = snippet.Figure
		data, err = r.asDocument(data)
	}
	if err != nil {
		return "", err
	}
	html, err := snippet.Script(data, options)
	return html + "\n", aboutFile(r.file(), err)
}

// forStudents checks an exercise or an assignment. Of an assignment it returns the handout.
func (r *run) forStudents(data []byte) ([]byte, error) {
	a, err := r.parseAssignment(data)
	if err != nil {
		return nil, err
	}
	handout, err := a.Handout(r.monitor)
	switch {
	case err != nil:
		return nil, err
	case assignment.Is(data):
		return handout.JSON(), nil
	}
	return a.Problems[0].Pool[0].JSON(), nil
}

func (r *run) asDocument(data []byte) ([]byte, error) {
	a, err := r.parseAutomaton(r.file(), data)
	if err != nil {
		return nil, err
	}
	text, err := r.write(a)
	return []byte(text), err
}
