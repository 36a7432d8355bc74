package marking

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/assignment"
)

// A Gradebook is a class's marks for an assignment.
type Gradebook struct {
	Assignment *assignment.Assignment
	// Students are in the order of their names.
	Students  []*Student
	Unmatched []Unmatched
	// Mistakes has, for each problem, its wrong answers in groups, the largest first.
	Mistakes [][]Mistake
}

// A Student is one row of a gradebook.
type Student struct {
	Owner
	// ID is what the student typed as their id or, without a hand-in, the name of their folder or file.
	ID string
	// Cells has the mark for each problem, or nil where there is no answer.
	Cells []*Cell
	// Notes are for the teacher, about the student's files as a whole.
	Notes []string

	// handInFile and saved are the name and time of the hand-in that was marked.
	handInFile, saved string
}

// A Cell is one student's mark for one problem.
type Cell struct {
	Row
	// Exercise is what the student was asked. It is nil if that is not known.
	Exercise *exercise.Exercise
	Points   float64

	// mistake is the same for wrong answers to the same question that belong in one [Mistake].
	mistake string
}

// An Unmatched file counts for nobody's mark.
type Unmatched struct{ File, Reason string }

// Total returns the student's points, and whether any answer could be graded.
func (s *Student) Total() (points float64, graded bool) {
	for _, c := range s.Cells {
		if c != nil && c.Problem == "" {
			points, graded = points+c.Points, true
		}
	}
	return hundredths(points), graded
}

// NeedsReview reports whether the teacher should look before trusting the student's total.
func (s *Student) NeedsReview() bool {
	inDoubt := func(c *Cell) bool { return c != nil && (c.Problem != "" || len(c.Notes) > 0) }
	return len(s.Notes) > 0 || slices.ContainsFunc(s.Cells, inDoubt)
}

// Label returns the student's name, or else their id.
func (s *Student) Label() string { return cmp.Or(s.Name, s.ID) }

func hundredths(x float64) float64 { return math.Round(100*x) / 100 }

// A marker fills a gradebook.
type marker struct {
	Gradebook
	// alone says that all the files are one student's.
	alone  bool
	shared int // see [sharedFolders]
	// students finds a student by any key that they are known under.
	students map[string]*Student
	prepared map[*exercise.Exercise]*exercise.Problem
}

// MarkClass works out whose each file is and which problem it answers, and grades it.
// It fails only if m stops it, or if the assignment itself is at fault.
func MarkClass(a *assignment.Assignment, class []Submission, m automaton.Monitor) (*Gradebook, error) {
	return (&marker{Gradebook: Gradebook{Assignment: a}}).mark(class, m)
}

// MarkStudent is [MarkClass] for files that are all from one student. The result has exactly one row.
func MarkStudent(a *assignment.Assignment, files []Submission, m automaton.Monitor) (*Gradebook, error) {
	return (&marker{Gradebook: Gradebook{Assignment: a}, alone: true}).mark(files, m)
}

func (k *marker) mark(class []Submission, m automaton.Monitor) (*Gradebook, error) {
	if _, err := k.Assignment.Handout(m); err != nil {
		return nil, err
	}
	if err := k.Assignment.CheckMarkable(); err != nil {
		return nil, err
	}
	class = slices.Clone(class)
	sort.SliceStable(class, func(i, j int) bool { return isBefore(class[i].name, class[j].name) })
	k.shared = sharedFolders(class)
	k.students, k.prepared = map[string]*Student{}, map[*exercise.Exercise]*exercise.Problem{}
	if k.alone {
		k.student(Owner{}, "")
	}
	// Hand-ins go first, since they give the ids that the loose files may need.
	if err := walk(class, "Marking hand-ins", m, k.takeHandIn); err != nil {
		return nil, err
	}
	if err := walk(class, "Marking other files", m, k.takeLooseFile); err != nil {
		return nil, err
	}
	sort.SliceStable(k.Students, func(i, j int) bool { return isBefore(k.Students[i].Label(), k.Students[j].Label()) })
	k.noteSharedIDs()
	k.groupMistakes()
	return &k.Gradebook, nil
}

// identify returns who a file is from and which problem it answers, going by its path alone.
func (k *marker) identify(s Submission) (owner Owner, problem int, err error) {
	owner, chosen, fromSystem := systemOwner(s.path())
	names := splitPath(chosen)
	if owner.Canvas != "" {
		names[0].withoutResubmission()
	}
	if fromSystem {
		problem, err = findProblem(k.Assignment, names)
		return owner, problem, err
	}
	// A folder that holds every file is the assignment's, even if it is called "Exercise 2".
	problem, err = findProblem(k.Assignment, names[k.shared:])
	if owner = looseOwner(names, k.shared); owner.Name == "" && len(k.Assignment.Problems) == 1 {
		owner.Name = s.name
	}
	return owner, problem, err
}

// key is the same for all the files of one student. A typed id counts only where no course system vouches for them.
func (k *marker) key(owner Owner, typedID string) string {
	switch {
	case k.alone:
		return ""
	case owner.Moodle+owner.Canvas != "":
		return "Moodle " + owner.Moodle + ", Canvas " + owner.Canvas
	case owner.fromSystem:
		return assignment.NormalID(owner.Name)
	}
	return assignment.NormalID(cmp.Or(typedID, owner.Name))
}

// student returns a student's row, and adds it if it is new.
func (k *marker) student(owner Owner, typedID string) *Student {
	key := k.key(owner, typedID)
	if k.students[key] == nil {
		k.students[key] = &Student{Owner: owner, Cells: make([]*Cell, len(k.Assignment.Problems))}
		k.Students = append(k.Students, k.students[key])
	}
	return k.students[key]
}

// leaveOut lists a file as unmatched, and notes that in its student's row if it has one.
// A student whom a course system names always gets a row, so that they are not overlooked.
func (k *marker) leaveOut(file string, owner Owner, reason error) {
	s := k.students[k.key(owner, "")]
	if owner.fromSystem {
		s = k.student(owner, "")
	}
	k.leaveOutOf(s, file, reason)
}

func (k *marker) leaveOutOf(s *Student, file string, reason error) {
	k.Unmatched = append(k.Unmatched, Unmatched{file, reason.Error()})
	if s != nil {
		s.Notes = append(s.Notes, fmt.Sprintf("The file “%s” was not marked. %v", file, reason))
	}
}

func (k *marker) takeHandIn(file Submission, m automaton.Monitor) {
	if file.err != nil || !assignment.IsHandIn(file.data) {
		return
	}
	owner, _, _ := k.identify(file)
	h, err := assignment.ParseHandIn(file.data, m)
	if err != nil {
		k.leaveOut(file.name, owner, err)
		return
	}
	cells, sameQuestions := k.gradeHandIn(file.name, h, m)
	// The teacher may have changed the title since, so a question that is the same will do as well.
	if h.Assignment != k.Assignment.Title && !sameQuestions {
		k.leaveOut(file.name, owner, invalid("It is for another assignment, %s.", automaton.Quote(h.Assignment)))
		return
	}
	s := k.student(owner, cmp.Or(h.ID, h.Name))
	if folder := k.key(owner, ""); k.students[folder] == nil && folder != "" {
		k.students[folder] = s // for loose files beside the hand-in
	}
	superseded := invalid("A hand-in that the same student saved later was marked instead.")
	switch {
	case s.handInFile != "" && h.Saved < s.saved:
		k.leaveOutOf(s, file.name, superseded)
		return
	case s.handInFile != "":
		k.leaveOutOf(s, s.handInFile, superseded)
	}
	// Moodle gives a full name, but Canvas runs it together in small letters.
	if s.Moodle == "" && (s.Canvas != "" || !s.fromSystem) {
		s.Name = cmp.Or(h.Name, s.Name)
	}
	s.ID, s.Cells, s.handInFile, s.saved = h.ID, cells, file.name, h.Saved
}

// gradeHandIn also reports whether every answer, of at least one, is to the question that the assignment asks.
func (k *marker) gradeHandIn(file string, h *assignment.HandIn, m automaton.Monitor) (cells []*Cell, same bool) {
	cells = make([]*Cell, len(k.Assignment.Problems))
	var answered, unchanged int
	for i := range cells {
		entry := h.Entry(i)
		if entry.Answer == nil {
			continue
		}
		id := cmp.Or(entry.ID, h.ID)
		cell, checksum := k.grade(i, id, Submission{name: file, data: entry.Answer}, m)
		cell.Notes = nil // Nerode wrote the answer, so reading it took no guess.
		if assignment.NormalID(id) != assignment.NormalID(h.ID) {
			cell.Notes = append(cell.Notes, fmt.Sprintf("The student got this problem under another id, “%s”.", id))
		}
		if answered++; entry.Checksum == checksum {
			unchanged++
		} else if cell.Exercise != nil {
			cell.Notes = append(cell.Notes, "The problem that the student saw differs from the one in this assignment.")
		}
		cells[i] = cell
	}
	return cells, answered > 0 && unchanged == answered
}

func (k *marker) takeLooseFile(file Submission, m automaton.Monitor) {
	if file.err == nil && assignment.IsHandIn(file.data) {
		return
	}
	owner, i, err := k.identify(file)
	switch {
	case assignment.Is(file.data) || exercise.Is(file.data):
		err = invalid("It holds the questions, and no answers.")
	case err != nil:
		err = cmp.Or(file.err, err)
	case owner.Name == "" && !k.alone:
		err = invalid("Its name does not say whose it is, as “ada/p2.jff” or “ada-p2.jff” would.")
	}
	if err != nil {
		k.leaveOut(file.name, owner, err)
		return
	}
	s := k.student(owner, "")
	if s.handInFile == "" && !s.fromSystem && !k.alone {
		s.ID = owner.Name
	}
	cell, _ := k.grade(i, s.ID, file, m)
	if cell.Problem == "" && s.handInFile == "" && k.Assignment.Problems[i].Personal() {
		cell.Notes = append(cell.Notes, fmt.Sprintf("The student’s id was taken to be “%s”.", s.ID))
	}
	// The first file that can be graded counts. Taking the best would reward handing in several guesses.
	if old := s.Cells[i]; old != nil {
		if old.Problem == "" || cell.Problem != "" {
			old, cell = cell, old
		}
		k.leaveOutOf(s, old.File, invalid("The file “%s” was marked for problem %d instead.", cell.File, i+1))
	}
	s.Cells[i] = cell
}

// grade marks one answer to problem i, and returns the checksum of what was asked.
func (k *marker) grade(i int, id string, file Submission, m automaton.Monitor) (cell *Cell, checksum string) {
	p, err := k.prepare(i, id, m)
	if err != nil {
		return &Cell{Row: Row{File: file.name, Problem: err.Error()}}, ""
	}
	cell, checksum = &Cell{Row: file.grade(p, m), Exercise: p.Exercise}, assignment.Checksum(p)
	cell.Points = hundredths(cell.Result.Score * k.Assignment.Problems[i].Points)
	if cell.Problem == "" && !cell.Result.Correct {
		cell.mistake = checksum + fingerprint(p, cell.Answer, m)
	}
	return cell, checksum
}

func (k *marker) prepare(i int, id string, m automaton.Monitor) (*exercise.Problem, error) {
	if k.Assignment.Problems[i].Personal() && assignment.NormalID(id) == "" {
		return nil, invalid("This problem depends on the student’s id, which only a hand-in gives.")
	}
	e, err := k.Assignment.Exercise(i, id, m)
	if err == nil && k.prepared[e] == nil {
		k.prepared[e], err = exercise.Prepare(e, m)
	}
	return k.prepared[e], err
}

// noteSharedIDs points out students who typed the same id, and so got the same problems.
func (k *marker) noteSharedIDs() {
	first := map[string]*Student{}
	for _, s := range k.Students {
		id := assignment.NormalID(s.ID)
		other := first[id]
		if other == nil || id == "" {
			first[id] = s
			continue
		}
		const note = "%s gave the same id."
		s.Notes = append(s.Notes, fmt.Sprintf(note, other.Label()))
		other.Notes = append(other.Notes, fmt.Sprintf(note, s.Label()))
	}
}
