package typed

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// A sense is what a word says about an automaton. A word can have several.
type sense uint32

const (
	startWord sense = 1 << iota
	acceptWord
	stateWord
	alphabetWord
	symbolWord
	movesWord
	fromWord
	onWord
	toWord
	goWord
	stayWord
	outputWord
	remarkWord
	titleWord
	tapeWord
	stackWord
	otherWord
	negation
	filler

	roleWord = startWord | acceptWord
)

// vocabulary has every word that the readers know, in the languages of the courses seen.
var vocabulary = [...]struct {
	sense sense
	words string
}{
	{startWord, `start starts starting initial initials init begin begins entry startstate initialstate
		inicial iniciales iniciais inicio início initiaux iniziale startzustand anfangszustand startzustände
		initiala inițială początkowy počáteční başlangıç awal начальное начальные 初态 初始状态 开始状态 起始状态
		初期状態 alkutila begintoestand starttoestand`},
	{acceptWord, `final finals accept accepts accepting accepted acceptance acc finalstates acceptstates
		acceptingstates terminal finales finais finaux finale finali acceptant acceptants aceptación aceptacion
		aceitação endzustand endzustände akzeptierend akzeptierende końcowe akceptujące koncové kabul akhir
		конечные допускающие 终态 接受状态 终止状态 受理 受理状態 lopputila lopputilat eind eindtoestand eindtoestanden`},
	{stateWord, `state states ps état états etat etats estado estados zustand zustände zustandsmenge stato
		stati stare stari stări starea stan stany stav stavy durum durumu durumları toestand tila состояние состояния
		状态 状态集 状態 상태`},
	{alphabetWord, `alphabet sigma symbols inputs letters alfabeto alfabet eingabealphabet símbolos simbolos
		symboles abeceda алфавит 字母表`},
	{symbolWord, `input symbol letter char character label event entrada símbolo simbolo eingabe zeichen
		entrée symbole lettre ingresso simbol wejście vstup вход символ 输入 入力 입력`},
	{movesWord, `transitions transition moves delta δ δd δn δ′ ∆ rules edges function relation table
		transiciones transición función transições transicoes transição função fonction transizioni übergänge
		übergangsfunktion tranzitii tranziții przejścia переходы`},
	{fromWord, `from in at source src current present origin old actual atual origen origem desde von
		aktueller depuis`},
	{onWord, `on with by via for under upon after given read reads reading sees seeing receives receiving con
		com mit bei avec`},
	{toWord, `to into target dst dest destination next new ns becomes reaches enters siguiente destino próximo
		nach folgezustand vers suivant`},
	{goWord, "go goes going move moves moving transition transitions leads switches returns return takes"},
	{stayWord, "stay stays remain remains loop loops itself unchanged"},
	{outputWord, "output outputs out salida saída saida ausgabe sortie uscita выход 输出"},
	{remarkWord, `meaning description remark remarks note notes comment comments why reason explanation
		interpretation closure eclose subset nfa group class block partition name step significado descripción
		bedeutung`},
	{titleWord, "title name"},
	{tapeWord, "tape blank"},
	{stackWord, "stack"},
	{otherWord, "other otherwise remaining else"},
	{negation, "not non no never neither nor isn cannot reject rejects rejected rejecting"},
	{filler, `the an is are its it we you of set and or also both either only one single sole our this so let
		where with has if when then will there back self finite machine automaton dfa nfa fsm de del el la los las
		le les des der die das conjunto ensemble menge es ist est`},
}

var senses = sync.OnceValue(func() map[string]sense {
	senses := map[string]sense{}
	for _, entry := range vocabulary {
		for word := range strings.FieldsSeq(entry.words) {
			senses[word] |= entry.sense
		}
	}
	return senses
})

func senseOf(word string) sense { return senses()[strings.ToLower(word)] }

// phraseSense returns the senses of the words in "Final states", "final_states" or "finalStates", and the other words.
func phraseSense(phrase string) (all sense, unknown []string) {
	var spaced []rune
	for _, r := range strings.ReplaceAll(phrase, "(s)", "") {
		if n := len(spaced); n > 0 && unicode.IsUpper(r) && unicode.IsLower(spaced[n-1]) {
			spaced = append(spaced, ' ')
		}
		spaced = append(spaced, r)
	}
	for _, word := range wordsOf(string(spaced)) {
		for part := range strings.SplitSeq(word, "_") {
			s := senseOf(part)
			if all |= s; s == 0 && part != "" {
				unknown = append(unknown, part)
			}
		}
	}
	return all, unknown
}

func inWord(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || strings.ContainsRune("_′∆∑", r)
}

// nextWord returns the first word of text, with its subscript set plain.
// "q_{10}", "3.1" and a quotation are each one word.
func nextWord(text string) (word, rest string) {
	text = strings.TrimLeftFunc(text, func(r rune) bool { return !inWord(r) && r != '‘' })
	if strings.HasPrefix(text, label.Open) {
		word, rest, _ = strings.Cut(text, label.Close)
		return word + label.Close, rest
	}
	rest = strings.TrimLeftFunc(text, inWord)
	subscript := strings.HasPrefix(rest, "{") && strings.HasSuffix(text[:len(text)-len(rest)], "_")
	if subscript || len(rest) > 1 && rest[0] == '.' && isNumber(rest[1:2]) {
		rest = strings.TrimLeftFunc(rest[1:], inWord)
	}
	if subscript {
		rest = strings.TrimPrefix(rest, "}")
	}
	return unsubscript(text[:len(text)-len(rest)]), rest
}

func firstWord(text string) string {
	word, _ := nextWord(text)
	return word
}

func wordsOf(text string) (words []string) {
	for word, rest := nextWord(text); word != ""; word, rest = nextWord(rest) {
		words = append(words, word)
	}
	return words
}

// isAlphanumeric is a quick test for the commonest names, which have only ASCII letters and digits.
func isAlphanumeric(text string) bool {
	isOther := func(r rune) bool { return (r < '0' || r > '9') && (r|0x20 < 'a' || r|0x20 > 'z') }
	return text != "" && !strings.ContainsFunc(text, isOther)
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func isBit(text string) bool { return text != "" && strings.Trim(text, "01") == "" }

// isWordy reports whether text could be a word of a sentence, unlike "q0", "a" and "ε".
func isWordy(text string) bool {
	return utf8.RuneCountInString(text) > 2 && !label.IsEpsilon(text) && !strings.HasPrefix(text, label.Open) &&
		!strings.ContainsFunc(text, func(r rune) bool { return unicode.IsNumber(r) || strings.ContainsRune(",_|+", r) })
}

// isFunction reports whether word is a usual name for the transition function. δ* and δ̂ read whole words, so are not.
func isFunction(word string) bool {
	word = strings.ToLower(word)
	return draft.Among(word, "d t f delta move next trans transition ∆ ∂ 𝛿 ẟ") ||
		strings.HasPrefix(word, "δ") && !strings.ContainsAny(word, "*∗^\u0302")
}

// isPadding reports whether a word adds nothing to a list of states, as "the states" does not.
func isPadding(word string) bool { return senseOf(word)&(filler|stateWord) != 0 }

func isRole(word string) bool { return senseOf(word)&roleWord != 0 }

func hasArrow(text string) bool { return strings.ContainsAny(text, arrowHeads) }

func all[T any](items []T, holds func(T) bool) bool { return count(items, holds) == len(items) }

func count[T any](items []T, holds func(T) bool) (n int) {
	for _, item := range items {
		if holds(item) {
			n++
		}
	}
	return n
}

func isLetters(text string) bool { return strings.TrimLeftFunc(text, unicode.IsLetter) == "" }

func isSmallWord(word string) bool { return senseOf(word)&(filler|fromWord|toWord|onWord|goWord) != 0 }

// isStateLike reports whether a word is like "q0" or "A", and unlike any word of a sentence.
func isStateLike(word string) bool { return senseOf(word) == 0 && !isWordy(word) }

// one returns 1 for true, so that conditions can be counted.
func one(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
