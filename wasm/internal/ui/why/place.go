package why

import (
	"slices"
	"time"

	"nerode/engine/explain"
	"nerode/wasm/internal/view"
)

// A place is where the reader is, in terms that outlast an edit. The zero place is the overview.
type place struct {
	stage        explain.Stage
	number, step int
}

// A position is a step of one book.
type position struct{ chapter, step int }

// rest is the position of the overview, which comes before the first step and after the last.
var rest = position{chapter: -1}

// find returns the step at a place. If an edit has taken that away, it is the nearest one that is left.
func (b *book) find(at place) position {
	if at == (place{}) || len(b.chapters) == 0 {
		return rest
	}
	nearest := -1
	for i, c := range b.chapters {
		if c.Stage == at.stage && c.Number <= at.number {
			nearest = i
		}
	}
	if nearest < 0 { // the merge is always there
		return position{chapter: slices.IndexFunc(b.chapters, func(c explain.Chapter) bool { return c.Stage > at.stage })}
	}
	return position{nearest, min(at.step, b.chapters[nearest].Len-1)}
}

func (b *book) after(at position) position {
	switch {
	case at != rest && at.step+1 < b.chapters[at.chapter].Len:
		return position{at.chapter, at.step + 1}
	case at.chapter+1 < len(b.chapters):
		return position{chapter: at.chapter + 1}
	}
	return rest
}

func (b *book) before(at position) position {
	switch {
	case at.step > 0:
		return position{at.chapter, at.step - 1}
	case at.chapter == 0 || len(b.chapters) == 0:
		return rest
	case at == rest:
		at.chapter = len(b.chapters)
	}
	return position{at.chapter - 1, b.chapters[at.chapter-1].Len - 1}
}

// count returns the number of a step, from 1, and how many there are.
func (b *book) count(at position) (number, total int) {
	for i, c := range b.chapters {
		if i == at.chapter {
			number = total + at.step + 1
		}
		total += c.Len
	}
	return number, total
}

// turn goes to a step, and lets go of any states that were chosen.
func (p *Panel) turn(to func(*book, position) position) {
	p.stop()
	s := p.scene()
	if s == nil {
		return
	}
	p.place, p.choice, p.pointed = place{}, choice{}, nil
	p.ws.Unpoint()
	from := s.at
	if shown := s.chapter(); shown >= 0 && shown != from.chapter {
		from = position{chapter: shown}
	}
	if at := to(s.book, from); at != rest {
		c := s.book.chapters[at.chapter]
		p.place = place{c.Stage, c.Number, at.step}
	}
}

func (p *Panel) next()            { p.turn((*book).after) }
func (p *Panel) back()            { p.turn((*book).before) }
func (p *Panel) jump(to position) { p.turn(func(*book, position) position { return to }) }

// How long Play stays on a step: a moment to find what is lit, and then the time to read the sentence.
const (
	glance       = 1200 * time.Millisecond
	perCharacter = 25 * time.Millisecond
)

// play takes the next step, and goes on by itself until the overview.
func (p *Panel) play() {
	p.next()
	if s := p.scene(); s != nil && s.at != rest {
		p.pause = p.ws.Host.After(glance+perCharacter*time.Duration(len(s.step.Sentence.Format(""))), p.play)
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
	case e.Key == "Escape" && p.place != place{}:
		p.jump(rest)
	default:
		e.Unchanged()
		return
	}
	e.Consume()
}
