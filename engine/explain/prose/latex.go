package prose

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"nerode/engine/automaton"
	"nerode/engine/internal/latex"
)

// latexPreamble needs only packages that every distribution has.
const latexPreamble = `\documentclass[a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath, graphicx, tikz}
\usetikzlibrary{automata}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\emergencystretch}{3em}
\renewcommand{\arraystretch}{1.25}

% Tables and pictures stand side by side if they can, and are shrunk if the page is too small.
\newenvironment{exhibits}{\center\clubpenalty=0 }{\endcenter}
\newsavebox{\fitbox}
\newenvironment{fitted}{\begin{lrbox}{\fitbox}}{\end{lrbox}%
  \ifdim\wd\fitbox>\linewidth \sbox{\fitbox}{\resizebox{\linewidth}{!}{\usebox{\fitbox}}}\fi
  \ifdim\dimexpr\ht\fitbox+\dp\fitbox>.9\textheight \sbox{\fitbox}{\resizebox*{!}{.9\textheight}{\usebox{\fitbox}}}\fi
  \leavevmode$\vcenter{\vskip1ex\hbox{\usebox{\fitbox}}\vskip1ex}$\hskip3em\ignorespacesafterend}
% A cell of a pair table, and a cell that is wrapped.
\newcommand{\cell}[1]{\multicolumn{1}{|c|}{\makebox[1em]{#1}}}
\newcommand{\wrapped}[1]{\parbox[t]{5cm}{\raggedright\strut #1\strut}}
`

const (
	// widestCell is the most characters of a cell that stay on one line.
	widestCell = 36
	// tallestTable is the most rows that are kept together. A longer table is cut, so that it can cross pages.
	tallestTable = 30
)

// LaTeX returns the sheet as a document for pdflatex. Sign is the sign for the
// empty word. Picture returns a figure as TikZ; where it returns "", the figure is left out.
func (s *Sheet) LaTeX(sign string, picture func(*automaton.Automaton) string) string {
	w := &latexWriter{sign: sign}
	w.WriteString(latexPreamble + "\n\\begin{document}\n\\section*{" + latex.Escape(s.Title) + "}\n")
	for _, section := range s.Sections {
		w.WriteString("\n\\subsection*{" + w.text(section.Heading) + "}\n")
		w.blocks(section.Blocks, picture)
	}
	return w.String() + "\n\\end{document}\n"
}

type latexWriter struct {
	strings.Builder
	sign string
}

// blocks centres the tables and figures between two paragraphs together.
func (w *latexWriter) blocks(blocks []Block, picture func(*automaton.Automaton) string) {
	var exhibits []string
	for i, block := range blocks {
		if block.Text != nil {
			w.WriteString("\n" + w.text(block.Text) + "\n")
		}
		if block.Table != nil {
			exhibits = append(exhibits, w.tabulars(block.Table)...)
		}
		if block.Figure != nil {
			exhibits = append(exhibits, picture(block.Figure))
		}
		if exhibits != nil && (i == len(blocks)-1 || blocks[i+1].Text != nil) {
			w.centre(exhibits)
			exhibits = nil
		}
	}
}

func (w *latexWriter) centre(exhibits []string) {
	w.WriteString("\\begin{exhibits}\n")
	for _, source := range exhibits {
		if source != "" {
			w.WriteString("\\begin{fitted}\n" + source + "\\end{fitted}\n")
		}
	}
	w.WriteString("\\end{exhibits}\n")
}

func (w *latexWriter) text(t Text) string {
	var b strings.Builder
	for _, p := range t {
		b.WriteString(w.part(p))
	}
	return b.String()
}

func (w *latexWriter) part(p Part) string {
	switch p.Kind {
	case State:
		return latex.Name(p.Text)
	case Word:
		return w.word(p.Symbols)
	case Move:
		return `${}\xrightarrow{\text{` + w.word(p.Symbols) + `}}{}$`
	case Flags:
		return `\makebox[1.7em][r]{$` + strings.NewReplacer("→", `{\to}`, "*", `{*}`).Replace(p.Text) + `\,$}`
	case Code:
		return `\texttt{` + latex.Escape(p.Text) + "}"
	case Strong:
		return `\textbf{` + latex.Escape(p.Text) + "}"
	case Math:
		if p.Subscript != "" {
			return latex.Name(p.Text) + "$_{" + p.Subscript + "}$"
		}
	case Plain:
	}
	// Escape guards the spaces at the ends of a name, but these are ordinary ones.
	words := strings.Split(p.Text, " ")
	for i, word := range words {
		words[i] = latex.Escape(word)
	}
	return strings.Join(words, " ")
}

func (w *latexWriter) word(word automaton.Word) string {
	if len(word) == 0 {
		return latex.Symbol(automaton.Epsilon, w.sign)
	}
	var b strings.Builder
	for i, symbol := range word {
		if i > 0 && spaced(word) {
			b.WriteString(`\ `)
		}
		b.WriteString(latex.Symbol(symbol, w.sign))
	}
	return strings.ReplaceAll(b.String(), "$$", "")
}

// tabulars returns a table in pieces that each fit a page.
func (w *latexWriter) tabulars(t *Table) (pieces []string) {
	if t.Boxed() {
		return []string{w.triangle(t)}
	}
	for rows := range slices.Chunk(t.Rows, tallestTable) {
		source := "\\begin{tabular}{l|" + strings.Repeat("l", len(rows[0].Cells)-1) + "}\n"
		if t.Head != nil {
			source += w.line(t.Head) + " \\hline\n"
		}
		for i, row := range rows {
			source += t.rule(rows, i) + w.line(row.texts()) + "\n"
		}
		pieces = append(pieces, source+"\\end{tabular}\n")
	}
	return pieces
}

func (w *latexWriter) line(texts []Text) string {
	cells := make([]string, len(texts))
	for i, text := range texts {
		cells[i] = w.text(text)
		if utf8.RuneCountInString(text.Format(w.sign)) > widestCell {
			cells[i] = `\wrapped{` + cells[i] + "}"
		}
	}
	return "  " + strings.Join(cells, " & ") + ` \\`
}

// rule returns the line above a row, if the table's rows come in groups and this one begins a group.
func (t *Table) rule(rows []Row, i int) string {
	grouped := slices.ContainsFunc(t.Rows, func(r Row) bool { return r.Cells[0].Continued })
	if !grouped || i == 0 || rows[i].Cells[0].Continued {
		return ""
	}
	return "  \\hline\n"
}

// triangle writes a pair table, with a box around each cell and none elsewhere.
func (w *latexWriter) triangle(t *Table) string {
	width := len(t.Rows[0].Cells)
	source := "\\begin{tabular}{r" + strings.Repeat("c", width-1) + "}\n"
	if t.Head != nil {
		source += w.line(t.Head) + "\n"
	}
	for i, row := range t.Rows {
		cells := make([]string, width)
		for j, c := range row.Cells {
			cells[j] = w.boxedCell(c)
		}
		source += cline(t.Rows[max(i-1, 0):i+1]) + "  " + strings.Join(cells, " & ") + " \\\\\n"
	}
	source += cline(t.Rows[len(t.Rows)-1:])
	if t.Foot != nil {
		source += w.line(t.Foot) + "\n"
	}
	return source + "\\end{tabular}\n"
}

func (w *latexWriter) boxedCell(c Cell) string {
	switch text := w.text(c.Text); {
	case len(c.Lines) > 0:
		stack := ""
		for _, line := range c.Lines {
			stack += `{\footnotesize\strut ` + w.text(line) + `}\\`
		}
		return `\multicolumn{1}{|c|}{\shortstack{` + stack + `{\strut ` + text + "}}}"
	case c.Boxed && c.Stressed:
		return `\cell{\bfseries\boldmath ` + text + "}"
	case c.Boxed:
		return `\cell{` + text + "}"
	default:
		return text
	}
}

// cline returns the rule along the boxed cells of some rows.
func cline(rows []Row) string {
	first, last := len(rows[0].Cells), 0
	for _, row := range rows {
		for j, c := range row.Cells {
			if c.Boxed {
				first, last = min(first, j), max(last, j)
			}
		}
	}
	return "  \\cline{" + strconv.Itoa(first+1) + "-" + strconv.Itoa(last+1) + "}\n"
}
