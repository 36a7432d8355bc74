package expression

// Restart is called when another document is opened. The steps go back to the first.
func (p *Pane) Restart() {
	if p.working != nil {
		p.working.page = 0
	}
}
