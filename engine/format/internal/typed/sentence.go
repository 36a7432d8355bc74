package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
)

// A sentence is being read word by word. Words such as "from", "on" and "to"
// tell which slot of a move the next name fills. Any other word must be a name
// that has a slot to go in, so most prose soon fails.
type sentence struct {
	moves []move
	move
	slot   *string
	stays  bool // the move is a loop, if it names no target
	listed bool // a comma, "and" or "or" came after the last name
	failed bool
}

// sentences reads "From q0, on 0 go to q0; on 1 go to q1", or returns nil. From is the state of a heading above.
func sentences(tokens []token, from string) []move {
	s := &sentence{move: move{from: from}}
	s.slot = &s.from
	cued := false
	ended := append(slices.Clip(tokens), token{})
	for i, t := range tokens {
		next, sense := ended[i+1], senseOf(t.text)
		cued = cued || sense&(fromWord|onWord|symbolWord|toWord|stayWord) != 0
		switch {
		case t.kind == ';':
			s.finish()
			s.slot = &s.on
		case t.kind == ',' || t.kind == ':' || draft.Among(t.text, "and or"):
			s.listed = true
		case t.kind == '>' && t.text != "=" || sense&toWord != 0:
			s.open(&s.to)
		case sense&stayWord != 0:
			s.open(&s.to)
			s.stays = true
		case sense&fromWord != 0 && s.slot == &s.to && s.to == "": // "stays in q0"
		case sense&fromWord != 0:
			s.open(&s.from)
			s.from = ""
		case sense&symbolWord != 0 && s.slot == &s.on: // "on input a"
		case sense&(onWord|symbolWord) != 0:
			s.open(&s.on)
		case sense&(filler|stateWord|goWord) != 0 || draft.Among(t.text, "= ( )"):
		case t.text == "a" && next.kind == 'w' && len(strings.Trim(next.text, `'"`)) == 1: // "reads a 0"
		case t.kind == 'w' && sense&negation == 0:
			s.name(t.text, next)
		default:
			return nil
		}
		if s.failed {
			return nil
		}
	}
	if s.finish(); s.failed || !cued {
		return nil
	}
	return s.moves
}

func (s *sentence) isComplete() bool { return s.from != "" && s.on != "" && (s.to != "" || s.stays) }

// open makes a slot take the next name. If it is full, another move has begun.
func (s *sentence) open(slot *string) {
	if s.isComplete() && (*slot != "" || slot == &s.to && s.slot != slot) {
		s.finish()
	}
	s.slot, s.listed = slot, false
}

// name fills the open slot. A name before a verb is its subject: the state of "q0 goes", or the symbol of "a → q1".
func (s *sentence) name(text string, next token) {
	isSubject := next.kind == '>' || senseOf(next.text)&(goWord|stayWord) != 0
	switch {
	case s.slot == &s.from && draft.Among(strings.ToLower(text), quantifiers+" anywhere everywhere everything"):
		s.failed = true
	case *s.slot == "":
		*s.slot = text
	case isSubject && s.slot == &s.on && (s.from == "" || s.to == "" && strings.HasSuffix(next.text, "s")):
		s.from = text
	case s.listed && (s.slot == &s.from || isSubject && s.isComplete()):
		s.open(&s.on)
		s.failed, s.on = s.on != "", text
	case s.listed:
		*s.slot += "," + text
	default:
		s.failed = true
	}
	s.listed, s.failed = false, s.failed || strings.Count(*s.slot, ",") > mostListed
}

// finish keeps the move. The next is from the same state, unless it names another.
func (s *sentence) finish() {
	if s.isComplete() {
		if s.loose = true; s.to == "" {
			s.to = s.from
		}
		s.moves = append(s.moves, s.move)
	} else if s.on != "" || s.to != "" {
		s.failed = true
	}
	s.move, s.stays = move{from: s.from}, false
}
