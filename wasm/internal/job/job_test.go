package job

import (
	"errors"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"nerode/engine/automaton"
)

// A queue is a worker that does its jobs when it is told to.
type queue struct{ jobs []func() }

func (q *queue) Start(name string, input [][]byte, progress func(automaton.Progress), done func([]byte, error)) func() {
	cancelled := false
	q.jobs = append(q.jobs, func() {
		if !cancelled {
			done(Serve(name, slices.Concat(input...), func(p automaton.Progress) error { progress(p); return nil }))
		}
	})
	return func() { cancelled = true }
}

func (q *queue) finish() {
	for ; len(q.jobs) > 0; q.jobs = q.jobs[1:] {
		q.jobs[0]()
	}
}

var double = Define("test.double", func(n int, m automaton.Monitor) (int, error) {
	if n < 0 {
		return 1, automaton.Errorf(automaton.Syntax, "Negative.").At(2, 3)
	}
	return 2 * n, nil
})

// endless never ends by itself, and hides why it stopped.
var endless = Define("test.endless", func(_ int, m automaton.Monitor) (int, error) {
	for n := 0; m.Report("Counting", n, 0) == nil; n++ {
	}
	return 0, errors.New("something else")
})

func TestQuickWorkIsDoneAtOnceAndSlowWorkInTheWorker(t *testing.T) {
	q := &queue{}
	r := &Runner{Worker: q}
	got := 0
	if task := double.Run(r, 4, func(n int, _ error) { got = n }); task.Running() || got != 8 || len(q.jobs) > 0 {
		t.Errorf("got %d, with %d jobs in the worker", got, len(q.jobs))
	}
	if task := endless.Run(r, 0, func(int, error) { t.Error("abandoned work was reported") }); !task.Running() ||
		len(q.jobs) != 1 {
		t.Errorf("there are %d jobs in the worker, want 1", len(q.jobs))
	}
}

func TestAWatchGivesOnlyTheLatestResult(t *testing.T) {
	q, changes := &queue{}, 0
	r := &Runner{Worker: q, Eager: true, Changed: func() { changes++ }}
	var w Watch[int, int]
	want := func(in, out int, code automaton.Code, running bool) *Status {
		t.Helper()
		got, s := w.Get(r, double, in)
		if got != out || automaton.CodeOf(s.Err) != code || s.Running() != running ||
			s.Ready() != (code == "" && !running) {
			t.Fatalf("for %d: got %d, error %v, running %t", in, got, s.Err, s.Running())
		}
		return s
	}
	want(1, 0, "", true)
	want(2, 0, "", true)
	q.finish()
	if want(2, 4, "", false); changes != 1 {
		t.Errorf("the page was told of %d changes, want 1", changes)
	}

	want(3, 0, "", true).Cancel()
	q.finish()
	want(3, 0, automaton.Cancelled, false).Retry()
	want(3, 0, "", true)
	q.finish()
	want(3, 6, "", false)

	want(-1, 0, "", true)
	q.finish()
	want(-1, 0, automaton.Syntax, false)
}

var manyWords = Define("test.manyWords", func(n int, _ automaton.Monitor) ([]string, error) {
	return slices.Repeat([]string{"word"}, n), nil
})

func TestALargeResultArrivesOverSeveralTurnsUnlessItIsCancelled(t *testing.T) {
	for _, cancelled := range []bool{false, true} {
		q, turns := &queue{}, 0
		var task *Task
		r := &Runner{Worker: q, Eager: true, Changed: func() {}, Later: func(f func()) {
			if turns++; cancelled {
				task.Cancel()
			}
			q.jobs = append(q.jobs, f)
		}}
		var got []string
		task = manyWords.Run(r, 3*stride, func(words []string, _ error) { got = words })
		q.finish()
		want := slices.Repeat([]string{"word"}, 3*stride)
		if cancelled {
			want = nil
		}
		if turns != 3 || task.Running() || !slices.Equal(got, want) {
			t.Errorf("cancelled %t: got %d words in %d turns", cancelled, len(got), turns)
		}
	}
}

type sample struct {
	Flag    bool
	Text    string
	Numbers []int32
	Rows    [][]string
	Pair    [2]*float64
	Index   map[string][]int
	Nothing []struct{}
}

func roundTrip[T any](value T) T {
	return *decode(slices.Concat(encode(&value, new(documents))...), reflect.TypeFor[T](), new(documents), nil).(*T)
}

func TestValuesCrossUnchanged(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		sent := rapid.Make[sample]().Draw(t, "sample")
		if got := roundTrip(sent); !reflect.DeepEqual(got, sent) {
			t.Fatalf("got %#v", got)
		}
	})
}

func TestSharingCyclesAndErrorsCross(t *testing.T) {
	type node struct {
		next, again *node
		err         error
	}
	first := &node{err: automaton.Errorf(automaton.Limit, "Too many.").At(4, 5)}
	first.next = &node{next: first, err: errors.New("plain")}
	first.again = first.next
	got := roundTrip(first)
	if got.next != got.again || got.next.next != got || got.next.again != nil {
		t.Error("the pointers have another shape")
	}
	if !reflect.DeepEqual(got.err, first.err) || got.next.err.Error() != "plain" {
		t.Errorf("the errors are %v and %v", got.err, got.next.err)
	}
}
