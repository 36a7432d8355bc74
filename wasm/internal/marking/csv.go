package marking

import (
	"strconv"
	"strings"
)

// CSV returns the rows for a spreadsheet, with epsilon for the empty word. A
// file that was not graded has no score, so that it cannot pass for a zero.
func CSV(rows []Row, epsilon string) string {
	var b strings.Builder
	b.WriteString("\ufefffile,verdict,score,counterexample,feedback\r\n") // without the mark, Excel does not assume UTF-8
	for _, r := range rows {
		var score, word string
		if r.Problem == "" {
			score = strconv.FormatFloat(r.Result.Score, 'f', -1, 64)
		}
		if w := r.Counterexample(); w != nil {
			word = w.Format(epsilon)
		}
		b.WriteString(strings.Join([]string{cell(r.File), cell(r.Verdict()), score, cell(word), cell(r.Remarks(epsilon))}, ",") + "\r\n")
	}
	return b.String()
}

// cell keeps text from becoming a formula, and a word such as 0011 from
// becoming the number 11. It always quotes, since a spreadsheet may be set to
// split at semicolons or tabs too.
func cell(text string) string {
	trimmed := strings.TrimSpace(text)
	if trimmed != "" && (strings.ContainsAny(trimmed[:1], "=+-@") || strings.Trim(trimmed, "0123456789.,:/-e ") == "" && trimmed[0] != 'e') {
		text = "'" + text
	}
	return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
}
