// The benchmark's inputs are what they claim, and its check of the results can fail.

import assert from "node:assert/strict";
import { test } from "node:test";
import { canonical, digest, fromTable, toTable } from "../bench/graph.js";
import { workloads } from "../bench/workloads.js";
import { nerode } from "./setup.js";

const digestOf = (start, next, accepting) =>
  digest(canonical(fromTable({ symbols: 2, start, next: new Int32Array(next), accepting: new Uint8Array(accepting) })));

test("results agree only if they differ in numbering and the dead state", () => {
  const want = digestOf(0, [1, 2, 1, 0, 2, 2], [0, 1, 0]);
  assert.equal(digestOf(2, [0, 0, 1, 2, 1, 0], [0, 1, 0]), want);
  assert.notEqual(digestOf(0, [1, 2, 0, 1, 2, 2], [0, 1, 0]), want);
  assert.notEqual(digestOf(0, [1, 2, 1, 0, 2, 2], [1, 1, 0]), want);
  assert.notEqual(digestOf(0, [1, 2, 1, 0, 2, 2], [0, 1, 1]), want);
});

test("the workloads merge as much as they should", async () => {
  const bounds = { chain: [10_000, 10_000], fibonacci: [6765, 6765], random: [7700, 8200], redundant: [60, 100], wide: [770, 770] };
  for (const [name, make] of Object.entries(workloads)) {
    const { states } = await nerode.minimizeTable(toTable(make(10_000)));
    assert.ok(bounds[name][0] <= states && states <= bounds[name][1], `${name} leaves ${states}`);
  }
});
