package tikz

import "nerode/engine/format/internal/draft"

func Is(string) bool { return false }

func Read(*draft.Draft) bool { return false }
