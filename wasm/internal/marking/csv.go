package marking

import (
	"strconv"
	"strings"
)

// byteOrderMark begins a file for a spreadsheet. Without it, Excel does not assume UTF-8.
const byteOrderMark = "\ufeff"

// CSV returns the rows for a spreadsheet, with epsilon for the empty word. A
// file that was not graded has no score, so that it cannot pass for a zero.
func CSV(rows []Row, epsilon string) string {
	var b strings.Builder
	b.WriteString(byteOrderMark + line("file", "verdict", "score", "counterexample", "feedback"))
	for _, r := range rows {
		var score, word string
		if r.Problem == "" {
			score = strconv.FormatFloat(r.Result.Score, 'f', -1, 64)
		}
		if w := r.Counterexample(); w != nil {
			word = w.Format(epsilon)
		}
		b.WriteString(line(cell(r.File), cell(r.Verdict()), score, cell(word), cell(r.Remarks(epsilon))))
	}
	return b.String()
}

// cell keeps text from becoming a formula, and a word such as 0011 from
// becoming the number 11. It always quotes, since a spreadsheet may be set to
// split at semicolons or tabs too.
func cell(text string) string {
	trimmed := strings.TrimSpace(text)
	likeFormula := strings.IndexAny(trimmed, "=+-@") == 0
	likeNumber := trimmed != "" && trimmed[0] != 'e' && strings.Trim(trimmed, "0123456789.,:/-e ") == ""
	if likeFormula || likeNumber {
		text = "'" + text
	}
	return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
}

func line(cells ...string) string { return strings.Join(cells, ",") + "\r\n" }
