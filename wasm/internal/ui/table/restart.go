package table

// Restart is called when another document is opened. The table goes back to its first page.
func (p *Pane) Restart() { p.window.row, p.window.column = 0, 0 }
