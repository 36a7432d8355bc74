package automaton

// Progress says how far a long computation has come. Total is 0 where it is not known.
type Progress struct {
	Stage       string
	Done, Total int
}

// A Monitor is called about once a millisecond, or more often, by anything
// that can take long. If it returns an error, the work stops with that error.
// A nil Monitor lets the work run to its end.
//
// It takes the place of a context.Context. WebAssembly has one thread, so nothing
// else can run to cancel a context while a computation holds it.
type Monitor func(Progress) error

// Report calls m, if there is one.
func (m Monitor) Report(stage string, done, total int) error {
	if m == nil {
		return nil
	}
	return m(Progress{stage, done, total})
}
