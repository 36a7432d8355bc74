/** Defines <nerode-automaton>. */
export function define() {}
