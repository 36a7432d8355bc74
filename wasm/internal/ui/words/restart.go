package words

// Restart is called when another document is opened. The list stays, and no word is being stepped through.
func (p *Panel) Restart() { p.chosen, p.read = -1, 0 }
