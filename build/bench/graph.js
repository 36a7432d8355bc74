// The one form in which automata pass between the contenders, and its conversions.
//
// A file holds four little-endian int32s (states, symbols, start and the number
// of moves), three more for each move, and then a byte for each state.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";

/**
 * @typedef {import("../../site/nerode").Table} Table
 * @typedef {import("../../site/nerode").Automaton} Automaton
 * @typedef {object} Graph
 * @property {number} symbols
 * @property {number} start
 * @property {Int32Array} moves  source, symbol and target of each
 * @property {Uint8Array} accepting
 */

/** @param {ArrayBufferView} array */
const bytesOf = (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength);

/** @param {Graph} graph */
function encode({ symbols, start, moves, accepting }) {
  return Buffer.concat([Int32Array.of(accepting.length, symbols, start, moves.length / 3), moves, accepting].map(bytesOf));
}

/** @param {string} path @param {Graph} graph */
export const writeGraph = (path, graph) => writeFileSync(path, encode(graph));

/** @param {string} path @returns {Graph} */
export function readGraph(path) {
  const { buffer, byteOffset } = readFileSync(path);
  const [states, symbols, start, count] = new Int32Array(buffer, byteOffset, 4);
  const moves = new Int32Array(buffer, byteOffset + 16, 3 * count);
  return { symbols, start, moves, accepting: new Uint8Array(buffer, moves.byteOffset + moves.byteLength, states) };
}

/** @param {Table} table a complete one @returns {Graph} */
export function fromTable({ symbols, start, next, accepting }) {
  const moves = new Int32Array(3 * next.length);
  next.forEach((to, i) => {
    moves[3 * i] = i / symbols;
    moves[3 * i + 1] = i % symbols;
    moves[3 * i + 2] = to;
  });
  return { symbols, start, moves, accepting };
}

/** @param {Graph} graph @returns {Table} */
export function toTable({ symbols, start, moves, accepting }) {
  const next = new Int32Array(accepting.length * symbols).fill(-1);
  for (let i = 0; i < moves.length; i += 3) next[moves[i] * symbols + moves[i + 1]] = moves[i + 2];
  return { states: accepting.length, symbols, start, next, accepting };
}

/** @param {Graph} graph @returns {Automaton} as JSON.parse would give it */
export function toDocument({ symbols, start, moves, accepting }) {
  const alphabet = Array.from({ length: symbols }, (_, a) => `s${a}`);
  const states = Array.from(accepting, (accepts, q) => ({
    name: `q${q}`,
    start: q === start || undefined,
    accepting: accepts > 0 || undefined,
  }));
  const transitions = Array.from({ length: moves.length / 3 }, (_, i) => ({
    from: states[moves[3 * i]].name,
    on: alphabet[moves[3 * i + 1]],
    to: states[moves[3 * i + 2]].name,
  }));
  return JSON.parse(JSON.stringify({ nerode: 1, alphabet, states, transitions }));
}

/** @param {Automaton} document @returns {Graph} */
export function fromDocument({ alphabet = [], states, transitions }) {
  const state = new Map(states.map(({ name }, q) => [name, q]));
  const symbol = new Map(alphabet.map((name, a) => [name, a]));
  return {
    symbols: alphabet.length,
    start: states.findIndex(({ start }) => start),
    moves: new Int32Array(transitions.flatMap(({ from, on, to }) => [state.get(from) ?? -1, symbol.get(on) ?? -1, state.get(to) ?? -1])),
    accepting: Uint8Array.from(states, ({ accepting }) => Number(accepting ?? false)),
  };
}

/**
 * The reachable part of a DFA, numbered breadth-first, less any state that
 * rejects and never leaves. Minimal DFAs for one language all give the same.
 * @param {Graph} graph
 * @returns {Graph}
 */
export function canonical({ symbols, start, moves, accepting }) {
  const movesOf = indexMoves(moves, accepting.length);
  const alive = accepting.slice();
  for (let i = 0; i < moves.length; i += 3) if (moves[i] !== moves[i + 2]) alive[moves[i]] = 1;
  const order = [start];
  const number = new Int32Array(accepting.length).fill(-1);
  number[start] = 0;
  const kept = new Int32Array(moves.length);
  let size = 0;
  for (const q of order) {
    for (const i of movesOf(q)) {
      const to = moves[i + 2];
      if (!alive[to]) continue;
      if (number[to] < 0) number[to] = order.push(to) - 1;
      kept[size++] = number[q];
      kept[size++] = moves[i + 1];
      kept[size++] = number[to];
    }
  }
  return { symbols, start: 0, moves: kept.subarray(0, size), accepting: new Uint8Array(order.map((q) => accepting[q])) };
}

/** Returns what lists the places of a state's moves, by rising symbol. @param {Int32Array} moves @param {number} states */
function indexMoves(moves, states) {
  const first = new Int32Array(states).fill(-1);
  const next = new Int32Array(moves.length / 3);
  for (let i = moves.length - 3; i >= 0; i -= 3) {
    next[i / 3] = first[moves[i]];
    first[moves[i]] = i;
  }
  return (/** @type {number} */ q) => {
    const places = [];
    for (let i = first[q]; i >= 0; i = next[i / 3]) places.push(i);
    const rising = places.every((place, i) => i === 0 || moves[places[i - 1] + 1] < moves[place + 1]);
    return rising ? places : places.sort((i, j) => moves[i + 1] - moves[j + 1]);
  };
}

/** @param {Graph} graph */
export const digest = (graph) => createHash("sha256").update(encode(graph)).digest("hex");
