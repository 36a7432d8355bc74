package assignment

import (
	"bytes"
	"os"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/link"
)

// sample returns a file of version 1, as the page wrote it. Every later version must open these.
func sample(tb testing.TB, kind string) []byte {
	tb.Helper()
	return must(os.ReadFile("testdata/week-3." + kind + ".json"))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// A student's saved work is found by the checksum of the handout, so its bytes must not change.
func TestTheSamplesAreWrittenAgainByteForByte(t *testing.T) {
	a := must(Parse(sample(t, "teacher"), nil))
	handout := must(a.Handout(nil))
	handIn := must(ParseHandIn(sample(t, "answers"), nil))
	for _, c := range []struct {
		kind string
		got  []byte
	}{
		{"teacher", a.JSON()},
		{"handout", handout.JSON()},
		{"handout", must(handout.Handout(nil)).JSON()},
		{"handout", must(link.Unpack(handIn.Handout))},
		{"answers", handIn.JSON()},
	} {
		if !bytes.Equal(c.got, sample(t, c.kind)) {
			t.Errorf("the %s file became\n%s", c.kind, c.got)
		}
	}
}

func TestTheSampleStudentStillGetsTheSameProblems(t *testing.T) {
	a, handIn := must(Parse(sample(t, "teacher"), nil)), must(ParseHandIn(sample(t, "answers"), nil))
	for _, i := range []int{0, 3, 4} {
		p := must(exercise.Prepare(must(a.Exercise(i, " S1234", nil)), nil))
		if got, want := Checksum(p), handIn.Entry(i).Checksum; got != want {
			t.Errorf("problem %d has the checksum %s, and had %s", i+1, got, want)
		}
	}
	var choices strings.Builder
	for n := range 20 {
		first := must(a.Exercise(1, "s"+strconv.Itoa(n), nil)) == a.Problems[1].Pool[0]
		choices.WriteString(map[bool]string{true: "a", false: "b"}[first])
	}
	if got, want := choices.String(), "bbaaaaabbbbaaabbbabb"; got != want {
		t.Errorf("the pool gives %s, and gave %s", got, want)
	}
}

func TestAHandoutHoldsOnlyWhatItShows(t *testing.T) {
	a := must(Parse(sample(t, "teacher"), nil))
	a.Problems[0].Check, a.Problems[0].Hints = false, false
	handout := must(a.Handout(nil))
	for _, secret := range []string{"(a+b)*ab", "b*(ab*ab*)*", "a*(ba*ba*)*", "How much of"} {
		if !bytes.Contains(a.JSON(), []byte(secret)) || bytes.Contains(handout.JSON(), []byte(secret)) {
			t.Errorf("%s must be in the teacher's file, and not in the handout", secret)
		}
	}
	if a.CheckMarkable() != nil || handout.CheckMarkable() == nil {
		t.Error("only the teacher's file can be marked by")
	}
	if given := handout.Problems[2].Pool[0].Reference.Automaton; given == nil || handout.Problems[2].Withheld {
		t.Error("the automaton to minimize was withheld")
	}
}

func TestPoolsAreSpreadEvenlyAndIndependently(t *testing.T) {
	const students = 900
	pool := []*exercise.Exercise{{Title: "0"}, {Title: "1"}, {Title: "2"}}
	a := &Assignment{Problems: []Problem{{Pool: pool}, {Pool: pool}}}
	pairs := map[string]int{}
	for n := range students {
		id := "s" + strconv.Itoa(2026000+n)
		pairs[must(a.Exercise(0, id, nil)).Title+must(a.Exercise(1, id, nil)).Title]++
	}
	for pair, count := range pairs {
		if len(pairs) != 9 || count < 65 || count > 135 { // 100 are expected, with a deviation of 9
			t.Errorf("%d students get the pair %s, of %d pairs", count, pair, len(pairs))
		}
	}
}

func TestFilesAreToldApart(t *testing.T) {
	teacher, answers := sample(t, "teacher"), sample(t, "answers")
	asNotepadSaves := must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(teacher))
	if !Is(teacher) || !Is(teacher[:100]) || !Is(asNotepadSaves) || Is(answers) || !IsHandIn(answers) ||
		IsHandIn(teacher) {
		t.Error("an assignment or a hand-in was not recognised")
	}
	if !bytes.Equal(must(Parse(asNotepadSaves, nil)).JSON(), teacher) {
		t.Error("UTF-16 gives another assignment")
	}
	for _, text := range []string{"", `{"nerode":1,"title":"\"nerodeAssignment\":"}`, `{"title":"nerodeHandIn"}`} {
		if IsCoursework([]byte(text)) {
			t.Errorf("%s is taken for coursework", text)
		}
	}
}

func TestErrorsNameTheProblem(t *testing.T) {
	const good = `"exercise":{"nerodeExercise":1,"prompt":"","task":"build","reference":{"regex":"a","syntax":"posix"}}`
	second := func(fields string) string {
		return `{"nerodeAssignment":1,"problems":[{` + good + `},{` + fields +
			`}]}`
	}
	for _, c := range [][2]string{
		{`{"nerodeAssignment":2,"problems":7}`, "newer Nerode"},
		{`{"nerodeAssignment":0}`, "format version"},
		{`{"nerodeAssignment":1}`, "at least one problem"},
		{`{"nerodeAssignment":1,"problems":[`, "cut short"},
		{second(``), "Problem 2: It needs exactly one"},
		{second(good + `,"generate":{}`), "Problem 2: It needs exactly one"},
		{second(good + `,"points":"3"`), "problems[1].points must be a number"},
		{second(good + `,"points":-1`), "Problem 2: points must be"},
		{second(good + `,"withheld":true,"check":true`), "Problem 2: It cannot have “check”"},
		{second(`"generate":{"states":4,"merges":3,"rounds":1}`), "Problem 2: With 4 states"},
		{second(`"pool":[{"nerodeExercise":1}]`), "Problem 2: The JSON lacks the field “prompt”"},
		{second(strings.Replace(good, `"a"`, `"(a"`, 1)), "Problem 2: In reference"},
	} {
		a, err := Parse([]byte(c[0]), nil)
		if err == nil {
			_, err = a.Handout(nil)
		}
		if automaton.CodeOf(err) == "" || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%s\n got %v, want %q", c[0], err, c[1])
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(sample(f, "teacher"))
	f.Add(sample(f, "answers"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if h, err := ParseHandIn(data, nil); err == nil {
			h.Entry(0)
		}
		a, err := Parse(data, nil)
		if err != nil {
			return
		}
		if again, err := Parse(a.JSON(), nil); err != nil || len(again.Problems) != len(a.Problems) {
			t.Fatalf("%s does not come back: %v", a.JSON(), err)
		}
	})
}
