// What is handed to the engine and back arrives as it was, by the short cuts too.

import assert from "node:assert/strict";
import { test } from "node:test";
import { nerode, refuses } from "./setup.js";

/** A cycle with one start and one accepting state, which reversing twice gives back. */
function cycle(n, nameOf) {
  const states = Array.from({ length: n }, (_, q) => ({ name: nameOf(q), ...(q % 3 ? {} : { x: q / 7, y: -q - 0.5 }) }));
  Object.assign(states[0], { start: true, accepting: true });
  const alphabet = ["a", "α", "a long symbol"];
  const transitions = states.map(({ name }, q) => ({ from: name, on: alphabet[q % 3], to: states[(q + 1) % n].name }));
  return { nerode: 1, alphabet, states, transitions };
}

const thereAndBack = async (automaton, options) => nerode.reverse(await nerode.reverse(automaton, options), options);

const namings = {
  ASCII: (q) => `q${q}`,
  "ASCII but for a few": (q) => (q % 1500 === 1 ? `\ufeff😀${q}` : `q${q}`),
  "accents and NUL": (q) => `${"\0".repeat(q % 3)}é${q}`,
  "every length": (q) => `${q}`.padEnd(q % 70, "_"),
};

for (const [naming, nameOf] of Object.entries(namings)) {
  test(`documents of any size come back whole: ${naming}`, async () => {
    for (const n of [1, 257, 1023, 1024, 1025, 5000]) {
      const automaton = cycle(n, nameOf);
      assert.deepEqual(await thereAndBack(automaton), automaton);
    }
  });
}

test("a large document comes back whole from a worker", async () => {
  const automaton = cycle(20_000, namings["ASCII but for a few"]);
  assert.deepEqual(await thereAndBack(automaton, { onProgress() {} }), automaton);
});

test("states may be of any class, and hold other things", async () => {
  const plain = cycle(3000, namings.ASCII);
  const odd = structuredClone(plain);
  odd.states[1] = new (class {
    get name() {
      return "q1";
    }
  })();
  odd.states[2].data = { list: [1, null] };
  odd.states[4] = Object.assign(Object.create(null), { name: "q4", start: undefined });
  assert.deepEqual(await thereAndBack(odd), plain);
});

test("a fault amid a long list is named", async () => {
  for (const [spoil, message] of [
    [(a) => delete a.transitions[1500].to, /^automaton\.transitions\[1500\]\.to .* missing/],
    [(a) => (a.transitions[1500].from = "nobody"), /transitions\[1500\] comes from “nobody”/],
    [(a) => delete a.states[1500], /^automaton\.states\[1500\] must be an object/],
    [(a) => Object.defineProperty(a.states[1500], "name", { get: assert.fail }), /^automaton\.states\[1500\]\.name could not be read/],
  ]) {
    const automaton = cycle(3000, namings.ASCII);
    spoil(automaton);
    await refuses(nerode.reverse(automaton), "invalid", message);
  }
});
