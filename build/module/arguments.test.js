import assert from "node:assert/strict";
import { test } from "node:test";
import { multiplesOf, multiplesTable, nerode, refuses } from "./setup.js";

const good = multiplesOf(3);
const table = multiplesTable(3);
const withState = (state) => ({ ...good, states: [...good.states, state] });

const cyclic = withState({ name: "c" });
cyclic.states[3].owner = cyclic;
const throwing = (name) => ({
  get [name]() {
    throw new Error("no");
  },
});

const wrong = [
  [() => nerode.minimize(), /^automaton must be an automaton, but it is missing/],
  [() => nerode.minimize(Promise.resolve(good)), /^automaton .* of type Promise/],
  [() => nerode.minimize({ ...good, nerode: undefined }), /^automaton\.nerode .* missing/],
  [() => nerode.minimize({ ...good, states: null }), /^automaton\.states must be an array, but it is null/],
  [() => nerode.minimize(withState({ name: 7 })), /^automaton\.states\[3\]\.name must be a string, but it is 7/],
  [() => nerode.minimize(withState({ name: "🙂"[0] })), /^automaton\.states\[3\]\.name has half of a surrogate pair/],
  [() => nerode.minimize(withState({ name: "x", x: NaN, y: 0 })), /^automaton\.states\[3\]\.x .* NaN/],
  [() => nerode.minimize(withState({ name: "x", accepting: "false" })), /^automaton\.states\[3\]\.accepting must be true or false/],
  [() => nerode.minimize(withState(throwing("name"))), /^automaton\.states\[3\]\.name could not be read/],
  [() => nerode.minimize(cyclic), /^automaton\.states\[3\]\.owner refers back/],
  [() => nerode.minimize({ ...good, transitions: [{ from: "r0", to: "r0" }] }), /^automaton\.transitions\[0\]\.on .* missing/],
  [() => nerode.minimize(good, "fast"), /^options must be an object/],
  [() => nerode.minimize(good, { complete: 0 }), /^options\.complete/],
  [() => nerode.minimize(good, { signal: {} }), /^options\.signal/],
  [() => nerode.minimize(good, { onProgress: true }), /^options\.onProgress/],
  [() => nerode.minimize(good, throwing("signal")), /^options could not be read/],
  [() => nerode.compare(good, withState({ name: "r0" })), /^second: .*“r0”/],
  [() => nerode.write(good), /^options\.format must be one of .* missing/],
  [() => nerode.write(good, { format: "png" }), /^options\.format .*“png”/],
  [() => nerode.read(new ArrayBuffer(1)), /^input must be a string or a Uint8Array/],
  [() => nerode.read("", { commas: "yes" }), /^options\.commas/],
  [() => nerode.accepts(good, [0]), /^word\[0\] must be a string/],
  [() => nerode.accepts(good, 10n), /^word .* bigint/],
  [() => nerode.distinguish(good, "r0", "r9"), /^q must be the name of a state.*“r9”/],
  [() => nerode.fromRegex(/a/), /^regex must be a string, but it is of type RegExp/],
  [() => nerode.words(good, { count: -1 }), /^options\.count/],
  [() => nerode.words(good, { count: 1234567.5 }), /^options\.count .* 1234567\.5\.$/],
  [() => nerode.minimizeTable({ ...table, next: [...table.next] }), /^table\.next must be an Int32Array, but it is an array/],
  [() => nerode.minimizeTable({ ...table, next: new Uint32Array(6) }), /^table\.next .* Uint32Array/],
  [() => nerode.minimizeTable({ ...table, states: 2.5 }), /^table\.states must be a whole number/],
  [() => nerode.minimizeTable({ ...table, states: 4 }), /^table\.next has 6 entries/],
  [() => nerode.minimizeTable({ ...table, next: table.next.map(() => 3) }), /next\[0\]/],
];

test("a wrong argument is named, and the next call succeeds", async () => {
  for (const [call, message] of wrong) {
    await refuses(call(), "invalid", message);
    assert.equal(await nerode.accepts(good, "11"), true);
  }
});

test("no method takes rubbish in any place", async () => {
  for (const [name, method] of Object.entries(nerode)) {
    for (const rubbish of [undefined, null, 1, Symbol(), [[]], {}, () => {}, new Map()]) {
      await assert.rejects(method(rubbish, rubbish), { code: "invalid" }, `${name}(${String(rubbish)})`);
    }
  }
});

test("what is past a limit is refused before it is copied", async () => {
  let deep = {};
  for (let i = 0; i < 1e5; i++) deep = { deep };
  await refuses(nerode.minimize({ ...good, deep }), "limit", /nested/);
  await refuses(nerode.minimize({ ...good, states: Array(3e6) }), "limit", /^automaton\.states has 3,000,000/);
  await refuses(nerode.read("x".repeat(1e8)), "limit", /^input/);

  const before = process.memoryUsage.rss();
  const states = 1e8;
  const vast = { states, symbols: 2, start: 0, next: new Int32Array(2 * states), accepting: new Uint8Array(states) };
  for (const options of [{}, { onProgress() {} }]) {
    await refuses(nerode.minimizeTable(vast, options), "limit", /100,000,000 states/);
    await refuses(nerode.read(vast.accepting, options), "limit", /bytes/);
  }
  assert.ok(process.memoryUsage.rss() - before < states / 2);
});

test("a later version of the format is refused as such", () => refuses(nerode.minimize({ nerode: 2 }), "unsupported", /version 2/));
