// Runs the contenders in turn on one input, and checks that their results agree.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { canonical, digest, readGraph, writeGraph } from "./graph.js";

/**
 * @typedef {import("./graph.js").Graph} Graph
 * @typedef {{ peers: string[], states: number, rounds: number, clock: "wall" | "cpu" }} Settings
 * @typedef {object} Score  milliseconds and bytes, which are NaN for a peer that failed
 * @property {number} best
 * @property {number} first  the best of the first runs in a process
 * @property {number} peak
 * @property {string} [failure]
 */

/** The runs in one process. refa takes seconds, so one run warms it enough. @param {string} name */
const runsOf = (name) => (name === "refa" ? 1 : 3);

/** @type {Record<string, { libraries: string[], debian: string }>} */
const natives = {
  foma: { libraries: ["-lfoma"], debian: "libfoma-dev zlib1g-dev" },
  OpenFst: { libraries: ["-lfst", "-ldl"], debian: "libfst-dev" },
};

export const allPeers = [...Object.keys(natives), "refa"];

/** @param {string} path */
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "nerode-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** Compiles a native peer, unless that is done. @param {string} name */
function compiled(name) {
  const [source, header, cache] = [`native/${name.toLowerCase()}.cc`, "native/peer.h", "../../.cache/bench"].map(here);
  const program = join(cache, name);
  const changed = (/** @type {string} */ path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (changed(program) > Math.max(changed(source), changed(header))) return program;
  mkdirSync(cache, { recursive: true });
  try {
    execFileSync("g++", ["-O2", "-std=c++17", source, ...natives[name].libraries, "-o", program]);
  } catch {
    throw new Error(`The harness for ${name} did not compile. Leave it out with --peers, or run: apt-get install g++ ${natives[name].debian}`);
  }
  return program;
}

/** The command for a script of this folder that measures itself. @param {string} script */
export const inNode = (script) => [process.execPath, "--expose-gc", "--max-old-space-size=8192", here(script)];

/** Runs a command that prints JSON. @param {string[]} command */
export function ask([program, ...args]) {
  const { status, signal, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr.match(/^\w*Error.*/m)?.[0] ?? `It ended with ${signal ?? `status ${status}`}`);
  return JSON.parse(stdout);
}

/** Returns the path of a new file that holds a graph. @param {string} name @param {Graph} graph */
export function store(name, graph) {
  const path = join(scratch, name);
  writeGraph(path, graph);
  return path;
}

/**
 * Each round starts every contender afresh, so that a busy spell of the machine falls on all alike.
 * @param {Settings} settings
 * @param {Record<string, [task: string, input: string]>} entries  by contender; peers that were not chosen are left out
 * @returns {{ left: number, scores: Record<string, Score> }}  with the states left, not counting a dead one
 */
export function contest({ peers, rounds, clock }, entries) {
  const names = ["Nerode", ...peers].filter((name) => name in entries);
  /** @type {Record<string, Score>} */
  const scores = Object.fromEntries(names.map((name) => [name, { best: Infinity, first: Infinity, peak: 0 }]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names.filter((name) => !scores[name].failure)) {
      const command = name in natives ? [compiled(name)] : [...inNode("contender.js"), name];
      try {
        const { [clock]: times, peak } = ask([...command, ...entries[name], join(scratch, name), String(runsOf(name))]);
        const { best, first } = scores[name];
        scores[name] = { best: Math.min(best, ...times), first: Math.min(first, times[0]), peak: Math.max(scores[name].peak, peak) };
      } catch (error) {
        if (name === "Nerode") throw error;
        scores[name] = { best: NaN, first: NaN, peak: NaN, failure: /** @type {Error} */ (error).message };
      }
    }
  }
  return { left: agreedSize(names.filter((name) => !scores[name].failure)), scores };
}

/** Throws unless the last results are one DFA, state for state and move for move. @param {string[]} names */
function agreedSize([ours, ...peers]) {
  const resultOf = (/** @type {string} */ name) => canonical(readGraph(join(scratch, name)));
  const result = resultOf(ours);
  const differing = peers.find((name) => digest(resultOf(name)) !== digest(result));
  if (differing) throw new Error(`${differing} and ${ours} gave different DFAs.`);
  return result.accepting.length;
}

/**
 * A contest to minimize a DFA.
 * @param {Settings} settings
 * @param {Graph} graph
 * @param {"table" | "document"} form  in which Nerode is given it
 */
export function minimizing(settings, graph, form) {
  const input = store("input", graph);
  const reached = settings.peers.includes("foma") ? store("reached", canonical(graph)) : "";
  return contest(settings, { Nerode: [form, input], foma: ["table", reached], OpenFst: ["table", input], refa: ["table", input] });
}
