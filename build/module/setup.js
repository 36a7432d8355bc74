// What the module's tests share.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** @param {string} name a path in the checkout */
export const inRoot = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

export const script = inRoot("dist/nerode.js");

/** @type {import("../../site/nerode").Nerode} */
export const nerode = await createRequire(import.meta.url)(script).load();

/** A DFA over 0 and 1 for the multiples of n in binary. */
export function multiplesOf(n) {
  const names = Array.from({ length: n }, (_, q) => `r${q}`);
  return {
    nerode: 1,
    alphabet: ["0", "1"],
    states: names.map((name, q) => (q === 0 ? { name, start: true, accepting: true } : { name })),
    transitions: names.flatMap((from, q) => [0, 1].map((bit) => ({ from, on: `${bit}`, to: names[(2 * q + bit) % n] }))),
  };
}

/** The same as a table. */
export function multiplesTable(n) {
  const accepting = new Uint8Array(n);
  accepting[0] = 1;
  return { states: n, symbols: 2, start: 0, next: new Int32Array(2 * n).map((_, i) => i % n), accepting };
}

/** Its minimal DFA has 2ⁿ⁺¹ states. */
export const explosive = (n) => `(a|b)*a(a|b){${n}}`;

/** Checks that a call rejects with a NerodeError. */
export function refuses(promise, code, message = /./) {
  return assert.rejects(promise, (error) => {
    assert.ok(error instanceof Error);
    assert.equal(error.code, code, error.message);
    assert.match(error.message, message);
    return true;
  });
}
