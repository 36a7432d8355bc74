package exercise

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

func TestAnExerciseReadsTheSameInEveryEncoding(t *testing.T) {
	const saved = `{"nerodeExercise":1,"prompt":"Répétez “e”","task":"build","reference":{"regex":"é*","syntax":"posix"}}`
	for _, enc := range []encoding.Encoding{
		unicode.UTF8BOM, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM), charmap.Windows1252,
	} {
		data, err := enc.NewEncoder().Bytes([]byte(saved))
		if err != nil {
			t.Fatal(err)
		}
		if e, err := Parse(data); err != nil || !Is(data) || e.Prompt != "Répétez “e”" || e.Reference.Regex != "é*" {
			t.Errorf("%v: got %+v, %v", enc, e, err)
		}
	}
}

func TestAnAmbiguousEncodingIsRefused(t *testing.T) {
	for _, prompt := range []string{"\xf1\xeb\xee\xe2\xee", "é and a stray \xe9"} {
		data := []byte("{\"nerodeExercise\": 1,\n\"prompt\": \"" + prompt + "\"}")
		if _, err := Parse(data); !Is(data) || err == nil || !strings.Contains(err.Error(), "UTF-8, and line 2") {
			t.Errorf("%q: got %v", prompt, err)
		}
	}
}

func TestAnAccentIsOneSymbolHoweverItIsTyped(t *testing.T) {
	spellings := []string{"\u00e9", "e\u0301"}
	for _, given := range spellings {
		for _, typed := range spellings {
			for _, reference := range []Source{{Regex: given, Syntax: "posix"}, drawn(">p " + given + " *q")} {
				build := &Exercise{Task: Build, Reference: reference}
				tell := &Exercise{Task: Distinguish, Reference: reference, Other: new(drawn(">p"))}
				for _, r := range []Result{
					grade(t, build, Answer{Automaton: specimen.Parse(">p " + typed + " *q")}),
					grade(t, tell, Answer{Typed: typed}), grade(t, tell, Answer{Word: automaton.Word{typed}}),
				} {
					if !r.Correct {
						t.Errorf("%+q for %+q: %s", typed, given, said(r))
					}
				}
			}
		}
	}
}

func TestWrittenReplies(t *testing.T) {
	for _, c := range []struct {
		task        Task
		line, typed string
		claim       Claim
	}{
		{Equivalent, "Yes.\n", "", Same},
		{Equivalent, "equivalent", "", Same},
		{Equivalent, "NOT EQUIVALENT: ab", "ab", Different},
		{Equivalent, "no, go stop", "go stop", Different},
		{Equivalent, "noon", "noon", Undecided},
		{Distinguish, "no", "no", Undecided},
	} {
		if got, err := ParseReply(c.task, []byte(c.line)); err != nil || got.Claim != c.claim || got.Typed != c.typed {
			t.Errorf("%q: got %+v, %v", c.line, got, err)
		}
	}
	for _, text := range []string{"", "ab\nba", `{"nerode":1}`, strings.Repeat("a", 5000)} {
		if got, err := ParseReply(Distinguish, []byte(text)); err == nil {
			t.Errorf("%.20q was read as %+v", text, got)
		}
	}
}
