import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { explosive, inRoot, multiplesOf, multiplesTable, nerode, refuses } from "./setup.js";

const [two, three, six] = [2, 3, 6].map(multiplesOf);
const binary = Array.from({ length: 50 }, (_, n) => n);

/** The numbers below 50 that an automaton accepts in binary. */
async function accepted(automaton) {
  const verdicts = await Promise.all(binary.map((n) => nerode.accepts(automaton, n.toString(2))));
  return binary.filter((n) => verdicts[n]);
}

test("fromRegexWithNotes reads as fromRegex does, and tells of each guess", async () => {
  const { automaton, syntax, notes } = await nerode.fromRegexWithNotes("$(a ∨ b)^*$");
  assert.deepEqual(automaton, await nerode.fromRegex("(a+b)*"));
  assert.equal(syntax, "textbook");
  assert.equal(notes.length, 2);
  assert.deepEqual((await nerode.fromRegexWithNotes("a+|b")).notes, []);
});

test("the module has exactly the methods that its types declare", () => {
  const declared = /^export interface Nerode \{$(.*?)^\}/ms.exec(readFileSync(inRoot("dist/nerode.d.ts"), "utf8"))[1];
  assert.deepEqual(Object.keys(nerode), [...new Set([...declared.matchAll(/^ {2}(\w+)\(/gm)].map((m) => m[1]))].sort());
});

test("minimize names the classes and the unreachable states", async () => {
  const { automaton, classes, unreachable } = await nerode.minimize({ ...six, states: [...six.states, { name: "lost" }] });
  assert.deepEqual(classes, [["r0"], ["r1", "r4"], ["r2", "r5"], ["r3"]]);
  assert.deepEqual(unreachable, ["lost"]);
  assert.deepEqual(await accepted(automaton), binary.filter((n) => n % 6 === 0));
});

test("minimizeTable takes views, and leaves them as they were", async () => {
  const table = multiplesTable(6);
  table.next = new Int32Array([9, ...table.next, 9]).subarray(1, -1);
  const minimal = await nerode.minimizeTable(table);
  assert.deepEqual(minimal, {
    states: 4,
    symbols: 2,
    start: 0,
    next: new Int32Array([0, 1, 2, 3, 1, 2, 0, 1]),
    accepting: new Uint8Array([1, 0, 0, 0]),
    classOf: new Int32Array([0, 1, 2, 3, 1, 2]),
  });
  assert.deepEqual(table, multiplesTable(6));
  assert.deepEqual((await nerode.toTable(six)).next, minimal.next);
});

test("regexToTable gives the minimal table and its columns", async () => {
  const { states, next, alphabet } = await nerode.regexToTable(explosive(9));
  assert.deepEqual([states, next.length, alphabet], [1024, 2048, ["a", "b"]]);
});

test("the operations agree with arithmetic", async () => {
  for (const [automaton, rule] of [
    [await nerode.union(two, three), (n) => n % 2 === 0 || n % 3 === 0],
    [await nerode.intersection(two, three), (n) => n % 6 === 0],
    [await nerode.difference(two, three), (n) => n % 2 === 0 && n % 3 !== 0],
    [await nerode.complement(three), (n) => n % 3 !== 0],
    [await nerode.reverse(two), (n) => n === 0],
    [(await nerode.determinize(await nerode.reverse(three))).automaton, (n) => n % 3 === 0],
    [await nerode.fromRegex(await nerode.toRegex(three)), (n) => n % 3 === 0],
  ]) {
    assert.deepEqual(await accepted(automaton), binary.filter(rule));
  }
});

test("evidence is the shortest word", async () => {
  assert.deepEqual(await nerode.compare(six, three), { equivalent: false, word: ["1", "1"], acceptedBy: "second" });
  assert.deepEqual(await nerode.includes(three, six), { includes: true });
  assert.deepEqual(await nerode.includes(six, two), { includes: false, word: ["1", "0"] });
  assert.deepEqual(await nerode.distinguish(six, "r0", "r1"), []);
  assert.equal(await nerode.distinguish(six, "r1", "r4"), null);
});

test("the facts of a language", async () => {
  const finite = await nerode.fromRegex("a|b[ab]");
  assert.deepEqual(await nerode.facts(finite), { index: 4, empty: false, everything: false, finite: true, count: 3 });
  assert.deepEqual((await nerode.facts(three)).pump, { prefix: [], loop: ["0"], suffix: [] });
  assert.deepEqual(await nerode.words(finite), [["a"], ["b", "a"], ["b", "b"]]);
  assert.deepEqual(await nerode.words(finite, { accepted: false, count: 2 }), [[], ["b"]]);
  assert.deepEqual(await nerode.countWords(three, { longest: 4 }), [1, 1, 2, 3, 6]);
});

test("every field and any name survives the way in and out", async () => {
  const names = ["\ufeffq", "__proto__", "🙂", 'a,"b" \\', "é".repeat(40), "\0", "Aa", "BB"];
  const automaton = {
    nerode: 1,
    title: "<b>",
    alphabet: names,
    states: names.map((name, q) => ({ name, x: q * 100.5, y: -q - 1, ...(q % 2 ? { accepting: true } : { start: true }) })),
    transitions: [
      { from: names[0], on: "", to: names[1], bend: 30 },
      { from: names[2], on: names[3], to: names[2], angle: 90 },
    ],
  };
  const text = await nerode.write(automaton, { format: "nerode" });
  assert.deepEqual(JSON.parse(text), automaton);
  assert.deepEqual((await nerode.read(Buffer.from(text))).automaton, automaton);
});

test("objects of a class are read through their getters", async () => {
  class State {
    #q;
    constructor(q) {
      this.#q = q;
    }
    get name() {
      return `r${this.#q}`;
    }
    get start() {
      return this.#q === 0;
    }
    get accepting() {
      return this.start;
    }
  }
  assert.deepEqual(await nerode.compare({ ...two, states: [new State(0), new State(1)] }, two), { equivalent: true });
});

test("layout places every state, and SVG shows each", async () => {
  const placed = await nerode.layout(six);
  assert.equal(new Set(placed.states.map(({ x, y }) => `${x.toFixed()} ${y.toFixed()}`)).size, 6);
  assert.equal((await nerode.write(placed, { format: "svg" })).match(/data-state=/g).length, 6);
});

test("a syntax error has its place", async () => {
  await assert.rejects(nerode.fromRegex("ab)", { syntax: "posix" }), { name: "NerodeError", code: "syntax", column: 3 });
  await assert.rejects(nerode.read('{"nerode": 1,\n"states": [}'), { code: "syntax", line: 2 });
});

test("grade takes drawn answers and words", async () => {
  const build = { nerodeExercise: 1, prompt: 'Multiples of "3"\n', task: "build", reference: three };
  assert.equal((await nerode.grade(build, three)).score, 1);
  const wrong = await nerode.grade(build, six);
  assert.deepEqual([wrong.correct, wrong.feedback[0].word], [false, ["1", "1"]]);
  const distinguish = { ...build, task: "distinguish", states: ["r1", "r2"] };
  assert.equal((await nerode.grade(distinguish, { word: "1" })).correct, true);
  assert.equal((await nerode.grade(distinguish, { word: ["0"] })).correct, false);
  await refuses(nerode.grade({ ...build, reference: 3 }, three), "invalid", /reference/);
});

test("grade takes expressions and lists, and repairs on request", async () => {
  const build = { nerodeExercise: 1, prompt: "", task: "build", reference: three };
  const correct = async (fields, answer) => (await nerode.grade({ ...build, ...fields }, answer)).correct;
  assert.equal(await correct({ task: "regex" }, { regex: "(0|1(01*0)*1)*" }), true);
  assert.equal(await correct({ task: "regex" }, { regex: "(0+11)*", syntax: "textbook" }), false);
  assert.equal(await correct({ task: "words", wordCount: 1 }, { accepted: ["11"], rejected: [["1"]] }), true);
  assert.equal(await correct({ task: "distinguishable", wordCount: 2 }, { words: ["0", "11"] }), false);
  const slip = structuredClone(three);
  slip.states[1].accepting = true;
  assert.equal((await nerode.grade(build, slip)).repair, undefined);
  const { repair } = await nerode.grade(build, slip, { repair: true });
  assert.deepEqual([repair.edits, await correct({}, repair.automaton)], [1, true]);
});

test("practice keeps to its recipe", async () => {
  const automaton = await nerode.practice({ states: 7, merges: 2, rounds: 3, seed: "x" });
  assert.equal((await nerode.minimize(automaton)).classes.length, 5);
  assert.equal((await nerode.explain(automaton)).rounds.length, 3);
});
