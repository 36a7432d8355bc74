package marking

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"errors"
	"slices"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
)

const (
	right     = `{"nerode":1,"states":[{"name":"p","start":true,"accepting":true}],"transitions":[{"from":"p","on":"0","to":"p"}]}`
	tooFew    = `{"nerode":1,"states":[{"name":"p","start":true,"accepting":true},{"name":"q","accepting":true}],"transitions":[{"from":"p","on":"0","to":"q"}]}`
	redundant = `{"nerode":1,"states":[{"name":"p","start":true,"accepting":true},{"name":"q"}],"transitions":[{"from":"p","on":"0","to":"p"}]}`
)

func problem(t *testing.T, e exercise.Exercise) *exercise.Problem {
	t.Helper()
	e.Reference = exercise.Source{Regex: "0*", Syntax: "posix"}
	p, err := exercise.Prepare(&e, nil)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// archive takes names and contents in turn.
func archive(t *testing.T, files ...string) string {
	t.Helper()
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for file := range slices.Chunk(files, 2) {
		to, err := w.Create(file[0])
		if err == nil {
			_, err = to.Write([]byte(file[1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func sheet(t *testing.T, p *exercise.Problem, class []Submission) [][]string {
	t.Helper()
	rows, err := Mark(p, class, nil)
	if err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(CSV(rows, "λ"), "\ufeff"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return records[1:]
}

func expect(t *testing.T, got [][]string, want ...[5]string) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("got %d rows, want %d: %q", len(got), len(want), got)
	}
	for i, w := range want {
		if !slices.Equal(got[i][:4], w[:4]) || !strings.Contains(got[i][4], w[4]) {
			t.Errorf("got %q\nwant %q", got[i], w)
		}
	}
}

func TestEachFileHasItsOwnRow(t *testing.T) {
	p := problem(t, exercise.Exercise{Task: exercise.Build, Require: exercise.Require{Minimal: true}})
	class := Submissions("class.ZIP", []byte(archive(t,
		"b/right.json", right, "__MACOSX/b/._right.json", "\x00", "b/.DS_Store", "\x00", "b/", "",
		"c.json", tooFew, "D.json", redundant, "e.json", right[:30],
		"f.json", strings.Repeat(" ", MaxFileBytes+1),
		"g.zip", archive(t, "mine.json", right, "deeper.zip", archive(t, "x.json", right)),
		"h.json", string(p.Exercise.JSON()), `=HYPERLINK("x");@y`, right,
	)))
	class = slices.Concat(class, Submissions("i.zip", []byte("PK\x03\x04 cut")),
		Submissions("j.zip", []byte(archive(t))),
		[]Submission{Refused("k.mp4", CheckSize("k.mp4", 1<<30))})
	expect(t, sheet(t, p, class),
		[5]string{`'=HYPERLINK("x");@y`, "correct", "1", "", "Correct"},
		[5]string{"b/right.json", "correct", "1", "", "Correct"},
		[5]string{"c.json", "wrong", "0", "'00", "rejects “00”"},
		[5]string{"D.json", "partly correct", "0.75", "", "No word leads to q"},
		[5]string{"e.json", "not graded", "", "", "Line 1"},
		[5]string{"f.json", "not graded", "", "", "unpacks to more than"},
		[5]string{"g.zip/deeper.zip", "not graded", "", "", ""},
		[5]string{"g.zip/mine.json", "correct", "1", "", "Correct"},
		[5]string{"h.json", "not graded", "", "", "is an exercise"},
		[5]string{"i.zip", "not graded", "", "", "damaged"},
		[5]string{"j.zip", "not graded", "", "", "no files"},
		[5]string{"k.mp4", "not graded", "", "", "the limit is"},
	)
}

func TestSavedReplies(t *testing.T) {
	p := problem(t, exercise.Exercise{Task: exercise.Equivalent, Other: &exercise.Source{Regex: "0+", Syntax: "posix"}})
	expect(t, sheet(t, p, slices.Concat(
		Submissions("a", exercise.Answer{Claim: exercise.Different, Typed: "ε"}.JSON()),
		Submissions("b", exercise.Answer{Claim: exercise.Same}.JSON()),
		Submissions("c", []byte(right)),
		Submissions("d", []byte("Not equivalent: eps\r\n")),
		Submissions("e", []byte("no.")),
		Submissions("f", []byte("no: 00")),
	)),
		[5]string{"a", "correct", "1", "", "Correct"},
		[5]string{"b", "wrong", "0", "λ", "not equivalent: the empty word λ"},
		[5]string{"c", "not graded", "", "", "neither a saved answer nor one line"},
		[5]string{"d", "correct", "1", "", "Correct"},
		[5]string{"e", "wrong", "0.25", "", "Now give a word"},
		[5]string{"f", "wrong", "0.25", "", "They agree on"},
	)
}

func TestCellsStayText(t *testing.T) {
	for text, guarded := range map[string]bool{
		"=1+1": true, "+1": true, "-a": true, "@x": true, "\t=1": true, "0011": true, "1e1": true, "1/2": true,
		"abba": false, "e": false, "12_zoë.jff": false, "": false,
	} {
		if strings.HasPrefix(cell(text), `"'`) != guarded {
			t.Errorf("%q became %s", text, cell(text))
		}
	}
}

func TestMarkingCanBeStopped(t *testing.T) {
	stop := errors.New("stop")
	_, err := Mark(problem(t, exercise.Exercise{Task: exercise.Build}), Submissions("a", []byte(right)),
		func(automaton.Progress) error { return stop })
	if !errors.Is(err, stop) {
		t.Errorf("got %v", err)
	}
}
