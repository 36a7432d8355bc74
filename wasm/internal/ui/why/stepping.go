package why

import (
	"slices"
	"time"

	"nerode/engine/explain"
	"nerode/wasm/internal/view"
)

// A bookmark is where the reader is, in terms that outlast an edit. The zero bookmark is the overview.
type bookmark struct {
	stage        explain.Stage
	number, step int
}

// A position is a step of one outline.
type position struct{ chapter, step int }

// atOverview is the position of the overview, which comes before the first step and after the last.
var atOverview = position{chapter: -1}

// find returns the step at a bookmark. If an edit has taken that away, it is the nearest one that is left.
func (o *outline) find(at bookmark) position {
	if at == (bookmark{}) || len(o.chapters) == 0 {
		return atOverview
	}
	nearest := -1
	for i, c := range o.chapters {
		if c.Stage == at.stage && c.Number <= at.number {
			nearest = i
		}
	}
	if nearest < 0 { // the merge is always there
		return position{chapter: slices.IndexFunc(o.chapters,
			func(c explain.Chapter) bool { return c.Stage > at.stage })}
	}
	return position{nearest, min(at.step, o.chapters[nearest].Len-1)}
}

func (o *outline) after(at position) position {
	switch {
	case at != atOverview && at.step+1 < o.chapters[at.chapter].Len:
		return position{at.chapter, at.step + 1}
	case at.chapter+1 < len(o.chapters):
		return position{chapter: at.chapter + 1}
	}
	return atOverview
}

func (o *outline) before(at position) position {
	switch {
	case at.step > 0:
		return position{at.chapter, at.step - 1}
	case at.chapter == 0 || len(o.chapters) == 0:
		return atOverview
	case at == atOverview:
		at.chapter = len(o.chapters)
	}
	return position{at.chapter - 1, o.chapters[at.chapter-1].Len - 1}
}

// count returns the number of a step, from 1, and how many there are.
func (o *outline) count(at position) (number, total int) {
	for i, c := range o.chapters {
		if i == at.chapter {
			number = total + at.step + 1
		}
		total += c.Len
	}
	return number, total
}

// goTo goes to a step, and lets go of any states that were chosen.
func (p *Panel) goTo(to func(*outline, position) position) {
	p.stop()
	s := p.scene()
	if s == nil {
		return
	}
	p.bookmark, p.choice, p.pointed = bookmark{}, choice{}, nil
	p.ws.Unpoint()
	from := s.at
	if shown := s.chapter(); shown >= 0 && shown != from.chapter {
		from = position{chapter: shown}
	}
	if at := to(s.outline, from); at != atOverview {
		c := s.outline.chapters[at.chapter]
		p.bookmark = bookmark{c.Stage, c.Number, at.step}
	}
}

// Restart is called when another document is opened, and goes back to the overview. An edit keeps the reader's place.
func (p *Panel) Restart() {
	p.stop()
	p.bookmark, p.choice, p.shown = bookmark{}, choice{}, nil
}

func (p *Panel) next()            { p.goTo((*outline).after) }
func (p *Panel) back()            { p.goTo((*outline).before) }
func (p *Panel) jump(to position) { p.goTo(func(*outline, position) position { return to }) }

// How long Play stays on a step: a moment to find what is lit, and then the time to read the sentence.
const (
	timeToLook   = 1200 * time.Millisecond
	perCharacter = 25 * time.Millisecond
)

// play takes the next step, and goes on by itself until the overview.
func (p *Panel) play() {
	p.next()
	if s := p.scene(); s != nil && s.at != atOverview {
		p.pause = p.ws.Host.After(timeToLook+perCharacter*time.Duration(len(s.step.Sentence.Format(""))), p.play)
	}
}

func (p *Panel) stop() {
	if p.pause != nil {
		p.pause()
		p.pause = nil
	}
}

func (p *Panel) key(e *view.Event) {
	switch {
	case e.Typing || e.Alt || e.Ctrl || e.Meta:
		e.Unchanged()
		return
	case e.Key == "ArrowRight":
		p.next()
	case e.Key == "ArrowLeft":
		p.back()
	case e.Key == "Escape" && p.choice != choice{}:
		p.choice = choice{}
	case e.Key == "Escape" && p.bookmark != bookmark{}:
		p.jump(atOverview)
	default:
		e.Unchanged()
		return
	}
	e.Consume()
}
