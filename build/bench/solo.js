// The measurements that have no peer, each in a process of its own:
//
//   node --expose-gc solo.js NAME [INPUT]
//
// It prints JSON, and fails if an answer is wrong.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

import { loadNerode, resident, Stopwatch } from "./gauge.js";
import { readGraph, toTable } from "./graph.js";

const { nerode, engineBytes } = await loadNerode();

/** The NFA for the words that have a symbol 31st from their end. @param {string} symbol */
const far = (symbol) => nerode.fromRegex(`(a|b)*${symbol}(a|b){30}`, { syntax: "posix" });

/** @param {Record<string, () => Promise<unknown>>} calls @param {number} runs */
async function timeEach(calls, runs) {
  const readings = [];
  for (const [name, call] of Object.entries(calls)) {
    const watch = await Stopwatch.start();
    for (let i = 0; i < runs; i++) await watch.time(call);
    readings.push({ name, ...watch.reading });
  }
  return readings;
}

/** @type {Record<string, (input: string) => Promise<unknown>>} */
const measurements = {
  /** The bytes of the engine and of the whole process, before any call and after each of a hundred. */
  async repeat(input) {
    const table = toTable(readGraph(input));
    const samples = [];
    for (let calls = 0; calls <= 100; calls++) {
      if (calls > 0) await nerode.minimizeTable(table);
      if ([0, 1, 10, 100].includes(calls)) samples.push({ calls, engine: engineBytes(), process: await resident() });
    }
    return samples;
  },

  async compare() {
    const [a, b] = [await far("a"), await far("b")];
    const difference = { equivalent: false, word: Array(31).fill("a"), acceptedBy: "first" };
    return timeEach(
      {
        "`(a\\|b)*b(a\\|b){30}`": async () => assert.deepEqual(await nerode.compare(a, b), difference),
        "a copy of itself": async () => assert.deepEqual(await nerode.compare(a, structuredClone(a)), { equivalent: true }),
      },
      3,
    );
  },

  /** Each pair of a folder, and then the same call on a first automaton that has no start, which only hands them over. */
  async inclusion(folder) {
    /** @type {Record<string, () => Promise<unknown>>} */
    const calls = {};
    for (const file of readdirSync(folder).filter((file) => file.endsWith(".json.gz"))) {
      const { first, second, includes } = JSON.parse(gunzipSync(readFileSync(join(folder, file))).toString());
      const startless = { ...first, states: first.states.map((/** @type {object} */ state) => ({ ...state, start: false })) };
      const name = `\`${file.replace(".json.gz", "")}\``;
      calls[name] = async () => assert.equal((await nerode.includes(first, second)).includes, includes);
      calls[`${name}, handing over`] = () => assert.rejects(nerode.includes(startless, second), { code: "invalid" });
    }
    // Otherwise the first pair alone would be timed while the engine is still being compiled.
    await timeEach(calls, 5);
    return timeEach(calls, 10);
  },

  async alphabet() {
    const table = (/** @type {string} */ letters) => async () => {
      const { states } = await nerode.regexToTable(`[${letters}!]*![${letters}!]{4}`, { syntax: "posix" });
      assert.equal(states, 32);
    };
    return timeEach({ "`a`": table("a"), "`a-z`": table("a-z"), "`\\u4e00-\\u9fa5`, 20,902 symbols": table("\\u4e00-\\u9fa5") }, 3);
  },

  /** A DFA, and the machines with its moves that give 1 in, or on leaving, a state that accepts. */
  async outputs(input) {
    const { states: size, symbols, next, accepting } = toTable(readGraph(input));
    const states = Array.from({ length: size }, (_, q) => ({ name: `q${q}`, start: q === 0 }));
    const transitions = Array.from(next, (to, i) => ({ from: `q${Math.floor(i / symbols)}`, on: `${i % symbols}`, to: `q${to}` }));
    const dfa = { nerode: 1, states: states.map((state, q) => ({ ...state, accepting: accepting[q] === 1 })), transitions };
    const moore = { nerode: 2, kind: "moore", states: states.map((state, q) => ({ ...state, output: `${accepting[q]}` })), transitions };
    const withOutputs = transitions.map((move, i) => ({ ...move, output: `${accepting[Math.floor(i / symbols)]}` }));
    const mealy = { nerode: 2, kind: "mealy", states, transitions: withOutputs };
    const left = async (/** @type {any} */ automaton) => (await nerode.minimize(automaton)).automaton.states.length;
    const expected = await left(dfa);
    const minimizing = (/** @type {object} */ automaton) => async () => assert.equal(await left(automaton), expected);
    return timeEach({ "a DFA": minimizing(dfa), "a Moore machine": minimizing(moore), "a Mealy machine": minimizing(mealy) }, 5);
  },

  async limits() {
    const small = await nerode.fromRegex("a");
    const explosive = await far("a");
    const table = { states: 2 ** 24 + 1, symbols: 1, start: 0, next: new Int32Array(2 ** 24 + 1), accepting: new Uint8Array(2 ** 24 + 1) };
    const file = new Uint8Array(2 ** 26 + 1);
    const refused = (/** @type {() => Promise<unknown>} */ call) => () => assert.rejects(call, { code: "limit" });
    return timeEach(
      {
        "states of a table": refused(() => nerode.minimizeTable(table)),
        "cells of a table": refused(() => nerode.minimizeTable({ ...table, states: 2 ** 20, symbols: 65 })),
        "states of a document": refused(() => nerode.minimize({ ...small, states: Array(2 ** 21 + 1) })),
        "transitions of a document": refused(() => nerode.minimize({ ...small, transitions: Array(2 ** 23 + 1) })),
        "bytes of a file": refused(() => nerode.read(file)),
        "nesting in a file": refused(() => nerode.read(`{"nerode":1,"states":${"[".repeat(1e6)}`)),
        "nesting in a regex": refused(() => nerode.fromRegex(`${"(".repeat(5000)}a${")".repeat(5000)}`)),
        subsets: refused(() => nerode.determinize(explosive)),
      },
      1,
    );
  },
};

const [name, input] = process.argv.slice(2);
console.log(JSON.stringify(await measurements[name](input)));
