// Holds the built module against answers that another implementation worked out.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { inRoot, nerode } from "./setup.js";

/** Tests each case in a file of the folder "shared" beside the checkout. */
function eachCase(name, check) {
  const path = inRoot(`../shared/cases/${name}`);
  test(name, { skip: !existsSync(path) && "../shared is not beside this checkout" }, async () => {
    for (const one of JSON.parse(readFileSync(path, "utf8"))) await check(one, one.title ?? one.regex);
  });
}

const sizeOf = async (result) => (await result).automaton.states.length;

eachCase("minimize.json", async ({ automaton, size, subsets }, title) => {
  assert.equal(await sizeOf(nerode.minimize(automaton)), size.complete, title);
  assert.equal(await sizeOf(nerode.minimize(automaton, { complete: false })), size.partial, title);
  assert.equal(await sizeOf(nerode.determinize(automaton)), subsets, title);
  for (const format of ["nerode", "jflap", "dot", "table", "markdown", "latex", "tikz", "att"]) {
    // JFLAP has no symbols of several characters.
    if (format === "jflap" && automaton.transitions.some(({ on }) => on.length > 1)) continue;
    const back = await nerode.read(await nerode.write(automaton, { format }));
    assert.deepEqual(await nerode.compare(automaton, back.automaton), { equivalent: true }, `${title}, as ${format}`);
  }
});

eachCase("compare.json", async ({ first, second, result }, title) => {
  assert.deepEqual(await nerode.compare(first, second), result, title);
});

eachCase("explain.json", async ({ automaton, options, explain }, title) => {
  assert.deepEqual(await nerode.explain(automaton, options), explain, title);
});

eachCase("regex.json", async ({ regex, syntax, alphabet, size }, title) => {
  const automaton = await nerode.fromRegex(regex, { syntax, alphabet });
  assert.equal(await sizeOf(nerode.minimize(automaton)), size, title);
  const again = await nerode.fromRegex(await nerode.toRegex(automaton, { syntax }), { syntax, alphabet });
  assert.deepEqual(await nerode.compare(automaton, again), { equivalent: true }, title);
});
