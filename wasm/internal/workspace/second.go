package workspace

// Second returns a workspace for another automaton beside this one, with an editor and a history of its own.
// It shares the settings, the notices and the jobs, and has no tabs or panels.
func (w *Workspace) Second() *Workspace {
	second := New(w.Host, nil, Options{Hidden: []string{TableTab, WhyPanel}})
	second.Jobs, second.settings, second.noticeBoard = w.Jobs, w.settings, w.noticeBoard
	return second
}
