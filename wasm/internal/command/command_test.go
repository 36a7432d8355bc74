package command

import (
	"io/fs"
	"os"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/format"
	"nerode/engine/language"
	"nerode/wasm/internal/link"
	"nerode/wasm/internal/zip"
)

const (
	endsInA      = "start: p\nfinal: q\np a q\np b p\nq a q\nq b p"
	endsInATwice = "start: p\nfinal: q\np a q\np b r\nq a q\nq b p\nr a q\nr b p"
	onlyA        = "start: p\nfinal: q\np a q"
	oneExercise  = `{"nerodeExercise":1,"prompt":"","task":"build","reference":{"regex":"[ab]*a","syntax":"posix"}}`
)

// A disk is a [System] in memory. Its file "-" is standard input.
type disk struct {
	fstest.MapFS
	written map[string]string
	notes   string
}

func (d *disk) Size(path string) (int, error) {
	info, err := d.Stat(path)
	if err != nil || info.IsDir() {
		return -1, err
	}
	return int(info.Size()), nil
}

func (d *disk) List(path string) (names []string, err error) {
	entries, err := fs.ReadDir(d, path)
	for _, e := range entries {
		names = append(names, e.Name())
	}
	return names, err
}

func (d *disk) Read(path string) ([]byte, error) { return d.ReadFile(path) }
func (d *disk) Note(text string)                 { d.notes += text }

func (d *disk) Write(path string, data []byte) error {
	d.written[path] = string(data)
	return nil
}

func nerode(t *testing.T, line string) (status int, d *disk) {
	t.Helper()
	d = &disk{MapFS: fstest.MapFS{}, written: map[string]string{}}
	for name, content := range map[string]string{
		"-": endsInATwice, "two.txt": endsInA, "a.txt": onlyA, "guess.txt": "p a q", "broken.dot": "digraph {",
		"e.json": oneExercise, "class/ada.txt": endsInA, "class/bob/x.txt": "\x1b[2J", "class/.git/HEAD": "",
		"m.kiss": ".i 1\n.o 1\n- a b 0\n- b a 0", "n.kiss": ".i 1\n.o 1\n- a b 0\n- b b 1",
		"o.kiss": ".i 1\n.o 1\n0 a a -", "m.txt": "State 0 1\n->A A/0 A/0",
		"moodle.zip": string(zip.Write(zip.File{Name: "Cy_9_assignsubmission_file/x.txt", Data: []byte(endsInA)})),
	} {
		d.MapFS[name] = &fstest.MapFile{Data: []byte(content)}
	}
	for _, kind := range []string{"teacher", "handout", "answers"} {
		data, err := os.ReadFile("../assignment/testdata/week-3." + kind + ".json")
		if err != nil {
			t.Fatal(err)
		}
		d.MapFS[kind+".json"] = &fstest.MapFile{Data: data}
	}
	return Run(strings.Fields(line), Environment{System: d, Version: "1.2.3"}), d
}

func TestCommands(t *testing.T) {
	for _, c := range []struct {
		line          string
		status        int
		output, notes string
	}{
		{"--version", 0, "1.2.3\n", ""},
		{"--help", 0, "nerode mark ASSIGNMENT FILES…", ""},
		{"help convert", 0, "jflap", ""},
		{"minimize nothing -h", 0, "--explain", ""},
		{"", 2, "", "nerode convert"},
		{"minimise", 2, "", "no command “minimise”"},
		{"convert --to=dot -- two.txt", 0, "digraph", ""},
		{"convert guess.txt --to dot", 0, "digraph", "guess.txt: "},
		{"convert two.txt", 2, "", "needs --to"},
		{"convert two.txt --to", 2, "", "must be one of"},
		{"convert two.txt --too dot", 2, "", "no option “--too”"},
		{"convert broken.dot --to dot", 2, "", "broken.dot: Line 1"},
		{"convert class --to dot", 2, "", "is a folder"},
		{"convert missing --to dot", 2, "", "missing: "},
		{"minimize --to dot", 0, "p,r", ""},
		{"minimize - --explain --method hopcroft", 0, "Hopcroft", ""},
		{"minimize --explain --to dot", 0, "digraph", "Round 0"},
		{"minimize a.txt", 0, "∅", ""},
		{"minimize --partial=no", 2, "", "takes no value"},
		{"convert m.kiss --to dot", 0, `a -> b [label="1/0"]`, ""},
		{"convert m.kiss --to att", 2, "", "cannot write a Mealy machine in the format AT&T"},
		{"minimize m.kiss --to kiss2", 0, ".s 1\n", ""},
		{"minimize o.kiss", 0, `"mealy"`, "a smaller cover may exist"},
		{"compare m.kiss m.txt", 0, "Equivalent.", ""},
		{"compare m.kiss n.kiss", 1, "on “00”, m.kiss gives “0 0”, and n.kiss gives “0 1”", ""},
		{"compare m.kiss two.txt", 2, "", "machine"},
		{"compare two.txt -", 0, "Equivalent.", ""},
		{"compare a.txt two.txt", 1, "two.txt accepts “aa”, and a.txt does not", ""},
		{"compare two.txt", 2, "", "nerode compare FILE FILE"},
		{"compare - -", 2, "", "only one"},
		{"compare two.txt broken.dot", 2, "", "broken.dot"},
		{"snippet two.txt --site /js", 0, "<script src=\"/js/nerode.js\"></script>\n<nerode-automaton bare readonly",
			""},
		{"snippet e.json", 0, "remember", ""},
		{"mark teacher.json answers.json", 0, `"Ada Lovelace",s1234,0,,,0,2.5,2.5`, "Students: 1."},
		{"mark teacher.json answers.json a.txt", 0, "Ada", "Not matched: a.txt"},
		{"mark teacher.json answers.json --to gradescope", 0, `"max_score": 2.5`, "Students: 1."},
		{"mark teacher.json answers.json --to canvas", 0, `"Ada Lovelace",,s1234,s1234,,2.5`, "Students: 1."},
		{"mark teacher.json answers.json --to moodle", 2, "", "Download all submissions"},
		{"mark handout.json answers.json", 2, "", "teacher’s file"},
		{"mark two.txt class", 2, "", "neither an assignment nor an exercise"},
		{"mark e.json missing", 2, "", "missing: "},
		{"mark e.json class", 0, "\"ada\",ada,1,1,,\"\"\r\n\"bob\",bob,,,",
			"Students: 2. With a note: 1. Files not matched: 0."},
		{"mark e.json moodle.zip --to moodle", 0, `Participant 9,"Cy",1,-,"<p>Problem 1: Correct.`, "Students: 1."},
	} {
		status, d := nerode(t, c.line)
		holds := func(got, want string) bool { return strings.Contains(got, want) && (got == "") == (want == "") }
		if status != c.status || !holds(d.written["-"], c.output) || !holds(d.notes, c.notes) ||
			strings.Contains(d.notes, "\x1b") {
			t.Errorf("nerode %s: status %d, output %q, notes %q", c.line, status, d.written["-"], d.notes)
		}
	}
}

func TestEveryFormatKeepsTheLanguage(t *testing.T) {
	want, err := format.Read([]byte(endsInA), format.ReadOptions{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range format.Formats() {
		if !f.Name.Holds(automaton.Acceptor) {
			continue
		}
		status, d := nerode(t, "minimize -o out --to "+string(f.Name))
		if status != success || d.written["out"] == "" || d.written["-"] != "" {
			t.Fatalf("%s: status %d, %s", f.Name, status, d.notes)
		}
		if f.Kind == format.KindPicture && !f.Readable {
			continue
		}
		got, err := format.Read([]byte(d.written["out"]), format.ReadOptions{}, nil)
		if err != nil {
			t.Fatalf("%s: %v", f.Name, err)
		}
		if witness, _ := language.Compare(got.Automaton, want.Automaton, nil); witness != nil ||
			len(got.Automaton.States) != 2 {
			t.Errorf("%s gave\n%s", f.Name, d.written["out"])
		}
	}
}

func TestTheSnippetOfAnAssignmentIsItsHandout(t *testing.T) {
	_, d := nerode(t, "snippet teacher.json")
	_, fragment, _ := strings.Cut(d.written["-"], ` link="`)
	fragment, _, _ = strings.Cut(fragment, `"`)
	if content, err := link.Content(fragment); err != nil || string(content) != string(d.MapFS["handout.json"].Data) {
		t.Errorf("the snippet holds %s, %v", content, err)
	}
}

func TestProgressIsOnlyForATerminalAndIsErased(t *testing.T) {
	for terminal, want := range map[bool]string{false: "Done.\n",
		true: eraseLine + "Marking: 3 of 1,000" + eraseLine + "Done.\n"} {
		d := &disk{}
		r := &run{Environment: Environment{System: d, Terminal: terminal}}
		r.due = time.Now().Add(-time.Second)
		_ = r.monitor(automaton.Progress{Stage: "Marking", Done: 3, Total: 1000})
		if r.note("Done."); d.notes != want {
			t.Errorf("got %q, want %q", d.notes, want)
		}
	}
}
