package marking

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/engine/format"
	"nerode/engine/language"
	"nerode/wasm/internal/assignment"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func sample(kind string) []byte {
	return must(os.ReadFile("../assignment/testdata/week-3." + kind + ".json"))
}

// week has five problems: build (10 points), build from a pool (10), minimize (10), minimize a generated DFA (10),
// and distinguish (2.5).
func week() *assignment.Assignment { return must(assignment.Parse(sample("teacher"), nil)) }

func moves(text string) *automaton.Automaton {
	return must(format.Read([]byte(strings.ReplaceAll(text, "; ", "\n")), format.ReadOptions{}, nil)).Automaton
}

func jflap(a *automaton.Automaton) string {
	return must(format.Write(a, format.WriteOptions{Format: format.JFLAP}, nil)).Text
}

// The first two accept every word, and the third only b. None earns anything for problem 1.
var wrongDrawings = []*automaton.Automaton{
	moves("start: p; final: p; p a p; p b p"),
	moves("start: x; final: x y; x b y; x a y; y a x; y b y"),
	moves("start: p; final: q; p b q"),
}

// solve returns a right answer, by the engine's own minimizer.
func solve(e *exercise.Exercise) exercise.Answer {
	if !e.Task.Drawn() {
		return exercise.Answer{Typed: "ε"}
	}
	reference := must(exercise.Prepare(e, nil)).Given[0]
	return exercise.Answer{Automaton: must(language.Minimize(reference, true, nil)).Automaton}
}

// solved returns a hand-in with every problem right.
func solved(a *assignment.Assignment, name, id string) *assignment.HandIn {
	h := &assignment.HandIn{Assignment: a.Title, Name: name, ID: id, Saved: "2026-03-01T09:30:00Z"}
	for i := range a.Problems {
		e := must(a.Exercise(i, id, nil))
		checksum := assignment.Checksum(must(exercise.Prepare(e, nil)))
		h.Problems = append(h.Problems, assignment.Entry{Problem: i + 1, Checksum: checksum, Answer: solve(e).JSON()})
	}
	return h
}

// class returns the zip of 200 students' hand-ins, and the total that each has earned.
// Every fourth has problem 1 wrong, and every tenth leaves out problem 5.
func class(t *testing.T, a *assignment.Assignment, path func(n int) string) (files []Submission, totals []string) {
	var contents []string
	for n := range 200 {
		h, total := solved(a, fmt.Sprintf("Student %03d", n), "s"+strconv.Itoa(n)), 42.5
		if n%4 == 0 {
			h.Problems[0].Answer, total = exercise.Answer{Automaton: wrongDrawings[n/4%3]}.JSON(), total-10
			h.Problems[0].Checked = new(1.0) // forged
		}
		if n%10 == 0 {
			h.Problems[4].Answer, total = nil, total-2.5
		}
		contents, totals = append(contents, path(n), string(h.JSON())), append(totals, fmt.Sprint(total))
	}
	return Submissions("class.zip", []byte(archive(t, contents...))), totals
}

func rowsOf(text string) [][]string {
	return must(csv.NewReader(strings.NewReader(strings.TrimPrefix(text, "\ufeff"))).ReadAll())
}

// Moodle's importer needs the columns Identifier, Grade and "Last modified (grade)", and finds a student by the
// number after "Participant ", which is the one in the folder's name.
func TestAClassFromMoodle(t *testing.T) {
	a := week()
	files, totals := class(t, a, func(n int) string {
		return fmt.Sprintf("Weiß %03d_%d_assignsubmission_file/week-3.answers.json", n, 7000+n)
	})
	book := must(MarkClass(a, files, nil))
	rows := rowsOf(book.MoodleCSV("ε"))
	head := []string{"Identifier", "Full name", "Grade", "Last modified (grade)", "Feedback comments"}
	if len(rows) != 201 || !slices.Equal(rows[0], head) || len(book.Unmatched) > 0 {
		t.Fatalf("%d rows under %q, and unmatched %v", len(rows), rows[0], book.Unmatched)
	}
	for n, row := range rows[1:] {
		want := []string{fmt.Sprint("Participant ", 7000+n), fmt.Sprintf("Weiß %03d", n), totals[n]}
		if !slices.Equal(row[:3], want) || book.Students[n].NeedsReview() {
			t.Errorf("got %q with the notes %q, want %q", row[:3], book.Students[n].Doubts(), want)
		}
	}
	if want := []string{"Weiß 020", "s20", "0", "10", "10", "10", "", "30", "",
		""}; !slices.Equal(rowsOf(book.CSV())[21], want) {
		t.Errorf("got %q, want %q", rowsOf(book.CSV())[21], want)
	}
	// The two drawings that accept every word are one mistake.
	if groups := book.Mistakes[0]; len(groups) != 2 || len(groups[0]) != 34 || len(groups[1]) != 16 ||
		book.Mistakes[1] != nil {
		t.Errorf("the mistakes are %v", book.Mistakes)
	}
}

// Canvas's importer needs Student and ID first and Section before the marks, and takes a row of Points Possible.
func TestAClassFromCanvas(t *testing.T) {
	a := week()
	files, totals := class(t, a, func(n int) string {
		return fmt.Sprintf("student%s_%d_%d_s%d-week-3.answers-1.json", []string{"", "_LATE"}[n%2], 500+n, 90000+n, n)
	})
	book := must(MarkClass(a, files, nil))
	const head = "Student,ID,SIS User ID,SIS Login ID,Section,\"Week 3\"\r\nPoints Possible,,,,,42.5\r\n"
	rows := rowsOf(book.CanvasCSV())
	if len(rows) != 202 || !strings.HasPrefix(book.CanvasCSV(), head) {
		t.Fatalf("%d rows, beginning %q", len(rows), rows[:2])
	}
	for n, row := range rows[2:] {
		want := []string{fmt.Sprintf("Student %03d", n), strconv.Itoa(500 + n), "", "", "", totals[n]}
		if !slices.Equal(row, want) || book.Students[n].Late != (n%2 == 1) {
			t.Errorf("got %q, want %q", row, want)
		}
	}
}

func TestWhoseFileItIsAndForWhichProblem(t *testing.T) {
	const none = 0
	for _, c := range []struct {
		path, student string
		problem       int
	}{
		{"Ada Lovelace_4711_assignsubmission_file/p2.jff", "Ada Lovelace", 2},
		{"Ada Lovelace_4711_assignsubmission_file_/hw3/Q4.jff", "Ada Lovelace", 4},
		{"Ada Lovelace_4711_assignsubmission_file_problem_3.jff", "Ada Lovelace", 3},
		{"Иванов_12_assignsubmission_file/work.zip/задача 2.jff", "Иванов", 2},
		{"Participant_88_assignsubmission_onlinetext/onlinetext.html", "Participant", none},
		{"lovelaceada_4711_90210_p2.jff", "lovelaceada", 2},
		{"lovelaceada_LATE_4711_90210_p2-1.jff", "lovelaceada", 2},
		{"van_dyke_3_90210_hw3-2.jff", "van_dyke", 2},
		{"lovelaceada_4_text.html", "lovelaceada", none},
		{"anon_Xy3Z9_90210_3.jff", "anon_Xy3Z9", 3},
		{"ada/p1.jff", "ada", 1},
		{"p1/ada.jff", "ada", 1},
		{"p1/17.jff", "17", 1},
		{"ada/3/dfa.jff", "ada", 3},
		{"HW3_Ada_Lovelace_Problem02.jff", "Ada_Lovelace", 2},
		{"hw3p2-s1234567.jff", "s1234567", 2},
		{"p1234567_5 (1).jff", "p1234567", 5},
		{"student3/2.jff", "student3", 2},
		{"ada/ends-in-ab.answer.json", "ada", 1},
		{"ada.zip/Aufgabe 4.jff", "ada", 4},
		{"Mu\u0308ller/q1.jff", "Müller", 1},
		{"student 3/dfa.jff", "student 3", none},
		{"ada/hw3.jff", "ada", none},
		{"ada/dfa2.jff", "ada", none},
		{"ada/p7.jff", "ada", none},
		{"ada/Exercise 1.2.jff", "ada", none},
		{"ada/Exercise 2/1.jff", "ada", none},
		{"p1.jff", "", 1},
	} {
		k := marker{Gradebook: Gradebook{Assignment: week()}, shared: 1}
		owner, problem, err := k.identify(Submission{archive: "submissions.zip", name: c.path})
		if problem++; err != nil {
			problem = none
		}
		if owner.Name != c.student || problem != c.problem {
			t.Errorf("%s is problem %d of %q (%v), want problem %d of %q", c.path, problem, owner.Name, err, c.problem,
				c.student)
		}
	}
}

func TestWhatNeedsTheTeachersEye(t *testing.T) {
	a := week()
	right := jflap(solve(a.Problems[0].Pool[0]).Automaton)
	edited := func(name, id string, edit func(h *assignment.HandIn)) string {
		h := solved(a, name, id)
		edit(h)
		return string(h.JSON())
	}
	const dir = "_assignsubmission_file/"
	book := must(MarkClass(a, Submissions("Exercise 2.zip", []byte(archive(t,
		"Ann_1"+dir+"a.json",
		edited("", "ann", func(h *assignment.HandIn) { h.Saved, h.Problems = "2027", h.Problems[:1] }),
		"Ann_1"+dir+"b.json", string(solved(a, "", "ann").JSON()),
		"Bob_2"+dir+"a.json",
		edited("", "bob", func(h *assignment.HandIn) { h.Assignment, h.Problems[0].Checksum = "Week 2", "x" }),
		"Cy_3"+dir+"a.json", edited("", "cy", func(h *assignment.HandIn) { h.Assignment = "Its old title" }),
		"Di_4"+dir+"a.json", edited("", "CY", func(h *assignment.HandIn) { h.Problems[0].Answer = []byte("{}") }),
		"Ed_5"+dir+"a.json", string(solved(a, "", "ed").JSON()[:200]),
		"Flo_6"+dir+"p1 photo.png", "\x89PNG\r\n\x1a\n", "Flo_6"+dir+"p1.jff", jflap(wrongDrawings[0]),
		"Flo_6"+dir+"q1.jff", right, "Flo_6"+dir+"p4.jff", right,
		"Gus_7"+dir+"p1.jff", `<structure><type>re</type><expression>(a+b)*ab</expression></structure>`,
		"Hal_8"+dir+"handout.json", string(sample("handout")),
		"Ida_9"+dir+"a.json", edited("", "typo", func(h *assignment.HandIn) {
			h.ID, h.Problems[1].ID, h.Problems[3].ID = "ida", "typo", "typo"
		}),
		"jo/1.jff", right,
		"kim/a.json", edited("=cmd()", "k9", func(h *assignment.HandIn) { h.Problems = h.Problems[1:] }), "kim/p1.jff",
		right,
	))), nil))
	want := [][3]string{
		{"'=cmd()", "42.5", ""},
		{"Ann", "10", "saved later"},
		{"Bob", "", "another assignment, “Week 2”"},
		{"Cy", "42.5", "Di gave the same id"},
		{"Di", "32.5", "Problem 1:"},
		{"Ed", "", "was not marked"},
		{"Flo", "0", "depends on the student’s id"},
		{"Gus", "", "regular expression"},
		{"Hal", "", "holds the questions"},
		{"Ida", "42.5", "under another id, “typo”"},
		{"jo", "10", ""},
	}
	rows := rowsOf(book.CSV())[1:]
	if len(rows) != len(want) || len(book.Unmatched) != 6 {
		t.Fatalf("got\n%s\nand unmatched %q", book.CSV(), book.Unmatched)
	}
	for i, w := range want {
		name, total, notes := rows[i][0], rows[i][7], rows[i][9]
		if name != w[0] || total != w[1] || !strings.Contains(notes, w[2]) || (notes == "") != (w[2] == "") {
			t.Errorf("got %q, want %q", rows[i], w)
		}
	}
}

func TestTheSampleHandInEarnsWhatItDid(t *testing.T) {
	book := must(MarkClass(week(), Submissions("a.json", sample("answers")), nil))
	want := []string{"Ada Lovelace", "s1234", "0", "", "", "0", "2.5", "2.5", "", ""}
	if got := rowsOf(book.CSV())[1]; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Gradescope adds up the scores of the tests, and shows each according to its visibility.
func TestGradescope(t *testing.T) {
	a := week()
	for _, c := range []struct {
		files  []Submission
		scores []float64
	}{
		{Submissions("submission/a.json", solved(a, "Ada", "s1").JSON()), []float64{10, 10, 10, 10, 2.5}},
		{Submissions("submission/p5.txt", []byte("eps")), []float64{0, 0, 0, 0, 2.5}},
		{nil, []float64{0, 0, 0, 0, 0}},
	} {
		var results struct{ Tests []map[string]any }
		if err := json.Unmarshal(must(MarkStudent(a, c.files, nil)).Gradescope("ε"), &results); err != nil {
			t.Fatal(err)
		}
		for i, score := range c.scores {
			test, visibility := results.Tests[i], "after_published"
			if i == 0 {
				visibility = "visible"
			}
			if test["score"] != score || test["max_score"] != a.Problems[i].Points || test["visibility"] != visibility {
				t.Errorf("got %v, want the score %v", test, score)
			}
		}
	}
}

func TestMarkingFailsOnlyForTheTeachersSake(t *testing.T) {
	files := Submissions("a.json", sample("answers"))
	if _, err := MarkClass(must(week().Handout(nil)), files, nil); err == nil ||
		!strings.Contains(err.Error(), "handout") {
		t.Errorf("marking by a handout gave %v", err)
	}
	stop := errors.New("stop")
	stopMarking := func(p automaton.Progress) error {
		if strings.HasPrefix(p.Stage, "Marking") {
			return stop
		}
		return nil
	}
	if _, err := MarkClass(week(), files, stopMarking); !errors.Is(err, stop) {
		t.Errorf("the monitor's error came back as %v", err)
	}
}

func FuzzNames(f *testing.F) {
	f.Add("a_1_assignsubmission_file_/p1 (2).jff")
	f.Add("x_LATE_1_200_-1")
	f.Add("")
	a := week()
	f.Fuzz(func(t *testing.T, name string) {
		book := must(MarkClass(a, append(Submissions(name, []byte("eps")), Submissions("x/"+name, nil)...), nil))
		if len(rowsOf(book.CSV())) != len(book.Students)+1 || len(book.Students)+len(book.Unmatched) == 0 {
			t.Errorf("%q gives %q", name, book.CSV())
		}
	})
}
