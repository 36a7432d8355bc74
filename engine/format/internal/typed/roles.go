package typed

import (
	"slices"
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// markStates marks the states that the facts call the start or accepting, once all the states are known.
func (b *builder) markStates() {
	b.markRole(b.factsOf(startPart), start)
	b.markRole(b.factsOf(acceptingPart), accepting)
	for _, f := range b.factsOf(letterPart) {
		names := members(strings.TrimRight(f.value, ".,;"))
		if !b.AnyAccepting() && !b.names.has(f.key) && len(names) > 0 && len(names) < len(b.States) && all(names, b.names.has) {
			b.markRole([]fact{f}, accepting)
			b.note(newDoubt(f.at, "%s was read as the set of accepting states.", f.key))
		}
	}
}

func (b *builder) hasRole(q int, role marks) bool {
	return role == start && b.States[q].Start || role == accepting && b.States[q].Accepting
}

// markRole applies the facts about one role. Those that have keys come first, and the others count only if they are all there is.
func (b *builder) markRole(facts []fact, role marks) {
	marked := 0 // by the rows and moves
	for q := range b.States {
		marked += one(b.hasRole(q, role))
	}
	namesState := func(f fact) bool {
		return slices.ContainsFunc(wordsOf(f.value), b.names.has) || b.names.has(f.value) || role == accepting && isEveryState(f.value)
	}
	for i, f := range facts { // In "Start state q0: nothing read yet", the key has the state.
		if s, names := phraseSense(f.key); s&roleWord != 0 && len(names) == 1 && b.names.has(names[0]) && !namesState(f) && isWordy(f.value) {
			facts[i].value = names[0]
		}
	}
	// Some books have S for the states and I for the inputs, and "q0 = even" may describe a state.
	isWeak := func(f fact) bool {
		return f.aside || role == start && draft.Among(f.key, "S I") && len(members(f.value)) > 1 || b.names.has(f.key) && !namesState(f)
	}
	if slices.ContainsFunc(facts, func(f fact) bool { return !isWeak(f) && namesState(f) }) || marked > 0 && role == start {
		facts = slices.DeleteFunc(facts, isWeak)
	}
	// "Accepted: abba" is about a word, if something else tells which states accept.
	strangersCount := marked == 0 && !slices.ContainsFunc(facts, namesState)
	listed, first := map[int]bool{}, -1
	for _, f := range facts {
		b.Tick()
		if !namesState(f) && (!strangersCount || isWeak(f)) && len(b.moves) > 0 {
			continue
		}
		// Lines that follow each other add up. With prose between them, the later may be about another automaton.
		isApart := first >= 0 && !f.aside && b.hasProseBetween(first, f.at)
		for _, q := range b.statesIn(f) {
			if !b.hasRole(q, role) && (isApart || marked > 0) {
				b.note(newDoubt(f.at, "%s disagrees with what is said or marked elsewhere. Check the state %s.", f.value, b.States[q].Name))
			}
			if listed[q] = true; !isApart {
				b.mark(q, role, f.at)
			}
		}
		if first < 0 {
			first = f.at
		}
		if isWeak(f) && !f.aside && len(listed) > 1 {
			b.note(newDoubt(f.at, "%s was read as the set of start states.", f.key))
		}
	}
	for q, s := range b.States {
		if b.hasRole(q, role) && !listed[q] && len(listed) > 0 && !facts[0].aside {
			b.note(newDoubt(first, "%s disagrees with what is said or marked elsewhere. Check the state %s.", facts[0].value, s.Name))
		}
	}
}

func (b *builder) hasProseBetween(from, to int) bool {
	if b.prose == nil {
		b.prose = []int{len(b.Text)}
		for _, l := range slices.Backward(b.around) {
			if l.use == unread || l.use == comment && l.afterGap {
				b.prose = append(b.prose, l.at)
			}
		}
		slices.Reverse(b.prose)
	}
	i, _ := slices.BinarySearch(b.prose, from+1)
	return b.prose[i] < to
}

// statesIn returns the states that a fact lists before it turns to prose.
func (b *builder) statesIn(f fact) (states []int) {
	value, _ := cutComment(f.value)
	value = strings.Trim(value, ".,;| ")
	if sides := label.Split(value, "="); len(sides) > 1 && (!b.names.knows(sides[0]) || all(members(sides[1]), b.names.knows)) {
		value = sides[1] // "Accepting states: F = {q}"
	}
	words := members(value)
	if b.names.knows(value) && (len(words) == 0 || !all(words, b.names.knows)) || b.namesSubset(value) {
		return []int{b.state(value, f.at)}
	}
	if isNothing(value) {
		return nil
	}
	if len(words) > 1 && !isSet(value) && isSet(words[0]) && !b.names.has(words[0]) {
		words = append(members(words[0]), words[1:]...)
	}
	isList := isSet(value) || !slices.ContainsFunc(words, func(word string) bool { return senseOf(word) != 0 && word != "and" })
	for i, word := range words {
		b.Tick()
		word = strings.TrimSuffix(word, ":")
		switch s := senseOf(word); {
		case b.names.knows(word):
			states = append(states, b.state(word, f.at))
		case b.names.knows(strings.Trim(word, "{}")):
			states = append(states, b.state(strings.Trim(word, "{}"), f.at))
		case s&(filler|stateWord) != 0 || word == "&" || isOnlyMarks(word) || strings.HasPrefix(word, "(") && len(states) > 0:
		case i == 0 && draft.Among(strings.ToLower(word), "q all every"):
			return b.allBut(f, words[1:])
		case draft.Among(word, `… ... .. ∪ \ ∖ to through`) || word == "-" && i+1 < len(words) && !isWordy(words[i+1]):
			b.fail(newDoubt(f.at, "%s is not a list of states. Name each of them.", value))
		case !f.aside && s == 0 && firstWord(word) != "" && (isList || !isLetters(word) && label.IsWord(word)):
			states = append(states, b.stranger(word, f.at))
		default:
			if rest := strings.Join(words[i:], " "); slices.ContainsFunc(wordsOf(rest), b.isOtherState(states)) {
				b.note(newDoubt(f.at, "%s was taken for prose, not for states.", rest))
			}
			return states
		}
	}
	return states
}

// namesSubset reports whether a set is the name of one state, and not a list of others, as after the subset construction.
func (b *builder) namesSubset(value string) bool {
	q, ok := b.names.find(value)
	return ok && isSet(value) && isSet(b.States[q].Name)
}

func (b *builder) isOtherState(states []int) func(string) bool {
	return func(word string) bool {
		q, ok := b.names.find(word)
		return ok && word != "a" && !slices.Contains(states[:min(len(states), mostListed)], q)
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
	words = slices.DeleteFunc(words, func(word string) bool { return senseOf(word)&(filler|stateWord) != 0 })
	var excepted index
	if len(words) > 0 {
		names := members(strings.Join(words[1:], " "))
		if !draft.Among(words[0], `- − – \ ∖ but except`) || len(names) == 0 || !all(names, b.names.has) {
			b.fail(newDoubt(f.at, "%s is not a list of states. Name each of them.", f.value))
		}
		for _, name := range names {
			excepted.add(name, 0)
		}
	}
	for q, s := range b.States {
		if b.Tick(); !excepted.has(s.Name) {
			states = append(states, q)
		}
	}
	return states
}
