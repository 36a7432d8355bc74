package automaton

// Splitter returns [SplitWord] for one alphabet, prepared once for many texts.
func Splitter(alphabet []string) func(text string) (Word, error) {
	s := newSplitter(alphabet)
	return func(text string) (Word, error) {
		word, _, err := s.split(text)
		return word, err
	}
}
