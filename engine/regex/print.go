package regex

func quoted(symbol string, s Syntax) string {
	if s == POSIX {
		return `\q{` + symbol + `}`
	}
	return `"` + symbol + `"`
}
