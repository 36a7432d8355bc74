package typed

import (
	"slices"
	"strings"

	"nerode/engine/automaton"
	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// markStates marks the states that the facts call the start or accepting, once all the states are known.
func (b *builder) markStates() {
	b.markRole(factsIn(b.around, startPart), start)
	b.markRole(factsIn(b.around, acceptingPart), accepting)
	for _, f := range factsIn(b.around, letterPart) {
		names := members(strings.TrimRight(f.value, ".,;"))
		listsSomeStates := 0 < len(names) && len(names) < len(b.States) && all(names, b.names.has)
		if listsSomeStates && !b.names.has(f.key) && !b.AnyAccepting() {
			b.markRole([]fact{f}, accepting)
			b.note(f.at, "%s was read as the set of accepting states.", f.key)
		}
	}
}

func hasRole(s automaton.State, role marks) bool { return marksIf(s.Start, s.Accepting)&role != 0 }

// markRole applies the facts about one role, and notes where they disagree with each other or with the marks.
func (b *builder) markRole(facts []fact, role marks) {
	const disagrees = "%s disagrees with what is said or marked elsewhere. Check the state %s."
	isMarked := slices.ContainsFunc(b.States, func(s automaton.State) bool { return hasRole(s, role) })
	facts = b.strongest(facts, isMarked)
	listed := map[int]bool{}
	for _, f := range facts {
		// Lines that follow each other add up. With prose between them, the later may be about another automaton.
		isApart := !f.aside && f.proseAbove > facts[0].proseAbove
		for _, q := range b.statesIn(f) {
			if !hasRole(b.States[q], role) && (isApart || isMarked) {
				b.note(f.at, disagrees, f.value, b.States[q].Name)
			}
			if listed[q] = true; !isApart {
				b.mark(q, role, f.at)
			}
		}
		if isVague(f) {
			b.note(f.at, "%s was read as the set of start states.", f.key)
		}
	}
	for q, s := range b.States {
		if hasRole(s, role) && !listed[q] && len(listed) > 0 && !facts[0].aside {
			b.note(facts[0].at, disagrees, facts[0].value, s.Name)
		}
	}
}

// isVague reports whether a fact may not be about the start: some books have S for the states, and I for the inputs.
func isVague(f fact) bool {
	return f.part == startPart && draft.Among(f.key, "S I") && len(members(f.value)) > 1
}

// strongest returns the facts that count: those that have a key and name a state; or else those that
// are said in passing; or else those whose states have no moves, though "Accepted: abba" is about a word.
func (b *builder) strongest(facts []fact, isMarked bool) []fact {
	var stated, passing, strangers []fact
	for _, f := range facts {
		b.Tick()
		s, inKey := phraseSense(f.key)
		keyNamesState := s&roleWord != 0 && len(inKey) == 1 && b.names.has(inKey[0])
		if keyNamesState && slices.ContainsFunc(wordsOf(f.value), isWordy) && !b.namesAny(f) {
			f.value = inKey[0] // "Start state q0: nothing read yet"
		}
		switch isWeak := f.aside || isVague(f); {
		case !b.namesAny(f) && len(b.moves) > 0:
			if !isWeak && !isMarked && !b.names.has(f.key) { // "q0 = even" describes a state.
				strangers = append(strangers, f)
			}
		case !isWeak:
			stated = append(stated, f)
		case !isMarked || f.part != startPart:
			passing = append(passing, f)
		}
	}
	for _, group := range [...][]fact{stated, passing} {
		if group != nil {
			return group
		}
	}
	return strangers
}

// namesAny reports whether a fact names a state that is known.
func (b *builder) namesAny(f fact) bool {
	return slices.ContainsFunc(wordsOf(f.value), b.names.has) || b.names.has(f.value) ||
		f.part == acceptingPart && isEveryState(f.value)
}

const notAList = "%s is not a list of states. Name each of them."

// statesIn returns the states that a fact lists before it turns to prose.
func (b *builder) statesIn(f fact) (states []int) {
	value, _ := cutComment(f.value)
	value = strings.Trim(value, ".,;| ")
	sides := label.Split(value, "=")
	if len(sides) > 1 && (!b.names.knows(sides[0]) || all(members(sides[1]), b.names.knows)) {
		value = sides[1] // "Accepting states: F = {q}"
	}
	words := members(value)
	q, isState := b.names.find(value)
	namesSubset := isState && isSet(value) && isSet(b.States[q].Name) // as after the subset construction
	if b.names.knows(value) && (len(words) == 0 || !all(words, b.names.knows)) || namesSubset {
		return []int{b.state(value, f.at)}
	}
	if isNothing(value) {
		return nil
	}
	if len(words) > 1 && !isSet(value) && isSet(words[0]) && !b.names.has(words[0]) {
		words = append(members(words[0]), words[1:]...)
	}
	isList := isSet(value) || all(words, func(word string) bool { return senseOf(word) == 0 || word == "and" })
	for i, word := range words {
		b.Tick()
		word = strings.TrimSuffix(word, ":")
		switch s := senseOf(word); {
		case b.names.knows(word):
			q := b.state(word, f.at)
			if isList && !f.aside && slices.Contains(states[:min(len(states), mostListed)], q) {
				b.note(f.at, "%s names a state twice. If it holds moves, give each a line of its own.", value)
			}
			states = append(states, q)
		case b.names.knows(strings.Trim(word, "{}")):
			states = append(states, b.state(strings.Trim(word, "{}"), f.at))
		case isPadding(word), word == "&", isOnlyMarks(word):
		case strings.HasPrefix(word, "(") && len(states) > 0:
			b.setAside(f, states, word)
		case i == 0 && draft.Among(strings.ToLower(word), "q all every"):
			return b.allBut(f, words[1:])
		case draft.Among(word, `… ... .. ∪ \ ∖ to through`) || word == "-" && i+1 < len(words) && !isWordy(words[i+1]):
			b.stop(f.at, notAList, value)
		case !f.aside && s == 0 && firstWord(word) != "" && (isList || !isLetters(word) && label.IsWord(word)):
			states = append(states, b.stranger(word, f.at))
		default:
			isLeftOut := func(word string) bool {
				q, ok := b.names.find(word)
				return ok && word != "a" && !slices.Contains(states[:min(len(states), mostListed)], q)
			}
			if rest := strings.Join(words[i:], " "); slices.ContainsFunc(wordsOf(rest), isLeftOut) {
				b.note(f.at, "%s was taken for prose, not for states.", rest)
			} else {
				b.setAside(f, states, rest)
			}
			return states
		}
	}
	return states
}

// setAside keeps the prose that follows some states for [builder.checkUnread]. A fact in passing is checked whole.
func (b *builder) setAside(f fact, states []int, text string) {
	if len(states) > 0 && !f.aside {
		text = b.States[states[len(states)-1]].Name + " " + text
		b.asides = append(b.asides, &line{text: text, at: f.at, use: prose})
	}
}

func (b *builder) stranger(name string, at int) int {
	name, _ = unmark(name)
	if len(b.moves) == 0 {
		return b.state(name, at)
	}
	return b.newState(unquote(name), at, "The state %s is not among those that have moves.")
}

func isEveryState(value string) bool {
	s, unknown := phraseSense(value)
	return s&^(filler|stateWord) == 0 && len(unknown) == 1 && draft.Among(strings.ToLower(unknown[0]), "all every")
}

// allBut reads the rest of "Q", "all states", "Q − {p}" or "all but p".
func (b *builder) allBut(f fact, words []string) (states []int) {
	words = slices.DeleteFunc(words, isPadding)
	var excepted index
	if len(words) > 0 {
		names := members(strings.Join(words[1:], " "))
		if !draft.Among(words[0], `- − – \ ∖ but except`) || len(names) == 0 || !all(names, b.names.has) {
			b.stop(f.at, notAList, f.value)
		}
		excepted.addAll(names)
	}
	for q, s := range b.States {
		if b.Tick(); !excepted.has(s.Name) {
			states = append(states, q)
		}
	}
	return states
}
