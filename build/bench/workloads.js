// The inputs, all seeded. Each table has about n states, or as many moves as that would over two symbols.

import { fromTable } from "./graph.js";

/** @typedef {import("./graph.js").Graph} Graph */

/** Returns a die with any number of sides: a counter, scrambled by MurmurHash3's finalizer. */
function newDie() {
  let counter = 0;
  return (/** @type {number} */ sides) => {
    let x = (counter = (counter + 0x9e3779b9) | 0);
    x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
    x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
    return ((x ^ (x >>> 16)) >>> 0) % sides;
  };
}

/**
 * @param {number} states
 * @param {(q: number) => number[]} row
 * @param {(q: number) => boolean} accepts
 */
function tabulate(states, row, accepts) {
  const symbols = row(0).length;
  const next = new Int32Array(states * symbols);
  for (let q = 0; q < states; q++) next.set(row(q), q * symbols);
  return fromTable({ states, symbols, start: 0, next, accepting: new Uint8Array(states).map((_, q) => Number(accepts(q))) });
}

/** @param {number} states @param {number} symbols */
function random(states, symbols) {
  const roll = newDie();
  const blank = Array(symbols).fill(0);
  return tabulate(states, () => blank.map(() => roll(states)), () => roll(2) === 1);
}

/** A hundred copies of a random DFA, in which each move lands in any copy. @param {number} n */
function redundant(n) {
  const copies = 100;
  const size = Math.ceil(n / copies);
  const { moves, accepting } = random(size, 2);
  const roll = newDie();
  const row = (/** @type {number} */ q) => [0, 1].map((a) => roll(copies) * size + moves[3 * (2 * (q % size) + a) + 2]);
  return tabulate(copies * size, row, (q) => accepting[q % size] === 1);
}

/** A cycle that spells the longest Fibonacci word that fits: Hopcroft's worst case. @param {number} n */
function fibonacci(n) {
  const word = new Uint8Array(n);
  word[1] = 1;
  let length = 2;
  for (let prefix = 1; length + prefix <= n; [length, prefix] = [length + prefix, length]) word.copyWithin(length, 0, prefix);
  return tabulate(length, (q) => [(q + 1) % length], (q) => word[q] === 1);
}

/** The five on which the headline rests. @type {Record<string, (n: number) => Graph>} */
export const workloads = {
  // Moore's worst case: a round for each state.
  chain: (n) => tabulate(n, (q) => [Math.min(q + 1, n - 1), 0], (q) => q === n - 1),
  fibonacci,
  random: (n) => random(n, 2),
  redundant,
  wide: (n) => random(Math.ceil((2 * n) / 26), 26),
};

/** Shapes on which fingerprints do badly, to show the worst case. @type {Record<string, (n: number) => Graph>} */
export const awkward = {
  // Only one long random word leads to acceptance.
  password(n) {
    const roll = newDie();
    return tabulate(n, (q) => (roll(2) ? [0, Math.min(q + 1, n - 1)] : [Math.min(q + 1, n - 1), 0]), (q) => q === n - 1);
  },
  // A random DFA with one accepting state, which is the start.
  needle: (n) => ({ ...random(n, 2), accepting: new Uint8Array(n).fill(1, 0, 1) }),
};

/** The tree of random words of 3 to 8 symbols. @param {number} words @param {number} symbols @returns {Graph} */
export function trie(words, symbols) {
  const roll = newDie();
  /** @type {Map<number, number>} */
  const children = new Map();
  const accepting = [0];
  for (let i = 0; i < words; i++) {
    let q = 0;
    for (let left = 3 + roll(6); left > 0; left--) {
      const cell = q * symbols + roll(symbols);
      q = children.get(cell) ?? accepting.push(0) - 1;
      children.set(cell, q);
    }
    accepting[q] = 1;
  }
  const moves = [...children].sort(([x], [y]) => x - y).flatMap(([cell, to]) => [Math.floor(cell / symbols), cell % symbols, to]);
  return { symbols, start: 0, moves: new Int32Array(moves), accepting: new Uint8Array(accepting) };
}
