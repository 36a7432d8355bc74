package format

import (
	_ "embed"
	"strings"
	"testing"

	"nerode/engine/automaton"
)

// typedTexts has texts in the styles of students, books, courses and chat assistants. Each is headed
// by "==== name", "want: …" and perhaps "note: …", which mean what they do in a [reading].
//
//go:embed testdata/typed.txt
var typedTexts string

func typedReadings() map[string]reading {
	readings := map[string]reading{}
	for _, entry := range strings.Split("\n"+typedTexts, "\n==== ")[1:] {
		var r reading
		name, rest, _ := strings.Cut(entry, "\nwant: ")
		r.want, r.text, _ = strings.Cut(rest, "\n")
		if rest, noted := strings.CutPrefix(r.text, "note: "); noted {
			r.note, r.text, _ = strings.Cut(rest, "\n")
		}
		readings[name] = r
	}
	return readings
}

func TestTypedTexts(t *testing.T) { checkReadings(t, typedReadings()) }

func TestARefusalTellsWhatWasUnderstood(t *testing.T) {
	_, err := Read([]byte("start: p\nfinal: q\np a q\nq b\nq a p"), ReadOptions{}, nil)
	for _, want := range []string{
		"Line 4", "“q b” is not a move", "states {p, q}, symbols {a}, start {p}, accepting {q}", "“q0 a q1”",
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error %q does not say %q", err, want)
		}
	}
}

func TestTheFormsInARefusalWork(t *testing.T) {
	_, err := Read([]byte("Dear all, the exam is on Monday."), ReadOptions{}, nil)
	list, table, _ := strings.Cut(err.Error(), "and the table")
	for _, form := range []string{list, table} {
		var lines []string
		for _, quoted := range strings.Split(form, "“")[1:] {
			line, _, _ := strings.Cut(quoted, "”")
			lines = append(lines, line)
		}
		got, err := Read([]byte(strings.Join(lines, "\n")), ReadOptions{}, nil)
		if err != nil || len(got.Notes) > 0 || len(got.Automaton.Transitions) == 0 {
			t.Errorf("%q gives %+v, %v", lines, got, err)
		}
	}
}

// steps counts the reader's reports, which it makes at even intervals of work, once the bytes are decoded.
func steps(text string) (n int, err error) {
	_, err = Read([]byte(text), ReadOptions{Format: Table}, func(p automaton.Progress) error {
		if p.Total == 0 {
			n++
		}
		return nil
	})
	return n, err
}

func TestLongProseIsRefusedFromItsFirstPages(t *testing.T) {
	const sentence = "It was late, and the last train had gone, so in the end we walked to the next town.\n"
	short, _ := steps(strings.Repeat(sentence, 15_000))
	long, err := steps(strings.Repeat(sentence, 60_000))
	if err == nil || !strings.Contains(err.Error(), "first pages") || long != short {
		t.Errorf("%d steps, and %d for a quarter of the text: %v", long, short, err)
	}
}

func TestTypedTextTakesLinearSteps(t *testing.T) {
	for _, piece := range []string{
		"p a q\n", "p a q, ", "δ(p, a) = ", "start: p\np a q\n", "p is final. ", "From p on a go to q; ",
		" a b\n>p p p\n\n", "p:\n a -> q\n", "from,on,to\np,a,q\n", "On a go to q. ", "It is final too. ",
	} {
		short, _ := steps(strings.Repeat(piece, 1200))
		long, _ := steps(strings.Repeat(piece, 4800))
		if long > 5*short+5 {
			t.Errorf("%q takes %d steps, and %d for a quarter of the text", piece, long, short)
		}
	}
}
