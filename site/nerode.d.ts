// The public surface of nerode.js. Course pages and grading scripts are written against it,
// so these names and meanings never change; they are only added to.
//
//   <script src="nerode.js"></script>          const nerode = await Nerode.load();
//   const Nerode = require("./nerode.js");     // the same file, in Node 20 or later

export as namespace Nerode;

/** Symbols, in order. A symbol may be longer than one character. */
export type Word = string[];

/** A DFA, a partial DFA or an NFA. This is also the saved file, format version 1. */
export interface Automaton {
  nerode: 1;
  title?: string;
  /** In the order that tables and evidence use. Symbols that only transitions name follow, as they appear. */
  alphabet?: string[];
  /** Names are unique. Positions are optional: what has none is laid out. */
  states: { name: string; start?: boolean; accepting?: boolean; x?: number; y?: number }[];
  /** One symbol each; "" is an ε-move. */
  transitions: {
    from: string;
    on: string;
    to: string;
    /** Degrees by which the arrow sets out to the left of the straight line. */
    bend?: number;
    /** The side of the state that a loop is on, in degrees anticlockwise from the right. */
    angle?: number;
  }[];
}

/** A Mealy or a Moore machine, saved as format version 2. It needs no start state. */
export interface Machine {
  nerode: 2;
  kind: "mealy" | "moore";
  title?: string;
  alphabet?: string[];
  /** `output` is a Moore machine's. One that is left out is a don't-care. */
  states: { name: string; start?: boolean; output?: string; x?: number; y?: number }[];
  /** One input each. `output` is a Mealy machine's. */
  transitions: { from: string; on: string; to: string; output?: string; bend?: number; angle?: number }[];
}

/** A DFA without names, for large inputs. `next[q * symbols + a]` is a state, or -1 for no move. */
export interface Table {
  states: number;
  symbols: number;
  start: number;
  next: Int32Array;
  accepting: Uint8Array;
}

export type ReadFormat =
  | "nerode" | "jflap" | "dot" | "table" | "tikz" | "att" | "automatarium" | "fsm-designer"
  | "mermaid" | "plantuml" | "five-tuple" | "mata" | "kiss2";
/**
 * "table" is CSV; "markdown" and "latex" are the same table in those languages.
 * "kiss2" holds only a machine, and "att" and "mermaid" only an acceptor.
 */
export type WriteFormat =
  | "nerode" | "jflap" | "dot" | "table" | "markdown" | "latex" | "tikz" | "att" | "svg" | "mermaid" | "kiss2";

/** The sign that is written for the empty word. */
export type Epsilon = "ε" | "λ" | "Λ";

/** "textbook": + is union, with ε and ∅. "posix": | is union, with + ? {m,n} [a-z] and the dot. */
export type RegexSyntax = "textbook" | "posix";

/** Every failure is a rejected promise with one of these; the module stays usable afterwards. */
export interface NerodeError extends Error {
  code: "syntax" | "invalid" | "unsupported" | "limit" | "cancelled";
  line?: number;
  column?: number;
}

/** Every method takes these in its last argument. */
export interface Control {
  signal?: AbortSignal;
  onProgress?: (progress: { stage: string; done: number; total?: number }) => void;
}

/** A language, by an automaton or an expression. */
export type Language = Automaton | { regex: string; syntax: RegexSyntax; alphabet?: string[] };

export interface Exercise {
  nerodeExercise: 1;
  title?: string;
  prompt: string;
  /**
   * "build": draw an automaton for the reference's language. "minimize", "determinize": draw its minimal DFA, or a DFA.
   * "distinguish": give a word that tells two states or languages apart. "equivalent": say whether any word does.
   * "mend": correct `other`. "regex": write an expression. "words": give words in the language and not in it.
   * "distinguishable": give pairwise distinguishable words.
   */
  task: string;
  reference: Language;
  /** What "distinguish" and "equivalent" compare: two states of the reference, or the reference and `other`. */
  states?: [string, string];
  /** For "mend", the wrong automaton. */
  other?: Language;
  require?: { deterministic?: boolean; complete?: boolean; minimal?: boolean; shortest?: boolean; maxStates?: number };
  hints?: string[];
  /** How many words "distinguishable" asks for, and "words" asks for in each list. */
  wordCount?: number;
  /** For "regex", "words" and "distinguishable", where the prompt describes the language. */
  hideReference?: boolean;
  /** How a drawing with a wrong language earns credit. The default is "words". */
  creditRule?: "words" | "edits";
}

/** An exercise whose answer is a Mealy or a Moore machine. */
export interface MachineExercise extends Omit<Exercise, "task" | "reference"> {
  task: "build" | "minimize";
  reference: Machine;
}

/** The answer to a "regex" task. Without `syntax`, it is guessed. */
export interface RegexAnswer {
  regex: string;
  syntax?: RegexSyntax;
}

/** The answer to a "words" task has `accepted` and `rejected`, and that to "distinguishable" has `words`. */
export interface ListAnswer {
  accepted?: (Word | string)[];
  rejected?: (Word | string)[];
  words?: (Word | string)[];
}

/** The answer to a "distinguish" or an "equivalent" task. */
export interface WordAnswer {
  word?: Word | string;
  equivalent?: boolean;
}

export interface ReadOptions extends Control {
  name?: string;
  format?: ReadFormat;
  commas?: "alternatives" | "literal";
  choices?: Record<string, string>;
}

export interface Read<Result> {
  automaton: Result;
  format: ReadFormat;
  notes: string[];
  readings: { note: number; option: string; value: string; label: string }[];
}

export interface Nerode {
  /**
   * Finds the format from the content; `name` is only a hint. `notes` tell of each guess that was made.
   * `commas` says what the label "0,1" means in a JFLAP file: two symbols to choose from (the default,
   * with a note), or three characters in a row, as JFLAP itself runs it.
   * `readings` are the guesses not taken, each with the index of its note: to take one, read again
   * with `choices: { [option]: value }`.
   */
  read(input: string | Uint8Array, options?: ReadOptions & { machines?: false }): Promise<Read<Automaton>>;
  /** Without `machines`, a Mealy or Moore machine is refused by name. */
  read(input: string | Uint8Array, options: ReadOptions & { machines: boolean }): Promise<Read<Automaton | Machine>>;

  /**
   * `read` recognises what this writes, SVG aside, whatever the states are called. "table" is CSV by default.
   * In SVG, as on the page, a state is a `g[data-state]` and an arrow with its label a `g[data-from][data-to]`.
   */
  write(automaton: Automaton | Machine, options: Control & { format: WriteFormat; epsilon?: Epsilon }): Promise<string>;

  /** `write`, with a note on each thing that the format could not say as it was. */
  writeWithNotes(
    automaton: Automaton | Machine,
    options: Control & { format: WriteFormat; epsilon?: Epsilon },
  ): Promise<{ text: string; notes: string[] }>;

  /** The same automaton with every state placed afresh, as Tidy does. */
  layout(machine: Machine, options?: Control): Promise<Machine>;
  layout(automaton: Automaton, options?: Control): Promise<Automaton>;

  /**
   * With no start, every state is kept, in its order. Where a move or an output is missing, only states that
   * agree on what is missing merge, and `minimal` is false: a smaller machine may do all that is specified.
   */
  minimize(
    machine: Machine,
    options?: Control,
  ): Promise<{ automaton: Machine; classes: string[][]; unreachable: string[]; minimal: boolean }>;
  /**
   * States come in breadth-first order from the start, by the alphabet's order. `complete` (the default)
   * keeps the dead state; without it the dead state goes, unless it is the start.
   * `classes[i]` names the states merged into state i: for an NFA, those of `determinize`.
   */
  minimize(
    automaton: Automaton,
    options?: Control & { complete?: boolean },
  ): Promise<{ automaton: Automaton; classes: string[][]; unreachable: string[] }>;

  /**
   * The minimal complete DFA, numbered breadth-first, so `start` is 0.
   * `classOf[q]` is -1 for an unreachable q. The caller's arrays are left as they were.
   */
  minimizeTable(table: Table, options?: Control): Promise<Table & { classOf: Int32Array }>;

  /** The minimal complete DFA as a table, which is far quicker than `minimize` to hand over. `alphabet` names its columns. */
  toTable(automaton: Automaton, options?: Control): Promise<Table & { alphabet: string[] }>;

  /** `fromRegex` and then `toTable`. */
  regexToTable(
    regex: string,
    options?: Control & { syntax?: RegexSyntax; alphabet?: string[] },
  ): Promise<Table & { alphabet: string[] }>;

  /** The accessible subsets, the empty one included where it is reached. */
  determinize(automaton: Automaton, options?: Control): Promise<{ automaton: Automaton; subsets: string[][] }>;

  /** A string is split into the alphabet's symbols; one that splits in two ways is an error. */
  accepts(automaton: Automaton, word: Word | string, options?: Control): Promise<boolean>;

  /** One output for each input, "-" where it is a don't-care. A Moore machine's begin with that of its start. */
  outputs(machine: Machine, word: Word | string, options?: Control): Promise<string[]>;

  /** A Mealy machine as a Moore machine, or a Moore machine as a Mealy machine. */
  convert(machine: Machine, options?: Control): Promise<Machine>;

  /** `word` is the shortest input with different outputs. Against a Mealy machine, a Moore machine's first is left out. */
  compare(
    first: Machine,
    second: Machine,
    options?: Control,
  ): Promise<{ equivalent: true } | { equivalent: false; word: Word; outputs: { first: string[]; second: string[] } }>;
  /** Over both alphabets, the first's symbols first. */
  compare(
    first: Automaton,
    second: Automaton,
    options?: Control,
  ): Promise<{ equivalent: true } | { equivalent: false; word: Word; acceptedBy: "first" | "second" }>;

  /** Whether the first accepts every word that the second does. If not, `word` is the shortest that it lacks. */
  includes(
    first: Automaton,
    second: Automaton,
    options?: Control,
  ): Promise<{ includes: true } | { includes: false; word: Word }>;

  /** Each is the complete product DFA, over both alphabets. */
  union(first: Automaton, second: Automaton, options?: Control): Promise<Automaton>;
  intersection(first: Automaton, second: Automaton, options?: Control): Promise<Automaton>;
  difference(first: Automaton, second: Automaton, options?: Control): Promise<Automaton>;

  /** A complete DFA for the words over the automaton's alphabet that it rejects. */
  complement(automaton: Automaton, options?: Control): Promise<Automaton>;

  /** The same states with every move turned round, which is usually an NFA. */
  reverse(automaton: Automaton, options?: Control): Promise<Automaton>;

  /**
   * `index` is the number of Myhill–Nerode classes. A finite language has `count` words, exactly up to 2⁵³.
   * An infinite one has all the words prefix loopⁱ suffix.
   */
  facts(
    automaton: Automaton,
    options?: Control,
  ): Promise<
    { index: number; empty: boolean; everything: boolean } & (
      | { finite: true; count: number }
      | { finite: false; pump: { prefix: Word; loop: Word; suffix: Word } }
    )
  >;

  /** The first `count` (10) words that are accepted, or rejected: shortest first, then by the alphabet's order. */
  words(automaton: Automaton, options?: Control & { accepted?: boolean; count?: number }): Promise<Word[]>;

  /** How many words of each length from 0 to `longest` (10) are accepted, exactly up to 2⁵³. */
  countWords(automaton: Automaton, options?: Control & { longest?: number }): Promise<number[]>;

  /** Null where the two states are equivalent. */
  distinguish(automaton: Automaton | Machine, p: string, q: string, options?: Control): Promise<Word | null>;

  /**
   * The working, for the automaton once it is deterministic and complete. States keep the document's order.
   * A machine is not completed, and with no start all its states are in one layer. A Mealy machine's first
   * partition has a single class, since its words have at least one symbol.
   */
  explain(
    automaton: Automaton | Machine,
    options?: Control & { keepUnreachable?: boolean },
  ): Promise<{
    /** The states first reached in 0, 1, 2, … steps. */
    reachable: string[][];
    /** ≡₀, ≡₁, … up to the first that is final. */
    rounds: string[][][];
    /** Each pair once, p before q; null for equivalent states. */
    pairs: { p: string; q: string; round: number | null; word: Word | null }[];
  }>;

  /** Without `syntax`, it is the one that the expression looks like; a+b is read as a textbook would. */
  fromRegex(regex: string, options?: Control & { syntax?: RegexSyntax; alphabet?: string[] }): Promise<Automaton>;
  /** `fromRegex`, with the syntax that was used, and a note on each other guess. */
  fromRegexWithNotes(
    regex: string,
    options?: Control & { syntax?: RegexSyntax; alphabet?: string[] },
  ): Promise<{ automaton: Automaton; syntax: RegexSyntax; notes: string[] }>;
  /** In the textbook's syntax by default. */
  toRegex(automaton: Automaton, options?: Control & { syntax?: RegexSyntax; epsilon?: Epsilon }): Promise<string>;

  /** `score` runs from 0 to 1. A wrong language always comes with its shortest counterexample. */
  grade(
    exercise: Exercise | MachineExercise,
    answer: Automaton | Machine | WordAnswer | RegexAnswer | ListAnswer,
    options?: Control & { repair?: boolean },
  ): Promise<{
    correct: boolean;
    score: number;
    feedback: { message: string; word?: Word; states?: string[] }[];
    /** With `repair`, for a wrong drawing: the same states, mended by the fewest edits, if a few will do. */
    repair?: { edits: number; automaton: Automaton };
  }>;

  /**
   * A complete DFA over a and b whose minimal DFA has `merges` states fewer, and whose pair table takes `rounds` rounds.
   * The same recipe always gives the same DFA; `seed` is any text, such as a student's name.
   */
  practice(recipe: { states: number; merges: number; rounds: number; seed: string }, options?: Control): Promise<Automaton>;
}

export function load(): Promise<Nerode>;

/**
 * <nerode-automaton>: the whole workbench, or the parts that its attributes choose. Its text content, in
 * any readable format, is its first automaton. dist/index.html is one such element filling the window.
 * Its open shadow root holds `[data-pane="editor"]` and `[data-pane="minimal"]`, each around one drawing.
 * With no attributes it is the whole workbench, as is dist/embed.html with no parameters.
 * It fires "change" after each edit, once `minimal` is up to date.
 */
export interface NerodeElement extends HTMLElement {
  /** Resolves once the element shows its first automaton and takes input. */
  readonly ready: Promise<void>;
  /** Setting it is an edit like any other. An automaton with no states gives the empty canvas. */
  automaton: Automaton;
  /**
   * The minimal DFA as the result pane names and places it, whichever stage is on show there.
   * It is null while there is no start state, or no result yet for this automaton.
   */
  readonly minimal: Automaton | null;
}

/** Fired at each Check of an exercise. It bubbles. */
export type ResultEvent = CustomEvent<
  Awaited<ReturnType<Nerode["grade"]>> & {
    /** For a `MachineExercise`, this is a `Machine`. */
    answer: Automaton | (WordAnswer & Partial<RegexAnswer> & ListAnswer);
    /** In an assignment, the problem that was checked, from 1. `correct` and `score` are then for all that have Check. */
    problem?: number;
  }
>;

/** The element's attributes, as JSX writes them. The manual's page on embedding says what each means. */
export interface NerodeAttributes {
  src?: string;
  link?: string;
  regex?: string;
  syntax?: RegexSyntax;
  alphabet?: string;
  panes?: string;
  tabs?: string;
  panels?: string;
  toolbar?: "none";
  bare?: boolean | "";
  readonly?: boolean | "";
  method?: string;
  words?: string;
  language?: "drawing" | "anbn" | "palindromes" | "ww" | "equal";
  dead?: "shown" | "hidden";
  triangle?: "lower" | "upper";
  marks?: "rounds" | "crosses" | "indexed";
  pace?: "rounds" | "cells";
  rows?: "states" | "classes";
  unreachable?: "dropped" | "kept";
  epsilon?: Epsilon;
  theme?: "light" | "dark" | "auto";
  remember?: boolean | string;
  page?: boolean | "";

  /** From version 19, React sets this property and adds these listeners. */
  automaton?: Automaton;
  onchange?: (event: Event) => void;
  onresult?: (event: ResultEvent) => void;

  /** What any element takes: id, className, style, ref, children and the rest. */
  [other: string]: unknown;
}

declare global {
  interface HTMLElementTagNameMap {
    "nerode-automaton": NerodeElement;
  }

  interface GlobalEventHandlersEventMap {
    result: ResultEvent;
  }

  namespace JSX {
    interface IntrinsicElements {
      "nerode-automaton": NerodeAttributes;
    }
  }
}

// From version 19, React has a JSX namespace of its own. Where React is not installed, this does nothing.
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "nerode-automaton": NerodeAttributes;
    }
  }
}
