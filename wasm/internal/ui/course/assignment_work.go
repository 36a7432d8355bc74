package course

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"time"

	"nerode/engine/automaton"
	"nerode/engine/exercise"
	"nerode/wasm/internal/assignment"
	"nerode/wasm/internal/job"
	"nerode/wasm/internal/link"
	"nerode/wasm/internal/store"
	"nerode/wasm/internal/workspace"
)

// overview stands for the page that lists the problems, where a problem's index is expected.
const overview = -1

// A homework is one student's work on an assignment. Each problem in turn is an [attempt] on the one canvas.
type homework struct {
	course  *Course
	ws      *workspace.Workspace
	handout *assignment.Assignment
	// work has an entry for each problem, in order.
	work assignment.HandIn

	// at is the problem on show, or overview. Its exercise is being made while loading runs, or could not be for fault.
	at      int
	loading *job.Task
	fault   error
	// id is the id by which that exercise was chosen.
	id string
	// recorded is the answer as work has it, and checked the one that its score is for.
	recorded, checked submission
	tooLarge          error
	// wantsID counts the times that the student was sent to the field for their id.
	wantsID int

	// settingPrefix begins the settings that keep the work: one for the name and id, and one for each problem,
	// so that two tabs at different problems do not overwrite each other. Stored is their values as last seen.
	settingPrefix string
	stored        map[string]string
}

func (c *Course) beginHomework(handout *assignment.Assignment) {
	file := handout.JSON()
	c.enter(file)
	h := &homework{
		course: c, ws: c.ws, handout: handout, at: overview,
		settingPrefix: store.AnswersPrefix + store.Checksum(string(file)) + "-", stored: map[string]string{},
	}
	c.homework = h
	h.setWork(&assignment.HandIn{})
	h.loadFromSettings()
	h.resume()
	h.turnTo(overview)
	if !c.ws.Options.Assigned {
		c.ws.Set(unfinishedSetting, string(file))
	}
}

func (h *homework) stop() {
	h.loading.Cancel()
	h.ws.Set(unfinishedSetting, "")
}

func (h *homework) setWork(saved *assignment.HandIn) {
	h.work = assignment.HandIn{Assignment: h.handout.Title, Name: saved.Name, ID: saved.ID}
	for i := range h.handout.Problems {
		entry := saved.Entry(i)
		entry.Title = cmp.Or(entry.Title, h.handout.Problems[i].Title())
		h.work.Problems = append(h.work.Problems, entry)
	}
}

// loadFromSettings takes the work from the settings, which may arrive only after the assignment has begun.
func (h *homework) loadFromSettings() {
	for i := overview; i < len(h.work.Problems); i++ {
		name := h.settingPrefix + strconv.Itoa(i+1)
		if h.ws.Setting(name) == h.stored[name] {
			continue
		}
		h.stored[name] = h.ws.Setting(name)
		switch saved, err := assignment.ParseHandIn([]byte(h.stored[name]), nil); {
		case err != nil:
			h.ws.Notify(topic, workspace.Notice{Text: "Some of your saved work is damaged.", Error: true})
		case i == overview:
			h.work.Name, h.work.ID = saved.Name, saved.ID
		default:
			h.work.Problems[i] = saved.Entry(i)
		}
	}
}

// keep stores the work on problem i, or for overview the name and id. It also tells a host that keeps the work.
func (h *homework) keep(i int) {
	part := assignment.HandIn{Name: h.work.Name, ID: h.work.ID}
	if i != overview {
		part = assignment.HandIn{Problems: h.work.Problems[i : i+1]}
	}
	name := h.settingPrefix + strconv.Itoa(i+1)
	h.stored[name] = string(part.JSON())
	h.ws.Set(name, h.stored[name])
	if h.ws.Options.Resume != nil {
		h.ws.Host.Emit("progress", `{"saved":"`+link.Pack(string(h.work.JSON()))+`"}`)
	}
}

// resume takes the work that a host such as a SCORM system kept.
func (h *homework) resume() {
	packed := h.ws.Options.Resume
	if packed == nil || *packed == "" {
		return
	}
	data, _ := link.Unpack(*packed) // on failure there is no data, which is no hand-in
	if saved, err := assignment.ParseHandIn(data, nil); err != nil {
		h.ws.Notify(topic, damagedWork)
	} else {
		h.setWork(saved)
	}
}

// adopt continues from a saved file. If that replaces other answers, it offers to undo that.
func (h *homework) adopt(saved *assignment.HandIn) {
	h.turnTo(overview)
	before := h.work
	h.setWork(saved)
	for i := overview; i < len(h.work.Problems); i++ {
		h.keep(i)
	}
	h.ws.Notify(topic)
	squeeze := func(answer []byte) []byte { return bytes.Join(bytes.Fields(answer), nil) }
	if slices.ContainsFunc(before.Problems, func(e assignment.Entry) bool {
		return e.Answer != nil && !bytes.Equal(squeeze(e.Answer), squeeze(saved.Entry(e.Problem-1).Answer))
	}) {
		h.ws.Notify(topic, workspace.Notice{
			Text:    "Other answers were here before, and have been replaced.",
			Actions: []workspace.Action{{Label: "Bring them back", Do: func() { h.adopt(&before) }}},
		})
	}
}

type problemRequest struct {
	handout *assignment.Assignment
	problem int
	id      string
}

var chooseExercise = job.Define("course.problem",
	func(r problemRequest, m automaton.Monitor) (*exercise.Exercise, error) {
		return r.handout.Exercise(r.problem, r.id, m)
	})

// turnTo shows problem i, or the overview.
func (h *homework) turnTo(i int) {
	c := h.course
	h.record()
	h.loading.Cancel()
	if c.attempt != nil {
		c.attempt.stop()
	}
	c.attempt, h.at, h.fault, h.tooLarge, h.id = nil, i, nil, nil, ""
	if i != overview && h.handout.Problems[i].Personal() {
		// A problem that has an answer stays as it is, even if the student has corrected their id since.
		if h.id = assignment.NormalID(cmp.Or(h.work.Problems[i].ID, h.work.ID)); h.id == "" {
			h.at = overview
			h.wantsID++
		}
	}
	if h.at != overview {
		h.loading = chooseExercise.Run(h.ws.Jobs, problemRequest{h.handout, i, h.id}, h.beginAttempt)
	}
	if c.attempt == nil {
		h.ws.Withheld = canvasParts
		h.ws.Open(&automaton.Automaton{Title: h.handout.Name()})
		h.ws.Editor.Confine(true)
	}
}

func (h *homework) beginAttempt(e *exercise.Exercise, err error) {
	if h.fault = err; err != nil {
		return
	}
	h.course.beginAttempt(e, h.handout.Name())
	t, p := h.course.attempt, h.handout.Problems[h.at]
	t.rules = rules{noCheck: !p.Check, noHints: !p.Hints, withheld: p.Withheld, onResult: h.report}
	if saved := h.work.Problems[h.at].Answer; saved != nil {
		if answer, err := exercise.ParseAnswer(saved); err != nil {
			h.ws.Notify(topic, damagedWork)
		} else {
			t.restore(answer)
		}
	}
	h.recorded, h.checked = t.submission(h.ws.Automaton()), t.submission(h.ws.Structure())
}

// record puts the answer on show into the work, after each finished edit.
func (h *homework) record() {
	t := h.course.attempt
	if t == nil || t.problem == nil || h.ws.Editor.Busy() {
		return
	}
	now, entry := t.submission(h.ws.Automaton()), &h.work.Problems[h.at]
	if now == h.recorded {
		return
	}
	h.recorded = now
	h.tooLarge = automaton.CheckLimit("states and moves in this answer", sizeOf(h.ws.Automaton()), maxSize)
	if h.tooLarge != nil {
		return
	}
	if t.submission(h.ws.Structure()) != h.checked {
		entry.Checked = nil
	}
	entry.Title, entry.Checksum, entry.ID, entry.Answer = t.exercise.Title, assignment.Checksum(t.problem), h.id, nil
	if t.blank() {
		entry.ID = ""
	} else {
		entry.Answer = now.answer().JSON()
	}
	h.keep(h.at)
}

// report notes the result of a Check, and fires "result" with the score of all the problems that have Check.
func (h *homework) report(r exercise.Result, answer exercise.Answer) {
	h.record()
	if t := h.course.attempt; t.current() {
		h.checked, h.work.Problems[h.at].Checked = t.checked, &r.Score
		h.keep(h.at)
	}
	whole := exercise.Result{Correct: true, Feedback: r.Feedback}
	var earned, possible float64
	for i, p := range h.handout.Problems {
		if !p.Check {
			continue
		}
		score := *cmp.Or(h.work.Problems[i].Checked, new(0.0))
		earned, possible, whole.Correct = earned+score*p.Points, possible+p.Points, whole.Correct && score == 1
	}
	if whole.Score = 1; !whole.Correct {
		whole.Score = min(0.99, float64(int(100*earned/max(possible, 0.01)+0.5))/100)
	}
	h.ws.Host.Emit("result", fmt.Sprintf(`{"problem":%d,%s`, h.at+1, whole.JSON(answer)[1:]))
}

// save downloads the file to hand in. It must say whose it is.
func (h *homework) save() {
	if h.record(); assignment.NormalID(h.work.ID) == "" {
		h.turnTo(overview)
		h.wantsID++
		return
	}
	file := h.work
	file.Saved, file.Handout = time.Now().UTC().Format(time.RFC3339), link.Pack(string(h.handout.JSON()))
	h.ws.Host.Download(workspace.Filename(file.ID+" "+h.handout.Name(), "answers.json"), "application/json",
		file.JSON())
}
