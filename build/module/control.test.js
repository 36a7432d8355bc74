import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { promisify } from "node:util";
import { explosive, multiplesOf, multiplesTable, nerode, refuses, script } from "./setup.js";

/** Runs the body of an async function in a Node of its own, which must end by itself. Returns its output. */
async function inNode(body, ...flags) {
  const program = `(async () => { const Nerode = require(${JSON.stringify(script)}); ${body} })()`;
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, "-e", program], { timeout: 120_000 });
  return stdout.trim();
}

test("a signal stops long work, and the next call succeeds", async () => {
  const controller = new AbortController();
  const stages = [];
  const onProgress = ({ stage, done }) => {
    stages.push(typeof stage + typeof done);
    controller.abort();
  };
  await refuses(nerode.regexToTable(explosive(19), { signal: controller.signal, onProgress }), "cancelled");
  assert.deepEqual(stages, ["stringnumber"]);
  await refuses(nerode.accepts(multiplesOf(3), "", { signal: controller.signal }), "cancelled");
  assert.equal((await nerode.regexToTable(explosive(16), { onProgress() {} })).states, 2 ** 17);
});

test("cancelling one call spares the others", async () => {
  const controller = new AbortController();
  const sizes = [100_001, 100_003, 100_005, 100_007, 100_009];
  const doomed = nerode.regexToTable(explosive(19), { signal: controller.signal, onProgress: () => controller.abort() });
  const others = Promise.all(sizes.map((n) => nerode.minimizeTable(multiplesTable(n), { onProgress() {} })));
  await refuses(doomed, "cancelled");
  assert.deepEqual((await others).map((table) => table.states), sizes);
});

test("a worker gives the same results and errors, and leaves the caller's arrays", async () => {
  const control = { signal: new AbortController().signal };
  const [table, automaton] = [multiplesTable(100_000), multiplesOf(6000)];
  assert.deepEqual(await nerode.minimizeTable(table, control), await nerode.minimizeTable(table));
  assert.deepEqual(table, multiplesTable(100_000));
  assert.deepEqual(await nerode.minimize(automaton, control), await nerode.minimize(automaton));
  await refuses(nerode.distinguish(automaton, "r0", "none", control), "invalid", /^q /);
});

test("an onProgress that throws stops the work", async () => {
  const cause = new Error("enough");
  const onProgress = () => {
    throw cause;
  };
  await assert.rejects(nerode.regexToTable(explosive(19), { onProgress }), { code: "cancelled", cause });
});

test("Node waits for a worker's result, and for nothing else", async () => {
  const body = `const n = await Nerode.load(); console.log((await n.regexToTable("${explosive(16)}", { onProgress() {} })).states);
    setTimeout(() => console.log("kept alive"), 15_000).unref();`;
  assert.equal(await inNode(body), "131072");
});

test("running out of memory is reported, and the next call gets a new engine", async () => {
  const body = `const n = await Nerode.load(), seen = [];
    for (const options of [{}, { onProgress() {} }]) {
      seen.push(await n.regexToTable("${explosive(19)}", options).catch((e) => e.code + " " + /memory/.test(e.message)));
      seen.push((await n.regexToTable("${explosive(13)}", options)).states);
    }
    console.log(seen.join());`;
  assert.equal(await inNode(body, "--wasm-max-mem-pages=640"), "limit true,16384,limit true,16384");
});

test("a hundred calls need no more memory than the first few", async () => {
  const body = `let memory;
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => { const i = await instantiate(...args); memory = i.exports.mem; return i; };
    const n = await Nerode.load(), table = (${multiplesTable})(100_001), used = [];
    for (let i = 0; i < 100; i++) {
      await n.minimizeTable(table);
      if (i % 90 === 9) gc(), gc(), used.push(memory.buffer.byteLength + process.memoryUsage().arrayBuffers);
    }
    console.log(used[1] / used[0]);`;
  const growth = Number(await inNode(body, "--expose-gc"));
  assert.ok(growth < 1.1, `memory grew by a factor of ${growth}`);
});

test("loading adds no global, and starts nothing until asked", async () => {
  const body = `delete require.cache[${JSON.stringify(script)}];
    const before = Object.keys(globalThis).length, { WebAssembly } = globalThis;
    globalThis.WebAssembly = undefined;
    const [lacking, able] = [Nerode, require(${JSON.stringify(script)})];
    const message = await lacking.load().catch((e) => e.message);
    globalThis.WebAssembly = WebAssembly;
    await able.load();
    console.log(Object.keys(globalThis).length - before, message);`;
  assert.match(await inNode(body), /^0 Nerode needs WebAssembly/);
});
