import assert from "node:assert/strict";
import { test } from "node:test";
import { nerode } from "./setup.js";

// It gives 1 for each 1 that follows a 1. B and C both mean that the last input was 1.
const moves = ["A 0 A 0", "A 1 B 0", "B 0 A 0", "B 1 C 1", "C 0 A 0", "C 1 C 1"].map((move) => move.split(" "));
const detector = {
  nerode: 2,
  kind: "mealy",
  alphabet: ["0", "1"],
  states: [{ name: "A", start: true }, { name: "B" }, { name: "C" }],
  transitions: moves.map(([from, on, to, output]) => ({ from, on, to, output })),
};
const withLast = (move) => ({ ...detector, transitions: [...detector.transitions.slice(0, -1), move] });

test("a KISS2 file is read only on request, and written again", async () => {
  const text = ".i 1\n.o 1\n- a b 0\n- b a 0\n";
  await assert.rejects(nerode.read(text), { code: "unsupported", message: /Mealy machine/ });
  const { automaton, format } = await nerode.read(text, { machines: true });
  assert.equal(format, "kiss2");
  const reduced = (await nerode.minimize(automaton)).automaton;
  assert.match(await nerode.write(reduced, { format: "kiss2" }), /^\.s 1$/m);
});

test("a machine is minimized, run, compared and converted", async () => {
  const { automaton, classes, minimal } = await nerode.minimize(detector);
  assert.deepEqual([automaton.nerode, automaton.kind, classes, minimal], [2, "mealy", [["A"], ["B", "C"]], true]);
  assert.deepEqual(await nerode.outputs(automaton, "01110"), [..."00110"]);
  assert.deepEqual(await nerode.outputs(await nerode.convert(automaton), "11"), [..."001"]);
  assert.deepEqual(await nerode.distinguish(detector, "A", "B"), ["1"]);
  assert.deepEqual(await nerode.compare(detector, withLast({ from: "C", on: "1", to: "C", output: "" })), {
    equivalent: false,
    word: [..."111"],
    outputs: { first: [..."011"], second: ["0", "1", ""] },
  });
});

test("a machine with a don’t-care is not called minimal", async () => {
  const { classes, minimal } = await nerode.minimize(withLast({ from: "C", on: "1", to: "C" }));
  assert.deepEqual([classes.length, minimal], [3, false]);
});

test("a machine is read only where it is asked for, and has no language", async () => {
  const text = await nerode.write(detector, { format: "nerode" });
  assert.deepEqual((await nerode.read(text, { machines: true })).automaton, detector);
  const calls = [nerode.read(text), nerode.facts(detector), nerode.toRegex(detector), nerode.accepts(detector, "1")];
  await Promise.all(calls.map((call) => assert.rejects(call, { code: "unsupported", message: /Mealy machine/ })));
});

test("a machine is explained, and a pair’s round is the length of its word", async () => {
  const { rounds, pairs } = await nerode.explain(detector);
  assert.deepEqual(rounds, [[["A", "B", "C"]], [["A"], ["B", "C"]]]);
  assert.deepEqual(pairs[0], { p: "A", q: "B", round: 1, word: ["1"] });
});
