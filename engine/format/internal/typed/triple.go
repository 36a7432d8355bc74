package typed

import (
	"strings"

	"nerode/engine/format/internal/draft"
	"nerode/engine/format/internal/label"
)

// tripleOf reads a line of three fields, "p a q" or "p,a,q", or returns nil.
func tripleOf(text string) []move {
	fields := threeFields(strings.TrimRight(text, ";."))
	if fields == nil || isSign(fields[1]) || isTriple(fields[0]) && isTriple(fields[1]) {
		return nil
	}
	hasKey := strings.Count(text, ":") == 1 && fields[1] != ":" && !strings.Contains(text, label.Open)
	if isEquation := fields[1] == "=" && strings.ContainsAny(fields[0], "(,"); hasKey || isEquation {
		return nil
	}
	return []move{{from: fields[0], on: fields[1], to: fields[2], triple: true, loose: true, rowLike: true}}
}

// threeFields cuts text in the first way that gives a name, something else and targets, or returns nil.
func threeFields(text string) []string {
	if fields := strings.Fields(text); len(fields) == 3 && label.IsWord(fields[0]) && label.IsWord(fields[2]) {
		return fields
	}
	fits := func(f []string) bool { return len(f) == 3 && isName(f[0]) && f[1] != "" && isTargets(f[2]) }
	for _, separator := range []byte("\t|;,:-") {
		if strings.Count(text, string(separator)) < 2 {
			continue
		}
		if cells := trimEmpty(cutAt(strings.TrimPrefix(text, "|"), separator)); fits(cells) {
			return cells
		}
	}
	if fields := cutSpaces(text); fits(fields) {
		return fields
	}
	return nil
}

// isSign reports whether the middle of three fields is an arrow, and no symbol.
func isSign(field string) bool {
	isSymbol := field == ">" || label.IsEpsilon(field) || strings.HasPrefix(field, label.Open)
	pointsBack := len(field) > 3 && (strings.HasPrefix(field, "<-") || strings.HasPrefix(field, "←"))
	return hasArrow(field) && !isSymbol || pointsBack || draft.Among(field, "-- := |")
}

// isTriple reports whether text begins with a whole move in brackets, as "(p, a, q), …" does.
func isTriple(text string) bool {
	return strings.HasPrefix(text, "(") && strings.Count(label.Split(text, ", ")[0], ",") > 1
}

func isTargets(field string) bool {
	return isName(field) || isSet(field) || all(members(field), label.IsWord)
}

// isName reports whether a field could be a state, and is not a piece of a formula.
func isName(field string) bool {
	name, _ := unmark(field)
	isPiece := hasArrow(name) || strings.ContainsAny(name, "=:|;") || strings.HasSuffix(name, ",") ||
		strings.Count(name, "(") != strings.Count(name, ")")
	isPhrase := strings.Contains(name, " ") && !isSet(name) && !isPair(name) && !all(strings.Fields(name), isWordy)
	return strings.HasPrefix(name, label.Open) || name != "" && !isPiece && !isPhrase
}

// fieldsOf reads several triples, "p a q; q b p", or one move with several targets, "p a q r".
func fieldsOf(text string) []move {
	for _, separator := range [...]string{";", ","} {
		var moves []move
		clauses := label.Split(strings.TrimSuffix(text, separator), separator)
		for i := 0; len(clauses) > 1 && i < len(clauses) && i == len(moves); i++ {
			moves = append(moves, tripleOf(clauses[i])...)
		}
		if len(moves) == len(clauses) {
			return moves
		}
	}
	if fields := members(text); len(fields) > 3 && !isSet(text) && all(fields, label.IsWord) {
		return []move{{from: fields[0], on: fields[1], to: strings.Join(fields[2:], ","), loose: true, rowLike: true}}
	}
	return nil
}
